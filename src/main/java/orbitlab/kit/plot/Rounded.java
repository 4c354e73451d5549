package orbitlab.kit.plot;

import org.jspecify.annotations.Nullable;

/** Numbers for a figure's JSON, with no more digits than a screen can show. A number that is not finite becomes null. */
final class Rounded {
    private static final int BRIEF_FIGURES = 4;

    /** Larger powers of ten are not exact as doubles. */
    private static final int MOST_DECIMALS = 22;

    private static final double LARGEST_WHOLE = 1e15;

    private Rounded() {}

    /** To some decimal places, which are negative for tens and above. */
    static @Nullable Number toDecimals(double value, int decimals) {
        if (Math.abs((long) decimals) > MOST_DECIMALS) {
            return exact(value);
        }
        double scale = Math.pow(10, Math.abs(decimals));
        return exact(
                decimals < 0 ? Math.floor(value * (1 / scale) + 0.5) * scale : Math.floor(value * scale + 0.5) / scale);
    }

    /** To four significant figures. */
    static @Nullable Number brief(double value) {
        return toDecimals(value, value == 0 ? 0 : BRIEF_FIGURES - 1 - (int) Math.floor(Math.log10(Math.abs(value))));
    }

    /** With all its digits. A whole number becomes a Long, which is written without ".0". */
    static @Nullable Number exact(double value) {
        if (value == Math.rint(value) && Math.abs(value) < LARGEST_WHOLE) {
            return (long) value;
        }
        return Double.isFinite(value) ? Double.valueOf(value) : null;
    }
}
