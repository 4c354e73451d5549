package orbitlab.course.labs.marking;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import orbitlab.course.labs.model.Calculation;
import orbitlab.course.labs.model.Expression;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Variant;
import orbitlab.formula.Formula;
import orbitlab.kit.page.Value;
import orbitlab.kit.walkthrough.Statement;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.units.Figures;
import orbitlab.units.Unit;

/** One way to a question's answer, with the values that a student knows at that point. */
final class SolutionMethod {
    private final Variant variant;
    private final Question question;
    private final Formula formula;
    private final Map<String, Value> values;
    private final Unit unit;
    private final boolean direction;
    private final boolean holdsInOwnUnits;

    /** The ways that a question lists or, with none, its answer if that is a formula. */
    static List<SolutionMethod> of(Variant variant, Question question, Question.Numeric task, Calculation sofar) {
        Map<String, Value> values = sofar.values(question);
        return (task.methods().isEmpty() ? List.of(task.answer()) : task.methods())
                .stream()
                        .map(Expression::formula)
                        .filter(formula -> !task.methods().isEmpty() || !(formula instanceof Formula.Symbol))
                        .filter(formula -> values.keySet().containsAll(formula.symbols()))
                        .map(formula -> new SolutionMethod(
                                variant,
                                question,
                                formula,
                                values,
                                variant.target(question).value().unit(),
                                task.direction()))
                        .toList();
    }

    private SolutionMethod(
            Variant variant,
            Question question,
            Formula formula,
            Map<String, Value> values,
            Unit unit,
            boolean direction) {
        this.variant = variant;
        this.question = question;
        this.formula = formula;
        this.values = values;
        this.unit = unit;
        this.direction = direction;
        holdsInOwnUnits =
                formula.symbols().stream().anyMatch(it -> value(it).unit().size() != 1)
                        && Math.abs(inOwnUnits(formula) * unit.size() / evaluate(formula) - 1) < 1e-9;
    }

    /** One line of the working, as a method of its own. */
    SolutionMethod line(Formula part) {
        return new SolutionMethod(variant, question, part, values, Unit.ONE, false);
    }

    /** Whether the student is to find the formula too, so that no part of it may be shown before the solution. */
    boolean isSecret() {
        return question.stage() == Question.Stage.APPLY;
    }

    Formula formula() {
        return formula;
    }

    Value value(String symbol) {
        return Objects.requireNonNull(values.get(symbol), symbol);
    }

    /** Whether the student was given a value, so that quoting it gives nothing away. */
    boolean isGiven(String symbol) {
        return variant.start().known().containsKey(symbol);
    }

    /** The names that the student has met by this question: the given numbers and the earlier answers. */
    List<String> met() {
        List<Question> all = variant.lab().questions();
        Set<String> unseen = all.stream()
                .skip(all.indexOf(question) + 1L)
                .flatMap(it -> it.given().keySet().stream())
                .collect(Collectors.toSet());
        return variant.before(question).known().keySet().stream()
                .filter(it -> !unseen.contains(it) && value(it).word().isEmpty())
                .sorted()
                .toList();
    }

    /** The results of the mechanics that have a name in words. */
    List<String> results() {
        return values.keySet().stream()
                .filter(it -> Messages.has("labs.quantity." + it))
                .sorted()
                .toList();
    }

    /** In km, s and degrees. */
    double evaluate(Formula part) {
        return part.evaluate(symbol -> value(symbol).quantity());
    }

    /** With each number in the unit that it was given in, such as AU or days. */
    double inOwnUnits(Formula part) {
        return part.evaluate(symbol -> value(symbol).unit().count(value(symbol).quantity()));
    }

    /**
     * The answers that a student may give who works out this formula in place of the right one. They may keep the given
     * units where the right formula allows that, drop a minus sign that looks wrong, or add 180° to an arctangent.
     */
    double[] outcomes(Formula worked) {
        double first = evaluate(worked);
        if (direction) {
            return new double[] {first, first + 180};
        }
        double second = holdsInOwnUnits ? inOwnUnits(worked) * unit.size() : first;
        double[] both =
                Math.abs(second - first) > 1e-9 * Math.abs(first) ? new double[] {first, second} : new double[] {first};
        return first < 0 && evaluate(formula) > 0
                ? DoubleStream.of(both).flatMap(it -> DoubleStream.of(it, -it)).toArray()
                : both;
    }

    /** What must be added to this formula to give the right direction: 180° for some arctangents, and otherwise nothing. */
    double halfTurn() {
        double off = Math.IEEEremainder(
                evaluate(formula) - variant.target(question).value().quantity(), 360);
        return direction && Math.abs(off) > 90 ? 180 : 0;
    }

    /** A part as it is printed in a sentence. */
    Message plain(Formula part) {
        return Statement.plain(printed(part));
    }

    Localizable html(Formula part) {
        return Statement.html(printed(part));
    }

    /** A symbol with its value, if the student was given that. */
    String quoted(String symbol) {
        String printed = variant.symbol(question, symbol);
        return isGiven(symbol)
                ? printed + Figures.SPACE + "=" + Figures.SPACE + value(symbol).shown(6)
                : printed;
    }

    /** The student's line and the right one. */
    List<Feedback.Line> beside(Formula worked) {
        return List.of(
                new Feedback.Line(Message.of("labs.line.yours"), html(worked)),
                new Feedback.Line(Message.of("labs.line.right"), html(formula)));
    }

    private Formula printed(Formula part) {
        return FormulaPart.rewritten(
                part,
                it -> it instanceof Formula.Symbol symbol
                        ? new Formula.Symbol(variant.symbol(question, symbol.name()))
                        : it);
    }
}
