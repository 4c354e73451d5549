package orbitlab.kit.plot;

import java.util.List;
import orbitlab.mechanics.State;
import org.jspecify.annotations.NullMarked;

/** Reflections, by which an anticlockwise flight from the x axis is shown clockwise. Each is its own inverse. */
@NullMarked
public enum Mirror {
    NONE,
    /** The flight still starts on the x axis. */
    IN_X_AXIS,
    /** The flight starts at the top, and so goes to the right over level ground. */
    IN_DIAGONAL;

    public Point of(Point point) {
        return switch (this) {
            case NONE -> point;
            case IN_X_AXIS -> new Point(point.x(), -point.y());
            case IN_DIAGONAL -> new Point(point.y(), point.x());
        };
    }

    public Box of(Box box) {
        return Box.around(List.of(of(new Point(box.left(), box.bottom())), of(new Point(box.right(), box.top()))));
    }

    public Track of(Track track) {
        List<State> states = Track.mapped(track.states(), this::of);
        return new Track(track.role(), track.style(), track.label(), track.duration(), states);
    }

    /** Moves marks to their images, and returns them. Words stay readable. */
    public List<Mark> move(List<Mark> marks) {
        for (Mark mark : marks) {
            mark.points = mark.points.stream().map(this::of).toList();
            mark.labelDirection = of(Point.polar(1, mark.labelDirection)).direction();
        }
        return marks;
    }
}
