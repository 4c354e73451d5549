package orbitlab.teaching.roster;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import orbitlab.platform.text.Slug;

/** The headings and other words that rosters are known by, from roster-words.properties. */
final class RosterWords {
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

    /** For each word, the key of its list. */
    private static final Map<String, String> KINDS = load();

    private RosterWords() {}

    /** What the column under a heading holds. A heading such as "Name" gives NAME. */
    static RosterColumn column(String heading) {
        return Stream.of(RosterColumn.values())
                .filter(column -> is(Slug.of(column), heading))
                .findFirst()
                .orElse(isNameOrPart(heading) ? RosterColumn.NAME : RosterColumn.UNUSED);
    }

    static boolean isHeading(String text) {
        return column(text) != RosterColumn.UNUSED;
    }

    static boolean isNameOrPart(String heading) {
        return is("name-or-part", heading);
    }

    /** Whether this labels a row of points, dates or averages. */
    static boolean isNobody(String text) {
        return is("nobody", text);
    }

    /** Whether this is the made-up student as whom a teacher previews a course. */
    static boolean isTestStudent(String name) {
        return is("test-student", name) || plain(name).contains("previewuser");
    }

    private static boolean is(String kind, String text) {
        return kind.equals(KINDS.get(plain(text)));
    }

    private static String plain(String text) {
        return PUNCTUATION.matcher(NameKeys.withoutAccents(text)).replaceAll("");
    }

    private static Map<String, String> load() {
        var lists = ResourceBundle.getBundle("roster-words", Locale.ROOT);
        Map<String, String> kinds = new HashMap<>();
        for (String kind : lists.keySet()) {
            Stream.of(lists.getString(kind).split(",", -1)).forEach(word -> kinds.put(plain(word), kind));
        }
        return kinds;
    }
}
