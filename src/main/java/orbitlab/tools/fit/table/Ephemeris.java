package orbitlab.tools.fit.table;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import orbitlab.kit.problem.Body;

/**
 * The positions in a file from JPL Horizons or in a CCSDS Orbit Ephemeris Message.
 *
 * @param table the same positions with a plain header, each on the line that it had
 * @param centre the centre's name as it stands there, or ""
 * @param laps how many its times span, or 0 if that is not known
 */
public record Ephemeris(String table, String centre, double laps) {
    /** Nothing, if the text is neither. */
    public static Optional<Ephemeris> read(String text) {
        return Horizons.read(text).or(() -> Ccsds.read(text));
    }

    /** The centre, if that is one of ours. */
    public Optional<Body> body() {
        return bodyNamed(centre);
    }

    /** Whether the positions are counted from a centre of mass, and not from the body itself. */
    public boolean fromBarycentre() {
        return centre.toUpperCase(Locale.ROOT).contains("BARYCENTER");
    }

    static Optional<Body> bodyNamed(String centre) {
        String name = centre.toUpperCase(Locale.ROOT)
                .replaceFirst("^SOLAR SYSTEM.*", "SUN")
                .replaceFirst("[- ].*", "");
        return Stream.of(Body.values())
                .filter(body -> body.radius() > 0 && body.name().equals(name))
                .findFirst();
    }
}
