package orbitlab.kit.problem;

import orbitlab.kit.plot.BodyLook;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Slug;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/**
 * What can be orbited. GM is in km³/s² and the equatorial radius in km: WGS 84 for Earth, and for the rest the values
 * in common use from JPL's planetary ephemerides and the IAU, the giant planets without their moons.
 */
public enum Body {
    EARTH(398_600.4418, 6378.137),
    SUN(132_712_440_018.0, 695_700),
    MOON(4902.8, 1737.4),
    MERCURY(22_031.87, 2440.53),
    VENUS(324_858.59, 6051.8),
    MARS(42_828.37, 3396.19),
    JUPITER(126_686_534, 71_492),
    SATURN(37_931_207, 60_268),
    URANUS(5_793_951, 25_559),
    NEPTUNE(6_835_100, 24_764),
    /** A point with GM = 1. */
    CANONICAL(1, 0),
    /** A point whose GM the student gives. */
    CUSTOM(Double.NaN, 0);

    private final double gm;
    private final double radius;

    Body(double gm, double radius) {
        this.gm = gm;
        this.radius = radius;
    }

    public double gm() {
        return gm;
    }

    public double radius() {
        return radius;
    }

    public BodyLook look() {
        return switch (this) {
            case EARTH -> BodyLook.CONTINENTS;
            case SUN -> BodyLook.RAYS;
            case MOON, MERCURY -> BodyLook.CRATERS;
            case MARS -> BodyLook.DESERT;
            case VENUS -> BodyLook.CLOUDS;
            case JUPITER -> BodyLook.BANDS;
            case SATURN -> BodyLook.RING;
            case URANUS, NEPTUNE, CANONICAL, CUSTOM -> BodyLook.PLAIN;
        };
    }

    public Units units() {
        return units(gm);
    }

    /** Its units, if it had another GM. Round the Sun, DU is the astronomical unit; elsewhere it is the body's radius. */
    Units units(double gravity) {
        return switch (this) {
            case SUN -> Units.SOLAR.round(gravity, radius, Unit.AU.size());
            case CANONICAL -> Units.CANONICAL;
            case CUSTOM -> Units.METRIC;
            default -> Units.METRIC.round(gravity, radius, radius);
        };
    }

    public String slug() {
        return Slug.of(this);
    }

    /** Its name in a list. */
    public Message title() {
        return Message.of("problem.body." + slug());
    }

    /** Its name in a figure. */
    public Message label() {
        return radius > 0 ? title() : Message.of("problem.centre");
    }

    /** Its name in a sentence. */
    public Message noun() {
        return this == EARTH || this == SUN || this == MOON || radius == 0
                ? Message.of("problem.noun." + (radius == 0 ? "centre" : slug()))
                : title();
    }
}
