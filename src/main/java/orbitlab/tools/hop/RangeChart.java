package orbitlab.tools.hop;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import orbitlab.kit.plot.Axis;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Handle;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.Point;
import orbitlab.mechanics.Degrees;
import orbitlab.mechanics.Ground;
import orbitlab.mechanics.Hop;
import orbitlab.mechanics.Projectile;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Table;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** A quantity of the least-speed hop against range, beside what it would be on flat ground in uniform gravity. */
enum RangeChart {
    SPEED,
    ELEVATION,
    PEAK,
    TIME;

    private static final int STEPS = 36;

    Figure of(Hops hops) {
        Ground ground = hops.ground();
        Unit unit = unit();
        List<Point> round = new ArrayList<>();
        List<Point> flat = new ArrayList<>();
        for (int i = 0; i <= STEPS; i++) {
            // Speed and time go as the root of a short range, so the steps crowd there.
            double sweep = Math.max(1e-6, 180 * Math.pow((double) i / STEPS, 2));
            double range = ground.distance(sweep);
            round.add(new Point(range, value(Hop.least(ground, sweep))));
            flat.add(new Point(range, value(Projectile.gentlest(ground, range, 0))));
        }
        double typed = this == SPEED ? hops.high().map(Hop::speed).orElse(0.0) : 0;
        String name = Slug.of(this);
        Figure figure = Figure.chart(
                name + "-chart",
                Message.of("hop.chart." + name),
                Axis.linear(Message.of("hop.axis.range"), Unit.KM, 0, ground.distance(180)),
                Axis.linear(
                        Message.of("hop.axis." + name),
                        unit,
                        0,
                        1.15 * Math.max(typed, Box.around(round).top())));
        figure.add(Mark.line(MarkStyle.DASHED_GUIDE, flat).named(Message.of("hop.flat")));
        figure.add(Mark.line(MarkStyle.CURVE, round).named(hops.world().body().title()));
        if (typed > 0) {
            figure.add(Mark.level(MarkStyle.OWN, typed).named(Message.of("hop.yours")));
        }
        var here = new Point(hops.range(), value(hops.least()));
        figure.add(Mark.dot(MarkStyle.LEAST_ENERGY, here).bold());
        var dial = new Handle.Dial(Handle.Reads.X, "range", Unit.KM, 0, ground.distance(180));
        figure.add(new Handle(name + "-range", Message.of("hop.handle.range"), here, true, List.of(dial)));
        List<List<String>> rows = DoubleStream.of(1, 10, 30, 45, 60, 90, 120, 150, 180)
                .mapToObj(sweep ->
                        List.of(Unit.KM.format(ground.distance(sweep)), unit.format(value(Hop.least(ground, sweep)))))
                .toList();
        return figure.describe(
                Message.of("hop.describe." + name, Units.METRIC.length(here.x()), unit.format(here.y())),
                Table.of(Message.of("hop.table.curve", Message.of("hop.result." + name)), rows));
    }

    private Unit unit() {
        return switch (this) {
            case SPEED -> Unit.KM_PER_S;
            case ELEVATION -> Unit.DEGREE;
            case PEAK -> Unit.KM;
            case TIME -> Unit.MINUTE;
        };
    }

    private double value(Hop hop) {
        return switch (this) {
            case SPEED -> hop.speed();
            case ELEVATION -> hop.elevation();
            case PEAK -> hop.peak();
            case TIME -> hop.time();
        };
    }

    private double value(Projectile flat) {
        return switch (this) {
            case SPEED -> flat.speed();
            case ELEVATION -> Degrees.direction(flat.vx(), flat.vy());
            case PEAK -> flat.peak();
            case TIME -> flat.time();
        };
    }
}
