package orbitlab.course.labs.marking;

import static orbitlab.course.labs.marking.Mutation.TWO;
import static orbitlab.course.labs.marking.Mutation.call;
import static orbitlab.course.labs.marking.SlipCandidate.Likelihood.COMMON;
import static orbitlab.course.labs.marking.SlipCandidate.Likelihood.OCCASIONAL;
import static orbitlab.course.labs.marking.SlipCandidate.Likelihood.RARE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import orbitlab.course.labs.marking.SlipCandidate.Likelihood;
import orbitlab.formula.Formula;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;

/** Makes every single slip that a method allows, so that a lab need not list them. */
final class FormulaSlips {
    /** The most slips that are worked out for one question. A longer formula keeps its likeliest. */
    static final int MOST = 600;

    /** A longer piece of a formula is not spelt out in a sentence, since the two lines below it show it. */
    private static final int LONGEST_PIECE = 36;

    private record Slipped(SolutionMethod method, Mutation mutation, Likelihood likelihood, Supplier<Formula> worked) {}

    private FormulaSlips() {}

    /** A student is taken to follow the first method more readily than the others. */
    static List<SlipCandidate> of(List<SolutionMethod> methods, Likelihood rarest) {
        List<Slipped> all = new ArrayList<>();
        for (SolutionMethod method : methods) {
            gather(method, method.equals(methods.get(0)), all);
        }
        all.removeIf(it -> it.likelihood.compareTo(rarest) > 0);
        all.sort(Comparator.comparing(Slipped::likelihood));
        List<SlipCandidate> candidates = new ArrayList<>();
        for (Slipped it : all.subList(0, Math.min(MOST, all.size()))) {
            Formula worked = it.worked.get();
            for (double value : it.method.outcomes(worked)) {
                candidates.add(new SlipCandidate(
                        it.mutation.diagnosis(),
                        it.likelihood,
                        value,
                        true,
                        () -> explain(it.method, it.mutation, worked)));
            }
        }
        return candidates;
    }

    private static void gather(SolutionMethod method, boolean first, List<Slipped> all) {
        Formula whole = method.formula();
        List<FormulaPart> parts = FormulaPart.of(whole);
        Map<Formula, List<FormulaPart>> places = parts.stream()
                .collect(Collectors.groupingBy(FormulaPart::formula, LinkedHashMap::new, Collectors.toList()));
        var symbols = new SymbolMutations(method);
        places.forEach((site, same) -> {
            FormulaPart part = same.get(0);
            List<Mutation> mutations = new ArrayList<>(symbols.at(part));
            mutations.addAll(AlgebraMutations.at(part));
            for (Mutation mutation : mutations) {
                Likelihood likelihood =
                        first ? mutation.likelihood() : mutation.likelihood().less();
                if (!(site instanceof Formula.Constant)) {
                    all.add(new Slipped(
                            method,
                            mutation,
                            likelihood,
                            () -> same.size() == 1
                                    ? part.replaced().apply(mutation.instead())
                                    : FormulaPart.everywhere(whole, site, mutation.instead())));
                }
                // A part that comes up several times may also be got wrong in just one place.
                if (site instanceof Formula.Constant || (same.size() > 1 && mutation.likelihood() != RARE)) {
                    same.forEach(place -> all.add(new Slipped(
                            method,
                            mutation,
                            likelihood.less(),
                            () -> place.replaced().apply(mutation.instead()))));
                }
            }
            boolean underLastRoot = part.depth() == 1
                    && whole instanceof Formula.Call last
                    && last.function().equals("sqrt");
            if (part.depth() > 0 && part.isStep() && !underLastRoot) {
                Likelihood likelihood = first && part.depth() == 1 ? COMMON : OCCASIONAL;
                all.add(new Slipped(method, Mutation.of("unfinished", likelihood, site, site), likelihood, () -> site));
            }
        });
        exchanges(method)
                .forEach(mutation -> all.add(new Slipped(method, mutation, mutation.likelihood(), mutation::instead)));
    }

    /** Slips that are made all through a formula: two like symbols exchanged, sines and cosines exchanged, no squares. */
    private static List<Mutation> exchanges(SolutionMethod method) {
        Formula whole = method.formula();
        List<Mutation> found = new ArrayList<>();
        List<String> names = whole.symbols().stream().distinct().toList();
        for (int i = 0; i < names.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (method.value(names.get(i)).unit().dimension()
                        == method.value(names.get(j)).unit().dimension()) {
                    Formula one = new Formula.Symbol(names.get(j));
                    Formula other = new Formula.Symbol(names.get(i));
                    found.add(Mutation.of(
                            "symbol.exchanged",
                            OCCASIONAL,
                            FormulaPart.rewritten(whole, it -> it.equals(one) ? other : it.equals(other) ? one : it),
                            one,
                            other));
                }
            }
        }
        Map<String, String> swapped = Map.of("sin", "cos", "cos", "sin");
        found.add(Mutation.of(
                "function.exchanged",
                RARE,
                FormulaPart.rewritten(
                        whole,
                        it -> it instanceof Formula.Call call
                                ? call(swapped.getOrDefault(call.function(), call.function()), call.argument())
                                : it)));
        found.add(Mutation.of(
                "square.all",
                RARE,
                FormulaPart.rewritten(
                        whole,
                        it -> it instanceof Formula.Operation power
                                        && power.operator() == '^'
                                        && power.right().equals(TWO)
                                ? power.left()
                                : it)));
        return found;
    }

    private static SlipCandidate.Explanation explain(SolutionMethod method, Mutation mutation, Formula worked) {
        List<Message> pieces = mutation.about().stream()
                .map(piece -> mutation.kind().equals("symbol") && piece instanceof Formula.Symbol symbol
                        ? Message.name(method.quoted(symbol.name()))
                        : method.plain(piece))
                .toList();
        boolean tooLong =
                pieces.stream().anyMatch(text -> text.in(Messages.ENGLISH).length() > LONGEST_PIECE);
        String detail = tooLong
                ? ""
                : mutation.about().stream()
                        .map(FormulaPart::canonical)
                        .collect(Collectors.joining(" ", mutation.kind() + " ", ""));
        return new SlipCandidate.Explanation(
                detail,
                tooLong || method.isSecret()
                        ? Message.of("labs.mutation.long." + mutation.diagnosis())
                        : Message.of("labs.mutation." + mutation.kind(), pieces.toArray()),
                method.isSecret() ? List.of() : method.beside(worked));
    }
}
