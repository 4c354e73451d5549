package orbitlab.testing;

import java.util.concurrent.locks.LockSupport;

/** Waits for what another thread or process does. */
public final class Waiting {
    private Waiting() {}

    /** Repeats some assertions until they hold, for up to a minute. */
    public static void until(Runnable assertions) {
        for (long end = System.nanoTime() + 60_000_000_000L; ; LockSupport.parkNanos(100_000_000)) {
            try {
                assertions.run();
                return;
            } catch (AssertionError notYet) {
                if (System.nanoTime() > end) {
                    throw notYet;
                }
            }
        }
    }
}
