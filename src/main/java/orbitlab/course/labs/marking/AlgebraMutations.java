package orbitlab.course.labs.marking;

import static orbitlab.course.labs.marking.Mutation.ONE;
import static orbitlab.course.labs.marking.Mutation.TWO;
import static orbitlab.course.labs.marking.Mutation.call;
import static orbitlab.course.labs.marking.Mutation.join;
import static orbitlab.course.labs.marking.Mutation.number;
import static orbitlab.course.labs.marking.SlipCandidate.Likelihood.COMMON;
import static orbitlab.course.labs.marking.SlipCandidate.Likelihood.OCCASIONAL;
import static orbitlab.course.labs.marking.SlipCandidate.Likelihood.RARE;

import java.util.ArrayList;
import java.util.List;
import orbitlab.course.labs.marking.SlipCandidate.Likelihood;
import orbitlab.formula.Formula;
import orbitlab.units.Figures;
import org.jspecify.annotations.Nullable;

/** The ways to get one operation or function wrong, whatever its symbols stand for. */
final class AlgebraMutations {
    private static final List<String> FORWARD = List.of("sin", "cos", "tan");
    private static final List<String> INVERSE = List.of("arcsin", "arccos", "arctan");

    private final List<Mutation> found = new ArrayList<>();

    private AlgebraMutations() {}

    static List<Mutation> at(FormulaPart part) {
        var mutations = new AlgebraMutations();
        if (part.formula() instanceof Formula.Call call) {
            mutations.function(call);
        } else if (part.formula() instanceof Formula.Operation it) {
            switch (it.operator()) {
                case '+', '-' -> mutations.sum(it, it.left(), it.right());
                case '*' -> mutations.product(it.left(), it.right());
                case '/' -> mutations.quotient(it, it.left(), it.right(), isCallOf(part.parent(), FORWARD));
                default -> mutations.power(it, it.left(), it.right());
            }
        } else if (part.formula() instanceof Formula.Constant it && it.value() != 0) {
            String degrees = it.text().endsWith("°") ? "°" : "";
            for (double other : List.of(2 * it.value(), it.value() / 2)) {
                var instead = new Formula.Constant(Figures.atMost(other, 5) + degrees, other);
                mutations.add("number", RARE, instead, instead, it);
            }
        }
        return mutations.found;
    }

    private void function(Formula.Call whole) {
        String name = whole.function();
        Formula inside = whole.argument();
        switch (name) {
            case "sqrt" -> root(whole, inside);
            case "abs", "-" -> add("sign.dropped", COMMON, inside, whole);
            default -> {
                boolean forward = FORWARD.contains(name);
                for (String other : forward ? FORWARD : INVERSE) {
                    if (!other.equals(name)) {
                        boolean usual = forward ? !name.equals("tan") && !other.equals("tan") : !other.equals("arccos");
                        add(
                                "function",
                                usual ? COMMON : OCCASIONAL,
                                call(other, inside),
                                new Formula.Symbol(other),
                                new Formula.Symbol(name));
                    }
                }
                add("function.dropped", forward ? RARE : COMMON, inside, new Formula.Symbol(name));
                if (!forward) {
                    add(
                            "function",
                            RARE,
                            call(name.substring(3), inside),
                            new Formula.Symbol(name.substring(3)),
                            new Formula.Symbol(name));
                } else if (inside instanceof Formula.Operation it) {
                    add("bracket", RARE, join(call(name, it.left()), it.operator(), it.right()), inside);
                }
            }
        }
    }

    private void root(Formula whole, Formula inside) {
        add("root", COMMON, inside, whole);
        add("root.squared", RARE, join(inside, '^', TWO), whole);
        if (inside instanceof Formula.Operation it && it.operator() != '^') {
            add("bracket.root", OCCASIONAL, join(call("sqrt", it.left()), it.operator(), it.right()), inside);
            add("bracket.root", OCCASIONAL, join(it.left(), it.operator(), call("sqrt", it.right())), inside);
            if (isSum(it)) {
                add(
                        "root.split",
                        OCCASIONAL,
                        join(call("sqrt", it.left()), it.operator(), call("sqrt", it.right())),
                        inside);
            }
        }
    }

    private void sum(Formula.Operation whole, Formula left, Formula right) {
        boolean minus = whole.operator() == '-';
        add(minus ? "sign.added" : "sign.subtracted", COMMON, join(left, minus ? '+' : '-', right), right);
        add("term", COMMON, left, right);
        add("term", COMMON, right, left);
        if (minus) {
            add("sign.reversed", COMMON, join(right, '-', left), whole);
            add("term", OCCASIONAL, call("-", right), left);
            if (right instanceof Formula.Operation it && isSum(it)) {
                add("bracket", OCCASIONAL, join(join(left, '-', it.left()), it.operator(), it.right()), right);
            }
        }
    }

    private void product(Formula left, Formula right) {
        add("factor", COMMON, left, right);
        add("factor", COMMON, right, left);
        add("operation.divided", OCCASIONAL, join(left, '/', right), right);
        add("operation.divided", RARE, join(right, '/', left), left);
        if (right instanceof Formula.Operation it && isSum(it)) {
            add("bracket", OCCASIONAL, join(join(left, '*', it.left()), it.operator(), it.right()), right);
        }
        if (left instanceof Formula.Operation it && isSum(it)) {
            add("bracket", OCCASIONAL, join(it.left(), it.operator(), join(it.right(), '*', right)), left);
        }
    }

    private void quotient(Formula whole, Formula top, Formula bottom, boolean angle) {
        add("upside-down", COMMON, join(bottom, '/', top), whole);
        boolean halved = angle && bottom.equals(TWO);
        add(halved ? "half-angle" : "factor.divisor", COMMON, top, halved ? top : bottom);
        add("factor", OCCASIONAL, join(ONE, '/', bottom), top);
        add("operation.multiplied", OCCASIONAL, join(top, '*', bottom), bottom);
        if (bottom instanceof Formula.Operation it && it.operator() != '^') {
            add("bracket", OCCASIONAL, join(join(top, '/', it.left()), it.operator(), it.right()), bottom);
        }
        if (top instanceof Formula.Operation it && isSum(it)) {
            add("bracket", OCCASIONAL, join(it.left(), it.operator(), join(it.right(), '/', bottom)), top);
        } else if (top instanceof Formula.Operation it && it.operator() == '*') {
            add(
                    "upside-down",
                    OCCASIONAL,
                    join(join(it.left(), '*', bottom), '/', it.right()),
                    join(it.right(), '/', bottom));
        }
    }

    private void power(Formula whole, Formula base, Formula exponent) {
        add(exponent.equals(TWO) ? "square" : "power.dropped", COMMON, base, base, exponent);
        for (Formula other : List.of(TWO, number(3), join(ONE, '/', TWO))) {
            if (!other.equals(exponent)) {
                add("power", OCCASIONAL, join(base, '^', other), other, exponent);
            }
        }
        add("power.multiplied", OCCASIONAL, join(exponent, '*', base), whole, exponent);
        if (exponent instanceof Formula.Operation it && it.operator() == '/') {
            add("bracket", OCCASIONAL, join(join(base, '^', it.left()), '/', it.right()), exponent);
        }
        if (base instanceof Formula.Operation it && it.operator() != '^') {
            add("bracket.power", OCCASIONAL, join(it.left(), it.operator(), join(it.right(), '^', exponent)), base);
            add("bracket.power", RARE, join(join(it.left(), '^', exponent), it.operator(), it.right()), base);
            if (isSum(it)) {
                add(
                        "power.split",
                        OCCASIONAL,
                        join(join(it.left(), '^', exponent), it.operator(), join(it.right(), '^', exponent)),
                        base);
            }
        } else if (base instanceof Formula.Call it && FORWARD.contains(it.function())) {
            add("bracket.power", RARE, call(it.function(), join(it.argument(), '^', exponent)), base);
        }
    }

    private static boolean isSum(Formula.Operation it) {
        return it.operator() == '+' || it.operator() == '-';
    }

    private static boolean isCallOf(@Nullable Formula formula, List<String> functions) {
        return formula instanceof Formula.Call call && functions.contains(call.function());
    }

    private void add(String kind, Likelihood likelihood, Formula instead, Formula... about) {
        found.add(Mutation.of(kind, likelihood, instead, about));
    }
}
