package orbitlab.course.labs.marking;

import java.util.List;
import java.util.function.Supplier;
import orbitlab.platform.text.Message;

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
        /** A mistake of physics that no lab needs to list. */
        CONCEPT,
        COMMON,
        OCCASIONAL,
        RARE;

        /** Whether it comes from the physics, and not from a change to a formula. */
        boolean isPhysical() {
            return compareTo(CONCEPT) <= 0;
        }

        Likelihood less() {
            return switch (this) {
                case LISTED, CONCEPT -> COMMON;
                case COMMON -> OCCASIONAL;
                case OCCASIONAL, RARE -> RARE;
            };
        }
    }

    /**
     * What is known of a slip once its number fits.
     *
     * @param detail tells it from other slips of its name. It has no words of any language, and no numbers of a variant.
     * @param lines the student's formula beside the right one, or nothing
     */
    record Explanation(String detail, Message sentence, List<Feedback.Line> lines) {}

    static SlipCandidate of(
            String name, String detail, Likelihood likelihood, double value, Supplier<Message> sentence) {
        return new SlipCandidate(
                name, likelihood, value, false, () -> new Explanation(detail, sentence.get(), List.of()));
    }

    /** The same for every student who makes this slip in a question. Classes store it, so it must never change. */
    String id() {
        return name + ":" + Integer.toHexString(explanation.get().detail.hashCode());
    }
}
