package orbitlab.tools.threepoints;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import orbitlab.kit.diagrams.SpaceDiagrams;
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
import orbitlab.kit.problem.FamilyParameter;
import orbitlab.kit.problem.Results;
import orbitlab.kit.problem.TwoPoints;
import orbitlab.mechanics.Endpoints;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.OrbitFamily;
import orbitlab.mechanics.ThreePoints;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Table;
import orbitlab.units.Dimension;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** The figures in which the family through points 1 and 2 narrows to the one orbit through point 3. */
final class ThreePointFigures {
    /** The members drawn, as shifts from the middle one: they crowd towards it. */
    private static final List<Double> SHIFTS = List.of(-0.4, -0.24, -0.13, -0.05, 0.05, 0.13, 0.24, 0.4);

    private final ThreePointProblem problem;
    private final ThreePoints points;
    private final Units units;
    private final List<Point> places;
    private final FamilyParameter label;

    /** The answer or, where there is none, the roundest orbit through points 1 and 2. */
    private final Orbit middle;

    ThreePointFigures(ThreePointProblem problem) {
        this.problem = problem;
        points = problem.points();
        units = problem.units();
        places = List.of(
                new Point(points.r1(), 0),
                Point.polar(points.r2(), points.angle2()),
                Point.polar(points.r3(), points.angle3()));
        var pair = TwoPoints.of(problem.centre(), new Endpoints(points.r1(), points.r2(), points.angle2()));
        OrbitFamily family = pair.family();
        label = pair.label();
        middle = problem.orbit().orElseGet(() -> family.minimumEccentricity().orbit());
    }

    Figure picture() {
        Box view = view();
        Figure figure = Figure.plane("orbits", say("picture"), units, view);
        figure.add(problem.centre().marks(view));
        places.forEach(place -> figure.add(Mark.line(MarkStyle.GUIDE, Point.ORIGIN, place)));
        Point beyond = Point.polar(points.r3() + 2 * view.size(), points.angle3());
        figure.add(Mark.line(MarkStyle.GUIDE, places.get(2), beyond));
        for (double shift : SHIFTS) {
            Orbit member = points.neighbour(middle, shift);
            String key = Double.toString(shift);
            figure.add(Mark.line(MarkStyle.FAMILY, Paths.whole(member, view))
                    .named(say("family"))
                    .linked(key, say("hint", label.symbol(), labelOf(member), reachInWords(member))));
            Point crossing = Point.polar(reach(member), points.angle3());
            if (view.padded(1).contains(crossing)) {
                figure.add(Mark.dot(MarkStyle.GUIDE, crossing).pale());
            }
        }
        if (problem.flown()) {
            drawFlight(figure, view);
        } else {
            List<Point> conic = problem.orbit().isPresent() ? Paths.whole(middle, view) : unflyable(view);
            figure.add(Mark.line(MarkStyle.DANGER, conic).named(say("conic." + Slug.of(points.verdict()))));
        }
        if (problem.space().isPresent()) {
            // Dragging would replace a typed vector with a distance, so vectors get no handle.
            return pinned(figure).describe(description(), pointsTable());
        }
        Unit unit = units.unit(Dimension.LENGTH);
        var along = new Handle.Dial(Handle.Reads.X, "r1", unit, 0, Double.MAX_VALUE);
        figure.add(Mark.pin(places.get(0), "1")).add(new Handle("point1", say("handle.first"), places.get(0), along));
        for (int n = 2; n <= 3; n++) {
            Point place = places.get(n - 1);
            figure.add(Mark.pin(place, Integer.toString(n)));
            figure.add(new Handle(
                    "point" + n, say("handle", n), place, Handle.radius("r" + n, unit), Handle.angle("angle" + n)));
        }
        return figure.describe(description(), pointsTable());
    }

    /** The triangle of the three points, for a step. */
    Figure triangle() {
        Figure figure = new SpaceDiagrams(problem.centre(), units)
                .map("threepoints.step.triangle", Box.around(places).union(Box.square(Point.ORIGIN, 0)));
        figure.add(Mark.area(MarkStyle.OWN, places));
        for (int i = 0; i < places.size(); i++) {
            figure.add(OrbitMarks.measure(
                    MarkStyle.CURVE,
                    Point.ORIGIN,
                    places.get(i),
                    Message.literal("r" + "₁₂₃".charAt(i)),
                    figure.view()));
        }
        return pinned(figure);
    }

    /** The conic with the direction in which it is flown, for a step. */
    Figure order() {
        Figure figure = new SpaceDiagrams(problem.centre(), units).map("threepoints.step.order", view().padded(-0.09));
        figure.add(Mark.line(MarkStyle.OWN, Paths.whole(middle, figure.view())).pale());
        if (problem.flown()) {
            Mirror mirror = problem.clockwise() ? Mirror.IN_X_AXIS : Mirror.NONE;
            figure.add(mirror.move(OrbitMarks.flight(problem.toThird(), MarkStyle.OWN, 0, mirror.of(figure.view()))));
        }
        return pinned(figure);
    }

    private Figure pinned(Figure figure) {
        IntStream.range(0, places.size()).forEach(i -> figure.add(Mark.pin(places.get(i), Integer.toString(i + 1))));
        return figure;
    }

    /** How far out each member of the family crosses the direction of point 3. */
    Figure chart() {
        List<Point> curve = IntStream.rangeClosed(-40, 40)
                .mapToObj(i -> points.neighbour(middle, i / 80.0))
                .map(member -> new Point(label.of(member), reach(member)))
                .map(point -> point.y() < 8 * Math.max(points.r3(), points.r1()) ? point : Point.GAP)
                .toList();
        double one = label.of(points.neighbour(middle, -0.5));
        double other = label.of(points.neighbour(middle, 0.5));
        Box spread = Box.around(curve).union(Box.around(List.of(new Point(one, points.r3()))));
        double top = Math.min(spread.top(), 2.5 * Math.max(points.r3(), spread.bottom()));
        double margin = 0.1 * (top - spread.bottom()) + 1e-9 * top;
        Figure figure = Figure.chart(
                "narrowing",
                say("chart"),
                Axis.linear(
                        say("axis." + Slug.of(label)),
                        units.suited(label.dimension(), one),
                        Math.min(one, other),
                        Math.max(one, other)),
                Axis.linear(
                        say("axis.reach"),
                        units.suited(Dimension.LENGTH, top),
                        Math.max(0, spread.bottom() - margin),
                        top + margin));
        figure.add(Mark.level(MarkStyle.DASHED_GUIDE, points.r3())
                .named(Message.literal("r₃ = " + units.length(points.r3()))));
        figure.add(Mark.line(MarkStyle.CURVE, curve));
        List<List<?>> rows = new ArrayList<>();
        for (double shift : SHIFTS) {
            Orbit member = points.neighbour(middle, shift);
            rows.add(List.of(labelOf(member), Units.eccentricity(member.e()), reachInWords(member)));
            if (reach(member) < top) {
                figure.add(Mark.dot(MarkStyle.GUIDE, new Point(label.of(member), reach(member)))
                        .linked(Double.toString(shift)));
            }
        }
        Message words = say("describe.never", units.length(points.r3()));
        if (problem.orbit().isPresent()) {
            figure.add(Mark.dot(MarkStyle.OWN, new Point(label.of(middle), points.r3()))
                    .bold()
                    .labelled(label.symbol() + " = " + labelOf(middle), 320));
            words = say("describe.meets", units.length(points.r3()), label.symbol(), labelOf(middle));
        }
        return figure.describe(words, Table.of(say("table.family", label.symbol()), rows));
    }

    private void drawFlight(Figure figure, Box view) {
        Transfer flight = problem.toThird();
        Mirror mirror = problem.clockwise() ? Mirror.IN_X_AXIS : Mirror.NONE;
        figure.add(OrbitMarks.elements(middle, MarkStyle.OWN, view));
        List<Mark> marks =
                OrbitMarks.flight(flight, MarkStyle.OWN, problem.centre().surface(), mirror.of(view));
        marks.get(1).named(say("orbit"));
        figure.add(mirror.move(marks));
        figure.add(
                mirror.of(new Track(
                        Track.Role.SUBJECT, MarkStyle.OWN, say("orbit"), flight.time(), Paths.motion(flight))),
                units);
    }

    /** The straight line or the repulsive branch. Either lies within 90° of its point nearest the centre. */
    private List<Point> unflyable(Box view) {
        double far = view.centre().length() + 2 * view.size();
        double[] edges = {-180, 180};
        for (int side = 0; side < 2; side++) {
            double inside = 0;
            for (int i = 0; i < 60; i++) {
                double half = (inside + edges[side]) / 2;
                double radius = points.radiusAt(half);
                if (radius > 0 && radius < far) {
                    inside = half;
                } else {
                    edges[side] = half;
                }
            }
            edges[side] = inside;
        }
        return Paths.curve(angle -> Point.polar(points.radiusAt(angle), angle), edges[0], edges[1], view);
    }

    private Box view() {
        Box near = Box.around(places);
        Box centred = near.union(Box.around(List.of(Point.ORIGIN)));
        boolean bunched = near.size() < 0.2 * points.r1();
        if (bunched) {
            return near.padded(0.4);
        }
        double radius = problem.centre().radius();
        Box view = radius < centred.size() ? centred.union(Box.square(Point.ORIGIN, radius)) : centred;
        boolean fits = middle.kind().closed() && Paths.bounds(middle).size() < 2.5 * view.size();
        return (fits ? view.union(Paths.bounds(middle)) : view).padded(0.14);
    }

    /** A member's distance in the direction of point 3: infinite if it never goes that way. */
    private double reach(Orbit member) {
        double radius = member.radiusAt(points.angle3());
        return radius > 0 ? radius : Double.POSITIVE_INFINITY;
    }

    private Message reachInWords(Orbit member) {
        return Double.isFinite(reach(member)) ? Message.literal(units.length(reach(member))) : say("never");
    }

    private String labelOf(Orbit member) {
        return units.format(label.dimension(), label.of(member));
    }

    private Message description() {
        Message family = say("describe.family", problem.centre().noun());
        return family.then(
                problem.flown()
                        ? say(
                                "describe.orbit",
                                Results.kind(middle),
                                units.length(middle.p()),
                                Units.eccentricity(middle.e()))
                        : say("describe.none", say("conic." + Slug.of(points.verdict()))));
    }

    private Table pointsTable() {
        return Table.of(
                say("table.points"),
                List.of(
                        List.of("1", units.length(points.r1()), "0°"),
                        List.of("2", units.length(points.r2()), Units.sweep(points.angle2())),
                        List.of("3", units.length(points.r3()), Units.sweep(points.angle3()))));
    }

    private static Message say(String key, Object... arguments) {
        return Message.of("threepoints." + key, arguments);
    }
}
