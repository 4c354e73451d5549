package orbitlab.tools.threepoints;

import static orbitlab.units.Dimension.ANGLE;
import static orbitlab.units.Dimension.LENGTH;
import static orbitlab.units.Dimension.TIME;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import orbitlab.kit.consequences.Consequence;
import orbitlab.kit.consequences.ElementConsequences;
import orbitlab.kit.consequences.FlightConsequences;
import orbitlab.kit.diagrams.SpaceDiagrams;
import orbitlab.kit.page.FlightSketch;
import orbitlab.kit.page.NamedResults;
import orbitlab.kit.page.PageDeclaration;
import orbitlab.kit.page.Sketch;
import orbitlab.kit.page.ToolOutput;
import orbitlab.kit.page.ToolView;
import orbitlab.kit.page.Topic;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.Point;
import orbitlab.kit.problem.Centre;
import orbitlab.kit.problem.Results;
import orbitlab.kit.problem.TwoPoints;
import orbitlab.kit.problem.VectorField;
import orbitlab.mechanics.Endpoints;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.ThreePoints;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Readout;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.units.Dimension;
import orbitlab.units.Units;

/** The page /three-points. */
public final class ThreePointsPage {
    public static final PageDeclaration PAGE = new PageDeclaration(
                    "threepoints", Route.get("/three-points", ThreePointsPage::page), ThreePointsPage::figure)
            .alsoServing(Route.get("/api/three-points", ThreePointsApi::answer))
            .reading("body", "measure")
            .reading(Dimension.GM, "mu")
            .reading(Dimension.LENGTH, "bodyRadius")
            .reading(LENGTH, "r1", "r2", "r3")
            .reading(ANGLE, "angle2", "angle3")
            .listedUnder(Topic.OBSERVATIONS)
            .withResults(ThreePointsPage::findings);

    /**
     * @param vectors whether the points are typed as vectors
     * @param flat the address of the same points as distances and angles, if they are
     */
    record View(
            Form form,
            ToolOutput output,
            Centre.Choice bodies,
            boolean vectors,
            Optional<String> flat,
            List<Readout> inSpace)
            implements ToolView {}

    private ThreePointsPage() {}

    private static Response page(Request request) {
        Form form = ThreePointProblem.form(request.query());
        Optional<ThreePointProblem> problem = form.attempt(() -> ThreePointProblem.read(form));
        ToolOutput output = problem.map(ThreePointsPage::output).orElse(ToolOutput.EMPTY);
        return output.respond(
                request,
                () -> new View(
                        form,
                        output,
                        Centre.choice(form.query()),
                        SpacePoints.areTyped(form.query()),
                        problem.filter(it -> it.space().isPresent())
                                .map(it -> it.flat(form).on(form.path())),
                        problem.map(ThreePointsPage::inSpace).orElse(List.of())));
    }

    /** What three vectors tell beyond the shape. */
    private static List<Readout> inSpace(ThreePointProblem problem) {
        List<Readout> results = new ArrayList<>();
        problem.secondVelocity().ifPresent(velocity -> {
            SpacePoints space = problem.space().orElseThrow();
            Orbit orbit = problem.orbit().orElseThrow();
            results.addAll(space.fit().readouts());
            space.plane()
                    .argumentOfPeriapsis(orbit)
                    .ifPresent(angle ->
                            results.add(Readout.of("threepoints.result.argumentOfPeriapsis", Units.direction(angle))));
            results.add(Readout.of("problem.result.a", Results.semiMajorAxis(orbit, problem.units())));
            results.add(Readout.of(
                    "threepoints.result.v2",
                    VectorField.shown(velocity, problem.units().suited(Dimension.SPEED, velocity.length()), 5)));
        });
        return results;
    }

    /** The picture for a query. Three points that no orbit flies still have one. */
    private static Figure figure(Query query) {
        return new ThreePointFigures(ThreePointProblem.read(ThreePointProblem.form(query))).picture();
    }

    private static NamedResults findings(Query query) {
        var form = new Form("threepoints", "/three-points", query);
        ThreePointProblem problem = ThreePointProblem.read(form);
        form.check();
        if (problem.clockwise()) {
            throw Refusal.impossible("angle3", Message.of("threepoints.lab-clockwise"));
        }
        ThreePoints points = problem.points();
        Point third = Point.polar(points.r3(), points.angle3());
        var sketch = new FlightSketch(problem.centre(), problem.toSecond()).reaching(third);
        sketch.drawing(
                        Sketch.Part.POINTS,
                        view -> List.of(Mark.line(MarkStyle.GUIDE, Point.ORIGIN, third), Mark.pin(third, "3")))
                .drawing(Sketch.Part.ORBIT, view -> sketch.flight(problem.toThird(), view));
        return NamedResults.ofFlight(sketch, form, () -> ThreePointSteps.of(problem))
                .showing((result, value) -> Optional.ofNullable(
                        switch (result) {
                            case "p" -> throughTwoPoints(problem, third, value);
                            case "r3" -> FlightConsequences.distance(third, 3, value);
                            default -> null;
                        }))
                .put("p", LENGTH, points.p(), "p")
                .put("r3", LENGTH, points.r3(), "")
                .put("time3", TIME, problem.toThird().time(), "order");
    }

    /** What the orbit through the first two points with another half-width does at the third. */
    private static Consequence throughTwoPoints(ThreePointProblem problem, Point third, double p) {
        Transfer flight = problem.toSecond();
        Endpoints ends = flight.ends();
        Orbit orbit = ends.way() == Endpoints.Way.OPPOSITE
                ? flight.orbit()
                : TwoPoints.conic(problem.centre().gm(), ends, p);
        List<Point> points = List.of(SpaceDiagrams.first(ends), SpaceDiagrams.second(ends), third);
        double twist = orbit.periapsisAngle().orElse(0);
        return new ElementConsequences(problem.centre(), orbit, twist, points, true).conic(p, orbit.e(), twist);
    }

    private static ToolOutput output(ThreePointProblem problem) {
        var narrowing = new ThreePointFigures(problem);
        return new ToolOutput(
                        narrowing.picture(),
                        List.of(narrowing.chart()),
                        problem.flown() ? headline(problem) : List.of())
                .withSteps(() -> ThreePointSteps.of(problem));
    }

    private static List<Readout> headline(ThreePointProblem problem) {
        Orbit orbit = problem.orbit().orElseThrow();
        Units units = problem.units();
        List<Readout> headline = new ArrayList<>(Results.elements(orbit, units));
        headline.add(Readout.of(
                "threepoints.result.time2", units.time(problem.toSecond().time())));
        headline.add(Readout.of(
                "threepoints.result.time3", units.time(problem.toThird().time())));
        return headline;
    }
}
