package orbitlab.server;

import io.javalin.http.Context;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import orbitlab.web.Request;
import orbitlab.web.Route;

/** Decides when and on which thread a route's reply is made: light pages in turn, and the rest in the queue. */
final class Scheduler {
    private static final int MOST_TURNS = 12;

    private final Requests requests;
    private final Renderer renderer;
    private final HeavyWork heavy;
    private final Uploads uploads = new Uploads();

    /** A page in the making holds a megabyte or two, and more of them than the cores can work on would be no quicker. */
    private final Semaphore turns =
            new Semaphore(Math.min(MOST_TURNS, 2 * Runtime.getRuntime().availableProcessors()), true);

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
        return switch (route.kind()) {
            case LIGHT -> CompletableFuture.completedFuture(inTurn(route, request));
            case HEAVY -> queue(route, request);
            case POST -> queuePost(route, http);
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

    private CompletableFuture<Reply> queuePost(Route route, Context http) {
        Runnable release = uploads.admit(http);
        try {
            Request request =
                    requests.read(http, Uploads.read(http, route.path().startsWith("/api/")));
            return queue(route, request)
                    .whenComplete((reply, fault) -> release.run())
                    .copy();
        } catch (RuntimeException e) {
            release.run();
            throw e;
        }
    }

    private CompletableFuture<Reply> queue(Route route, Request request) {
        return heavy.submit(route.kind() + Requests.identity(request), () -> {
            try {
                return renderer.answer(route.endpoint(), request);
            } catch (RuntimeException | OutOfMemoryError fault) {
                return renderer.refuse(Faults.logged(fault), request, false);
            }
        });
    }
}
