package orbitlab.course.labs.marking;

import static orbitlab.course.labs.marking.Mutation.TWO;
import static orbitlab.course.labs.marking.Mutation.call;
import static orbitlab.course.labs.marking.Mutation.join;
import static orbitlab.course.labs.marking.Mutation.number;
import static orbitlab.course.labs.marking.SlipCandidate.Likelihood.COMMON;
import static orbitlab.course.labs.marking.SlipCandidate.Likelihood.OCCASIONAL;
import static orbitlab.course.labs.marking.SlipCandidate.Likelihood.RARE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import orbitlab.course.labs.marking.SlipCandidate.Likelihood;
import orbitlab.formula.Formula;
import orbitlab.kit.page.Value;
import orbitlab.units.Dimension;
import orbitlab.units.Unit;

/** The ways to put the wrong quantity into a formula. */
final class SymbolMutations {
    /** The quantities that a student knows by their symbols, even in a lab that has not asked for them. */
    private static final List<String> WELL_KNOWN = List.of("a", "p", "e", "vC", "vt1", "vr1", "r1", "r2");

    private final SolutionMethod method;
    private final List<String> met;
    private final List<String> results;

    SymbolMutations(SolutionMethod method) {
        this.method = method;
        met = method.met();
        results = method.results();
    }

    /** Those at a symbol, or at a part that is a quantity with a name, as (r₁ + r₂)/2 is a in a Hohmann transfer. */
    List<Mutation> at(FormulaPart part) {
        if (part.formula() instanceof Formula.Symbol symbol) {
            return of(symbol, symbol);
        }
        if (part.depth() == 0 || !part.isStep()) {
            return List.of();
        }
        double value = method.evaluate(part.formula());
        return results.stream()
                .filter(name -> met.contains(name) || WELL_KNOWN.contains(name))
                .filter(name -> Math.abs(method.value(name).quantity() / value - 1) < 1e-9)
                .findFirst()
                .map(name -> of(part.formula(), new Formula.Symbol(name)))
                .orElse(List.of());
    }

    private List<Mutation> of(Formula part, Formula.Symbol named) {
        List<Mutation> found = new ArrayList<>();
        Value value = method.value(named.name());
        Dimension dimension = value.unit().dimension();
        for (String other :
                Stream.concat(met.stream(), results.stream()).distinct().toList()) {
            Value like = method.value(other);
            if (like.unit().dimension() == dimension && Math.abs(like.quantity() / value.quantity() - 1) > 1e-9) {
                var instead = new Formula.Symbol(other);
                boolean twin = stem(other).equals(stem(named.name()));
                found.add(Mutation.of(
                        "symbol", twin ? COMMON : met.contains(other) ? OCCASIONAL : RARE, instead, instead, named));
            }
        }
        boolean radius = dimension == Dimension.LENGTH && named.name().matches("[rR].?.?");
        Likelihood doubling = named.name().equals("a") ? COMMON : dimension == Dimension.LENGTH ? OCCASIONAL : RARE;
        found.add(Mutation.of(radius ? "doubled.radius" : "doubled", doubling, join(TWO, '*', part), named));
        found.add(Mutation.of("halved", dimension == Dimension.ANGLE ? OCCASIONAL : RARE, join(part, '/', TWO), named));
        found.add(Mutation.of("squared-again", OCCASIONAL, join(part, '^', TWO), named));
        found.add(Mutation.of("root.extra", RARE, call("sqrt", part), named));
        if (dimension == Dimension.ANGLE) {
            Formula rest = join(new Formula.Constant("180°", 180), '-', part);
            found.add(Mutation.of("symbol", RARE, rest, rest, named));
        }
        for (Unit unit : otherUnits(value)) {
            Formula count = number(unit.count(value.quantity()));
            found.add(Mutation.of(
                    "unit.inside",
                    unit.equals(value.unit()) ? COMMON : RARE,
                    count,
                    named,
                    new Formula.Symbol(unit.symbol())));
        }
        return found;
    }

    /** The units besides km, s and degrees in which a value may have gone into a formula. */
    private static List<Unit> otherUnits(Value value) {
        Stream<Unit> usual = Stream.of(Unit.M, Unit.M_PER_S, Unit.RADIAN)
                .filter(it -> it.dimension() == value.unit().dimension());
        return Stream.concat(Stream.of(value.unit()), usual)
                .filter(it -> it.size() != 1)
                .distinct()
                .toList();
    }

    /** What r1 and r2 have in common, or vr1 and vt1. */
    private static String stem(String name) {
        return name.startsWith("angle") || name.startsWith("periapsisA") ? name.substring(0, 5) : name.substring(0, 1);
    }
}
