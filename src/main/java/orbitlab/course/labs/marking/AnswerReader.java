package orbitlab.course.labs.marking;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Variant;
import orbitlab.kit.page.Value;
import orbitlab.units.QuantityReader;
import orbitlab.units.Reading;
import orbitlab.units.Unreadable;

/** Reads what a student typed for one numeric question. */
public record AnswerReader(Variant variant, Question question) {
    /** People write "p = 11893 km", or "≈ 0.72". */
    private static final Pattern PREAMBLE = Pattern.compile("^\\s*(?:\\p{L}[^=≈]{0,23})?[=≈~]");

    /**
     * Reads an answer, the same way in every language. If it reads two ways, the value that is nearer to the right answer
     * comes first.
     *
     * @throws Unreadable if it is no quantity of the kind that is asked for
     */
    public Reading read(String typed) {
        Value right = variant.target(question).value();
        Reading it = QuantityReader.read(
                PREAMBLE.matcher(typed).replaceFirst(""),
                right.unit().dimension(),
                variant.solved(question).units().with(right.unit()));
        DoubleUnaryOperator distance = value -> Math.abs(Math.log(Math.abs(value / right.quantity())));
        double other = it.otherValue().orElse(it.value());
        return distance.applyAsDouble(other) < distance.applyAsDouble(it.value())
                ? new Reading(other, it.unit(), it.bare(), OptionalDouble.of(it.value()))
                : it;
    }

    /** Whether a text can be read as the right answer. */
    boolean accepts(String typed) {
        if (typed.isEmpty()) {
            return false;
        }
        try {
            Reading it = read(typed);
            return DoubleStream.concat(DoubleStream.of(it.value()), it.otherValue().stream())
                    .anyMatch(variant.target(question)::accepts);
        } catch (Unreadable e) {
            return false;
        }
    }
}
