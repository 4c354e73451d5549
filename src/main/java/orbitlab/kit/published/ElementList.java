package orbitlab.kit.published;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import orbitlab.kit.problem.Body;
import orbitlab.kit.problem.Centre;
import orbitlab.units.Dimension;
import orbitlab.units.QuantityReader;
import orbitlab.units.Reading;
import orbitlab.units.Unit;
import orbitlab.units.Units;
import orbitlab.units.Unreadable;

/** Elements that each follow a label: JPL's small-body table, a Horizons file, or an encyclopedia's list. The first of each counts. */
final class ElementList {
    private static final List<OrbitElement> ELEMENTS = List.of(OrbitElement.values());

    /** A label may be followed by its symbol or its unit, as in "Semi-major axis (a)" and "a [au]".  */
    private static final Pattern LABEL = Pattern.compile(
            "(?<![\\p{L}\\d./'-])(?:"
                    + ELEMENTS.stream().map(it -> "(" + it.label + ")").collect(Collectors.joining("|"))
                    + ")(?![\\p{L}\\d])(?:,? \\p{L}(?=\\s*[=:]))?(?: *[(\\[](?<note>[^()\\[\\]\\n]{1,20})[)\\]])?\"?(?<mark>\\s*[=:])?[\\s\"~≈]*");

    private static final Pattern NUMBER = Pattern.compile(
            "[-+]?(?:\\d{1,3}(?:,\\d{3})+(?!\\d)(?:\\.\\d+)?|\\d{1,3}(?: \\d{3})+(?![\\d.])|\\d*[.,]?\\d+\\.?)(?:[eE][-+]?\\d+| ?[×x] ?10\\^?[-⁻]?[\\d⁰¹²³⁴-⁹]+)?(?:° ?\\d+[′'](?: ?[\\d.]+[″\"])?)?");
    private static final Pattern UNIT = Pattern.compile(
            "^[-+±\\d.,eE\\s(]*?(?<![a-zA-Z]{2})((?i:million km|au|km|mi|rad(?:ians)?)|Gm|m)(?![\\p{L}/=])");
    private static final Pattern HORIZONS_RECORD = Pattern.compile("(\\d{7}\\.\\d+) = A\\.D\\.");

    /** In km. No orbit round the Sun is this small, and none is so many AU wide. */
    private static final double SURELY_KM = 5e5;

    private ElementList() {}

    static Map<OrbitElement, Double> read(String text, Centre centre) {
        Map<OrbitElement, Double> values = new EnumMap<>(OrbitElement.class);
        Matcher label = LABEL.matcher(text);
        while (label.find()) {
            int place = IntStream.range(0, ELEMENTS.size())
                    .filter(i -> label.group(i + 1) != null)
                    .findFirst()
                    .orElseThrow();
            OrbitElement element = ELEMENTS.get(place);
            String before = text.substring(text.lastIndexOf('\n', label.start()) + 1, label.start());
            // A bare word or letter in the middle of a line is prose.
            if (label.group("mark") != null || !before.matches(".*[\\p{L}\\d].*") || element == OrbitElement.EPOCH) {
                String rest = text.substring(label.end()).lines().findFirst().orElse("");
                take(element, rest, Objects.requireNonNullElse(label.group("note"), ""), text, centre, values);
            }
        }
        Matcher record = HORIZONS_RECORD.matcher(text);
        if (record.find()) {
            OrbitReader.time(record.group(1)).ifPresent(time -> values.putIfAbsent(OrbitElement.EPOCH, time));
        }
        return values;
    }

    private static void take(
            OrbitElement element,
            String rest,
            String note,
            String whole,
            Centre centre,
            Map<OrbitElement, Double> values) {
        boolean timed = element == OrbitElement.EPOCH || element == OrbitElement.PERIAPSIS_TIME;
        OptionalDouble date = timed || element == OrbitElement.PERIAPSIS ? date(rest, timed) : OptionalDouble.empty();
        Matcher number = NUMBER.matcher(rest);
        if (date.isPresent()) {
            values.putIfAbsent(timed ? element : OrbitElement.PERIAPSIS_TIME, date.getAsDouble());
        } else if (!timed && number.lookingAt()) {
            Matcher named = UNIT.matcher(rest.substring(number.end()));
            Matcher noted = UNIT.matcher(note);
            String unit = named.find() ? named.group(1) : noted.find() ? noted.group(1) : "";
            try {
                double value = value(element, number.group(), unit, whole, centre);
                // "Perigee 408 km" is a height.
                boolean height = value < centre.radius()
                        && centre.body() != Body.SUN
                        && (element == OrbitElement.PERIAPSIS
                                || (element == OrbitElement.APOAPSIS && !values.containsKey(OrbitElement.PERIAPSIS)));
                values.putIfAbsent(
                        !height
                                ? element
                                : element == OrbitElement.PERIAPSIS
                                        ? OrbitElement.PERIAPSIS_HEIGHT
                                        : OrbitElement.APOAPSIS_HEIGHT,
                        value);
            } catch (Unreadable e) {
                // It is then reported as missing.
            }
        }
    }

    private static double value(OrbitElement element, String number, String unit, String whole, Centre centre) {
        return switch (element) {
            case ECCENTRICITY, MEAN_MOTION -> small(QuantityReader.read(number, Dimension.NUMBER, Units.METRIC));
            case SEMI_MAJOR_AXIS, PERIAPSIS, APOAPSIS, PERIAPSIS_HEIGHT, APOAPSIS_HEIGHT -> {
                Reading reading = QuantityReader.read(number + " " + unit, Dimension.LENGTH, Units.METRIC);
                boolean inAu = reading.bare()
                        && (whole.matches("(?s).*Output units\\s*: AU.*")
                                || (centre.body() == Body.SUN && Math.abs(reading.value()) < SURELY_KM));
                yield inAu
                        ? small(reading) * Unit.AU.size()
                        : reading.unit().equals(Unit.AU) ? small(reading) : reading.value();
            }
            default ->
                small(QuantityReader.read(
                        number + (unit.matches("(?i)rad.*") ? " rad" : ""), Dimension.ANGLE, Units.METRIC));
        };
    }

    /** Where a number is seldom in the thousands, "1,458" has a decimal comma. */
    private static double small(Reading reading) {
        return Math.abs(reading.otherValue().orElse(0) * 1000 - reading.value()) < 1e-6 * Math.abs(reading.value())
                ? reading.value() / 1000
                : reading.value();
    }

    /** The longest start of a text that is a date. A distance may have seven digits too, so a Julian date counts only where a time is expected. */
    private static OptionalDouble date(String rest, boolean expected) {
        List<String> words = List.of(rest.replace('"', ' ').strip().split("\\s+", -1));
        if (words.get(0).matches("J2000(\\.0)?")) {
            return OrbitReader.time("2000-01-01 12:00");
        }
        return IntStream.iterate(Math.min(words.size(), 8), count -> count > 0, count -> count - 1)
                .mapToObj(count -> String.join(" ", words.subList(0, count)).replaceFirst("[,;]$", ""))
                .filter(it -> expected || it.matches(".*([A-Za-z]{3}.*\\d{4}|\\d{4}[- ][A-Z\\d]).*"))
                .map(OrbitReader::time)
                .filter(OptionalDouble::isPresent)
                .findFirst()
                .orElse(OptionalDouble.empty());
    }
}
