package orbitlab.kit.walkthrough;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import orbitlab.kit.plot.Axis;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.Point;
import orbitlab.kit.problem.Case;
import orbitlab.kit.problem.FamilyParameter;
import orbitlab.kit.problem.Results;
import orbitlab.kit.problem.Solution;
import orbitlab.mechanics.Endpoints;
import orbitlab.mechanics.OrbitFamily;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Table;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/**
 * The searches on p (or c_r, next to 180°), run for real by rules that a student can repeat. Each trial value is rounded
 * as it is printed before it is tried.
 */
final class Search {
    private static final int MOST_TRIALS = 2500;
    private static final int FIGURES = 6;
    private static final int NUMBERED = 4;

    /** A table lists this many trials, and then the last. */
    private static final int LISTED = 9;

    private final Solution solution;
    private final OrbitFamily family;
    private final Transfer answer;
    private final FamilyParameter label;
    private final Unit unit;
    private final List<Trial> trials = new ArrayList<>();
    private int figures;

    /** A value, its orbit, and the two values between which the answer is known to lie after it. The second may be infinite. */
    private record Trial(double value, Transfer member, double one, double other) {}

    Search(Solution solution, Unit length) {
        this.solution = solution;
        family = solution.points().family();
        answer = solution.transfer();
        label = solution.points().label();
        unit = label == FamilyParameter.P ? length : Unit.ONE;
    }

    /** Bisection, between the parabola that takes for ever and an orbit that is too fast. */
    Table forTime() {
        Transfer first =
                answer.revs() > 0 ? family.withRevolutions(answer.revs()).quickest() : family.parabola();
        double end = label.of(
                answer.revs() > 0 && answer.x() > first.x() ? family.parabola().orbit() : family.limitingParabola());
        figures = figuresApartFrom(end);
        double slow = rounded(end);
        double fast = Double.POSITIVE_INFINITY;
        Transfer member = first;
        double value = rounded(label.of(first.orbit()));
        while (true) {
            boolean late = member.time() > answer.time();
            slow = late ? value : slow;
            fast = late ? fast : value;
            trials.add(new Trial(value, member, slow, fast));
            value = rounded(Double.isFinite(fast) ? (slow + fast) / 2 : faster(value, rounded(end)));
            Optional<Transfer> next = member(value);
            if (isOnTime(member) || value == slow || value == fast || next.isEmpty() || trials.size() == MOST_TRIALS) {
                return timeTable();
            }
            member = next.get();
        }
    }

    /**
     * Starts from a value on each side of the valley of Δv, as they would be read off its chart. Each later trial halves
     * the wider of the two gaps beside the best so far.
     */
    Table forLeastImpulse() {
        Endpoints ends = family.ends();
        double x = answer.x();
        double reach = 0.4 * Math.min(1 + x, Math.hypot(x, Math.sqrt(ends.chord() / (ends.r1() + ends.r2()))));
        double one = label.of(family.at(x - reach).orbit());
        double other = label.of(family.at(x + 0.6 * reach).orbit());
        double bottom = label.of(answer.orbit());
        double step = unit.size()
                * Axis.roundBelow(unit.count(Math.min(Math.abs(one - bottom), Math.abs(other - bottom))) / 2);
        figures = figuresApartFrom(one);
        double low = rounded(step * Math.ceil(Math.min(one, other) / step));
        double high = rounded(step * Math.floor(Math.max(one, other) / step));
        double best = low;
        double least = Double.POSITIVE_INFINITY;
        for (double value = low; trials.size() < MOST_TRIALS; ) {
            Transfer member = member(value).orElse(answer);
            if (cost(member) < least) {
                low = value > best ? best : low;
                high = value < best ? best : high;
                best = value;
                least = cost(member);
            } else {
                low = value < best ? value : low;
                high = value > best ? value : high;
            }
            trials.add(new Trial(value, member, low, high));
            value = trials.size() == 1 ? high : rounded((best + (best - low > high - best ? low : high)) / 2);
            if (trials.size() > 1
                    && (high - low < 2e-5 * Math.min(Math.abs(best) + step, 100 * step)
                            || value == best
                            || value == low
                            || value == high)) {
                return impulseTable();
            }
        }
        return impulseTable();
    }

    /** How many trials the table leaves out before its last row. */
    int unlisted() {
        return Math.max(0, trials.size() - LISTED - 1);
    }

    /** Whether the first trial of a search for a time was too slow, so that a faster one had to be found. */
    boolean steppedOut() {
        return Double.isInfinite(trials.get(0).other);
    }

    /** The trials, on the curve that they probe. The first few are numbered. */
    Figure figure() {
        boolean timed = solution.kind() == Case.TIME;
        ToDoubleFunction<Transfer> sought = timed ? Transfer::time : this::cost;
        Function<Transfer, Point> place = member -> new Point(label.of(member.orbit()), sought.applyAsDouble(member));
        List<Transfer> tried = Stream.concat(trials.stream().limit(LISTED).map(Trial::member), Stream.of(answer))
                .toList();
        DoubleSummaryStatistics reach = tried.stream().mapToDouble(Transfer::x).summaryStatistics();
        List<Point> curve = DoubleStream.of(family.spread(reach.getMin(), reach.getMax(), 24))
                .mapToObj(x -> place.apply(family.at(x, answer.revs())))
                .toList();
        Box box = Box.around(curve);
        double across = 0.12 * (box.right() - box.left());
        double up = 0.15 * (box.top() - box.bottom());
        Unit measure = solution.points()
                .units()
                .suited(timed ? Dimension.TIME : Dimension.SPEED, sought.applyAsDouble(answer));
        Figure figure = Figure.chart(
                        "diagram",
                        Message.of(timed ? "walkthrough.search.time" : "walkthrough.search.cost"),
                        Axis.linear(Message.literal(label.symbol()), unit, box.left() - across, box.right() + across),
                        Axis.linear(
                                timed ? Message.literal("Δt") : Message.literal("Δv"),
                                measure,
                                box.bottom() - up,
                                box.top() + up))
                .add(Mark.line(MarkStyle.CURVE, curve).pale());
        if (timed) {
            figure.add(
                    Mark.level(MarkStyle.DASHED_GUIDE, answer.time()).named(Message.of("walkthrough.search.wanted")));
        }
        for (int i = 0; i < tried.size() - 1; i++) {
            figure.add(Mark.dot(MarkStyle.CURVE, place.apply(tried.get(i)))
                    .labelled(i < NUMBERED ? Integer.toString(i + 1) : "", 60));
        }
        return figure.add(
                Mark.dot(MarkStyle.OWN, place.apply(answer)).bold().named(Message.of("walkthrough.search.found")));
    }

    private Table timeTable() {
        Unit time = solution.points().units().suited(Dimension.TIME, answer.time());
        return table(Message.of("walkthrough.time-search", unit.heading(label.symbol()), time.symbol()), place -> {
            boolean last = place == trials.size() - 1;
            // The last trial is the answer to all the figures that are printed, so its row has the answer's own
            // results.
            Transfer member = last && Math.abs(trials.get(place).member.time() / answer.time() - 1) < 1e-4
                    ? answer
                    : trials.get(place).member;
            return List.of(
                    Results.periapsisAngle(member.orbit()),
                    Units.eccentricity(member.orbit().e()),
                    Figures.exactly(time.count(member.time()), FIGURES),
                    Message.of("walkthrough.trial." + verdict(member)));
        });
    }

    private Table impulseTable() {
        boolean total = solution.kind() == Case.MIN_TOTAL_DV;
        Unit speed = solution.points().units().unit(Dimension.SPEED);
        ToDoubleFunction<Trial> shown = trial -> Figures.round(speed.count(cost(trial.member)), FIGURES + 2);
        return table(
                Message.of(
                        total ? "walkthrough.total-search" : "walkthrough.dv-search",
                        unit.heading(label.symbol()),
                        speed.symbol()),
                place -> {
                    Transfer member = trials.get(place).member;
                    double dv = shown.applyAsDouble(trials.get(place));
                    double best = trials.stream()
                            .limit(place)
                            .mapToDouble(shown)
                            .min()
                            .orElse(Double.MAX_VALUE);
                    return List.of(
                            Figures.exactly(speed.count(total ? member.dv1() : member.dvt1()), FIGURES),
                            Figures.exactly(speed.count(total ? member.dv2() : member.vr1()), FIGURES),
                            Figures.exactly(dv, FIGURES + 2),
                            Message.of("walkthrough.trial." + (dv < best ? "best" : dv > best ? "worse" : "level")));
                });
    }

    /** Each row has a trial's number and value, then its own cells, and then where the answer lies. */
    private Table table(Message caption, IntFunction<List<Object>> cells) {
        List<List<?>> rows = new ArrayList<>();
        for (int place = 0; place < trials.size(); place++) {
            if (place < LISTED || place == trials.size() - 1) {
                Trial trial = trials.get(place);
                List<Object> row = new ArrayList<>(List.of(Integer.toString(place + 1), printed(trial.value)));
                row.addAll(cells.apply(place));
                boolean bracketed = Double.isFinite(trial.other) && place < trials.size() - 1;
                row.add(
                        bracketed
                                ? Message.of(
                                        "walkthrough.between",
                                        printed(Math.min(trial.one, trial.other)),
                                        printed(Math.max(trial.one, trial.other)))
                                : "");
                rows.add(row);
            }
        }
        return Table.of(caption, rows);
    }

    /** On the long way a smaller p is faster, and it is halved. Otherwise the distance from the slow end is doubled. */
    private double faster(double value, double end) {
        return label == FamilyParameter.P && family.ends().way() == Endpoints.Way.LONG ? value / 2 : 2 * value - end;
    }

    private Optional<Transfer> member(double value) {
        Optional<Transfer> member = label.member(family, value);
        return solution.kind() == Case.TIME && answer.revs() > 0
                ? member.filter(direct -> direct.x() < 1).map(direct -> family.at(direct.x(), answer.revs()))
                : member;
    }

    private double cost(Transfer member) {
        return solution.kind() == Case.MIN_DV ? member.dv1() : member.totalDv();
    }

    private boolean isOnTime(Transfer member) {
        return Math.abs(member.time() / answer.time() - 1) < 5e-7;
    }

    private String verdict(Transfer member) {
        double share = member.time() / answer.time() - 1;
        if (isOnTime(member)) {
            return "on-time";
        }
        return (Math.abs(share) < 0.01 ? "slightly-" : "") + (share > 0 ? "late" : "early");
    }

    private double rounded(double value) {
        return Figures.round(unit.count(value), figures) * unit.size();
    }

    private String printed(double value) {
        return Figures.atMost(unit.count(value), figures);
    }

    /** Enough figures to tell trials apart when they crowd against a landmark. */
    private int figuresApartFrom(double landmark) {
        return Math.min(Figures.MOST - 1, Math.max(5, Figures.figuresApart(label.of(answer.orbit()), landmark)) + 2);
    }
}
