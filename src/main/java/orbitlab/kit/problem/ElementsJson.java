package orbitlab.kit.problem;

import java.util.OptionalDouble;
import orbitlab.mechanics.Orbit;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Json;
import org.jspecify.annotations.Nullable;

/** An orbit's elements, under the names of the public contract. */
public record ElementsJson(
        String kind,
        double p,
        double e,
        @Nullable Double periapsisAngle,
        @Nullable Double a) {
    public static ElementsJson of(Orbit orbit) {
        return of(orbit, orbit.periapsisAngle());
    }

    /** The elements of a shape whose periapsis lies in a direction, or in none for a circle. */
    public static ElementsJson of(Orbit shape, OptionalDouble periapsisAngle) {
        return new ElementsJson(
                Slug.of(shape.kind()), shape.p(), shape.e(), Json.orNull(periapsisAngle), Json.orNull(shape.a()));
    }
}
