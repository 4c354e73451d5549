package orbitlab.kit.published;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import orbitlab.kit.problem.Body;
import orbitlab.kit.problem.Centre;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Refusal;
import orbitlab.units.DateReader;
import orbitlab.units.Unreadable;

/** The one reader of pasted orbits. It tells their formats apart. */
public final class OrbitReader {
    public static final int LONGEST = 6000;

    private static final Pattern OF_THE_SUN = Pattern.compile(
            "(?i)helion|heliocentric|Center body name\\s*:\\s*(Sun|Solar)|(?<![a-z])au(?![a-z])|EPOCH=[\\s\\S]*QR=");
    private static final Pattern OF_EARTH =
            Pattern.compile("(?i)perigee|apogee|geocentric|Center body name\\s*:\\s*Earth ");

    private OrbitReader() {}

    /**
     * The orbits in a text, or a refusal for its field.
     *
     * @param usual the centre, if the text does not show one
     */
    public static List<PublishedOrbit> read(String pasted, Centre usual, String field) {
        if (pasted.length() > LONGEST) {
            throw Refusal.invalid(field, Message.of("published.too-long", LONGEST));
        }
        String text = pasted.replaceAll("[−‐‑‒–]", "-")
                .replaceAll("\\p{Cf}|\\e\\[[\\d;]*m|\\[(\\d{1,2}|[a-z])]", "")
                .replaceAll("\\R", "\n")
                .replaceAll("\\p{Zs}", " ")
                .replace('\u2126', 'Ω');
        List<PublishedOrbit> found = Stream.concat(
                        OneLineFormats.twoLineSets(text), OneLineFormats.minorPlanetLines(text))
                .toList();
        // The header of a small body has its elements round the Sun, whatever centre the table below has.
        String header = text.replaceFirst(
                "(?s)(EPOCH=.*?\\bIN=\\s*\\S+.*?)(Equivalent ICRF|physical|\\*{5}|Ephemeris /|\\$\\$SOE).*", "$1");
        String own = header.length() < text.length() ? header.substring(header.indexOf("EPOCH=")) : text;
        Optional<Body> centre = OF_EARTH.matcher(own).find()
                ? Optional.of(Body.EARTH)
                : OF_THE_SUN.matcher(own).find() ? Optional.of(Body.SUN) : Optional.empty();
        Centre round = centre.filter(it -> it != usual.body()).map(Centre::of).orElse(usual);
        if (found.isEmpty()) {
            Map<OrbitElement, Double> listed = ElementList.read(own, round);
            boolean shaped = Stream.of(
                            OrbitElement.ECCENTRICITY,
                            OrbitElement.SEMI_MAJOR_AXIS,
                            OrbitElement.PERIAPSIS,
                            OrbitElement.PERIAPSIS_HEIGHT)
                    .anyMatch(listed::containsKey);
            List<Map<OrbitElement, Double>> states = shaped ? List.of() : StateVectors.read(own, round, field);
            found = (states.isEmpty() ? Stream.of(listed) : states.stream())
                    .filter(it -> !it.isEmpty())
                    .map(it -> new PublishedOrbit(it, centre, List.of()))
                    .toList();
        }
        if (found.isEmpty()) {
            throw Refusal.invalid(field, Message.of("published.unknown"));
        }
        return found.stream()
                .map(it -> it.completed(
                        it.centre()
                                .filter(body -> body != usual.body())
                                .map(Centre::of)
                                .orElse(usual),
                        field))
                .toList();
    }

    /** A date that has one reading, in seconds from 1970. */
    static OptionalDouble time(String text) {
        try {
            List<LocalDateTime> readings = DateReader.read(text);
            return readings.size() == 1
                    ? OptionalDouble.of(
                            readings.get(0).toInstant(ZoneOffset.UTC).toEpochMilli() / 1000.0)
                    : OptionalDouble.empty();
        } catch (Unreadable noDate) {
            return OptionalDouble.empty();
        }
    }
}
