package orbitlab.course.learn;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Query;

/**
 * A question with choices: a prediction that the reader makes before a figure answers it, or a check at the end of a chapter.
 *
 * @param field the parameter that holds the choice
 * @param picked the letter of the choice, "unsure", or "" while there is none
 * @param reply what is said of that choice
 */
public record Guess(
        String field, Message question, Map<String, Message> choices, String picked, boolean right, Message reply) {
    /** The names of the two kinds. A chapter's second of a kind has "2" added. */
    static final String PREDICTION = "guess";

    static final String CHECK = "check";

    private static final String UNSURE = "unsure";

    /** A chapter's questions of one kind, which have these right letters. */
    static List<Guess> read(Chapter chapter, String kind, String rightLetters, Query query) {
        return IntStream.range(0, rightLetters.length())
                .mapToObj(i -> read(
                        chapter,
                        i == 0 ? kind : kind + (i + 1),
                        rightLetters.substring(i, i + 1),
                        kind.equals(PREDICTION),
                        query))
                .toList();
    }

    private static Guess read(Chapter chapter, String field, String rightLetter, boolean mayBeUnsure, Query query) {
        String key = "learn." + chapter.slug() + "." + field;
        Map<String, Message> choices = new LinkedHashMap<>();
        Stream.of("a", "b", "c")
                .filter(letter -> Messages.has(key + "." + letter))
                .forEach(letter -> choices.put(letter, Message.of(key + "." + letter)));
        if (mayBeUnsure) {
            choices.put(UNSURE, Message.of("learn.unsure"));
        }
        String picked = choices.containsKey(query.word(field)) ? query.word(field) : "";
        Message reply = picked.isEmpty()
                ? Message.EMPTY
                : Message.of(picked.equals(UNSURE) ? "learn.unsure.reply" : key + "." + picked + ".reply");
        return new Guess(field, Message.of(key), choices, picked, picked.equals(rightLetter), reply);
    }

    public boolean made() {
        return !picked.isEmpty();
    }
}
