package orbitlab.server;

import com.github.benmanes.caffeine.cache.Cache;
import java.time.Duration;
import java.util.function.Supplier;
import orbitlab.web.Request;
import orbitlab.web.Route;

/** Keeps the light pages that were made lately, since a whole class opens one link. */
final class SharedPages {
    static final long BYTES = 6 << 20;

    /** The same five minutes for which a browser may keep a page. */
    private final Cache<String, Reply> kept =
            ReplyCaches.within(BYTES, Duration.ofMinutes(5)).build();

    Reply get(Route route, Request request, Supplier<Reply> work) {
        if (route.personal().test(request.query()) || request.query().has("part")) {
            return work.get();
        }
        String key = Requests.identity(request);
        Reply reply = kept.getIfPresent(key);
        if (reply == null) {
            reply = work.get();
            if (reply.status() == 200) {
                kept.put(key, reply);
            }
        }
        return reply;
    }
}
