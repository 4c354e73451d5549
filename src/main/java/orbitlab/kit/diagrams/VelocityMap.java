package orbitlab.kit.diagrams;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import orbitlab.kit.plot.Axis;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.OrbitMarks;
import orbitlab.kit.plot.Point;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.OrbitFamily;
import orbitlab.platform.text.Message;
import orbitlab.units.Dimension;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** The map on which a velocity at point 1 is one dot: sideways to the right, and outward upwards. */
public final class VelocityMap {
    private VelocityMap() {}

    /** A map that holds standing still and some velocities. */
    public static Figure blank(String title, Units units, List<Point> velocities) {
        Box view = Box.around(velocities).union(Box.square(Point.ORIGIN, 0)).padded(0.14);
        Unit unit = units.suited(Dimension.SPEED, view.size());
        return Figure.plane(
                "diagram",
                Message.of(title),
                Axis.linear(Message.of("diagrams.sideways"), unit, view.left(), view.right()),
                Axis.linear(Message.of("diagrams.outward"), unit, view.bottom(), view.top()));
    }

    /** Every velocity at point 1 that reaches point 2: equation (11). */
    public static Mark curve(OrbitFamily family) {
        return Mark.line(
                        MarkStyle.CURVE,
                        DoubleStream.of(family.spread(-0.999, 3, 40))
                                .mapToObj(x -> place(family.at(x).orbit()))
                                .toList())
                .named(Message.of("diagrams.reaching"));
    }

    /** The velocity before the burn, the velocity after it, and the burn that joins their tips. */
    public static List<Mark> triangle(Orbit orbit, MarkStyle style, Box view) {
        var before = new Point(orbit.circularSpeed(), 0);
        Point after = place(orbit);
        int side = orbit.vr() < 0 ? -1 : 1;
        List<Mark> marks =
                new ArrayList<>(OrbitMarks.vector(MarkStyle.GUIDE, Point.ORIGIN, before, Message.EMPTY, view));
        marks.addAll(OrbitMarks.vector(style, Point.ORIGIN, after, Message.EMPTY, view));
        marks.addAll(OrbitMarks.vector(MarkStyle.BURN, before, after.minus(before), Message.EMPTY, view));
        marks.add(Mark.text(MarkStyle.BURN, before.towards(after, 0.5), Message.of("diagrams.burn"), -45.0 * side));
        marks.add(Mark.text(MarkStyle.GUIDE, before.times(0.4), Message.of("diagrams.before"), -90.0 * side));
        marks.add(Mark.text(style, after.times(0.5), Message.of("diagrams.after"), 110.0 * side));
        return marks;
    }

    /** The triangle of velocities at the first burn. */
    public static Figure burn(Orbit orbit, Units units) {
        Figure figure =
                blank("diagrams.burn-triangle", units, List.of(place(orbit), new Point(orbit.circularSpeed(), 0)));
        return figure.add(triangle(orbit, MarkStyle.OWN, figure.view()));
    }

    /** One velocity, as the sum of its two parts. */
    public static Figure parts(Orbit orbit, Units units) {
        Figure figure = blank("diagrams.parts", units, List.of(place(orbit)));
        return figure.add(SpaceDiagrams.split(
                Point.ORIGIN, new Point(0, orbit.vr()), new Point(orbit.vt(), 0), "", figure.view()));
    }

    public static Point place(Orbit orbit) {
        return new Point(orbit.vt(), orbit.vr());
    }
}
