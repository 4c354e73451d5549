package orbitlab.kit.diagrams;

import java.util.List;
import orbitlab.kit.plot.Axis;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.OrbitMarks;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.OrbitFamily;
import orbitlab.platform.text.Message;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/**
 * The map on which an orbit is one dot, at the tip of its eccentricity vector. Its distance from the middle is e and its
 * direction is θ₀, and all the orbits through two points lie on one straight line.
 */
public final class EccentricityMap {
    private static final double USUAL_REACH = 1.3;

    private EccentricityMap() {}

    /** The map with only the circle e = 1 on it. It shows eccentricities up to a reach. */
    public static Figure blank(double reach) {
        Figure figure = Figure.plane(
                "diagram",
                Message.of("diagrams.line-of-orbits"),
                Axis.linear(Message.literal("e cos θ₀"), Unit.ONE, -reach, reach),
                Axis.linear(Message.literal("e sin θ₀"), Unit.ONE, -reach, reach));
        List<Point> rim = Paths.circle(Point.ORIGIN, 1, 0, 360, figure.view());
        return figure.add(Mark.area(MarkStyle.BODY, rim).filled(0.1))
                .add(Mark.line(MarkStyle.BODY, rim).named(Message.of("diagrams.rim")))
                .add(Mark.dot(MarkStyle.CURVE, Point.ORIGIN).pale());
    }

    /** A family's line, dotted where its orbits never arrive. */
    public static Figure line(OrbitFamily family, double reach) {
        Point limit = place(family.limitingParabola());
        Point across = Point.polar(
                1,
                SpaceDiagrams.second(family.ends())
                                .minus(SpaceDiagrams.first(family.ends()))
                                .direction()
                        + 90);
        Point step = place(family.at(3).orbit()).minus(limit);
        Point onwards = across.times(Math.copySign(4 * reach, step.x() * across.x() + step.y() * across.y()));
        return blank(reach)
                .add(Mark.line(MarkStyle.LIMIT, limit, limit.minus(onwards)).named(Message.of("diagrams.never-arrive")))
                .add(Mark.line(MarkStyle.CURVE, limit, limit.plus(onwards)).named(Message.of("diagrams.family")));
    }

    /** The line, with the two parabolas at which it crosses the circle. */
    public static Figure parabolas(OrbitFamily family, double reach, Message limitName, Message parabolaName) {
        Point limit = place(family.limitingParabola());
        Point parabola = place(family.parabola().orbit());
        return line(family, reach)
                .add(Mark.dot(MarkStyle.LIMIT, limit).labelled(limitName, limit.direction() + 70))
                .add(Mark.dot(MarkStyle.PARABOLA, parabola).labelled(parabolaName, parabola.direction() - 70));
    }

    public static Figure parabolas(OrbitFamily family, Message limitName, Message parabolaName) {
        return parabolas(family, USUAL_REACH, limitName, parabolaName);
    }

    /** The line, with one member on it. */
    public static Figure member(OrbitFamily family, Orbit orbit) {
        return line(family, reach(orbit))
                .add(arrow(orbit, MarkStyle.OWN, "e = " + Units.eccentricity(orbit.e())))
                .named("diagram", Message.of("diagrams.member"));
    }

    /** The arrow from the middle to an orbit's dot. */
    public static List<Mark> arrow(Orbit orbit, MarkStyle style, String words) {
        Point tip = place(orbit);
        return List.of(
                Mark.line(style, Point.ORIGIN, tip.times(Math.min(1, 100 / tip.length()))),
                Mark.dot(style, tip).bold().labelled(words, tip.direction()));
    }

    /** The quadrant of θ₀: the arrow whose parts have the signs of D and N, beside the direction that an arctangent gives. */
    public static Figure quadrant(Orbit orbit) {
        Box view = Box.square(Point.ORIGIN, USUAL_REACH);
        Figure figure = Figure.sketch(
                        "diagram", Message.of(orbit.e() == 0 ? "diagrams.no-quadrant" : "diagrams.quadrant"), view)
                .add(Mark.arrow(MarkStyle.GUIDE, new Point(-1.15, 0), new Point(1.15, 0))
                        .labelled("D", 0))
                .add(Mark.arrow(MarkStyle.GUIDE, new Point(0, -1.1), new Point(0, 1.1))
                        .labelled("N", 90));
        if (orbit.e() == 0) {
            return figure.add(Mark.dot(MarkStyle.OWN, Point.ORIGIN).bold().labelled("N = D = 0", 45));
        }
        double twist = orbit.periapsisAngle().orElseThrow();
        Point tip = Point.polar(1, twist);
        figure.add(Mark.area(
                                MarkStyle.OWN,
                                List.of(
                                        Point.ORIGIN,
                                        new Point(Math.signum(tip.x()), 0),
                                        new Point(Math.signum(tip.x()), Math.signum(tip.y())),
                                        new Point(0, Math.signum(tip.y()))))
                        .filled(0.08))
                .add(Mark.line(MarkStyle.DASHED_GUIDE, List.of(new Point(tip.x(), 0), tip, new Point(0, tip.y()))))
                .add(Mark.arrow(MarkStyle.OWN, Point.ORIGIN, tip).labelled("(D, N)", twist))
                .add(OrbitMarks.angle(
                        MarkStyle.OWN,
                        Point.ORIGIN,
                        0.3,
                        0,
                        twist,
                        Message.literal("θ₀ = " + Units.direction(twist)),
                        view));
        return tip.x() < 0 && tip.y() != 0
                ? figure.add(Mark.line(MarkStyle.LIMIT, Point.ORIGIN, tip.times(-1))
                        .named(Message.of("diagrams.arctangent")))
                : figure;
    }

    public static Point place(Orbit orbit) {
        return new Point(orbit.ex(), orbit.ey());
    }

    private static double reach(Orbit orbit) {
        return Math.max(USUAL_REACH, 1.25 * orbit.e());
    }
}
