package orbitlab.tools.launchwindows;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import orbitlab.mechanics.OrbiterPair;
import orbitlab.mechanics.Planet;
import orbitlab.mechanics.SunOrbiter;
import orbitlab.platform.text.DateWords;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.tools.launchwindows.Window.Span;
import orbitlab.units.Units;

/** What a query asks of the launch windows: two planets, a cost, a window and perhaps dates in it. */
record Plan(
        OrbiterPair pair,
        Cost cost,
        Window window,
        int size,
        Optional<LocalDateTime> depart,
        Optional<LocalDateTime> arrive,
        Parking parking) {
    static final int USUAL_SIZE = 150;

    /** Enough dates to find the best ones from. */
    static final int ROUGH_SIZE = 48;

    private static final int FEWEST = 20;

    static Form form(Query query) {
        return query.word("to").equals(SmallBody.CUSTOM)
                ? SmallBodyFields.form(query, Plan::solarForm)
                : solarForm(query);
    }

    private static Form solarForm(Query query) {
        var form = new Form("launchwindows", "/launch-windows", query);
        form.use(Units.SOLAR);
        return form;
    }

    /** Reads "from" and "to". */
    static OrbiterPair readPair(Form form) {
        Planet from = form.choice("from", Planet.EARTH);
        SunOrbiter to = readTarget(form);
        form.check("from", "to");
        if (to.equals(from)) {
            throw Refusal.invalid("to", Message.of("launchwindows.same", Trip.name(from)));
        }
        return new OrbiterPair(from, to);
    }

    /** Where a trip may go, with the words for each. */
    static Map<String, Localizable> targets() {
        Map<String, Localizable> all = new LinkedHashMap<>(Messages.options("problem.body.", Planet.values()));
        SmallBody.NAMED.forEach(body -> all.put(body.slug(), Message.of("launchwindows.target." + body.slug())));
        all.put(SmallBody.CUSTOM, Message.of("launchwindows.target.custom"));
        return all;
    }

    private static SunOrbiter readTarget(Form form) {
        String word = form.query().word("to");
        if (word.equals(SmallBody.CUSTOM)) {
            return SmallBodyFields.read(form);
        }
        if (!word.isEmpty() && !targets().containsKey(word)) {
            form.refuse(Refusal.invalid(
                    "to",
                    Message.of(
                            "web.unknown-choice",
                            form.label("to"),
                            Form.quote(form.text("to")),
                            String.join(", ", targets().keySet()))));
        }
        return SmallBody.NAMED.stream()
                .filter(body -> body.slug().equals(word))
                .map(SunOrbiter.class::cast)
                .findFirst()
                .orElseGet(() -> form.choice("to", Planet.MARS));
    }

    /** Reads every field. A fault in the two picked dates is left for {@link #trip}, so that the plot is still drawn. */
    static Plan read(Form form, int usualSize, LocalDate today) {
        Optional<LocalDateTime> depart = Dates.read(form, "depart");
        Optional<LocalDateTime> arrive = Dates.readArrival(form, depart);
        Cost cost = form.choice("cost", Cost.C3);
        int size = form.whole("grid", FEWEST, Grid.MOST, usualSize);
        List<Optional<Long>> ends = Stream.of("departFrom", "departTo", "arriveFrom", "arriveTo")
                .map(name -> Dates.read(form, name).map(Dates::day))
                .toList();
        Parking parking = Parking.read(form);
        OrbiterPair pair = readPair(form);
        if (pair.to() instanceof SmallBody) {
            form.warn(new Notice("two-body", Message.of("launchwindows.two-body")));
        }
        form.check("parking", "departFrom", "departTo", "arriveFrom", "arriveTo");

        // Ranges that were typed come before the picked dates, so that picking never moves the plot.
        boolean ranged = ends.stream().anyMatch(Optional::isPresent);
        Optional<Long> leaving = ranged ? middle(ends.get(0), ends.get(1)) : depart.map(Dates::day);
        Optional<Long> landing = ranged ? middle(ends.get(2), ends.get(3)) : arrive.map(Dates::day);
        long hohmann = Math.round(Window.usualFlight(pair));
        Window usual = leaving.or(() -> landing.map(day -> day - hohmann))
                .map(day -> Window.near(pair, (double) day, (double) landing.orElse(day + hohmann)))
                .orElseGet(() -> next(pair, today, form));
        Span departures = span(form, "departTo", ends.get(0), ends.get(1), usual.departures());
        Span arrivals = span(form, "arriveTo", ends.get(2), ends.get(3), usual.arrivals());
        if (ranged && landing.isEmpty()) {
            arrivals = Span.covering(departures.first() + 0.4 * hohmann, departures.last() + 1.6 * hohmann);
        } else if (ranged && leaving.isEmpty()) {
            departures = Span.covering(arrivals.first() - 1.6 * hohmann, arrivals.last() - 0.4 * hohmann);
        }
        return new Plan(pair, cost, new Window(pair, departures, arrivals), size, depart, arrive, parking);
    }

    Porkchop porkchop() {
        return Porkchop.of(window, size, cost);
    }

    /** The trip on the dates given. For each that is left blank, the cheapest is taken. */
    Trip trip(Form form) {
        form.check("depart", "arrive");
        Trip trip;
        if (depart.isPresent() && arrive.isPresent()) {
            return Trip.checked(pair, depart.get(), arrive.get(), form);
        } else if (depart.isPresent()) {
            trip = cheapest("depart", window.arrivals(), day -> Trip.of(pair, depart.get(), Dates.start(day)));
        } else if (arrive.isPresent()) {
            trip = cheapest("arrive", window.departures(), day -> Trip.of(pair, Dates.start(day), arrive.get()));
        } else {
            trip = porkchop().best().get(0);
        }
        return Trip.checked(pair, trip.depart(), trip.arrive(), form);
    }

    private Trip cheapest(String given, Span span, LongFunction<Optional<Trip>> on) {
        long step = span.days() / 1000 + 1;
        return Stream.iterate(span.first(), span::holds, day -> day + step)
                .flatMap(day -> on.apply(day).stream())
                .min(Comparator.comparingDouble(trip -> cost.of(trip.voyage())))
                .orElseThrow(() -> Refusal.invalid(given, Message.of("launchwindows.no-partner")));
    }

    /** The first window whose best departure is still to come or, if the table ends too soon, the last that it holds. */
    private static Window next(OrbiterPair pair, LocalDate today, Form form) {
        if (pair.to() instanceof SmallBody body && body.isVisitor()) {
            return Window.near(
                    pair,
                    Math.max(
                            (double) Dates.FIRST,
                            Math.min(
                                    Dates.LAST - Window.cycle(pair),
                                    body.passage() / Dates.DAY - Window.usualFlight(pair))));
        }
        double synodic = Window.cycle(pair);
        double day = (double) Math.min(Dates.LAST, today.toEpochDay());
        for (; Window.fits(pair, day); day += synodic) {
            Window window = Window.near(pair, day);
            // The departures of an inward window can span many cycles, so the search stops after two.
            if (window.departures().first() >= today.toEpochDay()
                    || day > today.toEpochDay() + 2 * synodic
                    || Porkchop.of(window, ROUGH_SIZE, Cost.C3)
                            .best()
                            .get(0)
                            .depart()
                            .isAfter(today.atStartOfDay())) {
                return window;
            }
        }
        while (!Window.fits(pair, day) && day - synodic > Dates.FIRST) {
            day -= synodic;
        }
        form.warn(new Notice("table-ends", Message.of("launchwindows.table-ends")));
        return Window.near(pair, day);
    }

    private static Optional<Long> middle(Optional<Long> first, Optional<Long> last) {
        return first.or(() -> last).map(day -> (day + last.orElse(day)) / 2);
    }

    private static Span span(Form form, String field, Optional<Long> first, Optional<Long> last, Span usual) {
        if (first.isEmpty() && last.isEmpty()) {
            return usual;
        }
        long from = first.orElseGet(() -> Math.max(Dates.FIRST, last.orElseThrow() - usual.days()));
        long to = last.orElse(Math.min(Dates.LAST, from + usual.days()));
        if (to <= from) {
            throw Refusal.invalid(
                    field,
                    Message.of("launchwindows.empty-range", form.label(field), DateWords.brief(Dates.start(from))));
        }
        return new Span(from, to);
    }
}
