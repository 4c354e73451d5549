package orbitlab.units;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** A system of units: the one that a bare number is read in, and the ones that results are written in. */
public final class Units {
    /** Kilometres, seconds and degrees. */
    public static final Units METRIC = new Units(new EnumMap<>(Dimension.class), true, List.of(), List.of(), false)
            .with(Unit.ONE, Unit.KM, Unit.SECOND, Unit.DEGREE, Unit.KM_PER_S)
            .with(Unit.M_PER_S2, Unit.KM3_PER_S2, Unit.KM2_PER_S2, Unit.KM2_PER_S);

    /** Astronomical units and days, for orbits round the Sun. */
    public static final Units SOLAR = METRIC.with(Unit.AU, Unit.DAY);

    /** Distance and time units in which GM = 1. */
    public static final Units CANONICAL = METRIC.fixed()
            .with(
                    new Unit("DU", Dimension.LENGTH, 1),
                    new Unit("TU", Dimension.TIME, 1),
                    new Unit("DU/TU", Dimension.SPEED, 1),
                    new Unit("DU³/TU²", Dimension.GM, 1),
                    new Unit("DU²/TU²", Dimension.ENERGY, 1),
                    new Unit("DU²/TU", Dimension.MOMENTUM, 1));

    private final Map<Dimension, Unit> bare;
    private final boolean suitsSize;
    private final List<Unit> ofPaper;
    private final List<Unit> ofBody;
    private final boolean decimalComma;

    private Units(
            Map<Dimension, Unit> bare, boolean suitsSize, List<Unit> ofPaper, List<Unit> ofBody, boolean decimalComma) {
        this.decimalComma = decimalComma;
        this.bare = bare;
        this.ofBody = ofBody;
        this.suitsSize = suitsSize;
        this.ofPaper = ofPaper;
    }

    /** This system, with other units for bare numbers. */
    public Units with(Unit... units) {
        Map<Dimension, Unit> changed = new EnumMap<>(bare);
        for (Unit unit : units) {
            changed.put(unit.dimension(), unit);
        }
        return new Units(changed, suitsSize, ofPaper, ofBody, decimalComma);
    }

    /** This system, able also to read the paper's units r₁, v_C and T_C for a start at r₁. */
    public Units startingAt(double gm, double r1) {
        double speed = Math.sqrt(gm / r1);
        return new Units(
                bare,
                suitsSize,
                List.of(
                        new Unit("r₁", Dimension.LENGTH, r1),
                        new Unit("v_C", Dimension.SPEED, speed),
                        new Unit("T_C", Dimension.TIME, 2 * Math.PI * r1 / speed),
                        new Unit("v_C²", Dimension.ENERGY, speed * speed),
                        new Unit("r₁v_C", Dimension.MOMENTUM, r1 * speed)),
                ofBody,
                decimalComma);
    }

    /**
     * This system, able also to read a body's radius R, and the canonical units DU and TU in which its GM is 1.
     *
     * @param distanceUnit the size of DU, in km
     */
    public Units round(double gm, double radius, double distanceUnit) {
        return new Units(
                bare,
                suitsSize,
                ofPaper,
                List.of(
                        new Unit("R", Dimension.LENGTH, radius),
                        new Unit("DU", Dimension.LENGTH, distanceUnit),
                        new Unit("TU", Dimension.TIME, Math.sqrt(Math.pow(distanceUnit, 3) / gm))),
                decimalComma);
    }

    /** This system, in which "42,164" is first read with its comma as the decimal mark, or else as a mark of thousands. */
    public Units withDecimalComma(boolean comma) {
        return comma == decimalComma ? this : new Units(bare, suitsSize, ofPaper, ofBody, comma);
    }

    boolean hasDecimalComma() {
        return decimalComma;
    }

    /** The system that writes in the paper's units, once {@link #startingAt} has given them sizes. */
    public Units paper() {
        return fixed().with(ofPaper.toArray(Unit[]::new));
    }

    /** The unit of a bare number. */
    public Unit unit(Dimension dimension) {
        return Objects.requireNonNull(bare.get(dimension));
    }

    /** The unit that suits a quantity's size. */
    public Unit suited(Dimension dimension, double quantity) {
        double size = Math.abs(quantity);
        if (!suitsSize || size == 0) {
            return unit(dimension);
        }
        return switch (dimension) {
            case LENGTH -> suitedLength(size);
            case TIME -> suitedTime(size);
            case SPEED -> size < 0.1 ? Unit.M_PER_S : Unit.KM_PER_S;
            default -> unit(dimension);
        };
    }

    /** A result, in the unit that suits it. */
    public String format(Dimension dimension, double quantity) {
        return suited(dimension, quantity).format(quantity);
    }

    public String length(double km) {
        return format(Dimension.LENGTH, km);
    }

    public String time(double seconds) {
        return format(Dimension.TIME, seconds);
    }

    public String speed(double kmPerSecond) {
        return format(Dimension.SPEED, kmPerSecond);
    }

    /** A swept angle, never rounded onto 180° or 360°. */
    public static String sweep(double degrees) {
        return Unit.DEGREE.format(degrees, Math.max(6, Figures.figuresApart(degrees, 180, 360)));
    }

    /** A direction, such as θ₀. */
    public static String direction(double degrees) {
        return Unit.DEGREE.after(Figures.exactly(degrees, Figures.figuresApart(degrees, 360)));
    }

    /** An eccentricity, never rounded onto 1. */
    public static String eccentricity(double e) {
        return e == 1 ? "1" : Figures.exactly(e, Figures.figuresApart(e, 1));
    }

    /** The units that this system adds to the ones known everywhere. */
    List<Unit> own() {
        return Stream.of(ofPaper, ofBody, bare.values())
                .flatMap(Collection::stream)
                .toList();
    }

    private Units fixed() {
        return new Units(bare, false, ofPaper, ofBody, decimalComma);
    }

    private Unit suitedLength(double km) {
        double leastInAu = unit(Dimension.LENGTH).equals(Unit.AU) ? 1e6 : 1e9;
        if (km >= leastInAu) {
            return Unit.AU;
        }
        return km < 1 ? Unit.M : Unit.KM;
    }

    private static Unit suitedTime(double seconds) {
        if (seconds < 180) {
            return Unit.SECOND;
        }
        if (seconds < 10 * Unit.HOUR.size()) {
            return Unit.MINUTE;
        }
        if (seconds < 3 * Unit.DAY.size()) {
            return Unit.HOUR;
        }
        return seconds < 1000 * Unit.DAY.size() ? Unit.DAY : Unit.YEAR;
    }
}
