package orbitlab.course.labs.pages;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import orbitlab.course.labs.marking.AnswerReader;
import orbitlab.course.labs.marking.Feedback;
import orbitlab.course.labs.marking.FlownAnswer;
import orbitlab.course.labs.marking.LineCheck;
import orbitlab.course.labs.marking.Trials;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Variant;
import orbitlab.course.labs.model.WorkedSolution;
import orbitlab.course.learn.Chapter;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.walkthrough.Statement;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.ReadingNote;
import orbitlab.units.Reading;
import orbitlab.units.Unreadable;
import org.jspecify.annotations.Nullable;

/**
 * One question as its page shows it.
 *
 * @param understood the value of a calculation that was typed; it may be empty
 * @param flown what a wrong number would do
 * @param figure shows that, or the question's own problem
 * @param chapter where its formula is taught
 * @param trials what the earlier trials of a search led to
 * @param formulas the equations that were only named, once help has been asked for
 * @param model the model answer to a written question and its points, once the student has written theirs
 * @param help how many of its hints, and then its solution, have been asked for
 * @param offer the words of the button for more help; empty if there is no more
 */
record QuestionRow(
        int number,
        Variant.Printed printed,
        String typed,
        Message understood,
        Map<String, Message> choices,
        @Nullable Feedback feedback,
        @Nullable FlownAnswer flown,
        @Nullable Figure figure,
        @Nullable Link opening,
        @Nullable Chapter chapter,
        List<Message> trials,
        List<Message> hints,
        List<Statement> formulas,
        @Nullable LineCheck working,
        List<Message> model,
        @Nullable WorkedSolution solution,
        int help,
        Message offer,
        boolean skipped) {
    static QuestionRow of(
            Question question,
            LabLink link,
            @Nullable Feedback feedback,
            @Nullable FlownAnswer flown,
            @Nullable Figure figure,
            LabSession session) {
        Variant variant = link.variant();
        Query query = link.query();
        Variant.Printed printed = variant.printed(question);
        Map<String, Message> choices = new LinkedHashMap<>();
        // A choice is sent by its own letter, and shown with the letter of its place.
        session.order(question, printed.choices().size())
                .forEach(place -> choices.put(
                        Question.letter(place),
                        Question.lettered(choices.size(), printed.choices().get(place))));
        int help = link.help(question);
        int hints = question.hints().size();
        Message offer = help < hints
                ? Message.of("labs.offer.hint", help + 1, hints)
                : Message.of(printed.numeric() ? "labs.offer.solution" : "labs.offer.answer");
        List<Message> model = feedback != null
                        && feedback.verdict().equals("written")
                        && question.task() instanceof Question.Written task
                ? Stream.concat(Stream.of(task.model()), task.points().stream())
                        .map(it -> variant.fill(it, question))
                        .toList()
                : List.of();
        return new QuestionRow(
                variant.lab().questions().indexOf(question) + 1,
                printed,
                query.get(question.name()),
                printed.numeric() ? understood(variant, question, query.get(question.name())) : Message.EMPTY,
                choices,
                feedback,
                flown,
                figure,
                variant.opening(question)
                        .map(address -> new Link(question.page().invitation(), address))
                        .orElse(null),
                chapter(question, variant.lab()).orElse(null),
                Trials.of(variant, question)
                        .map(trials -> trials.outcomes(query))
                        .orElse(List.of()),
                question.hints().stream()
                        .limit(help)
                        .map(hint -> variant.fill(hint, question))
                        .toList(),
                question.named() && help > 0 ? question.equations() : List.of(),
                working(question, link, feedback),
                model,
                help > hints && model.isEmpty()
                        ? shuffled(WorkedSolution.of(variant, question), variant.answer(question), choices)
                        : null,
                help,
                help >= link.allowed(question) || !model.isEmpty() ? Message.EMPTY : offer,
                link.skipped(question) && feedback == null);
    }

    /** The chapter that the question names, or that teaches one of its equations, or else the lab's if it needs a formula. */
    private static Optional<Chapter> chapter(Question question, Lab lab) {
        return question.chapter()
                .or(() -> question.equations().stream()
                        .flatMap(it -> Chapter.teaching(it.number()).stream())
                        .findFirst())
                .or(() -> lab.chapter()
                        .filter(it -> !question.equations().isEmpty() || question.stage() == Question.Stage.APPLY));
    }

    /** The solution of a question with choices, under the letter that this student sees. */
    private static WorkedSolution shuffled(
            WorkedSolution solution, Variant.Answer answer, Map<String, Message> choices) {
        return new WorkedSolution(
                solution.parts(),
                choices.getOrDefault(answer.plain(), solution.answer()),
                solution.sentences(),
                solution.address());
    }

    private static Message understood(Variant variant, Question question, String typed) {
        try {
            Reading reading = new AnswerReader(variant, question).read(typed);
            return ReadingNote.of(typed, reading, variant.solved(question).units())
                    .orElse(Message.EMPTY);
        } catch (Unreadable e) {
            return Message.EMPTY;
        }
    }

    /** The check of the working is offered for any wrong calculation, since a cause that is named may still be the wrong one. */
    private static @Nullable LineCheck working(Question question, LabLink link, @Nullable Feedback feedback) {

        return feedback != null && feedback.tone().equals("incorrect")
                ? LineCheck.of(link.variant(), question, link.query()).orElse(null)
                : null;
    }

    /** Whether a choice is the one that was picked. */
    public boolean picked(String letter) {
        return typed.strip().equalsIgnoreCase(letter);
    }

    /** Whether the answer has a unit of its own, for which the one beside the field steps aside. */
    public boolean namesUnit() {
        return new Form("labs", "", Query.EMPTY.with("answer", typed.replaceFirst(".*[=≈]", ""))).namesUnit("answer");
    }

    /** The answer for the summary: a choice in words, and a bare number with the unit that it was taken in. */
    public Message answer() {
        String letter = typed.strip().toLowerCase(Locale.ROOT);
        if (choices.containsKey(letter)) {
            return choices.get(letter);
        }
        boolean bare =
                feedback != null && !feedback.verdict().equals("unreadable") && !namesUnit() && !typed.contains("π");
        return Message.name(
                bare && !printed.unit().isEmpty()
                        ? typed + (printed.unit().equals("°") ? "" : " ") + printed.unit()
                        : typed);
    }
}
