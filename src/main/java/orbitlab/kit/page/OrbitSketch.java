package orbitlab.kit.page;

import jakarta.servlet.http.Part;
import java.util.List;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.kit.problem.Centre;
import orbitlab.mechanics.Orbit;
import orbitlab.platform.text.Message;

/**
 * The sketch of one orbit and the positions on it that are given.
 *
 * @param turn the angle by which the orbit is turned anticlockwise before it is drawn
 */
public record OrbitSketch(Centre centre, Orbit orbit, double turn, List<Point> places) implements Sketch {
    @Override
    public Box room(List<Part> parts) {
        Box room = Box.around(places).union(Box.square(Point.ORIGIN, orbit.periapsis()));
        double farthest = orbit.apoapsis().orElse(Double.MAX_VALUE);
        return parts.contains(Part.ORBIT) && farthest < 3 * room.size() ? room.union(Box.around(path(room))) : room;
    }

    @Override
    public List<Mark> guides(Box view, boolean angleGiven) {
        return List.of();
    }

    @Override
    public List<Mark> marks(Part part, Box view) {
        return part == Part.ORBIT
                ? List.of(Mark.line(MarkStyle.OWN, path(view)).named(Message.of("page.sketch.orbit")))
                : List.of();
    }

    @Override
    public List<Mark> points(Box view) {
        return List.of(Mark.dots(MarkStyle.CURVE, places));
    }

    @Override
    public Message description() {
        return Message.of("page.sketch.places", centre.noun());
    }

    private List<Point> path(Box view) {
        return Paths.whole(orbit, Box.square(Point.ORIGIN, view.size())).stream()
                .map(point -> Point.polar(point.length(), point.direction() + turn))
                .toList();
    }
}
