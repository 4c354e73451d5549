package orbitlab.tools.fit;

import java.util.List;
import java.util.stream.IntStream;
import orbitlab.kit.diagrams.EccentricityMap;
import orbitlab.kit.plot.Axis;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.OrbitMarks;
import orbitlab.kit.plot.Point;
import orbitlab.mechanics.ConicFit;
import orbitlab.mechanics.Degrees;
import orbitlab.mechanics.Observation;
import orbitlab.platform.text.Message;
import orbitlab.units.Dimension;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** The small figures of a fit's steps. */
record FitDiagrams(Fitting fitting) {
    private static final int MOST_DRAWN = 60;

    /** 1/r against θ, on which every orbit is a wave. */
    Figure wave() {
        ConicFit fit = fitting.fit();
        int stride = 1 + fitting.observations().size() / MOST_DRAWN;
        List<Point> seen = IntStream.range(0, fitting.observations().size())
                .filter(i -> i % stride == 0)
                .mapToObj(fitting.observations()::get)
                .map(it -> new Point(Degrees.normalise(it.angle()), 1 / it.r()))
                .toList();
        List<Point> wave = IntStream.rangeClosed(0, 60)
                .mapToObj(i -> new Point(
                        6.0 * i, (1 + fit.ex() * Degrees.cos(6.0 * i) + fit.ey() * Degrees.sin(6.0 * i)) / fit.p()))
                .toList();
        Box box = Box.around(wave).union(Box.around(seen));
        Unit length = fitting.length();
        return Figure.chart(
                        "diagram",
                        Message.of("fit.step.wave"),
                        Axis.linear(Message.literal("θ"), Unit.DEGREE, 0, 360),
                        Axis.linear(
                                Message.literal("1/r"),
                                new Unit("1/" + length.symbol(), Dimension.NUMBER, 1 / length.size()),
                                Math.min(0, box.bottom()),
                                1.15 * box.top()))
                .add(Mark.level(MarkStyle.DASHED_GUIDE, 1 / fit.p()).labelled("A", 135))
                .add(Mark.line(MarkStyle.OWN, wave))
                .add(Mark.dots(MarkStyle.ROUNDEST, seen));
    }

    /** The eccentricity vector, whose parts are B/A and C/A. */
    Figure arrow() {
        ConicFit fit = fitting.fit();
        Figure map = EccentricityMap.blank(1.3 * Math.max(1, fit.e()));
        var tip = new Point(fit.ex(), fit.ey());
        return map.add(Mark.line(MarkStyle.OWN, Point.ORIGIN, tip))
                .add(Mark.dot(MarkStyle.OWN, tip)
                        .bold()
                        .labelled("e = " + Units.eccentricity(fit.e()), tip.direction()))
                .named("diagram", Message.of("fit.step.arrow"));
    }

    /** One observation from close by, with the fitted orbit that passes it. */
    Figure miss(int index) {
        Observation it = fitting.observations().get(index);
        Point seen = Point.polar(it.r(), it.angle());
        Point fitted = Point.polar(it.r() - fitting.residual(index), it.angle());
        Box view = Box.around(List.of(seen, fitted)).padded(1.2);
        double spread = Math.min(20, Math.toDegrees(2 * view.size() / it.r()));
        ConicFit fit = fitting.fit();
        List<Point> orbit = IntStream.rangeClosed(-12, 12)
                .mapToDouble(i -> it.angle() + spread * i / 12)
                .mapToObj(angle -> {
                    double radius = fit.p() / (1 + fit.ex() * Degrees.cos(angle) + fit.ey() * Degrees.sin(angle));
                    return radius > 0 ? Point.polar(radius, angle) : Point.GAP;
                })
                .toList();
        return Figure.plane("diagram", Message.of("fit.step.miss"), fitting.units(), view)
                .add(Mark.line(MarkStyle.OWN, orbit).named(Message.of("fit.key.orbit")))
                .add(OrbitMarks.measure(MarkStyle.CURVE, fitted, seen, Message.literal("d"), view))
                .add(Mark.dot(MarkStyle.ROUNDEST, seen).named(Message.of("fit.key.observed")));
    }
}
