package orbitlab.server;

import io.javalin.http.Context;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import orbitlab.web.Request;
import orbitlab.web.Route;

/** Decides when and on which thread a route's reply is made: light pages in turn, heavy ones in the queue, and those of classes beside the store. */
final class Scheduler {
    /**
     * A page in the making holds a megabyte or two, which limits how many can be made at once. Fewer would keep the cores
     * as busy, but would leave a third of them to Java's compiler while a crowd waits.
     */
    private static final int TURNS = 24;

    private static final int READERS = 3;

    /** These also mark answers, and some are always waiting for the disk. */
    private static final int WRITERS = 6;

    private static final int STORE_WAITING = 2000;

    /** By then the browser has given up. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(15);

    private final Requests requests;
    private final Renderer renderer;
    private final HeavyWork heavy;
    private final SharedPages shared = new SharedPages();
    private final Uploads uploads = new Uploads();
    private final Semaphore storeRoom = new Semaphore(STORE_WAITING);
    private final Executor readers = storeThreads("store-reader", READERS);

    /** Changes wait for each other and for the disk. On threads of their own, they hold up no page. */
    private final Executor writers = storeThreads("store-writer", WRITERS);

    private final Semaphore turns = new Semaphore(TURNS, true);

    Scheduler(Requests requests, Renderer renderer, HeavyWork heavy) {
        this.requests = requests;
        this.renderer = renderer;
        this.heavy = heavy;
    }

    /**
     * The reply to a request, now or later.
     *
     * @throws RejectedExecutionException if the queue is full
     */
    CompletableFuture<Reply> reply(Route route, Request request, Context http) {
        Duration wait = route.guard().map(guard -> guard.admit(request)).orElse(Duration.ZERO);
        return switch (route.kind()) {
            case READ -> withStore(route, request, wait);
            case CHANGE -> withBody(route, http, posted -> withStore(route, posted, wait));
            case LIGHT -> CompletableFuture.completedFuture(shared.get(route, request, () -> inTurn(route, request)));
            case HEAVY -> queue(route, request);
            case POST -> withBody(route, http, posted -> queue(route, posted));
        };
    }

    private Reply inTurn(Route route, Request request) {
        turns.acquireUninterruptibly();
        try {
            return renderer.answer(route.endpoint(), request);
        } finally {
            turns.release();
        }
    }

    private CompletableFuture<Reply> withBody(
            Route route, Context http, Function<Request, CompletableFuture<Reply>> work) {
        Runnable release = uploads.admit(http);
        try {
            Request request =
                    requests.read(http, Uploads.read(http, route.path().startsWith("/api/")));
            return work.apply(request)
                    .whenComplete((reply, fault) -> release.run())
                    .copy();
        } catch (RuntimeException e) {
            release.run();
            throw e;
        }
    }

    private CompletableFuture<Reply> queue(Route route, Request request) {
        return heavy.submit(
                route.kind() + " " + route.edition().getAsLong() + Requests.identity(request),
                () -> answer(route, request));
    }

    /** A store that is slow or gone holds up only these threads, and never the rest of the site. */
    private CompletableFuture<Reply> withStore(Route route, Request request, Duration wait) {
        if (!storeRoom.tryAcquire()) {
            throw new RejectedExecutionException();
        }
        long due = System.nanoTime() + wait.plus(LONGEST_WAIT).toNanos();
        Executor storeThreads = route.isPosted() ? writers : readers;
        Executor when = wait.isZero()
                ? storeThreads
                : CompletableFuture.delayedExecutor(wait.toMillis(), TimeUnit.MILLISECONDS, storeThreads);
        return CompletableFuture.supplyAsync(
                        () -> System.nanoTime() < due
                                ? answer(route, request)
                                : renderer.refuse(Dispatcher.busy(), request, !route.isPosted()),
                        when)
                .whenComplete((reply, fault) -> storeRoom.release())
                .copy();
    }

    private Reply answer(Route route, Request request) {
        try {
            return renderer.answer(route.endpoint(), request);
        } catch (RuntimeException | OutOfMemoryError fault) {
            return renderer.refuse(Faults.logged(fault), request, false);
        }
    }

    private static Executor storeThreads(String name, int count) {
        return Executors.newFixedThreadPool(count, work -> {
            var thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        });
    }
}
