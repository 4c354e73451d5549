package orbitlab.tools.rendezvous;

import java.util.List;
import java.util.stream.Stream;
import orbitlab.kit.consequences.FlownPath;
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
import orbitlab.kit.problem.Body;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.State;
import orbitlab.platform.text.Message;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** The two pictures of a mission, which fly on one clock. */
record MissionFigures(OwnBurn own, Units units) {
    /** From above, the path is stretched until it reaches one of these shares of the orbit's radius, along it and across it. */
    private static final Point MOST_STRETCHED = new Point(0.9, 0.3);

    /** The share of the orbit's radius that the body is then drawn with, so that a stretched path stays clear of it. */
    private static final double SMALL_BODY = 0.55;

    /** As the target sees it, with the burn to drag. */
    Figure fromTarget(boolean withBest) {
        Point start = own.seen().start();
        Box usual = Box.around(List.of(start, Point.ORIGIN))
                .union(Box.square(start, 0.6 * own.gap()))
                .padded(0.25);
        Box limit = Box.square(usual.centre(), 2 * usual.size());
        Box view = usual.union(Box.around(Stream.concat(
                                Stream.of(start), own.seen().path().stream().filter(limit::contains))
                        .toList())
                .padded(0.08));
        // A burn is drawn as the distance that it would cover in this time.
        double scale = 0.7
                * own.gap()
                / Math.max(own.gap() / own.schedule().time(), own.best().length());
        Point tip = start.plus(own.burn().times(scale));
        view = view.union(Box.square(tip, 0.1 * own.gap()));
        Figure figure = TargetView.frame(view, units, true).add(Mark.disc(MarkStyle.FIRST, Point.ORIGIN, own.goal()));
        if (withBest) {
            TargetView best = TargetView.of(
                    own.schedule().chosen().launched(),
                    own.schedule().target(),
                    own.schedule().time());
            figure.add(Mark.line(MarkStyle.SECOND, best.path()).bold().named(Message.of("missions.best-path")))
                    .add(OrbitMarks.vector(
                            MarkStyle.SECOND, start, own.best().times(scale), Message.of("missions.best-burn"), view));
        }
        Unit speed = units.unit(Dimension.SPEED);
        var drawn = new Unit(speed.symbol(), Dimension.LENGTH, speed.size() * scale);
        double most = scale * own.strongest();
        return own.seen()
                .flownIn(figure, Message.of("missions.own-path"), units)
                .add(OrbitMarks.heading(MarkStyle.OWN, own.seen().path(), view))
                .add(OrbitMarks.vector(MarkStyle.BURN, start, tip.minus(start), Message.of("missions.own-burn"), view))
                .add(new Handle(
                        "own-burn",
                        Message.of("missions.handle"),
                        tip,
                        false,
                        List.of(
                                new Handle.Dial(Handle.Reads.X, "forward", drawn, -most, most),
                                new Handle.Dial(Handle.Reads.Y, "outward", drawn, -most, most)),
                        start))
                .describe(Message.of(
                        "missions.description",
                        TargetView.whereIs(start, units),
                        TargetView.whereIs(own.seen().end(), units)));
    }

    /** From above the centre. The two craft would be one dot there, so the gap between them is drawn larger than it is. */
    Figure fromAbove() {
        Orbit orbit = own.schedule().target().orbit();
        double radius = Chase.size(own.schedule().target());
        Box reach = Box.around(own.seen().path());
        double along = Math.max(3 * own.gap(), Math.max(-reach.left(), reach.right()));
        double across = Math.max(own.gap() / 100, Math.max(-reach.bottom(), reach.top()));
        double stretch = Math.max(
                1, Axis.roundBelow(radius * Math.min(MOST_STRETCHED.x() / along, MOST_STRETCHED.y() / across)));
        List<State> motion = own.seen().motion().stream()
                .map(seen -> stretched(seen, orbit, radius, stretch))
                .toList();
        List<Point> path = motion.stream().map(Point::of).toList();
        Box view = Paths.bounds(orbit).padded(0.19);
        Body body = own.schedule().chase().centre().body();
        Message title = stretch == 1
                ? Message.of("missions.above")
                : Message.of("missions.above.stretched", Figures.atMost(stretch, 1));
        double time = own.schedule().time();
        return Figure.sketch("above", title, view)
                .add(OrbitMarks.body(
                        body.label(),
                        stretch == 1 ? body.radius() : Math.min(body.radius(), SMALL_BODY * radius),
                        body.look(),
                        view))
                .add(Mark.line(MarkStyle.FIRST, Paths.whole(orbit, view)).pale())
                .add(Mark.line(MarkStyle.OWN, path))
                .add(Mark.dot(MarkStyle.FIRST, new Point(orbit.r(), 0))
                        .bold()
                        .labelled(Message.of("rendezvous.target"), 180)
                        .still())
                .add(Mark.dot(MarkStyle.OWN, path.get(0))
                        .bold()
                        .labelled(Message.of("rendezvous.chaser"), path.get(0).direction())
                        .still())
                .add(new Track(Track.Role.COMPANION, MarkStyle.OWN, Message.EMPTY, time, motion), units)
                .add(FlownPath.from(0, orbit, time).track(MarkStyle.FIRST, Message.of("rendezvous.target")), units)
                .describe(Message.of("missions.above.description", body.noun()));
    }

    /** The chaser's place and velocity, with its lead and its height above the target multiplied by a factor. */
    private static State stretched(State seen, Orbit targetOrbit, double radius, double factor) {
        State target = targetOrbit.trajectory().after(seen.time());
        double r = target.radius() + factor * seen.y();
        double angle = target.angle() + Math.toDegrees(factor * seen.x() / radius);
        double outward = (target.x() * target.vx() + target.y() * target.vy()) / target.radius() + factor * seen.vy();
        double turning = targetOrbit.h() / Math.pow(target.radius(), 2) + factor * seen.vx() / radius;
        Point at = Point.polar(r, angle);
        Point velocity = Point.polar(outward, angle).plus(Point.polar(r * turning, angle + 90));
        return new State(seen.time(), at.x(), at.y(), velocity.x(), velocity.y());
    }
}
