package orbitlab.course.learn;

import static orbitlab.course.learn.Scene.say;

import java.util.List;
import java.util.function.DoubleFunction;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.OrbitMarks;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.mechanics.Orbit;
import orbitlab.platform.text.Message;
import orbitlab.units.Figures;
import orbitlab.units.Unit;

/** The figure of the argument for the orbit equation: equal angles give equal kicks, so the velocity's tip goes round a circle. */
final class VelocityCircle {
    private static final double HALF_WIDTH = 14_000;
    private static final int STEP = 30;

    /** GM/h, which is the radius of the circle. */
    private static final double RADIUS = Math.sqrt(Scene.EARTH.gm() / HALF_WIDTH);

    private VelocityCircle() {}

    static LiveFigure liveFigure(Controls controls) {
        Control turned = controls.slider("turned", Unit.DEGREE, 0, 360, STEP, 150);
        Control e = controls.slider("stretch", Unit.ONE, 0, 0.6, 0.05, 0.5);
        Message status = say(
                "kicks.status",
                Unit.KM_PER_S.format(RADIUS, 3),
                Unit.KM_PER_S.format(e.value() * RADIUS, 3),
                Figures.atMost(e.value(), 2));
        return LiveFigure.of(
                "kicks",
                List.of(turned, e),
                status,
                false,
                velocities(e.value(), turned.value()),
                space(e.value(), turned.value()));
    }

    private static Figure space(double e, double turned) {
        Orbit orbit = Orbit.withElements(Scene.EARTH.gm(), HALF_WIDTH, e, 0);
        DoubleFunction<Point> place = angle -> Point.polar(orbit.radiusAt(angle), angle);
        Figure figure = Scene.map(-36, 18, -21, 21);
        figure.add(Mark.line(MarkStyle.OWN, Paths.whole(orbit, figure.view())).pale());
        for (int angle = 0; angle <= turned; angle += STEP) {
            figure.add(Mark.line(MarkStyle.FAMILY, Point.ORIGIN, place.apply(angle)));
            if (angle > 0) {
                double middle = angle - STEP / 2.0;
                figure.add(Mark.arrow(
                        MarkStyle.BURN, place.apply(middle), place.apply(middle).minus(Point.polar(3200, middle))));
            }
        }
        Point craft = place.apply(turned);
        return Scene.playing(figure, orbit)
                .add(Mark.arrow(
                                MarkStyle.CURVE,
                                craft,
                                craft.plus(velocity(e, turned).times(1500)))
                        .still())
                .add(Mark.dot(MarkStyle.OWN, craft).bold().still());
    }

    private static Figure velocities(double e, double turned) {
        Figure figure = Figure.sketch(
                "diagram", Message.EMPTY, new Box(-1.2 * RADIUS, 1.2 * RADIUS, -1.15 * RADIUS, 1.7 * RADIUS));
        var middle = new Point(0, e * RADIUS);
        Point tip = velocity(e, turned);
        figure.add(Mark.line(MarkStyle.FAMILY, Paths.circle(middle, RADIUS, 0, 360, figure.view())));
        for (int angle = STEP; angle <= turned; angle += STEP) {
            figure.add(Mark.arrow(MarkStyle.BURN, velocity(e, angle - STEP), velocity(e, angle))
                    .named(say("kicks.kick")));
        }
        OrbitMarks.vector(MarkStyle.LAND, Point.ORIGIN, middle, Message.EMPTY, figure.view())
                .forEach(arrow -> figure.add(arrow.bold().named(say("kicks.fixed"))));
        return figure.add(Mark.arrow(MarkStyle.BODY, middle, tip).bold().named(say("kicks.turning")))
                .add(Mark.arrow(MarkStyle.CURVE, Point.ORIGIN, tip).named(say("kicks.velocity")))
                .add(Mark.dot(MarkStyle.CURVE, Point.ORIGIN).labelled(say("kicks.rest"), 315));
    }

    private static Point velocity(double e, double angle) {
        return new Point(0, e * RADIUS).plus(Point.polar(RADIUS, angle + 90));
    }
}
