package orbitlab.course.learn;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import orbitlab.kit.consequences.FlownPath;
import orbitlab.kit.diagrams.SpaceDiagrams;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.OrbitMarks;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.kit.problem.Body;
import orbitlab.kit.problem.Centre;
import orbitlab.kit.problem.FreeFlight;
import orbitlab.mechanics.Endpoints;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.OrbitFamily;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Message;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** Two points round Earth. Every chapter starts 9000 km from the centre and aims for 15 000 km. */
record Scene(OrbitFamily family) {
    static final Centre EARTH = Centre.of(Body.EARTH);
    static final Units UNITS = Units.METRIC;
    static final SpaceDiagrams DIAGRAMS = new SpaceDiagrams(EARTH, UNITS);
    static final double START = 9000;
    static final double END = 15_000;
    static final double CIRCULAR_SPEED = Math.sqrt(EARTH.gm() / START);

    /** The points of most chapters. */
    static final Scene USUAL = apart(120);

    static Scene apart(double sweep) {
        return new Scene(OrbitFamily.between(EARTH.gm(), new Endpoints(START, END, sweep)));
    }

    /** Earth in a view that is given in thousands of km. It never changes, so that nothing jumps. */
    static Figure map(double left, double right, double bottom, double top) {
        var view = new Box(1000 * left, 1000 * right, 1000 * bottom, 1000 * top);
        return Figure.plane("diagram", Message.EMPTY, UNITS, view).add(EARTH.marks(view));
    }

    /** The orbit that leaves point 1 with a sideways and an outward velocity. */
    static Orbit launched(double sideways, double outward) {
        return Orbit.launched(EARTH.gm(), START, outward, sideways);
    }

    static Mark startingOrbit(Box view) {
        return Mark.line(MarkStyle.DASHED_GUIDE, Paths.circle(Point.ORIGIN, START, 0, 360, view))
                .pale()
                .named(Message.of("explore.starting-orbit"));
    }

    static Message say(String key, Object... arguments) {
        return Message.of("learn." + key, arguments);
    }

    /** A length to three figures, which is all that a slider can set. */
    static String roughly(double km) {
        return Unit.KM.format(km, 3);
    }

    /** The member with a half-width, which must be in the allowed range. */
    Transfer member(double p) {
        return family.withSemiLatusRectum(p).orElseThrow();
    }

    Point first() {
        return SpaceDiagrams.first(family.ends());
    }

    Point second() {
        return SpaceDiagrams.second(family.ends());
    }

    List<Mark> pins() {
        return SpaceDiagrams.pins(family.ends());
    }

    List<Mark> faintFamily(Box view) {
        return DoubleStream.of(-0.55, -0.3, -0.05, 0.25, 0.6, 1.1)
                .mapToObj(x -> Mark.line(MarkStyle.FAMILY, Paths.arc(family.at(x), view)))
                .toList();
    }

    /** Draws a flight on a map, over the faint family, and lets it be played. */
    Figure showing(Figure map, Transfer flight) {
        return playing(map, flight)
                .add(faintFamily(map.view()))
                .add(OrbitMarks.flight(flight, MarkStyle.OWN, EARTH.surface(), map.view()))
                .add(pins());
    }

    /** Lets the flight from point 1 to point 2 be played. */
    static Figure playing(Figure map, Transfer flight) {
        return playing(map, flight.orbit(), flight.time());
    }

    /** Lets an orbit be played for one lap, or until it crashes or is far away. */
    static Figure playing(Figure map, Orbit orbit) {
        return playing(map, orbit, new FreeFlight(EARTH, orbit).duration());
    }

    static Figure playing(Figure map, Orbit orbit, double time) {
        return playing(map, FlownPath.from(0, orbit, time), MarkStyle.OWN, Message.EMPTY);
    }

    static Figure playing(Figure map, FlownPath path, MarkStyle style, Message label) {
        return map.add(path.track(style, label), UNITS);
    }

    /** The usual view of a flight between the usual points, with its half-width. */
    Figure withHalfWidth(Transfer flight) {
        Figure map = map(-19, 15, -13, 18);
        return showing(map.add(OrbitMarks.halfWidth(flight.orbit(), MarkStyle.OWN, map.view())), flight);
    }

    /** How far outside point 2 a craft passes it, which is negative inside; none if it crashes or escapes first. */
    OptionalDouble miss(Orbit orbit) {
        return new FreeFlight(EARTH, orbit)
                .crossing(family.ends().sweep()).stream()
                        .mapToDouble(it -> it.radius() - END)
                        .findFirst();
    }

    /** The same in words, for a craft that does not hit. */
    Message missInWords(Orbit orbit) {
        OptionalDouble miss = miss(orbit);
        if (miss.isEmpty()) {
            return say(new FreeFlight(EARTH, orbit).impact().isPresent() ? "crashes" : "escapes");
        }
        return say(miss.getAsDouble() < 0 ? "passes-below" : "passes-above", roughly(Math.abs(miss.getAsDouble())));
    }
}
