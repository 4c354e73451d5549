package orbitlab.course.learn;

import static orbitlab.course.learn.Scene.UNITS;
import static orbitlab.course.learn.Scene.USUAL;
import static orbitlab.course.learn.Scene.say;

import java.util.List;
import java.util.stream.Stream;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.mechanics.Endpoints;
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
        return List.of(sweeping(controls), halves(controls), simpson(controls));
    }

    private static LiveFigure sweeping(Controls controls) {
        Control time = controls.slider("minutes", Unit.MINUTE, 1, 60, 1, 10);
        Point craft = Point.of(FLIGHT.orbit().trajectory().after(time.quantity()));
        Figure figure = Scene.map(-13, 14, -7, 15);
        figure.add(wedge(MarkStyle.OWN, 0, craft.direction(), figure.view()))
                .add(Mark.line(MarkStyle.OWN, Paths.arc(FLIGHT, figure.view())))
                .add(Mark.line(MarkStyle.CURVE, Point.ORIGIN, craft))
                .add(USUAL.pins())
                .add(Mark.dot(MarkStyle.OWN, craft).bold());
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
                "halves", List.of(split), equal ? status.then(say("halves.equal")) : status, equal, figure);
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
                Scene.DIAGRAMS.sweptArea(flight, rule));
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
