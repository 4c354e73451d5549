package orbitlab.course.labs.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Message;

/**
 * What is said of one answer.
 *
 * @param verdict "correct", "incorrect" or "unreadable", as the links promise, or "written" for words that are not marked
 * @param diagnosis the names of the slips that lead to it, "follows" for an earlier error carried through, "trial"
 *     for a step in a search, or ""
 * @param lines the formula that gives the student's number, and the right one
 * @param slipId that of the likeliest slip, as {@link SlipCandidate#id} gives it, or "" if none was found
 * @param cause the sentence that says best why it is wrong
 */
public record Feedback(
        String verdict, String diagnosis, List<Message> sentences, List<Line> lines, String slipId, Message cause) {
    /** A formula, as HTML. */
    public record Line(Message label, Localizable html) {}

    /** A verdict that was stored, without its sentences. */
    public static Feedback stored(String verdict, String diagnosis) {
        return new Feedback(verdict, diagnosis, List.of(), List.of(), "", Message.EMPTY);
    }

    static Feedback right(List<Message> sentences) {
        return new Feedback("correct", "", sentences, List.of(), "", Message.EMPTY);
    }

    static Feedback wrong(String diagnosis, List<Message> sentences) {
        return new Feedback("incorrect", diagnosis, sentences, List.of(), "", sentences.get(0));
    }

    /** Names the likeliest cause, and any other as a second possibility. */
    static Feedback withCauses(List<SlipCandidate> causes) {
        SlipCandidate.Explanation first = causes.get(0).explanation().get();
        List<Message> sentences = new ArrayList<>();
        if (causes.size() > 1) {
            sentences.add(Message.of("labs.mark.several"));
        }
        sentences.add(first.sentence());
        causes.stream()
                .skip(1)
                .forEach(other -> sentences.add(
                        Message.of("labs.mark.or", other.explanation().get().sentence())));
        String names = causes.stream().map(SlipCandidate::name).distinct().collect(Collectors.joining(" "));
        return new Feedback(
                "incorrect", names, sentences, first.lines(), causes.get(0).id(), first.sentence());
    }

    /** For a number that is within the tolerance, but is another quantity. */
    static Feedback lookalike(SlipCandidate other) {
        Message cause = other.explanation().get().sentence();
        return new Feedback(
                "incorrect",
                other.name(),
                List.of(cause, Message.of("labs.mark.lookalike")),
                List.of(),
                other.id(),
                cause);
    }

    static Feedback unreadable(Message why) {
        return new Feedback("unreadable", "", List.of(why), List.of(), "", why);
    }

    static Feedback written(Message reply) {
        return new Feedback("written", "", List.of(reply), List.of(), "", Message.EMPTY);
    }

    public boolean correct() {
        return verdict.equals("correct");
    }

    /** Whether it is wrong, and no cause was found. */
    public boolean unexplained() {
        return verdict.equals("incorrect") && diagnosis.isEmpty();
    }

    /** The verdict in a word or two. */
    public Message heading() {
        return Message.of("labs.verdict." + tone());
    }

    /** The verdict, but for a trial or an error carried through, which are no faults of this answer. */
    public String tone() {
        return List.of("follows", "trial").contains(diagnosis) ? diagnosis : verdict;
    }
}
