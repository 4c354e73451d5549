package orbitlab.course.labs.marking;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.course.labs.model.Calculation;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Tolerance;
import orbitlab.course.labs.model.Variant;
import orbitlab.kit.page.Value;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Query;
import orbitlab.units.Reading;
import orbitlab.units.Unit;
import orbitlab.units.Unreadable;

/** Marks a student's answers in order, carrying their own numbers from each question to the next. */
public final class Marking {
    /** An answer within this many tolerances is close. */
    private static final double CLOSE = 3;

    private final Variant variant;

    private final OpenAnswers open;
    private final Map<String, Feedback> feedback = new LinkedHashMap<>();

    /** The calculation with every answer that the student gave, and what follows from them where they gave none. */
    private Calculation theirs;

    /** The same with only the answers that were accepted. */
    private Calculation accepted;

    private Marking(Variant variant, OpenAnswers open) {
        this.open = open;
        this.variant = variant;
        theirs = variant.start();
        accepted = theirs;
    }

    /** The feedback on each question that is answered, by its name. */
    public static Map<String, Feedback> of(Variant variant, Query answers) {
        var marking = new Marking(variant, OpenAnswers.of(variant, answers));
        for (Question question : variant.lab().questions()) {
            String typed = answers.get(question.name());

            if (question.task() instanceof Question.Numeric task) {
                marking.numeric(question, task, typed);
            } else if (!typed.isEmpty()) {
                marking.feedback.put(
                        question.name(),
                        question.task() instanceof Question.Conceptual task
                                ? marking.conceptual(question, task, typed)
                                : written(typed));
            }
        }
        return marking.feedback;
    }

    private static Feedback written(String typed) {
        int length = typed.replace("\r", "").length();
        return length > Question.Written.LONGEST
                ? Feedback.unreadable(Message.of("labs.mark.too-long", length, Question.Written.LONGEST))
                : Feedback.written(Message.of("labs.mark.written"));
    }

    private Feedback conceptual(Question question, Question.Conceptual task, String typed) {
        Optional<Integer> place = Question.place(typed.strip(), task.choices());
        if (place.isEmpty()) {
            return Feedback.unreadable(Message.of("labs.mark.no-choice", Form.quote(typed)));
        }
        Message because = open.censored(variant, task.choices().get(place.get()).because(), question);
        return variant.rightChoices(question, task).contains(place.get())
                ? Feedback.right(explained(question, because))
                : Feedback.wrong("", List.of(because));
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
            Feedback best = judge(question, task, TypedNumber.of(typed, own, it.unit(), task.direction()));
            if (it.otherValue().isPresent()) {
                Feedback other = judge(
                        question,
                        task,
                        TypedNumber.of(typed, it.otherValue().getAsDouble(), it.unit(), task.direction()));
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
            return 4;
        }
        return switch (said.diagnosis()) {
            case "" -> 0;
            case "unit", "trial" -> 1;
            case "follows" -> 3;
            default -> 2;
        };
    }

    private Optional<Reading> read(Question question, Question.Numeric task, String typed) {
        Unit unit = variant.target(question).value().unit();
        try {
            return Optional.of(new AnswerReader(variant, question).read(typed));
        } catch (Unreadable problem) {
            feedback.put(
                    question.name(),
                    Feedback.unreadable(Form.explain(problem, Message.literal(task.symbol()), unit.dimension())));
            return Optional.empty();
        }
    }

    private Feedback judge(Question question, Question.Numeric task, TypedNumber typed) {

        Variant.Target target = variant.target(question);
        Tolerance tolerance = target.tolerance();
        double answer = typed.value();
        var tutor = new Tutor(variant, question, task, open);
        if (target.accepts(answer)
                || follow(question, task, accepted).anyMatch(value -> tolerance.accepts(answer, value))) {
            Optional<SlipCandidate> lookalike = tutor.lookalike(
                    typed,
                    DoubleStream.concat(follow(question, task, accepted), follow(question, task, theirs)),
                    accepted);
            if (lookalike.isPresent()) {
                return Feedback.lookalike(lookalike.get());
            }
            String key = target.accepts(answer) ? "labs.mark.right" : "labs.mark.rounded";
            // Two questions may have one answer, and the student is not told so.
            Message said = open.without(question).includes(target.value())
                    ? Message.of("labs.mark.right.unprinted")
                    : Message.of(key, task.symbol(), variant.answer(question).shown());
            boolean turned =
                    task.direction() && Math.abs(answer - target.value().quantity()) > 180;
            return Feedback.right(
                    explained(question, turned ? said.then(Message.of("labs.mark.same-direction")) : said));
        }
        if (follow(question, task, theirs).anyMatch(value -> tolerance.accepts(answer, value))) {
            return Feedback.wrong("follows", List.of(followsFrom(question)));
        }
        Calculation right = variant.before(question);
        boolean ownNumbers = question.uses().stream()
                .anyMatch(name ->
                        !Objects.equals(theirs.known().get(name), right.known().get(name)));
        List<SlipCandidate> causes = tutor.causes(typed, ownNumbers ? List.of(theirs, right) : List.of(right));
        Optional<Message> tried = Trials.of(variant, question).flatMap(trials -> trials.outcome(answer));
        if (tried.isPresent()) {
            Message next = causes.isEmpty()
                    ? Message.of("labs.mark.try-again")
                    : Message.of(
                            "labs.mark.if-calculated",
                            causes.get(0).explanation().get().sentence());
            return Feedback.wrong("trial", List.of(tried.get(), next));
        }
        if (!causes.isEmpty()) {
            return Feedback.withCauses(causes);
        }
        boolean close = tolerance.misses(answer, target.value().quantity()) < CLOSE;
        return Feedback.wrong(
                "", List.of(Message.of(close ? "labs.mark.close" : "labs.mark.wrong", tolerance.words())));
    }

    /** What follows from a calculation by each route. A route whose arctangent needs 180° added is left out. */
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

    /** Names the wrong answers that a question rests on, directly or through others. */
    private Message followsFrom(Question question) {
        Set<String> used = new HashSet<>(question.uses());
        List<Question> all = variant.lab().questions();
        for (int i = all.indexOf(question) - 1; i >= 0; i--) {
            if (used.contains(all.get(i).name())) {
                used.addAll(all.get(i).uses());
            }
        }
        List<String> numbers = wrongSoFar().stream()
                .filter(it -> used.contains(it.name()))
                .map(it -> Integer.toString(all.indexOf(it) + 1))
                .toList();
        return Message.of("labs.mark.follows", numbers, numbers.size());
    }

    private List<Message> explained(Question question, Message first) {
        return Stream.concat(
                        Stream.of(first),
                        question
                                .explain()
                                .map(it -> variant.fill(it, question, open.without(question)::includes))
                                .filter(it -> !it.isEmpty())
                                .stream())
                .toList();
    }
}
