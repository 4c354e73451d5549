package orbitlab.tools.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.kit.plot.Axis;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.ErrorMarks;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.OrbitMarks;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.kit.problem.Results;
import orbitlab.mechanics.ConicFit;
import orbitlab.mechanics.ErrorEllipse;
import orbitlab.mechanics.Observation;
import orbitlab.mechanics.Orbit;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Table;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** The pictures of a fit. A long table is thinned evenly for drawing, but keeps its worst rows. */
final class FitFigures {
    private static final int MOST_DRAWN = 600;
    private static final int WORST = 10;

    /** With more points than this, dots are small and have no error bars. */
    private static final int CROWD = 80;

    private final Fitting fitting;
    private final ConicFit fit;
    private final Units units;
    private final List<Integer> worst;
    private final List<Integer> drawn;

    FitFigures(Fitting fitting) {
        this.fitting = fitting;
        fit = fitting.fit();
        units = fitting.units();
        int count = fitting.observations().size();
        int kept = Math.min(count, MOST_DRAWN);
        worst = fitting.worstFirst().subList(0, Math.min(count, WORST));
        drawn = Stream.concat(IntStream.range(0, kept).mapToObj(i -> i * (count - 1) / (kept - 1)), worst.stream())
                .distinct()
                .toList();
    }

    Figure orbit() {
        Orbit shape = fitting.shape();
        double twist = fit.periapsisAngle().orElse(0);
        List<Point> points = drawn.stream()
                .map(fitting.observations()::get)
                .map(it -> Point.polar(it.r(), it.angle()))
                .toList();
        Box near = Box.around(points).union(Box.square(Point.ORIGIN, 0));
        near = near.union(
                Box.square(Point.ORIGIN, Math.min(near.size(), fitting.centre().radius())));
        if (shape.apoapsis().orElse(Double.MAX_VALUE) < 3 * near.size()) {
            near = near.union(Box.around(turned(Paths.whole(shape, Box.square(Point.ORIGIN, 2 * near.size())), twist)));
        }
        Box view = near.padded(0.1);
        // The shape is traced in its own frame, through the same view turned back.
        Box ownView = Box.square(turned(List.of(view.centre()), -twist).get(0), 0.6 * view.size());
        Point axis = Point.polar(view.size() / 7, 0);
        Figure figure = Figure.plane("orbit", Message.of("fit.orbit"), units, view)
                .add(fitting.centre().marks(view))
                .add(OrbitMarks.vector(MarkStyle.GUIDE, Point.ORIGIN, axis, Message.literal("θ = 0"), view))
                .add(Mark.line(MarkStyle.OWN, turned(Paths.whole(shape, ownView), twist))
                        .named(Message.of("fit.key.orbit")));
        if (fit.e() > 0) {
            Point periapsis = Point.polar(shape.periapsis(), twist);
            figure.add(Mark.line(MarkStyle.DASHED_GUIDE, Point.ORIGIN, periapsis))
                    .add(Mark.text(MarkStyle.CURVE, periapsis, Message.of("web.plot.periapsis"), twist));
        }
        int count = fitting.observations().size();
        Message name = drawn.size() < count
                ? Message.of("fit.key.thinned", drawn.size(), Unit.ONE.format(count, 9))
                : Message.of("fit.key.observed");
        return figure.add(dots(points).named(name))
                .describe(
                        Message.of(
                                "fit.describe.orbit",
                                Results.kind(shape),
                                units.length(fit.p()),
                                Units.eccentricity(fit.e()),
                                count),
                        table(
                                "fit.table.first",
                                IntStream.range(0, Math.min(count, WORST))
                                        .boxed()
                                        .toList()));
    }

    Figure residuals() {
        List<Point> points = new ArrayList<>();
        List<Point> bars = new ArrayList<>();
        for (int i : drawn) {
            Observation it = fitting.observations().get(i);
            double residual = fitting.residual(i);
            points.add(new Point(it.angle(), residual));
            if (fitting.table().weighted() && drawn.size() <= CROWD) {
                bars.addAll(ErrorMarks.bar(it.angle(), residual - it.sigma(), residual + it.sigma()));
            }
        }
        Box box = Box.around(Stream.concat(points.stream(), bars.stream()).toList());
        double most = Math.max(box.top(), -box.bottom());
        double reach = most > 0 ? 1.1 * most : 1e-3 * fit.p();
        double margin = 0.04 * (box.right() - box.left());
        Figure figure = Figure.chart(
                        "residuals",
                        Message.of("fit.residuals"),
                        Axis.linear(
                                Message.of("fit.axis.angle"), Unit.DEGREE, box.left() - margin, box.right() + margin),
                        Axis.linear(
                                Message.of("fit.axis.residual"), units.suited(Dimension.LENGTH, reach), -reach, reach))
                .add(Mark.level(MarkStyle.OWN, 0));
        if (!bars.isEmpty()) {
            figure.add(Mark.line(MarkStyle.GUIDE, bars));
        }
        return figure.add(dots(points))
                .describe(
                        Message.of(
                                "fit.describe.residuals",
                                units.length(fitting.rms()),
                                fitting.table().row(worst.get(0)),
                                units.length(fitting.residual(worst.get(0)))),
                        table("fit.table.worst", worst));
    }

    /** Where the tip of the eccentricity vector may lie, unless that is known to the last digit. */
    Optional<Figure> eccentricity() {
        return fitting.errors()
                .map(errors -> ErrorEllipse.of(errors.ex(), errors.ey()))
                .filter(ellipse -> ellipse.major() > 1e-9 * Math.max(1, fit.e()))
                .map(this::eccentricity);
    }

    /** Rows of the table with their residuals, under the caption and headings of an entry of the words. */
    Table table(String key, List<Integer> indices) {
        Unit length = fitting.length();
        Unit small = units.suited(Dimension.LENGTH, fitting.rms());
        List<List<String>> rows = new ArrayList<>();
        for (int i : indices) {
            Observation it = fitting.observations().get(i);
            double error = it.sigma() * fitting.scale();
            rows.add(List.of(
                    Integer.toString(fitting.table().row(i)),
                    Unit.DEGREE.format(it.angle(), 7),
                    length.format(it.r(), 7),
                    small.format(fitting.residual(i), 3),
                    Figures.atMost(error > 0 ? fitting.residual(i) / error : 0, 2)));
        }
        return new Table(Message.of(key), Table.headings(Message.of("fit.table.headings")), rows);
    }

    private Figure eccentricity(ErrorEllipse ellipse) {
        var tip = new Point(fit.ex(), fit.ey());
        List<Point> outline = ErrorMarks.outline(tip, ellipse);
        Box view = Box.around(outline).padded(0.15);
        Figure figure = Figure.plane(
                        "eccentricity",
                        Message.of("fit.eccentricity"),
                        Axis.linear(Message.literal("e cos θ₀"), Unit.ONE, view.left(), view.right()),
                        Axis.linear(Message.literal("e sin θ₀"), Unit.ONE, view.bottom(), view.top()))
                .add(Mark.area(MarkStyle.FIRST, outline))
                .add(Mark.line(MarkStyle.FIRST, outline).named(Message.of("fit.key.ellipse")))
                .add(Mark.dot(MarkStyle.OWN, tip).named(Message.of("fit.key.orbit")));
        if (view.contains(Point.ORIGIN)) {
            figure.add(Mark.dot(MarkStyle.CURVE, Point.ORIGIN).labelled(Message.of("fit.circle"), 225));
        }
        return figure.describe(
                Message.of("fit.describe.eccentricity", Figures.result(fit.ex()), Figures.result(fit.ey())),
                Table.of(
                        Message.of("fit.table.ellipse"),
                        List.of(List.of(
                                Figures.result(ErrorEllipse.REACH * ellipse.major()),
                                Figures.result(ErrorEllipse.REACH * ellipse.minor()),
                                Units.direction(ellipse.tilt())))));
    }

    private Mark dots(List<Point> points) {
        Mark dots = Mark.dots(MarkStyle.ROUNDEST, points);
        return drawn.size() > CROWD ? dots.pale() : dots;
    }

    private static List<Point> turned(List<Point> points, double degrees) {
        return points.stream()
                .map(point -> Point.polar(point.x(), degrees).plus(Point.polar(point.y(), degrees + 90)))
                .toList();
    }
}
