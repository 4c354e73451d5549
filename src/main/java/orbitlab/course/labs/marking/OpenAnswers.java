package orbitlab.course.labs.marking;

import java.util.HashMap;
import java.util.Map;
import orbitlab.course.labs.model.Prose;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Variant;
import orbitlab.kit.page.Value;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Query;

/** The answers that a student has still to find, which no reply may print. */
record OpenAnswers(Map<String, Variant.Target> targets) {
    static final OpenAnswers NONE = new OpenAnswers(Map.of());

    /** Those of the numeric questions that are unanswered, or answered wrongly. */
    static OpenAnswers of(Variant variant, Query answers) {
        Map<String, Variant.Target> targets = new HashMap<>();
        for (Question question : variant.lab().questions()) {
            if (question.task() instanceof Question.Numeric
                    && !new AnswerReader(variant, question).accepts(answers.get(question.name()))) {
                targets.put(question.name(), variant.target(question));
            }
        }
        return new OpenAnswers(targets);
    }

    OpenAnswers without(Question question) {
        Map<String, Variant.Target> rest = new HashMap<>(targets);
        rest.remove(question.name());
        return new OpenAnswers(rest);
    }

    /** A text of the lab, without any sentence that would print one of them. */
    Message censored(Variant variant, Prose prose, Question question) {
        Message text = variant.fill(prose, question, this::includes);
        return text.isEmpty() ? Message.of("labs.mark.withheld") : text;
    }

    /** Whether a value is one of them, with either sign. */
    boolean includes(Value value) {
        return targets.values().stream()
                .anyMatch(it ->
                        it.value().unit().dimension() == value.unit().dimension() && matches(it, value.quantity()));
    }

    /** The same for a number whose kind is not known, in km, s and degrees or in the unit of an answer. */
    boolean includes(double number) {
        return targets.values().stream()
                .anyMatch(it -> matches(it, number)
                        || matches(it, number * it.value().unit().size()));
    }

    private static boolean matches(Variant.Target target, double quantity) {
        return target.accepts(quantity) || target.accepts(-quantity);
    }
}
