package orbitlab.kit.page;

import jakarta.servlet.http.Part;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.OrbitMarks;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.kit.problem.Case;
import orbitlab.kit.problem.Centre;
import orbitlab.mechanics.Endpoints;
import orbitlab.mechanics.OrbitFamily;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Message;

/** The sketch of two points and a flight between them. A page may draw some parts in its own way. */
public final class FlightSketch implements Sketch {
    private final Centre centre;
    private final Transfer transfer;
    private final Map<Part, Function<Box, List<Mark>>> own = new EnumMap<>(Part.class);
    private final List<Point> reach = new ArrayList<>();
    private MarkStyle style = MarkStyle.OWN;
    private Message name = Message.of("page.sketch.orbit");

    public FlightSketch(Centre centre, Transfer transfer) {
        this.centre = centre;
        this.transfer = transfer;
    }

    /** Draws the flight as one of the special orbits. */
    public FlightSketch as(Case special) {
        style = special.style();
        name = special.title();
        return this;
    }

    /** Draws a part in the page's own way. */
    public FlightSketch drawing(Part part, Function<Box, List<Mark>> marks) {
        own.put(part, marks);
        return this;
    }

    /** Keeps some places in view. */
    public FlightSketch reaching(Point... places) {
        reach.addAll(List.of(places));
        return this;
    }

    /** A flight in this sketch's style, with its name in the legend. */
    public List<Mark> flight(Transfer flown, Box view) {
        List<Mark> marks = OrbitMarks.flight(flown, style, 0, view);
        marks.get(1).named(name);
        return marks;
    }

    Centre centre() {
        return centre;
    }

    Transfer transfer() {
        return transfer;
    }

    @Override
    public Box room(List<Part> parts) {
        double outer = Math.max(transfer.ends().r1(), transfer.ends().r2());
        Box room = Paths.bounds(transfer);
        for (Point place : reach) {
            room = room.union(Box.square(place, 0));
        }
        if (parts.contains(Part.FAMILY)) {
            room = room.union(Paths.bounds(family().at(-0.35)));
        }
        if (parts.contains(Part.CIRCLES)) {
            room = room.union(Box.square(Point.ORIGIN, outer));
        }
        if (parts.contains(Part.ORBIT) && transfer.orbit().kind().closed()) {
            Box whole = Paths.bounds(transfer.orbit());
            room = whole.size() < 3 * outer ? room.union(whole) : room;
        }
        return room;
    }

    @Override
    public List<Mark> guides(Box view, boolean angleGiven) {
        // The first mark of a sweep is its two radii.
        List<Mark> sweep = OrbitMarks.sweep(first(), second(), transfer.ends().sweep(), view);
        return angleGiven ? sweep : sweep.subList(0, 1);
    }

    @Override
    public List<Mark> marks(Part part, Box view) {
        Function<Box, List<Mark>> ownWay = own.get(part);
        if (ownWay != null) {
            return ownWay.apply(view);
        }
        return switch (part) {
            case POINTS, FORECAST -> List.of();
            case CIRCLES ->
                DoubleStream.of(transfer.ends().r1(), transfer.ends().r2())
                        .mapToObj(r -> Mark.line(MarkStyle.DASHED_GUIDE, Paths.circle(Point.ORIGIN, r, 0, 360, view))
                                .named(Message.of("page.sketch.circles")))
                        .toList();
            case FAMILY ->
                DoubleStream.of(-0.6, -0.35, -0.1, 0.2, 0.55, 1.3)
                        .mapToObj(x -> Mark.line(MarkStyle.FAMILY, Paths.arc(family().at(x), view))
                                .named(Message.of("page.sketch.family")))
                        .toList();
            case LIMIT ->
                List.of(Mark.line(MarkStyle.LIMIT, Paths.whole(family().limitingParabola(), view))
                        .named(Message.of("explore.limit")));
            case ORBIT -> flight(transfer, view);
            case ELEMENTS -> OrbitMarks.elements(transfer.orbit(), style, view);
        };
    }

    @Override
    public List<Mark> points(Box view) {
        List<Mark> marks = new ArrayList<>(marks(Part.POINTS, view));
        marks.addAll(List.of(Mark.pin(first(), "1"), Mark.pin(second(), "2")));
        return marks;
    }

    @Override
    public Message description() {
        Endpoints ends = transfer.ends();
        double ratio = ends.r2() / ends.r1();
        // These words say no more than a glance at the picture does.
        return Message.of("page.sketch.points", centre.noun())
                .then(Message.of("page.sketch.direction." + Math.round(ends.sweep() / 45) % 8))
                .then(Message.of("page.sketch." + (ratio > 1.05 ? "farther" : ratio < 0.95 ? "nearer" : "as-far")));
    }

    private OrbitFamily family() {
        return OrbitFamily.between(centre.gm(), transfer.ends());
    }

    private Point first() {
        return new Point(transfer.ends().r1(), 0);
    }

    private Point second() {
        return Point.polar(transfer.ends().r2(), transfer.ends().sweep());
    }
}
