package orbitlab.tools.launchwindows;

import java.util.List;
import java.util.Optional;
import orbitlab.kit.consequences.Consequence;
import orbitlab.kit.consequences.Consequences;
import orbitlab.kit.consequences.FlightConsequences;
import orbitlab.kit.consequences.FlownPath;
import orbitlab.kit.diagrams.SpaceDiagrams;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Camera;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.kit.problem.Body;
import orbitlab.kit.problem.Centre;
import orbitlab.kit.problem.Coasting;
import orbitlab.mechanics.Endpoints;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.OrbitFamily;
import orbitlab.mechanics.OrbiterPair;
import orbitlab.mechanics.Planet.Place;
import orbitlab.mechanics.SunOrbiter;
import orbitlab.mechanics.Transfer;
import orbitlab.mechanics.Vector3;
import orbitlab.mechanics.Voyage;
import orbitlab.platform.text.Message;
import orbitlab.units.Dimension;
import orbitlab.units.Units;

/** What a wrong launch energy does to a trip, and a wrong time or head start to a Hohmann transfer between two circles. */
record TripConsequences(OrbiterPair pair, Voyage voyage) implements Consequences {
    private static final Centre SUN = Centre.of(Body.SUN);

    @Override
    public Optional<Consequence> of(String result, double value) {
        return Optional.ofNullable(
                switch (result) {
                    case "c3" -> launched(Math.sqrt(value));
                    case "departureSpeed" -> launched(value);
                    case "hohmannTime" ->
                        onCircles(new FlightConsequences(SUN, hohmann())
                                        .flownFor(hohmann().orbit(), value))
                                .drawing(
                                        List.of(),
                                        view -> SpaceDiagrams.pins(hohmann().ends()));
                    case "phaseAngle" -> headStart(value);
                    default -> null;
                });
    }

    /** The craft leaves its planet in the right direction, at another excess speed. */
    private Consequence launched(double excess) {
        Place start = voyage.start();
        Vector3 extra = voyage.path().v1().minus(start.velocity()).times(excess / voyage.departureSpeed());
        Place craft = Coasting.at(SUN.gm(), start.position(), start.velocity().plus(extra));
        var camera =
                new Camera(voyage.path().plane().first(), voyage.path().plane().second());
        var path = new FlownPath(camera, craft.plane(), craft.orbit(), voyage.time());
        double miss = Coasting.after(craft, voyage.time())
                .position()
                .minus(voyage.end().position())
                .length();
        return Consequence.of("planet.missed", Trip.noun(pair.to()))
                .by(Dimension.LENGTH, miss, Units.SOLAR)
                .flying(path)
                .missing(path.end(), camera.see(voyage.end().position()));
    }

    /** The gap is never given as an angle, since that is the student's error itself. */
    private Consequence headStart(double lead) {
        Transfer transfer = hohmann();
        double radius = pair.to().semiMajorAxis();
        double beyond = Math.IEEEremainder(lead - pair.phaseAngle(), 360);
        // The planet's own period differs a little from that of a circle of its size, so its start is found from its
        // end.
        Orbit circle = Orbit.circular(SUN.gm(), radius);
        double flown = FlownPath.from(0, circle, transfer.time()).sweep();
        var planet = FlownPath.from(180 + beyond - flown, circle, transfer.time());
        Message name = Trip.noun(pair.to());
        return onCircles(Consequence.of(beyond < 0 ? "planet.late" : "planet.early", name))
                .flying(FlownPath.from(0, transfer.orbit(), transfer.time()), MarkStyle.OWN)
                .flying(planet)
                .drawing(
                        List.of(),
                        view -> List.of(
                                Mark.dot(MarkStyle.ATTEMPT, planet.end())
                                        .bold()
                                        .labelled(name, planet.end().direction()),
                                Mark.dot(MarkStyle.OWN, new Point(-radius, 0))
                                        .bold()
                                        .labelled(Message.of("consequences.you"), 0)));
    }

    private Consequence onCircles(Consequence consequence) {
        double outer = Math.max(pair.from().semiMajorAxis(), pair.to().semiMajorAxis());
        return consequence
                .standingAlone()
                .drawing(
                        List.of(new Point(-outer, -outer), new Point(outer, outer)),
                        view -> List.of(
                                circle(pair.from(), MarkStyle.THIRD, view), circle(pair.to(), MarkStyle.FIRST, view)));
    }

    private static Mark circle(SunOrbiter planet, MarkStyle style, Box view) {
        return Mark.line(style, Paths.circle(Point.ORIGIN, planet.semiMajorAxis(), 0, 360, view))
                .pale()
                .named(Trip.name(planet));
    }

    private Transfer hohmann() {
        return OrbitFamily.between(
                        SUN.gm(),
                        new Endpoints(pair.from().semiMajorAxis(), pair.to().semiMajorAxis(), 180))
                .minimumEnergy();
    }
}
