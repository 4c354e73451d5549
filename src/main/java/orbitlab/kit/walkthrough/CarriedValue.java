package orbitlab.kit.walkthrough;

import orbitlab.units.Figures;
import orbitlab.units.Unit;

/** A quantity that goes into equations. It has the same digits wherever it is announced or used. */
final class CarriedValue {
    static final int FEWEST_FIGURES = 6;

    private final double quantity;
    private final Unit unit;
    private int figures = FEWEST_FIGURES;
    private boolean used;
    private boolean introduced;

    /** @param quantity in km, s and degrees */
    CarriedValue(double quantity, Unit unit) {
        this.quantity = quantity;
        this.unit = unit;
    }

    double quantity() {
        return quantity;
    }

    Unit unit() {
        return unit;
    }

    /** How many of its unit it is. */
    double count() {
        return unit.count(quantity);
    }

    int figures() {
        return figures;
    }

    /** Carries at least some figures from now on, and says whether that is more than before. */
    boolean carry(int least) {
        boolean more = least > figures;
        figures = Math.max(figures, least);
        return more;
    }

    /** Notes that an equation or a sentence gives it to the reader. */
    CarriedValue introduce() {
        introduced = true;
        return this;
    }

    /** Notes that an equation uses it, and says whether the reader meets it there for the first time. */
    boolean use() {
        boolean first = !introduced && !used;
        used = true;
        return first;
    }

    boolean isUsed() {
        return used;
    }

    /** Whether the digits that are carried say more than some fewer would. */
    boolean differsFrom(int fewer) {
        return Figures.round(count(), figures) != Figures.round(count(), fewer);
    }

    /** The digits that are carried, with the unit. */
    String shown() {
        return unit.format(quantity, figures);
    }
}
