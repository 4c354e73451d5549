package orbitlab.course.labs.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import orbitlab.formula.Formula;
import orbitlab.kit.page.NamedResults;
import orbitlab.kit.page.PageDeclaration;
import orbitlab.kit.page.Value;
import orbitlab.platform.content.ContentError;
import orbitlab.platform.content.Yaml;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/**
 * A lab being worked through by someone: its numbers and the answers so far, right or not. Every evaluation may throw
 * the page's Refusal.
 *
 * @param known the body's GM and R, the given numbers, and the answers to earlier questions
 * @param misread fields of the problem that were taken to have other values
 * @param solutions every problem met so far, with its solution or its refusal
 */
public record Calculation(
        Lab lab,
        Query numbers,
        Map<String, Value> known,
        Map<String, Value> misread,
        Map<Problem, Supplier<NamedResults>> solutions) {
    /** All that a solution depends on, in one variant. */
    record Problem(PageDeclaration page, Map<String, Yaml> with, List<Value> inputs, Map<String, Value> misread) {}

    static Calculation start(Lab lab, Map<String, Value> numbers) {
        Units units = lab.centre().body().units();
        Map<String, Value> known = new HashMap<>(numbers);
        known.put("GM", new Value(lab.centre().gm(), units.unit(Dimension.GM)));
        known.put("R", new Value(lab.centre().radius(), Unit.KM));
        for (Question question : lab.questions()) {
            question.given().forEach((name, given) -> known.put(name, asPrinted(given, new Scope(known))));
        }
        var fields = new Query(numbers.entrySet().stream()
                .map(number -> Map.entry(number.getKey(), number.getValue().typed()))
                .toList());
        return new Calculation(lab, fields, known, Map.of(), new HashMap<>());
    }

    /** A question's own number is rounded to four figures, so that the one printed is the one used. */
    private static Value asPrinted(Question.Given given, Scope scope) {
        double quantity = given.formula().evaluate(scope);
        if (!Double.isFinite(quantity)) {
            throw given.formula()
                    .source()
                    .mistake(Message.of("labs.file.no-value", given.formula().text()));
        }
        return new Value(
                Figures.round(given.unit().count(quantity), 4) * given.unit().size(), given.unit());
    }

    /** Whether a name has a meaning of its own in every formula. */
    static boolean isTaken(String name) {
        return List.of("GM", "R", "pi", "π").contains(name) || Formula.FUNCTIONS.containsKey(name);
    }

    public Calculation knowing(String name, Value value) {
        Map<String, Value> more = new HashMap<>(known);
        more.put(name, value);
        return new Calculation(lab, numbers, more, misread, solutions);
    }

    public Calculation misreading(Map<String, Value> fields) {
        return new Calculation(lab, numbers, known, fields, solutions);
    }

    Units units() {
        return lab.centre().body().units();
    }

    NamedResults solve(Question question) {
        return solve(question.page(), question.with());
    }

    NamedResults solve(PageDeclaration page, Fields with) {
        var scope = new Scope(known);
        return solutions
                .computeIfAbsent(new Problem(page, with.sources(), with.inputs(scope), misread), problem -> {
                    try {
                        NamedResults solved = page.solve(query(with, scope));
                        return () -> solved;
                    } catch (Refusal refusal) {
                        return () -> {
                            throw refusal;
                        };
                    }
                })
                .get();
    }

    private Query query(Fields with, Scope scope) {
        Query query = with.over(lab.query().over(numbers, scope, units()), scope, units());
        for (var field : misread.entrySet()) {
            query = query.with(field.getKey(), field.getValue().typed());
        }
        return query;
    }

    /** The names as the mechanics has them: a result wins over a number or an earlier answer. */
    Scope computed(Question question) {
        return new Scope(known).and(solve(question).results());
    }

    /** The names as the student has them: a number or an earlier answer wins over a result. */
    public Scope scopeOf(Question question) {
        Map<String, Value> results;
        try {
            results = solve(question).results();
        } catch (Refusal refusal) {
            // A formula may still give a number where no orbit exists.
            results = Map.of();
        }
        return new Scope(results).and(known).and(misread);
    }

    /** Every value that the student has in hand, by name. */
    public Map<String, Value> values(Question question) {
        return scopeOf(question).flattened();
    }

    /** What each way to a question's answer gives: the mechanics, then each method. One that fails gives NaN. */
    public List<Double> routes(Question question, Question.Numeric task, Map<String, Value> swapped) {
        Stream<Double> methods = task.methods().stream()
                .map(method -> orNaN(() -> method.evaluate(scopeOf(question).and(swapped))));
        return Stream.concat(
                        Stream.of(orNaN(
                                () -> task.answer().evaluate(computed(question).and(swapped)))),
                        methods)
                .toList();
    }

    /** With wrong numbers an orbit may not exist, or may lack a result that the right one has. */
    public static double orNaN(DoubleSupplier evaluation) {
        try {
            return evaluation.getAsDouble();
        } catch (Refusal | ContentError e) {
            return Double.NaN;
        }
    }
}
