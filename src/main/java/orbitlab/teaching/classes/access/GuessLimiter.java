package orbitlab.teaching.classes.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.teaching.classes.store.Secrets;

/**
 * Rate-limits the guessing of codes and of weak keys. An address that has guessed wrongly too often is delayed on each new
 * guess. One that has worked from that address does not wait, so a class that shares the address goes on as before. Once
 * the queue is full, that one is refused too, or a guesser would learn which guesses are right at any speed.
 */
final class GuessLimiter {
    static final int FREE_MISSES = 20;

    private static final long GAP_MILLIS = 200;
    private static final long LONGEST_WAIT_MILLIS = 5000;
    private static final int REMEMBERED = 20_000;

    private final Cache<String, Guesser> guessers = Caffeine.newBuilder()
            .maximumSize(REMEMBERED)
            .expireAfterWrite(Duration.ofMinutes(10))
            .build();
    private final Cache<String, Boolean> trusted = Caffeine.newBuilder()
            .maximumSize(REMEMBERED)
            .expireAfterAccess(Duration.ofHours(12))
            .build();

    private static final class Guesser {
        int misses;
        long nextTurn;
    }

    /** How long a guess must wait. If too many are waiting, it is refused. */
    Duration delay(Request request, String guess) {
        Guesser guesser = guessers.getIfPresent(request.caller().address());
        if (guesser == null || guess.isEmpty()) {
            return Duration.ZERO;
        }
        synchronized (guesser) {
            long now = System.currentTimeMillis();
            long delay = guesser.misses < FREE_MISSES ? now : Math.max(now, guesser.nextTurn) + GAP_MILLIS;
            if (delay - now > LONGEST_WAIT_MILLIS) {
                throw new Refusal(429, "", Message.of("classes.slow-down"));
            }
            if (hasWorked(request, guess)) {
                return Duration.ZERO;
            }
            guesser.nextTurn = delay;
            return Duration.ofMillis(delay - now);
        }
    }

    boolean hasWorked(Request request, String guess) {
        return trusted.getIfPresent(entryKey(request, guess)) != null;
    }

    void recordGuess(Request request, String guess, boolean right) {
        if (right) {
            trusted.put(entryKey(request, guess), true);
        } else if (!guess.isEmpty()) {
            Guesser guesser = guessers.get(request.caller().address(), address -> new Guesser());
            synchronized (guesser) {
                guesser.misses++;
            }
        }
    }

    private static String entryKey(Request request, String guess) {
        return Secrets.hash(request.caller().address() + " " + guess);
    }
}
