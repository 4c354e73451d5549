package orbitlab.units;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A power of ten whose superscript was lost when it was copied from a web page, as in "2.41×104" and "12.5(103)". */
public final class LostExponent {
    private static final String EXPONENT = "10(-\\d\\d?|[1-9]|1\\d|20)";

    /** An asterisk is typed and not copied, so after one only a number such as 2.41 counts. */
    private static final Pattern IN_PLAIN_TEXT =
            Pattern.compile("(?<![\\d.,*^x]|[*x] )(?:(\\d\\d?(?:[.,]\\d+)?) ?(?:x ?" + EXPONENT + "|\\(" + EXPONENT
                    + "\\))|(\\d[.,]\\d+) ?\\* ?" + EXPONENT + ")(?!\\d|[.,]\\d| ?[*x^(])");

    private LostExponent() {}

    /** The text written so that it can only be read as a product, if it has such a number. */
    public static Optional<String> asProduct(String typed) {
        return rewritten(typed, "%s*1*10%s");
    }

    static Optional<String> asPower(String typed) {
        return rewritten(typed, "%se%s");
    }

    private static Optional<String> rewritten(String typed, String format) {
        Matcher found = IN_PLAIN_TEXT.matcher(typed.length() > VectorReader.LONGEST ? "" : QuantityReader.plain(typed));
        return found.find()
                ? Optional.of(found.replaceAll(it -> format.formatted(IntStream.rangeClosed(1, 5)
                        .mapToObj(it::group)
                        .filter(Objects::nonNull)
                        .toArray())))
                : Optional.empty();
    }
}
