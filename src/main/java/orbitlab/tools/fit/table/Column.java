package orbitlab.tools.fit.table;

import java.util.List;
import orbitlab.platform.text.Slug;
import orbitlab.units.Dimension;

/** What a column of a table can be used as. */
public enum Column {
    R(Dimension.LENGTH),
    ANGLE(Dimension.ANGLE),
    X(Dimension.LENGTH),
    Y(Dimension.LENGTH),
    Z(Dimension.LENGTH),
    SIGMA(Dimension.LENGTH);

    static final List<Column> POLAR = List.of(R, ANGLE);
    static final List<Column> CARTESIAN = List.of(X, Y, Z);

    private final Dimension dimension;

    Column(Dimension dimension) {
        this.dimension = dimension;
    }

    Dimension dimension() {
        return dimension;
    }

    public String title() {
        return Slug.of(this);
    }

    /** The parameter that chooses its column. */
    public String field() {
        return title() + "Column";
    }

    /** The parameter that chooses its unit. */
    String unitField() {
        return Slug.of(dimension) + "Unit";
    }
}
