package orbitlab.course.labs.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import orbitlab.formula.Formula;
import orbitlab.units.Figures;
import org.jspecify.annotations.Nullable;

/**
 * One place in a formula.
 *
 * @param depth 0 for the whole formula
 * @param replaced gives the whole formula with something else in this place
 */
record FormulaPart(Formula formula, @Nullable Formula parent, int depth, UnaryOperator<Formula> replaced) {
    /** Every place in a formula, in the order in which a calculator works them out. */
    static List<FormulaPart> of(Formula whole) {
        List<FormulaPart> parts = new ArrayList<>();
        new FormulaPart(whole, null, 0, it -> it).gather(parts);
        return parts;
    }

    /** A formula with every part rewritten, from the inside outwards. */
    static Formula rewritten(Formula formula, UnaryOperator<Formula> rule) {
        if (formula instanceof Formula.Call call) {
            return rule.apply(new Formula.Call(call.function(), rewritten(call.argument(), rule)));
        }
        if (formula instanceof Formula.Operation it) {
            return rule.apply(
                    new Formula.Operation(it.operator(), rewritten(it.left(), rule), rewritten(it.right(), rule)));
        }
        return rule.apply(formula);
    }

    static Formula everywhere(Formula whole, Formula part, Formula instead) {
        return rewritten(whole, it -> it.equals(part) ? instead : it);
    }

    /** A formula with every bracket written out, and with the names that its lab file uses. Stored ids depend on this text. */
    static String canonical(Formula formula) {
        if (formula instanceof Formula.Operation it) {
            return "(" + canonical(it.left()) + it.operator() + canonical(it.right()) + ")";
        }
        if (formula instanceof Formula.Call it) {
            return it.function() + "(" + canonical(it.argument()) + ")";
        }
        return formula instanceof Formula.Symbol it
                ? it.name()
                : Figures.typed(((Formula.Constant) formula).value(), 9);
    }

    /** Whether it is something to work out, and not a bare symbol or plain numbers. */
    boolean isStep() {
        return !(formula instanceof Formula.Symbol) && !formula.symbols().isEmpty();
    }

    private void gather(List<FormulaPart> parts) {
        if (formula instanceof Formula.Call call) {
            inner(call.argument(), it -> new Formula.Call(call.function(), it)).gather(parts);
        } else if (formula instanceof Formula.Operation both) {
            inner(both.left(), it -> new Formula.Operation(both.operator(), it, both.right()))
                    .gather(parts);
            inner(both.right(), it -> new Formula.Operation(both.operator(), both.left(), it))
                    .gather(parts);
        }
        parts.add(this);
    }

    private FormulaPart inner(Formula part, UnaryOperator<Formula> wrapped) {
        return new FormulaPart(
                /* formula= */ part, /* parent= */ formula, depth + 1, it -> replaced.apply(wrapped.apply(it)));
    }
}
