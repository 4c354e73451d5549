package orbitlab.course.labs.marking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import orbitlab.course.labs.model.Calculation;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Variant;
import orbitlab.formula.Formula;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Query;
import orbitlab.units.Dimension;
import orbitlab.units.QuantityReader;
import orbitlab.units.Reading;
import orbitlab.units.Unit;
import orbitlab.units.Units;
import orbitlab.units.Unreadable;
import org.jspecify.annotations.Nullable;

/**
 * A student's working, checked one intermediate result at a time.
 *
 * @param lines those that are right so far, and then the first that is wrong or still empty
 * @param conclusion what to say once every line is right; empty until then
 * @param lastStep the whole formula as HTML once every line is right
 */
public record LineCheck(
        List<Line> lines, Message conclusion, @Nullable Localizable lastStep) {
    public static final int MOST = 12;

    /** A line may be this far out, as a share, from rounding in the lines before it. */
    private static final double SLACK = 2e-3;

    /**
     * One line of the working.
     *
     * @param html the formula to work out
     */
    public record Line(
            String name,
            Localizable html,
            String typed,
            @Nullable Feedback feedback) {}

    /** The parameter that holds a line, counted from 1. */
    public static String name(Question question, int number) {
        return question.name() + ".line" + number;
    }

    /** The check of a question's first method, if that has steps and is not for the student to find. A line may rest on the student's own earlier answers. */
    public static Optional<LineCheck> of(Variant variant, Question question, Query query) {
        if (!(question.task() instanceof Question.Numeric task) || question.stage() == Question.Stage.APPLY) {
            return Optional.empty();
        }
        List<SolutionMethod> ways = Stream.of(variant.before(question), theirs(variant, question, query))
                .flatMap(sofar -> SolutionMethod.of(variant, question, task, sofar).stream()
                        .limit(1))
                .toList();
        List<Formula> steps = ways.isEmpty() ? List.of() : steps(ways.get(0).formula());
        List<Line> lines = new ArrayList<>();
        for (Formula step : steps) {
            String name = name(question, lines.size() + 1);
            Feedback said = query.has(name) ? judge(query.get(name), step, ways) : null;
            lines.add(new Line(name, ways.get(0).html(step), query.get(name), said));
            if (said == null || !said.correct()) {
                return Optional.of(new LineCheck(lines, Message.EMPTY, null));
            }
        }
        return steps.isEmpty()
                ? Optional.empty()
                : Optional.of(new LineCheck(
                        lines,
                        Message.of("labs.line.all-right"),
                        ways.get(0).html(ways.get(0).formula())));
    }

    /** Whether any line has been typed. */
    public boolean begun() {
        return lines.get(0).feedback != null;
    }

    private static Calculation theirs(Variant variant, Question question, Query query) {
        Calculation own = variant.before(question);
        for (Question earlier : variant.lab().questions()) {
            if (own.known().containsKey(earlier.name()) && query.has(earlier.name())) {
                try {
                    double typed = new AnswerReader(variant, earlier)
                            .read(query.get(earlier.name()))
                            .value();
                    own = own.knowing(
                            earlier.name(), variant.target(earlier).value().changedTo(typed));
                } catch (Unreadable e) {
                    // That question says so itself, and the right value stands in for it here.
                }
            }
        }
        return own;
    }

    /** The results that a person would write down. Of too many, the innermost are left out. */
    private static List<Formula> steps(Formula whole) {
        Set<Formula> seen = new HashSet<>();
        List<FormulaPart> all = FormulaPart.of(whole).stream()
                .filter(part ->
                        part.depth() > 0 && part.isStep() && !continuesInParent(part) && seen.add(part.formula()))
                .toList();
        List<FormulaPart> kept = all.stream()
                .sorted(Comparator.comparingInt(FormulaPart::depth))
                .limit(MOST)
                .toList();
        return all.stream().filter(kept::contains).map(FormulaPart::formula).toList();
    }

    /** Whether a part is only the start of a longer sum or product. */
    private static boolean continuesInParent(FormulaPart part) {
        return part.formula() instanceof Formula.Operation it
                && part.parent() instanceof Formula.Operation outer
                && outer.left().equals(it)
                && (it.operator() == '*'
                        ? outer.operator() == '*'
                        : "+-".indexOf(it.operator()) >= 0 && "+-".indexOf(outer.operator()) >= 0);
    }

    private static Feedback judge(String text, Formula step, List<SolutionMethod> ways) {
        Reading reading;
        try {
            reading = QuantityReader.read(text.replace("°", ""), Dimension.NUMBER, Units.METRIC);
        } catch (Unreadable e) {
            return Feedback.unreadable(Message.of("labs.line.unreadable", Form.quote(text)));
        }
        List<TypedNumber> readings = DoubleStream.concat(
                        DoubleStream.of(reading.value()), reading.otherValue().stream())
                .mapToObj(value -> TypedNumber.of(text, value, Unit.ONE, false))
                .toList();
        double[] right = ways.stream()
                .flatMapToDouble(way -> DoubleStream.of(way.evaluate(step), way.inOwnUnits(step)))
                .toArray();
        if (readings.stream()
                .anyMatch(typed ->
                        DoubleStream.of(right).anyMatch(value -> typed.gap(value) <= SLACK * Math.abs(value)))) {
            return Feedback.right(List.of());
        }
        if (readings.stream()
                .anyMatch(typed ->
                        typed.figures() > 1 && DoubleStream.of(right).anyMatch(value -> typed.fits(value, 0)))) {
            return Feedback.wrong("rounding", List.of(Message.of("labs.line.rounded")));
        }
        var slips = new SlipMatcher(
                FormulaSlips.of(List.of(ways.get(ways.size() - 1).line(step)), SlipCandidate.Likelihood.RARE));
        List<SlipCandidate> causes = readings.stream()
                .flatMap(typed -> slips.identify(typed).stream())
                .toList();
        List<Message> sentences = new ArrayList<>(List.of(Message.of("labs.line.first-wrong")));
        causes.stream()
                .limit(1)
                .forEach(cause -> sentences.add(cause.explanation().get().sentence()));
        return Feedback.wrong(causes.isEmpty() ? "" : causes.get(0).name(), sentences);
    }
}
