package orbitlab.teaching.roster;

import java.util.List;
import java.util.stream.Stream;

/**
 * What is kept of one student on a roster. Each part but the name is "" if it is not known.
 *
 * @param surname the part of the name that the roster gave as the surname
 * @param studentId the school's own number for them
 * @param canvasId the number that Canvas has for them
 */
public record Person(
        String name, String surname, String email, String studentId, String username, String canvasId, String section) {
    /** A shorter number may be only the number of a row, which changes when a sheet is sorted. */
    private static final int SHORTEST_NUMBER = 4;

    public static Person named(String name) {
        return new Person(name, "", "", "", "", "", "");
    }

    public Person renamed(String newName) {
        return new Person(
                newName, newName.contains(surname) ? surname : "", email, studentId, username, canvasId, section);
    }

    /** The same person, with another record's parts where this has none. */
    public Person filledFrom(Person other) {
        return new Person(
                name,
                either(surname, other.renamed(name).surname),
                either(email, other.email),
                either(studentId, other.studentId),
                either(username, other.username),
                either(canvasId, other.canvasId),
                either(section, other.section));
    }

    /** The surname or, if the roster did not give one, what comes before a comma, or else the last word. */
    public String lastName() {
        return either(
                surname,
                name.contains(",") ? name.substring(0, name.indexOf(',')) : name.substring(name.lastIndexOf(' ') + 1));
    }

    public String firstName() {
        String last = lastName();
        int at = name.endsWith(last) ? name.lastIndexOf(last) : name.indexOf(last);
        return at < 0
                ? name
                : (name.substring(0, at) + name.substring(at + last.length())).replaceAll("^[, ]+| +$", "");
    }

    /** Such as "Okafor, Amara". */
    public String sortableName() {
        return firstName().isEmpty() ? name : lastName() + ", " + firstName();
    }

    /** Those of their e-mail address, numbers and user name that are known. */
    public List<String> identifiers() {
        return Stream.of(email, studentId, username, canvasId)
                .filter(it -> !it.isEmpty())
                .toList();
    }

    /** The first of those, or "" if none is known. */
    public String identifier() {
        return identifiers().stream().findFirst().orElse("");
    }

    /** Whether two records have the same address, user name or number. */
    boolean sharesIdentifier(Person other) {
        return (!email.isEmpty() && email.equalsIgnoreCase(other.email))
                || (!username.isEmpty() && username.equalsIgnoreCase(other.username))
                || (areNumbers(studentId, other.studentId) && sameNumber(studentId, other.studentId))
                || (areNumbers(canvasId, other.canvasId) && sameNumber(canvasId, other.canvasId));
    }

    /** Whether their numbers show that they are two people. */
    boolean hasOtherNumber(Person other) {
        return (areNumbers(studentId, other.studentId) && !sameNumber(studentId, other.studentId))
                || (areNumbers(canvasId, other.canvasId) && !sameNumber(canvasId, other.canvasId));
    }

    boolean hasOtherAddress(Person other) {
        return (!email.isEmpty() && !other.email.isEmpty() && !email.equalsIgnoreCase(other.email))
                || (!username.isEmpty() && !other.username.isEmpty() && !username.equalsIgnoreCase(other.username));
    }

    private static boolean areNumbers(String one, String other) {
        return Math.min(one.length(), other.length()) >= SHORTEST_NUMBER;
    }

    /** A spreadsheet drops the zeros at the start of a number. */
    private static boolean sameNumber(String one, String other) {
        return one.replaceFirst("^0+", "").equalsIgnoreCase(other.replaceFirst("^0+", ""));
    }

    private static String either(String first, String second) {
        return first.isEmpty() ? second : first;
    }
}
