package orbitlab.course.labs.marking;

import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Variant;
import orbitlab.kit.consequences.Consequence;
import orbitlab.kit.page.NamedResults;
import orbitlab.kit.page.Value;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Query;
import orbitlab.units.Dimension;
import orbitlab.units.Units;

/**
 * What a student's wrong number would do, with everything else right.
 *
 * @param result the name of the page's result that the question asks for
 */
public record FlownAnswer(String result, Message sentence, Consequence consequence) {
    /** These results may have either sign, and the rest are sizes. A hyperbola's a is negative. */
    private static final Set<String> SIGNED =
            Set.of("vr1", "vr2", "vt1", "vt2", "cr", "dvt1", "periapsisAngle", "phaseAngle");

    /** A number is absurd if it is this many times the size of such things in its problem, or such a small share of it. */
    private static final double ABSURD = 100;

    /** An amount within this share of a secret is taken to tell it, since the amount has only two figures. */
    private static final double TELLING = 0.06;

    /** What a wrong answer leads to, if its question asks for a result whose page can show that. */
    public static Optional<FlownAnswer> of(Variant variant, Question question, Query answers) {
        double right = variant.target(question).value().quantity();
        double typed = new AnswerReader(variant, question)
                .read(answers.get(question.name()))
                .value();
        return variant.result(question)
                .flatMap(result -> consequence(variant, question, result, typed).map(consequence -> {
                    OpenAnswers open = OpenAnswers.of(variant, answers);
                    DoublePredicate secret = amount -> open.includes(amount)
                            || DoubleStream.of(
                                            right, typed - right, typed + right, Math.IEEEremainder(typed - right, 360))
                                    .anyMatch(it -> Math.abs(amount - Math.abs(it)) <= TELLING * Math.abs(it));
                    return new FlownAnswer(result, consequence.sentence(result, secret), consequence);
                }));
    }

    private static Optional<Consequence> consequence(Variant variant, Question question, String result, double typed) {
        NamedResults solved = variant.solved(question);
        Value right = variant.target(question).value();
        Optional<String> absurdity =
                absurdity(result, typed, right, solved.units().paper());
        if (absurdity.isPresent()) {
            return solved.consequences().of(result, right.quantity()).map(shown -> Consequence.of(absurdity.get()));
        }
        return solved.consequences()
                .of(result, right.unit().dimension() == Dimension.ANGLE ? Math.IEEEremainder(typed, 360) : typed);
    }

    /** @param scales the units r₁, v_C and T_C */
    private static Optional<String> absurdity(String result, double typed, Value right, Units scales) {
        Dimension dimension = right.unit().dimension();
        double size = Math.abs(right.quantity());
        if (Math.abs(typed)
                > ABSURD
                        * Math.max(
                                size,
                                dimension == Dimension.ANGLE
                                        ? 360
                                        : scales.unit(dimension).size())) {
            return Optional.of("too-large");
        }
        if (typed < 0 && right.quantity() >= 0 && !SIGNED.contains(result)) {
            return Optional.of("negative");
        }
        boolean neverZero = dimension == Dimension.LENGTH || dimension == Dimension.TIME;
        return Optional.of("too-small").filter(it -> neverZero && Math.abs(typed) < size / ABSURD);
    }
}
