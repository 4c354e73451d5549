package orbitlab.course.labs.marking;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import orbitlab.course.labs.model.Variant;
import orbitlab.platform.text.Message;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** Answers that would be right but for a unit, a factor between units, or a sign. */
final class UnitSlip {
    private static final List<Unit> UNITS = List.of(
            Unit.KM,
            Unit.M,
            Unit.AU,
            Unit.SECOND,
            Unit.MINUTE,
            Unit.HOUR,
            Unit.DAY,
            Unit.YEAR,
            Unit.DEGREE,
            Unit.RADIAN,
            Unit.KM_PER_S,
            Unit.M_PER_S);

    private static final Map<Dimension, List<Double>> FACTORS = Map.of(
            Dimension.LENGTH, List.of(1e3),
            Dimension.TIME, List.of(60.0, 3600.0, 24.0, 86_400.0, Math.sqrt(1e9), Math.sqrt(1e3)),
            Dimension.SPEED, List.of(1e3, 60.0, 3600.0, Math.sqrt(1e3), Math.sqrt(1e9), Math.sqrt(Unit.AU.size())),
            Dimension.ENERGY, List.of(1e3, 1e6),
            Dimension.MOMENTUM, List.of(1e3, 1e6));

    private UnitSlip() {}

    /**
     * The slip that gives an answer, if there is one.
     *
     * @param paper the units r₁, v_C and T_C
     */
    static Optional<SlipCandidate> find(double answer, Unit typed, Variant.Target target, Units paper) {
        Dimension dimension = typed.dimension();
        for (Unit meant :
                Stream.concat(UNITS.stream(), Stream.of(paper.unit(dimension))).toList()) {
            // Whole turns must not be dropped from a number of radians, or one in sixty of all numbers would match.
            boolean plausible = !meant.equals(Unit.RADIAN) || Math.abs(typed.count(answer)) <= 2 * Math.PI;
            if (meant.dimension() == dimension && plausible && target.accepts(typed.count(answer) * meant.size())) {
                return meant.equals(Unit.RADIAN)
                        ? said(answer, "angle-mode", "radians")
                        : said(answer, "unit", "unit", meant.symbol(), typed.symbol());
            }
        }
        for (double factor : FACTORS.getOrDefault(dimension, List.of())) {
            if (target.accepts(answer * factor) || target.accepts(answer / factor)) {
                return said(
                        answer, "unit", target.accepts(answer * factor) ? "small" : "large", Figures.atMost(factor, 5));
            }
        }
        if (target.accepts(-answer)) {
            return said(answer, "sign", target.tolerance().turns() ? "clockwise" : "sign");
        }
        double right = target.value().quantity();
        boolean turned =
                dimension == Dimension.ANGLE && target.accepts(right + Math.IEEEremainder(answer - right, 360));
        return turned ? said(answer, "whole-turn", "whole-turn") : Optional.empty();
    }

    private static Optional<SlipCandidate> said(double answer, String diagnosis, String key, Object... arguments) {
        // The arguments are units and factors, which are the same in every variant.
        return Optional.of(SlipCandidate.of(
                diagnosis,
                key + List.of(arguments),
                SlipCandidate.Likelihood.LISTED,
                answer,
                () -> Message.of("labs.slip." + key, arguments)));
    }
}
