package orbitlab.kit.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
    /** A craft has escaped once it is this many times as far out as it began. */
    private static final double FAR = 1e6;

    private static final int HALVINGS = 50;

    /** The time until the orbit comes down to the surface, if it starts above it and does. */
    public OptionalDouble impact() {
        boolean returns = orbit.kind().closed() || orbit.vr() < 0;
        if (!returns || orbit.periapsis() >= centre.surface() || orbit.r() < centre.surface()) {
            return OptionalDouble.empty();
        }
        Trajectory path = orbit.trajectory();
        double radius = centre.radius();
        if (orbit.r() <= radius && orbit.vr() <= 0) {
            return OptionalDouble.of(0);
        }
        double entry = (path.startAnomaly() < 0 ? 0 : path.lap()) - path.anomalyAtRadius(radius);
        return OptionalDouble.of(Math.max(0, path.at(entry).time()));
    }

    /** Where the craft is when it has turned through an angle below 360°, unless it crashes or escapes first. */
    public Optional<State> crossing(double angle) {
        Trajectory path = orbit.trajectory();
        OptionalDouble impact = impact();
        boolean fullLap = impact.isEmpty() && orbit.kind().closed();
        double low = path.startAnomaly();
        double high = impact.isPresent()
                ? path.anomalyAfter(impact.getAsDouble())
                : fullLap ? low + path.lap() : path.anomalyAtRadius(FAR * Math.max(orbit.r(), orbit.p()));
        if (impact.orElse(1) == 0 || (!fullLap && path.at(high).angle() < angle)) {
            return Optional.empty();
        }
        // Bisection never looks at the two ends, where 0° and 360° cannot be told apart.
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (path.at(middle).angle() < angle) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Optional.of(path.at(high));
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
