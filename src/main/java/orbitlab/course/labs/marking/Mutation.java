package orbitlab.course.labs.marking;

import java.util.List;
import orbitlab.course.labs.marking.SlipCandidate.Likelihood;
import orbitlab.formula.Formula;
import orbitlab.units.Figures;

/**
 * A wrong way to write one part of a formula.
 *
 * @param kind its words are "labs.mutation.{kind}"; up to any dot, it is the name of the diagnosis
 * @param instead what the student wrote
 * @param about the pieces that the words mention
 */
record Mutation(String kind, Likelihood likelihood, Formula instead, List<Formula> about) {
    static final Formula ONE = number(1);
    static final Formula TWO = number(2);

    static Mutation of(String kind, Likelihood likelihood, Formula instead, Formula... about) {
        return new Mutation(kind, likelihood, instead, List.of(about));
    }

    static Formula number(double value) {
        return new Formula.Constant(Figures.atMost(value, 6), value);
    }

    static Formula join(Formula left, char operator, Formula right) {
        return new Formula.Operation(operator, left, right);
    }

    static Formula call(String function, Formula argument) {
        return new Formula.Call(function, argument);
    }

    String diagnosis() {
        int dot = kind.indexOf('.');
        return dot < 0 ? kind : kind.substring(0, dot);
    }
}
