package orbitlab.tools.fit.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import orbitlab.units.Dimension;
import orbitlab.units.QuantityReader;
import orbitlab.units.Unit;
import orbitlab.units.Units;
import orbitlab.units.Unreadable;

/** Units as headings spell them, which may include a scale such as "10^6 km". */
final class TableUnits {
    private static final Pattern SCALED =
            Pattern.compile("[x×*]? ?(10 ?\\^?\\d\\d?|1e\\+?\\d\\d?|millions?|thousands?)(?: of)? (.+)");

    private TableUnits() {}

    static boolean isUnit(String spelling, Units units) {
        // In "sigma r", the last word is not the body's radius.
        return !spelling.equalsIgnoreCase("r")
                && Stream.of(Dimension.LENGTH, Dimension.ANGLE)
                        .anyMatch(dimension -> find(spelling, dimension, units).isPresent());
    }

    static Optional<Unit> find(String spelling, Dimension dimension, Units units) {
        Matcher scaled = SCALED.matcher(spelling);
        try {
            if (!scaled.matches()) {
                return Optional.of(QuantityReader.unit(spelling, dimension, units));
            }
            Unit unit = QuantityReader.unit(scaled.group(2), dimension, units);
            return Optional.of(new Unit(spelling, dimension, scale(scaled.group(1)) * unit.size()));
        } catch (Unreadable e) {
            return Optional.empty();
        }
    }

    /** A heading's "10⁶" has become "106" by now, and "1000" is itself. */
    private static double scale(String text) {
        if (text.startsWith("m") || text.startsWith("t")) {
            return text.startsWith("m") ? 1e6 : 1e3;
        }
        return text.matches("10+")
                ? Double.parseDouble(text)
                : Double.parseDouble("1e" + text.replaceFirst("^(10 ?\\^?|1e\\+?)", ""));
    }
}
