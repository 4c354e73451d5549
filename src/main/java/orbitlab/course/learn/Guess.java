package orbitlab.course.learn;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Query;

/**
 * A prediction that the reader commits to before a figure answers it.
 *
 * @param field the parameter that holds the choice
 * @param picked the letter of the choice, "unsure", or "" while there is none
 * @param reply what is said of that choice
 */
public record Guess(
        String field, Message question, Map<String, Message> choices, String picked, boolean right, Message reply) {
    private static final String UNSURE = "unsure";

    static Guess read(Chapter chapter, int number, String rightLetter, Query query) {
        String field = number == 1 ? "guess" : "guess" + number;
        String key = "learn." + chapter.slug() + "." + field;
        Map<String, Message> choices = new LinkedHashMap<>();
        Stream.of("a", "b", "c")
                .filter(letter -> Messages.has(key + "." + letter))
                .forEach(letter -> choices.put(letter, Message.of(key + "." + letter)));
        choices.put(UNSURE, Message.of("learn.unsure"));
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
