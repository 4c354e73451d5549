package orbitlab.tools.launchwindows;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import orbitlab.kit.problem.Body;
import orbitlab.kit.problem.Centre;
import orbitlab.kit.problem.Coasting;
import orbitlab.kit.published.OrbitElement;
import orbitlab.kit.published.OrbitReader;
import orbitlab.kit.published.PublishedOrbit;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.OrbitPlane;
import orbitlab.mechanics.Planet;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** The fields of a small body of one's own. Its size is "a" or "q", and its place is "meanAnomaly" at "epoch", or else "perihelion". */
final class SmallBodyFields {
    static final List<String> NAMES =
            List.of("orbit", "a", "q", "e", "i", "node", "argp", "meanAnomaly", "epoch", "perihelion");
    private static final double AU = Unit.AU.size();

    /** An asteroid that is made up, for a form that has no elements yet. */
    private static final Query EXAMPLE =
            Query.parse("a=1.6&e=0.25&i=6&node=80&argp=120&meanAnomaly=0&epoch=2028-01-01");

    private SmallBodyFields() {}

    /** A form in which a pasted orbit has become the ordinary fields. If it cannot be read, the form has the refusal. */
    static Form form(Query query, Function<Query, Form> newForm) {
        Form typed = newForm.apply(query.mentions(NAMES.toArray(String[]::new)) ? query : query.withDefaults(EXAMPLE));
        return !query.has("orbit")
                ? typed
                : typed.attempt(() -> {
                            PublishedOrbit pasted = pasted(query.get("orbit"));
                            Form form = newForm.apply(
                                    fields(pasted).withDefaults(query.without(NAMES.toArray(String[]::new))));
                            pasted.notes().forEach(form::warn);
                            return form;
                        })
                        .orElse(typed);
    }

    static SmallBody read(Form form) {
        form.check("orbit");
        Query query = form.query();
        double e = query.has("e") ? form.between("e", Dimension.NUMBER, 0, 1e4) : 0;
        double q = query.has("q")
                ? form.between("q", Dimension.LENGTH, 1e-3 * AU, 1000 * AU)
                : perihelionDistance(form, e);
        double[] angles = Stream.of("i", "node", "argp")
                .mapToDouble(name -> !query.has(name)
                        ? 0
                        : form.between(
                                name, Dimension.ANGLE, name.equals("i") ? 0 : -720, name.equals("i") ? 180 : 720))
                .toArray();
        boolean dated = query.has("perihelion") || (query.has("q") && !query.has("epoch"));
        double mean = !dated && query.has("meanAnomaly")
                ? form.between("meanAnomaly", Dimension.ANGLE, e > 1 ? -1e6 : -720, e > 1 ? 1e6 : 720)
                : 0;
        Optional<LocalDateTime> time = Dates.readAny(form, dated ? "perihelion" : "epoch");
        if (time.isEmpty()) {
            form.refuse(Refusal.invalid(
                    dated ? "perihelion" : "epoch",
                    Message.of(dated ? "launchwindows.no-perihelion" : "launchwindows.no-epoch")));
        }
        if (e == 1 && mean != 0) {
            form.refuse(Refusal.invalid("meanAnomaly", Message.of("launchwindows.parabola")));
        }
        form.check(NAMES.toArray(String[]::new));
        if (!dated && !query.has("meanAnomaly")) {
            form.warn(new Notice("missing-elements", Message.of("launchwindows.no-anomaly")));
        }
        Orbit orbit = Orbit.withElements(Planet.SUN_GM, q * (1 + e), e, 0);
        double since =
                mean == 0 ? 0 : Math.toRadians(mean) * Math.sqrt(Math.pow(q / Math.abs(1 - e), 3) / Planet.SUN_GM);
        return new SmallBody(
                SmallBody.CUSTOM,
                Coasting.of(OrbitPlane.tilted(angles[0], angles[1], angles[2]), orbit),
                Dates.seconds(time.orElseThrow()) - since);
    }

    /** The address of the same form, with the perihelion's distance and date in place of the other three fields. */
    static String asComet(Form form) {
        var quiet = new Form("launchwindows", form.path(), form.query());
        quiet.use(Units.SOLAR);
        Optional<SmallBody> body = quiet.attempt(() -> read(quiet)).filter(it -> Math.abs(it.passage()) < 1e11);
        return form.query()
                .without("orbit", "a", "meanAnomaly", "epoch")
                .with(
                        "q",
                        body.map(it -> Figures.typed(it.perihelion().orbit().r() / AU, 10))
                                .orElse("1"))
                .with(
                        "perihelion",
                        body.map(it -> Dates.typed(Dates.start(0).plusSeconds(Math.round(it.passage()))))
                                .orElse("2028-01-01"))
                .on(form.path());
    }

    /** A hyperbola's a is negative, though some sources leave its sign out. */
    private static double perihelionDistance(Form form, double e) {
        if (e == 1) {
            form.refuse(Refusal.invalid("a", Message.of("launchwindows.parabola")));
            return Double.NaN;
        }
        double a = e > 1
                ? form.between("a", Dimension.LENGTH, -1e6 * AU, 1e6 * AU)
                : form.between("a", Dimension.LENGTH, 0.05 * AU, 1e6 * AU);
        double q = Math.abs(a * (1 - e));
        if (q < 1e-6 * AU) {
            form.refuse(Refusal.invalid("a", Message.of("launchwindows.through-centre")));
        }
        return q;
    }

    private static PublishedOrbit pasted(String text) {
        List<PublishedOrbit> found = OrbitReader.read(text, Centre.of(Body.SUN), "orbit");
        Body centre = found.get(0).centre().orElse(Body.SUN);
        if (centre != Body.SUN) {
            throw Refusal.invalid("orbit", Message.of("published.other-centre", centre.noun(), Body.SUN.noun()));
        }
        if (found.size() > 1) {
            throw Refusal.invalid("orbit", Message.of("published.too-many"));
        }
        return found.get(0);
    }

    /** A perihelion's date goes with its distance, and a mean anomaly with a, as the sources pair them. */
    private static Query fields(PublishedOrbit pasted) {
        Query shape = Query.EMPTY
                .with("e", pasted.typed(OrbitElement.ECCENTRICITY, Unit.ONE))
                .with("i", pasted.typed(OrbitElement.INCLINATION, Unit.DEGREE))
                .with("node", pasted.typed(OrbitElement.NODE, Unit.DEGREE))
                .with("argp", pasted.typed(OrbitElement.ARGUMENT, Unit.DEGREE));
        boolean stretched = pasted.get(OrbitElement.ECCENTRICITY).orElseThrow() > 0.9;
        boolean placed = pasted.get(OrbitElement.MEAN_ANOMALY).isPresent()
                && pasted.get(OrbitElement.EPOCH).isPresent();
        if (pasted.get(OrbitElement.PERIAPSIS_TIME).isPresent() && (stretched || !placed)) {
            return shape.with("q", pasted.typed(OrbitElement.PERIAPSIS, Unit.AU))
                    .with("perihelion", pasted.date(OrbitElement.PERIAPSIS_TIME));
        }
        OptionalDouble a = pasted.get(OrbitElement.SEMI_MAJOR_AXIS);
        OptionalDouble since = pasted.sincePeriapsis(Planet.SUN_GM);
        String mean = a.isEmpty() || since.isEmpty()
                ? ""
                : Figures.typed(
                        Math.toDegrees(since.getAsDouble()
                                * Math.sqrt(Planet.SUN_GM / Math.pow(Math.abs(a.getAsDouble()), 3))),
                        12);
        return shape.with(
                        a.isEmpty() ? "q" : "a",
                        pasted.typed(a.isEmpty() ? OrbitElement.PERIAPSIS : OrbitElement.SEMI_MAJOR_AXIS, Unit.AU))
                .with("meanAnomaly", mean)
                .with("epoch", pasted.date(OrbitElement.EPOCH));
    }
}
