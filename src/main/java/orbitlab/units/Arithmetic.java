package orbitlab.units;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import orbitlab.formula.Formula;
import orbitlab.units.Unreadable.Reason;

/**
 * Reads a quantity that is typed as a calculation, such as "(6378+200)*10^3 m" or "R + 300 km". A unit at the very end is
 * that of every number which has none of its own.
 */
final class Arithmetic {
    private static final Pattern OPERATION = Pattern.compile("[-+*/^(√]|^r \\d|\\d(?<!^0) ?x ?\\d");
    private static final Pattern DATE = Pattern.compile("\\d{1,4}([-/])\\d\\d?\\1\\d{1,4}");

    /** "7000 -100" is two numbers, and not a difference. */
    private static final Pattern TWO_NUMBERS = Pattern.compile("\\d [-+][\\d.]");

    private static final Pattern END_UNIT =
            Pattern.compile("(?<=[\\d.)π]|pi) ?(?=[a-z°])(?!e[-+ ]?\\d|pi\\b|r$|[^(]*\\))");
    private static final Pattern TOKEN = Pattern.compile(
            " *(?:(?<digits>\\d{1,3}(?:[ ']\\d{3})+(?!\\d)(?:[.,]\\d+)?|[.,]?\\d(?:[.,]?\\d)*)(?<exponent>e[-+ ]?\\d+)?"
                    + "|(?<word>[a-z°][a-z_à-öø-ÿ]*(?:/[a-z]+)?)|(?<mark>\\*\\*|.))");
    private static final Pattern LAST_WORD = Pattern.compile("π$|[\\p{L}&&[^π]]+$");
    private static final Map<String, String> SPELLINGS =
            Map.of("asin", "arcsin", "acos", "arccos", "atan", "arctan", "x", "*", "pi", "π");

    private final Dimension dimension;
    private final Units units;
    private final Unit unit;
    private final boolean commaIsDecimal;
    private final StringBuilder formula = new StringBuilder();
    private boolean afterValue;
    private boolean sawUnit;

    private Arithmetic(Dimension dimension, Units units, Unit unit, boolean commaIsDecimal) {
        this.dimension = dimension;
        this.units = units;
        this.unit = unit;
        this.commaIsDecimal = commaIsDecimal;
    }

    /** Whether a text that is already plain may be a calculation. */
    static boolean mayBe(String text) {
        boolean radius = text.equals("r");
        return radius
                || (OPERATION.matcher(text).find()
                        && !DATE.matcher(text).matches()
                        && !TWO_NUMBERS.matcher(text).find());
    }

    /** Whether a text that is already plain ends in a word that works on a bracket after it. */
    static boolean endsInFunctionOrPi(String text) {
        return LAST_WORD
                .matcher(text)
                .results()
                .map(word -> nameOf(word.group()))
                .anyMatch(name -> name.equals("π") || Formula.FUNCTIONS.containsKey(name));
    }

    /** What a formula calls a word: "seno" is "sin". A unit keeps its spelling. */
    private static String nameOf(String word) {
        String english = Synonyms.english(word);
        return SPELLINGS.getOrDefault(word, Formula.FUNCTIONS.containsKey(english) ? english : word);
    }

    /** The value of a calculation; none if it is not well formed. */
    static Optional<Reading> read(String text, Dimension dimension, Units units) {
        Matcher end = END_UNIT.matcher(text);
        while (end.find()) {
            try {
                Unit named = UnitNames.find(text.substring(end.end()), dimension, units);
                return work(text.substring(0, end.start()), dimension, units, named, false);
            } catch (Unreadable e) {
                if (e.reason() != Reason.UNKNOWN_UNIT) {
                    throw e;
                }
            }
        }
        // As in "2π/3", π means radians, unless it is there to turn them into degrees.
        boolean radians = dimension == Dimension.ANGLE
                && text.matches(".*(π|pi).*")
                && !Synonyms.inPhrase(text, "degree", "arcsin", "arccos", "arctan")
                        .matches(".*(180|360|°|deg|arc|a(sin|cos|tan)).*");
        return work(text, dimension, units, radians ? Unit.RADIAN : units.unit(dimension), true);
    }

    private static Optional<Reading> work(String text, Dimension dimension, Units units, Unit unit, boolean noEndUnit) {
        var usual = new Arithmetic(dimension, units, unit, units.hasDecimalComma());
        try {
            double value = usual.value(text);
            double other = text.contains(",")
                    ? new Arithmetic(dimension, units, unit, !units.hasDecimalComma()).value(text)
                    : value;
            return Optional.of(new Reading(
                    value,
                    unit,
                    noEndUnit && !usual.sawUnit,
                    other == value ? OptionalDouble.empty() : OptionalDouble.of(other)));
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    private double value(String text) {
        Matcher token = TOKEN.matcher(text);
        while (token.find()) {
            if (token.group("digits") != null) {
                number(token, text);
            } else if (token.group("word") != null) {
                word(token.group("word"), text);
            } else {
                mark(token.group("mark"));
            }
        }
        double count = Formula.parse(formula.toString()).evaluate(symbol -> Double.NaN);
        double value = unit.equals(Unit.RADIAN)
                ? count / Math.PI * 180
                : unit.size() == 1e-3 ? count / 1000 : count * unit.size();
        if (!Double.isFinite(value)) {
            throw new Unreadable(Double.isNaN(value) ? Reason.NOT_A_NUMBER : Reason.INFINITE, text);
        }
        return value + 0.0;
    }

    private void number(Matcher token, String text) {
        Numeral numeral = Numeral.read(token.group("digits"));
        String exponent =
                token.group("exponent") == null ? "" : token.group("exponent").replace(' ', '+');
        // A plus sign in a link arrives as a space. Only a bracket or R shows that two numbers were meant as a sum.
        if (afterValue && !(token.group().startsWith(" ") && (text.contains("(") || text.startsWith("r ")))) {
            throw new IllegalArgumentException(text);
        }
        formula.append(afterValue ? "+" : "")
                .append(commaIsDecimal ? numeral.otherDecimal() : numeral.decimal())
                .append(exponent);
        afterValue = true;
    }

    private void word(String word, String text) {
        String name = nameOf(word);
        int slash = word.indexOf('/');
        if (name.equals("*") || name.equals("π")) {
            mark(name);
        } else if (Formula.FUNCTIONS.containsKey(name)) {
            factor(name + " ", false);
        } else if (slash > 0 && dimension != Dimension.SPEED) {
            word(word.substring(0, slash), text);
            mark("/");
            word(word.substring(slash + 1), text);
        } else if (name.equals("°") && dimension != Dimension.ANGLE) {
            formula.append(name);
        } else if (name.length() == 1 && !"mshdyr°".contains(name)) {
            throw new Unreadable(Reason.NOT_A_NUMBER, text);
        } else {
            factor(Double.toString(UnitNames.find(word, dimension, units).size() / unit.size()), true);
            sawUnit = true;
        }
    }

    private void mark(String mark) {
        switch (mark) {
            case "π" -> factor(mark, true);
            case "(", "[", "{" -> factor("(", false);
            case "√" -> factor(mark, false);
            case ")", "]", "}" -> {
                formula.append(')');
                afterValue = true;
            }
            default -> {
                formula.append(mark.equals("**") ? "^" : mark.equals("÷") ? "/" : mark);
                afterValue = false;
            }
        }
    }

    /** Something that multiplies a value which stands just before it. */
    private void factor(String text, boolean complete) {
        formula.append(afterValue ? "*" : "").append(text);
        afterValue = complete;
    }
}
