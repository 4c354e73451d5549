package orbitlab.kit.problem;

import java.util.Optional;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.OrbitFamily;
import orbitlab.mechanics.Transfer;
import orbitlab.units.Dimension;

/** The number by which a student tells a family's members apart: p or, where all have nearly the same p, c_r. */
public enum FamilyParameter {
    P("p", Dimension.LENGTH),
    CR("c_r", Dimension.NUMBER);

    /** Within this many degrees of 180°, the label is c_r. */
    static final double NEXT_TO_OPPOSITE = 1;

    private final String symbol;
    private final Dimension dimension;

    FamilyParameter(String symbol, Dimension dimension) {
        this.symbol = symbol;
        this.dimension = dimension;
    }

    public String symbol() {
        return symbol;
    }

    public Dimension dimension() {
        return dimension;
    }

    public double of(Orbit orbit) {
        return this == P ? orbit.p() : orbit.cr();
    }

    public Optional<Transfer> member(OrbitFamily family, double value) {
        return this == P
                ? family.withSemiLatusRectum(value)
                : family.withRadialRatio(value).stream().findFirst();
    }
}
