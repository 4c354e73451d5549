package orbitlab.course.labs.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orbitlab.kit.page.NamedResults;
import orbitlab.kit.page.Value;
import orbitlab.kit.walkthrough.Step;
import orbitlab.kit.walkthrough.Working;
import orbitlab.platform.content.Yaml;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Message;
import orbitlab.units.Dimension;
import orbitlab.units.Unit;
import orbitlab.units.Units;
import org.jspecify.annotations.Nullable;

/**
 * How a question is answered, with the student's own numbers.
 *
 * @param parts whole steps of the page's walkthrough, and single equations
 * @param address the same problem on its page
 */
public record WorkedSolution(List<Part> parts, Message answer, List<Message> sentences, String address) {
    /** Names the question's own first method, among the steps and symbols of a solution. */
    private static final String METHOD = "method";

    /** A step, or else equations as HTML. */
    record Part(@Nullable Step step, Localizable html) {}

    public static WorkedSolution of(Variant variant, Question question) {
        NamedResults solved = variant.solved(question);
        List<Message> sentences = new ArrayList<>();
        List<Part> parts = List.of();
        Message answer = variant.answer(question).shown();
        if (question.task() instanceof Question.Numeric task) {
            parts = parts(variant, question, task, solved);
            answer = Message.literal(task.symbol() + " =").then(answer);
        } else if (question.task() instanceof Question.Conceptual task) {
            int right = variant.rightChoices(question, task).get(0);
            sentences.add(variant.fill(task.choices().get(right).because(), question));
        }
        question.explain().ifPresent(prose -> sentences.add(variant.fill(prose, question)));
        String address = !(question.task() instanceof Question.Numeric)
                        || (!question.given().isEmpty()
                                && question.with().sources().isEmpty())
                ? ""
                : question.page().address(solved.query());
        return new WorkedSolution(parts, answer, sentences, address);
    }

    private static List<Part> parts(Variant variant, Question question, Question.Numeric task, NamedResults solved) {
        String wanted = task.solution()
                .map(Yaml::text)
                .orElse(task.answer().name().map(solved::working).orElse(""));
        List<Step> steps = solved.steps();
        List<Part> parts = new ArrayList<>();
        for (String word : wanted.isEmpty() ? List.<String>of() : List.of(wanted.split("\\s+", -1))) {
            Optional<Part> part = word.equals(METHOD) ? method(variant, question, task) : find(word, steps);
            if (part.isEmpty() && !word.equals(METHOD) && task.solution().isPresent() && variant.number() == 0) {
                String known = steps.stream().map(Step::id).collect(Collectors.joining(", "));
                throw task.solution().get().mistake(Message.of("labs.file.solution", word, known));
            }
            part.ifPresent(parts::add);
        }
        return parts.isEmpty() ? method(variant, question, task).stream().toList() : parts;
    }

    private static Optional<Part> find(String word, List<Step> steps) {
        return Stream.concat(
                        steps.stream()
                                .filter(step -> step.id().equals(word))
                                .map(step -> new Part(step, Message.EMPTY)),
                        steps.stream().filter(step -> step.has(word)).map(step -> new Part(null, step.html(word))))
                .findFirst();
    }

    /** The first method or, with none, an answer that is a formula, written out as the walkthrough would. */
    private static Optional<Part> method(Variant variant, Question question, Question.Numeric task) {
        if (task.methods().isEmpty() && task.answer().name().isPresent()) {
            return Optional.empty();
        }
        Calculation right = variant.before(question);
        Expression method =
                task.methods().isEmpty() ? task.answer() : task.methods().get(0);
        Scope scope = task.methods().isEmpty() ? right.computed(question) : right.scopeOf(question);
        Unit unit = variant.target(question).value().unit();
        double result = method.evaluate(scope);
        // The numbers keep their own units if the formula holds in those, and are otherwise in km, s and degrees.
        double inOwnUnits = method.formula().evaluate(name -> {
            Value value = scope.get(name, method.source());
            return value.unit().count(value.quantity());
        });
        boolean holds = Math.abs(inOwnUnits - unit.count(result)) <= 1e-9 * Math.abs(inOwnUnits);
        UnaryOperator<Unit> used = own -> holds ? own : base(own);
        Map<String, String> symbols = new HashMap<>();
        var working = new Working(right.units());
        for (String name : method.formula().symbols()) {
            Value value = scope.get(name, method.source());
            String symbol = symbols.computeIfAbsent(name, it -> variant.symbol(question, it));
            if (Collections.frequency(symbols.values(), symbol) > 1) {
                symbol = name;
                symbols.put(name, name);
            }
            working.given(symbol, value.quantity(), used.apply(value.unit()));
        }
        Step step = working.step(METHOD, "");
        String formula = Symbols.in(method.text(), name -> symbols.getOrDefault(name, name));
        step.derive(task.symbol(), formula, result, used.apply(unit)).alsoIn(unit);
        return Optional.of(new Part(null, step.html("")));
    }

    private static Unit base(Unit unit) {
        return unit.dimension() == Dimension.ACCELERATION
                ? new Unit("km/s²", unit.dimension(), 1)
                : Units.METRIC.unit(unit.dimension());
    }
}
