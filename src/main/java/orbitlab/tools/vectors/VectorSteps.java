package orbitlab.tools.vectors;

import static orbitlab.kit.walkthrough.Working.clean;

import java.util.List;
import orbitlab.kit.problem.Solution;
import orbitlab.kit.problem.VectorField;
import orbitlab.kit.walkthrough.Step;
import orbitlab.kit.walkthrough.TransferSteps;
import orbitlab.kit.walkthrough.Working;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.OrbitPlane;
import orbitlab.mechanics.Positions;
import orbitlab.mechanics.Positions.Direction;
import orbitlab.mechanics.SpatialTransfer;
import orbitlab.mechanics.Vector3;
import orbitlab.platform.text.Slug;
import orbitlab.units.Unit;

/** The walkthrough: from the vectors into the plane, the paper's steps there, and back out. */
final class VectorSteps {
    private static final List<String> AXES = List.of("x", "y", "z");

    private final VectorProblem problem;
    private final OrbitPlane plane;
    private final Working working;
    private final VectorDiagrams diagrams;

    private VectorSteps(VectorProblem problem) {
        this.problem = problem;
        plane = problem.plane();
        diagrams = new VectorDiagrams(problem);
        working = new Working(problem.points().units());
    }

    static List<Step> of(VectorProblem problem, Solution solution) {
        var steps = new VectorSteps(problem);
        steps.plane();
        steps.sweep();
        TransferSteps.add(steps.working, solution, TransferSteps.USUAL_INTERVALS);
        steps.axes();
        steps.velocities(new SpatialTransfer(problem.plane(), solution.transfer()));
        steps.orientation(solution.transfer().orbit());
        return steps.working.steps();
    }

    private void plane() {
        Positions positions = problem.positions();
        Unit length = working.length();
        for (int i = 0; i < AXES.size(); i++) {
            working.given(AXES.get(i) + "₁", positions.r1().components().get(i), length)
                    .given(AXES.get(i) + "₂", positions.r2().components().get(i), length);
        }
        Step step = step("plane").showing(diagrams::plane);
        step.derive("r₁", "sqrt(x₁^2 + y₁^2 + z₁^2)", positions.r1().length(), length);
        step.derive("r₂", "sqrt(x₂^2 + y₂^2 + z₂^2)", positions.r2().length(), length);
        Vector3 cross = positions.r1().unit().cross(positions.r2().unit());
        vector(step, "C_{a}", "({b}₁*{c}₂ - {c}₁*{b}₂)/(r₁*r₂)", cross, Unit.ONE);
        step.derive("C", "sqrt(C_x^2 + C_y^2 + C_z^2)", cross.length(), Unit.ONE);
        step.fact("r1", VectorField.shown(positions.r1(), length, 12))
                .fact("r2", VectorField.shown(positions.r2(), length, 12));
    }

    private void sweep() {
        Positions positions = problem.positions();
        boolean shortWay = positions.shortWay(problem.direction());
        Step step = step("sweep").showing(diagrams::sweep);
        step.derive(
                        "Δθ",
                        (shortWay ? "" : "360° - ") + "arccos((x₁*x₂ + y₁*y₂ + z₁*z₂)/(r₁*r₂))",
                        problem.points().ends().sweep(),
                        Unit.DEGREE)
                .apartFrom(180, 360);
        vector(step, "n_{a}", shortWay ? "C_{a}/C" : "-C_{a}/C", plane.normal(), Unit.ONE);
        step.fact("shortWay", shortWay)
                .fact("asked", Slug.of(problem.direction()))
                .fact("polar", plane.polar())
                .fact("northward", positions.shortWay(Direction.PROGRADE));
    }

    private void axes() {
        Step step = step("axes").showing(diagrams::axes);
        working.given("r₁", problem.points().ends().r1(), working.length());
        vector(step, "u_{a}", "{a}₁/r₁", plane.first(), Unit.ONE);
        vector(step, "w_{a}", "n_{b}*u_{c} - n_{c}*u_{b}", plane.second(), Unit.ONE);
    }

    private void velocities(SpatialTransfer path) {
        Unit speed = working.speed();
        Step step = step("space").showing(() -> diagrams.velocities(path));
        vector(step, "v_{a}₁", "v_r₁*u_{a} + v_θ₁*w_{a}", path.v1(), speed);
        double scale = path.v2().length();
        step.derive("U", "v_r₂*cos(Δθ) - v_θ₂*sin(Δθ)", clean(path.v2().dot(plane.first()), scale), speed);
        step.derive("W", "v_r₂*sin(Δθ) + v_θ₂*cos(Δθ)", clean(path.v2().dot(plane.second()), scale), speed);
        vector(step, "v_{a}₂", "U*u_{a} + W*w_{a}", path.v2(), speed);
        step.fact("v1", VectorsPage.velocity(problem, path.v1())).fact("v2", VectorsPage.velocity(problem, path.v2()));
    }

    private void orientation(Orbit orbit) {
        Step step = step("orientation").showing(diagrams::orientation);
        step.derive("i", "arccos(n_z)", plane.inclination(), Unit.DEGREE).apartFrom(180);
        plane.node().ifPresent(node -> arccos(step, "Ω", "-n_y/sqrt(n_x^2 + n_y^2)", node));
        arccos(step, "φ", plane.equatorial() ? "u_x" : "u_x*cos(Ω) + u_y*sin(Ω)", plane.pastNode());
        plane.argumentOfPeriapsis(orbit).ifPresent(argument -> {
            boolean wraps = plane.pastNode() + orbit.periapsisAngle().orElseThrow() - argument > 180;
            step.derive("ω", wraps ? "φ + θ₀ - 360°" : "φ + θ₀", argument, Unit.DEGREE)
                    .apartFrom(360);
        });
        step.fact("equatorial", plane.equatorial())
                .fact("circle", orbit.periapsisAngle().isEmpty());
    }

    private static void arccos(Step step, String symbol, String cosine, double angle) {
        step.derive(symbol, (angle > 180 ? "360° - " : "") + "arccos(" + cosine + ")", angle, Unit.DEGREE)
                .apartFrom(360);
    }

    /** One equation for each axis. In the texts, {a} is that axis, and {b} and {c} are the two after it. */
    private static void vector(Step step, String symbol, String formula, Vector3 value, Unit unit) {
        for (int i = 0; i < AXES.size(); i++) {
            step.derive(
                    symbol.replace("{a}", AXES.get(i)),
                    formula.replace("{a}", AXES.get(i))
                            .replace("{b}", AXES.get((i + 1) % 3))
                            .replace("{c}", AXES.get((i + 2) % 3)),
                    clean(value.components().get(i), value.length()),
                    unit);
        }
    }

    private Step step(String id) {
        return working.step(id, "tools/vectors/steps :: " + id);
    }
}
