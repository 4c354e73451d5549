package orbitlab.kit.problem;

import java.util.List;
import java.util.Optional;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.mechanics.OrbitFamily;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Query;

/** The ways to pick one orbit out of a family. */
public enum Case {
    MIN_ECCENTRICITY(MarkStyle.ROUNDEST),
    MIN_ENERGY(MarkStyle.LEAST_ENERGY),
    MIN_DV(MarkStyle.LEAST_DV),
    MIN_TOTAL_DV(MarkStyle.LEAST_TOTAL_DV),
    PARABOLA(MarkStyle.PARABOLA),
    TIME(MarkStyle.OWN),
    P(MarkStyle.OWN),
    CR(MarkStyle.OWN);

    /** The cases that need no value. */
    public static final List<Case> SPECIAL = List.of(MIN_ECCENTRICITY, MIN_ENERGY, MIN_DV, MIN_TOTAL_DV, PARABOLA);

    /** The cases that read a value from the field of their own name. */
    public static final List<Case> VALUED = List.of(TIME, P, CR);

    private final MarkStyle style;

    Case(MarkStyle style) {
        this.style = style;
    }

    /** The case of a query that names none. */
    public static Case implied(Query query) {
        return VALUED.stream()
                .filter(kind -> query.has(kind.slug()))
                .findFirst()
                .orElse(MIN_DV);
    }

    /** A special case's direct transfer, if the family has it. */
    public Optional<Transfer> in(OrbitFamily family) {
        return switch (this) {
            case MIN_ECCENTRICITY -> Optional.of(family.minimumEccentricity());
            case MIN_ENERGY -> Optional.of(family.minimumEnergy());
            case MIN_DV -> family.departureImpulse().minimum();
            case MIN_TOTAL_DV -> family.totalImpulse().minimum();
            case PARABOLA -> Optional.of(family.parabola());
            case TIME, P, CR -> Optional.empty();
        };
    }

    /** A query that asks for this case, and holds no other case's value. */
    public Query askedIn(Query query) {
        return query.without("time", "timeUnit", "p", "cr", "branch").with("case", slug());
    }

    /** A query that asks for this case with a value. */
    public Query askedIn(Query query, String value) {
        return askedIn(query).with(slug(), value);
    }

    public MarkStyle style() {
        return style;
    }

    public String slug() {
        return Slug.of(this);
    }

    public Message title() {
        return Message.of("problem.case." + slug());
    }
}
