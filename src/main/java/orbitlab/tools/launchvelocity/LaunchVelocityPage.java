package orbitlab.tools.launchvelocity;

import static orbitlab.units.Dimension.ANGLE;
import static orbitlab.units.Dimension.LENGTH;
import static orbitlab.units.Dimension.SPEED;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import orbitlab.kit.diagrams.SpaceDiagrams;
import orbitlab.kit.diagrams.VelocityMap;
import orbitlab.kit.page.NamedResults;
import orbitlab.kit.page.OrbitSketch;
import orbitlab.kit.page.PageDeclaration;
import orbitlab.kit.page.ToolOutput;
import orbitlab.kit.page.ToolView;
import orbitlab.kit.page.Topic;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Point;
import orbitlab.kit.problem.Centre;
import orbitlab.kit.problem.Results;
import orbitlab.kit.walkthrough.ShapeSteps;
import orbitlab.kit.walkthrough.Step;
import orbitlab.kit.walkthrough.TransferSteps;
import orbitlab.kit.walkthrough.Working;
import orbitlab.mechanics.Orbit;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Readout;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.units.Dimension;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** The page /launch-velocity. */
public final class LaunchVelocityPage {
    public static final PageDeclaration PAGE = new PageDeclaration(
                    "launchvelocity",
                    Route.get("/launch-velocity", LaunchVelocityPage::page),
                    LaunchVelocityPage::figure)
            .reading("body", "measure", "ct", "cr")
            .reading(Dimension.GM, "mu")
            .reading(Dimension.LENGTH, "bodyRadius")
            .reading(LENGTH, "r1")
            .listedUnder(Topic.THROWS)
            .withResults(LaunchVelocityPage::findings);

    record View(Form form, ToolOutput output, Centre.Choice bodies, List<Readout> details) implements ToolView {}

    private LaunchVelocityPage() {}

    private static Response page(Request request) {
        Form form = Launch.form(request.query());
        Optional<Launch> launch = form.attempt(() -> Launch.read(form));
        ToolOutput output = launch.map(it -> new ToolOutput(
                                LaunchFigures.orbit(it), List.of(LaunchFigures.velocities(it)), headline(it))
                        .withSteps(() -> steps(it)))
                .orElse(ToolOutput.EMPTY);
        return output.respond(
                request,
                () -> new View(
                        form,
                        output,
                        Centre.choice(form.query()),
                        launch.map(LaunchVelocityPage::details).orElse(List.of())));
    }

    private static NamedResults findings(Query query) {
        Form form = Launch.form(query);
        Launch launch = Launch.read(form);
        Orbit orbit = launch.orbit();
        var sketch = new OrbitSketch(launch.centre(), orbit, 0, List.of(new Point(orbit.r(), 0)));
        return NamedResults.ofOrbit(sketch, form, () -> steps(launch))
                .put("r1", LENGTH, orbit.r(), "")
                .put("periapsisAngle", ANGLE, orbit.periapsisAngle(), "periapsis")
                .put("vC", SPEED, orbit.circularSpeed(), "v_C")
                .put("vr1", SPEED, orbit.vr(), "v_C v_r")
                .put("vt1", SPEED, orbit.vt(), "v_C v_θ")
                .put("speed1", SPEED, orbit.speed(), "v")
                .put("escapeSpeed", SPEED, launch.escapeSpeed(), "v_C v_esc");
    }

    /** The picture of the orbit for a query. */
    private static Figure figure(Query query) {
        return LaunchFigures.orbit(Launch.read(Launch.form(query)));
    }

    private static List<Readout> headline(Launch launch) {
        Units units = launch.units();
        List<Readout> results = new ArrayList<>(Results.elements(launch.orbit(), units));
        results.add(Readout.of(
                "launchvelocity.result.speed", units.speed(launch.orbit().speed())));
        results.add(Readout.of("launchvelocity.result.escapeSpeed", units.speed(launch.escapeSpeed())));
        return results;
    }

    private static List<Readout> details(Launch launch) {
        List<Readout> results = new ArrayList<>(Results.size(launch.orbit(), launch.centre(), launch.units()));
        results.add(Readout.of("launchvelocity.result.eccentricityVector", LaunchFigures.eccentricityVector(launch)));
        return results;
    }

    private static List<Step> steps(Launch launch) {
        Orbit orbit = launch.orbit();
        var working = new Working(launch.units());
        Unit speed = working.speed();
        working.given("c_θ", launch.ct(), Unit.ONE).given("c_r", launch.cr(), Unit.ONE);
        Step step = working.step("velocity", "tools/launchvelocity/steps :: velocity")
                .showing(() -> VelocityMap.parts(orbit, launch.units()));
        var diagrams = new SpaceDiagrams(launch.centre(), launch.units());
        TransferSteps.scales(working, step, launch.centre(), orbit.r(), orbit.r() / orbit.circularSpeed());
        step.derive("v_θ", "c_θ*v_C", orbit.vt(), speed);
        step.derive("v_r", "c_r*v_C", orbit.vr(), speed);
        step.fact("climb", launch.cr() == 0 ? "level" : launch.cr() > 0 ? "climbing" : "falling");

        step = working.step("escape", "tools/launchvelocity/steps :: escape")
                .fact("kind", Slug.of(orbit.kind()))
                .showing(() ->
                        LaunchFigures.velocities(launch).named("diagram", Message.of("launchvelocity.step.escape")));
        step.derive(
                        "ε",
                        "v_C^2*(c_θ^2 + c_r^2 - 2)/2",
                        orbit.energy(),
                        launch.units().unit(Dimension.ENERGY))
                .numbered(2);
        step.derive("v", "sqrt(v_θ^2 + v_r^2)", orbit.speed(), speed);
        step.derive("v_esc", "v_C*sqrt(2)", launch.escapeSpeed(), speed);

        ShapeSteps.orbitEquation(working, () -> diagrams.elements(orbit));
        working.step("p", "tools/launchvelocity/steps :: rectum")
                .showing(() -> LaunchFigures.sameWidth(launch))
                .derive("p", "r₁*c_θ^2", orbit.p(), working.length())
                .numbered(8);
        ShapeSteps.fromVelocity(working, launch.centre(), orbit);

        // The first of these directions that the orbit surely reaches.
        double angle = DoubleStream.of(60, 30, 10, 1, 0.01, 1e-4, 1e-6)
                .filter(each -> orbit.radiusAt(each) > 0 && orbit.radiusAt(each) < 100 * orbit.r())
                .findFirst()
                .orElse(0);
        working.given("θ", angle, Unit.DEGREE)
                .step("path", "tools/launchvelocity/steps :: path")
                .fact("angle", Units.sweep(angle))
                .showing(() -> diagrams.distance(orbit, angle))
                .derive(
                        "r",
                        "r₁*c_θ^2/(1 + (c_θ^2 - 1)*cos(θ) - c_θ*c_r*sin(θ))",
                        orbit.radiusAt(angle),
                        working.length())
                .numbered(9);
        return working.steps();
    }
}
