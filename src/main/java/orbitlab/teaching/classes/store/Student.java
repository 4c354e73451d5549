package orbitlab.teaching.classes.store;

import java.util.regex.Pattern;
import orbitlab.teaching.roster.Person;
import orbitlab.teaching.roster.RosterLine;

/**
 * A student as they are stored.
 *
 * @param signedIn whether the name is taken. It is free again if whoever took it signs out everywhere without having done any work.
 * @param joined when the name was first taken, or 0
 */
public record Student(
        String id, String classCode, Person person, Origin origin, boolean signedIn, int variant, long joined) {
    private static final String WORDS = "[\\p{L}\\p{M}'’]++(?:[ -][\\p{L}\\p{M}'’]++)*+";

    /** Most names are like this, which is much quicker to see than that they read back as themselves. */
    private static final Pattern PLAIN_NAME = Pattern.compile(WORDS + "(?:, " + WORDS + ")?");

    /** Where a student's name came from. */
    public enum Origin {
        ROSTER,
        /** The student typed it. */
        TYPED,
        /** Version 1 of the store did not say. It took each whole row of a roster as a name. */
        UNKNOWN
    }

    /** The name as it is stored, which only staff may see. */
    public String name() {
        return person.name();
    }

    /** Whether the stored name is a whole row of a roster, with an address, numbers or grades in it. */
    public boolean misread() {
        return origin == Origin.UNKNOWN
                && !(joined > 0 && PLAIN_NAME.matcher(name()).matches())
                && (RosterLine.isNobody(name())
                        || !RosterLine.read(name()).name().replace(" ", "").equals(name().replace(" ", "")));
    }

    /** The student as they would be read today. Their name is "" if a misread row is nobody. */
    public Person mended() {
        if (!misread()) {
            return person;
        }
        return RosterLine.isNobody(name()) ? Person.named("") : RosterLine.read(name());
    }

    /** The name that a student may be shown. */
    public String shownName() {
        return mended().name();
    }

    /** Fixes the order of their choices. */
    public long shuffle() {
        return id.hashCode();
    }
}
