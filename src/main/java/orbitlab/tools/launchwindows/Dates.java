package orbitlab.tools.launchwindows;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.kit.plot.Axis;
import orbitlab.kit.plot.Handle;
import orbitlab.mechanics.Planet;
import orbitlab.platform.text.DateWords;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Refusal;
import orbitlab.units.DateReader;
import orbitlab.units.Dimension;
import orbitlab.units.QuantityReader;
import orbitlab.units.Reading;
import orbitlab.units.Unit;
import orbitlab.units.Units;
import orbitlab.units.Unreadable;

/** Dates in fields, in words and on axes. A day is counted from 1970-01-01. */
final class Dates {
    static final long FIRST = Planet.FIRST_DAY.toEpochDay();
    static final long LAST = Planet.LAST_DAY.toEpochDay();
    static final double DAY = Unit.DAY.size();

    private static final int MOST_TICKS = 7;

    private Dates() {}

    /** Reads a field that may be blank. A fault is noted in the form. */
    static Optional<LocalDateTime> read(Form form, String name) {
        return form.query().has(name) ? form.attempt(() -> checked(form, name, true)) : Optional.empty();
    }

    /** The same for a date that need not lie within the planets' table. */
    static Optional<LocalDateTime> readAny(Form form, String name) {
        return form.query().has(name) ? form.attempt(() -> checked(form, name, false)) : Optional.empty();
    }

    /** Reads "arrive", which may also be a flight time such as "210 d". */
    static Optional<LocalDateTime> readArrival(Form form, Optional<LocalDateTime> depart) {
        OptionalDouble flight = duration(form.text("arrive"));
        if (flight.isEmpty()) {
            return read(form, "arrive");
        }
        return form.attempt(() -> {
            String quoted = Form.quote(form.text("arrive"));
            LocalDateTime start = depart.orElseThrow(() ->
                    Refusal.invalid("arrive", Message.of("launchwindows.date.no-start", form.label("arrive"), quoted)));
            if (flight.getAsDouble() <= 0 || day(start) + flight.getAsDouble() / DAY > LAST) {
                throw Refusal.invalid(
                        "arrive",
                        Message.of(
                                "launchwindows.date." + (flight.getAsDouble() <= 0 ? "no-time" : "outside"),
                                form.label("arrive"),
                                quoted));
            }
            LocalDateTime end = start.plusSeconds(Math.round(flight.getAsDouble()));
            form.understand("arrive", Message.literal("=").then(DateWords.brief(end)));
            return end;
        });
    }

    /** A bare number counts days, if it has too few digits to be a year. */
    private static OptionalDouble duration(String text) {
        try {
            Reading reading = QuantityReader.read(
                    text.replaceFirst("(?i)^\\s*(in|after) | later\\s*$", ""), Dimension.TIME, Units.SOLAR);
            boolean flight = reading.bare() ? text.matches("\\s*[+-]?\\d{1,3}([.,]\\d*)?\\s*") : !text.contains(":");
            return flight ? OptionalDouble.of(reading.value()) : OptionalDouble.empty();
        } catch (Unreadable notATime) {
            return OptionalDouble.empty();
        }
    }

    static LocalDateTime start(long day) {
        return LocalDate.ofEpochDay(day).atStartOfDay();
    }

    static long day(LocalDateTime time) {
        return time.toLocalDate().toEpochDay();
    }

    /** A place on a date axis. */
    static double seconds(LocalDateTime time) {
        return (double) time.toEpochSecond(ZoneOffset.UTC);
    }

    /** As it would be typed: ISO 8601. */
    static String typed(LocalDateTime time) {
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : time.toString();
    }

    /** An axis between two days, with ticks on round dates. */
    static Axis axis(Message title, long from, long to) {
        double stride = (to - from) / (double) MOST_TICKS;
        int months = IntStream.of(1, 2, 3, 6, 12, 24, 60, 120, 240, 600)
                .filter(count -> count * 30.4 >= stride)
                .findFirst()
                .orElseThrow();
        boolean daily = to - from < 90;
        LocalDate first = LocalDate.ofEpochDay(from);
        Stream<LocalDate> dates = daily
                ? Stream.iterate(first, date -> date.plusDays((long) Math.ceil(stride)))
                : Stream.iterate(first.withDayOfMonth(1), date -> date.plus(1, ChronoUnit.MONTHS))
                        .filter(date -> (date.getYear() * 12 + date.getMonthValue() - 1) % months == 0);
        Function<LocalDateTime, Message> label = daily
                ? DateWords::brief
                : months < 12 ? DateWords::monthAndYear : it -> Message.literal(Integer.toString(it.getYear()));
        List<Axis.Tick> ticks = dates.takeWhile(date -> date.toEpochDay() <= to)
                .filter(date -> date.toEpochDay() >= from)
                .map(date -> new Axis.Tick(date.toEpochDay() * DAY, label.apply(date.atStartOfDay())))
                .toList();
        return new Axis(title, Handle.DATE, from * DAY, to * DAY, false, ticks);
    }

    private static LocalDateTime checked(Form form, String name, boolean inTable) {
        Message label = form.label(name);
        String quoted = Form.quote(form.text(name));
        List<LocalDateTime> readings;
        try {
            readings = DateReader.read(form.text(name));
        } catch (Unreadable e) {
            throw Refusal.invalid(name, Message.of("launchwindows.date.unreadable", label, quoted));
        }
        if (readings.isEmpty()) {
            throw Refusal.invalid(name, Message.of("launchwindows.date.no-such", label, quoted));
        }
        if (inTable && readings.stream().allMatch(time -> day(time) < FIRST || day(time) > LAST)) {
            throw Refusal.invalid(name, Message.of("launchwindows.date.outside", label, quoted));
        }
        if (readings.size() > 1) {
            throw Refusal.invalid(
                    name,
                    Message.of(
                            "launchwindows.date.ambiguous",
                            label,
                            quoted,
                            DateWords.brief(readings.get(0)),
                            DateWords.brief(readings.get(1))),
                    readings.stream()
                            .map(time -> new Link(
                                    Message.of("web.use", DateWords.brief(time)), form.with(name, typed(time))))
                            .toArray(Link[]::new));
        }
        if (form.text(name)
                .matches(
                        "(?i)\\s*(m?jd.*|[\\d ]{7}(?!\\d)[\\d ]*([.,]\\d*)?|[ijk]\\d\\d\\w\\w|.*([a-z]{2}t|\\))\\s*)")) {
            form.understand(name, Message.literal("=").then(DateWords.brief(readings.get(0))));
        }
        return readings.get(0);
    }
}
