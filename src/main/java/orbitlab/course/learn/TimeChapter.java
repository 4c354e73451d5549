package orbitlab.course.learn;

import static orbitlab.course.learn.Scene.UNITS;
import static orbitlab.course.learn.Scene.USUAL;
import static orbitlab.course.learn.Scene.say;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import orbitlab.kit.plot.Axis;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.kit.plot.Track;
import orbitlab.mechanics.Endpoints;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.OrbitFamily;
import orbitlab.mechanics.Simpson;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Message;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Unit;

/** The figures of "Time is area". */
final class TimeChapter {
    private static final Transfer FLIGHT = USUAL.family().arrivingIn(60 * Unit.MINUTE.size());
    private static final Unit AREA = new Unit("", Dimension.NUMBER, 1e6);

    private TimeChapter() {}

    static List<LiveFigure> liveFigures(Controls controls) {
        return List.of(sweeping(controls), halves(controls), simpson(controls), flight());
    }

    private static LiveFigure flight() {
        Figure figure = Scene.map(-13, 14, -7, 15);
        figure.add(Mark.line(MarkStyle.GUIDE, List.of(USUAL.first(), Point.ORIGIN, USUAL.second())))
                .add(Mark.line(MarkStyle.DASHED_GUIDE, Point.ORIGIN, on(60)))
                .add(Mark.line(MarkStyle.OWN, Paths.arc(FLIGHT, figure.view())))
                .add(USUAL.pins());
        return LiveFigure.of("flight", List.of(), say("flight.status"), false, Scene.playing(figure, FLIGHT));
    }

    private static LiveFigure sweeping(Controls controls) {
        Control time = controls.slider("minutes", Unit.MINUTE, 1, 60, 1, 10);
        Point craft = Point.of(FLIGHT.orbit().trajectory().after(time.quantity()));
        Figure figure = Scene.map(-13, 14, -7, 15);
        figure.add(wedge(MarkStyle.OWN, 0, craft.direction(), figure.view()).still())
                .add(Mark.line(MarkStyle.OWN, Paths.arc(FLIGHT, figure.view())))
                .add(Mark.line(MarkStyle.CURVE, Point.ORIGIN, craft).still())
                .add(USUAL.pins())
                .add(Mark.dot(MarkStyle.OWN, craft).bold().still())
                .add(
                        new Track(
                                Track.Role.SUBJECT, MarkStyle.OWN, Message.EMPTY, FLIGHT.time(), Paths.motion(FLIGHT)),
                        UNITS);
        double rate = FLIGHT.orbit().h() / 2;
        return LiveFigure.of(
                "sweeping",
                List.of(time),
                say("sweeping.status", time.shown(), area(rate * time.quantity()), area(rate * Unit.MINUTE.size())),
                false,
                figure);
    }

    private static LiveFigure halves(Controls controls) {
        Control split = controls.slider("split", Unit.DEGREE, 10, 110, 1, 60);
        double angle = split.value();
        double sweep = FLIGHT.ends().sweep();
        double early = upTo(angle).time();
        String first = Unit.MINUTE.format(early, 3);
        String second = Unit.MINUTE.format(FLIGHT.time() - early, 3);
        Figure figure = Scene.map(-13, 14, -7, 15);
        figure.add(wedge(MarkStyle.THIRD, 0, angle, figure.view()))
                .add(wedge(MarkStyle.FIRST, angle, sweep, figure.view()))
                .add(Mark.line(MarkStyle.OWN, Paths.arc(FLIGHT, figure.view())))
                .add(Mark.text(MarkStyle.THIRD, on(angle / 2), first, angle / 2))
                .add(Mark.text(MarkStyle.FIRST, on((angle + sweep) / 2), second, (angle + sweep) / 2))
                .add(USUAL.pins());
        boolean equal = Math.abs(early / FLIGHT.time() - 0.5) < 0.008;
        Message status = say("halves.status", split.shown(), first, Unit.DEGREE.format(sweep - angle, 3), second);
        return LiveFigure.of(
                "halves",
                List.of(split),
                equal ? status.then(say("halves.equal")) : status,
                equal,
                Scene.playing(figure, FLIGHT));
    }

    private static LiveFigure simpson(Controls controls) {
        Control intervals = controls.slider("n", Unit.ONE, 2, 24, 2, 4);
        Control p = controls.halfWidth("p", 5900, 12_000, 7000);
        Transfer flight = USUAL.member(p.value());
        Simpson rule = Simpson.of(flight, (int) intervals.value());
        String error = Figures.atMost(100 * Math.abs(rule.time() / flight.time() - 1), 2);
        Unit unit = UNITS.suited(Dimension.TIME, flight.time());
        return LiveFigure.of(
                "simpson",
                List.of(intervals, p),
                say("simpson.status", unit.format(rule.time()), unit.format(flight.time()), error),
                false,
                timePerDegree(flight, rule),
                Scene.playing(Scene.DIAGRAMS.sweptArea(flight, rule), flight));
    }

    /** The curve r²/h, whose area is the time, with the parabolas of Simpson's rule and the difference between them. */
    private static Figure timePerDegree(Transfer flight, Simpson rule) {
        Orbit orbit = flight.orbit();
        DoubleFunction<Point> exact =
                angle -> new Point(angle, Math.toRadians(Math.pow(orbit.radiusAt(angle), 2) / orbit.h()));
        List<Point> samples =
                rule.nodes().stream().map(node -> exact.apply(node.angle())).toList();
        var parabolas = new ArrayList<Point>();
        var curve = new ArrayList<Point>();
        int pieces = 2 * (120 / (samples.size() - 1));
        for (int i = 0; i + 2 < samples.size(); i += 2) {
            Point left = samples.get(i);
            Point middle = samples.get(i + 1);
            Point right = samples.get(i + 2);
            for (int piece = 0; piece <= pieces; piece++) {
                double s = 2.0 * piece / pieces - 1;
                Point on = left.times(s * (s - 1) / 2)
                        .plus(middle.times(1 - s * s))
                        .plus(right.times(s * (s + 1) / 2));
                parabolas.add(on);
                curve.add(exact.apply(on.x()));
            }
        }
        List<Point> between = new ArrayList<>(parabolas);
        Collections.reverse(between);
        between.addAll(curve);
        Box room = Box.around(between);
        return Figure.chart(
                        "diagram",
                        Message.EMPTY,
                        Axis.linear(
                                say("simpson.angle"),
                                Unit.DEGREE,
                                0,
                                flight.ends().sweep()),
                        Axis.linear(say("simpson.rate"), Unit.MINUTE, Math.min(0, room.bottom()), 1.1 * room.top()))
                .add(Mark.area(MarkStyle.BURN, between).filled(0.35))
                .add(Mark.line(MarkStyle.OWN, curve).named(say("simpson.exact")))
                .add(Mark.line(MarkStyle.ROUNDEST, parabolas).named(say("simpson.parabolas")))
                .add(Mark.dots(MarkStyle.CURVE, samples));
    }

    /** The same orbit, flown only as far as an angle. */
    private static Transfer upTo(double angle) {
        return OrbitFamily.between(
                        Scene.EARTH.gm(), new Endpoints(Scene.START, on(angle).length(), angle))
                .withSemiLatusRectum(FLIGHT.orbit().p())
                .orElseThrow();
    }

    private static Point on(double angle) {
        return Point.polar(FLIGHT.orbit().radiusAt(angle), angle);
    }

    private static Mark wedge(MarkStyle style, double from, double to, Box view) {
        return Mark.area(
                        style,
                        Stream.concat(Stream.of(Point.ORIGIN), Paths.curve(TimeChapter::on, from, to, view).stream())
                                .toList())
                .filled(0.28);
    }

    private static Message area(double squareKm) {
        return say("area", AREA.format(squareKm, 3));
    }
}
