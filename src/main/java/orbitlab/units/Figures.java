package orbitlab.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;

/** Numbers written for people: a true minus sign, spaced thousands, and powers of ten for the very large or small. */
public final class Figures {
    /** A space at which a line never breaks. */
    public static final String SPACE = "\u00a0";

    /** The most significant figures that a double holds. */
    public static final int MOST = 17;

    static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /** With this many, a double's own error is below a ten-thousandth of the last figure. */
    private static final int QUICK_FIGURES = 11;

    /** The powers of ten that a double holds exactly. */
    private static final double[] TENS =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    private Figures() {}

    /** A result: four significant figures, or five where the fifth stands before the decimal point. */
    public static String result(double value) {
        return exactly(value, resultFigures(value));
    }

    public static int resultFigures(double value) {
        return Math.abs(value) >= 9999.5 && Math.abs(value) < 1e7 ? 5 : 4;
    }

    /** As many figures as a result needs to be told apart from each landmark that it does not equal. */
    public static int figuresApart(double value, double... landmarks) {
        int figures = resultFigures(value);
        for (double landmark : landmarks) {
            double gap = Math.abs(value - landmark);
            if (gap > 4e-15 * Math.abs(value) && value != 0) {
                int needed = (int) (Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(gap))) + 2;
                figures = Math.max(figures, Math.min(needed, MOST - 1));
            }
        }
        return figures;
    }

    /** A number to exactly some significant figures. */
    public static String exactly(double value, int figures) {
        BigDecimal rounded = decimal(value, figures);
        return write(value == 0 ? rounded : rounded.setScale(rounded.scale() + figures - rounded.precision()));
    }

    /** A number to at most some significant figures, without trailing zeros. */
    public static String atMost(double value, int figures) {
        return write(decimal(value, figures).stripTrailingZeros());
    }

    /** A number in plain ASCII, as for a field, a link or a file. */
    public static String typed(double value, int figures) {
        BigDecimal rounded = decimal(value, figures).stripTrailingZeros();
        int exponent = exponent(rounded);
        return exponent < -6 || exponent > 11
                ? rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent
                : plain(rounded);
    }

    /** The value that a reader of some significant figures would have. */
    public static double round(double value, int figures) {
        return decimal(value, figures).doubleValue();
    }

    private static BigDecimal decimal(double value, int figures) {
        if (value == 0) {
            return BigDecimal.ZERO;
        }
        // A page rounds a thousand numbers. Most are far from a tie, and then need not be written out in full first.
        double scale = figures - 1 - Math.floor(Math.log10(Math.abs(value)));
        if (figures > 0 && figures <= QUICK_FIGURES && Math.abs(scale) < TENS.length) {
            double digits = scale < 0 ? Math.abs(value) / TENS[(int) -scale] : Math.abs(value) * TENS[(int) scale];
            double whole = Math.rint(digits);
            if (Math.abs(digits - whole) < 0.499 && digits > TENS[figures - 1] && whole < TENS[figures]) {
                return BigDecimal.valueOf((long) Math.copySign(whole, value), (int) scale);
            }
        }
        return BigDecimal.valueOf(value).round(new MathContext(figures, RoundingMode.HALF_UP));
    }

    /** The same as toPlainString, which takes several times as long over a short number. */
    private static String plain(BigDecimal number) {
        return number.scale() >= 0 && exponent(number) >= -6 ? number.toString() : number.toPlainString();
    }

    private static int exponent(BigDecimal number) {
        return number.precision() - number.scale() - 1;
    }

    private static String write(BigDecimal number) {
        String sign = number.signum() < 0 ? "−" : "";
        int exponent = exponent(number);
        if (exponent >= -4 && exponent < 7) {
            return sign.concat(group(plain(number.abs())));
        }
        var text = new StringBuilder(sign)
                .append(number.abs().scaleByPowerOfTen(-exponent).toPlainString());
        text.append("×10");
        Integer.toString(exponent).chars().forEach(c -> text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
        return text.toString();
    }

    private static String group(String digits) {
        int point = digits.indexOf('.') < 0 ? digits.length() : digits.indexOf('.');
        if (point <= 4) {
            return digits;
        }
        var text = new StringBuilder(digits);
        for (int i = point - 3; i > 0; i -= 3) {
            text.insert(i, SPACE);
        }
        return text.toString();
    }
}
