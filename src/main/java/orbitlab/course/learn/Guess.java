package orbitlab.course.learn;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import orbitlab.platform.text.Words;
import orbitlab.platform.web.Query;

/**
 * A prediction that the reader commits to before a figure answers it.
 *
 * @param field the parameter that holds the choice
 * @param picked the letter of the choice, "unsure", or "" while there is none
 * @param reply what is said of that choice
 */
public record Guess(
        String field, String question, Map<String, String> choices, String picked, boolean right, String reply) {
    private static final String UNSURE = "unsure";

    static Guess read(Chapter chapter, int number, String rightLetter, Query query) {
        String field = number == 1 ? "guess" : "guess" + number;
        String key = "learn." + chapter.slug() + "." + field;
        Map<String, String> choices = new LinkedHashMap<>();
        Stream.of("a", "b", "c")
                .filter(letter -> Words.knows(key + "." + letter))
                .forEach(letter -> choices.put(letter, Words.say(key + "." + letter)));
        choices.put(UNSURE, Words.say("learn.unsure"));
        String picked = choices.containsKey(query.word(field)) ? query.word(field) : "";
        String reply = picked.isEmpty()
                ? ""
                : Words.say(picked.equals(UNSURE) ? "learn.unsure.reply" : key + "." + picked + ".reply");
        return new Guess(field, Words.say(key), choices, picked, picked.equals(rightLetter), reply);
    }

    public boolean made() {
        return !picked.isEmpty();
    }
}
