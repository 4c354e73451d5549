package orbitlab.course.labs.marking;

import java.util.List;
import java.util.function.Supplier;

/**
 * A possible cause of a wrong answer, and the number that it leads to.
 *
 * @param name as in "data-diagnosis"
 * @param ofFormula whether it is a change to a formula
 * @param explanation what to tell the student; it is put into words only if the number fits
 */
record SlipCandidate(
        String name, Likelihood likelihood, double value, boolean ofFormula, Supplier<Explanation> explanation) {
    /** How readily a student makes a slip. The fewer digits were typed, the fewer of these can be told from chance. */
    enum Likelihood {
        LISTED,
        COMMON,
        OCCASIONAL,
        RARE;

        Likelihood less() {
            return switch (this) {
                case LISTED -> COMMON;
                case COMMON -> OCCASIONAL;
                case OCCASIONAL, RARE -> RARE;
            };
        }
    }

    /** @param lines the student's formula beside the right one, or nothing */
    record Explanation(String sentence, List<Feedback.Line> lines) {}

    static SlipCandidate of(String name, Likelihood likelihood, double value, Supplier<String> sentence) {
        return new SlipCandidate(name, likelihood, value, false, () -> new Explanation(sentence.get(), List.of()));
    }
}
