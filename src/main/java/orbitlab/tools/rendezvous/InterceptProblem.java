package orbitlab.tools.rendezvous;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import orbitlab.kit.problem.Coasting;
import orbitlab.kit.problem.Minimizer;
import orbitlab.mechanics.Degrees;
import orbitlab.mechanics.Endpoints;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.OrbitFamily;
import orbitlab.mechanics.OrbitPlane;
import orbitlab.mechanics.Planet.Place;
import orbitlab.mechanics.Revolutions;
import orbitlab.mechanics.SpatialTransfer;
import orbitlab.mechanics.Transfer;
import orbitlab.mechanics.Vector3;

/** The Lambert problem from a chaser's place to a target's, going round in the chaser's sense. */
final class InterceptProblem {
    /** Points this near to one line through the centre, in radians, are as much in line as a typed time can make them. */
    private static final double IN_LINE = 1e-4;

    /** Points closer than this share of their distance from the centre are the same place. */
    private static final double SAME_PLACE = 1e-7;

    private final Place start;
    private final Place end;
    private final double time;
    private final double gm;
    private final OrbitPlane plane;
    private final double sweep;
    private final boolean inLine;

    InterceptProblem(Place start, Place end, double time) {
        this.start = start;
        this.end = end;
        this.time = time;
        gm = start.orbit().gm();
        Vector3 towards = Meeting.inAxes(end.plane().first(), start.plane());
        double sine = Math.sqrt(towards.y() * towards.y() + towards.z() * towards.z());
        inLine = sine < IN_LINE;
        if (inLine) {
            plane = start.plane();
            sweep = Degrees.direction(towards.x(), towards.y());
        } else {
            double sense = towards.y() >= 0 ? 1 : -1;
            plane = new OrbitPlane(
                    start.plane().first(),
                    start.plane().first().cross(end.plane().first()).times(sense / sine));
            sweep = Degrees.direction(towards.x(), sense * sine);
        }
    }

    /** Whether the two points fix no plane, so that the chaser's own is taken. */
    boolean isInLine() {
        return inLine;
    }

    /** The angle from point 1 to point 2, from 0° up to 360°. */
    double sweep() {
        return sweep;
    }

    /** The meetings with some extra revolutions: none, one or two. */
    List<Meeting> with(int revs) {
        double r1 = start.orbit().r();
        double r2 = end.orbit().r();
        boolean sameDirection = Math.toRadians(Math.min(sweep, 360 - sweep)) < SAME_PLACE;
        if (sameDirection) {
            return Math.abs(r2 / r1 - 1) < SAME_PLACE
                    ? lap(Math.max(1, revs)).stream().toList()
                    : List.of();
        }
        // A time that was rounded may fall on either side of a whole lap, and must mean the same number of laps on
        // both.
        boolean nearlyLap = inLine && Math.abs(sweep - 180) > 90 && Math.abs(r2 / r1 - 1) < IN_LINE;
        int whole = nearlyLap ? Math.max(1, revs) - (sweep > 180 ? 1 : 0) : revs;
        OrbitFamily family = OrbitFamily.between(gm, new Endpoints(r1, r2, sweep));
        if (whole == 0) {
            return List.of(meeting(family.arrivingIn(time)));
        }
        if (whole * family.minimumEnergy().orbit().period().orElseThrow() > time) {
            return List.of();
        }
        Revolutions circling = family.withRevolutions(whole);
        return Stream.of(Revolutions.Branch.values())
                .flatMap(branch -> circling.arrivingIn(time, branch).stream())
                .map(this::meeting)
                .toList();
    }

    private Meeting meeting(Transfer transfer) {
        return new Meeting(
                start,
                Coasting.of(plane, transfer.orbit()),
                end,
                new SpatialTransfer(plane, transfer).v2(),
                time,
                Optional.of(transfer),
                transfer.revs());
    }

    /** The time fixes the period, and so the speed. The direction is free, and the cheapest is taken. */
    private Optional<Meeting> lap(int laps) {
        double r = start.orbit().r();
        double a = Math.cbrt(gm * Math.pow(time / (2 * Math.PI * laps), 2));
        if (2 * a <= r * (1 + 1e-9)) {
            return Optional.empty();
        }
        double speed = Math.sqrt(gm * (2 / r - 1 / a));
        DoubleFunction<Meeting> climbing = angle -> {
            Place launched = Coasting.of(
                    plane, new Orbit(gm, r, speed * Math.sin(angle), speed * Math.cos(angle), -gm / (2 * a)));
            return new Meeting(start, launched, end, launched.velocity(), time, Optional.empty(), laps);
        };
        // The cheapest direction lies between the chaser's own and the target's.
        Vector3 wanted = Meeting.inAxes(end.velocity(), plane);
        double own = Math.atan2(start.orbit().vr(), start.orbit().vt());
        double other = Math.max(-1.5, Math.min(1.5, Math.atan2(wanted.x(), wanted.y())));
        return Optional.of(climbing.apply(
                Math.abs(other - own) < 1e-9
                        ? own
                        : Minimizer.between(
                                angle -> climbing.apply(angle).totalDv(), Math.min(own, other), Math.max(own, other))));
    }
}
