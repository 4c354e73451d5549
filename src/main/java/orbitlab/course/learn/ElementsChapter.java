package orbitlab.course.learn;

import static orbitlab.course.learn.Scene.UNITS;
import static orbitlab.course.learn.Scene.USUAL;
import static orbitlab.course.learn.Scene.say;

import java.util.List;
import java.util.stream.IntStream;
import orbitlab.kit.diagrams.SpaceDiagrams;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.OrbitMarks;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.kit.walkthrough.Working;
import orbitlab.mechanics.Conic;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.State;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Slug;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Unit;

/** The figures of "Three numbers make an orbit". */
final class ElementsChapter {
    private static final int DOTS = 16;

    private ElementsChapter() {}

    static List<LiveFigure> liveFigures(Controls controls) {
        return List.of(
                shape(controls),
                twist(controls),
                pace(controls),
                parts(controls),
                push(controls),
                VelocityCircle.liveFigure(controls));
    }

    private static LiveFigure shape(Controls controls) {
        Control p = controls.halfWidth("p", 10_000, 20_000, 14_000);
        Control e = controls.slider("e", Unit.ONE, 0, 1.2, 0.01, 0.6);
        Orbit orbit = Orbit.withElements(Scene.EARTH.gm(), p.value(), e.value(), 0);
        Figure figure = Scene.map(-38, 21, -21, 21);
        figure.add(Mark.line(MarkStyle.OWN, Paths.whole(orbit, figure.view())))
                .add(Mark.line(MarkStyle.FAMILY, new Point(orbit.r(), 0), new Point(-1e5, 0)))
                .add(Mark.line(MarkStyle.ROUNDEST, Point.ORIGIN, new Point(0, p.value()))
                        .bold())
                .add(Mark.text(MarkStyle.ROUNDEST, new Point(0, 0.75 * p.value()), "p", 180))
                .add(Mark.dot(MarkStyle.CURVE, new Point(orbit.r(), 0))
                        .labelled(Message.of("web.plot.periapsis"), 330));
        if (orbit.kind() == Conic.ELLIPSE && e.value() >= 0.3) {
            double a = orbit.a().orElseThrow();
            var middle = new Point(-a * e.value(), 0);
            figure.add(OrbitMarks.measure(
                    MarkStyle.GUIDE,
                    middle,
                    middle.plus(new Point(0, Math.sqrt(a * p.value()))),
                    say("shape.widest"),
                    figure.view()));
        }
        Message status = say("shape." + Slug.of(orbit.kind()), p.shown());
        return LiveFigure.of(
                "shape",
                List.of(p, e),
                orbit.periapsis() < Scene.EARTH.surface() ? status.then(say("shape.underground")) : status,
                false,
                Scene.playing(figure, orbit));
    }

    private static LiveFigure twist(Controls controls) {
        Control angle = controls.slider("twist", Unit.DEGREE, 0, 355, 5, 50);
        Orbit orbit = Orbit.withElements(Scene.EARTH.gm(), 12_000, 0.4, angle.value());
        Figure figure = Scene.map(-21, 21, -21, 21);
        Point closest = Point.polar(orbit.periapsis(), angle.value());
        figure.add(Mark.line(MarkStyle.OWN, Paths.whole(orbit, figure.view())))
                .add(Mark.line(MarkStyle.GUIDE, List.of(closest, Point.ORIGIN, new Point(22_000, 0)))
                        .labelled("θ = 0", 90))
                .add(OrbitMarks.angle(
                        MarkStyle.LEAST_DV, Point.ORIGIN, 4200, 0, angle.value(), Message.literal("θ₀"), figure.view()))
                .add(Mark.dot(MarkStyle.CURVE, closest).labelled(Message.of("web.plot.periapsis"), angle.value()));
        return LiveFigure.of(
                "twist", List.of(angle), say("twist.status", angle.shown()), false, Scene.playing(figure, orbit));
    }

    private static LiveFigure pace(Controls controls) {
        Control share = controls.slider("lap", new Unit("%", Dimension.NUMBER, 0.01), 0, 100, 1, 0);
        Orbit orbit = Orbit.withElements(Scene.EARTH.gm(), 14_000, 0.6, 0);
        double period = orbit.period().orElseThrow();
        State now = orbit.trajectory().after(share.quantity() * period);
        Figure figure = Scene.map(-38, 14, -20, 20);
        figure.add(Mark.line(MarkStyle.OWN, Paths.whole(orbit, figure.view())).pale())
                .add(Mark.dots(
                                MarkStyle.GUIDE,
                                IntStream.range(0, DOTS)
                                        .mapToObj(
                                                i -> Point.of(orbit.trajectory().after(period * i / DOTS)))
                                        .toList())
                        .named(say("pace.dots", Unit.MINUTE.format(period / DOTS, 2))))
                .add(Mark.arrow(
                                MarkStyle.CURVE,
                                Point.of(now),
                                Point.of(now).plus(new Point(now.vx(), now.vy()).times(1500)))
                        .still())
                .add(Mark.dot(MarkStyle.OWN, Point.of(now)).bold().still());
        return LiveFigure.of(
                "pace",
                List.of(share),
                say("pace.status", Scene.roughly(now.radius()), Unit.KM_PER_S.format(now.speed(), 3)),
                false,
                Scene.playing(figure, orbit));
    }

    private static LiveFigure parts(Controls controls) {
        Control angle = controls.slider("at", Unit.DEGREE, 0, 355, 5, 80);
        Orbit orbit = Orbit.withElements(Scene.EARTH.gm(), 14_000, 0.5, 0);
        Orbit here = Orbit.withElements(Scene.EARTH.gm(), 14_000, 0.5, -angle.value());
        Point craft = Point.polar(here.r(), angle.value());
        Figure figure = Scene.map(-31, 20, -23, 25);
        figure.add(Mark.line(MarkStyle.OWN, Paths.whole(orbit, figure.view())).pale())
                .add(Mark.line(MarkStyle.GUIDE, Point.ORIGIN, craft).still());
        SpaceDiagrams.split(
                        craft,
                        Point.polar(2000 * here.vr(), angle.value()),
                        Point.polar(2000 * here.vt(), angle.value() + 90),
                        "",
                        figure.view())
                .forEach(mark -> figure.add(mark.still()));
        figure.add(Mark.dot(MarkStyle.OWN, craft).bold().still());
        Message status = say(
                "parts.status",
                Unit.KM_PER_S.format(here.vt(), 3),
                Unit.KM_PER_S.format(Working.clean(here.vr(), here.vt()), 3));
        return LiveFigure.of("parts", List.of(angle), status, false, Scene.playing(figure, orbit));
    }

    private static LiveFigure push(Controls controls) {
        Control sideways = controls.slider("sideways", Unit.KM_PER_S, 0, 1.5, 0.05, 0.6);
        Control outward = controls.slider("outward", Unit.KM_PER_S, 0, 2.5, 0.05, 0);
        Orbit orbit = Scene.launched(Scene.CIRCULAR_SPEED + sideways.value(), outward.value());
        Figure figure = Scene.map(-24, 17, -15, 19);
        Box view = figure.view();
        Point side = Point.polar(orbit.p(), orbit.periapsisAngle().orElse(0) + 90);
        figure.add(Scene.startingOrbit(view))
                .add(Mark.line(MarkStyle.OWN, Paths.whole(orbit, view)))
                .add(Mark.line(MarkStyle.ROUNDEST, Point.ORIGIN, side).bold())
                .add(OrbitMarks.along(Point.ORIGIN, side, Message.literal("p"), MarkStyle.ROUNDEST, view))
                .add(OrbitMarks.vector(
                        MarkStyle.BURN,
                        USUAL.first(),
                        new Point(outward.value(), sideways.value()).times(3500),
                        say("push.arrow"),
                        view))
                .add(Mark.dot(MarkStyle.CURVE, USUAL.first()));
        return LiveFigure.of(
                "push",
                List.of(sideways, outward),
                say("push.status", UNITS.length(orbit.p()), Figures.atMost(orbit.e(), 2)),
                false,
                Scene.playing(figure, orbit));
    }
}
