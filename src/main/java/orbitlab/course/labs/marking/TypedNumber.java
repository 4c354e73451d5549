package orbitlab.course.labs.marking;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import orbitlab.units.Figures;
import orbitlab.units.Unit;

/**
 * A number that a student typed, and how exactly they typed it.
 *
 * @param value in km, s and degrees, as is the step
 * @param step what one unit of its last significant digit is worth
 * @param turns whether a whole turn makes no difference
 */
record TypedNumber(double value, Unit unit, int figures, double step, boolean turns) {
    private static final Pattern NUMERAL = Pattern.compile("\\d(?:[.,'\\s\\p{Z}]?\\d)*");
    private static final Pattern POWER_OF_TEN = Pattern.compile("(?i)(?<=[\\d.])\\s*(?:e[-+− ]?\\d+|[x×*·]\\s*10.*)");
    private static final Pattern NOT_THE_NUMBER = Pattern.compile("^.*[=≈]|(?<=\\p{L})\\^?\\d(?!\\d)");

    /** The zeros that end a whole number such as 11800 may only fill places, so they count up to this many figures. */
    private static final int ROUND_NUMBER = 3;

    static TypedNumber of(String text, double value, Unit unit, boolean turns) {
        double count = Math.abs(unit.count(value));
        if (count < 1e-100) {
            return new TypedNumber(value, unit, 1, 0, turns);
        }
        int whole = (int) Math.floor(Math.log10(count) + 1e-12) + 1;
        int needed = 1;
        while (needed < 12 && Math.abs(Figures.round(count, needed) - count) > 1e-13 * count) {
            needed++;
        }
        int figures = Math.max(needed, Math.min(12, written(text, whole)));
        return new TypedNumber(value, unit, figures, Math.pow(10, whole - figures) * unit.size(), turns);
    }

    private static int written(String text, int wholeDigits) {
        String mantissa = POWER_OF_TEN.matcher(text.replaceFirst("^.*[=≈]", "")).replaceFirst("");
        List<String> numerals = NUMERAL.matcher(NOT_THE_NUMBER.matcher(mantissa).replaceAll(""))
                .results()
                .map(MatchResult::group)
                .toList();
        if (numerals.size() != 1) {
            // A fraction, a sum or "3 h 12 min" has no last digit to go by.
            return ROUND_NUMBER + 1;
        }
        int digits =
                numerals.get(0).replaceAll("\\D", "").replaceFirst("^0+", "").length();
        return digits > wholeDigits || POWER_OF_TEN.matcher(text).find() ? digits : Math.min(digits, ROUND_NUMBER);
    }

    double gap(double other) {
        return Math.abs(turns ? Math.IEEEremainder(value - other, 360) : value - other);
    }

    /** Whether another number rounds to this one, give or take a share of its size. */
    boolean fits(double other, double slack) {
        return gap(other) <= step / 2 + (slack + 1e-12) * size();
    }

    /** What a share is a share of. For a direction it is a radian, wherever the direction points. */
    double size() {
        return turns ? Unit.RADIAN.size() : Math.abs(value);
    }
}
