package orbitlab.course.learn;

import static orbitlab.course.learn.Scene.UNITS;
import static orbitlab.course.learn.Scene.say;

import java.util.List;
import orbitlab.kit.diagrams.EccentricityMap;
import orbitlab.kit.diagrams.VelocityMap;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.OrbitMarks;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.mechanics.OrbitFamily;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Message;
import orbitlab.units.Unit;

/** The figures of "Opposite points". */
final class OppositeChapter {
    private static final Scene OPPOSITE = Scene.apart(180);

    /** Places in the family, from the slowest. */
    private static final List<Double> MEMBERS = List.of(-0.4, -0.2, 0.0, 0.2, 0.4);

    private OppositeChapter() {}

    static List<LiveFigure> liveFigures(Controls controls) {
        return List.of(family(controls), tilt(controls), hohmann(controls));
    }

    private static LiveFigure family(Controls controls) {
        Control outward = controls.slider("climb", Unit.KM_PER_S, -2, 3, 0.1, 2);
        Transfer flight = member(outward);
        return LiveFigure.of(
                "opposite",
                List.of(outward),
                say("opposite.status", UNITS.time(flight.time())),
                false,
                OPPOSITE.showing(Scene.map(-22, 15, -12, 24), flight));
    }

    private static LiveFigure tilt(Controls controls) {
        Control angle = controls.slider("angle", Unit.DEGREE, 100, 180, 1, 150);
        Scene scene = Scene.apart(angle.value());
        OrbitFamily family = scene.family();
        String limit = Scene.roughly(family.limitingParabola().p());
        Figure space = Scene.map(-20, 15, -8, 23);
        space.add(Mark.line(MarkStyle.DASHED_GUIDE, scene.first(), scene.second())
                        .named(say("tilt.chord")))
                .add(MEMBERS.stream()
                        .map(x -> Mark.line(MarkStyle.OWN, Paths.arc(family.at(x), space.view()))
                                .pale())
                        .toList())
                .add(scene.pins());
        // The slowest goes first, since the clock is that of the first track.
        MEMBERS.forEach(x -> Scene.playing(space, family.at(x)));
        boolean opposite = angle.value() == 180;
        Message status = opposite
                ? say("tilt.upright", UNITS.length(family.limitingParabola().p()))
                : say(
                        "tilt.status",
                        limit,
                        Scene.roughly(family.parabola().orbit().p()));
        return LiveFigure.of("tilt", List.of(angle), status, opposite, EccentricityMap.line(family, 1.3), space);
    }

    private static LiveFigure hohmann(Controls controls) {
        Control outward = controls.slider("outward", Unit.KM_PER_S, -2, 3, 0.1, 2);
        Transfer flight = member(outward);
        Figure map = VelocityMap.blank("diagrams.burn-triangle", UNITS, List.of(new Point(9.5, 3), new Point(0, -2)));
        map.add(VelocityMap.curve(OPPOSITE.family()))
                .add(VelocityMap.triangle(flight.orbit(), MarkStyle.OWN, map.view()));
        Figure space = Scene.map(-20, 16, -16, 22);
        space.add(Scene.startingOrbit(space.view()))
                .add(Mark.line(MarkStyle.DASHED_GUIDE, Paths.circle(Point.ORIGIN, Scene.END, 0, 360, space.view()))
                        .pale())
                .add(OrbitMarks.flight(flight, MarkStyle.OWN, Scene.EARTH.surface(), space.view()))
                .add(OPPOSITE.pins());
        return LiveFigure.of(
                "hohmann",
                List.of(outward),
                say(flight.hohmann() ? "hohmann.found" : "hohmann.status", UNITS.speed(flight.dv1())),
                flight.hohmann(),
                map,
                Scene.playing(space, flight));
    }

    private static Transfer member(Control outward) {
        return OPPOSITE.family()
                .withRadialRatio(outward.value() / Scene.CIRCULAR_SPEED)
                .get(0);
    }
}
