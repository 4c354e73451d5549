package orbitlab.tools.launchwindows;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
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
import orbitlab.mechanics.OrbiterPair;
import orbitlab.platform.text.DateWords;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Table;
import orbitlab.tools.launchwindows.Window.Span;
import orbitlab.units.Figures;
import orbitlab.units.Unit;

/** The plot of one cost across a window. All but the picked dates is drawn once, and kept. */
final class Porkchop {
    private static final Cache<Key, Porkchop> RECENT =
            Caffeine.newBuilder().maximumSize(32).executor(Runnable::run).build();

    /** The most points in the lines of one level, which only a plot of very many windows reaches. */
    private static final int MOST_POINTS = 260;

    private static final int PIXELS_A_CELL = 3;
    private static final int TABLE_DATES = 7;

    private record Key(Window window, int size, Cost cost) {}

    private final Window window;
    private final Cost cost;
    private final List<Trip> best;
    private final double[] levels;
    private final List<Mark> marks = new ArrayList<>();
    private final List<Mark> labels = new ArrayList<>();
    private final Table table;

    private Porkchop(Key key) {
        window = key.window;
        cost = key.cost;
        Grid grid = new Grid(window, key.size);
        best = grid.best(cost);
        if (best.isEmpty()) {
            throw Refusal.invalid("arriveTo", Message.of("launchwindows.no-flights"));
        }
        levels = cost.levels(cost.of(best.get(0).voyage()));
        addContours(grid);
        addRidge(grid);
        addFlightTimes();
        table = table(grid, cost);
    }

    static Porkchop of(Window window, int size, Cost cost) {
        return RECENT.get(new Key(window, size, cost), Porkchop::new);
    }

    /** Whether a window's cells are so long that a planet moves by more than 20° in one. */
    static boolean coarse(Window window, int size) {
        OrbiterPair pair = window.pair();
        return window.departures().days() * Dates.DAY / size > pair.from().period() / 18
                || window.arrivals().days() * Dates.DAY / size > pair.to().period() / 18;
    }

    /** The cheapest trip of each type, the cheaper first. */
    List<Trip> best() {
        return best;
    }

    /** The upper end of each band, in words, with its colour. */
    Map<String, String> scale() {
        return Shading.scale(levels);
    }

    Figure figure(Optional<Trip> picked) {
        Span departures = window.departures();
        Span arrivals = window.arrivals();
        Message from = Trip.name(window.pair().from());
        Message to = Trip.name(window.pair().to());
        Axis x = Dates.axis(Message.of("launchwindows.plot.depart", from), departures.first(), departures.last());
        Axis y = Dates.axis(Message.of("launchwindows.plot.arrive", to), arrivals.first(), arrivals.last());
        Message title = Axis.withUnit(Message.of("launchwindows.cost." + Slug.of(cost)), cost.unit());
        Figure figure = Figure.chart("porkchop", title, x, y).add(marks);
        for (Trip trip : best) {
            MarkStyle style = trip.type() == 1 ? MarkStyle.LEAST_ENERGY : MarkStyle.OTHER;
            figure.add(Mark.dot(MarkStyle.ERASER, place(trip)).bold())
                    .add(Mark.dot(style, place(trip))
                            .linked("best-" + trip.type(), summary(trip))
                            .named(Message.of("launchwindows.plot.best." + trip.type())));
        }
        Optional<Trip> inSight = picked.filter(window::holds);
        inSight.map(Porkchop::place)
                .ifPresent(at -> figure.add(Mark.line(
                                MarkStyle.OWN, List.of(new Point(x.min(), at.y()), at, new Point(at.x(), y.min())))
                        .pale()));
        Trip held = picked.orElse(best.get(0));
        return figure.add(labels)
                .add(new Handle(
                        "dates",
                        Message.of("launchwindows.plot.handle"),
                        figure.view().nearest(place(held)),
                        true,
                        List.of(
                                new Handle.Dial(Handle.Reads.X, "depart", Handle.DATE, x.min(), x.max()),
                                new Handle.Dial(Handle.Reads.Y, "arrive", Handle.DATE, y.min(), y.max()))))
                .describe(
                        Message.of("launchwindows.plot.description", cost.noun(), from, to, summary(best.get(0))),
                        table);
    }

    private Message summary(Trip trip) {
        return Message.of(
                "launchwindows.plot.summary",
                DateWords.brief(trip.depart()),
                DateWords.brief(trip.arrive()),
                cost.unit().format(cost.of(trip.voyage())));
    }

    private static Point place(Trip trip) {
        return new Point(Dates.seconds(trip.depart()), Dates.seconds(trip.arrive()));
    }

    /** Interpolates in the reciprocal of the cost, which stays smooth where the cost soars and is 0 for no flight. */
    private void addContours(Grid grid) {
        double[][] cheapness = sample(grid, (i, j) -> Double.isNaN(grid.sweep(i, j)) ? 0 : 1 / grid.cost(cost, i, j));
        double[] floors = Arrays.stream(levels).map(level -> 1 / level).toArray();
        boolean coarse = coarse(window, grid.size());
        Box frame =
                Box.around(List.of(grid.place(Point.ORIGIN), grid.place(new Point(grid.size() - 1, grid.size() - 1))));
        marks.add(Mark.image(frame, Shading.picture(cheapness, floors, grid.size() * (coarse ? 1 : PIXELS_A_CELL))));
        for (int k = 0; k < levels.length; k++) {
            List<List<Point>> lines = Contours.at(cheapness, floors[k]);
            marks.add(Mark.line(MarkStyle.CURVE, joined(lines, grid)).pale());
            for (List<Point> line : lines.subList(0, Math.min(2, lines.size()))) {
                label(line, k, grid);
            }
        }
    }

    /** Labels go by turns on the left and on the right of their loops, so that neighbours do not crowd. */
    private void label(List<Point> line, int level, Grid grid) {
        double side = level % 2 == 0 ? 1 : -1;
        double margin = grid.size() / 25.0;
        Box inner = new Box(margin, grid.size() - 1 - margin, margin, grid.size() - 1 - margin);
        boolean roomy = Box.around(line).size() > 2.5 * margin;
        line.stream()
                .filter(point -> roomy && inner.contains(point) && clearOfBest(grid.place(point)))
                .max(Comparator.comparingDouble(point -> side * (point.x() - 0.3 * point.y())))
                .ifPresent(point -> labels.add(Mark.dot(MarkStyle.CURVE, grid.place(point))
                        .pale()
                        .labelled(Figures.atMost(levels[level], 2), side > 0 ? 180 : 0)));
    }

    private boolean clearOfBest(Point at) {
        return best.stream()
                .map(trip -> place(trip).minus(at).times(1 / Dates.DAY))
                .allMatch(gap -> Math.abs(gap.x()) > 0.09 * window.departures().days()
                        || Math.abs(gap.y()) > 0.05 * window.arrivals().days());
    }

    private void addRidge(Grid grid) {
        // Leaving out sweeps far from 180° leaves out the jump from 360° to 0°.
        double[][] sweeps =
                sample(grid, (i, j) -> Math.abs(grid.sweep(i, j) - 180) < 80 ? grid.sweep(i, j) : Double.NaN);
        List<List<Point>> ridges = Contours.at(sweeps, 180);
        if (!ridges.isEmpty()) {
            marks.add(Mark.line(MarkStyle.DANGER, joined(ridges, grid))
                    .pale()
                    .named(Message.of("launchwindows.plot.ridge")));
        }
    }

    private void addFlightTimes() {
        Span departures = window.departures();
        Span arrivals = window.arrivals();
        double shortest = (double) Math.max(0, arrivals.first() - departures.last());
        double longest = (double) (arrivals.last() - departures.first());
        Unit unit = longest > 1500 ? Unit.YEAR : Unit.DAY;
        double step = Axis.roundBelow(unit.count((longest - shortest) * Dates.DAY) / 4) * unit.size() / Dates.DAY;
        for (double n = Math.floor(shortest / step) + 1; n * step < longest; n++) {
            double flight = n * step;
            double from = Math.max((double) departures.first(), arrivals.first() - flight);
            double to = Math.min((double) departures.last(), arrivals.last() - flight);
            Point start = new Point(from, from + flight).times(Dates.DAY);
            Point end = new Point(to, to + flight).times(Dates.DAY);
            marks.add(Mark.line(MarkStyle.DASHED_GUIDE, start, end).named(Message.of("launchwindows.plot.flight")));
            labels.add(Mark.text(MarkStyle.GUIDE, start.towards(end, 0.04), unit.format(flight * Dates.DAY, 4), 0));
        }
    }

    private static double[][] sample(Grid grid, BiFunction<Integer, Integer, Double> value) {
        double[][] values = new double[grid.size()][grid.size()];
        for (int i = 0; i < grid.size(); i++) {
            int column = i;
            Arrays.setAll(values[i], j -> value.apply(column, j));
        }
        return values;
    }

    private static List<Point> joined(List<List<Point>> lines, Grid grid) {
        List<Point> points = new ArrayList<>();
        for (List<Point> line : lines) {
            if (points.isEmpty() || points.size() + line.size() <= MOST_POINTS) {
                line.forEach(cell -> points.add(grid.place(cell)));
                points.add(Point.GAP);
            }
        }
        return points;
    }

    private static Table table(Grid grid, Cost cost) {
        Window window = grid.window();
        List<LocalDateTime> arrivals = spread(window.arrivals());
        List<List<?>> rows = new ArrayList<>();
        for (LocalDateTime depart : spread(window.departures())) {
            Stream<Message> costs = arrivals.stream()
                    .map(arrive -> Trip.of(window.pair(), depart, arrive)
                            .map(trip -> Figures.result(cost.of(trip.voyage())))
                            .map(Message::literal)
                            .orElse(Message.of("problem.none")));
            rows.add(Stream.concat(Stream.of(DateWords.brief(depart)), costs).toList());
        }
        List<Message> headings = Stream.concat(
                        Stream.of(Message.of("launchwindows.plot.table.1")),
                        arrivals.stream().map(DateWords::brief))
                .toList();
        return new Table(
                Message.of("launchwindows.plot.table", Axis.withUnit(cost.noun(), cost.unit())), headings, rows);
    }

    private static List<LocalDateTime> spread(Span span) {
        return IntStream.range(0, TABLE_DATES)
                .mapToObj(i -> Dates.start(Math.round(span.at(i / (TABLE_DATES - 1.0)))))
                .distinct()
                .toList();
    }
}
