package orbitlab.teaching.classes.store;

import org.jspecify.annotations.Nullable;

/**
 * A student as they are stored.
 *
 * @param tokenHash null while nobody has taken the name
 * @param joined when the name was first taken, or 0
 */
public record Student(
        String id, String classCode, String name, @Nullable String tokenHash, int variant, long joined) {
    public boolean signedIn() {
        return tokenHash != null;
    }

    /** Fixes the order of their choices. */
    public long shuffle() {
        return id.hashCode();
    }
}
