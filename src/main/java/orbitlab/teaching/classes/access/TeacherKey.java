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
    private final String own;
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

    /** Learns the key that is kept with the data, if the store could not be reached at start-up. */
    void loadStoredKey() {
        if (!fixed && kept.isEmpty()) {
            kept = courses.storedKey().orElse("");
        }
    }
}
