package orbitlab.course.learn;

import static orbitlab.course.learn.Scene.UNITS;
import static orbitlab.course.learn.Scene.say;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import orbitlab.kit.consequences.FlownPath;
import orbitlab.kit.plot.Axis;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.kit.problem.Coasting;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.OrbitPlane;
import orbitlab.platform.text.Message;
import orbitlab.tools.rendezvous.TargetView;
import orbitlab.units.Unit;

/** The figures of "Catch up". The craft and the station start on the circle through point 1. */
final class CatchUpChapter {
    private static final double GM = Scene.EARTH.gm();
    private static final Orbit CIRCLE = Orbit.circular(GM, Scene.START);

    /** How far the station is ahead, in degrees. */
    private static final double LEAD = 15;

    /** How near counts as a meeting, in km. */
    private static final double MET = 60;

    private CatchUpChapter() {}

    static List<LiveFigure> liveFigures(Controls controls) {
        return List.of(station(), chase(controls), periods(controls), speeds(controls));
    }

    private static LiveFigure station() {
        return LiveFigure.of("station", List.of(), say("station.status"), false, fromAbove(CIRCLE));
    }

    private static LiveFigure chase(Controls controls) {
        Control push = controls.slider("push", Unit.M_PER_S, -200, 200, 5, 100);
        Orbit orbit = Scene.launched(Scene.CIRCULAR_SPEED + push.quantity(), 0);
        double lap = orbit.period().orElseThrow();
        TargetView seen = TargetView.of(
                Coasting.of(OrbitPlane.tilted(0, 0, 0), orbit),
                Coasting.of(OrbitPlane.tilted(0, 0, LEAD), CIRCLE),
                lap);
        Figure fromStation =
                seen.flownIn(TargetView.frame(new Box(-8500, 3200, -1300, 1400), UNITS, false), Message.EMPTY, UNITS);
        double ahead = seen.end().x();
        boolean met = Math.abs(ahead) < MET;
        Message status = say(
                met ? "chase.met" : ahead < 0 ? "chase.behind" : "chase.ahead",
                Unit.MINUTE.format(lap),
                Unit.MINUTE.format(CIRCLE.period().orElseThrow()),
                Scene.roughly(Math.abs(ahead)));
        return LiveFigure.of("chase", List.of(push), status, met, fromAbove(orbit), fromStation);
    }

    /** The craft and the station, for one lap of the craft. */
    private static Figure fromAbove(Orbit orbit) {
        double lap = orbit.period().orElseThrow();
        Figure figure = Scene.map(-11, 13.5, -11, 11);
        figure.add(Mark.line(MarkStyle.DASHED_GUIDE, Paths.circle(Point.ORIGIN, Scene.START, 0, 360, figure.view())))
                .add(orbit.e() > 0 ? List.of(Mark.line(MarkStyle.OWN, Paths.whole(orbit, figure.view()))) : List.of())
                .add(Mark.dot(MarkStyle.FIRST, Point.polar(Scene.START, LEAD))
                        .bold()
                        .labelled(say("late.station"), 30)
                        .still())
                .add(Mark.dot(MarkStyle.OWN, new Point(Scene.START, 0))
                        .bold()
                        .labelled(say("late.craft"), 330)
                        .still());
        return Scene.playing(
                Scene.playing(figure, orbit, lap),
                FlownPath.from(LEAD, CIRCLE, lap),
                MarkStyle.FIRST,
                say("late.station"));
    }

    /** A circle and an ellipse of one half-length. */
    private static LiveFigure periods(Controls controls) {
        Control a = controls.slider("a", Unit.KM, 14_000, 20_000, 250, 16_000);
        Control e = controls.slider("e", Unit.ONE, 0, 0.5, 0.05, 0.5);
        Orbit circle = Orbit.circular(GM, a.value());
        Orbit ellipse = Orbit.withElements(GM, a.value() * (1 - e.value() * e.value()), e.value(), 0);
        double period = circle.period().orElseThrow();
        Figure figure = Scene.map(-31, 21, -21, 21);
        figure.add(Mark.line(MarkStyle.ROUNDEST, Paths.whole(circle, figure.view()))
                        .named(say("periods.circle")))
                .add(Mark.line(MarkStyle.OWN, Paths.whole(ellipse, figure.view()))
                        .named(say("periods.ellipse")));
        Scene.playing(
                Scene.playing(figure, ellipse, period),
                FlownPath.from(0, circle, period),
                MarkStyle.ROUNDEST,
                Message.EMPTY);
        return LiveFigure.of(
                "periods", List.of(a, e), say("periods.status", a.shown(), Unit.MINUTE.format(period)), false, figure);
    }

    /** The speed at each distance, on the orbit that one forward or backward burn gives. */
    private static LiveFigure speeds(Controls controls) {
        Control a = controls.slider("length", Unit.KM, 7800, 14_000, 100, 12_000);
        DoubleFunction<Point> onEllipse = r -> new Point(r, Math.sqrt(GM * (2 / r - 1 / a.value())));
        Point start = onEllipse.apply(Scene.START);
        Orbit orbit = Scene.launched(start.y(), 0);
        Figure chart = Figure.chart(
                "diagram",
                Message.EMPTY,
                Axis.linear(say("speeds.distance"), Unit.KM, 6000, 20_000),
                Axis.linear(say("speeds.speed"), Unit.KM_PER_S, 3, 9));
        chart.add(Mark.line(MarkStyle.DASHED_GUIDE, sampled(r -> new Point(r, Math.sqrt(GM / r)), 6000, 20_000))
                        .named(say("speeds.circles")))
                .add(Mark.line(MarkStyle.OWN, sampled(onEllipse, Scene.START, 2 * a.value() - Scene.START))
                        .named(say("speeds.own")))
                .add(Mark.arrow(MarkStyle.BURN, new Point(Scene.START, Scene.CIRCULAR_SPEED), start)
                        .named(say("burn.arrow")));
        Figure space = Scene.map(-20, 11, -14, 14);
        space.add(Scene.startingOrbit(space.view())).add(Mark.line(MarkStyle.OWN, Paths.whole(orbit, space.view())));
        Message status = say(
                "speeds.status",
                a.shown(),
                Unit.KM_PER_S.format(start.y()),
                Unit.KM_PER_S.format(Scene.CIRCULAR_SPEED),
                Unit.MINUTE.format(orbit.period().orElseThrow()));
        return LiveFigure.of("speeds", List.of(a), status, false, chart, Scene.playing(space, orbit));
    }

    private static List<Point> sampled(DoubleFunction<Point> curve, double from, double to) {
        return IntStream.rangeClosed(0, 24)
                .mapToObj(i -> curve.apply(from + (to - from) * i / 24))
                .toList();
    }
}
