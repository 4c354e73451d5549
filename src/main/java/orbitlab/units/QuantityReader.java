package orbitlab.units;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import orbitlab.units.Unreadable.Reason;
import org.jspecify.annotations.Nullable;

/** The one reader of typed quantities: for fields, links, table cells and answers. */
public final class QuantityReader {
    /** The most characters that one quantity may have. */
    public static final int LONGEST = 100;

    /** In km. No orbit of Earth is lower. */
    private static final double LOWEST_ORBIT = 80;

    private static final Pattern LABEL = Pattern.compile("^\\s*\\p{L}[\\p{L}\\p{N}_ -]{0,30}[=:]");
    private static final Pattern SECOND_UNIT =
            Pattern.compile("(?<=[\\d\\h\\p{L}][\\p{L}°&&[^x]])\\h*\\([~≈]?\\d[^()]*[\\p{L}°]\\)\\s*$");
    private static final Pattern AREA =
            Pattern.compile("[^/√]*\\d ?(?!e\\d|x|pi)[a-z]+ ?\\* ?[\\d., ]+(?!e\\d|pi)[a-z]+");
    private static final Pattern LONGITUDE =
            Pattern.compile("(?i)\\s*([\\d.][^a-z]*?(?:deg)?)\\h*(?:e|east|(w|west))\\s*");
    private static final Pattern COPIED_TIMES = Pattern.compile("[×·⋅∙✕](?= ?10-?\\d)");
    private static final Pattern ALREADY_PLAIN = Pattern.compile("[-+./0-9a-z]+(?: [/a-z]+)?");
    private static final Pattern SUPERSCRIPT = Pattern.compile("[⁻⁺]?[" + Figures.SUPERSCRIPTS + "]+");
    private static final Pattern VULGAR_FRACTION = Pattern.compile("[¼-¾⅐-⅞]");
    private static final Pattern MEGAMETRE = Pattern.compile("(?<!\\p{L})[MG]m(?!\\p{L})");
    private static final Pattern SQUARED_SPEED = Pattern.compile("\\(([a-z]+) ?/ ?([a-z]+)\\) ?(?:\\^|\\*\\*)? ?2$");
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern DASHES = Pattern.compile("[−‐‑‒–—]");
    private static final Pattern TIMES = Pattern.compile("[×·⋅∙✕]");
    private static final Pattern ENDLESS = Pattern.compile("[+-]? ?(∞|inf\\b|infinit).*");

    private static final Pattern SIGN = Pattern.compile("([+-]) ?");
    private static final Pattern DIGITS = Pattern.compile("[.,]?\\d(?:[.,' ]?\\d)*(?:\\.(?![.\\d]))?");
    // A plus sign in a link arrives as a space, hence "1e 4".
    private static final Pattern EXPONENT =
            Pattern.compile("(?: ?e ?| ?[x*] ?10 ?(?:\\^|\\*\\*) ?)(?:([+-]?\\d+)|[({]([+-]?\\d+)[)}])");
    private static final Pattern POWER = Pattern.compile("10\\^(?:([+-]?\\d+)|[({]([+-]?\\d+)[)}])");
    private static final Pattern PI = Pattern.compile(" ?\\*? ?(?:π|pi(?![a-z]))");
    private static final Pattern OVER = Pattern.compile(" ?/ ?");
    private static final Pattern TIME_UNIT = Pattern.compile(" ?(\\p{L}+)\\.?,? ?(?:and )?(?=[.\\d])");

    /** Only after a unit can the "y" of "5 h y 30 min" not mean years. */
    private static final Pattern BETWEEN_TIMES = Pattern.compile("(?<=\\p{L} )\\p{L}+(?= \\d)");

    private final String text;
    private final boolean commaIsDecimal;
    private int at;
    private boolean sawPi;
    private boolean readsTwoWays;

    private QuantityReader(String text, boolean commaIsDecimal) {
        this.text = text;
        this.commaIsDecimal = commaIsDecimal;
    }

    /**
     * Reads a number or a calculation, with or without its unit.
     *
     * @throws Unreadable if the text is not a finite quantity of this dimension
     */
    public static Reading read(String typed, Dimension dimension, Units units) {
        if (typed.length() > LONGEST || DIGITS.matcher(typed).matches()) {
            return numberOrCalculation(typed, dimension, units);
        }
        String text = withoutSecondUnit(LABEL.matcher(typed).replaceFirst(""));
        if (dimension == Dimension.LENGTH
                && TwoHeights.read(text, LOWEST_ORBIT, units).isPresent()) {
            throw new Unreadable(Reason.TWO_HEIGHTS, text);
        }
        if (dimension == Dimension.LENGTH && AREA.matcher(plain(text)).matches()) {
            throw new Unreadable(Reason.AREA, text);
        }
        Matcher longitude =
                LONGITUDE.matcher(dimension == Dimension.ANGLE ? Synonyms.inPhrase(text, "east", "west") : text);
        if (dimension == Dimension.ANGLE && longitude.matches()) {
            Reading east = single(longitude.group(1), dimension, units);
            return new Reading(
                    longitude.group(2) == null ? east.value() : 0 - east.value(),
                    east.unit(),
                    false,
                    OptionalDouble.empty());
        }
        Reading reading = numberOrCalculation(LostExponent.asPower(text).orElse(text), dimension, units);
        return LostExponent.asProduct(text)
                .map(product -> new Reading(
                        reading.value(),
                        reading.unit(),
                        reading.bare(),
                        OptionalDouble.of(
                                numberOrCalculation(product, dimension, units).value())))
                .orElse(reading);
    }

    /** The bracket of "7000 km (4350 mi)" only repeats the value. That of "20 sin(30°)" or "2π(6378 km)" is part of it. */
    private static String withoutSecondUnit(String text) {
        String first = SECOND_UNIT.matcher(text).replaceFirst("");
        return first.equals(text) || Arithmetic.endsInFunctionOrPi(plain(first)) ? text : first;
    }

    private static Reading numberOrCalculation(String typed, Dimension dimension, Units units) {
        try {
            return single(typed, dimension, units);
        } catch (Unreadable fault) {
            String text = fault.reason() == Reason.TOO_LONG ? "" : plain(typed);
            if (!Arithmetic.mayBe(text) || fault.reason() == Reason.INFINITE || fault.reason() == Reason.NO_SCALE) {
                throw fault;
            }
            return calculated(text, dimension, units, fault);
        }
    }

    /** Of a calculation's fault and that of the text as one number, the one that names the smaller culprit is thrown. */
    private static Reading calculated(String text, Dimension dimension, Units units, Unreadable asNumber) {
        Optional<Reading> reading;
        try {
            reading = Arithmetic.read(text, dimension, units);
        } catch (Unreadable fault) {
            boolean ofUnit = asNumber.reason() != Reason.NOT_A_NUMBER
                    && Character.isLetter(asNumber.culprit().charAt(0))
                    && !asNumber.culprit().matches(".*[+*].*");
            throw ofUnit ? asNumber : fault;
        }
        return reading.orElseThrow(() ->
                asNumber.reason() != Reason.NOT_A_NUMBER && !asNumber.culprit().startsWith("*")
                        ? asNumber
                        : new Unreadable(Reason.NOT_A_NUMBER, text));
    }

    /** Reads one number, and no calculation. */
    static Reading single(String typed, Dimension dimension, Units units) {
        if (typed.length() > LONGEST) {
            throw new Unreadable(Reason.TOO_LONG, typed.substring(0, 20));
        }
        String text = plain(typed);
        if (text.isEmpty()) {
            throw new Unreadable(Reason.MISSING, "");
        }
        if (ENDLESS.matcher(text).matches()) {
            throw new Unreadable(Reason.INFINITE, text);
        }
        return Sexagesimal.read(text, dimension).orElseGet(() -> inDecimals(text, dimension, units));
    }

    private static Reading inDecimals(String spelt, Dimension dimension, Units units) {
        String text = dimension == Dimension.TIME
                ? BETWEEN_TIMES.matcher(spelt).replaceAll(word -> Synonyms.inPhrase(word.group(), "and"))
                : spelt;
        var reader = new QuantityReader(text, units.hasDecimalComma());
        Reading reading = reader.quantity(dimension, units);
        if (!reader.readsTwoWays) {
            return reading;
        }
        double other = new QuantityReader(text, !units.hasDecimalComma())
                .quantity(dimension, units)
                .value();
        return new Reading(reading.value(), reading.unit(), reading.bare(), OptionalDouble.of(other));
    }

    /**
     * Reads a unit alone, as in the heading of a column.
     *
     * @throws Unreadable if the text names no unit of this dimension
     */
    public static Unit unit(String typed, Dimension dimension, Units units) {
        return UnitNames.find(plain(typed), dimension, units);
    }

    /** Text in lower case, with one form of each space, dash, power and sign of multiplication. */
    static String plain(String typed) {
        if (ALREADY_PLAIN.matcher(typed).matches()) {
            return typed;
        }
        // Only its capital tells a megametre from a millimetre.
        String text = MEGAMETRE
                .matcher(typed)
                .replaceAll(it -> it.group().equals("Mm") ? "megametre" : "gigametre")
                .replace('º', '°')
                .replace('˚', '°')
                .replace('’', '\'');
        // Set apart, "1½" is refused; run together it would read as 11/2.
        text = VULGAR_FRACTION.matcher(text).replaceAll(" $0");
        text = SUPERSCRIPT.matcher(text).replaceAll("^$0");
        text = Normalizer.normalize(text, Normalizer.Form.NFKC).replace('⁄', '/');
        text = INVISIBLE.matcher(text).replaceAll("");
        text = DASHES.matcher(text).replaceAll("-");
        text = COPIED_TIMES.matcher(SPACES.matcher(text).replaceAll(" ")).replaceAll("x");
        text = TIMES.matcher(text).replaceAll("*");
        text = SPACES.matcher(text).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
        return SQUARED_SPEED.matcher(text).replaceFirst("$1^2/$2^2");
    }

    private Reading quantity(Dimension dimension, Units units) {
        Matcher sign = take(SIGN);
        double direction = sign != null && sign.group(1).equals("-") ? -1 : 1;
        double count = number();
        double earlier = 0;
        Unit first = null;
        Unit last = null;
        for (Matcher part; dimension == Dimension.TIME && (part = take(TIME_UNIT)) != null; count = number()) {
            last = smallerUnit(part.group(1), last, units);
            first = first == null ? last : first;
            earlier += count * last.size();
        }
        String spelling = text.substring(at).strip();
        boolean sixtieths = spelling.isEmpty()
                && last != null
                && count < 60
                && (last.equals(Unit.HOUR) || last.equals(Unit.MINUTE));
        if (sixtieths) {
            // As in "3h12".
            spelling = Unit.HOUR.equals(last) ? "min" : "s";
        }
        Unit unit = last == null ? unitOf(spelling, dimension, units) : smallerUnit(spelling, last, units);
        // Dividing by π first keeps "π" at exactly 180°.
        double size = sawPi && unit.equals(Unit.RADIAN) ? count / Math.PI * 180 : scaled(count, unit);
        double value = direction * (earlier + size) + 0.0;
        if (!Double.isFinite(value)) {
            throw new Unreadable(Double.isNaN(value) ? Reason.NOT_A_NUMBER : Reason.INFINITE, text);
        }
        return new Reading(value, first == null ? unit : first, spelling.isEmpty(), OptionalDouble.empty());
    }

    private static double scaled(double count, Unit unit) {
        return unit.size() == 1e-3 ? count / 1000 : count * unit.size();
    }

    private Unit unitOf(String spelling, Dimension dimension, Units units) {
        if (spelling.isEmpty()) {
            return sawPi && dimension == Dimension.ANGLE ? Unit.RADIAN : units.unit(dimension);
        }
        char first = spelling.charAt(0);
        if (!Character.isLetter(first) && first != '°' && first != '*') {
            throw new Unreadable(Reason.NOT_A_NUMBER, text);
        }
        return UnitNames.find(spelling, dimension, units);
    }

    /** The next unit of a time such as "5 h 30 min". */
    private Unit smallerUnit(String spelling, @Nullable Unit before, Units units) {
        if (spelling.isEmpty()) {
            throw new Unreadable(Reason.NOT_A_NUMBER, text);
        }
        Unit unit = UnitNames.find(spelling, Dimension.TIME, units);
        if (before != null && unit.size() >= before.size()) {
            throw new Unreadable(Reason.NOT_A_NUMBER, text);
        }
        return unit;
    }

    /** A decimal or a fraction, either with π as a factor. */
    private double number() {
        double value = takePi() ? Math.PI : decimal() * (takePi() ? Math.PI : 1);
        if (take(OVER) != null) {
            value = value / decimal() * (!sawPi && takePi() ? Math.PI : 1);
        }
        return value;
    }

    private double decimal() {
        Matcher power = take(POWER);
        if (power != null) {
            return Double.parseDouble("1" + exponent(power));
        }
        Matcher digits = take(DIGITS);
        if (digits == null) {
            throw new Unreadable(Reason.NOT_A_NUMBER, text);
        }
        Numeral numeral = Numeral.read(digits.group());
        readsTwoWays |= !numeral.decimal().equals(numeral.otherDecimal());
        return Double.parseDouble(
                (commaIsDecimal ? numeral.otherDecimal() : numeral.decimal()) + exponent(take(EXPONENT)));
    }

    private static String exponent(@Nullable Matcher power) {
        return power == null ? "" : "e" + power.group(power.group(1) == null ? 2 : 1);
    }

    private boolean takePi() {
        boolean found = take(PI) != null;
        sawPi |= found;
        return found;
    }

    private @Nullable Matcher take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher;
    }
}
