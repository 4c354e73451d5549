package orbitlab.course.labs.model;

import java.util.Optional;
import orbitlab.platform.content.Yaml;
import orbitlab.platform.text.Message;
import orbitlab.units.Dimension;
import orbitlab.units.QuantityReader;
import orbitlab.units.Reading;
import orbitlab.units.Unit;
import orbitlab.units.Units;
import orbitlab.units.Unreadable;

/**
 * How near an answer must be.
 *
 * @param size a share of the right answer if relative, and otherwise in km, s and degrees
 * @param turns whether a whole turn makes no difference
 */
public record Tolerance(double size, boolean relative, boolean turns, String words) {
    /** An answer exactly on the edge is inside, and rounding error is zero. */
    private static final double SLACK = 1e-11;

    /** Reads a percentage or a quantity. With none it is 0.5° for an angle, and otherwise 0.5%. */
    static Tolerance read(Optional<Yaml> source, Unit unit, boolean direction, Units units) {
        String text = source.map(Yaml::text).orElse(unit.dimension() == Dimension.ANGLE ? "0.5°" : "0.5%");
        boolean relative = text.endsWith("%");
        try {
            Reading reading = relative
                    ? QuantityReader.read(text.substring(0, text.length() - 1), Dimension.NUMBER, units)
                    : QuantityReader.read(text, unit.dimension(), units.with(unit));
            // A bare 0.3 for a speed is more likely a percentage that lost its sign than 0.3 km/s.
            boolean clear = relative || !reading.bare() || unit.dimension() == Dimension.NUMBER;
            if (clear && reading.value() > 0 && !(relative && (direction || reading.value() >= 100))) {
                String words = reading.unit().format(reading.value(), 6) + (relative ? "%" : "");
                return new Tolerance(reading.value() / (relative ? 100 : 1), relative, direction, words);
            }
        } catch (Unreadable e) {
            // It gets the same message as one out of range.
        }
        throw source.orElseThrow().mistake(Message.of("labs.file.tolerance"));
    }

    public boolean accepts(double answer, double right) {
        return misses(answer, right) <= 1;
    }

    /** By how many tolerances an answer misses; NaN if either is. */
    public double misses(double answer, double right) {
        double gap = Math.abs(turns ? Math.IEEEremainder(answer - right, 360) : answer - right);
        return gap / ((relative ? size * Math.abs(right) : size) * (1 + SLACK) + SLACK);
    }
}
