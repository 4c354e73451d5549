package orbitlab.kit.problem;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/** Where a cost is least. */
public final class Minimizer {
    private static final int STEPS = 120;

    private Minimizer() {}

    /** Looks along a range for the lowest dip, and then finds its bottom. Of equal costs, it takes the first. */
    public static double between(DoubleUnaryOperator cost, double from, double to) {
        double step = (to - from) / STEPS;
        double best = from;
        double least = cost.applyAsDouble(from);
        for (int i = 1; i <= STEPS; i++) {
            double here = cost.applyAsDouble(from + i * step);
            if (here < least * (1 - 1e-9)) {
                least = here;
                best = from + i * step;
            }
        }
        var bottom = new BrentOptimizer(1e-12, 1e-9 * step)
                .optimize(
                        new MaxEval(1000),
                        new UnivariateObjectiveFunction(cost::applyAsDouble),
                        GoalType.MINIMIZE,
                        new SearchInterval(Math.max(from, best - step), Math.min(to, best + step)));
        return bottom.getValue() < least * (1 - 1e-9) ? bottom.getPoint() : best;
    }
}
