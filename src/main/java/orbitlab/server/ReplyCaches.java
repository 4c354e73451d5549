package orbitlab.server;

import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;

/** How replies are kept: within a number of bytes, and for a time. */
final class ReplyCaches {
    /** About what an entry's headers and links take. */
    private static final int OVERHEAD = 1024;

    private ReplyCaches() {}

    static Caffeine<String, Reply> within(long bytes, Duration life) {
        return Caffeine.newBuilder()
                .maximumWeight(bytes)
                .<String, Reply>weigher((key, reply) -> 2 * key.length() + reply.stored().length + OVERHEAD)
                .expireAfterWrite(life)
                .executor(Runnable::run);
    }
}
