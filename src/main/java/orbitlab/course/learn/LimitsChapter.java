package orbitlab.course.learn;

import static orbitlab.course.learn.Scene.UNITS;
import static orbitlab.course.learn.Scene.USUAL;
import static orbitlab.course.learn.Scene.say;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import orbitlab.kit.diagrams.EccentricityMap;
import orbitlab.kit.plot.Axis;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.OrbitMarks;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.kit.problem.TwoPoints;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Message;
import orbitlab.units.Figures;
import orbitlab.units.Unit;

/** The figures of "How far the family goes". */
final class LimitsChapter {
    private LimitsChapter() {}

    static List<LiveFigure> liveFigures(Controls controls) {
        return List.of(fast(controls), lofted(controls), escape(controls), longWay(controls));
    }

    /** The two parts of the energy along an orbit. The gap between them is the same everywhere, and closes at e = 1. */
    private static LiveFigure escape(Controls controls) {
        Control e = controls.slider("e", Unit.ONE, 0, 1.3, 0.05, 0.5);
        double gm = Scene.EARTH.gm();
        Orbit orbit = Orbit.withElements(gm, 16_000, e.value(), 0);
        double last = e.value() < 1 ? 180 : Math.toDegrees(Math.acos(-1 / e.value())) - 0.01;
        Figure chart = Figure.chart(
                "diagram",
                Message.EMPTY,
                Axis.linear(say("escape.angle"), Unit.DEGREE, 0, 180),
                Axis.linear(say("escape.energy"), Unit.KM2_PER_S2, 0, 70));
        Function<ToDoubleFunction<Orbit>, List<Point>> curve = energy -> Paths.curve(
                angle -> new Point(angle, energy.applyAsDouble(Orbit.withElements(gm, orbit.p(), e.value(), -angle))),
                0,
                last,
                chart.view());
        chart.add(Mark.line(MarkStyle.OWN, curve.apply(here -> here.speed() * here.speed() / 2))
                        .named(say("escape.motion")))
                .add(Mark.line(MarkStyle.ROUNDEST, curve.apply(here -> gm / here.r()))
                        .named(say("escape.needed")));
        Figure space = Scene.map(-50, 18, -28, 34);
        space.add(Mark.line(MarkStyle.OWN, Paths.whole(orbit, space.view())));
        String side = e.value() < 1 ? "short" : e.value() == 1 ? "exact" : "spare";
        return LiveFigure.of(
                "escape",
                List.of(e),
                say("escape." + side, Unit.KM2_PER_S2.format(Math.abs(orbit.energy()), 3)),
                e.value() == 1,
                chart,
                Scene.playing(space, orbit));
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
        Orbit orbit = TwoPoints.conic(Scene.EARTH.gm(), USUAL.family().ends(), p.value());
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
        return LiveFigure.of(
                "lofted",
                List.of(p),
                status,
                false,
                map,
                Scene.playing(space, orbit, flight.map(Transfer::time).orElse(6 * Unit.HOUR.size())));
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
        return LiveFigure.of("long", List.of(p), status, false, Scene.playing(space, flight));
    }
}
