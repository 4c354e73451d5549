package orbitlab.teaching.roster;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the name in a line that may also hold an e-mail address, numbers and grades. The name is its first run of words. */
public final class RosterLine {
    static final Pattern EMAIL = Pattern.compile("[\\p{L}\\d._%+'-]{1,64}@[\\p{L}\\d.-]{0,200}[\\p{L}\\d]");
    static final Pattern ID = Pattern.compile("#?\\p{Alpha}{0,4}-?\\d{4}[\\p{Alnum}-]{0,20}");
    static final Pattern NUMBERING =
            Pattern.compile("^\\s*(?:#?\\d{1,3}(?:[.):]\\s*|\\s+(?:[-–]\\s+)?)|[•·▪]\\s*|[-–*]\\s+)(?=[\\p{L}\"])");
    static final Pattern SUFFIX = Pattern.compile("(?i)(jr|sr|ii|iii|iv)\\.?");

    private static final Pattern TOKEN = Pattern.compile("[,;|]|[^\\s,;|]+");
    private static final Pattern GRADE = Pattern.compile("[A-F][+−-]");
    private static final Pattern COUNT = Pattern.compile("\\d{1,3}");
    private static final Pattern DASH = Pattern.compile("[-–—:/;|]");

    private RosterLine() {}

    /** The person on a line. Their name is "" if it has none. */
    public static Person read(String line) {
        List<String> tokens = TOKEN.matcher(
                        NUMBERING.matcher(line).replaceFirst("").replaceAll("\\p{Z}", " "))
                .results()
                .map(MatchResult::group)
                .toList();
        String email = EMAIL.matcher(line)
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElse("");
        String id = tokens.stream()
                .map(RosterLine::unbracketed)
                .filter(ID.asMatchPredicate())
                .findFirst()
                .orElse("");
        return new Person(name(tokens), "", email, id.replace("#", ""), "", "", "");
    }

    /** Whether a line is a row of headings, of points or the like. */
    public static boolean isNobody(String line) {
        List<String> cells = List.of(line.replace("\"", "").split("\\s*[,;\\t|]\\s*", -1));
        String name = read(line).name();
        return RosterWords.isHeading(line)
                || RosterWords.isNobody(name)
                || RosterWords.isTestStudent(name)
                || cells.stream().filter(RosterWords::isHeading).count() > 1
                || Stream.of(line.split("\\s+", -1))
                                .filter(RosterWords::isHeading)
                                .count()
                        > 1;
    }

    private static String name(List<String> tokens) {
        List<String> words = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            String token = tokens.get(i);
            if (words.isEmpty()) {
                if (startsName(token)) {
                    words.add(token);
                }
            } else if (token.equals(",") || token.equals(";")) {
                if (i + 1 == tokens.size() || !followsComma(tokens.get(i + 1), words)) {
                    break;
                }
                words.add(",");
            } else if (continuesName(token)
                    || (words.size() == 1 && COUNT.matcher(token).matches())) {
                // One word and a small number, such as "Group 3", make a name.
                words.add(token);
            } else {
                break;
            }
        }
        String name = String.join(" ", words).replace(" ,", ",").replaceFirst(":$", "");
        return name.startsWith("\"") ? name.replace("\"", "") : name;
    }

    private static boolean startsName(String token) {
        return !token.matches("[,;|\"#\\d.%/():–—-]+")
                && !EMAIL.matcher(token).find()
                && !ID.matcher(unbracketed(token)).matches();
    }

    private static boolean continuesName(String token) {
        return token.chars().noneMatch(c -> Character.isDigit(c) || c == '@')
                && !GRADE.matcher(token).matches()
                && !DASH.matcher(token).matches();
    }

    /** A name has one comma at most, besides that before "Jr.". A grade or a user name after it is another cell. */
    private static boolean followsComma(String token, List<String> words) {
        boolean userName =
                token.matches("[a-z._]+") && !Character.isLowerCase(words.get(0).charAt(0));
        return SUFFIX.matcher(token).matches()
                || (!words.contains(",")
                        && startsName(token)
                        && continuesName(token)
                        && !token.matches("[A-F]")
                        && !userName);
    }

    private static String unbracketed(String token) {
        return token.replaceAll("^[(\\[\"]+|[)\\]\"]+$", "");
    }
}
