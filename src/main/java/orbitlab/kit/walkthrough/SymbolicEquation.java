package orbitlab.kit.walkthrough;

import java.util.List;
import orbitlab.formula.Formula;

/**
 * What is the same of an equation for every visitor.
 *
 * @param inputs the symbols in its formula
 * @param whole the equation in symbols
 */
record SymbolicEquation(Formula formula, List<String> inputs, Typeset whole) {
    static SymbolicEquation of(String symbol, String text) {
        Formula formula = Formula.parse(text);
        Typeset name = Typeset.symbol(symbol);
        Typeset whole =
                formula instanceof Formula.Constant ? name : name.equalTo(Typeset.of(formula, Typeset::symbol, false));
        return new SymbolicEquation(formula, formula.symbols(), whole);
    }
}
