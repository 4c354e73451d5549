package orbitlab.teaching.classes;

import java.text.BreakIterator;
import java.util.Locale;
import java.util.Optional;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Variant;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.teaching.classes.store.WorkRepository;

/**
 * One line of the board: a slip, and how many students made it.
 *
 * @param slip its id
 * @param explanation what one of them was told
 */
record SlipReport(String slip, int students, Localizable title, Message explanation) {
    static SlipReport of(WorkRepository.SlipCount count, Variant.Printed question) {
        return new SlipReport(count.slip(), count.students(), title(count, question), count.explanation());
    }

    /** For a slide, where the explanation follows the title and must not repeat it. */
    static SlipReport projected(WorkRepository.SlipCount count, Variant.Printed question) {
        Message explanation = count.explanation();
        return Messages.has(explanation.key() + ".title")
                ? new SlipReport(
                        count.slip(), count.students(), language -> firstSentence(explanation, language), explanation)
                : of(count, question);
    }

    public boolean explained() {
        return !slip.equals(Slips.UNEXPLAINED);
    }

    /** What the explanation adds to the title. */
    public String more(Locale language) {
        String whole = explanation.in(language);
        String start = title.in(language);
        return whole.startsWith(start) ? whole.substring(start.length()).strip() : whole;
    }

    private static Localizable title(WorkRepository.SlipCount count, Variant.Printed question) {
        String id = count.slip();
        Optional<Integer> choice = id.startsWith(Slips.CHOICE)
                ? Question.place(id.substring(Slips.CHOICE.length()), question.choices())
                : Optional.empty();
        if (choice.isPresent()) {
            return Message.of("classes.chose", question.choices().get(choice.get()));
        }
        String ofKind = "classes.slip." + id.split("[.:]", -1)[0];
        if (Messages.has(ofKind)) {
            return Message.of(ofKind);
        }
        Message explanation = count.explanation();
        String own = explanation.key() + ".title";
        return Messages.has(own)
                ? new Message(own, explanation.arguments())
                : language -> firstSentence(explanation, language);
    }

    private static String firstSentence(Message message, Locale language) {
        String text = message.in(language);
        BreakIterator sentences = BreakIterator.getSentenceInstance(language);
        sentences.setText(text);
        return text.substring(0, Math.max(0, sentences.next())).strip();
    }
}
