package orbitlab.platform.server;

import io.javalin.http.Context;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import orbitlab.platform.web.Part;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Route;

/**
 * Chooses the thread that makes a route's reply. Light pages are made on the server's own threads. Heavy work and work
 * with the store have pools of their own, so that neither can hold up a light page.
 */
final class Scheduler implements AutoCloseable {
    static final int HEAVY_WAITING = 64;

    /** The heap that one piece of heavy work may need at its limits. */
    private static final long HEAP_EACH = 96L << 20;

    private static final long CACHE_BYTES = 16 << 20;
    private static final int READERS = 3;

    /** These also mark answers, and some are always waiting for the disk. */
    private static final int WRITERS = 6;

    private static final int STORE_WAITING = 1000;

    /** By then the browser has given up. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(15);

    private final Renderer renderer;
    private final ReplyCache cache = new ReplyCache(CACHE_BYTES);
    private final Uploads uploads = new Uploads();
    private final ExecutorService heavy = pool("heavy-work", heavyThreads(), HEAVY_WAITING);
    private final ExecutorService readers = pool("store-reader", READERS, STORE_WAITING);

    /** Changes wait for each other and for the disk. On a pool of their own, they hold up no reader. */
    private final ExecutorService writers = pool("store-writer", WRITERS, STORE_WAITING);

    private final ExecutorService external = pool("external", WRITERS, STORE_WAITING);

    Scheduler(Renderer renderer) {
        this.renderer = renderer;
    }

    /** The reply to a request, now or later. If a queue is full, the reply says to try again. */
    CompletableFuture<Reply> reply(Route route, Request request, Context http) {
        Duration wait = route.guard().map(guard -> guard.admit(request)).orElse(Duration.ZERO);
        return switch (route.kind()) {
            case LIGHT -> request.slider().isEmpty() ? light(route, request) : heavy(route, request);
            case HEAVY -> heavy(route, request);
            case POST -> withBody(request, http, posted -> heavy(route, posted));
            case READ -> withStore(readers, route, request, wait);
            case CHANGE, PUT -> withBody(request, http, posted -> withStore(writers, route, posted, wait));
            case EXTERNAL_GET -> withStore(external, route, request, wait);
            case EXTERNAL_POST -> withBody(request, http, posted -> withStore(external, route, posted, wait));
            case UPLOAD ->
                uploads.onDisk(
                        http,
                        (fields, file) -> withStore(writers, route, request.posting(fields, Optional.of(file)), wait));
        };
    }

    @Override
    public void close() {
        heavy.shutdownNow();
        readers.shutdown();
        writers.shutdown();
        external.shutdown();
    }

    /** The updates of a gesture seldom come twice, so they are not cached. */
    private CompletableFuture<Reply> light(Route route, Request request) {
        Supplier<CompletableFuture<Reply>> work = () -> CompletableFuture.completedFuture(answer(route, request));
        boolean update = request.part() == Part.NOW || request.part() == Part.FRAME;
        return update || route.personal().test(request.query()) ? work.get() : cache.get(key(route, request), work);
    }

    private CompletableFuture<Reply> heavy(Route route, Request request) {
        Supplier<CompletableFuture<Reply>> work = () -> queue(heavy, () -> answer(route, request), route, request);
        boolean confidential = route.isPosted() && route.guard().isPresent();
        return confidential ? work.get() : cache.get(key(route, request), work);
    }

    private CompletableFuture<Reply> withStore(Executor pool, Route route, Request request, Duration wait) {
        long deadline = System.nanoTime() + wait.plus(LONGEST_WAIT).toNanos();
        Supplier<Reply> work = () -> System.nanoTime() < deadline ? answer(route, request) : busy(route, request);
        if (wait.isZero()) {
            return queue(pool, work, route, request);
        }
        return new CompletableFuture<Boolean>()
                .completeOnTimeout(true, wait.toMillis(), TimeUnit.MILLISECONDS)
                .thenCompose(waited -> queue(pool, work, route, request));
    }

    private CompletableFuture<Reply> withBody(
            Request request, Context http, Function<Request, CompletableFuture<Reply>> work) {
        return uploads.inMemory(
                http,
                request.path().startsWith("/api/"),
                fields -> work.apply(request.posting(fields, Optional.empty())));
    }

    private CompletableFuture<Reply> queue(Executor pool, Supplier<Reply> work, Route route, Request request) {
        try {
            return CompletableFuture.supplyAsync(work, pool);
        } catch (RejectedExecutionException full) {
            return CompletableFuture.completedFuture(busy(route, request));
        }
    }

    private Reply answer(Route route, Request request) {
        try {
            return renderer.answer(route.endpoint(), request);
        } catch (RuntimeException | OutOfMemoryError fault) {
            return renderer.refuse(UnexpectedErrors.logged(fault), request, false);
        }
    }

    private Reply busy(Route route, Request request) {
        return renderer.refuse(Dispatcher.busy(), request, !route.isPosted());
    }

    private static String key(Route route, Request request) {
        return route.kind() + " " + route.contentVersion().getAsLong() + RequestReader.identity(request);
    }

    /** One core is left for the light pages. */
    private static int heavyThreads() {
        Runtime runtime = Runtime.getRuntime();
        return (int) Math.max(1, Math.min(runtime.availableProcessors() - 1, runtime.maxMemory() / HEAP_EACH));
    }

    private static ExecutorService pool(String name, int threads, int waiting) {
        return new ThreadPoolExecutor(
                threads, threads, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(waiting), work -> {
                    var thread = new Thread(work, name);
                    thread.setDaemon(true);
                    return thread;
                });
    }
}
