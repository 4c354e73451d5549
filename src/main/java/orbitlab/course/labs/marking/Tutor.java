package orbitlab.course.labs.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import orbitlab.course.labs.marking.SlipCandidate.Likelihood;
import orbitlab.course.labs.model.Calculation;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Variant;
import orbitlab.platform.text.Message;

/** Finds out how a student came to a wrong number in one question. */
record Tutor(Variant variant, Question question, Question.Numeric task, OpenAnswers open) {
    /** With fewer figures than this, a number within the tolerance cannot be told from the right one. */
    private static final int TELLING = 3;

    /** A trial is a guess, so it must have this many figures before it looks like the result of a calculation. */
    private static final int CALCULATED = 4;

    /**
     * The causes that fit, likeliest first.
     *
     * @param calculations the numbers that the student may have worked from, likeliest first
     */
    List<SlipCandidate> causes(TypedNumber typed, List<Calculation> calculations) {
        if (question.search().isPresent() && typed.figures() < CALCULATED) {
            return unitSlip(typed).stream().toList();
        }
        Variant.Target target = variant.target(question);
        if (typed.figures() > 1 && typed.fits(target.value().quantity(), 0)) {
            return List.of(SlipCandidate.of(
                    "rounding",
                    "",
                    Likelihood.LISTED,
                    typed.value(),
                    () -> Message.of("labs.rounding.answer", target.tolerance().words())));
        }
        List<SlipCandidate> others =
                question.search().isPresent() ? List.of() : OtherQuantities.of(variant, question, task, open);
        List<SlipCandidate> found = List.of();
        for (int i = 0; i < calculations.size() && found.isEmpty(); i++) {
            found = new SlipMatcher(i == 0 ? candidates(calculations.get(i), others) : commonSlips(calculations.get(i)))
                    .identify(typed);
        }
        // The right answer in another unit, or with another sign, is as likely as a listed slip. A lab's own words for
        // it are better.
        Optional<SlipCandidate> unit = unitSlip(typed);
        if (unit.isEmpty() || (!found.isEmpty() && found.get(0).name().equals("own"))) {
            return found;
        }
        Stream<SlipCandidate> listed = found.stream()
                .filter(it -> it.likelihood() == Likelihood.LISTED
                        && !it.name().equals(unit.get().name()));
        return Stream.concat(unit.stream(), listed.limit(1)).toList();
    }

    /**
     * For a number within the tolerance: the other quantity that it is, if its digits are that one's and no honest
     * working gives them.
     *
     * @param followed what each route gives from the student's own earlier answers
     */
    Optional<SlipCandidate> lookalike(TypedNumber typed, DoubleStream followed, Calculation accepted) {
        DoublePredicate explains = value -> typed.gap(value) < typed.step() || typed.fits(value, 2e-5);
        if (typed.figures() < TELLING
                || question.search().isPresent()
                || explains.test(variant.target(question).value().quantity())
                || followed.anyMatch(explains)) {
            return Optional.empty();
        }
        boolean rounded = Stream.of(accepted, variant.before(question))
                .flatMap(sofar -> SolutionMethod.of(variant, question, task, sofar).stream())
                .flatMapToDouble(RoundingSlips::honest)
                .anyMatch(value -> typed.fits(value, 0));
        Stream<SlipCandidate> named = Stream.concat(
                ListedSlips.outcomes(variant, question, task, open, variant.before(question)).stream(),
                OtherQuantities.of(variant, question, task, open).stream()
                        .filter(it -> it.likelihood() != Likelihood.RARE));

        return rounded
                ? Optional.empty()
                : named.filter(it -> typed.fits(it.value(), 0)).findFirst();
    }

    private List<SlipCandidate> candidates(Calculation sofar, List<SlipCandidate> others) {
        List<SlipCandidate> all = new ArrayList<>(ListedSlips.outcomes(variant, question, task, open, sofar));
        List<SolutionMethod> methods = SolutionMethod.of(variant, question, task, sofar);
        List<SlipCandidate> derived = new ArrayList<>(others);
        derived.addAll(ConceptSlips.of(variant, question, task, sofar));
        derived.addAll(FormulaSlips.of(methods, Likelihood.RARE));
        methods.stream().limit(2).forEach(method -> derived.addAll(RoundingSlips.of(method, open)));

        Variant.Target target = variant.target(question);
        derived.stream()
                .filter(it -> Double.isFinite(it.value())
                        && target.tolerance().misses(it.value(), target.value().quantity()) > 0.5)
                .forEach(all::add);
        return all;
    }

    /** Few students work from numbers that they did not type, so only their commonest slips are tried. */
    private List<SlipCandidate> commonSlips(Calculation sofar) {
        Stream<SlipCandidate> derived =
                FormulaSlips.of(SolutionMethod.of(variant, question, task, sofar), Likelihood.COMMON).stream();
        return Stream.concat(ListedSlips.outcomes(variant, question, task, open, sofar).stream(), derived)
                .toList();
    }

    private Optional<SlipCandidate> unitSlip(TypedNumber typed) {
        return UnitSlip.find(
                typed.value(),
                typed.unit(),
                variant.target(question),
                variant.solved(question).units().paper());
    }
}
