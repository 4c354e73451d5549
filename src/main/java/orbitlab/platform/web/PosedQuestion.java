package orbitlab.platform.web;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import orbitlab.platform.text.Message;

/**
 * A scenario's words, which stand above its page's picture however the numbers are changed.
 *
 * @param answer empty if it has none
 */
public record PosedQuestion(
        String name, Message title, Message summary, Message question, Message answer, boolean fromLink) {
    /** The parameters of a question that a teacher wrote into a link. */
    public static final String TITLE = "ask.title";

    public static final String QUESTION = "ask.question";
    public static final int LONGEST_TITLE = 120;
    public static final int LONGEST_QUESTION = 600;

    /** The question that a link holds, cut to length. */
    public static Optional<PosedQuestion> in(UnaryOperator<String> parameters) {
        String title = cut(parameters.apply(TITLE), LONGEST_TITLE);
        String question = cut(parameters.apply(QUESTION), LONGEST_QUESTION);
        return question.isEmpty()
                ? Optional.empty()
                : Optional.of(new PosedQuestion(
                        "",
                        title.isEmpty() ? Message.of("web.a-question") : Message.name(title),
                        Message.EMPTY,
                        Message.name(question),
                        Message.EMPTY,
                        true));
    }

    /** What a form must send to keep it on the page. */
    public Map<String, String> fields(Locale language) {
        return fromLink
                ? new TreeMap<>(Map.of(TITLE, title.in(language), QUESTION, question.in(language)))
                : Map.of("scenario", name);
    }

    private static String cut(String text, int most) {
        return text.strip()
                .codePoints()
                .limit(most)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }
}
