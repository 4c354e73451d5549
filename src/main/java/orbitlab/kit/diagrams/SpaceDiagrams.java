package orbitlab.kit.diagrams;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.OrbitMarks;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.kit.problem.Centre;
import orbitlab.kit.problem.TwoPoints;
import orbitlab.mechanics.Conic;
import orbitlab.mechanics.Endpoints;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.OrbitFamily;
import orbitlab.mechanics.Simpson;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Message;
import orbitlab.units.Units;

/** Pictures of positions and orbits round a centre, each of one idea. */
public record SpaceDiagrams(Centre centre, Units units) {
    public SpaceDiagrams(TwoPoints points) {
        this(points.centre(), points.units());
    }

    /** A map of some room with the body on it. Its title is an entry of {@link Messages}. */
    public Figure map(String title, Box room) {
        Box view = room.padded(0.13);
        return Figure.plane("diagram", Message.of(title), units, view).add(centre.unnamed(view));
    }

    /** The triangle of the centre and the two points, whose third side is the chord. */
    public Figure triangle(Endpoints ends) {
        Point first = first(ends);
        Point second = second(ends);
        Figure figure = map("diagrams.triangle", Box.around(List.of(Point.ORIGIN, first, second)));
        Box view = figure.view();
        boolean shortWay = ends.sweep() <= 180;
        return figure.add(OrbitMarks.sweep(first, second, ends.sweep(), view))
                .add(Mark.line(MarkStyle.OWN, first, second))
                .add(OrbitMarks.along(
                        shortWay ? second : first,
                        shortWay ? first : second,
                        Message.literal("d"),
                        MarkStyle.OWN,
                        view))
                .add(OrbitMarks.along(first, first.times(0.4), Message.literal("r₁"), MarkStyle.CURVE, view))
                .add(OrbitMarks.along(Point.ORIGIN, second, Message.literal("r₂"), MarkStyle.CURVE, view))
                .add(pins(ends));
    }

    /** One orbit with its p and θ₀. */
    public Figure elements(Orbit orbit) {
        Figure figure = whole("diagrams.elements", orbit);
        return figure.add(OrbitMarks.halfWidth(orbit, MarkStyle.OWN, figure.view()))
                .add(OrbitMarks.periapsis(orbit, MarkStyle.OWN, figure.view()));
    }

    /** One orbit with its nearest and farthest distances, and its half-length. */
    public Figure size(Orbit orbit) {
        Figure figure = whole("diagrams.size", orbit);
        Box view = figure.view();
        double twist = orbit.periapsisAngle().orElse(0);
        figure.add(OrbitMarks.measure(
                MarkStyle.CURVE,
                Point.ORIGIN,
                Point.polar(orbit.periapsis(), twist),
                orbit.e() == 0 ? Message.literal("a") : Message.literal("r_min"),
                view));
        if (orbit.kind() == Conic.ELLIPSE) {
            Point far = Point.polar(orbit.apoapsis().orElseThrow(), twist + 180);
            Point aside = Point.polar(view.size() / 12, twist + 90);
            Point middle = far.plus(Point.polar(orbit.a().orElseThrow(), twist));
            figure.add(OrbitMarks.measure(MarkStyle.CURVE, far, Point.ORIGIN, Message.literal("r_max"), view))
                    .add(Mark.line(MarkStyle.GUIDE, List.of(far, far.minus(aside), middle.minus(aside), middle)))
                    .add(OrbitMarks.along(
                            middle.minus(aside), far.minus(aside), Message.literal("a"), MarkStyle.OWN, view));
        }
        return figure;
    }

    /** One orbit with its distance in one direction. */
    public Figure distance(Orbit orbit, double angle) {
        Point place = Point.polar(orbit.radiusAt(angle), angle);
        Point start = new Point(orbit.r(), 0);
        Figure figure = map("diagrams.distance", Box.around(List.of(Point.ORIGIN, start, place)));
        Box view = figure.view();
        return figure.add(Mark.line(MarkStyle.OWN, Paths.whole(orbit, view)))
                .add(Mark.line(MarkStyle.GUIDE, Point.ORIGIN, start))
                .add(OrbitMarks.angle(
                        MarkStyle.CURVE, Point.ORIGIN, view.size() / 10, 0, angle, Message.literal("θ"), view))
                .add(OrbitMarks.measure(MarkStyle.CURVE, Point.ORIGIN, place, Message.literal("r"), view))
                .add(Mark.dot(MarkStyle.OWN, place).bold())
                .add(Mark.pin(start, "1"));
    }

    /** The flight from point 1 to point 2, with its p if that is not far longer. */
    public Figure flight(Transfer transfer) {
        Orbit orbit = transfer.orbit();
        Box room = room(transfer);
        Box side = Box.square(Point.polar(orbit.p(), orbit.periapsisAngle().orElse(0) - 90), 0);
        Figure figure = map("diagrams.flight", orbit.p() < 3 * room.size() ? room.union(side) : room);
        return figure.add(OrbitMarks.halfWidth(orbit, MarkStyle.OWN, figure.view()))
                .add(OrbitMarks.flight(transfer, MarkStyle.OWN, 0, figure.view()))
                .add(pins(transfer.ends()));
    }

    /** The velocity at each end, split into its outward and sideways parts. */
    public Figure velocities(Transfer transfer) {
        Endpoints ends = transfer.ends();
        Box room = Box.around(List.of(Point.ORIGIN, first(ends), second(ends)));
        double scale =
                0.45 * room.size() / Math.max(transfer.orbit().speed(), Math.hypot(transfer.vr2(), transfer.vt2()));
        Point[] leaving = {new Point(scale * transfer.vr1(), 0), new Point(0, scale * transfer.vt1())};
        Point[] arriving = {
            Point.polar(scale * transfer.vr2(), ends.sweep()), Point.polar(scale * transfer.vt2(), ends.sweep() + 90)
        };
        Figure figure = map(
                "diagrams.velocities",
                room.union(Box.around(List.of(
                        first(ends).plus(leaving[0]).plus(leaving[1]),
                                first(ends).plus(leaving[0]),
                        second(ends).plus(arriving[0]).plus(arriving[1]),
                                second(ends).plus(arriving[0])))));
        Box view = figure.view();
        return figure.add(Mark.line(MarkStyle.GUIDE, List.of(first(ends), Point.ORIGIN, second(ends)))
                        .pale())
                .add(Mark.line(MarkStyle.OWN, Paths.arc(transfer, view)).pale())
                .add(split(first(ends), leaving[0], leaving[1], "₁", view))
                .add(split(second(ends), arriving[0], arriving[1], "₂", view))
                .add(pins(ends));
    }

    /** A velocity as its outward part and its sideways part, whose names end in a subscript. */
    public static List<Mark> split(Point at, Point outward, Point sideways, String subscript, Box view) {
        Point tip = at.plus(outward).plus(sideways);
        List<Mark> marks = new ArrayList<>(
                List.of(Mark.line(MarkStyle.DASHED_GUIDE, List.of(at.plus(outward), tip, at.plus(sideways)))
                        .pale()));
        marks.addAll(OrbitMarks.vector(MarkStyle.CURVE, at, outward.plus(sideways), Message.EMPTY, view));
        marks.addAll(OrbitMarks.vector(MarkStyle.THIRD, at, sideways, Message.literal("v_θ" + subscript), view));
        marks.addAll(OrbitMarks.vector(MarkStyle.FIRST, at, outward, Message.literal("v_r" + subscript), view));
        return marks;
    }

    /** The area that the line from the centre sweeps, cut into wedges at the samples of Simpson's rule. */
    public Figure sweptArea(Transfer transfer, Simpson rule) {
        Figure figure = map("diagrams.swept-area", room(transfer));
        Box view = figure.view();
        List<Point> samples = rule.nodes().stream()
                .map(node -> Point.polar(transfer.orbit().p() * Math.sqrt(node.integrand()), node.angle()))
                .filter(Point::finite)
                .toList();
        List<Point> arc = Paths.arc(transfer, view);
        figure.add(Mark.area(
                MarkStyle.OWN,
                Stream.concat(Stream.of(Point.ORIGIN), arc.stream()).toList()));
        boolean crowded = samples.size() > 25;
        if (!crowded) {
            figure.add(Mark.line(
                            MarkStyle.GUIDE,
                            samples.stream()
                                    .flatMap(at -> Stream.of(Point.ORIGIN, at, Point.GAP))
                                    .toList())
                    .pale());
        }
        // A crowd of samples is thinned, since their dots would run together.
        int stride = 1 + samples.size() / 50;
        Mark dots = Mark.dots(
                MarkStyle.CURVE,
                IntStream.range(0, samples.size())
                        .filter(i -> i % stride == 0)
                        .mapToObj(samples::get)
                        .toList());
        return figure.add(Mark.line(MarkStyle.OWN, arc))
                .add((crowded ? dots.pale() : dots).named(Message.of("diagrams.samples")))
                .add(pins(transfer.ends()));
    }

    /** The circles on which the empty focus of an ellipse with a half-length must lie, and the ellipses that they allow. */
    public Figure twoCircles(OrbitFamily family, double a, Box room) {
        Endpoints ends = family.ends();
        Figure figure = map("diagrams.two-circles", room);
        Box view = figure.view();
        figure.add(Mark.line(MarkStyle.GUIDE, first(ends), second(ends)).pale())
                .add(Mark.line(MarkStyle.THIRD, Paths.circle(first(ends), 2 * a - ends.r1(), 0, 360, view))
                        .pale()
                        .named(Message.of("diagrams.circle", 1, "r₁")))
                .add(Mark.line(MarkStyle.SECOND, Paths.circle(second(ends), 2 * a - ends.r2(), 0, 360, view))
                        .pale()
                        .named(Message.of("diagrams.circle", 2, "r₂")));
        // The place x in the family has a = a_min/(1 − x²).
        double squared = 1 - family.minimumEnergy().orbit().a().orElseThrow() / a;
        for (double x : squared < -1e-9
                ? List.<Double>of()
                : squared < 1e-9 ? List.of(0.0) : List.of(Math.sqrt(squared), -Math.sqrt(squared))) {
            Orbit orbit = family.at(x).orbit();
            MarkStyle style = x == 0 ? MarkStyle.LEAST_ENERGY : x > 0 ? MarkStyle.OWN : MarkStyle.OTHER;
            Point focus = new Point(orbit.ex(), orbit.ey()).times(-2 * a);
            figure.add(Mark.line(style, Paths.whole(orbit, view)))
                    .add(Mark.dot(style, focus).labelled(Message.of("explore.empty-focus"), 20));
        }
        return figure.add(pins(ends));
    }

    /** The same for the smallest ellipse, whose two circles just touch. */
    public Figure touchingCircles(OrbitFamily family) {
        Endpoints ends = family.ends();
        double a = family.minimumEnergy().orbit().a().orElseThrow();
        Box circles = Box.square(first(ends), 2 * a - ends.r1()).union(Box.square(second(ends), 2 * a - ends.r2()));
        return twoCircles(family, a, circles.padded(-0.08).union(Box.around(List.of(first(ends), second(ends)))));
    }

    public static List<Mark> pins(Endpoints ends) {
        return List.of(Mark.pin(first(ends), "1"), Mark.pin(second(ends), "2"));
    }

    public static Point first(Endpoints ends) {
        return new Point(ends.r1(), 0);
    }

    public static Point second(Endpoints ends) {
        return Point.polar(ends.r2(), ends.sweep());
    }

    private Figure whole(String title, Orbit orbit) {
        boolean fits = orbit.apoapsis().orElse(Double.MAX_VALUE) < 12 * orbit.p();
        Figure figure = map(title, fits ? Paths.bounds(orbit) : Box.square(Point.ORIGIN, 1.3 * orbit.p()));
        return figure.add(Mark.line(MarkStyle.OWN, Paths.whole(orbit, figure.view())));
    }

    private static Box room(Transfer transfer) {
        return Paths.bounds(transfer).union(Box.square(Point.ORIGIN, 0));
    }
}
