package orbitlab.tools.projectile;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.kit.plot.Axis;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Handle;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.kit.plot.Track;
import orbitlab.mechanics.Ground;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.Projectile;
import orbitlab.mechanics.State;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Table;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** The parabolas to a target beside the true orbits, and the two ways in which (11) is compared with (10). */
final class ProjectileFigures {
    static final Unit PERCENT = new Unit("%", Dimension.NUMBER, 0.01);

    /** The nearest target, in km. */
    static final double SHORTEST = 1e-4;

    private static final Units UNITS = Units.METRIC;

    /** The family's horizontal speeds, over that of the gentlest throw. */
    private static final List<Double> FAMILY = List.of(0.6, 0.75, 1.0, 1.4, 2.2);

    private static final int DECADES = 4;

    private ProjectileFigures() {}

    /** The farthest target: a little short of half way round, where (11) divides by zero. */
    static double farthest(Ground ground) {
        return 100 * Math.floor(3 * ground.radius() / 100);
    }

    static Figure paths(Projectile shot) {
        var target = new Point(shot.x(), shot.y());
        double peak = Math.max(shot.peak(), family(shot).get(0).peak());
        double truePeak = shot.transfer()
                .map(flight -> flight.farthest() - shot.ground().radius())
                .orElse(0.0);
        double top = Math.min(Math.max(peak, Math.min(truePeak, 2 * peak)), 4 * target.length());
        double dip = shot.transfer()
                .map(flight -> flight.closestApproach() - shot.ground().radius())
                .orElse(0.0);
        Box view = new Box(0, shot.x(), Math.min(Math.min(0, shot.y()), Math.max(dip, -top)), top).padded(0.06);
        Unit unit = UNITS.suited(Dimension.LENGTH, view.size());
        Figure figure = Figure.plane(
                "paths",
                say("picture"),
                Axis.linear(say("axis.ground"), unit, view.left(), view.right()),
                Axis.linear(say("axis.height"), unit, view.bottom(), view.top()));
        figure.add(Mark.level(MarkStyle.BODY, 0));
        List<List<?>> rows = new ArrayList<>();
        for (Projectile member : family(shot)) {
            String speed = UNITS.speed(member.vx());
            figure.add(Mark.line(MarkStyle.FAMILY, parabola(member, view))
                    .named(say("family"))
                    .linked(speed, say("hint", speed, UNITS.speed(member.vy())))
                    .picking(List.of(Query.EMPTY
                            .with(
                                    "vx",
                                    UNITS.suited(Dimension.SPEED, member.vx()).typed(member.vx(), 4))
                            .toString())));
            if (member.transfer().isPresent()) {
                figure.add(Mark.line(MarkStyle.LIMIT, orbit(member, view))
                        .pale()
                        .named(say("orbits"))
                        .linked(speed));
            }
            rows.add(List.of(speed, UNITS.speed(member.vy()), trueLaunch(member), UNITS.time(member.time())));
        }
        figure.add(Mark.line(MarkStyle.OWN, parabola(shot, view)).bold().named(say("flat")));
        List<State> ends = List.of(shot.after(0), shot.after(shot.time()));
        figure.add(new Track(Track.Role.SUBJECT, MarkStyle.OWN, say("flat"), shot.time(), ends), UNITS);
        shot.transfer().ifPresent(flight -> {
            figure.add(Mark.line(MarkStyle.THIRD, orbit(shot, view)).bold().named(say("true")));
            List<State> states = shot.ground().unrolled(flight);
            figure.add(new Track(Track.Role.COMPANION, MarkStyle.THIRD, say("orbit"), flight.time(), states), UNITS);
        });
        figure.add(Mark.pin(Point.ORIGIN, "1")).add(Mark.pin(target, "2"));
        double radius = shot.ground().radius();
        figure.add(new Handle(
                "target",
                say("handle.target"),
                target,
                new Handle.Dial(Handle.Reads.X, "x", unit, SHORTEST, farthest(shot.ground())),
                new Handle.Dial(Handle.Reads.Y, "y", unit, -radius / 2, 10 * radius)));
        Message words = say(
                "describe.paths",
                UNITS.length(shot.x()),
                UNITS.length(shot.y()),
                UNITS.speed(shot.vx()),
                UNITS.length(shot.peak()));
        return figure.describe(
                words.then(
                        shot.transfer().isPresent()
                                ? say("describe.peak", UNITS.length(truePeak))
                                : say("describe.none")),
                Table.of(say("table.family"), rows));
    }

    /** The vertical launch velocity against the horizontal one, by both equations. */
    static Figure launches(Projectile shot) {
        double usual = Projectile.gentlest(shot.ground(), shot.x(), shot.y()).vx();
        double least = Math.min(0.3 * usual, 0.8 * shot.vx());
        double most = Math.max(3 * usual, 1.15 * shot.vx());
        List<Point> flat = new ArrayList<>();
        List<Point> round = new ArrayList<>();
        List<List<?>> rows = new ArrayList<>();
        for (int i = 0; i <= 48; i++) {
            Projectile member = shot.withSpeed(least * Math.pow(most / least, i / 48.0));
            flat.add(new Point(member.vx(), member.vy()));
            round.add(member.transfer().isPresent() ? new Point(member.vx(), member.vr()) : Point.GAP);
            if (i % 12 == 0) {
                rows.add(List.of(UNITS.speed(member.vx()), UNITS.speed(member.vy()), trueLaunch(member)));
            }
        }
        Box box = Box.around(Stream.concat(flat.stream(), round.stream()).toList());
        Unit unit = UNITS.suited(Dimension.SPEED, most);
        Figure figure = Figure.chart(
                "launches",
                say("launches"),
                Axis.linear(say("axis.vx"), unit, 0, most),
                Axis.linear(say("axis.vy"), unit, Math.min(0, box.bottom()), box.top() + 0.05 * Math.abs(box.top())));
        var chosen = new Point(shot.vx(), shot.vy());
        figure.add(Mark.line(MarkStyle.OWN, flat).named(say("flat")));
        figure.add(Mark.line(MarkStyle.THIRD, round).named(say("true")));
        figure.add(Mark.dot(MarkStyle.OWN, chosen).bold());
        var dial = new Handle.Dial(Handle.Reads.X, "vx", unit, 1e-6, 1000);
        figure.add(new Handle("speed", say("handle.speed"), chosen, true, List.of(dial)));
        return figure.describe(
                say("describe.launches", UNITS.speed(shot.vx()), UNITS.speed(shot.vy()), trueLaunch(shot)),
                Table.of(say("table.launches"), rows));
    }

    /** The gap between (11) and (10) as the same parabola is made smaller. */
    static Figure closing(Projectile shot) {
        List<Point> curve = IntStream.rangeClosed(0, 8 * DECADES)
                .mapToObj(i -> shot.scaled(Math.pow(10, -i / 8.0)))
                .map(smaller -> new Point(smaller.x(), Math.max(1e-16, smaller.gap())))
                .toList();
        Box box = Box.around(curve);
        Figure figure = Figure.chart(
                "closing",
                say("closing"),
                Axis.log(
                        say("axis.range"), UNITS.suited(Dimension.LENGTH, shot.x() / 100), box.left(), 2 * box.right()),
                Axis.log(say("axis.gap"), PERCENT, box.bottom() / 2, 3 * box.top()));
        figure.add(Mark.line(MarkStyle.CURVE, curve))
                .add(Mark.dot(MarkStyle.OWN, curve.get(0)).bold());
        Projectile least = shot.scaled(Math.pow(10, -DECADES));
        return figure.describe(
                say(
                        "describe.closing",
                        PERCENT.format(shot.gap()),
                        UNITS.length(shot.x()),
                        PERCENT.format(least.gap()),
                        UNITS.length(least.x())),
                closingTable(shot));
    }

    static Table closingTable(Projectile shot) {
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i <= DECADES; i++) {
            Projectile smaller = shot.scaled(Math.pow(10, -i));
            Unit unit = UNITS.suited(Dimension.SPEED, smaller.speed());
            rows.add(List.of(
                    UNITS.length(smaller.x()),
                    unit.format(smaller.vx()),
                    unit.after(Figures.exactly(unit.count(smaller.vy()), 7)),
                    unit.after(Figures.exactly(unit.count(smaller.vr()), 7)),
                    PERCENT.format(smaller.gap())));
        }
        return Table.of(say("table.closing"), rows);
    }

    private static List<Projectile> family(Projectile shot) {
        double usual = Projectile.gentlest(shot.ground(), shot.x(), shot.y()).vx();
        return FAMILY.stream().map(factor -> shot.withSpeed(factor * usual)).toList();
    }

    private static List<Point> parabola(Projectile shot, Box view) {
        return Paths.curve(time -> Point.of(shot.after(time)), 0, shot.time(), view);
    }

    private static List<Point> orbit(Projectile shot, Box view) {
        Ground ground = shot.ground();
        Orbit orbit = Orbit.launched(ground.gm(), ground.radius(), shot.vr(), shot.vx());
        return Paths.curve(x -> new Point(x, ground.height(orbit, ground.sweep(x))), 0, shot.x(), view);
    }

    private static Message trueLaunch(Projectile shot) {
        return shot.transfer().isPresent() ? Message.literal(UNITS.speed(shot.vr())) : Message.of("problem.none");
    }

    private static Message say(String key, Object... arguments) {
        return Message.of("projectile." + key, arguments);
    }
}
