package orbitlab.labs.marking;

import java.util.List;
import orbitlab.web.Words;

/**
 * What is said of one answer.
 *
 * @param verdict "correct", "incorrect" or "unreadable", as the links promise
 * @param diagnosis the names of the slips that lead to it, "follows" for an earlier error carried through, "trial"
 *     for a step in a search, or ""
 */
public record Feedback(String verdict, String diagnosis, List<String> sentences) {
    static Feedback right(List<String> sentences) {
        return new Feedback("correct", "", sentences);
    }

    static Feedback wrong(String diagnosis, List<String> sentences) {
        return new Feedback("incorrect", diagnosis, sentences);
    }

    static Feedback unreadable(String why) {
        return new Feedback("unreadable", "", List.of(why));
    }

    public boolean correct() {
        return verdict.equals("correct");
    }

    /** The verdict in a word or two. */
    public String heading() {
        return Words.say("labs.verdict." + (List.of("follows", "trial").contains(diagnosis) ? diagnosis : verdict));
    }
}
