package orbitlab.platform.web;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import orbitlab.platform.text.Notation;
import orbitlab.units.Dimension;
import orbitlab.units.QuantityReader;
import orbitlab.units.Units;
import orbitlab.units.Unreadable;
import orbitlab.units.VectorReader;

/** "42,164" has one value in English and another in Spanish. An address that changes its language gets numbers that have only one. */
public final class DecimalCommas {
    private static final Pattern TWO_WAYS = Pattern.compile("(?<![\\d.]|\\d,)([1-9]\\d{0,2}),(\\d{3})(?!\\d|[.,]\\d)");

    private static final Pattern PLAIN = Pattern.compile("-?\\d+\\.\\d+(e-?\\d+)?[^.,]*");

    /** No number that the site writes ends in a zero after its point. */
    private static final Pattern POINT_GROUP = Pattern.compile("\\s*[1-9]\\d{0,2}\\.\\d\\d0[\\s\\p{L}/]*");

    /** Only whether a text can be read matters here, so the sizes of these units do not. */
    private static final Units ANY_UNITS = Units.METRIC.startingAt(1, 1).round(1, 1, 1);

    private DecimalCommas() {}

    /** A query that was written in one language, with the same values for a reader of another. */
    public static Query settled(Query query, Locale from, Locale to) {
        boolean comma = Notation.of(from).hasDecimalComma();
        return comma == Notation.of(to).hasDecimalComma() ? query : settled(query, comma);
    }

    /** A query without its language, and with the same values for every reader. */
    public static Query inAnyLanguage(Query query) {
        return settled(query.without(LanguageChoice.PARAMETER), areUsedIn(query));
    }

    /** Whether the language that a query names has a decimal comma. */
    static boolean areUsedIn(Query query) {
        return LanguageChoice.of(query, "").language().notation().hasDecimalComma();
    }

    private static Query settled(Query query, boolean comma) {
        return new Query(query.entries().stream()
                .map(it -> readsTwoWays(it.getValue()) ? Map.entry(it.getKey(), settled(it.getValue(), comma)) : it)
                .toList());
    }

    /** A text with each such comma written as a decimal point, or else left out. */
    public static String settled(String text, boolean marksDecimals) {
        return TWO_WAYS.matcher(text).replaceAll(marksDecimals ? "$1.$2" : "$1$2");
    }

    /** A plain number, with or without a unit, with a comma for its point. "1.524" becomes "1,5240", which reads one way. */
    static String inField(String text) {
        return PLAIN.matcher(text).matches() && !mayGroupByPoint(text)
                ? TWO_WAYS.matcher(text.replace('.', ',')).replaceFirst(number -> number.group() + "0")
                : text;
    }

    /** Whether a text such as "15.000 km" is likely to have its point between thousands. It is read as a decimal all the same. */
    static boolean mayGroupByPoint(String text) {
        return POINT_GROUP.matcher(text).matches();
    }

    /** Words, and a vector such as "7,100,200", keep their commas. */
    private static boolean readsTwoWays(String text) {
        return TWO_WAYS.matcher(text).find()
                && (Stream.of(Dimension.values()).anyMatch(dimension -> isQuantity(text, dimension)) || isVector(text));
    }

    private static boolean isQuantity(String text, Dimension dimension) {
        try {
            return QuantityReader.read(text, dimension, ANY_UNITS).otherValue().isPresent();
        } catch (Unreadable e) {
            return e.reason() == Unreadable.Reason.TWO_HEIGHTS;
        }
    }

    private static boolean isVector(String text) {
        try {
            List<VectorReader.Components> readings = VectorReader.read(text, ANY_UNITS);
            return readings.size() == 1
                    && !readings.get(0).values().equals(readings.get(0).otherValues());
        } catch (Unreadable e) {
            return false;
        }
    }
}
