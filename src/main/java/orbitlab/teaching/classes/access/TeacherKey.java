package orbitlab.teaching.classes.access;

import java.util.Optional;
import orbitlab.teaching.classes.store.CourseRepository;
import orbitlab.teaching.classes.store.Secrets;

/** The secret that opens every class. It is the one given at start-up, or else a random one that is kept with the data. */
public final class TeacherKey {
    /** A key that is given should have at least this many characters. */
    public static final int STRONG = 22;

    private final CourseRepository courses;
    private final boolean fixed;
    private volatile String own;
    private volatile String kept = "";

    /**
     * Touches no store.
     *
     * @param given "" for a random one
     */
    public TeacherKey(CourseRepository courses, String given) {
        this.courses = courses;
        fixed = !given.isEmpty();
        own = fixed ? given : Secrets.make();
    }

    /** The random key to print at start-up; none if one was given. Copies that share a database agree on it here. */
    public Optional<String> toPrint() {
        if (!fixed) {
            kept = courses.database().isShared()
                    ? courses.storeKey(own)
                    : courses.storedKey().orElse("");
        }
        return fixed ? Optional.empty() : Optional.of(kept.isEmpty() ? own : kept);
    }

    /** The random key of this run, to be stored with the first class. It is empty if the key was given. */
    public Optional<String> toStore() {
        return fixed ? Optional.empty() : Optional.of(own);
    }

    /** Checks a secret without waiting for the store. */
    public boolean matches(String secret) {
        return Secrets.same(secret, own) || Secrets.same(secret, kept);
    }

    /** The key that this run began with. It touches no store. */
    public String own() {
        return own;
    }

    /** Whether it is too long to be guessed. */
    public boolean isStrong() {
        return own.length() >= STRONG;
    }

    /** The key as it is now in the store, or else this run's own. */
    public String current() {
        return toPrint().orElse(own);
    }

    /** Whether it is a random key, and so can be replaced while the site runs. */
    public boolean isRandom() {
        return !fixed;
    }

    /** Puts a new random key in its place, and returns that. The old one stops working. */
    public synchronized String replace() {
        String next = Secrets.make();
        courses.replaceKey(next);
        own = next;
        kept = next;
        return next;
    }

    /** Learns the stored key if it may not be known: the store was away at start-up, or another copy of the server may have replaced it. */
    void refreshFor(String secret) {
        if (!fixed && !secret.isEmpty() && (courses.database().isShared() || (kept.isEmpty() && !matches(secret)))) {
            courses.storedKey().ifPresent(this::learn);
        }
    }

    private synchronized void learn(String stored) {
        own = kept.isEmpty() || kept.equals(stored) ? own : stored;
        kept = stored;
    }
}
