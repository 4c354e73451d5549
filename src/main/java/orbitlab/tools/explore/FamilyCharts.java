package orbitlab.tools.explore;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.kit.plot.Axis;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.Point;
import orbitlab.kit.problem.Case;
import orbitlab.kit.problem.FamilyParameter;
import orbitlab.kit.problem.Solver;
import orbitlab.mechanics.Endpoints;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.OrbitFamily;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Table;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** The curves of a family: Δt and Δv against p (the paper's figures 4 and 3), and Δv against Δt. */
public final class FamilyCharts {
    /** An axis is logarithmic when the values that it must show differ by more than this factor. */
    private static final double LOG_RATIO = 25;

    private static final int TABLE_ROWS = 6;

    private final Exploration exploration;
    private final List<Overlay> overlays;
    private final OrbitFamily family;
    private final Units units;
    private final FamilyParameter label;
    private final FamilySamples samples;
    private final List<Transfer> direct;
    private final List<String> directPicks;
    private final Axis labelAxis;

    /** The charts of one family alone. */
    public FamilyCharts(Exploration exploration) {
        this(exploration, List.of());
    }

    FamilyCharts(Exploration exploration, List<Overlay> overlays) {
        this.exploration = exploration;
        this.overlays = overlays;
        family = exploration.family();
        units = exploration.units();
        label = exploration.points().label();
        samples = new FamilySamples(exploration);
        direct = samples.curve();
        directPicks = picks(direct);
        labelAxis = labelAxis();
    }

    /** Δt against the label, with a U-shaped curve for each number of revolutions. */
    public Figure time() {
        int revs = exploration.revs();
        DoubleStream quickest = revs > 0
                ? DoubleStream.of(family.withRevolutions(revs).quickest().time())
                : DoubleStream.empty();
        DoubleStream others = overlays.stream()
                .mapToDouble(overlay -> overlay.family().minimumEnergy().time());
        Axis axis = timeAxis(
                Stream.of(samples.marked().stream().mapToDouble(Transfer::time), quickest, others)
                        .flatMapToDouble(it -> it),
                revs > 0 ? 1.7 : 3);
        Figure figure = againstLabel("time-curve", "explore.time", axis, Transfer::time);
        Function<Transfer, Point> place = member -> new Point(label.of(member.orbit()), member.time());
        for (int n = 1; n <= revs; n++) {
            List<Transfer> members = samples.circling(n, n == revs || revs <= 5 ? 28 : 12);
            Mark curve = Mark.line(
                    n == revs ? MarkStyle.CURVE : revs > 5 ? MarkStyle.FAMILY : MarkStyle.GUIDE,
                    members.stream().map(place).toList());
            figure.add(
                    n == revs
                            ? curve.picking(samples.picks(members))
                                    .named(Solver.revolutions(n))
                                    .heard(Solver.revolutions(n))
                            : curve);
            if (n == revs || revs <= 4) {
                figure.add(Mark.text(
                        MarkStyle.CURVE, place.apply(family.withRevolutions(n).quickest()), "k = " + n, 270));
            }
        }
        addMembers(figure, place, true);
        String trend = label == FamilyParameter.CR || family.ends().way() == Endpoints.Way.LONG ? "rises" : "falls";
        Message words = Message.of(
                "explore.describe.time." + trend,
                label.symbol(),
                shown(family.limitingParabola()),
                shown(family.parabola().orbit()),
                units.time(family.parabola().time()));
        if (revs > 0) {
            words = words.then(Message.of(
                    "explore.describe.revs",
                    Solver.revolutions(revs),
                    units.time(family.withRevolutions(revs).quickest().time())));
        }
        return figure.describe(
                words, table(figure, labelAxis, axis, place, revs > 0 ? samples.circling(revs, 28) : direct));
    }

    /** Departure Δv against the label. */
    public Figure impulse() {
        DoubleStream others = overlays.stream()
                .mapToDouble(overlay -> overlay.family().minimumEnergy().dv1());
        Axis axis = impulseAxis(others);
        Figure figure = againstLabel("impulse-curve", "explore.impulse", axis, Transfer::dv1);
        Function<Transfer, Point> place = member -> new Point(label.of(member.orbit()), member.dv1());
        addMembers(figure, place, true);
        return figure.describe(describeImpulse(), table(figure, labelAxis, axis, place, direct));
    }

    /** Departure Δv against Δt for the direct transfers, with what a budget pays for if there is one. */
    public Figure tradeOff(Budget budget) {
        DoubleStream times = DoubleStream.concat(
                samples.marked().stream().mapToDouble(it -> family.at(it.x()).time()), budget.times());
        Axis x = timeAxis(times, 2.5);
        Axis y = impulseAxis(budget.speed().stream().map(speed -> speed / 1.2));
        Figure figure = Figure.chart("trade-off", Message.of("explore.trade-off"), x, y);
        Function<Transfer, Point> place = member -> new Point(member.time(), member.dv1());
        figure.add(budget.marks(x));
        addOverlays(figure, place);
        List<Transfer> members = FamilySamples.curve(
                family,
                Math.max(4, direct.get(direct.size() - 1).x()),
                DoubleStream.concat(samples.marked().stream().mapToDouble(Transfer::x), budget.places()));
        addCurve(figure, members, picks(members), place);
        addMembers(figure, place, exploration.revs() == 0);
        return figure.describe(describeImpulse(), table(figure, x, y, place, members));
    }

    private Figure againstLabel(String id, String words, Axis y, ToDoubleFunction<Transfer> value) {
        // The title names the quantity, which leaves the small chart its width.
        var untitled = new Axis(Message.literal(" "), y.unit(), y.min(), y.max(), y.log(), y.ticks());
        Figure figure = Figure.chart(id, Axis.withUnit(Message.of(words), y.unit()), labelAxis, untitled);
        double limit = label.of(family.limitingParabola());
        double parabola = label.of(family.parabola().orbit());
        boolean below = limit < parabola;
        if (overlays.isEmpty()) {
            figure.add(Mark.band(MarkStyle.GUIDE, below ? labelAxis.min() : limit, below ? limit : labelAxis.max())
                    .labelled(Message.of("explore.forbidden"), 90));
            figure.add(Mark.upright(MarkStyle.LIMIT, limit));
            figure.add(Mark.upright(MarkStyle.DASHED_GUIDE, parabola)
                    .labelled(Message.of("explore.ellipses"), below ? 180 : 0));
            figure.add(Mark.upright(MarkStyle.DASHED_GUIDE, parabola)
                    .pale()
                    .labelled(Message.of("explore.hyperbolas"), below ? 0 : 180));
        } else {
            // Each family has a forbidden range of its own, so only where each begins is marked.
            Stream.concat(Stream.of(family), overlays.stream().map(Overlay::family))
                    .forEach(each -> figure.add(Mark.upright(MarkStyle.LIMIT, label.of(each.limitingParabola()))
                            .named(Message.of("explore.limit"))));
        }
        Function<Transfer, Point> place = member -> new Point(label.of(member.orbit()), value.applyAsDouble(member));
        addOverlays(figure, place);
        addCurve(figure, direct, directPicks, place);
        return figure;
    }

    private void addOverlays(Figure figure, Function<Transfer, Point> place) {
        for (Overlay overlay : overlays) {
            figure.add(Mark.line(
                            overlay.style(), overlay.curve().stream().map(place).toList())
                    .named(overlay.name()));
        }
        for (Overlay overlay : overlays) {
            figure.add(
                    Mark.dot(Case.PARABOLA.style(), place.apply(overlay.family().parabola()))
                            .named(Case.PARABOLA.title()));
        }
    }

    private void addCurve(Figure figure, List<Transfer> members, List<String> picks, Function<Transfer, Point> place) {
        Mark curve =
                Mark.line(MarkStyle.CURVE, members.stream().map(place).toList()).heard(figure.title());
        if (!overlays.isEmpty()) {
            curve.named(Message.of(
                    "explore.overlay.own",
                    units.length(family.ends().r2()),
                    Units.sweep(family.ends().sweep())));
        }
        figure.add(curve.picking(picks));
    }

    /** A direct transfer cannot be picked while whole revolutions are asked for. */
    private List<String> picks(List<Transfer> members) {
        return exploration.revs() == 0 ? samples.picks(members) : List.of();
    }

    private void addMembers(Figure figure, Function<Transfer, Point> place, boolean shown) {
        if (!shown) {
            return;
        }
        List<Transfer> faint = samples.faint();
        for (int i = 0; i < faint.size(); i++) {
            figure.add(
                    Mark.dot(MarkStyle.CURVE, place.apply(faint.get(i))).pale().linked(Integer.toString(i)));
        }
        // The largest dot goes first, so that it hides none of the others.
        exploration
                .chosen()
                .ifPresent(chosen -> figure.add(Mark.dot(exploration.style(), place.apply(chosen))
                        .bold()
                        .heard(Message.of("explore.chosen-orbit"))
                        .linked("chosen")));
        exploration.specials().forEach((kind, member) -> {
            if (!exploration.isChosen(kind)) {
                figure.add(Mark.dot(kind.style(), place.apply(member))
                        .heard(kind.title())
                        .linked(kind.slug())
                        .picking(List.of("case=" + kind.slug())));
            }
        });
        exploration.other().ifPresent(other -> figure.add(Mark.dot(MarkStyle.OTHER, place.apply(other))));
    }

    private Axis labelAxis() {
        double limit = label.of(family.limitingParabola());
        DoubleSummaryStatistics range = Stream.of(
                        DoubleStream.of(
                                limit, label.of(direct.get(direct.size() - 1).orbit())),
                        overlays.stream().flatMapToDouble(overlay -> overlay.landmarks(label)))
                .flatMapToDouble(it -> it)
                .summaryStatistics();
        Message name = Message.of("explore.axis." + Slug.of(label));
        Unit unit = units.suited(label.dimension(), range.getMax());
        if (label == FamilyParameter.P && range.getMax() > LOG_RATIO * range.getMin()) {
            double margin = Math.pow(range.getMax() / range.getMin(), 0.16);
            boolean below = limit == range.getMin();
            return Axis.log(name, unit, range.getMin() / (below ? margin : 1), range.getMax() * (below ? 1 : margin));
        }
        double margin = 0.22 * (range.getMax() - range.getMin());
        double least = range.getMin() - (limit == range.getMin() || !overlays.isEmpty() ? margin : 0);
        double most = range.getMax() + (limit == range.getMax() ? margin : 0);
        return Axis.linear(name, unit, label == FamilyParameter.P ? Math.max(0, least) : least, most);
    }

    private Axis timeAxis(DoubleStream times, double headroom) {
        DoubleSummaryStatistics range = DoubleStream.concat(
                        times,
                        DoubleStream.of(
                                family.minimumEnergy().time(), family.parabola().time()))
                .summaryStatistics();
        Unit unit = units.suited(Dimension.TIME, range.getMax());
        Message name = Message.of("explore.axis.time");
        return range.getMax() > LOG_RATIO * range.getMin() && exploration.revs() == 0
                ? Axis.log(name, unit, range.getMin() / 2, range.getMax() * 2 * headroom)
                : Axis.linear(name, unit, 0, headroom * range.getMax());
    }

    private Axis impulseAxis(DoubleStream more) {
        DoubleSummaryStatistics range = Stream.of(
                        samples.marked().stream().mapToDouble(Transfer::dv1),
                        DoubleStream.of(
                                family.departureImpulse().limit(),
                                family.parabola().dv1()),
                        more)
                .flatMapToDouble(it -> it)
                .summaryStatistics();
        if (range.getMax() > LOG_RATIO * family.circularSpeed() && range.getMin() > 0) {
            return Axis.log(
                    Message.of("explore.axis.impulse"),
                    units.unit(Dimension.SPEED),
                    range.getMin() / 2,
                    3 * range.getMax());
        }
        double span = range.getMax() - range.getMin();
        boolean flat = span < 0.3 * range.getMax();
        return Axis.linear(
                Message.of("explore.axis.impulse"),
                units.unit(Dimension.SPEED),
                flat ? range.getMin() - 0.3 * span : 0,
                range.getMax() + 0.3 * (flat ? span : range.getMax()));
    }

    private Message describeImpulse() {
        String limit = units.speed(family.departureImpulse().limit());
        return family.departureImpulse()
                .minimum()
                .map(least -> Message.of(
                        "explore.describe.impulse",
                        units.speed(least.dv1()),
                        label.symbol(),
                        shown(least.orbit()),
                        units.time(least.time()),
                        limit))
                .orElseGet(() -> Message.of("explore.describe.no-least", limit));
    }

    private String shown(Orbit orbit) {
        return units.format(label.dimension(), label.of(orbit));
    }

    private static Table table(Figure figure, Axis x, Axis y, Function<Transfer, Point> place, List<Transfer> members) {
        List<Point> seen = members.stream()
                .map(place)
                .filter(figure.view()::contains)
                .sorted(Comparator.comparingDouble(Point::x))
                .toList();
        List<List<String>> rows = new ArrayList<>();
        IntStream.range(0, seen.isEmpty() ? 0 : TABLE_ROWS)
                .map(row -> row * (seen.size() - 1) / (TABLE_ROWS - 1))
                .distinct()
                .mapToObj(seen::get)
                .forEach(point -> rows.add(List.of(
                        Figures.result(x.unit().count(point.x())),
                        Figures.result(y.unit().count(point.y())))));
        return new Table(Message.of("explore.table.curve"), List.of(x.title(), y.title()), rows);
    }
}
