package orbitlab.tools.launchwindows;

import orbitlab.mechanics.OrbiterPair;
import orbitlab.mechanics.Planet;
import orbitlab.platform.web.Query;

/** The departure days and arrival days that a porkchop plot covers. */
record Window(OrbiterPair pair, Span departures, Span arrivals) {
    private static final int FEWEST_DAYS = 30;

    /** A stretched orbit has no regular windows, so its departures are shown this many days at a time. */
    private static final int BLOCK = 800;

    /** A range of days, with both ends in it. */
    record Span(long first, long last) {
        /** The part of a range that the planets' table covers, and never less than a month. */
        static Span covering(double from, double to) {
            long first = Math.max(Dates.FIRST, Math.min(Dates.LAST - FEWEST_DAYS, Math.round(from)));
            return new Span(first, Math.min(Dates.LAST, Math.max(first + FEWEST_DAYS, Math.round(to))));
        }

        long days() {
            return last - first;
        }

        boolean holds(long day) {
            return day >= first && day <= last;
        }

        /** The day, with its fraction, a share of the way through. */
        double at(double share) {
            return first + share * days();
        }

        /** This range, widened if need be to hold a day with some room. */
        Span including(long day) {
            return holds(day)
                    ? this
                    : covering(
                            Math.min((double) first, day - days() / 10.0),
                            Math.max((double) last, day + days() / 10.0));
        }
    }

    /**
     * The window nearest to a trip. The date at the inner planet is the critical one and has the narrow range, so it alone
     * says which window is meant: any pair of dates inside a window leads back to the same window.
     */
    static Window near(OrbiterPair pair, double depart, double arrive) {
        if (pair.to() instanceof SmallBody) {
            double first = BLOCK * Math.floor(depart / BLOCK);
            return new Window(
                    pair,
                    Span.covering(first, first + BLOCK - 1),
                    Span.covering(first + 0.3 * usualFlight(pair), first + BLOCK + 1.5 * usualFlight(pair)));
        }
        double hohmann = pair.hohmannTime() / Dates.DAY;
        double synodic = pair.synodicPeriod() / Dates.DAY;
        boolean outward = pair.from().period() < pair.to().period();
        long earliest = Math.round((outward ? depart : arrive - hohmann) - synodic / 2);
        double aligned = (double) Dates.day(pair.nextAlignment(Dates.start(earliest)));
        // Mercury's eccentricity scatters the best dates across the whole of its short cycle.
        double half = synodic * (pair.from() == Planet.MERCURY || pair.to() == Planet.MERCURY ? 0.45 : 0.2);
        double least = 0.35 * hohmann;
        double most = 1.7 * hohmann + 0.6 * half;
        double landing = aligned + hohmann;
        return outward
                ? new Window(
                        pair,
                        Span.covering(aligned - half, aligned + half),
                        Span.covering(aligned + least, aligned + most))
                : new Window(
                        pair,
                        Span.covering(landing - most, landing - least),
                        Span.covering(landing - half, landing + half));
    }

    /** The window nearest to a departure on a Hohmann transfer. */
    static Window near(OrbiterPair pair, double depart) {
        return near(pair, depart, depart + pair.hohmannTime() / Dates.DAY);
    }

    /** Whether the table has room for the flights of the window nearest to a departure. */
    static boolean fits(OrbiterPair pair, double depart) {
        if (pair.to() instanceof SmallBody) {
            return depart >= Dates.FIRST && depart + BLOCK <= Dates.LAST;
        }
        long earliest = Math.round(depart - pair.synodicPeriod() / Dates.DAY / 2);
        long aligned = Dates.day(pair.nextAlignment(Dates.start(earliest)));
        // An outward flight may be quicker than Hohmann's, but the dates of an inward one hang on its arrival.
        double share = pair.from().period() < pair.to().period() ? 0.6 : 1;
        return aligned >= Dates.FIRST && aligned + share * pair.hohmannTime() / Dates.DAY <= Dates.LAST;
    }

    /** The day of a Hohmann departure in the middle of this window. */
    double middle() {
        return pair.to() instanceof SmallBody
                        || pair.from().period() < pair.to().period()
                ? departures.at(0.5)
                : arrivals.at(0.5) - pair.hohmannTime() / Dates.DAY;
    }

    /** The days from one window to the next. */
    static double cycle(OrbiterPair pair) {
        return pair.to() instanceof SmallBody ? BLOCK : pair.synodicPeriod() / Dates.DAY;
    }

    /** In days. A comet from far away is met when it comes in, so its size says little about the flight. */
    static double usualFlight(OrbiterPair pair) {
        double hohmann = pair.hohmannTime() / Dates.DAY;
        return pair.to() instanceof SmallBody body ? Math.min(hohmann, body.isVisitor() ? BLOCK : 4 * BLOCK) : hohmann;
    }

    boolean holds(Trip trip) {
        return departures.holds(Dates.day(trip.depart())) && arrivals.holds(Dates.day(trip.arrive()));
    }

    Window including(Trip trip) {
        return new Window(
                pair, departures.including(Dates.day(trip.depart())), arrivals.including(Dates.day(trip.arrive())));
    }

    /** A query that asks for exactly these ranges. */
    Query fixedIn(Query query) {
        return query.with("departFrom", Dates.typed(Dates.start(departures.first)))
                .with("departTo", Dates.typed(Dates.start(departures.last)))
                .with("arriveFrom", Dates.typed(Dates.start(arrivals.first)))
                .with("arriveTo", Dates.typed(Dates.start(arrivals.last)));
    }
}
