package orbitlab.units;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import orbitlab.units.Unreadable.Reason;
import org.jspecify.annotations.Nullable;

/** The ways that people spell units. */
final class UnitNames {
    private static final Pattern FILLER = Pattern.compile("[\\s_.^*(){}]");
    private static final Pattern NEGATIVE_POWER = Pattern.compile("s-([12])$");
    private static final Pattern COMPOUND = Pattern.compile("(\\p{L}+)([23]?)/(\\p{L}+)(2?)");
    private static final Map<String, Dimension> POWERS = Map.of(
            "/",
            Dimension.SPEED,
            "/2",
            Dimension.ACCELERATION,
            "2/",
            Dimension.MOMENTUM,
            "2/2",
            Dimension.ENERGY,
            "3/2",
            Dimension.GM);
    private static final Set<String> OF_PAPER = Set.of("r1", "tc", "vc");
    private static final Map<String, Unit> KNOWN = new HashMap<>();

    static {
        name(Unit.M, "m meter meters metre metres");
        name(Unit.KM, "km kms kilometer kilometers kilometre kilometres");
        name(new Unit("mi", Dimension.LENGTH, 1.609344), "mi mile miles");
        name(new Unit("ft", Dimension.LENGTH, 0.0003048), "ft foot feet");
        name(new Unit("yd", Dimension.LENGTH, 0.0009144), "yd yds yard yards");
        name(new Unit("Gm", Dimension.LENGTH, 1e6), "gigametre gigametres gigameter gigameters millionkm");
        name(new Unit("nmi", Dimension.LENGTH, 1.852), "nmi nauticalmile nauticalmiles");
        name(new Unit("Mm", Dimension.LENGTH, 1000), "megametre megametres megameter megameters");
        // WGS 84, and the IAU's nominal value.
        name(new Unit("Earth radii", Dimension.LENGTH, 6378.137), "re er rearth r⊕ earthradius earthradii");
        name(
                new Unit("solar radii", Dimension.LENGTH, 695_700),
                "rsun rsol r☉ r⊙ solarradius solarradii sunradius sunradii");
        name(Unit.AU, "au ua astronomicalunit astronomicalunits");
        name(Unit.SECOND, "s sec secs second seconds");
        name(Unit.MINUTE, "min mins minute minutes");
        name(Unit.HOUR, "h hr hrs hour hours");
        name(Unit.DAY, "d day days");
        name(new Unit("wk", Dimension.TIME, 7 * Unit.DAY.size()), "wk week weeks");
        name(new Unit("months", Dimension.TIME, Unit.YEAR.size() / 12), "mo month months");
        name(Unit.YEAR, "y yr yrs year years");
        name(Unit.DEGREE, "° deg degs degree degrees");
        name(Unit.RADIAN, "rad rads radian radians");
        name(Unit.M_PER_S, "mps");
        name(Unit.KM_PER_S, "kps kmps");
        name(new Unit("km/h", Dimension.SPEED, 1 / 3600.0), "kph kmh");
        name(new Unit("mph", Dimension.SPEED, 1.609344 / 3600), "mph");
        name(new Unit("ft/s", Dimension.SPEED, 0.0003048), "fps");
        name(Unit.M_PER_S2, "m/s2");
        name(new Unit("km/s²", Dimension.ACCELERATION, 1), "km/s2");
        name(Unit.KM3_PER_S2, "km3/s2");
        name(new Unit("m³/s²", Dimension.GM, 1e-9), "m3/s2");
        name(Unit.KM2_PER_S2, "km2/s2 mj/kg");
        name(new Unit("m²/s²", Dimension.ENERGY, 1e-6), "m2/s2 j/kg");
        name(Unit.KM2_PER_S, "km2/s");
        name(new Unit("m²/s", Dimension.MOMENTUM, 1e-6), "m2/s");
    }

    private UnitNames() {}

    /** The unit that a spelling, in text that is already plain, names. */
    static Unit find(String spelling, Dimension dimension, Units units) {
        // Where a time is wanted, "m" can only be minutes.
        Unit unit = dimension == Dimension.TIME && spelling.equals("m") ? Unit.MINUTE : lookUp(spelling, units);
        if (unit.dimension() != dimension) {
            throw new Unreadable(Reason.WRONG_UNIT, spelling);
        }
        return unit;
    }

    private static Unit lookUp(String spelling, Units units) {
        String key = key(spelling);
        Unit known = known(key);
        if (known != null) {
            return known;
        }
        return own(key, units)
                .or(() -> compound(key, units))
                .orElseThrow(
                        () -> new Unreadable(OF_PAPER.contains(key) ? Reason.NO_SCALE : Reason.UNKNOWN_UNIT, spelling));
    }

    private static @Nullable Unit known(String key) {
        return KNOWN.getOrDefault(key, KNOWN.get(Synonyms.english(key)));
    }

    private static Optional<Unit> own(String key, Units units) {
        return units.own().stream()
                .filter(unit -> !key.isEmpty()
                        && key(QuantityReader.plain(unit.symbol())).equals(key))
                .findFirst();
    }

    /** A power of any length over a power of any time, such as ft/s or AU³/d². */
    private static Optional<Unit> compound(String key, Units units) {
        Matcher parts = COMPOUND.matcher(key);
        if (!parts.matches()) {
            return Optional.empty();
        }
        Dimension dimension = POWERS.get(parts.group(2) + "/" + parts.group(4));
        Optional<Unit> length = simple(parts.group(1), Dimension.LENGTH, units);
        Optional<Unit> time = simple(parts.group(3), Dimension.TIME, units);
        if (dimension == null || length.isEmpty() || time.isEmpty()) {
            return Optional.empty();
        }
        Unit top = raised(length.get(), parts.group(2));
        Unit bottom = raised(time.get(), parts.group(4));
        return Optional.of(new Unit(top.symbol() + "/" + bottom.symbol(), dimension, top.size() / bottom.size()));
    }

    private static Optional<Unit> simple(String key, Dimension dimension, Units units) {
        return Optional.ofNullable(known(key)).or(() -> own(key, units)).filter(unit -> unit.dimension() == dimension);
    }

    private static Unit raised(Unit unit, String power) {
        return power.isEmpty()
                ? unit
                : new Unit(
                        unit.symbol() + (power.equals("2") ? "²" : "³"),
                        unit.dimension(),
                        Math.pow(unit.size(), Integer.parseInt(power)));
    }

    private static String key(String spelling) {
        String compact = FILLER.matcher(Synonyms.inPhrase(spelling, "per").replace(" per ", "/"))
                .replaceAll("");
        return NEGATIVE_POWER
                .matcher(compact)
                .replaceFirst(power -> power.group(1).equals("1") ? "/s" : "/s2");
    }

    private static void name(Unit unit, String spellings) {
        for (String spelling : spellings.split(" ", -1)) {
            KNOWN.put(spelling, unit);
        }
    }
}
