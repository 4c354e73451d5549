package orbitlab.tools.fit.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orbitlab.kit.problem.Body;
import orbitlab.mechanics.Vector3;
import orbitlab.platform.web.Form;
import orbitlab.units.Unit;

/** Reads the text form of a CCSDS Orbit Ephemeris Message. Each state is a time, a position in km and a velocity in km/s. */
final class Ccsds {
    private static final Pattern START = Pattern.compile("(?m)^\\W{0,5}(CCSDS_OEM_VERS|META_START)");
    private static final Pattern CENTRE = Pattern.compile("CENTER_NAME *= *([^\\r\\n]{1,60})");
    private static final Pattern STATE =
            Pattern.compile("\\s*(\\d{4})-(?:(\\d\\d)-)?(\\d{2,3})T(\\d\\d):(\\d\\d):(\\d\\d)[.\\d]*Z?\\s+(.*)");

    private Ccsds() {}

    static Optional<Ephemeris> read(String text) {
        if (!START.matcher(text).find()) {
            return Optional.empty();
        }
        List<String> centres = CENTRE.matcher(text)
                .results()
                .map(it -> it.group(1).strip())
                .distinct()
                .limit(2)
                .toList();
        if (centres.size() > 1) {
            throw Sheet.refusal("two-centres", Form.quote(centres.get(0)), Form.quote(centres.get(1)));
        }
        // The first line is no state, so the header can take its place.
        var table = new StringBuilder("x (km)\ty (km)\tz (km)");
        List<MatchResult> states = new ArrayList<>();
        text.lines().skip(1).limit(4L * Sheet.MOST_ROWS).forEach(line -> {
            Matcher state = STATE.matcher(line);
            table.append('\n');
            if (state.matches()) {
                states.add(state.toMatchResult());
                table.append(
                        Stream.of(state.group(7).split("\\s+", -1)).limit(3).collect(Collectors.joining("\t")));
            }
        });
        String centre = centres.isEmpty() ? "" : centres.get(0);
        double gm = Ephemeris.bodyNamed(centre).map(Body::gm).orElse(0.0);
        return Optional.of(new Ephemeris(
                table.toString(),
                centre,
                states.isEmpty() ? 0 : laps(states.get(0), states.get(states.size() - 1), gm)));
    }

    private static double laps(MatchResult first, MatchResult last, double gm) {
        try {
            double[] state = Stream.of(first.group(7).strip().split("\\s+", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double perA = state.length < 6
                    ? 0
                    : 2 / new Vector3(state[0], state[1], state[2]).length()
                            - Math.pow(new Vector3(state[3], state[4], state[5]).length(), 2) / gm;
            return perA > 0 && Double.isFinite(perA)
                    ? Math.abs(seconds(last) - seconds(first)) * Math.sqrt(gm * Math.pow(perA, 3)) / (2 * Math.PI)
                    : 0;
        } catch (NumberFormatException | DateTimeException unreadable) {
            return 0;
        }
    }

    /** A date has a month and a day, or only the day of its year. */
    private static double seconds(MatchResult state) {
        IntUnaryOperator part = group -> Integer.parseInt(state.group(group));
        LocalDate day = state.group(2) == null
                ? LocalDate.ofYearDay(part.applyAsInt(1), part.applyAsInt(3))
                : LocalDate.of(part.applyAsInt(1), part.applyAsInt(2), part.applyAsInt(3));
        return day.toEpochDay() * Unit.DAY.size()
                + 3600 * part.applyAsInt(4)
                + 60 * part.applyAsInt(5)
                + part.applyAsInt(6);
    }
}
