package orbitlab.course.labs.marking;

import java.util.ArrayList;
import java.util.List;
import orbitlab.course.labs.model.Calculation;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Variant;
import orbitlab.mechanics.Degrees;
import orbitlab.platform.text.Message;

/**
 * A wrong answer that can be written down in advance, for a system that cannot work formulas out.
 *
 * @param value in km, s and degrees
 */
public record ForeseenSlip(double value, Message feedback) {
    /** How near, as a share, a typed number must be to be taken for it. */
    public static final double WITHIN = 1e-3;

    private static final int MOST = 24;

    /** The slips that a question lists, then a wrong sign, and then the commonest of its formula. No two overlap, nor any with the right answer. */
    public static List<ForeseenSlip> of(Variant variant, Question question, Question.Numeric task) {
        Calculation right = variant.before(question);
        Variant.Target target = variant.target(question);
        List<SlipCandidate> candidates =
                new ArrayList<>(ListedSlips.outcomes(variant, question, task, OpenAnswers.NONE, right));
        candidates.add(SlipCandidate.of(
                "sign",
                "",
                SlipCandidate.Likelihood.LISTED,
                -target.value().quantity(),
                () -> Message.of(task.direction() ? "labs.slip.clockwise" : "labs.slip.sign")));
        candidates.addAll(
                FormulaSlips.of(SolutionMethod.of(variant, question, task, right), SlipCandidate.Likelihood.COMMON));
        List<ForeseenSlip> slips = new ArrayList<>();
        for (SlipCandidate candidate : candidates) {
            double value = task.direction() ? Degrees.normalise(candidate.value()) : candidate.value();
            boolean apart = Double.isFinite(value)
                    && value != 0
                    && target.tolerance().misses(value, target.value().quantity()) > 1.6
                    && slips.stream().noneMatch(other -> Math.abs(other.value / value - 1) <= 2 * WITHIN);
            if (apart && slips.size() < MOST) {
                slips.add(new ForeseenSlip(value, candidate.explanation().get().sentence()));
            }
        }
        return slips;
    }
}
