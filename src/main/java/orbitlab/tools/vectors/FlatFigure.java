package orbitlab.tools.vectors;

import java.util.List;
import java.util.Optional;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.OrbitMarks;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.kit.plot.Track;
import orbitlab.kit.problem.Solution;
import orbitlab.kit.problem.TwoPoints;
import orbitlab.mechanics.Endpoints;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Table;
import orbitlab.units.Units;

/** The paper's picture of the problem: the two points in their own plane. */
final class FlatFigure {
    private FlatFigure() {}

    static Figure of(TwoPoints points, Optional<Solution> solution) {
        Endpoints ends = points.ends();
        Units units = points.units();
        Point first = new Point(ends.r1(), 0);
        Point second = Point.polar(ends.r2(), ends.sweep());
        Box view = bounds(ends, solution).padded(0.12);
        Figure figure = Figure.plane("flat", Message.of("vectors.flat.title"), units, view)
                .add(points.centre().marks(view))
                .add(OrbitMarks.sweep(first, second, ends.sweep(), view));
        solution.map(Solution::transfer)
                .ifPresent(transfer -> figure.add(OrbitMarks.flight(
                                transfer, MarkStyle.OWN, points.centre().surface(), view))
                        .add(
                                new Track(
                                        Track.Role.SUBJECT,
                                        MarkStyle.OWN,
                                        Message.EMPTY,
                                        transfer.time(),
                                        Paths.motion(transfer)),
                                units));
        String r1 = units.length(ends.r1());
        String r2 = units.length(ends.r2());
        String sweep = Units.sweep(ends.sweep());
        return figure.add(Mark.pin(first, "1"))
                .add(Mark.pin(second, "2"))
                .describe(
                        Message.of("vectors.flat.description", r1, r2, sweep),
                        Table.of(
                                Message.of("vectors.flat.table"),
                                List.of(List.of("1", r1, "0°"), List.of("2", r2, sweep))));
    }

    /** The box, in the plane, that holds the centre, both points and all that is flown. */
    private static Box bounds(Endpoints ends, Optional<Solution> solution) {
        Box box = Box.around(List.of(Point.ORIGIN, new Point(ends.r1(), 0), Point.polar(ends.r2(), ends.sweep())));
        return solution.map(Solution::transfer)
                .map(transfer ->
                        box.union(transfer.revs() > 0 ? Paths.bounds(transfer.orbit()) : Paths.bounds(transfer)))
                .orElse(box);
    }
}
