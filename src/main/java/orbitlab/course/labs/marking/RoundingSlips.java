package orbitlab.course.labs.marking;

import static orbitlab.course.labs.marking.Mutation.call;
import static orbitlab.course.labs.marking.Mutation.join;
import static orbitlab.course.labs.marking.SlipCandidate.Likelihood.COMMON;
import static orbitlab.course.labs.marking.SlipCandidate.Likelihood.RARE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import orbitlab.course.labs.marking.SlipCandidate.Likelihood;
import orbitlab.formula.Formula;
import orbitlab.platform.text.Message;
import orbitlab.units.Figures;
import orbitlab.units.Unit;

/** Works a method again with rounded intermediate results, to see what rounding can and cannot explain. */
final class RoundingSlips {
    private static final int MOST_STEPS = 40;

    private RoundingSlips() {}

    /** Each step rounded on its own, and then all of them, to two, three and four figures. */
    static List<SlipCandidate> of(SolutionMethod method, OpenAnswers open) {
        List<FormulaPart> steps = steps(method);
        List<SlipCandidate> candidates = new ArrayList<>();
        double right = method.evaluate(method.formula());
        for (int figures = 2; figures <= 4 && !steps.isEmpty(); figures++) {
            Likelihood likelihood = figures == 2 ? RARE : COMMON;
            FormulaPart worst = steps.get(0);
            double most = -1;
            for (FormulaPart step : steps) {
                Formula worked = FormulaPart.everywhere(
                        method.formula(), step.formula(), rounded(method, step.formula(), figures));
                candidates.add(candidate(method, worked, step, figures, likelihood, open));
                double lost = Math.abs(method.evaluate(worked) - right);
                if (lost > most) {
                    most = lost;
                    worst = step;
                }
            }
            candidates.add(candidate(method, throughout(method, figures), worst, figures, likelihood, open));
        }
        return candidates;
    }

    /** What a careful student may get, who keeps three or four figures at every step. */
    static DoubleStream honest(SolutionMethod method) {
        return IntStream.of(3, 4)
                .mapToObj(figures -> method.outcomes(throughout(method, figures)))
                .flatMapToDouble(DoubleStream::of);
    }

    private static List<FormulaPart> steps(SolutionMethod method) {
        Set<Formula> seen = new HashSet<>();
        return FormulaPart.of(method.formula()).stream()
                .filter(part -> part.depth() > 0 && isRoundable(method, part.formula()) && seen.add(part.formula()))
                .limit(MOST_STEPS)
                .toList();
    }

    /** People round what they work out, and long constants such as π and GM. They copy the given numbers whole. */
    private static boolean isRoundable(SolutionMethod method, Formula part) {
        if (part instanceof Formula.Symbol symbol) {
            return !method.isGiven(symbol.name()) || List.of("GM", "R").contains(symbol.name());
        }
        return !(part instanceof Formula.Constant constant) || constant.value() == Math.PI;
    }

    private static Formula throughout(SolutionMethod method, int figures) {
        Formula whole = method.formula();
        UnaryOperator<Formula> inner =
                part -> FormulaPart.rewritten(part, it -> isRoundable(method, it) ? rounded(method, it, figures) : it);
        if (whole instanceof Formula.Operation it) {
            return join(inner.apply(it.left()), it.operator(), inner.apply(it.right()));
        }
        return whole instanceof Formula.Call it ? call(it.function(), inner.apply(it.argument())) : whole;
    }

    private static Formula rounded(SolutionMethod method, Formula part, int figures) {
        Unit unit = unit(method, part);
        double count = unit.count(method.evaluate(part));
        double step = Math.pow(10, Math.floor(Math.log10(Math.abs(count))) + 1 - figures);
        return new Formula.Constant(
                "", Double.isFinite(step) && step > 0 ? Math.rint(count / step) * step * unit.size() : count);
    }

    private static Unit unit(SolutionMethod method, Formula part) {
        return part instanceof Formula.Symbol symbol
                ? method.value(symbol.name()).unit()
                : Unit.ONE;
    }

    private static SlipCandidate candidate(
            SolutionMethod method,
            Formula worked,
            FormulaPart step,
            int figures,
            Likelihood likelihood,
            OpenAnswers open) {
        // An arctangent may need 180° added. A student who leaves that out has made another slip than rounding.
        double value = method.evaluate(worked) + method.halfTurn();
        return SlipCandidate.of(
                "rounding",
                FormulaPart.canonical(step.formula()),
                likelihood,
                value,
                () -> sentence(method, step, figures, open));
    }

    private static Message sentence(SolutionMethod method, FormulaPart step, int figures, OpenAnswers open) {
        Formula part = step.formula();
        Unit unit = unit(method, part);
        double value = method.evaluate(part);
        Optional<Formula> underRoot =
                part instanceof Formula.Call call && call.function().equals("sqrt")
                        ? Optional.of(call.argument())
                        : Optional.empty();
        if (method.isSecret()
                || open.includes(value)
                || underRoot.filter(it -> open.includes(method.evaluate(it))).isPresent()) {
            return Message.of("labs.rounding.somewhere");
        }
        Message written = method.plain(part);
        if (underRoot.isPresent()) {
            written = written.then(Message.literal("= √" + Figures.atMost(method.evaluate(underRoot.get()), 6)));
        }
        boolean subtracted = step.parent() instanceof Formula.Operation it && it.operator() == '-';
        return Message.of(
                subtracted ? "labs.rounding.subtracting" : "labs.rounding.step",
                written,
                unit.format(value, 6),
                unit.format(value, figures));
    }
}
