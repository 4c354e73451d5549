package orbitlab.kit.consequences;

import java.util.ArrayList;
import java.util.List;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Camera;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.OrbitMarks;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.kit.plot.Track;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.OrbitPlane;
import orbitlab.mechanics.State;
import orbitlab.platform.text.Message;

/** An orbit that is flown for a time from θ = 0 of its plane, as a camera sees it. */
public record FlownPath(Camera camera, OrbitPlane plane, Orbit orbit, double time) {
    private static final Camera FROM_NORTH = Camera.facing(OrbitPlane.tilted(0, 0, 0));

    /** A flight in the plane of the figure, which starts in a direction. */
    public static FlownPath from(double direction, Orbit orbit, double time) {
        return new FlownPath(FROM_NORTH, OrbitPlane.tilted(0, 0, direction), orbit, time);
    }

    public Point end() {
        return camera.see(plane, Point.of(orbit.trajectory().after(time)));
    }

    /** The angle that it turns through, with any whole laps. */
    public double sweep() {
        double laps =
                orbit.period().stream().map(period -> Math.floor(time / period)).sum();
        return time == 0 ? 0 : 360 * laps + orbit.trajectory().after(time).angle();
    }

    /** The flight as a plain moving dot, with a label that may be empty. */
    public Track track(MarkStyle style, Message label) {
        return new Track(Track.Role.COMPANION, style, label, time, motion());
    }

    List<Point> outline() {
        return motion().stream().map(Point::of).toList();
    }

    List<Mark> marks(MarkStyle style, Box view) {
        // The path is traced in its own plane, so the view is made wide enough for any turn of that.
        Box around = Box.square(Point.ORIGIN, view.centre().length() + view.size() / 2);
        List<Point> path = camera.see(
                plane,
                Paths.flown(
                        orbit, time, camera.equals(FROM_NORTH) && plane.first().x() == 1 ? view : around));
        Mark line = Mark.line(style, path).bold();
        List<Mark> marks = new ArrayList<>(
                List.of(style == MarkStyle.ATTEMPT ? line.named(Message.of("consequences.path")) : line));
        marks.addAll(OrbitMarks.heading(style, path, view));
        return marks;
    }

    private List<State> motion() {
        return camera.watch(plane, Paths.motion(orbit, time));
    }
}
