package orbitlab.kit.consequences;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.kit.problem.Case;
import orbitlab.kit.problem.Centre;
import orbitlab.kit.problem.FreeFlight;
import orbitlab.kit.problem.TwoPoints;
import orbitlab.mechanics.Degrees;
import orbitlab.mechanics.Endpoints;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.OrbitFamily;
import orbitlab.mechanics.Transfer;
import orbitlab.units.Dimension;

/** The members of a family that a wrong value picks, where the problem is to pick one. */
public record FamilyConsequences(Centre centre, Transfer transfer, Case kind) implements Consequences {
    /** An eccentricity this near to 1 is that of a parabola whose p was typed with four figures. */
    private static final double PARABOLIC = 5e-4;

    @Override
    public Optional<Consequence> of(String result, double value) {
        if (transfer.ends().way() == Endpoints.Way.OPPOSITE || transfer.revs() > 0) {
            return Optional.empty();
        }
        return switch (result) {
            case "p" -> kind == Case.TIME ? Optional.of(timed(value)) : Optional.empty();
            case "a" -> kind == Case.MIN_ENERGY ? Optional.of(smallest(value)) : Optional.empty();
            case "e" ->
                kind == Case.MIN_ECCENTRICITY && value > transfer.orbit().e() ? roundest(value) : Optional.empty();
            case "pPar1", "pPar2" -> Optional.of(parabola(value));
            default -> Optional.empty();
        };
    }

    /** The flight that takes a time, beside what a budget for the first burn pays for. */
    public Consequence priced(double time, double budget) {
        Transfer member = family().arrivingIn(time);
        return Consequence.of(member.dv1() > budget ? "budget.over" : "budget.under")
                .by(Dimension.SPEED, member.dv1(), centre.body().units())
                .flying(path(member));
    }

    private Consequence timed(double p) {
        return family().withSemiLatusRectum(p)
                .map(member -> new FlightConsequences(centre, transfer).flownFor(member.orbit(), transfer.time()))
                .orElseGet(() -> {
                    var flight = new FreeFlight(centre, TwoPoints.conic(centre.gm(), transfer.ends(), p));
                    return Consequence.of(flight.impact().isPresent() ? "crashes" : "escapes", centre.noun())
                            .flying(FlownPath.from(0, flight.orbit(), flight.duration()));
                });
    }

    private Consequence smallest(double a) {
        double r1 = transfer.ends().r1();
        // The place x in the family has a = a_min/(1 − x²).
        double squared = 1 - transfer.orbit().a().orElseThrow() / a;
        if (squared > 0) {
            double x = Math.sqrt(squared);
            return Consequence.of("smallest.two").flying(path(family().at(x))).flying(path(family().at(-x)));
        }
        return 2 * a > r1
                ? new FlightConsequences(centre, transfer).atSpeed(Math.sqrt(centre.gm() * (2 / r1 - 1 / a)))
                : Consequence.of("smallest.none")
                        .drawing(
                                List.of(),
                                view -> List.of(
                                        Mark.line(MarkStyle.ATTEMPT, Paths.circle(Point.ORIGIN, 2 * a, 0, 360, view))));
    }

    /** On the map of orbits, the members with an eccentricity lie on either side of the roundest, at right angles to the chord. */
    private Optional<Consequence> roundest(double e) {
        Endpoints ends = transfer.ends();
        double step = Math.sqrt(e * e - Math.pow(transfer.orbit().e(), 2))
                * ends.r1()
                * ends.r2()
                * Degrees.sin(ends.sweep())
                / ends.chord();
        return DoubleStream.of(Math.abs(step), -Math.abs(step))
                .map(it -> transfer.orbit().p() + it)
                .filter(p -> p > 0)
                .mapToObj(family()::withSemiLatusRectum)
                .flatMap(Optional::stream)
                .findFirst()
                .map(member -> Consequence.of("roundest.stretched").flying(wholeOrbit(member.orbit())));
    }

    private Consequence parabola(double p) {
        Orbit conic = TwoPoints.conic(centre.gm(), transfer.ends(), p);
        String shape = Math.abs(conic.e() - 1) < PARABOLIC ? "other" : conic.e() < 1 ? "ellipse" : "hyperbola";
        return Consequence.of("parabola." + shape).flying(wholeOrbit(conic));
    }

    private FlownPath wholeOrbit(Orbit orbit) {
        return new FlightConsequences(centre, transfer)
                .elements()
                .whole(
                        Orbit.withElements(centre.gm(), orbit.p(), orbit.e(), 0),
                        orbit.periapsisAngle().orElse(0));
    }

    private static FlownPath path(Transfer member) {
        return FlownPath.from(0, member.orbit(), member.time());
    }

    private OrbitFamily family() {
        return OrbitFamily.between(centre.gm(), transfer.ends());
    }
}
