package orbitlab.tools.launchwindows;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import orbitlab.kit.problem.Coasting;
import orbitlab.mechanics.Planet;
import orbitlab.mechanics.Planet.Place;
import orbitlab.mechanics.SunOrbiter;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.units.Dimension;
import orbitlab.units.Unit;

/**
 * An asteroid or a comet that keeps one ellipse, as if only the Sun pulled on it.
 *
 * @param perihelion its place at its closest to the Sun
 * @param passage a time at which it is there, in seconds from 1970
 */
record SmallBody(String slug, Place perihelion, double passage) implements SunOrbiter {
    static final String CUSTOM = "custom";
    static final List<String> FIELDS = List.of("a", "e", "i", "node", "argp", "meanAnomaly", "epoch");

    /** An asteroid that is made up, for a form that has no elements yet. */
    static final Query EXAMPLE = Query.parse("a=1.6&e=0.25&i=6&node=80&argp=120&meanAnomaly=0&epoch=2028-01-01");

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

    static SmallBody read(Form form) {
        double a = form.between("a", Dimension.LENGTH, 0.05 * Unit.AU.size(), 1000 * Unit.AU.size());
        double e = form.query().has("e") ? form.quantity("e", Dimension.NUMBER) : 0;
        if (e < 0 || e > 0.9999) {
            form.refuse(Refusal.invalid("e", Message.of("launchwindows.open-orbit")));
        }
        ToDoubleFunction<String> angle = field -> form.query().has(field)
                ? form.between(field, Dimension.ANGLE, field.equals("i") ? 0 : -720, field.equals("i") ? 180 : 720)
                : 0;
        double[] angles =
                Stream.of("i", "node", "argp", "meanAnomaly").mapToDouble(angle).toArray();
        Optional<LocalDateTime> epoch = Dates.read(form, "epoch");
        if (epoch.isEmpty()) {
            form.refuse(Refusal.invalid("epoch", Message.of("launchwindows.no-epoch")));
        }
        form.check(FIELDS.toArray(String[]::new));
        Place perihelion = Coasting.on(Planet.SUN_GM, a, e, angles[0], angles[1], angles[2], 0);
        return new SmallBody(
                CUSTOM,
                perihelion,
                Dates.seconds(epoch.orElseThrow())
                        - angles[3] / 360 * perihelion.orbit().period().orElseThrow());
    }

    @Override
    public Place at(LocalDateTime time) {
        return Coasting.after(perihelion, Dates.seconds(time) - passage);
    }

    @Override
    public double semiMajorAxis() {
        return perihelion.orbit().a().orElseThrow();
    }

    @Override
    public double period() {
        return perihelion.orbit().period().orElseThrow();
    }

    @Override
    public double meanLongitude(LocalDateTime time) {
        return perihelion.plane().node().orElse(0)
                + perihelion.plane().pastNode()
                + 360 * (Dates.seconds(time) - passage) / period();
    }
}
