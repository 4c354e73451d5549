package orbitlab.course.learn;

import static orbitlab.course.learn.Scene.UNITS;
import static orbitlab.course.learn.Scene.say;

import java.util.List;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Handle;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.kit.plot.Track;
import orbitlab.kit.problem.FreeFlight;
import orbitlab.kit.problem.SurfaceBody;
import orbitlab.mechanics.Ground;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.Projectile;
import orbitlab.platform.text.Message;
import orbitlab.units.Unit;

/** The figures of "Hit the target". */
final class TargetChapter {
    private static final Scene SCENE = Scene.apart(80);
    private static final Ground GROUND = SurfaceBody.EARTH.ground();
    private static final Point BASKET = new Point(0.03, 0.006);

    /** How near counts as a hit, in km. */
    private static final double BALL_HIT = 0.001;

    private static final double CRAFT_HIT = 400;

    /** How long an arrow is drawn, in km, for 1 m/s of a throw and for 1 km/s of a burn. */
    private static final double THROW_SCALE = 0.0005;

    private static final double BURN_SCALE = 2500;

    private TargetChapter() {}

    static List<LiveFigure> liveFigures(Controls controls) {
        return List.of(ball(controls), aimed(controls), burn(controls));
    }

    private static LiveFigure ball(Controls controls) {
        Control across = controls.slider("across", Unit.M_PER_S, 2, 35, 0.1, 11);
        Control up = controls.slider("up", Unit.M_PER_S, 1, 30, 0.1, 11);
        // Projectile takes a point on the path, so give it the position after one second.
        var thrown = new Projectile(GROUND, across.quantity(), up.quantity() - GROUND.gravity() / 2, across.quantity());
        double flight = 2 * up.quantity() / GROUND.gravity();
        double height = thrown.after(BASKET.x() / across.quantity()).y();
        boolean hit = Math.abs(height - BASKET.y()) < BALL_HIT;
        var view = new Box(-0.002, 0.04, -0.003, 0.017);
        Figure figure = Figure.plane("diagram", Message.EMPTY, UNITS, view)
                .add(Mark.area(
                        MarkStyle.LAND,
                        List.of(new Point(-0.1, 0), new Point(0.2, 0), new Point(0.2, -0.05), new Point(-0.1, -0.05))));
        for (double other : hit ? List.of(0.008, 0.01, 0.013, 0.018, 0.028) : List.<Double>of()) {
            var shot = new Projectile(GROUND, BASKET.x(), BASKET.y(), other);
            figure.add(
                    Mark.line(MarkStyle.FAMILY, Paths.curve(time -> Point.of(shot.after(time)), 0, shot.time(), view)));
        }
        Point tip = new Point(across.value(), up.value()).times(THROW_SCALE);
        figure.add(Mark.line(MarkStyle.OWN, Paths.curve(time -> Point.of(thrown.after(time)), 0, flight, view))
                        .bold())
                .add(Mark.disc(MarkStyle.PARABOLA, BASKET, BALL_HIT).filled(0.35))
                .add(Mark.text(MarkStyle.PARABOLA, BASKET.plus(new Point(BALL_HIT, 0)), say("target"), 0))
                .add(Mark.arrow(MarkStyle.BURN, Point.ORIGIN, tip))
                .add(cue(across, up, tip))
                .add(new Handle(
                        "throw",
                        say("ball.handle"),
                        tip,
                        across.dial(Handle.Reads.X, THROW_SCALE),
                        up.dial(Handle.Reads.Y, THROW_SCALE)));
        figure.add(
                new Track(
                        Track.Role.COMPANION,
                        MarkStyle.OWN,
                        Message.EMPTY,
                        flight,
                        List.of(thrown.after(0), thrown.after(flight))),
                UNITS.with(Unit.M_PER_S));
        String gap = Unit.M.format(Math.abs(height - BASKET.y()), 2);
        Message status = hit
                ? say("ball.hit")
                : height < 0
                        ? say("ball.short", Unit.M.format(BASKET.x() - across.quantity() * flight, 2))
                        : say(height < BASKET.y() ? "ball.below" : "ball.above", gap);
        return LiveFigure.of("ball", List.of(across, up), status, hit, figure);
    }

    private static LiveFigure aimed(Controls controls) {
        Control speed = controls.slider("speed", Unit.KM_PER_S, 3, 25, 0.5, 8);
        Point heading = Point.polar(1, SCENE.second().minus(SCENE.first()).direction());
        Orbit orbit = Scene.launched(speed.value() * heading.y(), speed.value() * heading.x());
        Figure figure = Scene.map(-14, 18, -5, 17);
        figure.add(Mark.line(MarkStyle.DASHED_GUIDE, SCENE.first(), SCENE.second())
                        .named(say("aimed.line")))
                .add(new FreeFlight(Scene.EARTH, orbit).marks(MarkStyle.OWN, figure.view()))
                .add(Mark.arrow(
                        MarkStyle.CURVE, SCENE.first(), SCENE.first().plus(heading.times(400 * speed.value() + 1000))))
                .add(SCENE.pins());
        return LiveFigure.of("aimed", List.of(speed), SCENE.missInWords(orbit), false, Scene.playing(figure, orbit));
    }

    private static LiveFigure burn(Controls controls) {
        Control forward = controls.slider("forward", Unit.KM_PER_S, -2, 3.5, 0.01, 0.2);
        Control outward = controls.slider("outward", Unit.KM_PER_S, -2, 4.5, 0.01, 1.2);
        Orbit orbit = Scene.launched(Scene.CIRCULAR_SPEED + forward.value(), outward.value());
        boolean hit = SCENE.miss(orbit).stream().anyMatch(miss -> Math.abs(miss) < CRAFT_HIT);
        Figure figure = Scene.map(-15, 21, -11, 18);
        Point tip = SCENE.first().plus(new Point(outward.value(), forward.value()).times(BURN_SCALE));
        figure.add(Scene.startingOrbit(figure.view()))
                .add(hit ? SCENE.faintFamily(figure.view()) : List.of())
                .add(new FreeFlight(Scene.EARTH, orbit).marks(MarkStyle.OWN, figure.view()))
                .add(Mark.arrow(MarkStyle.BURN, SCENE.first(), tip).named(say("burn.arrow")))
                .add(cue(forward, outward, tip))
                .add(SCENE.pins())
                .add(new Handle(
                        "burn",
                        say("burn.handle"),
                        tip,
                        false,
                        List.of(outward.dial(Handle.Reads.X, BURN_SCALE), forward.dial(Handle.Reads.Y, BURN_SCALE)),
                        SCENE.first()));
        Message status = hit
                ? say("burn.hit", Unit.KM_PER_S.format(Math.hypot(forward.value(), outward.value()), 3))
                : SCENE.missInWords(orbit);
        return LiveFigure.of("burn", List.of(forward, outward), status, hit, Scene.playing(figure, orbit));
    }

    /** An invitation to drag, which goes once the arrow has been moved. */
    private static List<Mark> cue(Control one, Control other, Point tip) {
        return one.value() == one.usual() && other.value() == other.usual()
                ? List.of(Mark.text(MarkStyle.BURN, tip, say("drag"), 30))
                : List.of();
    }
}
