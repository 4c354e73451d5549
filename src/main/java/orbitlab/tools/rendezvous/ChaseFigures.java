package orbitlab.tools.rendezvous;

import jakarta.servlet.http.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import orbitlab.kit.page.Sketch;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Camera;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.OrbitMarks;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.kit.plot.Track;
import orbitlab.mechanics.Planet.Place;
import orbitlab.mechanics.Vector3;
import orbitlab.platform.text.Message;
import orbitlab.units.Units;

/** The pictures of a rendezvous, seen square on to the plane of its transfer. It is also the sketch for a lab. */
final class ChaseFigures implements Sketch {
    private final Schedule schedule;
    private final Chase chase;
    private final Meeting meeting;
    private final Camera camera;

    ChaseFigures(Schedule schedule) {
        this.schedule = schedule;
        chase = schedule.chase();
        meeting = schedule.chosen();
        camera = Camera.facing(meeting.plane());
    }

    /** Both craft, flying from the first burn to the second. */
    Figure fromCentre() {
        Box view = room(List.of(Part.ORBIT)).padded(0.07);
        Place target = schedule.target();
        Units units = chase.units();
        return base("chase", "rendezvous.centre.title", view)
                .add(marks(Part.ORBIT, view))
                .add(craft(MarkStyle.FIRST, target, "rendezvous.centre.at-burn"))
                .add(pins())
                .add(
                        new Track(
                                Track.Role.SUBJECT,
                                MarkStyle.OWN,
                                Message.EMPTY,
                                meeting.time(),
                                camera.watch(meeting.plane(), Paths.motion(meeting.orbit(), meeting.time()))),
                        units)
                .add(
                        new Track(
                                Track.Role.COMPANION,
                                MarkStyle.FIRST,
                                Message.of("rendezvous.target"),
                                meeting.time(),
                                camera.watch(target.plane(), Paths.motion(target.orbit(), meeting.time()))),
                        units)
                .describe(Message.of(
                        "rendezvous.centre.description",
                        units.time(schedule.delay()),
                        units.time(meeting.time()),
                        units.speed(meeting.dv1()),
                        units.speed(meeting.dv2())));
    }

    Figure fromTarget() {
        TargetView seen = TargetView.of(schedule);
        Box path = Box.around(seen.path()).union(Box.square(Point.ORIGIN, 1e-7 * Chase.size(chase.target())));
        double across = 0.14 * (path.right() - path.left());
        double up = 0.2 * (path.top() - path.bottom());
        Box view = new Box(path.left() - across, path.right() + across, path.bottom() - up, path.top() + up);
        return seen.flownIn(TargetView.frame(view, chase.units(), false), Message.EMPTY, chase.units())
                .describe(Message.of("rendezvous.seen.description", TargetView.whereIs(seen.start(), chase.units())));
    }

    /** For the step that places the two points. */
    Figure places() {
        Box view = room(List.of()).padded(0.14);
        Figure figure = base("places", "rendezvous.step.places", view).add(points(view));
        return figure.add(pins()).describe(figure.title());
    }

    /** For the step that joins them. */
    Figure transfer() {
        Box view = room(List.of(Part.ORBIT)).padded(0.1);
        Figure figure = base("transfer", "rendezvous.step.transfer", view)
                .add(marks(Part.ORBIT, view))
                .add(pins());
        return figure.describe(figure.title());
    }

    /** A burn as the arrow between two velocities, whose parts are outwards (x) and sideways (y). */
    static Figure burn(String id, Vector3 before, Vector3 after) {
        Point from = new Point(before.y(), before.x());
        Point to = new Point(after.y(), after.x());
        Box view = Box.around(List.of(Point.ORIGIN, from, to)).padded(0.25);
        Message title = Message.of("rendezvous.step.burn");
        // Arrows that lie along one line are drawn one above the other.
        Point lift = new Point(0, Math.abs(from.y() - to.y()) < view.size() / 25 ? view.size() / 12 : 0);
        return Figure.sketch(id, title, view)
                .add(Mark.arrow(MarkStyle.THIRD, lift.times(-1), from.minus(lift)))
                .add(Mark.text(
                        MarkStyle.THIRD,
                        from.times(0.5).minus(lift),
                        Message.of("rendezvous.step.before"),
                        from.y() - lift.y() < to.y() ? 270 : 90))
                .add(Mark.arrow(MarkStyle.OWN, lift, to.plus(lift)))
                .add(Mark.text(
                        MarkStyle.OWN,
                        to.times(0.5).plus(lift),
                        Message.of("rendezvous.step.after"),
                        from.y() - lift.y() < to.y() ? 90 : 270))
                .add(Mark.arrow(MarkStyle.BURN, from, to).labelled("Δv", 0))
                .describe(title);
    }

    @Override
    public Box room(List<Part> parts) {
        List<Point> reached = new ArrayList<>();
        for (Place craft : List.of(chase.chaser(), chase.target())) {
            reached.addAll(camera.see(craft.plane(), Paths.whole(craft.orbit(), Paths.bounds(craft.orbit()))));
        }
        Box orbits = Box.around(reached);
        return parts.contains(Part.ORBIT) ? orbits.union(Box.around(flown(orbits))) : orbits;
    }

    @Override
    public List<Mark> guides(Box view, boolean angleGiven) {
        return List.of(
                orbit(MarkStyle.DASHED_GUIDE, chase.chaser(), "rendezvous.centre.chaser", view),
                orbit(MarkStyle.FIRST, chase.target(), "rendezvous.centre.target", view)
                        .pale());
    }

    @Override
    public List<Mark> marks(Part part, Box view) {
        if (part != Part.ORBIT) {
            return List.of();
        }
        List<Point> arc = flown(view);
        return Stream.concat(
                        Stream.of(Mark.line(MarkStyle.OWN, arc).bold().named(Message.of("rendezvous.centre.transfer"))),
                        OrbitMarks.heading(MarkStyle.OWN, arc, view).stream())
                .toList();
    }

    @Override
    public List<Mark> points(Box view) {
        return List.of(
                craft(MarkStyle.CURVE, chase.chaser(), "rendezvous.chaser"),
                craft(MarkStyle.FIRST, chase.target(), "rendezvous.target"));
    }

    @Override
    public Message description() {
        return Message.of("rendezvous.sketch", chase.centre().noun());
    }

    private Figure base(String id, String title, Box view) {
        return Figure.plane(id, Message.of(title), chase.units(), view)
                .add(chase.centre().marks(view))
                .add(guides(view, false));
    }

    private List<Point> flown(Box view) {
        return camera.see(meeting.plane(), Paths.flown(meeting.orbit(), meeting.time(), view));
    }

    private List<Mark> pins() {
        return List.of(
                Mark.pin(camera.see(meeting.end().position()), "2"),
                Mark.pin(camera.see(meeting.start().position()), "1"));
    }

    private Mark orbit(MarkStyle style, Place craft, String name, Box view) {
        return Mark.line(
                        style,
                        camera.see(
                                craft.plane(),
                                Paths.whole(
                                        craft.orbit(),
                                        Paths.bounds(craft.orbit()).union(Box.square(Point.ORIGIN, view.size() / 4)))))
                .named(Message.of(name));
    }

    private Mark craft(MarkStyle style, Place place, String name) {
        Point at = camera.see(place.position());
        return Mark.dot(style, at).bold().labelled(Message.of(name), at.direction());
    }
}
