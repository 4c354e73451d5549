package orbitlab.tools.hop;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import orbitlab.kit.diagrams.SpaceDiagrams;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.Mirror;
import orbitlab.kit.plot.OrbitMarks;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.kit.problem.Centre;
import orbitlab.mechanics.Endpoints;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Message;
import orbitlab.units.Units;

/** The small figures of a hop's steps. */
final class HopDiagrams {
    private HopDiagrams() {}

    static Figure range(Hops hops) {
        Endpoints ends = hops.least().transfer().ends();
        Box room = Box.around(List.of(
                Point.ORIGIN,
                SpaceDiagrams.first(ends),
                SpaceDiagrams.second(ends),
                Point.polar(ends.r1(), ends.sweep() / 2)));
        return upright(
                "hop.step.range",
                hops,
                room,
                view -> Stream.of(
                        OrbitMarks.sweep(SpaceDiagrams.first(ends), SpaceDiagrams.second(ends), ends.sweep(), view),
                        OrbitMarks.along(
                                SpaceDiagrams.first(ends), Point.ORIGIN, Message.literal("R"), MarkStyle.CURVE, view),
                        List.of(
                                Mark.line(MarkStyle.OWN, Paths.circle(Point.ORIGIN, ends.r1(), 0, ends.sweep(), view))
                                        .bold(),
                                Mark.text(
                                        MarkStyle.OWN,
                                        Point.polar(ends.r1(), ends.sweep() / 2),
                                        "x",
                                        ends.sweep() / 2))));
    }

    static Figure smallestEllipse(Hops hops) {
        Transfer flight = hops.least().transfer();
        return upright(
                "hop.step.ellipse",
                hops,
                Paths.bounds(flight.orbit()),
                view -> Stream.of(
                        OrbitMarks.flight(flight, MarkStyle.LEAST_ENERGY, 0, view),
                        OrbitMarks.halfLength(flight.orbit(), MarkStyle.CURVE, view)));
    }

    static Figure aim(Hops hops) {
        Transfer flight = hops.least().transfer();
        Point start = SpaceDiagrams.first(flight.ends());
        double arm = 0.6 * flight.ends().chord();
        double heading = 90 - hops.least().elevation();
        return upright(
                "hop.step.aim",
                hops,
                Paths.bounds(flight).union(Box.square(start.plus(new Point(arm, 0)), 0)),
                view -> Stream.of(
                        List.of(
                                Mark.line(MarkStyle.LEAST_ENERGY, Paths.arc(flight, view))
                                        .pale(),
                                Mark.line(MarkStyle.DASHED_GUIDE, start, SpaceDiagrams.second(flight.ends())),
                                Mark.line(MarkStyle.DASHED_GUIDE, start, start.plus(new Point(arm, 0)))
                                        .labelled(Message.of("hop.up"), 0),
                                Mark.line(MarkStyle.GUIDE, start, start.plus(new Point(0, 1.3 * arm)))
                                        .labelled(Message.of("hop.horizon"), 30),
                                Mark.arrow(MarkStyle.OWN, start, start.plus(Point.polar(arm, heading)))),
                        OrbitMarks.angle(MarkStyle.OWN, start, arm / 2, heading, 90, Message.literal("γ"), view)));
    }

    static Figure peak(Hops hops) {
        Transfer flight = hops.least().transfer();
        double middle = flight.ends().sweep() / 2;
        Point below = Point.polar(flight.ends().r1(), middle);
        return upright(
                "hop.step.peak",
                hops,
                Paths.bounds(flight),
                view -> Stream.of(
                        List.of(Mark.line(MarkStyle.LEAST_ENERGY, Paths.arc(flight, view))),
                        OrbitMarks.measure(
                                MarkStyle.CURVE,
                                below,
                                below.plus(Point.polar(hops.least().peak(), middle)),
                                Message.literal("H"),
                                view)));
    }

    /** A figure with the launch at the top of the world, as in the main picture. */
    private static Figure upright(String title, Hops hops, Box room, Function<Box, Stream<List<Mark>>> drawn) {
        Box view = room.padded(0.15);
        List<Mark> marks = new ArrayList<>(Centre.of(hops.world().body()).unnamed(view));
        drawn.apply(view).forEach(marks::addAll);
        marks.addAll(SpaceDiagrams.pins(hops.least().transfer().ends()));
        return Figure.plane("diagram", Message.of(title), Units.METRIC, Mirror.IN_DIAGONAL.of(view))
                .add(Mirror.IN_DIAGONAL.move(marks));
    }
}
