package orbitlab.course.labs.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Variant;
import orbitlab.platform.content.ContentError;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.units.Unreadable;
import org.jspecify.annotations.NullMarked;

/** The values that a student has tried in a search, and where each leads. */
@NullMarked
public record Trials(Variant variant, Question question, Question.Trial trial) {
    /** The most that a link keeps. */
    private static final int MOST = 8;

    /** Those of a question, if it is a search. */
    public static Optional<Trials> of(Variant variant, Question question) {
        return question.search().map(trial -> new Trials(variant, question, trial));
    }

    /** The parameter that holds them, with "|" between. */
    public String name() {
        return question.name() + ".trials";
    }

    /** The parameter's value, which the present answer joins if it misses. */
    public String kept(Query query) {
        List<String> all = new ArrayList<>(earlier(query));
        String typed = query.get(question.name()).strip();
        if (!typed.contains("|")
                && value(typed)
                        .filter(it -> !variant.target(question).accepts(it))
                        .isPresent()) {
            all.add(typed);
        }
        return String.join("|", last(all));
    }

    /** What each trial before the present answer led to. */
    public List<Message> outcomes(Query query) {
        return earlier(query).stream()
                .flatMap(typed -> value(typed).flatMap(this::outcome).stream())
                .toList();
    }

    /** What a value leads to, or the page's reason why no orbit has it. */
    Optional<Message> outcome(double value) {
        try {
            return Optional.of(variant.tried(question, trial, value));
        } catch (Refusal refusal) {
            return Optional.of(refusal.detail());
        } catch (ContentError lacking) {
            return Optional.empty();
        }
    }

    /** Of two readings, the nearer to the right answer. */
    private Optional<Double> value(String typed) {
        try {
            return Optional.of(new AnswerReader(variant, question).read(typed).value());
        } catch (Unreadable e) {
            return Optional.empty();
        }
    }

    private List<String> earlier(Query query) {
        String present = query.get(question.name()).strip();
        return last(List.of(query.get(name()).split("\\|", -1)).stream()
                .filter(typed -> !typed.isBlank() && !typed.equals(present))
                .distinct()
                .toList());
    }

    private static List<String> last(List<String> all) {
        return all.subList(Math.max(0, all.size() - MOST), all.size());
    }
}
