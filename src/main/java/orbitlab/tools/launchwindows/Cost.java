package orbitlab.tools.launchwindows;

import java.util.Arrays;
import orbitlab.mechanics.Voyage;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Slug;
import orbitlab.units.Figures;
import orbitlab.units.Unit;

/** What a porkchop plot can be coloured by. */
enum Cost {
    C3(Unit.KM2_PER_S2),
    ARRIVAL_SPEED(Unit.KM_PER_S),
    /** The two excess speeds added together. */
    COMBINED(Unit.KM_PER_S);

    /** The contours, as multiples of the least speed. */
    private static final double[] STEPS = {1.04, 1.12, 1.22, 1.35, 1.5, 1.7, 1.95, 2.3};

    @SuppressWarnings("ImmutableEnumChecker") // A record of a string, an enum and a double.
    private final Unit unit;

    Cost(Unit unit) {
        this.unit = unit;
    }

    Unit unit() {
        return unit;
    }

    double of(double departureSpeed, double arrivalSpeed) {
        return switch (this) {
            case C3 -> departureSpeed * departureSpeed;
            case ARRIVAL_SPEED -> arrivalSpeed;
            case COMBINED -> departureSpeed + arrivalSpeed;
        };
    }

    double of(Voyage voyage) {
        return of(voyage.departureSpeed(), voyage.arrivalSpeed());
    }

    /** Round values to draw contours at, rising from just above the least. */
    double[] levels(double least) {
        return Arrays.stream(STEPS)
                .map(step -> Figures.round(least * (this == C3 ? step * step : step), 2))
                .filter(level -> level > least)
                .distinct()
                .toArray();
    }

    /** Its name in a sentence. */
    Message noun() {
        return Message.of("launchwindows.noun." + Slug.of(this));
    }
}
