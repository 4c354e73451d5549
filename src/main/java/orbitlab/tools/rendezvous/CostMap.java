package orbitlab.tools.rendezvous;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.kit.plot.Axis;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Handle;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.Point;
import orbitlab.kit.plot.Shading;
import orbitlab.kit.problem.Coasting;
import orbitlab.mechanics.Degrees;
import orbitlab.mechanics.Planet.Place;
import orbitlab.platform.text.Message;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Unit;
import orbitlab.units.Units;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimplePointChecker;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/** The total Δv for every wait and flight time in a range. A place on it has the wait as x and the flight time as y. */
final class CostMap {
    private static final int SIZE = 44;
    private static final int PIXELS = 5 * SIZE;
    private static final int DIPS_TRIED = 4;

    /** The ends of the bands of colour, as powers of how much dearer a usual flight is than the cheapest. */
    private static final double[] BANDS = {0.06, 0.15, 0.27, 0.4, 0.55, 0.7, 0.85, 1};

    private static final Cache<Chase, CostMap> RECENT =
            Caffeine.newBuilder().maximumSize(32).executor(Runnable::run).build();

    private final Chase chase;
    private final Box range;
    private final double[][] costs = new double[SIZE][SIZE];
    private final Optional<Point> cheapest;
    private final List<Point> dips;
    private final double[] levels;
    private final String picture;

    private CostMap(Chase chase) {
        this.chase = chase;
        range = range(chase);
        for (int i = 0; i < SIZE; i++) {
            Place start = Coasting.after(chase.chaser(), place(i, 0).x());
            for (int j = 0; j < SIZE; j++) {
                Point at = place(i, j);
                costs[i][j] = chase.cost(
                        new InterceptProblem(start, Coasting.after(chase.target(), at.x() + at.y()), at.y()), at.y());
            }
        }
        List<Point> found = bottoms();
        cheapest = cheapestOf(found);
        dips = distinct(found);
        levels = levels();
        double[][] cheapness = Stream.of(costs)
                .map(column ->
                        Arrays.stream(column).map(cost -> 1 / (cost + tiny())).toArray())
                .toArray(double[][]::new);
        picture = Shading.picture(
                cheapness, Arrays.stream(levels).map(level -> 1 / level).toArray(), PIXELS);
    }

    /** Recent maps are kept, so that picking a place solves just that place. */
    static CostMap of(Chase chase) {
        return RECENT.get(chase, CostMap::new);
    }

    /**
     * The waits cover one cycle of the target's lead. On ellipses and tilted orbits the cost also changes within each
     * lap, so only a few laps can be shown.
     */
    static Box range(Chase chase) {
        double first = Chase.period(chase.chaser());
        double second = Chase.period(chase.target());
        double longer = Math.max(first, second);
        double cycle = 1 / Math.abs(1 / first - 1 / second);
        double waits = cycle > 2000 * longer
                ? longer
                : chase.isTwoCircles() ? cycle : Math.max(longer, Math.min(cycle, 4 * longer));
        int revs = chase.revs().orElse(0);
        double lap = chase.middlePeriod();
        return new Box(
                0,
                waits,
                lap * Math.max(0.05, revs - 0.8),
                lap * (revs + (chase.revs().isPresent() ? 1.6 : 2.1)));
    }

    Box range() {
        return range;
    }

    /** The cheapest place that clears the body. */
    Optional<Point> cheapest() {
        return cheapest;
    }

    /** The bottoms of the best dips, from the cheapest. */
    List<Point> dips() {
        return dips;
    }

    Map<String, String> scale() {
        return Shading.scale(Arrays.stream(levels)
                .map(chase.units().unit(Dimension.SPEED)::count)
                .toArray());
    }

    Figure figure(Optional<Point> picked) {
        Units units = chase.units();
        Unit waits = units.suited(Dimension.TIME, range.right());
        Unit times = units.suited(Dimension.TIME, range.top());
        Figure figure = Figure.chart(
                        "costs",
                        Axis.withUnit(Message.of("rendezvous.map.title"), units.unit(Dimension.SPEED)),
                        Axis.linear(Message.of("rendezvous.field.wait"), waits, 0, range.right()),
                        Axis.linear(Message.of("rendezvous.field.time"), times, range.bottom(), range.top()))
                .add(Mark.image(range, picture));
        cheapest.ifPresent(at -> figure.add(Mark.dot(MarkStyle.ERASER, at).bold())
                .add(Mark.dot(MarkStyle.LEAST_DV, at).named(Message.of("rendezvous.map.cheapest"))));
        Point held = picked.map(range::nearest).or(() -> cheapest).orElse(range.centre());
        return figure.add(new Handle(
                        "times",
                        Message.of("rendezvous.map.handle"),
                        held,
                        true,
                        List.of(
                                new Handle.Dial(Handle.Reads.X, "wait", waits, 0, range.right()),
                                new Handle.Dial(Handle.Reads.Y, "time", times, range.bottom(), range.top()))))
                .describe(cheapest.map(at -> Message.of(
                                "rendezvous.map.description",
                                units.time(at.x()),
                                units.time(at.y()),
                                units.speed(chase.cost(at.x(), at.y()))))
                        .orElse(Message.of(
                                "rendezvous.none-clears", chase.centre().noun())));
    }

    private Point place(double i, double j) {
        return new Point(
                range.right() * i / (SIZE - 1), range.bottom() + (range.top() - range.bottom()) * j / (SIZE - 1));
    }

    /** The bottom of each dip, and the same flight time with no wait, which costs no more where nothing changes with the wait. */
    private List<Point> bottoms() {
        return Stream.concat(
                        hohmann().stream(),
                        IntStream.range(0, SIZE * SIZE)
                                .filter(cell -> isDip(cell / SIZE, cell % SIZE))
                                .boxed()
                                .sorted(Comparator.comparingDouble(cell -> (float) costs[cell / SIZE][cell % SIZE]))
                                .limit(DIPS_TRIED)
                                .map(cell -> descend(cell / SIZE, cell % SIZE)))
                .flatMap(at -> Stream.of(at, new Point(0, at.y())))
                .filter(at -> cost(at) < Chase.NO_FLIGHT)
                .toList();
    }

    /** One place in each of the cheapest dips. */
    private List<Point> distinct(List<Point> found) {
        List<Point> kept = new ArrayList<>(cheapest.stream().toList());
        double cellWidth = range.right() / SIZE;
        double cellHeight = (range.top() - range.bottom()) / SIZE;
        for (Point at :
                found.stream().sorted(Comparator.comparingDouble(this::cost)).toList()) {
            boolean lowest = DoubleStream.of(-cellWidth, cellWidth)
                    .allMatch(step -> cost(range.nearest(at.plus(new Point(step, 0)))) >= cost(at));
            boolean known = kept.stream()
                    .anyMatch(other -> Math.abs(other.x() - at.x()) < 2 * cellWidth
                            && Math.abs(other.y() - at.y()) < 2 * cellHeight);
            if (lowest && !known) {
                kept.add(at);
            }
        }
        return List.copyOf(kept);
    }

    /** Of places that cost the same, the one that arrives first. */
    private Optional<Point> cheapestOf(List<Point> found) {
        double least = found.stream().mapToDouble(this::cost).min().orElse(0);
        Predicate<Point> asCheap = at -> cost(at) <= least * (1 + 1e-7) + tiny();
        return hohmann()
                .filter(found::contains)
                .filter(asCheap)
                .or(() -> found.stream().filter(asCheap).min(Comparator.comparingDouble(at -> at.x() + at.y())));
    }

    /** Between two circles the dip of the Hohmann transfer may be narrower than a cell, but its place is known. */
    private Optional<Point> hohmann() {
        double gain = 360 / Chase.period(chase.target()) - 360 / Chase.period(chase.chaser());
        double time = (chase.revs().orElse(0) + 0.5) * chase.middlePeriod();
        double missing = 180 - 360 * time / Chase.period(chase.target()) - chase.lead();
        return Optional.of(new Point(Degrees.normalise(Math.signum(gain) * missing) / Math.abs(gain), time))
                .filter(at -> chase.isTwoCircles() && range.contains(at));
    }

    private boolean isDip(int i, int j) {
        for (int x = Math.max(0, i - 1); x <= Math.min(SIZE - 1, i + 1); x++) {
            for (int y = Math.max(0, j - 1); y <= Math.min(SIZE - 1, j + 1); y++) {
                if ((float) costs[x][y] < (float) costs[i][j]) {
                    return false;
                }
            }
        }
        return costs[i][j] < Chase.NO_FLIGHT;
    }

    private Point descend(int i, int j) {
        Function<double[], Point> inside =
                cell -> place(Math.max(0, Math.min(SIZE - 1, cell[0])), Math.max(0, Math.min(SIZE - 1, cell[1])));
        return inside.apply(new SimplexOptimizer(new SimplePointChecker<>(0, 1e-5, 90))
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(cell -> cost(inside.apply(cell))),
                        GoalType.MINIMIZE,
                        new InitialGuess(new double[] {i, j}),
                        new NelderMeadSimplex(new double[] {i < SIZE / 2 ? 0.5 : -0.5, j < SIZE / 2 ? 0.5 : -0.5}))
                .getPoint());
    }

    private double cost(Point at) {
        return chase.cost(at.x(), at.y());
    }

    /** Speeds below this count as zero. */
    private double tiny() {
        return 1e-11 * chase.chaser().orbit().speed();
    }

    private double[] levels() {
        double least = Math.max(1e4 * tiny(), cheapest.map(this::cost).orElse(0.0));
        double[] flown = Stream.of(costs)
                .flatMapToDouble(Arrays::stream)
                .filter(cost -> cost < Chase.NO_FLIGHT)
                .sorted()
                .toArray();
        double ratio = flown.length == 0 ? 2 : Math.max(2, flown[flown.length * 4 / 5] / least);
        return Arrays.stream(BANDS)
                .map(power -> Figures.round(least * Math.pow(ratio, power), 2))
                .filter(level -> level > least)
                .distinct()
                .toArray();
    }
}
