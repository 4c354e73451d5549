package orbitlab.kit.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.OrbitMarks;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.State;
import orbitlab.mechanics.Trajectory;
import orbitlab.platform.text.Message;

/** Where an orbit takes a craft from (r, 0), whether or not that is where it was meant to go. */
public record FreeFlight(Centre centre, Orbit orbit) {
    /** The time until the orbit comes down to the surface, if it starts above it and does. */
    public OptionalDouble impact() {
        boolean returns = orbit.kind().closed() || orbit.vr() < 0;
        if (!returns || orbit.periapsis() >= centre.surface() || orbit.r() < centre.surface()) {
            return OptionalDouble.empty();
        }
        Trajectory path = orbit.trajectory();
        double radius = centre.body().radius();
        if (orbit.r() <= radius && orbit.vr() <= 0) {
            return OptionalDouble.of(0);
        }
        double entry = (path.startAnomaly() < 0 ? 0 : path.lap()) - path.anomalyAtRadius(radius);
        return OptionalDouble.of(Math.max(0, path.at(entry).time()));
    }

    /** How long a flight to show: until impact, for one revolution, or until an open orbit is far away. */
    public double duration() {
        Trajectory path = orbit.trajectory();
        return impact().orElseGet(() -> orbit.period()
                .orElseGet(() -> path.at(path.anomalyAtRadius(4 * orbit.r())).time()));
    }

    /** The path that is flown, in bold, with its direction and any impact. The first mark is the path. */
    public List<Mark> marks(MarkStyle style, Box view) {
        double duration = duration();
        List<Point> flown = duration > 0 ? Paths.flown(orbit, duration, view) : List.of();
        List<Mark> marks = new ArrayList<>(List.of(Mark.line(style, flown).bold()));
        marks.addAll(OrbitMarks.heading(style, flown, view));
        if (impact().isPresent()) {
            State end = orbit.trajectory().after(duration);
            marks.add(Mark.dot(MarkStyle.DANGER, Point.of(end)).labelled(Message.of("web.plot.impact"), end.angle()));
        }
        return marks;
    }
}
