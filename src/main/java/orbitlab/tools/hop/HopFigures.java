package orbitlab.tools.hop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import orbitlab.kit.plot.Axis;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Handle;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.Mirror;
import orbitlab.kit.plot.OrbitMarks;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.kit.plot.Track;
import orbitlab.kit.problem.Centre;
import orbitlab.mechanics.Ground;
import orbitlab.mechanics.Hop;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.Projectile;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Table;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** The hops as they are, and with the ground unrolled. */
final class HopFigures {
    private static final Units UNITS = Units.METRIC;
    private static final Mirror UPRIGHT = Mirror.IN_DIAGONAL;

    private HopFigures() {}

    /** The launch is at the top of the world, so that a short hop looks like a throw. */
    static Figure globe(Hops hops) {
        Ground ground = hops.ground();
        double sweep = hops.least().sweep();
        var start = new Point(ground.radius(), 0);
        Point end = Point.polar(ground.radius(), sweep);
        Box view = view(hops);
        Figure figure = Figure.plane("hops", say("picture"), UNITS, UPRIGHT.of(view));
        List<Mark> marks = new ArrayList<>(Centre.of(hops.world().body()).marks(view));
        marks.addAll(OrbitMarks.sweep(start, end, sweep, view));
        // The first to be flown is the student's own high arc, if there is one.
        List<Hops.Arc> arcs = new ArrayList<>(hops.arcs());
        Collections.rotate(arcs, -1);
        for (Hops.Arc arc : arcs) {
            Transfer transfer = arc.hop().transfer();
            List<Point> path = Paths.arc(transfer, view);
            boolean first = !figure.flies();
            if (first) {
                marks.add(Mark.line(MarkStyle.FAMILY, Paths.whole(transfer.orbit(), view))
                        .named(say("rest")));
            }
            marks.add(Mark.line(arc.style(), path).bold().named(arc.title()).linked(arc.name(), hint(arc)));
            marks.addAll(OrbitMarks.heading(arc.style(), path, view));
            Track.Role role = first ? Track.Role.SUBJECT : Track.Role.RIVAL;
            figure.add(
                    UPRIGHT.of(new Track(role, arc.style(), arc.title(), transfer.time(), Paths.motion(transfer))),
                    UNITS);
        }
        marks.addAll(List.of(Mark.pin(start, "1"), Mark.pin(end, "2")));
        figure.add(UPRIGHT.move(marks));
        var dial = new Handle.Dial(Handle.Reads.BEARING, "range", Unit.DEGREE, ground.sweep(Hops.SHORTEST), 180);
        figure.add(new Handle("landing", say("handle.landing"), UPRIGHT.of(end), dial));
        return figure.describe(description(hops), table(hops));
    }

    /** Height against distance along the ground, at equal scales, so that the launch angle is true. */
    static Figure sideView(Hops hops) {
        Ground ground = hops.ground();
        double range = hops.range();
        double peak = hops.high().orElse(hops.least()).peak();
        Box view = new Box(0, range, 0, Math.min(1.5 * range, Math.max(peak, range / 4))).padded(0.04);
        Unit unit = UNITS.suited(Dimension.LENGTH, range);
        Figure figure = Figure.plane(
                "side",
                say("side"),
                Axis.linear(say("axis.ground"), unit, view.left(), view.right()),
                Axis.linear(say("axis.height"), unit, view.bottom(), view.top()));
        figure.add(Mark.level(MarkStyle.BODY, 0));
        Projectile flat = Projectile.gentlest(ground, range, 0);
        figure.add(Mark.line(
                        MarkStyle.DASHED_GUIDE, Paths.curve(time -> Point.of(flat.after(time)), 0, flat.time(), view))
                .named(say("flat.side")));
        for (Hops.Arc arc : hops.arcs()) {
            Orbit orbit = arc.hop().transfer().orbit();
            List<Point> path = Paths.curve(x -> new Point(x, ground.height(orbit, ground.sweep(x))), 0, range, view);
            figure.add(Mark.line(arc.style(), path).linked(arc.name(), hint(arc)));
        }
        return figure.describe(description(hops).then(say("describe.flat", UNITS.length(flat.peak()))), table(hops));
    }

    static Table table(Hops hops) {
        return Table.of(
                say("table.arcs"),
                hops.arcs().stream()
                        .map(arc -> List.of(
                                arc.title(),
                                UNITS.speed(arc.hop().speed()),
                                elevation(arc.hop()),
                                UNITS.length(arc.hop().peak()),
                                UNITS.time(arc.hop().time())))
                        .toList());
    }

    /** A launch angle, never rounded onto 45° or 90°. */
    static String elevation(Hop hop) {
        return Unit.DEGREE.after(Figures.exactly(hop.elevation(), Figures.figuresApart(hop.elevation(), 45, 90)));
    }

    private static Box view(Hops hops) {
        double radius = hops.ground().radius();
        Box usual = Paths.bounds(hops.least().transfer());
        boolean close = hops.least().sweep() < 20;
        Box view = close ? usual : usual.union(Box.square(Point.ORIGIN, radius));
        Box all = view.union(Paths.bounds(hops.high().orElse(hops.least()).transfer()));
        return (all.size() < 5 * view.size() ? all : view.padded(0.5)).padded(close ? 0.25 : 0.06);
    }

    private static Message hint(Hops.Arc arc) {
        return say(
                "hint", arc.title(), elevation(arc.hop()), UNITS.time(arc.hop().time()));
    }

    private static Message description(Hops hops) {
        Hop least = hops.least();
        return say(
                "describe.hop",
                UNITS.length(hops.range()),
                hops.world().body().noun(),
                UNITS.speed(least.speed()),
                elevation(least),
                UNITS.length(least.peak()),
                UNITS.time(least.time()));
    }

    private static Message say(String key, Object... arguments) {
        return Message.of("hop." + key, arguments);
    }
}
