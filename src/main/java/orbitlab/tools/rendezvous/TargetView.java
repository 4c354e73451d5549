package orbitlab.tools.rendezvous;

import java.util.ArrayList;
import java.util.List;
import orbitlab.kit.plot.Axis;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.Point;
import orbitlab.kit.plot.Track;
import orbitlab.kit.problem.Coasting;
import orbitlab.kit.walkthrough.Working;
import orbitlab.mechanics.Planet.Place;
import orbitlab.mechanics.State;
import orbitlab.mechanics.Vector3;
import orbitlab.platform.text.Message;
import orbitlab.units.Dimension;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** A chaser's flight as its target sees it: x is how far ahead it is along the target's orbit, and y how far above. */
public record TargetView(List<State> motion) {
    private static final int STEPS_A_LAP = 40;
    private static final int MOST_STEPS = 240;

    /** The flight for a time, from where the two are at its start. */
    public static TargetView of(Place chaser, Place target, double time) {
        double lap = Math.min(Chase.period(target), chaser.orbit().period().orElse(time));
        int steps = (int) Math.min(MOST_STEPS, Math.ceil(STEPS_A_LAP * Math.max(1.5, time / lap)));
        double radius = Chase.size(target);
        List<State> motion = new ArrayList<>();
        double angle = 0;
        for (int i = 0; i <= steps; i++) {
            double now = time * i / steps;
            Place craft = Coasting.after(chaser, now);
            Place watcher = Coasting.after(target, now);
            Vector3 at = Meeting.inAxes(craft.position(), watcher.plane());
            Vector3 velocity = Meeting.inAxes(craft.velocity(), watcher.plane());
            angle += Math.IEEEremainder(Math.atan2(at.y(), at.x()) - angle, 2 * Math.PI);
            double turning = (at.x() * velocity.y() - at.y() * velocity.x())
                    / Math.max(1e-12 * at.dot(at), at.x() * at.x() + at.y() * at.y());
            motion.add(new State(
                    now,
                    radius * angle,
                    craft.orbit().r() - watcher.orbit().r(),
                    Working.clean(
                            radius
                                    * (turning
                                            - watcher.orbit().vt()
                                                    / watcher.orbit().r()),
                            watcher.orbit().speed()),
                    Working.clean(
                            craft.orbit().vr() - watcher.orbit().vr(),
                            watcher.orbit().speed())));
        }
        return new TargetView(motion);
    }

    /** A flight that ends at the target. Any whole laps that it gains are counted before the end, and not at it. */
    static TargetView of(Schedule schedule) {
        Place target = schedule.target();
        TargetView seen = of(schedule.chosen().launched(), target, schedule.time());
        double laps = seen.end().x();
        return new TargetView(seen.motion.stream()
                .map(it -> new State(it.time(), it.x() - laps, it.y(), it.vx(), it.vy()))
                .toList());
    }

    List<Point> path() {
        return motion.stream().map(Point::of).toList();
    }

    Point start() {
        return Point.of(motion.get(0));
    }

    public Point end() {
        return Point.of(motion.get(motion.size() - 1));
    }

    /** An empty figure of a view, with the target in it. */
    public static Figure frame(Box view, Units units, boolean equalScales) {
        Unit unit = units.suited(Dimension.LENGTH, view.size() / 4);
        Axis x = Axis.linear(Message.of("rendezvous.seen.ahead"), unit, view.left(), view.right());
        Axis y = Axis.linear(Message.of("rendezvous.seen.above"), unit, view.bottom(), view.top());
        Message title = Message.of("rendezvous.seen.title");
        return (equalScales ? Figure.plane("seen", title, x, y) : Figure.chart("seen", title, x, y))
                .add(Mark.level(MarkStyle.THIRD, 0).pale())
                .add(Mark.dot(MarkStyle.FIRST, Point.ORIGIN).bold().labelled(Message.of("rendezvous.target"), 60));
    }

    /** Adds this flight to a figure, as the one that is flown. */
    public Figure flownIn(Figure figure, Message name, Units units) {
        return figure.add(Mark.line(MarkStyle.OWN, path()).named(name))
                .add(Mark.dot(MarkStyle.OWN, start()).labelled(Message.of("rendezvous.chaser"), 120))
                .add(
                        new Track(
                                Track.Role.SUBJECT,
                                MarkStyle.OWN,
                                Message.EMPTY,
                                motion.get(motion.size() - 1).time(),
                                motion),
                        units);
    }

    /** Where a place is, in words. */
    public static Message whereIs(Point at, Units units) {
        String height = Math.abs(at.y()) <= 0.002 * Math.abs(at.x()) ? "level" : at.y() < 0 ? "lower" : "higher";
        return Message.of(
                "rendezvous.seen." + (at.x() < 0 ? "behind" : "in-front") + "." + height,
                roughly(at.x(), units),
                roughly(at.y(), units));
    }

    static String roughly(double distance, Units units) {
        return units.suited(Dimension.LENGTH, Math.abs(distance)).format(Math.abs(distance), 3);
    }
}
