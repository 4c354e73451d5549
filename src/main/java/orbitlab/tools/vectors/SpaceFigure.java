package orbitlab.tools.vectors;

import java.util.ArrayList;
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
import orbitlab.kit.problem.Body;
import orbitlab.kit.problem.Solution;
import orbitlab.kit.problem.VectorField;
import orbitlab.mechanics.Endpoints;
import orbitlab.mechanics.OrbitPlane;
import orbitlab.mechanics.SpatialTransfer;
import orbitlab.mechanics.Transfer;
import orbitlab.mechanics.Vector3;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Table;
import orbitlab.units.Dimension;
import orbitlab.units.Units;

/** The plane of the transfer against the equator, seen from a viewpoint. The scale stays the same as the view turns. */
final class SpaceFigure {
    private static final OrbitPlane EQUATOR = new OrbitPlane(new Vector3(1, 0, 0), new Vector3(0, 0, 1));

    private final VectorProblem problem;
    private final OrbitPlane plane;
    private final Camera camera;

    /** The radius of the discs that stand for the two planes. */
    private final double reach;

    private final Box view;
    private final Figure figure;
    private final Message equator;
    private final List<List<?>> rows = new ArrayList<>();

    private SpaceFigure(VectorProblem problem, Optional<Solution> solution, Viewpoint viewpoint) {
        this.problem = problem;
        plane = problem.plane();
        camera = Camera.from(viewpoint.azimuth(), viewpoint.elevation());
        Endpoints ends = problem.points().ends();
        reach = 1.08 * solution.map(found -> found.transfer().farthest()).orElse(Math.max(ends.r1(), ends.r2()));
        view = Box.square(Point.ORIGIN, 1.08 * reach);
        equator = Message.of(
                problem.points().centre().body() == Body.SUN ? "vectors.space.ecliptic" : "vectors.space.equator");
        figure = Figure.plane(
                "space", Message.of("vectors.space.title"), problem.points().units(), view);
    }

    static Figure of(VectorProblem problem, Optional<Solution> solution, Viewpoint viewpoint) {
        var space = new SpaceFigure(problem, solution, viewpoint);
        space.addPlanes();
        space.addAxes();
        space.addPoint("1", problem.positions().r1());
        space.addPoint("2", problem.positions().r2());
        solution.ifPresent(space::addOrbits);
        space.figure.add(Mark.pin(space.camera.see(problem.positions().r1()), "1"));
        space.figure.add(Mark.pin(space.camera.see(problem.positions().r2()), "2"));
        return space.figure.describe(
                Message.of(
                        "vectors.space.description",
                        VectorsPage.inclination(problem.plane()),
                        Units.sweep(problem.points().ends().sweep()),
                        viewpoint.azimuth(),
                        viewpoint.elevation()),
                Table.of(Message.of("vectors.space.table"), space.rows));
    }

    private void addPlanes() {
        List<Point> rim = camera.see(EQUATOR, circle(reach, 0, 360));
        figure.add(Mark.area(MarkStyle.BODY, rim))
                .add(Mark.line(MarkStyle.BODY, rim).named(equator));
        figure.add(problem.points().centre().marks(view));
        if (plane.equatorial()) {
            return;
        }
        double node = -plane.pastNode();
        List<Point> north = camera.see(plane, circle(reach, node, node + 180));
        Point ascending = north.get(0);
        figure.add(Mark.area(MarkStyle.FOURTH, north))
                .add(Mark.line(MarkStyle.FOURTH, north).named(Message.of("vectors.space.plane")))
                .add(Mark.line(MarkStyle.FOURTH, camera.see(plane, circle(reach, node + 180, node + 360)))
                        .pale())
                .add(Mark.line(MarkStyle.DASHED_GUIDE, ascending.times(-1), ascending))
                .add(Mark.dot(MarkStyle.GUIDE, ascending)
                        .labelled(Message.of("vectors.space.node"), ascending.direction()));
        // The inclination, between the two discs where they are farthest apart.
        Vector3 level = Vector3.towards(plane.node().orElseThrow() + 90, 0);
        List<Point> tilt =
                camera.see(new OrbitPlane(level, level.cross(EQUATOR.normal())), circle(reach, 0, plane.inclination()));
        Point middle = tilt.get(tilt.size() / 2);
        figure.add(Mark.line(MarkStyle.GUIDE, tilt))
                .add(Mark.text(MarkStyle.CURVE, middle, "i = " + VectorsPage.inclination(plane), middle.direction()));
    }

    private void addAxes() {
        figure.add(arrow(MarkStyle.GUIDE, Point.ORIGIN, EQUATOR.first().times(reach), Message.literal("x")))
                .add(arrow(MarkStyle.GUIDE, Point.ORIGIN, EQUATOR.second().times(reach), Message.literal("y")))
                .add(arrow(
                        MarkStyle.GUIDE,
                        Point.ORIGIN,
                        EQUATOR.normal().times(reach),
                        Message.of("vectors.space.north")));
    }

    private void addPoint(String number, Vector3 position) {
        Point at = camera.see(position);
        Point foot = camera.see(new Vector3(position.x(), position.y(), 0));
        figure.add(Mark.line(MarkStyle.CURVE, Point.ORIGIN, at).pale())
                .add(Mark.line(MarkStyle.LIMIT, at, foot))
                .add(Mark.dot(MarkStyle.LIMIT, foot).pale());
        rows.add(List.of(
                Message.of("vectors.field.r" + number),
                VectorField.shown(position, problem.points().units().unit(Dimension.LENGTH), 9)));
    }

    private void addOrbits(Solution solution) {
        Transfer chosen = solution.transfer();
        Message name = Message.of("vectors.space.transfer");
        for (var entry : VectorProblem.branches(solution).entrySet()) {
            Transfer each = entry.getValue();
            Message branch = Message.of("vectors.branch." + Slug.of(entry.getKey()));
            if (each.equals(chosen)) {
                name = branch;
            } else {
                figure.add(Mark.line(MarkStyle.OTHER, camera.see(plane, Paths.whole(each.orbit(), view)))
                        .pale()
                        .named(branch));
            }
        }
        List<Point> arc = camera.see(plane, Paths.arc(chosen, view));
        Mark whole = Mark.line(MarkStyle.OWN, camera.see(plane, Paths.whole(chosen.orbit(), view)));
        figure.add(chosen.revs() > 0 ? whole : whole.pale())
                .add(Mark.line(MarkStyle.OWN, arc).bold().named(name))
                .add(OrbitMarks.heading(MarkStyle.OWN, arc, view));
        var path = new SpatialTransfer(plane, chosen);
        double scale = 0.4 * reach / Math.max(path.v1().length(), path.v2().length());
        figure.add(arrow(
                        MarkStyle.SECOND,
                        camera.see(problem.positions().r1()),
                        path.v1().times(scale),
                        Message.literal("v₁")))
                .add(arrow(
                        MarkStyle.SECOND,
                        camera.see(problem.positions().r2()),
                        path.v2().times(scale),
                        Message.literal("v₂")));
        rows.add(List.of(Message.of("vectors.result.v1"), VectorsPage.velocity(problem, path.v1())));
        rows.add(List.of(Message.of("vectors.result.v2"), VectorsPage.velocity(problem, path.v2())));
    }

    private List<Mark> arrow(MarkStyle style, Point from, Vector3 vector, Message words) {
        return OrbitMarks.vector(style, from, camera.see(vector), words, view);
    }

    private List<Point> circle(double radius, double from, double to) {
        return Paths.circle(Point.ORIGIN, radius, from, to, view);
    }
}
