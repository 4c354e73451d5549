package orbitlab.platform.server;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Keeps recent replies, since a whole class opens one link. Identical requests that arrive together share one piece of work. */
final class ReplyCache {
    /** The same five minutes for which a browser may keep a page. */
    private static final Duration LIFE = Duration.ofMinutes(5);

    /** About what an entry's headers and links take, in bytes. */
    private static final int OVERHEAD = 1024;

    private final AsyncCache<String, Reply> replies;

    ReplyCache(long mostBytes) {
        replies = Caffeine.newBuilder()
                .maximumWeight(mostBytes)
                .<String, Reply>weigher((key, reply) -> 2 * key.length() + reply.stored().length + OVERHEAD)
                .expireAfterWrite(LIFE)
                .executor(Runnable::run)
                .buildAsync();
    }

    /**
     * The reply for a key: from the cache, from work under way, or from new work. A server error is not kept.
     *
     * @param work it starts outside the cache's lock, so it may run on the calling thread
     */
    CompletableFuture<Reply> get(String key, Supplier<CompletableFuture<Reply>> work) {
        var start = new CompletableFuture<Boolean>();
        CompletableFuture<Reply> shared = replies.get(key, (unused, executor) -> start.thenCompose(go -> work.get()));
        start.complete(true);
        // Each caller gets a future of its own, so that one who hangs up cancels nobody else's.
        return shared.thenApply(reply -> {
            if (reply.status() >= 500) {
                replies.asMap().remove(key, shared);
            }
            return reply;
        });
    }
}
