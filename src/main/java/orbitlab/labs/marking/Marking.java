package orbitlab.labs.marking;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.labs.model.Calculation;
import orbitlab.labs.model.Question;
import orbitlab.labs.model.Tolerance;
import orbitlab.labs.model.Variant;
import orbitlab.page.Value;
import orbitlab.units.Reading;
import orbitlab.units.Unit;
import orbitlab.units.Unreadable;
import orbitlab.web.Form;
import orbitlab.web.Query;
import orbitlab.web.Words;

/** Marks a student's answers in order, carrying their own numbers from each question to the next. */
public final class Marking {
    /** An answer within this many tolerances is close. */
    private static final double CLOSE = 3;

    private final Variant variant;
    private final Map<String, Feedback> feedback = new LinkedHashMap<>();

    /** The calculation with every answer that the student gave, and what follows from them where they gave none. */
    private Calculation theirs;

    /** The same with only the answers that were accepted. */
    private Calculation accepted;

    private Marking(Variant variant) {
        this.variant = variant;
        theirs = variant.start();
        accepted = theirs;
    }

    /** The feedback on each question that is answered, by its name. */
    public static Map<String, Feedback> of(Variant variant, Query answers) {
        var marking = new Marking(variant);
        for (Question question : variant.lab().questions()) {
            String typed = answers.get(question.name());
            if (question.task() instanceof Question.Numeric task) {
                marking.numeric(question, task, typed);
            } else if (!typed.isEmpty()) {
                marking.feedback.put(
                        question.name(), marking.conceptual(question, (Question.Conceptual) question.task(), typed));
            }
        }
        return marking.feedback;
    }

    private Feedback conceptual(Question question, Question.Conceptual task, String typed) {
        for (int place = 0; place < task.choices().size(); place++) {
            if (Question.letter(place).equalsIgnoreCase(typed.strip())) {
                String because = variant.fill(task.choices().get(place).because(), question);
                return variant.rightChoices(question, task).contains(place)
                        ? Feedback.right(explained(question, because))
                        : Feedback.wrong("", List.of(because));
            }
        }
        return Feedback.unreadable(Words.say("labs.mark.no-choice", Form.quote(typed)));
    }

    private void numeric(Question question, Question.Numeric task, String typed) {
        Variant.Target target = variant.target(question);
        Value right = target.value();
        Optional<Reading> reading = typed.isEmpty() ? Optional.empty() : read(question, task, typed);
        double own = follow(question, task, theirs).findFirst().orElse(right.quantity());
        double kept = follow(question, task, accepted).findFirst().orElse(right.quantity());
        if (reading.isPresent()) {
            // Of the two readings of "42,000", the one that does the student more credit counts.
            Reading it = reading.get();
            own = it.value();
            Feedback best = judge(question, task, own, it.unit());
            if (it.otherValue().isPresent()) {
                Feedback other = judge(question, task, it.otherValue().getAsDouble(), it.unit());
                if (credit(other) > credit(best)) {
                    best = other;
                    own = it.otherValue().getAsDouble();
                }
            }
            feedback.put(question.name(), best);
            kept = best.correct() ? own : kept;
        }
        theirs = theirs.knowing(question.name(), right.changedTo(own));
        accepted = accepted.knowing(question.name(), right.changedTo(kept));
    }

    private static int credit(Feedback said) {
        if (said.correct()) {
            return 3;
        }
        return switch (said.diagnosis()) {
            case "", "unit", "trial" -> 0;
            case "follows" -> 2;
            default -> 1;
        };
    }

    private Optional<Reading> read(Question question, Question.Numeric task, String typed) {
        Unit unit = variant.target(question).value().unit();
        try {
            return Optional.of(variant.read(question, typed));
        } catch (Unreadable problem) {
            feedback.put(question.name(), Feedback.unreadable(Form.explain(problem, task.symbol(), unit.dimension())));
            return Optional.empty();
        }
    }

    private Feedback judge(Question question, Question.Numeric task, double answer, Unit typedIn) {
        Variant.Target target = variant.target(question);
        Tolerance tolerance = target.tolerance();
        String exact = variant.answer(question).shown();
        if (target.accepts(answer)) {
            return Feedback.right(explained(question, Words.say("labs.mark.right", task.symbol(), exact)));
        }
        if (follow(question, task, accepted).anyMatch(value -> tolerance.accepts(answer, value))) {
            return Feedback.right(explained(question, Words.say("labs.mark.rounded", task.symbol(), exact)));
        }
        if (follow(question, task, theirs).anyMatch(value -> tolerance.accepts(answer, value))) {
            return Feedback.wrong("follows", List.of(Words.say("labs.mark.follows", culprits(question, task))));
        }
        // A unit or a sign is the likeliest slip, so it is named first.
        Map<String, String> slips = new LinkedHashMap<>();
        UnitSlip.find(answer, typedIn, target, variant.solved(question).units().paper())
                .ifPresent(slip -> slips.put(slip.getKey(), slip.getValue()));
        slips(question, task, answer, variant.before(question)).forEach(slips::putIfAbsent);
        if (slips.isEmpty() && !wrongSoFar().isEmpty()) {
            slips.putAll(slips(question, task, answer, theirs));
        }
        List<String> sentences = new ArrayList<>();
        slips.values().forEach(says -> sentences.add(sentences.isEmpty() ? says : Words.say("labs.mark.or", says)));
        Optional<String> tried = Trials.of(variant, question).flatMap(trials -> trials.outcome(answer));
        if (slips.isEmpty() && tried.isPresent()) {
            return Feedback.wrong("trial", List.of(tried.get(), Words.say("labs.mark.try-again")));
        }
        tried.ifPresent(sentences::add);
        if (sentences.isEmpty()) {
            boolean close = tolerance.misses(answer, target.value().quantity()) < CLOSE;
            sentences.add(Words.say(close ? "labs.mark.close" : "labs.mark.wrong", tolerance.words()));
        }
        return Feedback.wrong(String.join(" ", slips.keySet()), sentences);
    }

    /** The words for each slip that leads to an answer, by the slip's name. */
    private Map<String, String> slips(Question question, Question.Numeric task, double answer, Calculation sofar) {
        Map<String, String> found = new LinkedHashMap<>();
        SlipMaker.outcomes(variant, question, task, sofar).stream()
                .filter(outcome -> outcome.matches(answer))
                .forEach(outcome -> found.putIfAbsent(outcome.slip(), outcome.says()));
        return found;
    }

    /** What follows from a calculation by each route. A bare arctangent in the wrong half of the circle is no route. */
    private DoubleStream follow(Question question, Question.Numeric task, Calculation sofar) {
        List<Double> right = variant.before(question).routes(question, task, Map.of());
        List<Double> own = sofar.routes(question, task, Map.of());
        Tolerance tolerance = variant.target(question).tolerance();
        // Routes that the student's numbers have moved come first.
        return IntStream.range(0, own.size())
                .filter(i -> tolerance.accepts(right.get(i), right.get(0)) && Double.isFinite(own.get(i)))
                .boxed()
                .sorted(Comparator.comparing(i -> own.get(i).equals(right.get(i))))
                .mapToDouble(own::get);
    }

    private List<Question> wrongSoFar() {
        return variant.lab().questions().stream()
                .filter(it -> it.task() instanceof Question.Numeric)
                .filter(it -> feedback.containsKey(it.name())
                        && feedback.get(it.name()).verdict().equals("incorrect"))
                .toList();
    }

    /** The numbers of the wrong answers that a question rests on, directly or through others. */
    private String culprits(Question question, Question.Numeric task) {
        Set<String> used = new HashSet<>(uses(question, task));
        List<Question> all = variant.lab().questions();
        for (int i = all.indexOf(question) - 1; i >= 0; i--) {
            if (used.contains(all.get(i).name()) && all.get(i).task() instanceof Question.Numeric earlier) {
                used.addAll(uses(all.get(i), earlier));
            }
        }
        List<String> numbers = wrongSoFar().stream()
                .filter(it -> used.contains(it.name()))
                .map(it -> Integer.toString(all.indexOf(it) + 1))
                .toList();
        return Words.say(numbers.size() == 1 ? "labs.mark.one" : "labs.mark.many", String.join(", ", numbers));
    }

    private static List<String> uses(Question question, Question.Numeric task) {
        return Stream.of(
                        List.of(task.answer()),
                        task.methods(),
                        question.with().formulas().values())
                .flatMap(Collection::stream)
                .flatMap(expression -> expression.formula().symbols().stream())
                .toList();
    }

    private List<String> explained(Question question, String first) {
        return Stream.concat(Stream.of(first), question.explain().map(it -> variant.fill(it, question)).stream())
                .toList();
    }
}
