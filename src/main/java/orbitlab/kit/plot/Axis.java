package orbitlab.kit.plot;

import java.util.ArrayList;
import java.util.List;
import orbitlab.platform.text.Message;
import orbitlab.units.Figures;
import orbitlab.units.Unit;

/**
 * One axis of a figure.
 *
 * @param title its words with its unit; an empty one hides the axis
 * @param min in km, s and degrees, as is max
 */
public record Axis(Message title, Unit unit, double min, double max, boolean log, List<Tick> ticks) {
    /** A labelled value, in km, s and degrees. */
    public record Tick(double value, Message label) {
        Tick(double value, String number) {
            this(value, Message.literal(number));
        }
    }

    /** A linear axis with round ticks. A range with no width is opened a little. */
    public static Axis linear(Message name, Unit unit, double min, double max) {
        double least = Math.max(1e-12 * Math.abs(max), Double.MIN_NORMAL * 1e20);
        double top = max - min < least ? min + (min == 0 ? unit.size() : least) : max;
        return new Axis(withUnit(name, unit), unit, min, top, false, roundTicks(unit, min, top, top - min));
    }

    /** A logarithmic axis, between values above zero. */
    public static Axis log(Message name, Unit unit, double min, double max) {
        double from = Math.log10(unit.count(min));
        double to = Math.log10(unit.count(max));
        int stride = (int) Math.ceil((to - from) / 5);
        List<Tick> ticks = new ArrayList<>();
        for (int power = (int) Math.floor(from); power <= to; power++) {
            for (int digit : to - from > 2.2 ? List.of(1) : List.of(1, 3)) {
                double value = digit * Math.pow(10, power) * unit.size();
                if (value >= min && value <= max && power % Math.max(1, stride) == 0) {
                    ticks.add(
                            new Tick(value, Figures.atMost(unit.count(value), 1).replace("1×10", "10")));
                }
            }
        }
        return ticks.size() < 2
                ? linear(name, unit, min, max)
                : new Axis(withUnit(name, unit), unit, min, max, true, ticks);
    }

    /** A quantity's name with its unit, for an axis or a column. */
    public static Message withUnit(Message name, Unit unit) {
        return unit.symbol().isEmpty() ? name : Message.of("web.plot.with-unit", name, unit.symbol());
    }

    static Axis hidden(Unit unit, double min, double max) {
        return new Axis(Message.EMPTY, unit, min, max, false, List.of());
    }

    /** The greatest of 1, 2 or 5 times a power of ten that is no more than a value. */
    public static double roundBelow(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
    }

    /** This axis with ticks that go on beyond both ends, spaced to suit a span. */
    Axis tickedAcross(double span) {
        double middle = (min + max) / 2;
        return new Axis(title, unit, min, max, log, roundTicks(unit, middle - 2 * span, middle + 2 * span, span));
    }

    /** How far along the axis a value lies, from 0 at min to 1 at max. */
    double share(double value) {
        return log ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
    }

    /** How many decimal places a screen can show of a value in this axis's unit. It is negative for tens and above. */
    int decimals(double count) {
        double step = log ? Math.abs(count) * Math.min(1, Math.log(max / min)) / 500 : unit.count(max - min) / 1500;
        return step > 0 ? (int) -Math.floor(Math.log10(step)) : Integer.MAX_VALUE;
    }

    private static List<Tick> roundTicks(Unit unit, double min, double max, double span) {
        double step = roundBelow(unit.count(span) / 2.8);
        List<Tick> ticks = new ArrayList<>();
        for (double n = Math.ceil(unit.count(min) / step); n * step <= unit.count(max) && ticks.size() < 40; n++) {
            ticks.add(new Tick(n * step * unit.size(), Figures.atMost(n * step, 14)));
        }
        return ticks;
    }
}
