package orbitlab.server;

import com.github.benmanes.caffeine.cache.AsyncCache;
import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * The queue for work that takes long or much memory. It leaves a core free for the light pages, and identical requests
 * share one piece of work. It knows nothing of who asks, since a whole class may have one address.
 */
final class HeavyWork implements AutoCloseable {
    static final int WAITING = 64;
    static final long CACHE_BYTES = 16 << 20;

    /** The heap that one piece of work at its limits is allowed for. */
    private static final long HEAP_EACH = 96L << 20;

    private final ExecutorService workers;
    private final AsyncCache<String, Reply> cache;

    HeavyWork() {
        this(
                (int) Math.max(
                        1,
                        Math.min(
                                Runtime.getRuntime().availableProcessors() - 1,
                                Runtime.getRuntime().maxMemory() / HEAP_EACH)),
                WAITING,
                CACHE_BYTES);
    }

    HeavyWork(int threads, int waiting, long cacheBytes) {
        workers = new ThreadPoolExecutor(threads, threads, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(waiting));
        // A page may depend on today's date.
        cache = ReplyCaches.within(cacheBytes, Duration.ofMinutes(30)).buildAsync();
    }

    /**
     * The reply for a key: from the cache, from work under way, or from new work.
     *
     * @throws RejectedExecutionException if new work is needed and the queue is full
     */
    CompletableFuture<Reply> submit(String key, Supplier<Reply> work) {
        // Each caller gets a future of its own, so that one who hangs up cancels nobody else's.
        return cache.get(key, (unused, executor) -> CompletableFuture.supplyAsync(work, workers))
                .thenApply(reply -> {
                    if (reply.status() >= 500) {
                        cache.synchronous().invalidate(key);
                    }
                    return reply;
                });
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }
}
