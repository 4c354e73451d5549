package orbitlab.tools.rendezvous;

import java.util.List;
import java.util.Optional;
import orbitlab.kit.consequences.Consequence;
import orbitlab.kit.consequences.Consequences;
import orbitlab.kit.consequences.FlownPath;
import orbitlab.kit.plot.Camera;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.Point;
import orbitlab.kit.problem.Centre;
import orbitlab.kit.problem.Coasting;
import orbitlab.kit.problem.FreeFlight;
import orbitlab.mechanics.Planet.Place;
import orbitlab.mechanics.Vector3;
import orbitlab.platform.text.Message;
import orbitlab.units.Dimension;

/** Where a wrong burn, orbit or time leaves a chaser and its target. */
record ChaseConsequences(Schedule schedule) implements Consequences {
    @Override
    public Optional<Consequence> of(String result, double value) {
        Meeting meeting = schedule.chosen();
        Place target = schedule.target();
        return switch (result) {
            case "dv1" -> burned(value / meeting.dv1());
            case "totalDv" -> burned(value / meeting.totalDv());
            case "speed1" -> atSpeed(value);
            case "a" -> withHalfLength(value);
            case "period" -> withHalfLength(Math.cbrt(gm() * Math.pow(value / (2 * Math.PI), 2)));
            case "time" ->
                Optional.of(coasting("target.meeting", target, value, meeting.time())
                        .drawing(List.of(), view -> List.of(meetingPlace())));
            case "T1" -> Optional.of(coasting("lap", meeting.start(), value, Chase.period(meeting.start())));
            case "T2" -> Optional.of(coasting("lap", target, value, Chase.period(target)));
            default -> Optional.empty();
        };
    }

    /** The first burn keeps its direction, and changes its size in a ratio. */
    private Optional<Consequence> burned(double ratio) {
        Vector3 before = schedule.chosen().start().velocity();
        return launched(before.plus(
                schedule.chosen().launched().velocity().minus(before).times(ratio)));
    }

    private Optional<Consequence> withHalfLength(double a) {
        double squared = gm() * (2 / schedule.chosen().start().orbit().r() - 1 / a);
        return squared > 0 ? atSpeed(Math.sqrt(squared)) : Optional.of(Consequence.of("smallest.none"));
    }

    private Optional<Consequence> atSpeed(double speed) {
        return launched(schedule.chosen().launched().velocity().unit().times(speed));
    }

    private Optional<Consequence> launched(Vector3 velocity) {
        Meeting meeting = schedule.chosen();
        if (!Double.isFinite(velocity.length())) {
            return Optional.empty();
        }
        if (velocity.dot(meeting.plane().second()) < 1e-3 * meeting.orbit().vt()) {
            return Optional.of(Consequence.of("backwards"));
        }
        Centre centre = schedule.chase().centre();
        Place craft = Coasting.at(gm(), meeting.start().position(), velocity);
        double impact = new FreeFlight(centre, craft.orbit()).impact().orElse(Double.MAX_VALUE);
        if (impact < meeting.time()) {
            return Optional.of(Consequence.of("target.crashes", centre.noun()).flying(path(craft, impact)));
        }
        FlownPath path = path(craft, meeting.time());
        double ahead = path.sweep() - meeting.sweep() - 360 * meeting.revs();
        Consequence consequence = Math.abs(ahead) < 180
                ? Consequence.of(ahead < 0 ? "target.behind" : "target.ahead")
                        .by(Dimension.ANGLE, ahead, schedule.chase().units())
                : Consequence.of(ahead < 0 ? "target.behind" : "target.ahead");

        return Optional.of(consequence
                .flying(path)
                .flying(path(schedule.target(), meeting.time()), MarkStyle.FIRST)
                .drawing(
                        List.of(path.end()),
                        view -> List.of(
                                Mark.dot(MarkStyle.ATTEMPT, path.end())
                                        .bold()
                                        .labelled(
                                                Message.of("consequences.you"),
                                                path.end().direction()),
                                meetingPlace())));
    }

    /** How far a craft has gone in a time, beside where it is at the right time. */
    private Consequence coasting(String outcome, Place craft, double time, double rightTime) {
        FlownPath path = path(craft, time);
        // Just short of the right time, a whole lap still reads as nearly 360° and not as 0°.
        double beyond = path.sweep() - path(craft, rightTime * (1 - 1e-9)).sweep();
        Consequence consequence = Consequence.of(outcome + (beyond < 0 ? ".short" : ".past"));
        return (Math.abs(beyond) < 360
                        ? consequence.by(
                                Dimension.ANGLE, beyond, schedule.chase().units())
                        : consequence)
                .flying(path)
                .drawing(
                        List.of(),
                        view -> List.of(Mark.dot(MarkStyle.ATTEMPT, path.end()).bold()));
    }

    private FlownPath path(Place craft, double time) {
        return new FlownPath(camera(), craft.plane(), craft.orbit(), time);
    }

    private Camera camera() {
        return Camera.facing(schedule.chosen().plane());
    }

    private double gm() {
        return schedule.chase().centre().gm();
    }

    private Mark meetingPlace() {
        Point place = camera().see(schedule.chosen().end().position());
        return Mark.text(MarkStyle.FIRST, place, Message.of("consequences.meeting-place"), place.direction() - 60);
    }
}
