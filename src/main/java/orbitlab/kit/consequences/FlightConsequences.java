package orbitlab.kit.consequences;

import java.util.List;
import java.util.Optional;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.kit.problem.Centre;
import orbitlab.kit.problem.FreeFlight;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.State;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Message;
import orbitlab.units.Dimension;
import orbitlab.units.Units;

/** What a wrong velocity, burn, place or time does to a flight from point 1 to point 2. */
public record FlightConsequences(Centre centre, Transfer transfer) implements Consequences {
    /** A craft that misses by less than this share of its distance, or of a radian, is at the point. */
    private static final double THERE = 1e-5;

    @Override
    public Optional<Consequence> of(String result, double value) {
        Orbit orbit = transfer.orbit();
        double circular = orbit.circularSpeed();
        double arrival = Math.hypot(transfer.vr2(), transfer.vt2());
        return Optional.ofNullable(
                        switch (result) {
                            case "p" -> launched(orbit.vr(), Math.sqrt(centre.gm() * value) / orbit.r());
                            case "vt1" -> launched(orbit.vr(), value);
                            case "vr1" -> launched(value, orbit.vt());
                            case "cr" -> launched(value * circular, orbit.vt());
                            case "speed1" -> atSpeed(value);
                            case "dvt1" -> launched(orbit.vr(), circular + value);
                            case "dv1" -> burned(value, transfer.dv1());
                            case "totalDv" -> burned(value, transfer.totalDv());
                            case "dv2" -> secondBurn(value);
                            case "vC" -> offCircle(first(), 0, value);
                            case "vr2" -> arriving(value, transfer.vt2());
                            case "vt2" -> arriving(transfer.vr2(), value);
                            case "speed2" ->
                                arriving(transfer.vr2() * value / arrival, transfer.vt2() * value / arrival);
                            case "time" -> flownFor(orbit, value);
                            case "r1" -> distance(first(), 1, value);
                            case "r2" -> distance(second(), 2, value);
                            case "chord" -> chord(value);
                            default -> null;
                        })
                .or(() -> elements().of(result, value));
    }

    /** Where an orbit from point 1 is after a time. */
    public Consequence flownFor(Orbit orbit, double time) {
        double flown = Math.min(time, new FreeFlight(centre, orbit).impact().orElse(time));
        var path = FlownPath.from(0, orbit, flown);
        double beyond = path.sweep() - transfer.ends().sweep() - 360 * transfer.revs();
        Consequence consequence;
        if (flown < time) {
            consequence = Consequence.of(beyond < 0 ? "crashes" : "time.landed", centre.noun());
        } else if (Math.abs(Math.toRadians(beyond)) < THERE || beyond >= 360) {
            consequence = Consequence.of(beyond >= 360 ? "time.laps" : "time.there");
        } else {
            consequence =
                    Consequence.of(beyond < 0 ? "time.short" : "time.past").by(Dimension.ANGLE, beyond, units());
        }
        return consequence.flying(path).missing(path.end(), second());
    }

    /** The craft leaves point 1 in the right direction, at another speed. */
    Consequence atSpeed(double speed) {
        double share = speed / transfer.orbit().speed();
        return launched(share * transfer.vr1(), share * transfer.vt1());
    }

    /** A point is put at another distance. The gap is never given, since it is the student's error itself. */
    public static Consequence distance(Point point, int number, double distance) {
        return Consequence.of(
                        distance < point.length() ? "distance.near" : "distance.far",
                        Message.of("consequences.point", number))
                .missing(Point.polar(distance, point.direction()), point);
    }

    ElementConsequences elements() {
        return new ElementConsequences(
                centre,
                transfer.orbit(),
                transfer.orbit().periapsisAngle().orElse(0),
                List.of(first(), second()),
                true);
    }

    /** The first burn keeps its direction, and changes its size in a ratio. Where none is needed, it is made forwards. */
    private Consequence burned(double size, double rightSize) {
        double circular = transfer.orbit().circularSpeed();
        if (transfer.dv1() == 0) {
            return launched(0, circular + size);
        }
        return launched(transfer.vr1() * size / rightSize, circular + transfer.dvt1() * size / rightSize)
                .naming(Math.abs(transfer.vr1()) > THERE * transfer.dv1() ? "aimed" : "");
    }

    private Consequence launched(double outward, double sideways) {
        if (isStopped(sideways, transfer.vt1())) {
            return stopped(first(), outward, sideways);
        }
        var flight = new FreeFlight(
                centre, Orbit.launched(centre.gm(), transfer.ends().r1(), outward, sideways));
        Optional<State> passing = flight.crossing(transfer.ends().sweep());
        if (passing.isEmpty()) {
            return Consequence.of(flight.impact().isPresent() ? "crashes" : "escapes", centre.noun())
                    .flying(FlownPath.from(0, flight.orbit(), flight.duration()));
        }
        State there = passing.get();
        double gap = there.radius() - transfer.ends().r2();
        // Every outward velocity reaches a point that is exactly opposite, and only the time tells them apart.
        Consequence consequence = Math.abs(gap)
                        < THERE * Math.min(transfer.ends().r2(), transfer.ends().chord())
                ? Consequence.of(there.time() < transfer.time() ? "early" : "late")
                : Consequence.of(gap < 0 ? "below" : "above").by(Dimension.LENGTH, gap, units());
        return consequence
                .flying(FlownPath.from(0, flight.orbit(), there.time()))
                .missing(Point.of(there), second());
    }

    private Consequence secondBurn(double size) {
        double share = size / transfer.dv2();
        return Double.isFinite(share)
                ? offCircle(second(), transfer.vr2() * (1 - share), transfer.vt2() + transfer.dvt2() * share)
                        .naming(Math.abs(transfer.vr2()) > THERE * transfer.dv2() ? "aimed" : "")
                : offCircle(second(), 0, transfer.vt2() + size);
    }

    /** A craft that should stay on the circle through a point. */
    private Consequence offCircle(Point point, double outward, double sideways) {
        double r = point.length();
        if (isStopped(sideways, Math.sqrt(centre.gm() / r))) {
            return stopped(point, outward, sideways);
        }
        var flight = new FreeFlight(centre, Orbit.launched(centre.gm(), r, outward, sideways));
        double drop = r - flight.orbit().periapsis();
        double rise = flight.orbit().apoapsis().orElse(Double.POSITIVE_INFINITY) - r;
        Consequence consequence = flight.impact().isPresent() || Double.isInfinite(rise)
                ? Consequence.of(flight.impact().isPresent() ? "circle.crashes" : "circle.escapes", centre.noun())
                : Consequence.of(drop > rise ? "circle.drops" : "circle.rises")
                        .by(Dimension.LENGTH, Math.max(drop, rise), units());
        return consequence
                .drawing(
                        List.of(),
                        view -> List.of(Mark.line(MarkStyle.DASHED_GUIDE, Paths.circle(Point.ORIGIN, r, 0, 360, view))))
                .flying(FlownPath.from(point.direction(), flight.orbit(), flight.duration()));
    }

    /** The orbit that has a velocity at point 2. */
    private Consequence arriving(double outward, double sideways) {
        if (isStopped(sideways, transfer.vt2())) {
            return stopped(second(), outward, sideways);
        }
        Orbit orbit = Orbit.launched(centre.gm(), transfer.ends().r2(), outward, sideways);
        return elements()
                .conic(
                        orbit.p(),
                        orbit.e(),
                        transfer.ends().sweep() + orbit.periapsisAngle().orElse(0));
    }

    private Consequence chord(double length) {
        Point end = first().towards(second(), length / transfer.ends().chord());
        return Consequence.of(length < transfer.ends().chord() ? "chord.short" : "chord.long")
                .drawing(
                        List.of(end),
                        view -> List.of(
                                Mark.line(MarkStyle.ATTEMPT, first(), end)
                                        .bold()
                                        .named(Message.of("consequences.path")),
                                Mark.dot(MarkStyle.ATTEMPT, end).bold()));
    }

    private static boolean isStopped(double sideways, double rightSideways) {
        return sideways < 1e-3 * rightSideways;
    }

    private static Consequence stopped(Point point, double outward, double sideways) {
        double heading =
                point.direction() + (outward == 0 && sideways == 0 ? 180 : new Point(outward, sideways).direction());
        return Consequence.of("backwards")
                .drawing(
                        List.of(),
                        view -> List.of(Mark.arrow(
                                        MarkStyle.ATTEMPT, point, point.plus(Point.polar(view.size() / 7, heading)))
                                .bold()));
    }

    private Units units() {
        return centre.body().units();
    }

    private Point first() {
        return new Point(transfer.ends().r1(), 0);
    }

    private Point second() {
        return Point.polar(transfer.ends().r2(), transfer.ends().sweep());
    }
}
