package orbitlab.plot;

import java.util.stream.IntStream;

/** A JSON list of rounded numbers. A figure has thousands, and whole digits are far quicker to write than doubles. */
final class NumberList {
    private static final int BRIEF_FIGURES = 4;

    /** Beyond this, a number is shorter with an exponent. */
    private static final int MOST_DECIMALS = 22;

    private static final double[] TENS = IntStream.rangeClosed(-MOST_DECIMALS, MOST_DECIMALS)
            .mapToDouble(it -> Math.pow(10, it))
            .toArray();

    private final StringBuilder text;

    NumberList(int size) {
        text = new StringBuilder(6 * size + 2).append('[');
    }

    /** Adds a number to four significant figures. */
    void addBriefly(double value) {
        add(value, value == 0 ? 0 : BRIEF_FIGURES - 1 - (int) Math.floor(Math.log10(Math.abs(value))));
    }

    /** Adds a number to some decimal places, or null for one that is not finite. */
    void add(double value, int decimals) {
        if (text.length() > 1) {
            text.append(',');
        }
        double scaled = Math.abs((long) decimals) > MOST_DECIMALS ? Double.NaN : value * TENS[decimals + MOST_DECIMALS];
        if (!Double.isFinite(value)) {
            text.append("null");
        } else if (Math.abs(scaled) < 1e15) {
            write(Math.round(scaled), decimals);
        } else {
            text.append(value);
        }
    }

    @Override
    public String toString() {
        return text + "]";
    }

    private void write(long digits, int decimals) {
        while (decimals > 0 && digits % 10 == 0) {
            digits /= 10;
            decimals--;
        }
        int first = text.length() + (digits < 0 ? 1 : 0);
        text.append(digits);
        for (; decimals < 0 && digits != 0; decimals++) {
            text.append('0');
        }
        if (decimals > 0) {
            while (text.length() - first <= decimals) {
                text.insert(first, '0');
            }
            text.insert(text.length() - decimals, '.');
        }
    }
}
