package orbitlab.tools.uncertainty;

import static orbitlab.tools.uncertainty.Prediction.percent;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import orbitlab.kit.plot.Axis;
import orbitlab.kit.plot.ErrorMarks;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.Point;
import orbitlab.mechanics.Chance;
import orbitlab.mechanics.ErrorEllipse;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Table;
import orbitlab.tools.uncertainty.ArcStudy.Case;
import orbitlab.units.Dimension;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** The charts of a {@link ArcStudy}. Clicking a dot makes its case the page's own. */
final class StudyCharts {
    private static final Unit PERCENT = new Unit("%", Dimension.NUMBER, 0.01);

    private final Prediction prediction;
    private final Units units;
    private final List<Case> arcs;
    private final List<Case> times;

    StudyCharts(Prediction prediction) {
        this.prediction = prediction;
        units = prediction.units();
        ArcStudy study = ArcStudy.of(prediction);
        arcs = study.arcs();
        times = study.times();
    }

    /** The spread against the length of the arc. An orbit that is all but a straight fall has no other arcs. */
    Optional<Figure> spread() {
        if (arcs.size() < 2) {
            return Optional.empty();
        }
        var range = DoubleStream.concat(
                        arcs.stream().flatMapToDouble(arc -> DoubleStream.of(arc.linear(), arc.sampled())),
                        DoubleStream.of(prediction.scatter().spread()))
                .summaryStatistics();
        Axis y = Axis.log(
                Message.of("uncertainty.axis.spread"),
                units.suited(Dimension.LENGTH, Math.sqrt(range.getMin() * range.getMax())),
                range.getMin() / 1.5,
                range.getMax() * 1.5);
        Case shortest = arcs.get(0);
        Case longest = arcs.get(arcs.size() - 1);
        return Optional.of(Figure.chart("arcs", Message.of("uncertainty.arcs"), arcAxis(), y)
                .add(Mark.line(MarkStyle.FIRST, points(arcs, Case::linear)).named(Message.of("uncertainty.key.linear")))
                .add(Mark.dots(MarkStyle.ROUNDEST, points(arcs, Case::sampled))
                        .named(Message.of("uncertainty.key.sampled"))
                        .picking(picks(arcs, "arc")))
                .add(own(prediction.best().time(), prediction.scatter().spread()))
                .describe(
                        Message.of(
                                "uncertainty.describe.arcs",
                                units.length(shortest.sampled()),
                                units.time(shortest.time()),
                                units.length(longest.sampled()),
                                units.time(longest.time())),
                        table("uncertainty.table.arcs", arcs, this::spreads)));
    }

    /** The share of draws inside the first-order ellipse, against the time predicted for. */
    Figure parting() {
        Axis x = timeAxis(
                "uncertainty.axis.later",
                times,
                Math.max(prediction.later(), prediction.best().time()));
        Figure figure = Figure.chart(
                        "parting",
                        Message.of("uncertainty.parting"),
                        x,
                        Axis.linear(Message.of("uncertainty.axis.inside"), PERCENT, 0, 1.05))
                .add(Mark.level(MarkStyle.FIRST, ErrorEllipse.SHARE).named(Message.of("uncertainty.key.promised")))
                .add(chances(times, Case::inside, MarkStyle.ROUNDEST, "later"));
        if (prediction.later() >= prediction.best().time()) {
            figure.add(own(prediction.later(), prediction.scatter().inside().probability()));
        }
        return figure.describe(partingInWords(), table("uncertainty.table.times", times, this::spreads));
    }

    /** The chance of a hit against the length of the arc, if any arc allows one. */
    Optional<Figure> impact() {
        Optional<Chance> own = prediction.impact();
        double most = arcs.stream()
                .mapToDouble(arc -> arc.impact().probability() + arc.impact().error())
                .max()
                .orElse(0);
        if (own.isEmpty() || most == 0 || arcs.size() < 2) {
            return Optional.empty();
        }
        double top = 1.1 * Math.max(most, own.get().probability());
        Case last = arcs.get(arcs.size() - 1);
        return Optional.of(Figure.chart(
                        "impact",
                        Message.of("uncertainty.impact"),
                        arcAxis(),
                        Axis.linear(Message.of("uncertainty.axis.impact"), PERCENT, -0.04 * top, top))
                .add(chances(arcs, Case::impact, MarkStyle.DANGER, "arc"))
                .add(own(prediction.best().time(), own.get().probability()))
                .describe(
                        Message.of(
                                "uncertainty.describe.impact",
                                Prediction.odds(arcs.get(0).impact()),
                                units.time(arcs.get(0).time()),
                                Prediction.odds(last.impact()),
                                units.time(last.time())),
                        table(
                                "uncertainty.table.impact",
                                arcs,
                                arc -> List.of(units.time(arc.time()), Prediction.odds(arc.impact())))));
    }

    private Message partingInWords() {
        Optional<Case> first = times.stream().filter(Case::parted).findFirst();
        if (prediction.scatter().parted()
                && first.filter(it -> it.time() <= prediction.later()).isEmpty()) {
            return partsAt(prediction.later(), prediction.scatter().inside());
        }
        return first.map(it -> partsAt(it.time(), it.inside()))
                .orElseGet(() -> Message.of(
                        "uncertainty.describe.holds",
                        units.time(times.get(times.size() - 1).time())));
    }

    private Message partsAt(double time, Chance inside) {
        return Message.of("uncertainty.describe.parts", units.time(time), percent(inside.probability()));
    }

    private List<Mark> chances(List<Case> cases, Function<Case, Chance> chance, MarkStyle style, String field) {
        List<Point> points = points(cases, each -> chance.apply(each).probability());
        List<Point> bars = cases.stream()
                .flatMap(each -> {
                    Chance it = chance.apply(each);
                    return ErrorMarks.bar(each.time(), it.probability() - it.error(), it.probability() + it.error())
                            .stream();
                })
                .toList();
        return List.of(
                Mark.line(MarkStyle.FAMILY, points),
                Mark.line(MarkStyle.GUIDE, bars),
                Mark.dots(style, points)
                        .named(Message.of(
                                "uncertainty.key.counted", cases.get(0).inside().draws()))
                        .picking(picks(cases, field)));
    }

    private static Mark own(double x, double y) {
        return Mark.dot(MarkStyle.OWN, new Point(x, y)).bold().named(Message.of("uncertainty.key.own"));
    }

    private Axis arcAxis() {
        return timeAxis("uncertainty.axis.arc", arcs, prediction.best().time());
    }

    private Axis timeAxis(String key, List<Case> cases, double own) {
        double min = Math.min(own, cases.get(0).time());
        double max = Math.max(own, cases.get(cases.size() - 1).time());
        return Axis.log(Message.of(key), units.suited(Dimension.TIME, max / 2), min / 1.2, max * 1.2);
    }

    private List<String> picks(List<Case> cases, String field) {
        return cases.stream()
                .map(each -> Query.EMPTY
                        .with(field, units.suited(Dimension.TIME, each.time()).typed(each.time(), 4))
                        .toString())
                .toList();
    }

    private List<String> spreads(Case each) {
        return List.of(
                units.time(each.time()),
                units.length(each.linear()),
                units.length(each.sampled()),
                percent(each.inside().probability()));
    }

    private static List<Point> points(List<Case> cases, ToDoubleFunction<Case> y) {
        return cases.stream()
                .map(each -> new Point(each.time(), y.applyAsDouble(each)))
                .toList();
    }

    private static Table table(String key, List<Case> cases, Function<Case, List<?>> row) {
        return Table.of(Message.of(key), cases.stream().map(row).toList());
    }
}
