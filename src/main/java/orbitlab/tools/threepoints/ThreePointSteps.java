package orbitlab.tools.threepoints;

import java.util.List;
import orbitlab.kit.diagrams.SpaceDiagrams;
import orbitlab.kit.walkthrough.ShapeSteps;
import orbitlab.kit.walkthrough.Step;
import orbitlab.kit.walkthrough.Working;
import orbitlab.mechanics.Degrees;
import orbitlab.mechanics.Endpoints;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.OrbitFamily;
import orbitlab.mechanics.ThreePoints;
import orbitlab.platform.text.Slug;
import orbitlab.units.Dimension;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** The walkthrough of three points: p by (22), the shape by (12) and (13), a check, and the order of flight. */
final class ThreePointSteps {
    /** Where sin θ₂ is smaller than this, (12) and (13) lose digits, and point 3 may serve better. */
    private static final double AWKWARD = 0.05;

    private ThreePointSteps() {}

    static List<Step> of(ThreePointProblem problem) {
        ThreePoints points = problem.points();
        var working = new Working(problem.units());
        Unit length = working.length();
        working.given("r₁", points.r1(), length)
                .given("r₂", points.r2(), length)
                .given("r₃", points.r3(), length)
                .given("θ₂", points.angle2(), Unit.DEGREE)
                .given("θ₃", points.angle3(), Unit.DEGREE);
        var diagrams = new SpaceDiagrams(problem.centre(), problem.units());
        var narrowing = new ThreePointFigures(problem);
        Orbit example = OrbitFamily.between(
                        problem.centre().gm(), new Endpoints(points.r1(), points.r2(), points.angle2()))
                .minimumEnergy()
                .orbit();
        ShapeSteps.orbitEquation(working, () -> diagrams.elements(example));
        Step step = working.step("p", "tools/threepoints/steps :: rectum")
                .fact("verdict", Slug.of(points.verdict()))
                .showing(narrowing::triangle);
        step.derive("S", "sin(θ₃) + sin(θ₂ - θ₃) - sin(θ₂)", points.sines(), Unit.ONE);
        step.derive(
                "Q",
                "r₁*r₃*sin(θ₃) + r₂*r₃*sin(θ₂ - θ₃) - r₁*r₂*sin(θ₂)",
                points.r1() * points.r2() * points.r3() * points.sines() / points.p() + 0.0,
                new Unit(length.symbol() + "²", Dimension.NUMBER, length.size() * length.size()));
        if (Double.isFinite(points.p())) {
            step.derive("p", "r₁*r₂*r₃*S/Q", points.p(), length).numbered(22);
        }
        problem.orbit().ifPresent(orbit -> {
            shape(working, diagrams, points, orbit, step);
            order(working, problem, orbit);
        });
        return working.steps();
    }

    private static void shape(Working working, SpaceDiagrams diagrams, ThreePoints points, Orbit orbit, Step first) {
        double sine = Math.abs(Degrees.sin(points.angle2()));
        boolean byThird = sine < AWKWARD && Math.abs(Degrees.sin(points.angle3())) > sine;
        var second = new Endpoints(points.r1(), points.r2(), points.angle2());
        var third = new Endpoints(points.r1(), points.r3(), points.angle3());
        Endpoints used = byThird ? third : second;
        first.fact("byThird", byThird)
                .fact("radius", working.length().format(used.r2(), 6))
                .fact("sweep", Units.sweep(used.sweep()));
        working.given("r₂", used.r2(), working.length()).given("Δθ", used.sweep(), Unit.DEGREE);
        ShapeSteps.fromTwoPoints(working, diagrams.centre(), orbit, used);
        String formula = byThird ? "p/(1 + e*cos(θ₂ - θ₀))" : "p/(1 + e*cos(θ₃ - θ₀))";
        working.step("check", "tools/threepoints/steps :: check")
                .fact("point", byThird ? 2 : 3)
                .showing(() -> diagrams.distance(orbit, (byThird ? second : third).sweep()))
                .derive("r", orbit.e() == 0 ? "p" : formula, (byThird ? second : third).r2(), working.length())
                .numbered(1);
    }

    private static void order(Working working, ThreePointProblem problem, Orbit orbit) {
        Step step = working.step("order", "tools/threepoints/steps :: order")
                .fact("verdict", Slug.of(problem.points().verdict()))
                .fact("order", problem.order())
                .showing(() -> new ThreePointFigures(problem).order())
                .fact("closed", orbit.kind().closed());
        if (!orbit.kind().closed()) {
            step.derive("θ_∞", "arccos(-1/e)", Math.toDegrees(Math.acos(-1 / orbit.e())), Unit.DEGREE);
        }
        if (problem.flown()) {
            step.fact("second", working.units().time(problem.toSecond().time()))
                    .fact("third", working.units().time(problem.toThird().time()));
        }
    }
}
