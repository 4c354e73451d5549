package orbitlab.tools.rendezvous;

import java.util.stream.Stream;
import orbitlab.kit.plot.Point;
import orbitlab.platform.text.Message;
import orbitlab.units.Unit;

/** Advice after a miss: which part of the burn to change, and why, from how the end of this flight moves with each part. */
final class Coach {
    /** The change of a burn with which its effect is measured, as a share of the speed. */
    private static final double NUDGE = 1e-6;

    /** One direction of a move is passed over if it is less than this share of the other. */
    private static final double SLIGHT = 0.15;

    private final OwnBurn own;
    private final Unit speed;

    /** How the end moves for each km/s forwards, and for each km/s upwards. */
    private final Point byForward;

    private final Point byOutward;

    Coach(OwnBurn own, Unit speed) {
        this.own = own;
        this.speed = speed;
        double nudge = NUDGE * own.schedule().chosen().start().orbit().speed();
        byForward = own.endWith(own.burn().plus(new Point(nudge, 0)))
                .minus(own.seen().end())
                .times(1 / nudge);
        byOutward = own.endWith(own.burn().plus(new Point(0, nudge)))
                .minus(own.seen().end())
                .times(1 / nudge);
    }

    /** Which way to change the burn and why, and by how much, which the student sees only on asking. */
    record Advice(Message direction, Message amounts) {
        static final Advice NONE = new Advice(Message.EMPTY, Message.EMPTY);
    }

    /** One part is changed where that is enough. Otherwise both are, and the one that helps more by itself comes first. */
    Advice advice() {
        Point change = Stream.of(new Point(nearest(byForward), 0), new Point(0, nearest(byOutward)))
                .filter(it -> it.length() < own.strongest() / 2 && missAfter(it) < own.goal() / 2)
                .findFirst()
                .orElseGet(() -> own.best().minus(own.burn()));
        Advice forward = part("forward", change.x(), byForward, forwardReason());
        Advice outward = part("outward", change.y(), byOutward, outwardReason());
        boolean forwardFirst = missAfter(new Point(change.x(), 0)) <= missAfter(new Point(0, change.y()));
        Advice first = forwardFirst ? forward : outward;
        Advice second = forwardFirst ? outward : forward;
        Message link = first.equals(Advice.NONE) || second.equals(Advice.NONE)
                ? Message.EMPTY
                : Message.of("missions.coach.also");
        return new Advice(first.direction.then(link).then(second.direction), first.amounts.then(second.amounts));
    }

    private double missAfter(Point change) {
        return own.endWith(own.burn().plus(change)).length();
    }

    /** The change of one part that brings the end nearest to the target. */
    private double nearest(Point move) {
        Point end = own.seen().end();
        return -(end.x() * move.x() + end.y() * move.y()) / (move.length() * move.length());
    }

    /** The amount has one figure, so that the student still has to close in. */
    private Advice part(String name, double change, Point move, Message reason) {
        String key = "missions.coach." + name + (change > 0 ? ".more" : ".less");
        return Math.abs(change) * move.length() < own.goal() / 4
                ? Advice.NONE
                : new Advice(Message.of(key).then(reason), Message.of(key + ".by", speed.format(Math.abs(change), 1)));
    }

    private Message forwardReason() {
        double ahead = byForward.x();
        double up = byForward.y();
        if (Math.abs(up) < SLIGHT * -ahead) {
            return Message.of("missions.why.forward.lap");
        }
        return up <= 0
                ? Message.EMPTY
                : Message.of("missions.why.forward."
                        + (Math.abs(ahead) < SLIGHT * up ? "lifts" : ahead > 0 ? "ahead" : "behind"));
    }

    private Message outwardReason() {
        double behind = -byOutward.x();
        double up = byOutward.y();
        if (byOutward.length() < SLIGHT / 3 * byForward.length()) {
            return Message.of("missions.why.outward.lap");
        }
        if (Math.abs(behind) < SLIGHT * up) {
            return Message.of("missions.why.outward.lifts");
        }
        return behind <= 0
                ? Message.EMPTY
                : Message.of("missions.why.outward."
                        + (Math.abs(up) < SLIGHT * behind ? "level" : up > 0 ? "higher" : "lower"));
    }
}
