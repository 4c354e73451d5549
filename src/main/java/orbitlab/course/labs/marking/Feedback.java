package orbitlab.course.labs.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import orbitlab.platform.text.Words;

/**
 * What is said of one answer.
 *
 * @param verdict "correct", "incorrect" or "unreadable", as the links promise, or "written" for words that are not marked
 * @param diagnosis the names of the slips that lead to it, "follows" for an earlier error carried through, "trial"
 *     for a step in a search, or ""
 * @param lines the formula that gives the student's number, and the right one
 */
public record Feedback(String verdict, String diagnosis, List<String> sentences, List<Line> lines) {
    /** A formula, as HTML. */
    public record Line(String label, String html) {}

    static Feedback right(List<String> sentences) {
        return new Feedback("correct", "", sentences, List.of());
    }

    static Feedback wrong(String diagnosis, List<String> sentences) {
        return new Feedback("incorrect", diagnosis, sentences, List.of());
    }

    /** Names the likeliest cause, and any other as a second possibility. */
    static Feedback withCauses(List<SlipCandidate> causes) {
        List<SlipCandidate.Explanation> explanations =
                causes.stream().map(it -> it.explanation().get()).toList();
        List<String> sentences = new ArrayList<>();
        if (explanations.size() > 1) {
            sentences.add(Words.say("labs.mark.several"));
        }
        explanations.forEach(
                it -> sentences.add(sentences.size() < 2 ? it.sentence() : Words.say("labs.mark.or", it.sentence())));
        String names = causes.stream().map(SlipCandidate::name).distinct().collect(Collectors.joining(" "));
        return new Feedback("incorrect", names, sentences, explanations.get(0).lines());
    }

    static Feedback unreadable(String why) {
        return new Feedback("unreadable", "", List.of(why), List.of());
    }

    static Feedback written(String reply) {
        return new Feedback("written", "", List.of(reply), List.of());
    }

    /** The sentence that names the likeliest cause. */
    public String cause() {
        return sentences.get(sentences.size() > 1 && sentences.get(0).equals(Words.say("labs.mark.several")) ? 1 : 0);
    }

    public boolean correct() {
        return verdict.equals("correct");
    }

    /** Whether it is wrong, and no cause was found. */
    public boolean unexplained() {
        return verdict.equals("incorrect") && diagnosis.isEmpty();
    }

    /** The verdict in a word or two. */
    public String heading() {
        return Words.say("labs.verdict." + tone());
    }

    /** The verdict, but for a trial or an error carried through, which are no faults of this answer. */
    public String tone() {
        return List.of("follows", "trial").contains(diagnosis) ? diagnosis : verdict;
    }
}
