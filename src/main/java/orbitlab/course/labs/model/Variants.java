package orbitlab.course.labs.model;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.kit.page.PageDeclaration;
import orbitlab.kit.page.Value;
import orbitlab.platform.content.ContentError;
import orbitlab.platform.content.Spelling;
import orbitlab.platform.content.Yaml;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.LostExponent;
import orbitlab.units.QuantityReader;
import orbitlab.units.Reading;
import orbitlab.units.Unit;
import orbitlab.units.Units;
import orbitlab.units.Unreadable;

/**
 * The numbers of each variant of a lab. Printed worksheets depend on them, so the way they are drawn never changes: it
 * uses only {@link Random#nextInt(int)} and {@link String#hashCode}, which the Java specification fixes.
 */
final class Variants {
    /** The most sets of numbers that a lab has. Later variants repeat them. */
    static final int MOST = 500;

    private static final int MOST_VALUES = 1000;
    private static final Pattern RANGE = Pattern.compile("(?:from )?(.+) to (.+?),? (?:by|step|in steps of) (.+)");

    private final Map<String, Value> printed;
    private final Map<String, List<Value>> choices = new LinkedHashMap<>();
    private final List<Draw> draws = new ArrayList<>();

    /** @param places for each number that varies, which of its values is taken */
    private record Draw(int count, List<Integer> places) {}

    /** Reads "numbers", "vary" and "skip". */
    Variants(Yaml file, PageDeclaration page, Units units) {
        printed = new LinkedHashMap<>();
        file.get("numbers").entries().forEach((name, value) -> printed.put(name, read(name, value, page, units)));
        file.find("vary").map(Yaml::entries).orElse(Map.of()).forEach((name, range) -> {
            Value usual = printed.get(name);
            if (usual == null) {
                ContentError unknown = range.mistake(Spelling.suggesting(
                        Spelling.nearest(name, printed.keySet()), Message.of("labs.file.vary-unknown", name)));
                throw file.wasSkipped(name) ? unknown.asFollowOn() : unknown;
            }
            choices.put(name, values(range, usual, units.with(usual.unit())));
        });
        List<Integer> skipped = file.find("skip").map(Yaml::items).orElse(List.of()).stream()
                .map(item -> item.whole(1, 10 * MOST))
                .toList();
        draw(new Random(file.get("name").name().hashCode()), skipped);
    }

    /** How many sets of numbers there are besides the printed one. */
    int count() {
        return draws.size();
    }

    Map<String, Value> numbers(int variant) {
        Map<String, Value> numbers = new LinkedHashMap<>(printed);
        if (variant > 0 && !draws.isEmpty()) {
            numbers.putAll(taken(draws.get((variant - 1) % draws.size()).places));
        }
        return numbers;
    }

    /** What "skip" must list to pass over a variant, from 1 to {@link #count}. */
    int drawOf(int variant) {
        return draws.get(variant - 1).count;
    }

    private void draw(Random random, List<Integer> skipped) {
        double possible = choices.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
        Set<List<Integer>> seen = new HashSet<>();
        while (draws.size() < MOST && seen.size() < possible) {
            List<Integer> places = new ArrayList<>();
            choices.values().forEach(values -> places.add(random.nextInt(values.size())));
            if (seen.add(places) && !skipped.contains(seen.size()) && !isPrinted(places)) {
                draws.add(new Draw(seen.size(), places));
            }
        }
    }

    private boolean isPrinted(List<Integer> places) {
        return taken(places).entrySet().stream()
                .allMatch(entry -> Objects.requireNonNull(printed.get(entry.getKey()))
                        .typed()
                        .equals(entry.getValue().typed()));
    }

    private Map<String, Value> taken(List<Integer> places) {
        Map<String, Value> taken = new LinkedHashMap<>();
        choices.forEach((name, values) -> taken.put(name, values.get(places.get(taken.size()))));
        return taken;
    }

    private static List<Value> values(Yaml range, Value usual, Units units) {
        List<Value> values = range.isText()
                ? steps(range, usual, units)
                : range.items().stream()
                        .map(item -> like(usual, item.text(), item, units))
                        .distinct()
                        .toList();
        if (values.isEmpty()) {
            throw range.mistake(Message.of("labs.file.range", MOST_VALUES));
        }
        return values;
    }

    private static List<Value> steps(Yaml range, Value usual, Units units) {
        Matcher parts = RANGE.matcher(range.text());
        if (!parts.matches()) {
            return List.of();
        }
        if (!usual.word().isEmpty()) {
            return days(parts);
        }
        double from = like(usual, parts.group(1), range, units).quantity();
        double to = like(usual, parts.group(2), range, units).quantity();
        double step = like(usual, parts.group(3), range, units).quantity();
        double count = Math.floor((to - from) / step + 1e-9) + 1;
        Unit unit = usual.unit();
        return IntStream.range(0, step > 0 && count <= MOST_VALUES ? (int) count : 0)
                .mapToObj(i -> usual.changedTo(Figures.round(unit.count(from + i * step), 12) * unit.size()))
                .toList();
    }

    private static List<Value> days(Matcher parts) {
        try {
            List<Value> days = LocalDate.parse(parts.group(1))
                    .datesUntil(
                            LocalDate.parse(parts.group(2)).plusDays(1),
                            Period.ofDays(Integer.parseInt(parts.group(3).replaceFirst(" ?d(ays?)?$", ""))))
                    .limit(MOST_VALUES + 1L)
                    .map(day -> new Value(Double.NaN, Unit.ONE, day.toString()))
                    .toList();
            return days.size() > MOST_VALUES ? List.of() : days;
        } catch (DateTimeException | IllegalArgumentException e) {
            return List.of();
        }
    }

    /** Reads another value of a number. A bare one is in the printed number's unit. */
    private static Value like(Value usual, String text, Yaml source, Units units) {
        if (!usual.word().isEmpty()) {
            return new Value(Double.NaN, Unit.ONE, text);
        }
        try {
            Reading reading = QuantityReader.read(
                    LostExponent.asProduct(text).orElse(text), usual.unit().dimension(), units);
            if (reading.otherValue().isPresent()) {
                throw source.mistake(Message.of("labs.file.two-ways", Form.quote(text)));
            }
            return usual.changedTo(reading.value());
        } catch (Unreadable e) {
            throw source.mistake(Message.of("labs.file.not-like", Form.quote(text), usual.typed()));
        }
    }

    static void checkName(String name, Yaml source) {
        if (!name.matches("\\p{L}[\\p{L}\\d₀-₉_]{0,23}") || Calculation.isTaken(name)) {
            throw source.mistake(Message.of("labs.file.number-name", name));
        }
    }

    /** Reads a given number. A bare one is of the dimension that the page gives its name. */
    private static Value read(String name, Yaml source, PageDeclaration page, Units units) {
        checkName(name, source);
        String text = source.text();
        Dimension usual = Fields.dimension(name, page);
        if (text.matches("\\d{4}-\\d\\d-\\d\\d|(?!π)\\p{L}.*")) {
            return new Value(Double.NaN, Unit.ONE, text);
        }
        for (Dimension dimension :
                Stream.concat(Stream.of(usual), Stream.of(Dimension.values())).toList()) {
            try {
                Reading reading =
                        QuantityReader.read(LostExponent.asProduct(text).orElse(text), dimension, units);
                if (reading.otherValue().isPresent()) {
                    throw source.mistake(Message.of("labs.file.two-ways", Form.quote(text)));
                }
                return new Value(reading.value(), reading.unit());
            } catch (Unreadable e) {
                // The unit may be of the next dimension.
            }
        }
        throw source.mistake(Message.of("labs.file.no-number", Form.quote(text)));
    }
}
