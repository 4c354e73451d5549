package orbitlab.course.labs.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.course.learn.Chapter;
import orbitlab.kit.page.PageDeclaration;
import orbitlab.kit.page.Sketch;
import orbitlab.kit.walkthrough.Statement;
import orbitlab.platform.content.Yaml;
import orbitlab.platform.text.Message;
import orbitlab.units.Unit;

/**
 * One question of a lab.
 *
 * @param name the parameter that carries its answer
 * @param named whether its equations are only named, and are printed with the first hint
 * @param chapter the chapter of Learn that teaches its formula, if the file names one
 * @param given fresh numbers of its own, as formulas of the lab's
 * @param page whose mechanics answers it
 * @param with how its problem differs from the lab's
 * @param open the fields of a link to that page, for the student to explore
 * @param draw what the plot gains once it is answered
 * @param explain what is said once it is answered
 */
public record Question(
        String name,
        Stage stage,
        Prose ask,
        List<Statement> equations,
        boolean named,
        Optional<Chapter> chapter,
        Map<String, Given> given,
        PageDeclaration page,
        Fields with,
        Optional<Fields> open,
        List<Sketch.Part> draw,
        List<Prose> hints,
        Optional<Prose> explain,
        Task task,
        Yaml source) {
    public enum Stage {
        PREDICT,
        EXPLORE,
        CALCULATE,
        EXPLAIN,
        APPLY
    }

    public record Given(Expression formula, Unit unit) {}

    /** What kind of answer it takes. */
    sealed interface Task {}

    /**
     * A question whose answer is a number.
     *
     * @param answer in the results of the mechanics
     * @param methods the ways that a student may get there, from the given numbers and earlier answers
     * @param unit the one shown beside the field, if not that of the result
     * @param copiedFromLink what to say of the value that its link shows on opening, if not the usual words
     * @param solution the steps and equations that its worked solution shows, if not those of the result
     * @param trial what a wrong answer would lead to, so that a student can search
     */
    public record Numeric(
            String symbol,
            Expression answer,
            List<Expression> methods,
            Optional<Unit> unit,
            boolean direction,
            Optional<Yaml> tolerance,
            List<Slip> slips,
            List<OwnSlip> ownSlips,
            Optional<Prose> copiedFromLink,
            Optional<Yaml> solution,
            Optional<Trial> trial)
            implements Task {
        /** The names in its answer and its methods. */
        List<String> symbols() {
            return Stream.concat(Stream.of(answer), methods.stream())
                    .flatMap(it -> it.formula().symbols().stream())
                    .toList();
        }
    }

    public record OwnSlip(Expression gives, Prose says) {}

    public record Trial(Fields with, Prose says) {}

    public record Conceptual(List<Choice> choices) implements Task {}

    /**
     * A question that is answered in the student's own words. It is not marked.
     *
     * @param points what a good answer says, for the student to look for in theirs
     */
    public record Written(Prose model, List<Prose> points) implements Task {
        /** The most characters of an answer. In any alphabet, they still fit in a link. */
        public static final int LONGEST = 600;
    }

    /** The names that its answer is worked out from. */
    public List<String> uses() {
        return Stream.concat(
                        task instanceof Numeric numeric ? numeric.symbols().stream() : Stream.empty(),
                        with.formulas().values().stream()
                                .flatMap(expression -> expression.formula().symbols().stream()))
                .toList();
    }

    /** Whether it has numbers of its own, and so is about another problem than the lab's. */
    public boolean ownProblem() {
        return !given.isEmpty();
    }

    /** Whether it counts in the score. */
    public boolean marked() {
        return !(task instanceof Written);
    }

    /** One choice. Whether it is the right one may depend on the results. */
    public record Choice(Prose text, Predicate<Scope> right, Prose because) {}

    /** What a trial leads to, if the question is a search. */
    public Optional<Trial> search() {
        return task instanceof Numeric numeric ? numeric.trial() : Optional.empty();
    }

    /** How a choice is named on the page and in links. */
    public static String letter(int place) {
        return Character.toString('a' + place);
    }

    /** A choice with the letter of a place before it. */
    public static Message lettered(int place, Message choice) {
        return Message.literal("(" + letter(place) + ")").then(choice);
    }

    /** Which of some choices a letter names, in either case. */
    public static Optional<Integer> place(String letter, List<?> choices) {
        return IntStream.range(0, choices.size())
                .filter(place -> letter(place).equalsIgnoreCase(letter))
                .boxed()
                .findFirst();
    }
}
