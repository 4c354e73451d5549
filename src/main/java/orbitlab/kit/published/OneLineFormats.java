package orbitlab.kit.published;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import orbitlab.kit.problem.Body;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Notice;
import orbitlab.units.Unit;

/** The formats that have fixed columns. They are read by the order of their fields, since copying often changes the spaces. */
final class OneLineFormats {
    private static final String NUMBER = "\\s+(\\d{1,4}\\.\\d{1,12})";

    /** Inclination, node, eccentricity with no point, argument of perigee, mean anomaly and mean motion. The count of laps may follow with no space. */
    private static final Pattern TWO_LINES = Pattern.compile(
            "(?:(?<!\\S)(1\\s+\\w+\\s+(?:\\w+\\s+)?(\\d\\d)([\\d ]{0,2}\\d\\.\\d+)[-+.\\d ]{0,50}?)\\s+)?(?<!\\S)(2\\s+\\w+"
                    + NUMBER + NUMBER + "\\s+(\\d{7})" + NUMBER + NUMBER + "\\s+(\\d\\d?\\.\\d{1,8})[ \\d]{0,6})");

    /** Packed epoch, mean anomaly, argument of perihelion, node, inclination, eccentricity, mean motion and semi-major axis. */
    private static final Pattern MINOR_PLANET =
            Pattern.compile("(?<!\\S)([IJK]\\d\\d[1-9A-C][1-9A-V])" + NUMBER.repeat(7));

    /** Time of perihelion, its distance, eccentricity, argument of perihelion, node and inclination. */
    private static final Pattern COMET =
            Pattern.compile("(?<!\\S)(\\d{4}) +(\\d\\d) +(\\d\\d?\\.\\d+)" + NUMBER.repeat(5));

    private OneLineFormats() {}

    static Stream<PublishedOrbit> twoLineSets(String text) {
        return TWO_LINES.matcher(text).results().map(set -> {
            Map<OrbitElement, Double> values = numbers(
                    set,
                    5,
                    OrbitElement.INCLINATION,
                    OrbitElement.NODE,
                    OrbitElement.ECCENTRICITY,
                    OrbitElement.ARGUMENT,
                    OrbitElement.MEAN_ANOMALY,
                    OrbitElement.MEAN_MOTION);
            values.computeIfPresent(OrbitElement.ECCENTRICITY, (element, digits) -> digits / 1e7);
            if (set.group(1) != null) {
                // The years start with Sputnik, in 1957.
                int year = 1957 + (Integer.parseInt(set.group(2)) + 43) % 100;
                values.put(
                        OrbitElement.EPOCH,
                        (LocalDate.ofYearDay(year, 1).toEpochDay()
                                        + Double.parseDouble(set.group(3).replace(' ', '0'))
                                        - 1)
                                * Unit.DAY.size());
            }
            List<Notice> notes = new ArrayList<>(List.of(new Notice("two-body", Message.of("published.two-line"))));
            if (Stream.of(set.group(1), set.group(4))
                    .anyMatch(line -> line != null && failsItsChecksum(line.strip()))) {
                notes.add(new Notice("checksum", Message.of("published.checksum")));
            }
            return new PublishedOrbit(values, Optional.of(Body.EARTH), notes);
        });
    }

    static Stream<PublishedOrbit> minorPlanetLines(String text) {
        Stream<Map<OrbitElement, Double>> planets = MINOR_PLANET
                .matcher(text)
                .results()
                .map(line -> {
                    Map<OrbitElement, Double> values = numbers(
                            line,
                            2,
                            OrbitElement.MEAN_ANOMALY,
                            OrbitElement.ARGUMENT,
                            OrbitElement.NODE,
                            OrbitElement.INCLINATION,
                            OrbitElement.ECCENTRICITY);
                    values.put(OrbitElement.SEMI_MAJOR_AXIS, Double.parseDouble(line.group(8)) * Unit.AU.size());
                    OrbitReader.time(line.group(1)).ifPresent(time -> values.put(OrbitElement.EPOCH, time));
                    return values;
                });
        Stream<Map<OrbitElement, Double>> comets = COMET.matcher(text).results().map(line -> {
            Map<OrbitElement, Double> values = numbers(
                    line,
                    5,
                    OrbitElement.ECCENTRICITY,
                    OrbitElement.ARGUMENT,
                    OrbitElement.NODE,
                    OrbitElement.INCLINATION);
            values.put(OrbitElement.PERIAPSIS, Double.parseDouble(line.group(4)) * Unit.AU.size());
            OrbitReader.time(line.group(1) + " " + line.group(2) + " " + line.group(3))
                    .ifPresent(time -> values.put(OrbitElement.PERIAPSIS_TIME, time));
            return values;
        });
        return Stream.concat(planets, comets)
                .map(values -> new PublishedOrbit(values, Optional.of(Body.SUN), List.of()));
    }

    /** A line ends in the sum of its other digits, with 1 for each minus sign. One that has lost columns cannot be checked. */
    private static boolean failsItsChecksum(String line) {
        return line.length() == 69
                && line.chars()
                                        .limit(68)
                                        .map(it -> it == '-' ? 1 : Math.max(0, Character.digit(it, 10)))
                                        .sum()
                                % 10
                        != line.charAt(68) - '0';
    }

    private static Map<OrbitElement, Double> numbers(MatchResult found, int firstGroup, OrbitElement... elements) {
        Map<OrbitElement, Double> values = new EnumMap<>(OrbitElement.class);
        for (int i = 0; i < elements.length; i++) {
            values.put(elements[i], Double.valueOf(found.group(firstGroup + i)));
        }
        return values;
    }
}
