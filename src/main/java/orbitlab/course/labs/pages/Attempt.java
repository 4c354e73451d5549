package orbitlab.course.labs.pages;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import orbitlab.course.labs.marking.Feedback;
import orbitlab.course.labs.marking.FlownAnswer;
import orbitlab.course.labs.marking.Marking;
import orbitlab.course.labs.marking.ThousandsPoints;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.LabFigure;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Variant;
import orbitlab.kit.plot.Figure;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Query;
import org.jspecify.annotations.Nullable;

/** A student's answers in a lab, with the feedback on each. */
record Attempt(LabLink link, Map<String, Feedback> feedback) {
    private static final int LAST_VARIANT = 999_999_999;

    /** With a variant that cannot be read, the printed numbers are shown and nothing is marked. */
    static Attempt read(Lab lab, Form form, LabSession session) {
        Variant variant = lab.variant(form.whole("variant", 0, LAST_VARIANT, 0));
        Query answers = form.hasDecimalComma() ? ThousandsPoints.removed(variant, form.query()) : form.query();
        // Marking tries both readings of "42,164", so a change of language must not settle on one.
        answers.entries().forEach(it -> form.assume(it.getKey(), answers.get(it.getKey())));
        return new Attempt(
                new LabLink(variant, answers, session.solutionsOpen()),
                form.status() == 200 ? Marking.of(variant, answers) : Map.of());
    }

    public Variant variant() {
        return link.variant();
    }

    public long rightCount() {
        return feedback.values().stream().filter(Feedback::correct).count();
    }

    public boolean finished() {
        return rightCount() == variant().lab().markedCount();
    }

    public Message score() {
        return Message.of("labs.score", rightCount(), variant().lab().markedCount());
    }

    /**
     * How many questions are shown: all up to the last that was touched, and the next once that one is dealt with. A later
     * question often tells the answer to an earlier one.
     */
    public int shown() {
        List<Question> all = variant().lab().questions();
        int count = all.size();
        while (count > 0 && !link.showsAll() && !link.touched(all.get(count - 1))) {
            count--;
        }
        return count == 0 || isDealtWith(all.get(count - 1)) ? Math.min(all.size(), count + 1) : count;
    }

    /** A prediction need only be made. Any other question is right, skipped, or has had its solution shown. */
    private boolean isDealtWith(Question question) {
        Feedback said = feedback.get(question.name());
        boolean given = said != null
                && !said.verdict().equals("unreadable")
                && (question.stage() == Question.Stage.PREDICT || !question.marked());
        return given
                || (said != null && said.correct())
                || link.skipped(question)
                || link.help(question) == LabLink.most(question);
    }

    /** The plot, with what each question adds once it is answered or its solution is shown. */
    Figure figure(List<QuestionRow> rows) {
        return inFocus(rows)
                .map(QuestionRow::figure)
                .map(own -> own.copyNamed("plot"))
                .orElseGet(() -> LabFigure.of(variant(), this::isEarned));
    }

    /** The question whose own figure the plot shows: the last one that is answered, if that is wrong and has a figure. */
    Optional<QuestionRow> inFocus(List<QuestionRow> rows) {
        return rows.stream()
                .filter(row -> row.feedback() != null)
                .reduce((earlier, later) -> later)
                .filter(row -> row.figure() != null);
    }

    /** The figure of a wrong answer, if it can be flown or its question has a problem of its own. */
    private Optional<Figure> figure(Question question, @Nullable FlownAnswer flown) {
        Optional<FlownAnswer> drawn =
                Optional.ofNullable(flown).filter(it -> it.consequence().isDrawn());
        return drawn.isEmpty() && !(question.ownProblem() && LabFigure.hasOwn(variant(), question))
                ? Optional.empty()
                : Optional.of(LabFigure.of(
                        variant(),
                        this::isEarned,
                        question,
                        drawn.map(FlownAnswer::consequence),
                        drawn.map(FlownAnswer::sentence).orElse(Message.EMPTY)));
    }

    private boolean isEarned(Question question) {
        Feedback said = feedback.get(question.name());
        return link.help(question) == LabLink.most(question) || (said != null && said.correct());
    }

    /** The number of the first question that takes a number, or 0. */
    public int firstNumeric() {
        List<Question> all = variant().lab().questions();
        return all.stream()
                        .filter(it -> it.task() instanceof Question.Numeric)
                        .findFirst()
                        .map(all::indexOf)
                        .orElse(-1)
                + 1;
    }

    /** Whether the student has come to the end of the questions. */
    public boolean ended() {
        List<Question> all = variant().lab().questions();
        return finished() || (shown() == all.size() && link.touched(all.get(all.size() - 1)));
    }

    List<QuestionRow> rows(LabSession session) {
        return variant().lab().questions().stream().map(it -> row(it, session)).toList();
    }

    private QuestionRow row(Question question, LabSession session) {
        Feedback said = feedback.get(question.name());
        boolean wrong =
                said != null && said.verdict().equals("incorrect") && question.task() instanceof Question.Numeric;
        FlownAnswer flown =
                wrong ? FlownAnswer.of(variant(), question, link.query()).orElse(null) : null;
        Figure own = wrong
                ? figure(question, flown)
                        .map(it -> it.named(question.name() + "-figure", it.title()))
                        .orElse(null)
                : null;
        return QuestionRow.of(question, link, said, flown, own, session);
    }
}
