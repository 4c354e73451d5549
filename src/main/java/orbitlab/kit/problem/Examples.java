package orbitlab.kit.problem;

import java.util.Arrays;
import orbitlab.platform.web.Query;
import orbitlab.units.Figures;

/** Values for a page's example, which must suit whichever body a link names. */
public final class Examples {
    private Examples() {}

    /** A round distance, as typed. Three steps clear the surface: 9000 km for Earth, and 1 round the Sun. */
    public static String radius(Query query, int steps) {
        Body body = Arrays.stream(Body.values())
                .filter(each -> each != Body.CUSTOM && each.slug().equals(Centre.chosen(query)))
                .findFirst()
                .orElse(Body.EARTH);
        if (body == Body.SUN || body == Body.CANONICAL) {
            return steps % 3 == 0 ? Integer.toString(steps / 3) : steps + "/3";
        }
        return Figures.typed(steps * Figures.round(0.47 * body.radius(), 2), 6);
    }
}
