package orbitlab.tools.launchwindows;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.kit.plot.Point;
import orbitlab.mechanics.Planet;
import orbitlab.mechanics.Voyage;
import orbitlab.tools.launchwindows.Window.Span;

/** One Lambert problem solved for every pair of evenly spaced dates in a window. Each planet is placed once a date. */
final class Grid {
    static final int MOST = 200;

    /** How many steps to each side the search for the best days looks. A valley may run at any slant. */
    private static final int REACH = 2;

    private final Window window;
    private final int size;

    // By departure and then arrival; NaN where there is no flight.
    private final float[][] departureSpeed;
    private final float[][] arrivalSpeed;
    private final float[][] sweep;

    /** Solves every pair of dates, with some dates along each side. */
    Grid(Window window, int size) {
        this.window = window;
        this.size = size;
        departureSpeed = new float[size][size];
        arrivalSpeed = new float[size][size];
        sweep = new float[size][size];
        List<LocalDateTime> departures = dates(window.departures());
        List<LocalDateTime> arrivals = dates(window.arrivals());
        List<Planet.Place> ends = arrivals.stream().map(window.pair().to()::at).toList();
        double[] landings = arrivals.stream().mapToDouble(Dates::seconds).toArray();
        for (int i = 0; i < size; i++) {
            Planet.Place start = window.pair().from().at(departures.get(i));
            double launch = Dates.seconds(departures.get(i));
            for (int j = 0; j < size; j++) {
                double time = landings[j] - launch;
                Voyage voyage = time < Dates.DAY
                        ? null
                        : Voyage.between(start, ends.get(j), time).orElse(null);
                departureSpeed[i][j] = voyage == null ? Float.NaN : (float) voyage.departureSpeed();
                arrivalSpeed[i][j] = voyage == null ? Float.NaN : (float) voyage.arrivalSpeed();
                sweep[i][j] = voyage == null ? Float.NaN : (float) voyage.sweep();
            }
        }
    }

    Window window() {
        return window;
    }

    int size() {
        return size;
    }

    double cost(Cost cost, int i, int j) {
        return cost.of(departureSpeed[i][j], arrivalSpeed[i][j]);
    }

    double sweep(int i, int j) {
        return sweep[i][j];
    }

    /** A place in the grid, which may lie between its dates, on the plot's axes. */
    Point place(Point cell) {
        return new Point(
                        window.departures().at(cell.x() / (size - 1)),
                        window.arrivals().at(cell.y() / (size - 1)))
                .times(Dates.DAY);
    }

    /** The cheapest trip of each type that the window has, on whole days, and the cheaper first. */
    List<Trip> best(Cost cost) {
        return Stream.of(1, 2)
                .flatMap(type -> cheapestCell(cost, type).map(start -> descend(start, cost)).stream())
                .sorted(Comparator.comparingDouble(trip -> cost.of(trip.voyage())))
                .toList();
    }

    private Optional<Trip> cheapestCell(Cost cost, int type) {
        double least = Double.POSITIVE_INFINITY;
        Point cell = Point.ORIGIN;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                if (cost(cost, i, j) < least && (sweep[i][j] < 180) == (type == 1)) {
                    least = cost(cost, i, j);
                    cell = new Point(i, j);
                }
            }
        }
        Point days = place(cell).times(1 / Dates.DAY);
        return least == Double.POSITIVE_INFINITY
                ? Optional.empty()
                : around(Math.round(days.x()), Math.round(days.y()), 1, 1, type, cost);
    }

    /** Walks downhill from a cell, in steps that halve from a cell's size to a day. */
    private Trip descend(Trip start, Cost cost) {
        Trip best = start;
        long across = Math.max(1, window.departures().days() / size);
        long up = Math.max(1, window.arrivals().days() / size);
        while (true) {
            Trip next = around(Dates.day(best.depart()), Dates.day(best.arrive()), across, up, best.type(), cost)
                    .orElse(best);
            if (cost.of(next.voyage()) < cost.of(best.voyage())) {
                best = next;
            } else if (across == 1 && up == 1) {
                return best;
            } else {
                across = Math.max(1, across / 2);
                up = Math.max(1, up / 2);
            }
        }
    }

    private Optional<Trip> around(long depart, long arrive, long across, long up, int type, Cost cost) {
        List<Trip> trips = new ArrayList<>();
        for (long leave = depart - REACH * across; leave <= depart + REACH * across; leave += across) {
            for (long land = arrive - REACH * up; land <= arrive + REACH * up; land += up) {
                Trip.of(window.pair(), Dates.start(leave), Dates.start(land))
                        .filter(trip -> window.holds(trip) && trip.type() == type)
                        .ifPresent(trips::add);
            }
        }
        return trips.stream().min(Comparator.comparingDouble(trip -> cost.of(trip.voyage())));
    }

    private List<LocalDateTime> dates(Span span) {
        return IntStream.range(0, size)
                .mapToObj(i -> Dates.start(0).plusSeconds(Math.round(span.at(i / (size - 1.0)) * Dates.DAY)))
                .toList();
    }
}
