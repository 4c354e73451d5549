package orbitlab.course.learn;

import static orbitlab.course.learn.Scene.UNITS;
import static orbitlab.course.learn.Scene.USUAL;
import static orbitlab.course.learn.Scene.say;

import java.util.List;
import java.util.Optional;
import orbitlab.kit.diagrams.EccentricityMap;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Handle;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.OrbitMarks;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.kit.problem.FreeFlight;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Message;
import orbitlab.units.Figures;
import orbitlab.units.Unit;

/** The figures of "Two points leave one choice" and "Where the family ends". */
final class FamilyChapters {
    /** How near to point 2 counts as a hit, in km. */
    private static final double HIT = 300;

    private FamilyChapters() {}

    static List<LiveFigure> oneChoice(Controls controls) {
        return List.of(freeDot(controls), line(controls));
    }

    static List<LiveFigure> whereItEnds(Controls controls) {
        return List.of(fast(controls), lofted(controls), longWay(controls));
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
                "dot", List.of(ex, ey), shape.then(hit ? say("dot.hit") : USUAL.missInWords(orbit)), hit, map, space);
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

    private static LiveFigure fast(Controls controls) {
        Control p = controls.halfWidth("p", 11_000, 21_000, 13_000);
        Transfer flight = USUAL.member(p.value());
        Point parabola = EccentricityMap.place(USUAL.family().parabola().orbit());
        Figure map = EccentricityMap.line(USUAL.family(), 1.5)
                .add(Mark.dot(MarkStyle.PARABOLA, parabola).labelled(say("parabola"), 320))
                .add(EccentricityMap.arrow(flight.orbit(), MarkStyle.OWN, ""));
        Message status = say(
                flight.orbit().kind().closed() ? "fast.ellipse" : "fast.hyperbola",
                Figures.atMost(flight.orbit().e(), 3),
                UNITS.time(flight.time()));
        return LiveFigure.of(
                "fast", List.of(p), status, false, map, USUAL.showing(Scene.map(-34, 18, -22, 22), flight));
    }

    private static LiveFigure lofted(Controls controls) {
        Control p = controls.halfWidth("lofted", 5000, 9000, 7500);
        Optional<Transfer> flight = USUAL.family().withSemiLatusRectum(p.value());
        Orbit orbit = USUAL.conic(p.value());
        Figure map = EccentricityMap.parabolas(USUAL.family(), say("limit"), say("parabola"))
                .add(EccentricityMap.arrow(orbit, MarkStyle.OWN, ""));
        Figure space = Scene.map(-25, 55, -10, 70);
        Box view = space.view();
        space.add(Mark.line(MarkStyle.LIMIT, Paths.whole(USUAL.family().limitingParabola(), view))
                .named(Message.of("explore.limit")));
        List<Point> path =
                flight.map(it -> Paths.arc(it, view)).orElseGet(() -> Paths.flown(orbit, Unit.DAY.size(), view));
        space.add(Mark.line(MarkStyle.OWN, path).bold())
                .add(OrbitMarks.heading(MarkStyle.OWN, path, view))
                .add(USUAL.pins());
        Message status = flight.map(it -> say("lofted.returns", Scene.roughly(it.farthest()), UNITS.time(it.time())))
                .orElseGet(() -> say("lofted.escapes"));
        return LiveFigure.of("lofted", List.of(p), status, false, map, space);
    }

    private static LiveFigure longWay(Controls controls) {
        Control p = controls.halfWidth("long", 5000, 16_300, 11_000);
        Scene scene = Scene.apart(240);
        Transfer flight = scene.member(p.value());
        Figure space = Scene.map(-42, 16, -26, 20);
        space.add(OrbitMarks.flight(flight, MarkStyle.OWN, Scene.EARTH.surface(), space.view()))
                .add(scene.pins());
        Message status = flight.closestApproach() < Scene.EARTH.surface()
                ? say("long.crashes")
                : say("long.status", UNITS.time(flight.time()));
        return LiveFigure.of("long", List.of(p), status, false, space);
    }
}
