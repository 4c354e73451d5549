package orbitlab.tools.launchwindows;

import java.time.LocalDateTime;
import java.util.List;
import orbitlab.kit.problem.Coasting;
import orbitlab.mechanics.Planet;
import orbitlab.mechanics.Planet.Place;
import orbitlab.mechanics.SunOrbiter;
import orbitlab.units.Unit;

/**
 * An asteroid or a comet that keeps one orbit, which may be open, as if only the Sun pulled on it.
 *
 * @param perihelion its place at its closest to the Sun
 * @param passage a time at which it is there, in seconds from 1970
 */
record SmallBody(String slug, Place perihelion, double passage) implements SunOrbiter {
    static final String CUSTOM = "custom";

    /**
     * From JPL's Small-Body Database as it stood in 2017, quoted second-hand and rounded: a in AU, e, i, Ω, ω, and the
     * Julian date of a perihelion.
     */
    static final List<SmallBody> NAMED = List.of(
            named("eros", 1.457940027, 0.22258897, 10.827591, 304.322163, 178.816591, 2_457_873.1864),
            named("ceres", 2.767409329, 0.07560729, 10.593217, 80.308883, 73.023743, 2_458_236.4112),
            named("encke", 2.215103856, 0.84829293, 11.780899, 334.568824, 186.541678, 2_456_618.2202));

    private static SmallBody named(
            String slug, double a, double e, double i, double node, double argument, double julian) {
        return new SmallBody(
                slug,
                Coasting.on(Planet.SUN_GM, a * Unit.AU.size(), e, i, node, argument, 0),
                (julian - 2_440_587.5) * Dates.DAY);
    }

    @Override
    public Place at(LocalDateTime time) {
        return Coasting.after(perihelion, Dates.seconds(time) - passage);
    }

    /** Whether it passes the Sun only once in the centuries that the planets' table covers. */
    boolean isVisitor() {
        return period() > 250 * Unit.YEAR.size();
    }

    /** For an open orbit, the distance at which it is met. */
    @Override
    public double semiMajorAxis() {
        return perihelion.orbit().kind().closed()
                ? perihelion.orbit().a().orElseThrow()
                : perihelion.orbit().r();
    }

    @Override
    public double period() {
        return perihelion.orbit().period().orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public double meanLongitude(LocalDateTime time) {
        return perihelion.plane().node().orElse(0)
                + perihelion.plane().pastNode()
                + 360 * (Dates.seconds(time) - passage) / period();
    }
}
