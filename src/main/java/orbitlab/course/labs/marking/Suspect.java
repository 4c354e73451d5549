package orbitlab.course.labs.marking;

import java.util.List;
import java.util.function.Supplier;

/**
 * A possible cause of a wrong answer, and the number that it leads to.
 *
 * @param name as in "data-diagnosis"
 * @param ofFormula whether it is a change to a formula
 * @param account what to tell the student; it is put into words only if the number fits
 */
record Suspect(String name, Likelihood likelihood, double value, boolean ofFormula, Supplier<Account> account) {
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
    record Account(String sentence, List<Feedback.Line> lines) {}

    static Suspect of(String name, Likelihood likelihood, double value, Supplier<String> sentence) {
        return new Suspect(name, likelihood, value, false, () -> new Account(sentence.get(), List.of()));
    }
}
