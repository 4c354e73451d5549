package orbitlab.tools.vectors;

import java.util.List;
import java.util.Optional;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Camera;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.OrbitMarks;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.mechanics.OrbitPlane;
import orbitlab.mechanics.Positions;
import orbitlab.mechanics.SpatialTransfer;
import orbitlab.mechanics.Vector3;
import orbitlab.platform.text.Message;

/** The small figures of the steps in space. All are seen from one viewpoint, and each adds one thing to the orbit's plane. */
final class VectorDiagrams {
    private final VectorProblem problem;
    private final OrbitPlane plane;
    private final Camera camera;
    private final double reach;
    private final Box view;

    VectorDiagrams(VectorProblem problem) {
        this.problem = problem;
        plane = problem.plane();
        Viewpoint viewpoint = Viewpoint.suiting(plane);
        camera = Camera.from(viewpoint.azimuth(), viewpoint.elevation());
        reach = 1.05
                * Math.max(
                        problem.positions().r1().length(),
                        problem.positions().r2().length());
        view = Box.square(Point.ORIGIN, 1.1 * reach);
    }

    Figure plane() {
        Positions positions = problem.positions();
        return disc("vectors.step.plane")
                .add(arrow(
                        MarkStyle.OWN,
                        positions.r1().unit().cross(positions.r2().unit()).unit(),
                        "C"))
                .add(points());
    }

    Figure sweep() {
        double sweep = problem.points().ends().sweep();
        List<Point> turn = camera.see(plane, Paths.circle(Point.ORIGIN, reach / 3, 0, sweep, view));
        return disc("vectors.step.sweep")
                .add(Mark.line(MarkStyle.OWN, turn))
                .add(OrbitMarks.heading(MarkStyle.OWN, turn, view))
                .add(Mark.text(
                        MarkStyle.OWN,
                        turn.get(turn.size() / 2),
                        "Δθ",
                        turn.get(turn.size() / 2).direction()))
                .add(arrow(MarkStyle.SECOND, plane.normal(), "n"))
                .add(points());
    }

    Figure axes() {
        return disc("vectors.step.axes")
                .add(points())
                .add(arrow(MarkStyle.FIRST, plane.first(), "u"))
                .add(arrow(MarkStyle.THIRD, plane.second(), "w"))
                .add(arrow(MarkStyle.SECOND, plane.normal(), "n"));
    }

    Figure velocities(SpatialTransfer path) {
        double scale = 0.45 * reach / Math.max(path.v1().length(), path.v2().length());
        return disc("vectors.step.velocities")
                .add(Mark.line(MarkStyle.OWN, camera.see(plane, Paths.arc(path.transfer(), view))))
                .add(OrbitMarks.vector(
                        MarkStyle.SECOND,
                        camera.see(problem.positions().r1()),
                        camera.see(path.v1().times(scale)),
                        Message.literal("v₁"),
                        view))
                .add(OrbitMarks.vector(
                        MarkStyle.SECOND,
                        camera.see(problem.positions().r2()),
                        camera.see(path.v2().times(scale)),
                        Message.literal("v₂"),
                        view))
                .add(points());
    }

    Figure orientation() {
        return SpaceFigure.of(problem, Optional.empty(), Viewpoint.suiting(plane))
                .named("diagram", Message.of("vectors.step.orientation"));
    }

    private Figure disc(String title) {
        List<Point> rim = camera.see(plane, Paths.circle(Point.ORIGIN, reach, 0, 360, view));
        return Figure.sketch("diagram", Message.of(title), view)
                .add(Mark.area(MarkStyle.FOURTH, rim).filled(0.12))
                .add(Mark.dot(MarkStyle.GUIDE, Point.ORIGIN));
    }

    private List<Mark> points() {
        Point first = camera.see(problem.positions().r1());
        Point second = camera.see(problem.positions().r2());
        return List.of(
                Mark.line(MarkStyle.GUIDE, List.of(first, Point.ORIGIN, second)),
                Mark.pin(first, "1"),
                Mark.pin(second, "2"));
    }

    private List<Mark> arrow(MarkStyle style, Vector3 direction, String name) {
        return OrbitMarks.vector(
                style, Point.ORIGIN, camera.see(direction.times(0.6 * reach)), Message.literal(name), view);
    }
}
