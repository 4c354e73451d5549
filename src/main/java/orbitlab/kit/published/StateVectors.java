package orbitlab.kit.published;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.kit.problem.Body;
import orbitlab.kit.problem.Centre;
import orbitlab.kit.problem.Coasting;
import orbitlab.mechanics.Degrees;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.Planet;
import orbitlab.mechanics.Vector3;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Refusal;
import orbitlab.units.Unit;
import orbitlab.units.Units;
import orbitlab.units.Unreadable;
import orbitlab.units.VectorReader;
import org.jspecify.annotations.Nullable;

/** Positions with their velocities: as "r = […] km, v = […] km/s", as Horizons labels them, or as six numbers in a row. */
final class StateVectors {
    private static final String NUMBER = "([-+]?\\d*\\.?\\d+(?:[eE][-+]?\\d+)?)";
    private static final String SUFFIX = "[012₀₁₂]?(?: vector)? *(?:\\(([^()\\n]{1,8})\\))? *[=:]";
    private static final Pattern NAMED = Pattern.compile("(?is)(?<!\\p{L})(?:r|pos(?:ition)?)" + SUFFIX
            + "(.{5,300}?)[,;\\s]*(?:and )?(?<!\\p{L})(?:v|vel(?:ocity)?)" + SUFFIX + "([^\\n]{5,300})");
    private static final Pattern LABELLED =
            Pattern.compile(Stream.of("X", "Y", "Z", "(?:VX|X_DOT)", "(?:VY|Y_DOT)", "(?:VZ|Z_DOT)")
                    .map(it -> it + " *= *" + NUMBER)
                    .collect(Collectors.joining("[^=]{0,20}?", "(?i)(?<!\\p{L})", "")));
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(?:[T ]\\d\\d:\\d\\d(?::[\\d.]+)?)?");
    private static final Pattern BARE = Pattern.compile(
            "^[\\s\\[(]*" + String.join("[\\s,;()\\[\\]]+", Collections.nCopies(6, NUMBER)) + "[\\s\\])]*$");
    private static final Pattern PER_TIME = Pattern.compile("(?i) ?/ ?(s|sec|d|day)\\b| s\\^?[-⁻][1¹]");

    /** The tilt of the ecliptic of J2000, as Horizons takes it: 84 381.448″. */
    private static final double OBLIQUITY = 84_381.448 / 3600;

    /** In km/s. A bare velocity above this is in m/s, and its position in metres. */
    private static final double SURELY_METRES = 500;

    private StateVectors() {}

    static List<Map<OrbitElement, Double>> read(String text, Centre centre, String field) {
        List<Map<OrbitElement, Double>> states = new ArrayList<>();
        int from = 0;
        List<MatchResult> named = NAMED.matcher(text).results().toList();
        for (MatchResult found : named) {
            String velocity = DATE.matcher(found.group(4))
                            .replaceFirst("")
                            .replaceFirst("(?i)[,;]? *(at|epoch)\\b.*|\\.\\s*$", "")
                    + unit(found.group(3));
            Matcher per = PER_TIME.matcher(velocity);
            double time = per.find() && per.group().toLowerCase(Locale.ROOT).contains("d") ? Unit.DAY.size() : 1;

            Vector3 v = vector(per.replaceAll(""), Units.METRIC, field).times(1 / time);
            boolean bare = !(found.group() + " ").matches("(?is).*[\\d\\s()\\]](k?m|au|mi|ft)\\W.*");
            Vector3 r = vector(
                    found.group(2) + unit(found.group(1)),
                    bare ? Units.METRIC : centre.body().units(),
                    field);
            states.add(elements(
                    r, v, bare, named.size() == 1 ? text : text.substring(from, found.end()), text, centre, field));
            from = found.end();
        }
        Matcher labelled = LABELLED.matcher(text);
        Matcher six =
                labelled.find() ? labelled : BARE.matcher(DATE.matcher(text).replaceFirst(""));
        if (states.isEmpty() && six.find(0)) {
            double[] numbers = IntStream.rangeClosed(1, 6)
                    .mapToDouble(i -> Double.parseDouble(six.group(i)))
                    .toArray();
            states.add(elements(
                    new Vector3(numbers[0], numbers[1], numbers[2]),
                    new Vector3(numbers[3], numbers[4], numbers[5]),
                    true,
                    text,
                    text,
                    centre,
                    field));
        }
        return states;
    }

    private static String unit(@Nullable String inLabel) {
        return inLabel == null ? "" : " " + inLabel;
    }

    private static Vector3 vector(String text, Units units, String field) {
        try {
            List<VectorReader.Components> readings = VectorReader.read(text.strip(), units);
            if (readings.size() == 1) {
                List<Double> values = readings.get(0).values();
                return new Vector3(values.get(0), values.get(1), values.get(2));
            }
        } catch (Unreadable e) {
            // It gets the same message as a text that is not three numbers.
        }
        throw Refusal.invalid(field, Message.of("published.vector", Form.quote(text)));
    }

    /** @param bare whether the numbers had no units, and were read in km and km/s */
    private static Map<OrbitElement, Double> elements(
            Vector3 r, Vector3 v, boolean bare, String own, String whole, Centre centre, String field) {
        boolean sun = centre.body() == Body.SUN;
        if (bare && sun && r.length() < centre.radius()) {
            r = r.times(Unit.AU.size());
            v = v.times(v.length() < 1 ? Unit.AU.size() / Unit.DAY.size() : 1);
        } else if (bare && centre.radius() > 0 && v.length() > SURELY_METRES) {
            r = r.times(1e-3);
            v = v.times(1e-3);
        }
        if (sun && whole.matches("(?is).*(ICRF|equatorial|EME2000).*") && !whole.matches("(?is).*ecliptic.*")) {
            r = ontoEcliptic(r);
            v = ontoEcliptic(v);
        }
        double turning = r.cross(v).length();
        if (!(turning > 1e-6 * r.length() * v.length()
                && turning > Form.SMALLEST
                && r.length() < Form.LARGEST
                && v.length() < Form.LARGEST)) {
            throw Refusal.invalid(field, Message.of("published.straight"));
        }
        Planet.Place place = Coasting.at(centre.gm(), r, v);
        Orbit orbit = place.orbit();
        Map<OrbitElement, Double> values = new EnumMap<>(Map.of(
                OrbitElement.ECCENTRICITY,
                orbit.e(),
                OrbitElement.PERIAPSIS,
                orbit.periapsis(),
                OrbitElement.INCLINATION,
                place.plane().inclination(),
                OrbitElement.NODE,
                place.plane().node().orElse(0),
                OrbitElement.ARGUMENT,
                place.plane().argumentOfPeriapsis(orbit).orElse(place.plane().pastNode()),
                OrbitElement.TRUE_ANOMALY,
                Degrees.normalise(-orbit.periapsisAngle().orElse(0))));
        Matcher date = DATE.matcher(own);
        Double labelled = ElementList.read(own, centre).get(OrbitElement.EPOCH);
        (labelled != null
                        ? OptionalDouble.of(labelled)
                        : date.find() ? OrbitReader.time(date.group()) : OptionalDouble.empty())
                .ifPresent(time -> values.put(OrbitElement.EPOCH, time));
        return values;
    }

    private static Vector3 ontoEcliptic(Vector3 it) {
        return new Vector3(
                it.x(),
                it.y() * Degrees.cos(OBLIQUITY) + it.z() * Degrees.sin(OBLIQUITY),
                it.z() * Degrees.cos(OBLIQUITY) - it.y() * Degrees.sin(OBLIQUITY));
    }
}
