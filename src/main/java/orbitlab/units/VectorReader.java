package orbitlab.units;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import orbitlab.units.Unreadable.Reason;
import org.jspecify.annotations.Nullable;

/**
 * Reads three lengths as people paste them: in a list, in brackets, or with i, j and k. A comma or a space may part two
 * components or stand inside one, so every way of cutting the text in three is tried, and the caller is told of all that
 * make sense.
 */
public final class VectorReader {
    /** The most characters that one vector may have. */
    public static final int LONGEST = 3 * QuantityReader.LONGEST;

    private static final int MOST_PIECES = 15;

    private static final Pattern HATS = Pattern.compile("[\\p{M}ˆ]");
    private static final Pattern NAME = Pattern.compile("^(?![xyz] ?=)[a-z_][^=]{0,12}= ?|^(?:np\\.|numpy\\.)?array");
    private static final Pattern LABELLED = Pattern.compile("x ?[=:](.*?)[,; ]*y ?[=:](.*?)[,; ]*z ?[=:](.*)");
    private static final Pattern BRACKETED =
            Pattern.compile("(?:(?:np\\.)?array)?[\\[({<⟨ ]+(.*?)[\\])}>⟩]+(?:'|\\^?t\\b)?([^\\])}]*)");
    private static final Pattern UNIT_IN_BRACKETS = Pattern.compile("[(\\[]([a-z ]{2,}|m)[)\\]]$");
    private static final Pattern TERM = Pattern.compile("(.*?)[ *^]*(?<![a-z])([ijk])(?![a-z])\\^?");
    private static final Pattern PADDED = Pattern.compile("[+-]?0\\d.*");

    /** A space before a number, unless it follows a sign, an operator or the e of an exponent. */
    private static final Pattern SPACE = Pattern.compile("(?<![x*^/+-]|[\\d ]e) (?=[+-]? ?\\.?\\d)");

    private static final Pattern SEMICOLON = Pattern.compile(";");
    private static final Pattern COMMA = Pattern.compile(",");
    private static final Pattern COMMA_AND_SPACE = Pattern.compile(", | ,");

    /**
     * One way to read a vector.
     *
     * @param regrouped whether some separators had to be taken as marks of thousands
     */
    public record Components(List<Reading> readings, boolean regrouped) {
        /** In km. */
        public List<Double> values() {
            return readings.stream().map(Reading::value).toList();
        }

        /** The values if a comma such as that of "42,000" marks decimals; the same, where there is none. */
        public List<Double> otherValues() {
            return readings.stream()
                    .map(it -> it.otherValue().orElse(it.value()))
                    .toList();
        }
    }

    private final Units units;
    private final Map<List<Double>, Components> found = new LinkedHashMap<>();
    private @Nullable Unreadable firstFault;

    private final boolean calculating;

    private VectorReader(Units units, boolean calculating) {
        this.units = units;
        this.calculating = calculating;
    }

    /**
     * Every reading of a text: one as a rule, none if it does not have three components, and several if it is ambiguous.
     *
     * @throws Unreadable if it is blank or too long, or has three components of which one is not a length
     */
    public static List<Components> read(String typed, Units units) {
        if (typed.length() > LONGEST) {
            throw new Unreadable(Reason.TOO_LONG, typed.substring(0, 20));
        }
        String text = QuantityReader.plain(
                HATS.matcher(Normalizer.normalize(typed, Normalizer.Form.NFD)).replaceAll(""));
        if (text.isEmpty()) {
            throw new Unreadable(Reason.MISSING, "");
        }
        text = NAME.matcher(text).replaceFirst("").replaceFirst("[;, ]+$", "");
        text = UNIT_IN_BRACKETS.matcher(text).replaceFirst(" $1");
        // A sign may part two components, so calculations are tried only if nothing else makes sense.
        VectorReader plain = new VectorReader(units, false).readWhole(text);
        VectorReader reader = plain.found.isEmpty() ? new VectorReader(units, true).readWhole(text) : plain;
        if (reader.found.isEmpty() && plain.firstFault != null) {
            throw plain.firstFault;
        }
        return List.copyOf(reader.found.values());
    }

    private VectorReader readWhole(String text) {
        Matcher bracketed = BRACKETED.matcher(text);
        if (bracketed.matches()) {
            read(bracketed.group(1).replaceAll("[\\[\\]]", "").strip(), bracketed.group(2));
        } else {
            read(text.strip(), "");
        }
        return this;
    }

    private void read(String body, String suffix) {
        Matcher labelled = LABELLED.matcher(body);
        if (labelled.matches()) {
            attempt(List.of(labelled.group(1), labelled.group(2), labelled.group(3)), suffix, false);
        } else if (TERM.matcher(body).lookingAt()) {
            readTerms(body, suffix);
        } else if (body.contains(";")) {
            readThree(body, SEMICOLON, suffix);
        } else {
            readList(body, suffix);
        }
    }

    private void readList(String body, String suffix) {
        readThree(body, COMMA_AND_SPACE, suffix);
        if (found.isEmpty()) {
            readThree(body, SPACE, suffix);
            readThree(body, COMMA, suffix);
        }
        if (found.isEmpty()) {
            regroup(body, SPACE, " ", suffix);
            regroup(body, COMMA, ",", suffix);
        }
    }

    private void readThree(String body, Pattern separator, String suffix) {
        List<String> pieces = pieces(body, separator);
        // In "10,000,0" or "10 000 0", the zeros in front show that the separator marks thousands.
        boolean thousands = (separator.equals(SPACE) || separator.equals(COMMA))
                && pieces.stream().anyMatch(PADDED.asMatchPredicate());
        if (pieces.size() == 3 && !thousands) {
            attempt(pieces, suffix, false);
        }
    }

    /** Cuts more than three pieces into three numbers, each with whole groups of thousands. */
    private void regroup(String body, Pattern separator, String mark, String suffix) {
        List<String> pieces = pieces(body, separator);
        var grouped = Pattern.compile("[+-]?([1-9]\\d{0,2}(" + mark + "\\d{3})+|0|[1-9]\\d*)(\\.\\d*)?( ?[a-z]+)?");
        for (int first = 1; pieces.size() <= MOST_PIECES && first < pieces.size(); first++) {
            for (int second = first + 1; second < pieces.size(); second++) {
                List<String> parts = List.of(
                        String.join(mark, pieces.subList(0, first)),
                        String.join(mark, pieces.subList(first, second)),
                        String.join(mark, pieces.subList(second, pieces.size())));
                if (parts.stream().allMatch(grouped.asMatchPredicate())) {
                    attempt(parts.stream().map(part -> part.replace(",", "")).toList(), suffix, true);
                }
            }
        }
    }

    /** Reads a sum such as "5000i − j km". An axis that is left out is zero, and one that comes twice is no vector. */
    private void readTerms(String body, String suffix) {
        Map<String, String> terms = new HashMap<>();
        Matcher term = TERM.matcher(body);
        int end = 0;
        while (term.region(end, body.length()).lookingAt()) {
            String factor =
                    term.group(1).replaceFirst("^(?:[,;] |[; ])*\\+? ?", "").replaceFirst("^\\((.*)\\)$", "$1");
            if (terms.put(term.group(2), factor.matches("-? ?") ? factor + "1" : factor) != null) {
                return;
            }
            end = term.end();
        }
        String rest = body.substring(end);
        if (!rest.matches(" ?[+-]? ?[\\d.].*")) {
            attempt(
                    Stream.of("i", "j", "k")
                            .map(axis -> terms.getOrDefault(axis, "0"))
                            .toList(),
                    rest + suffix,
                    false);
        }
    }

    private void attempt(List<String> parts, String suffix, boolean regrouped) {
        try {
            List<Reading> readings = readAll(parts, suffix, units);
            if (readings.get(0).bare() && readings.get(1).bare()) {
                // A unit at the very end is that of all three.
                readings = readAll(parts, suffix, units.with(readings.get(2).unit()));
            }
            var components = new Components(readings, regrouped);
            found.putIfAbsent(components.values(), components);
        } catch (Unreadable fault) {
            firstFault = firstFault == null && fault.reason() != Reason.MISSING ? fault : firstFault;
        }
    }

    private List<Reading> readAll(List<String> parts, String suffix, Units bare) {
        return parts.stream()
                .map(part -> calculating
                        ? QuantityReader.read(part + " " + suffix, Dimension.LENGTH, bare)
                        : QuantityReader.single(part + " " + suffix, Dimension.LENGTH, bare))
                .toList();
    }

    private static List<String> pieces(String body, Pattern separator) {
        return separator.splitAsStream(body).map(String::strip).toList();
    }
}
