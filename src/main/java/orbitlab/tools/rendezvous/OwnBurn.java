package orbitlab.tools.rendezvous;

import java.util.function.ToDoubleFunction;
import orbitlab.kit.plot.Point;
import orbitlab.kit.problem.Centre;
import orbitlab.kit.problem.Coasting;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.Planet.Place;
import orbitlab.mechanics.State;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Notice;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;

/**
 * A student's own first burn, flown for the time of a schedule.
 *
 * @param burn its parts forwards (x) and outwards (y)
 * @param miss how far from the target it ends
 * @param totalDv this burn, and the one that would bring it to rest at the end, as the target sees it
 */
record OwnBurn(Schedule schedule, Point burn, TargetView seen, double miss, double totalDv) {
    /** To count as there, or as near, a craft must end within these shares of the distance at which it began. */
    private static final double THERE = 0.05;

    private static final double NEAR = 0.3;
    private static final double THRIFTY = 1.1;

    /** Reads "forward" and "outward". */
    static OwnBurn read(Schedule schedule, Form form) {
        double most = strongest(schedule);
        ToDoubleFunction<String> part =
                field -> form.query().has(field) ? form.between(field, Dimension.SPEED, -most, most) : 0;
        var typed = new Point(part.applyAsDouble("forward"), part.applyAsDouble("outward"));
        Point burn = typed.finite() ? typed : Point.ORIGIN;
        Place launched = launched(schedule, burn);
        Place end = Coasting.after(launched, schedule.time());
        Place target = schedule.chosen().end();
        TargetView seen = seen(schedule, launched);
        Centre centre = schedule.chase().centre();
        if (seen.motion().stream()
                .anyMatch(it -> Coasting.after(launched, it.time()).orbit().r() < centre.surface())) {
            form.warn(new Notice("hits-body", Message.of("missions.crash", centre.noun())));
        }
        State last = seen.motion().get(seen.motion().size() - 1);
        return new OwnBurn(
                schedule, burn, seen, end.position().minus(target.position()).length(), burn.length() + last.speed());
    }

    /** The most that each part of a burn may be. Half the sideways speed cannot stop the craft or turn it back. */
    private static double strongest(Schedule schedule) {
        return schedule.chosen().start().orbit().vt() / 2;
    }

    private static Place launched(Schedule schedule, Point burn) {
        Place start = schedule.chosen().start();
        Orbit had = start.orbit();
        return Coasting.of(start.plane(), Orbit.launched(had.gm(), had.r(), had.vr() + burn.y(), had.vt() + burn.x()));
    }

    private static TargetView seen(Schedule schedule, Place launched) {
        return TargetView.of(launched, schedule.target(), schedule.time());
    }

    double strongest() {
        return strongest(schedule);
    }

    /** Where another burn would end, as the target sees it. */
    Point endWith(Point otherBurn) {
        return seen(schedule, launched(schedule, otherBurn)).end();
    }

    /** The distance to the target at the first burn, and never nothing. */
    double gap() {
        Place start = schedule.chosen().start();
        return Math.max(
                1e-6 * start.orbit().r(),
                schedule.target().position().minus(start.position()).length());
    }

    /** The distance from the target within which the flight must end. */
    double goal() {
        return Figures.round(THERE * gap(), 1);
    }

    /** The score: one star for coming near, two for getting there, and three for doing so with little more Δv than the best. */
    int stars() {
        if (miss > goal()) {
            return miss <= NEAR * gap() ? 1 : 0;
        }
        return totalDv <= THRIFTY * schedule.chosen().totalDv() ? 3 : 2;
    }

    /** The burn that would do it with no gravity: straight at the target, at the speed that covers the gap in the time. */
    Point straightAtTarget() {
        return seen.start().times(-1 / schedule.time());
    }

    Point best() {
        return new Point(
                schedule.chosen().firstBurn().y(), schedule.chosen().firstBurn().x());
    }
}
