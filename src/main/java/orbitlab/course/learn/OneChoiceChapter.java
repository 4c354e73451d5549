package orbitlab.course.learn;

import static orbitlab.course.learn.Scene.USUAL;
import static orbitlab.course.learn.Scene.say;

import java.util.List;
import orbitlab.kit.diagrams.EccentricityMap;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Handle;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.Point;
import orbitlab.kit.problem.FreeFlight;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Message;
import orbitlab.units.Figures;
import orbitlab.units.Unit;

/** The figures of "Two points leave one choice". */
final class OneChoiceChapter {
    /** How near to point 2 counts as a hit, in km. */
    private static final double HIT = 300;

    private OneChoiceChapter() {}

    static List<LiveFigure> liveFigures(Controls controls) {
        return List.of(freeDot(controls), line(controls), chord(controls));
    }

    /** Any dot of the map, with the p that takes its orbit through point 1. */
    private static LiveFigure freeDot(Controls controls) {
        Control ex = controls.slider("ex", Unit.ONE, -0.5, 1.1, 0.01, 0.2);
        Control ey = controls.slider("ey", Unit.ONE, -1.1, 1.1, 0.01, 0.25);
        double ct = Math.sqrt(1 + ex.value());
        Orbit orbit = Scene.launched(ct * Scene.CIRCULAR_SPEED, -ey.value() / ct * Scene.CIRCULAR_SPEED);
        boolean hit = USUAL.miss(orbit).stream().anyMatch(miss -> Math.abs(miss) < HIT);
        Figure map = EccentricityMap.blank(1.3)
                .add(EccentricityMap.arrow(orbit, MarkStyle.OWN, ""))
                .add(new Handle(
                        "dot",
                        say("dot.handle"),
                        EccentricityMap.place(orbit),
                        true,
                        List.of(ex.dial(Handle.Reads.X, 1), ey.dial(Handle.Reads.Y, 1))));
        Figure space = Scene.map(-19, 15, -15, 18);
        space.add(new FreeFlight(Scene.EARTH, orbit).marks(MarkStyle.OWN, space.view()))
                .add(USUAL.pins());
        Message shape = say("dot.status", Figures.atMost(orbit.e(), 2));
        return LiveFigure.of(
                "dot",
                List.of(ex, ey),
                shape.then(hit ? say("dot.hit") : USUAL.missInWords(orbit)),
                hit,
                map,
                Scene.playing(space, orbit));
    }

    private static LiveFigure line(Controls controls) {
        Control p = controls.halfWidth("p", 7500, 16_000, 12_500);
        Transfer flight = USUAL.member(p.value());
        Figure map =
                EccentricityMap.line(USUAL.family(), 1.3).add(EccentricityMap.arrow(flight.orbit(), MarkStyle.OWN, ""));
        Message status = say(
                "line.status",
                p.shown(),
                Figures.atMost(flight.orbit().e(), 2),
                Unit.DEGREE.format(flight.orbit().periapsisAngle().orElseThrow(), 3));
        return LiveFigure.of("line", List.of(p), status, false, map, USUAL.withHalfWidth(flight));
    }

    /** The arrow to a member's dot, split into its parts along the chord and across it. */
    private static LiveFigure chord(Controls controls) {
        Control p = controls.halfWidth("member", 7500, 16_000, 14_500);
        Transfer flight = USUAL.member(p.value());
        Point along = EccentricityMap.place(USUAL.family().minimumEccentricity().orbit());
        Point dot = EccentricityMap.place(flight.orbit());
        Figure map = EccentricityMap.line(USUAL.family(), 1.15)
                .add(Mark.line(MarkStyle.DASHED_GUIDE, along.times(-6), along.times(6))
                        .named(say("chord.direction")))
                .add(Mark.arrow(MarkStyle.ROUNDEST, Point.ORIGIN, along).bold())
                .add(Mark.line(MarkStyle.RUST, along, dot).bold())
                .add(EccentricityMap.arrow(flight.orbit(), MarkStyle.OWN, ""));
        Figure space = Scene.map(-19, 15, -13, 18)
                .add(Mark.line(MarkStyle.DASHED_GUIDE, USUAL.first(), USUAL.second())
                        .named(say("tilt.chord")));
        Message status = say(
                "chord.status",
                Figures.exactly(along.length(), 3),
                Figures.atMost(Math.rint(1000 * dot.minus(along).length()) / 1000, 3));
        return LiveFigure.of("chord", List.of(p), status, false, map, USUAL.showing(space, flight));
    }
}
