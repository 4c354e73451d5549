package orbitlab.kit.problem;

import java.util.ArrayList;
import java.util.List;
import orbitlab.mechanics.Orbit;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Readout;
import orbitlab.units.Dimension;
import orbitlab.units.Units;

/** An orbit's elements in words, with a word in place of each that it does not have. */
public final class Results {
    private Results() {}

    /** The kind, p, e and θ₀, as headline results. */
    public static List<Readout> elements(Orbit orbit, Units units) {
        return List.of(
                Readout.of("problem.result.kind", kind(orbit)),
                Readout.of("problem.result.p", units.length(orbit.p())),
                Readout.of("problem.result.e", Units.eccentricity(orbit.e())),
                Readout.of("problem.result.periapsisAngle", periapsisAngle(orbit)));
    }

    /** The orbit's size and what it conserves, as lesser results. */
    public static List<Readout> size(Orbit orbit, Centre centre, Units units) {
        boolean closed = orbit.kind().closed();
        Message open = Message.of("problem.open");
        List<Readout> results = new ArrayList<>(List.of(
                Readout.of("problem.result.a", semiMajorAxis(orbit, units)),
                Readout.of(
                        "problem.result.period",
                        closed ? Message.literal(units.time(orbit.period().orElseThrow())) : open),
                Readout.of("problem.result.h", units.format(Dimension.MOMENTUM, orbit.h())),
                Readout.of("problem.result.energy", units.format(Dimension.ENERGY, orbit.energy()))));
        results.addAll(withHeight("periapsis", "periapsisHeight", orbit.periapsis(), centre, units));
        results.addAll(
                closed
                        ? withHeight(
                                "apoapsis", "apoapsisHeight", orbit.apoapsis().orElseThrow(), centre, units)
                        : List.of(Readout.of("problem.result.apoapsis", open)));
        return results;
    }

    /** A distance from the centre and, round a planet or a moon, the height that it is. Each goes by the name of its result. */
    public static List<Readout> withHeight(
            String name, String heightName, double distance, Centre centre, Units units) {
        Readout radius = Readout.of("problem.result." + name, units.length(distance));
        double surface = centre.radius();
        return surface == 0 || centre.body() == Body.SUN
                ? List.of(radius)
                : List.of(
                        radius,
                        Readout.of(
                                "problem.result." + heightName,
                                units.length(Math.abs(distance - surface) < 1e-9 * surface ? 0 : distance - surface)));
    }

    public static Message kind(Orbit orbit) {
        return Message.of("problem.kind." + Slug.of(orbit.kind()));
    }

    public static Message periapsisAngle(Orbit orbit) {
        return orbit.e() == 0
                ? Message.of("problem.none")
                : Message.literal(Units.direction(orbit.periapsisAngle().orElseThrow()));
    }

    public static Message semiMajorAxis(Orbit orbit, Units units) {
        return orbit.a().isEmpty()
                ? Message.of("problem.none")
                : Message.literal(units.length(orbit.a().getAsDouble()));
    }
}
