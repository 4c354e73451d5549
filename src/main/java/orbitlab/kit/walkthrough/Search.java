package orbitlab.kit.walkthrough;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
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
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/**
 * The paper's numerical searches on p (or c_r, next to 180°), run for real so that each trial can be shown. The answer
 * itself is used only as a student would use the graph: to see where to start, and when enough figures agree.
 */
final class Search {
    private static final int MOST_TRIALS = 500;
    private static final int FIGURES = 6;
    private static final int NUMBERED = 4;

    private final Solution solution;
    private final OrbitFamily family;
    private final Transfer answer;
    private final FamilyParameter label;
    private final Unit unit;
    private final Map<Double, Transfer> trials = new LinkedHashMap<>();

    Search(Solution solution, Unit length) {
        this.solution = solution;
        family = solution.points().family();
        answer = solution.transfer();
        label = solution.points().label();
        unit = label == FamilyParameter.P ? length : Unit.ONE;
    }

    /**
     * Maps the allowed range of values onto the whole real line. The logarithm of Δt is nearly straight along it, so that few
     * trials are needed however extreme the time.
     *
     * @param slow the end of the range at which Δt is infinite
     * @param fast the other end, which may be infinite itself
     */
    private record Range(double slow, double fast) {
        double place(double value) {
            return Math.log(Math.abs(value - slow) / (Double.isInfinite(fast) ? 1 : Math.abs(fast - value)));
        }

        double value(double place) {
            if (Double.isInfinite(fast)) {
                return slow + Math.copySign(Math.exp(place), fast);
            }
            return place > 0
                    ? fast + (slow - fast) / (1 + Math.exp(place))
                    : slow + (fast - slow) / (1 + Math.exp(-place));
        }
    }

    /** Steps out from a first guess until the time is bracketed, then closes in by Brent's method. */
    Table forTime() {
        Range range = range();
        UnivariateFunction lateness = place -> trial(range.value(place))
                .map(trial -> Math.log(trial.time() / answer.time()))
                .orElse(100.0);
        double goal = Math.max(-700, Math.min(700, range.place(label.of(answer.orbit()))));
        double from = answer.revs() > 0
                ? 0
                : range.place(label.of(family.minimumEccentricity().orbit()));
        double side = Math.signum(lateness.value(from));
        for (double stride = 0.7; stride < 1000 && side != 0; stride *= 2) {
            double to = from + side * Math.min(stride, Math.abs(goal - from) + 0.7);
            if (Math.signum(lateness.value(to)) != side) {
                new BrentSolver(1e-14, 1e-9, 0).solve(MOST_TRIALS, lateness, Math.min(from, to), Math.max(from, to));
                break;
            }
            from = to;
        }
        return timeTable(figures(range.slow()));
    }

    /** Narrows the valley of Δv by Brent's method: golden sections, and parabolas through the best three trials. */
    Table forLeastImpulse() {
        boolean total = solution.kind() == Case.MIN_TOTAL_DV;
        ToDoubleFunction<Transfer> cost = total ? Transfer::totalDv : Transfer::dv1;
        Endpoints ends = family.ends();
        double x = answer.x();
        double reach = 0.4 * Math.min(1 + x, Math.hypot(x, Math.sqrt(ends.chord() / (ends.r1() + ends.r2()))));
        double one = label.of(family.at(x - reach).orbit());
        double other = label.of(family.at(x + 0.6 * reach).orbit());
        double span = Math.abs(one - other);
        double tolerance = Math.max(1e-6 * span, Math.min(1e-3 * span, 3e-6 * Math.abs(one)));
        new BrentOptimizer(1e-15, tolerance)
                .optimize(
                        new MaxEval(MOST_TRIALS),
                        new UnivariateObjectiveFunction(
                                value -> trial(value).map(cost::applyAsDouble).orElse(1e100)),
                        GoalType.MINIMIZE,
                        new SearchInterval(Math.min(one, other), Math.max(one, other)));
        return impulseTable(total, cost, figures(one));
    }

    /** The trials so far, on the curve that they probe. The first few are numbered. */
    Figure figure() {
        boolean timed = solution.kind() == Case.TIME;
        ToDoubleFunction<Transfer> sought =
                timed ? Transfer::time : solution.kind() == Case.MIN_DV ? Transfer::dv1 : Transfer::totalDv;
        Function<Transfer, Point> place = member -> new Point(label.of(member.orbit()), sought.applyAsDouble(member));
        List<Transfer> tried =
                Stream.concat(trials.values().stream(), Stream.of(answer)).toList();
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

    private Table timeTable(int figures) {
        Unit time = solution.points().units().suited(Dimension.TIME, answer.time());
        List<List<?>> rows = new ArrayList<>();
        for (var entry : trials.entrySet()) {
            Transfer trial = entry.getValue();
            String shown = Figures.exactly(time.count(trial.time()), FIGURES);
            boolean onTime = shown.equals(Figures.exactly(time.count(answer.time()), FIGURES))
                    && Figures.result(unit.count(entry.getKey()))
                            .equals(Figures.result(unit.count(label.of(answer.orbit()))));
            rows.add(List.of(
                    Integer.toString(rows.size() + 1),
                    Figures.exactly(unit.count(entry.getKey()), figures),
                    Results.periapsisAngle(trial.orbit()),
                    Units.eccentricity(trial.orbit().e()),
                    shown,
                    Message.of("walkthrough.trial." + (onTime ? "on-time" : miss(trial)))));
            if (onTime) {
                break;
            }
        }
        return Table.of(Message.of("walkthrough.time-search", unit.heading(label.symbol()), time.symbol()), rows);
    }

    private Table impulseTable(boolean total, ToDoubleFunction<Transfer> cost, int figures) {
        Unit speed = solution.points().units().unit(Dimension.SPEED);
        List<List<?>> rows = new ArrayList<>();
        double best = Double.MAX_VALUE;
        for (var entry : trials.entrySet()) {
            Transfer trial = entry.getValue();
            double dv = Figures.round(speed.count(cost.applyAsDouble(trial)), FIGURES + 2);
            rows.add(List.of(
                    Integer.toString(rows.size() + 1),
                    Figures.exactly(unit.count(entry.getKey()), figures),
                    Figures.exactly(speed.count(total ? trial.dv1() : trial.dvt1()), FIGURES),
                    Figures.exactly(speed.count(total ? trial.dv2() : trial.vr1()), FIGURES),
                    Figures.exactly(dv, FIGURES + 2),
                    Message.of(
                            dv < best
                                    ? "walkthrough.trial.best"
                                    : dv > best ? "walkthrough.trial.worse" : "walkthrough.trial.level")));
            best = Math.min(best, dv);
        }
        String words = total ? "walkthrough.total-search" : "walkthrough.dv-search";
        return Table.of(Message.of(words, unit.heading(label.symbol()), speed.symbol()), rows);
    }

    private Optional<Transfer> trial(double value) {
        Optional<Transfer> member = label.member(family, value);
        if (solution.kind() == Case.TIME && answer.revs() > 0) {
            member = member.filter(direct -> direct.x() < 1).map(direct -> family.at(direct.x(), answer.revs()));
        }
        member.ifPresent(found -> trials.putIfAbsent(value, found));
        return member;
    }

    private Range range() {
        double limit = label.of(family.limitingParabola());
        if (answer.revs() > 0) {
            Transfer quickest = family.withRevolutions(answer.revs()).quickest();
            return new Range(
                    answer.x() > quickest.x() ? label.of(family.parabola().orbit()) : limit,
                    label.of(quickest.orbit()));
        }
        if (label == FamilyParameter.CR) {
            return new Range(limit, Double.NEGATIVE_INFINITY);
        }
        return new Range(limit, family.ends().way() == Endpoints.Way.SHORT ? Double.POSITIVE_INFINITY : 0);
    }

    /** Enough figures to tell trials apart when they crowd against a landmark. */
    private int figures(double landmark) {
        return Math.min(Figures.MOST - 1, Figures.figuresApart(label.of(answer.orbit()), landmark) + 2);
    }

    private String miss(Transfer trial) {
        String degree = Math.abs(trial.time() / answer.time() - 1) < 0.01 ? "slightly-" : "";
        return degree + (trial.time() > answer.time() ? "late" : "early");
    }
}
