package orbitlab.platform.text;

import java.util.Iterator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One entry of a language's file.
 *
 * @param english the text that it was translated from, or "" if its file does not say
 */
public record Translation(String text, String english, String file, int line) {
    /** A place for a value, such as {0} or {r1}, or the start of a link, such as "[{2}:". */
    private static final Pattern PLACE = Pattern.compile("\\[\\{\\d}:|\\{[^{}\\s]+}");

    /** What stands between the lines of a text that has formulas. */
    public static final Pattern LINE_BREAK = Pattern.compile("\\s+\\|\\s+");

    private static final String FORMULA = "$";

    /** Whether the English has changed since. Spaces and line breaks do not count. */
    public boolean isStale(String source) {
        return !english.isEmpty() && !english.equals(source) && !spaced(english).equals(spaced(source));
    }

    /** Whether it has the places of the English. A plural form may leave some out, as "a day" does. */
    public boolean fits(String source, boolean pluralForm) {
        List<String> own = places(text);
        return pluralForm ? places(source).containsAll(own) : places(source).equals(own);
    }

    /** The places of a text in alphabetical order, and a "$" for each of its formulas. */
    public static List<String> places(String text) {
        if (text.indexOf('{') < 0 && text.indexOf('$') < 0) {
            return List.of();
        }
        Stream<String> values = LINE_BREAK
                .splitAsStream(text)
                .filter(line -> !line.startsWith(FORMULA))
                .flatMap(line -> PLACE.matcher(line).results().map(MatchResult::group))
                .distinct();
        return Stream.concat(values, formulas(text).map(formula -> FORMULA))
                .sorted()
                .toList();
    }

    /** Its text, with each line "$" replaced by the next formula of the English. It must fit that. */
    String withFormulasOf(String source) {
        if (!text.contains(FORMULA)) {
            return text;
        }
        Iterator<String> formulas = formulas(source).iterator();
        return LINE_BREAK
                .splitAsStream(text)
                .map(line -> line.startsWith(FORMULA) && formulas.hasNext() ? formulas.next() : line)
                .collect(Collectors.joining(" | "));
    }

    private static Stream<String> formulas(String text) {
        return LINE_BREAK.splitAsStream(text).filter(line -> line.startsWith(FORMULA));
    }

    private static String spaced(String text) {
        return text.strip().replaceAll("\\s+", " ");
    }
}
