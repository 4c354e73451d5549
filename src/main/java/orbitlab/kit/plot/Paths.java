package orbitlab.kit.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.State;
import orbitlab.mechanics.Trajectory;
import orbitlab.mechanics.Transfer;

/** Orbits and other curves as points: enough that no corner shows in a view, and few where the view does not reach. */
public final class Paths {
    /** How far a line may stray from its curve, as a share of the view. */
    private static final double STRAY = 1 / 1600.0;

    private static final int FIRST_STEPS = 4;
    private static final int DEEPEST = 40;
    private static final int MOST_POINTS = 600;

    private Paths() {}

    /** The arc from point 1 to point 2, without any whole revolutions. */
    public static List<Point> arc(Transfer transfer, Box view) {
        Trajectory path = transfer.orbit().trajectory();
        return trace(path, path.startAnomaly(), transfer.arrivalAnomaly(), view);
    }

    /** The path flown in a time from the start, once round at the most. */
    public static List<Point> flown(Orbit orbit, double time, Box view) {
        Trajectory path = orbit.trajectory();
        return trace(
                path,
                path.startAnomaly(),
                path.anomalyAfter(Math.min(time, orbit.period().orElse(time))),
                view);
    }

    /** A whole ellipse, or as much of an orbit's physical branch as a view could show. */
    public static List<Point> whole(Orbit orbit, Box view) {
        Trajectory path = orbit.trajectory();
        double reach = view.centre().length() + 2 * view.size();
        double end = orbit.apoapsis().orElse(Double.MAX_VALUE) < reach ? path.lap() / 2 : path.anomalyAtRadius(reach);
        return trace(path, -end, end, view);
    }

    /** Part of a circle about a centre, between two directions. */
    public static List<Point> circle(Point centre, double radius, double from, double to, Box view) {
        return curve(angle -> centre.plus(Point.polar(radius, angle)), from, to, view);
    }

    /** The box that holds a transfer's arc. */
    public static Box bounds(Transfer transfer) {
        Trajectory path = transfer.orbit().trajectory();
        return bounds(path, path.startAnomaly(), transfer.arrivalAnomaly());
    }

    /** The box that holds a closed orbit. */
    public static Box bounds(Orbit closed) {
        Trajectory path = closed.trajectory();
        return bounds(path, 0, path.lap());
    }

    /** Any smooth curve, given by a parameter. */
    public static List<Point> curve(DoubleFunction<Point> at, double from, double to, Box view) {
        List<Point> points = new ArrayList<>(List.of(at.apply(from)));
        for (int i = 0; i < FIRST_STEPS; i++) {
            double end = from + (to - from) * (i + 1) / FIRST_STEPS;
            refine(at, from + (to - from) * i / FIRST_STEPS, end, at.apply(end), view, points, DEEPEST);
        }
        return points;
    }

    /** A transfer's motion, for a {@link Track}. */
    public static List<State> motion(Transfer transfer) {
        Trajectory path = transfer.orbit().trajectory();
        return motion(path, transfer.revs() > 0 ? path.startAnomaly() + path.lap() : transfer.arrivalAnomaly());
    }

    /** An orbit's motion for a time from its start, for a {@link Track}. */
    public static List<State> motion(Orbit orbit, double time) {
        Trajectory path = orbit.trajectory();
        return motion(path, path.anomalyAfter(Math.min(time, orbit.period().orElse(time))));
    }

    private static List<State> motion(Trajectory path, double end) {
        double start = path.startAnomaly();
        List<State> states = new ArrayList<>(List.of(path.at(start)));
        double middle = (start + end) / 2;
        refineMotion(path, start, middle, states, 12);
        refineMotion(path, middle, end, states, 12);
        return states;
    }

    /** Halves a step until the cubic through its ends, which is what the browser plays, has the true velocity. */
    private static void refineMotion(Trajectory path, double from, double to, List<State> states, int depth) {
        State a = states.get(states.size() - 1);
        State b = path.at(to);
        State truth = path.at(from + 0.3 * (to - from));
        double span = b.time() - a.time();
        double s = (truth.time() - a.time()) / span;
        Point velocity = Point.of(b)
                .minus(Point.of(a))
                .times(6 * s * (1 - s) / span)
                .plus(new Point(a.vx(), a.vy()).times((1 - s) * (1 - 3 * s)))
                .plus(new Point(b.vx(), b.vy()).times(s * (3 * s - 2)));
        double miss = velocity.minus(new Point(truth.vx(), truth.vy())).length();
        if (depth > 0 && states.size() < MOST_POINTS / 4 && miss > 1e-3 * Math.max(a.speed(), b.speed())) {
            refineMotion(path, from, (from + to) / 2, states, depth - 1);
            refineMotion(path, (from + to) / 2, to, states, depth - 1);
        } else {
            states.add(b);
        }
    }

    private static List<Point> trace(Trajectory path, double from, double to, Box view) {
        return curve(anomaly -> Point.of(path.at(anomaly)), from, to, view);
    }

    private static Box bounds(Trajectory path, double from, double to) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i <= 48; i++) {
            points.add(Point.of(path.at(from + (to - from) * i / 48)));
        }
        return Box.around(points);
    }

    private static void refine(
            DoubleFunction<Point> at, double from, double to, Point end, Box view, List<Point> points, int depth) {
        Point start = points.get(points.size() - 1);
        double half = (from + to) / 2;
        Point middle = at.apply(half);
        Point chord = end.minus(start);
        Point out = middle.minus(start);
        double along = (out.x() * chord.x() + out.y() * chord.y())
                / Math.max(Double.MIN_NORMAL, chord.length() * chord.length());
        double stray = middle.minus(start.towards(end, Math.max(0, Math.min(1, along))))
                .length();
        // Out of sight, a line may stray by a small share of its distance from the view.
        Box sight = Box.square(view.centre(), 0.75 * view.size());
        double away = Math.max(
                0,
                sight.distanceTo(middle)
                        - Math.max(out.length(), end.minus(middle).length()));
        if (depth > 0 && points.size() < MOST_POINTS && stray > STRAY * view.size() + away / 100) {
            refine(at, from, half, middle, view, points, depth - 1);
            refine(at, half, to, end, view, points, depth - 1);
        } else {
            points.add(end);
        }
    }
}
