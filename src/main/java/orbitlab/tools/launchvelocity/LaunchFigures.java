package orbitlab.tools.launchvelocity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import orbitlab.kit.diagrams.SpaceDiagrams;
import orbitlab.kit.plot.Axis;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Handle;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.OrbitMarks;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.kit.plot.Track;
import orbitlab.kit.problem.Results;
import orbitlab.mechanics.Degrees;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.State;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Table;
import orbitlab.units.Dimension;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** The orbit that a launch starts, and the map of velocities on which the launch is a point. */
final class LaunchFigures {
    private static final double ESCAPE = Math.sqrt(2);

    private LaunchFigures() {}

    static Figure orbit(Launch launch) {
        Orbit orbit = launch.orbit();
        Units units = launch.units();
        var start = new Point(orbit.r(), 0);
        Point velocity = new Point(launch.cr(), launch.ct())
                .times(orbit.r() * Math.min(0.6, 1.2 / Math.hypot(launch.cr(), launch.ct())));
        Point eccentricity = new Point(orbit.ex(), orbit.ey()).times(orbit.r());
        Box view = view(launch)
                .union(Box.around(List.of(start.plus(velocity), eccentricity.times(Math.min(1, 2.5 / orbit.e())))))
                .padded(0.08);
        Figure figure = Figure.plane("orbit", say("picture"), units, view);
        figure.add(launch.centre().marks(view));
        figure.add(Mark.line(MarkStyle.FAMILY, Paths.circle(Point.ORIGIN, orbit.r(), 0, 360, view))
                .named(say("circle")));
        figure.add(OrbitMarks.elements(orbit, MarkStyle.OWN, view));
        figure.add(Mark.line(MarkStyle.OWN, Paths.whole(orbit, view)).pale());
        List<Mark> flown = launch.flight().marks(MarkStyle.OWN, view);
        figure.add(flown);
        double duration = launch.flight().duration();
        if (duration > 0) {
            flown.get(0).named(say("orbit"));
            figure.add(
                    new Track(Track.Role.SUBJECT, MarkStyle.OWN, say("orbit"), duration, Paths.motion(orbit, duration)),
                    units);
        }
        OrbitMarks.vector(
                        MarkStyle.LEAST_DV,
                        Point.ORIGIN,
                        eccentricity.times(Math.min(1, 20 / orbit.e())),
                        Message.literal("e"),
                        view)
                .forEach(arrow -> figure.add(arrow.named(say("eccentricity"))));
        figure.add(Mark.line(
                MarkStyle.GUIDE, List.of(start, start.plus(new Point(velocity.x(), 0)), start.plus(velocity))));
        figure.add(OrbitMarks.vector(MarkStyle.CURVE, start, velocity, Message.literal("v"), view));
        figure.add(Mark.pin(start, "1"));
        var along = new Handle.Dial(Handle.Reads.X, "r1", units.unit(Dimension.LENGTH), 0, Double.MAX_VALUE);
        figure.add(new Handle("start", say("handle.start"), start, along));
        return figure.describe(
                say(
                        "describe.orbit",
                        units.length(orbit.r()),
                        launch.centre().noun(),
                        Results.kind(orbit),
                        units.length(orbit.p()),
                        Units.eccentricity(orbit.e()),
                        eccentricityVector(launch)),
                along(launch));
    }

    static Figure velocities(Launch launch) {
        double wide = Math.max(1.8, 1.15 * launch.ct());
        double tall = Math.max(1.6, 1.15 * Math.abs(launch.cr()));
        Figure figure = Figure.plane(
                "velocities",
                say("velocities"),
                Axis.linear(say("axis.ct"), Unit.ONE, 0, wide),
                Axis.linear(say("axis.cr"), Unit.ONE, -tall, tall));
        List<Point> boundary = Paths.circle(Point.ORIGIN, ESCAPE, -90, 90, figure.view());
        figure.add(Mark.area(MarkStyle.ROUNDEST, boundary));
        List<Point> crashes = crashes(launch, figure.view());
        if (!crashes.isEmpty()) {
            figure.add(Mark.area(MarkStyle.DANGER, crashes));
            figure.add(Mark.line(MarkStyle.DANGER, crashes).pale().named(say("crashes")));
        }
        figure.add(Mark.line(MarkStyle.PARABOLA, boundary).named(say("boundary")));
        if (figure.view().size() < 8) {
            figure.add(Mark.text(MarkStyle.ROUNDEST, new Point(0.5, 0.85), say("ellipses"), 90));
            figure.add(Mark.text(MarkStyle.GUIDE, new Point(1.3, 1.25), say("hyperbolas"), 90));
            figure.add(Mark.dot(MarkStyle.ROUNDEST, new Point(1, 0)).labelled(say("circular"), 270));
        }
        var tip = new Point(launch.ct(), launch.cr());
        figure.add(Mark.line(MarkStyle.OWN, Point.ORIGIN, tip))
                .add(Mark.dot(MarkStyle.OWN, tip).bold());
        figure.add(new Handle(
                "velocity",
                say("handle.velocity"),
                tip,
                true,
                List.of(
                        new Handle.Dial(Handle.Reads.X, "ct", Unit.ONE, 0, 1000),
                        new Handle.Dial(Handle.Reads.Y, "cr", Unit.ONE, -1000, 1000))));
        List<List<String>> rows = DoubleStream.of(0.25, 0.5, 0.75, 1, 1.25)
                .mapToObj(ct -> List.of(Unit.ONE.format(ct), "±" + Unit.ONE.format(Math.sqrt(2 - ct * ct))))
                .toList();
        return figure.describe(
                say(
                        "describe.velocities",
                        Unit.ONE.format(launch.ct()),
                        Unit.ONE.format(launch.cr()),
                        Unit.ONE.format(tip.length())),
                Table.of(say("table.boundary"), rows));
    }

    /** The launch's orbit between two others with the same sideways velocity, and so the same p. */
    static Figure sameWidth(Launch launch) {
        Orbit orbit = launch.orbit();
        Figure figure = new SpaceDiagrams(launch.centre(), launch.units())
                .map("launchvelocity.step.width", Box.square(Point.ORIGIN, 1.5 * Math.max(orbit.r(), orbit.p())));
        Box view = figure.view();
        for (double change : List.of(-0.3, 0.3)) {
            Orbit other =
                    Orbit.launched(orbit.gm(), orbit.r(), orbit.vr() + change * orbit.circularSpeed(), orbit.vt());
            figure.add(Mark.line(MarkStyle.GUIDE, Paths.whole(other, view)).pale())
                    .add(OrbitMarks.halfWidth(other, MarkStyle.GUIDE, view));
        }
        return figure.add(Mark.line(MarkStyle.OWN, Paths.whole(orbit, view)))
                .add(OrbitMarks.halfWidth(orbit, MarkStyle.OWN, view))
                .add(Mark.pin(new Point(orbit.r(), 0), "1"));
    }

    /** Its radial and azimuthal components at the start, in words. */
    static String eccentricityVector(Launch launch) {
        double radial = (launch.ct() - 1) * (launch.ct() + 1);
        return "(" + Unit.ONE.format(radial, 4) + ", " + Unit.ONE.format(-launch.cr() * launch.ct(), 4) + ")";
    }

    /**
     * The outline of the launches that come down on the surface. With k = R/r₁, periapsis is at R where
     * c_θ² (1 − k²) = k² c_r² + 2k (1 − k); and of the open orbits, only those that start inwards reach it.
     */
    private static List<Point> crashes(Launch launch, Box view) {
        double k = launch.centre().radius() / launch.orbit().r();
        if (k < 1e-4 || launch.orbit().r() < launch.centre().surface()) {
            return List.of();
        }
        double ratio = Math.min(k, 1 - 1e-9);
        double deepest = -view.size();
        double highest = Math.sqrt(2 - 2 * ratio);
        DoubleUnaryOperator grazing = cr -> Math.sqrt((ratio * cr * cr / (1 - ratio) + 2) * ratio / (1 + ratio));
        List<Point> outline = new ArrayList<>(List.of(new Point(0, deepest)));
        outline.addAll(Paths.curve(
                cr -> new Point(Math.min(3 * view.size(), grazing.applyAsDouble(cr)), cr), deepest, highest, view));
        outline.addAll(Paths.circle(Point.ORIGIN, ESCAPE, Degrees.direction(Math.sqrt(2 * ratio), highest), 90, view));
        return outline;
    }

    private static Box view(Launch launch) {
        Orbit orbit = launch.orbit();
        Box circle = Box.square(Point.ORIGIN, orbit.r());
        return orbit.apoapsis().orElse(Double.MAX_VALUE) < 8 * orbit.r()
                ? circle.union(Paths.bounds(orbit))
                : circle.padded(0.8);
    }

    private static Table along(Launch launch) {
        Units units = launch.units();
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < (launch.flight().duration() > 0 ? 5 : 1); i++) {
            double time = launch.flight().duration() * i / 5;
            State state = launch.orbit().trajectory().after(time);
            rows.add(List.of(
                    units.time(time),
                    i == 0 ? "0°" : Units.direction(state.angle()),
                    units.length(state.radius()),
                    units.speed(state.speed())));
        }
        return Table.of(say("table.orbit"), rows);
    }

    private static Message say(String key, Object... arguments) {
        return Message.of("launchvelocity." + key, arguments);
    }
}
