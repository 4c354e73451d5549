package orbitlab.kit.page;

import static orbitlab.units.Dimension.ANGLE;
import static orbitlab.units.Dimension.LENGTH;
import static orbitlab.units.Dimension.NUMBER;
import static orbitlab.units.Dimension.SPEED;
import static orbitlab.units.Dimension.TIME;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import orbitlab.kit.consequences.Consequences;
import orbitlab.kit.consequences.ElementConsequences;
import orbitlab.kit.consequences.FlightConsequences;
import orbitlab.kit.problem.Centre;
import orbitlab.kit.walkthrough.Step;
import orbitlab.mechanics.Endpoints;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Query;
import orbitlab.units.Dimension;
import orbitlab.units.Units;

/** What a page finds for one query: named results, the steps that lead to them, and a sketch that gives none away. */
public final class NamedResults {
    private final Centre centre;
    private final Units units;
    private final Form form;
    private final Sketch sketch;
    private final Supplier<List<Step>> steps;
    private final Map<String, Value> results = new HashMap<>();
    private final Map<String, String> workings = new HashMap<>();
    private Consequences consequences = Consequences.NONE;

    private NamedResults(Centre centre, double r1, Form form, Sketch sketch, Supplier<List<Step>> steps) {
        this.centre = centre;
        this.form = form;
        this.sketch = sketch;
        this.steps = steps;
        units = centre.body().units().startingAt(centre.gm(), r1);
    }

    /** Starts with the size and shape of one orbit. */
    public static NamedResults ofOrbit(
            Centre centre, Orbit orbit, Form form, Sketch sketch, Supplier<List<Step>> steps) {
        return new NamedResults(centre, orbit.r(), form, sketch, steps)
                .put("p", LENGTH, orbit.p(), "p")
                .put("e", NUMBER, orbit.e(), "e")
                .put("a", LENGTH, orbit.a(), "a")
                .put("period", TIME, orbit.period(), "")
                .put("periapsis", LENGTH, orbit.periapsis(), "r_min")
                .put("apoapsis", LENGTH, orbit.apoapsis(), "a r_max");
    }

    /** The same for the orbit that a sketch shows, whose points tell what a wrong element would do. */
    public static NamedResults ofOrbit(OrbitSketch sketch, Form form, Supplier<List<Step>> steps) {
        double twist = sketch.turn() + sketch.orbit().periapsisAngle().orElse(0);
        return ofOrbit(sketch.centre(), sketch.orbit(), form, sketch, steps)
                .showing(new ElementConsequences(sketch.centre(), sketch.orbit(), twist, sketch.places(), false));
    }

    /** Starts with the results of the flight from point 1 to point 2 that a sketch shows. */
    public static NamedResults ofFlight(FlightSketch sketch, Form form, Supplier<List<Step>> steps) {
        Transfer transfer = sketch.transfer();
        Orbit orbit = transfer.orbit();
        Endpoints ends = transfer.ends();
        return ofOrbit(sketch.centre(), orbit, form, sketch, steps)
                .showing(new FlightConsequences(sketch.centre(), transfer))
                .put("r1", LENGTH, ends.r1(), "")
                .put("r2", LENGTH, ends.r2(), "")
                .put("angle", ANGLE, ends.sweep(), "")
                .put("chord", LENGTH, ends.chord(), "d")
                .put("time", TIME, transfer.time(), "time")
                .put("periapsisAngle", ANGLE, orbit.periapsisAngle(), "periapsis")
                .put("closestApproach", LENGTH, transfer.closestApproach(), "")
                .put("vr1", SPEED, transfer.vr1(), "v_C v_r₁")
                .put("vt1", SPEED, transfer.vt1(), "v_C v_θ₁")
                .put("vr2", SPEED, transfer.vr2(), "v_C v_r₂")
                .put("vt2", SPEED, transfer.vt2(), "v_θ₁ v_θ₂")
                .put("speed1", SPEED, orbit.speed(), "")
                .put("speed2", SPEED, Math.hypot(transfer.vr2(), transfer.vt2()), "");
    }

    /**
     * Adds a result, in km, s and degrees.
     *
     * @param working the steps and symbols of the walkthrough that find it, with spaces between them
     */
    public NamedResults put(String name, Dimension dimension, double quantity, String working) {
        results.put(name, new Value(quantity, units.unit(dimension)));
        workings.put(name, working);
        return this;
    }

    /** Adds a result that not every orbit has. */
    public NamedResults put(String name, Dimension dimension, OptionalDouble quantity, String working) {
        quantity.ifPresent(value -> put(name, dimension, value, working));
        return this;
    }

    /** Declares what wrong values of some results would do. These take the place of any that were declared for them before. */
    public NamedResults showing(Consequences more) {
        consequences = more.or(consequences);
        return this;
    }

    public Consequences consequences() {
        return consequences;
    }

    public Centre centre() {
        return centre;
    }

    public Units units() {
        return units;
    }

    /** The query as the page read it. */
    public Query query() {
        return form.query();
    }

    public Sketch sketch() {
        return sketch;
    }

    public List<Step> steps() {
        return steps.get();
    }

    public Map<String, Value> results() {
        return results;
    }

    /** The steps and symbols that find a result, or "". */
    public String working(String name) {
        return workings.getOrDefault(name, "");
    }

    /** A result, or NaN if there is none of that name. */
    public double get(String name) {
        Value value = results.get(name);
        return value == null ? Double.NaN : value.quantity();
    }

    /** The warning that a point or the flight is inside the body, if there is one. */
    public Optional<Notice> collision() {
        return form.notices().stream()
                .filter(notice -> notice.code().endsWith("-body"))
                .findFirst();
    }
}
