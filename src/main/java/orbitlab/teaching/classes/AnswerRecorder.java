package orbitlab.teaching.classes;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import orbitlab.course.labs.marking.Feedback;
import orbitlab.course.labs.marking.Marking;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Variant;
import orbitlab.course.labs.pages.LabLink;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.teaching.classes.store.LabTransaction;
import orbitlab.teaching.classes.store.QuestionProgress;
import orbitlab.teaching.classes.store.Secrets;
import orbitlab.units.QuantityReader;
import org.jspecify.annotations.Nullable;

/** Takes a student's answers and requests for help in one lab: marks them, and stores each once. */
final class AnswerRecorder {
    private static final int LONGEST_ID = 100;

    private final LabTransaction work;
    private final Variant variant;
    private final Optional<Marked> ahead;

    /** The marks of the whole lab, once an answer has been marked. */
    private @Nullable Map<String, Feedback> marks;

    /** @param ahead from {@link #markAhead} */
    AnswerRecorder(LabTransaction work, Variant variant, Optional<Marked> ahead) {
        this.work = work;
        this.ahead = ahead;
        this.variant = variant;
    }

    /** The stored state of a lab, with the feedback on each of its answers. */
    record Marked(Query state, Supplier<Map<String, Feedback>> marks) {}

    /**
     * Marks an answer before the transaction begins, because SQLite's one writer would keep the whole class waiting
     * meanwhile. These marks are used unless the stored work changes in between.
     */
    static Marked markAhead(Variant variant, Query stored, Question question, String typed) {
        Query state = withAnswer(variant, stored, question, cleaned(question, typed));
        Map<String, Feedback> marks = Marking.of(variant, state);
        return new Marked(state, () -> marks);
    }

    /** The work as it now stands. It is marked again only if no answer was marked here. */
    Marked result() {
        Query state = work.state();
        Map<String, Feedback> known = marks;
        return new Marked(state, () -> known != null ? known : Marking.of(variant, state));
    }

    /** Marks and stores an answer. A retry gets what the first try got, and changes nothing. */
    LabTransaction.Verdict answer(String requestId, Question question, String typed) {
        if (requestId.length() > LONGEST_ID) {
            throw Refusal.invalid("id", Message.of("classes.limit.id", LONGEST_ID));
        }
        String answer = cleaned(question, typed);
        String id = "answer " + requestId.replace('\0', ' ');
        return work.earlier(id).orElseGet(() -> mark(id, question, answer));
    }

    /** Counts the hint, skip or lines of working that a form holds. */
    void press(Query buttons, String requestId, boolean solutionsOpen) {
        Query state = work.state();
        for (var field : buttons.entries()) {
            boolean line = field.getKey().matches("\\w+\\.line\\d+")
                    && field.getValue().length() <= QuantityReader.LONGEST;
            state = line || List.of("check", "hint").contains(field.getKey())
                    ? state.with(field.getKey(), field.getValue())
                    : state;
        }
        String id = "help " + Secrets.hash(requestId + " " + buttons.get("hint"));
        var link = new LabLink(variant, state, true);
        Optional<Question> hinted = link.hinted()
                .filter(it -> work.earlier(id).isEmpty() && link.help(it) < LabLink.most(it) - (solutionsOpen ? 0 : 1));
        hinted.ifPresent(question -> {
            boolean solution = link.help(question) + 1 == LabLink.most(question);
            work.log(id, question.name(), solution ? "solution" : "hint", "", new LabTransaction.Verdict("", ""));
            work.save(work.progressIn(question.name()).helped(solution));
        });
        work.save((hinted.isPresent() ? link : new LabLink(variant, state.without("hint"), true)).afterButtons());
    }

    private static String cleaned(Question question, String typed) {
        String answer = typed.replace("\r", "")
                .replaceAll("[\\p{Cc}\\p{Cs}&&[^\\n]]", " ")
                .strip();
        int longest = question.marked() ? QuantityReader.LONGEST : Question.Written.LONGEST;
        if (answer.isEmpty() || answer.length() > longest) {
            throw Refusal.invalid("answer", Message.of("classes.limit.answer", longest));
        }
        return answer;
    }

    private static Query withAnswer(Variant variant, Query stored, Question question, String answer) {
        return new LabLink(variant, stored.with(question.name(), answer), true).state();
    }

    private LabTransaction.Verdict mark(String id, Question question, String answer) {
        Query state = withAnswer(variant, work.state(), question, answer);
        marks = ahead.filter(it -> it.state.equals(state))
                .map(it -> it.marks.get())
                .orElseGet(() -> Marking.of(variant, state));
        Feedback said = Objects.requireNonNull(marks.get(question.name()));
        var verdict = new LabTransaction.Verdict(said.verdict(), said.diagnosis());
        work.log(id, question.name(), "answer", answer, verdict);
        work.save(state);
        work.save(work.progressIn(question.name()).answered(answer, said.tone(), System.currentTimeMillis()));
        for (QuestionProgress other : work.progress()) {
            Feedback now = marks.get(other.question());
            // An answer that came from a merged record was given with other numbers, and keeps its mark.
            if (now != null
                    && !now.tone().equals(other.tone())
                    && other.answer().equals(state.get(other.question()))) {
                work.save(other.remarked(now.tone()));
            }
        }
        Slips.record(work, question, answer, said);
        return verdict;
    }
}
