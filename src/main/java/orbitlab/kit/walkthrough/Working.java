package orbitlab.kit.walkthrough;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import orbitlab.units.Dimension;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/**
 * A calculation being written out: its steps so far, and the symbols that they have given values to. Numbers go into
 * equations in the unit that their symbol was last given in, so an equation must be true in those units.
 */
public final class Working {
    /** The equations in symbols, which are the same for everyone. Their text comes from the source or from a lab file. */
    private static final Map<String, SymbolicEquation> PARSED = new ConcurrentHashMap<>();

    private final Units units;
    private final Map<String, CarriedValue> symbols = new HashMap<>();
    private final List<Step> steps = new ArrayList<>();
    private final List<Equation> equations = new ArrayList<>();

    /** For each symbol that an equation found, that equation. */
    private final Map<String, Equation> sources = new HashMap<>();

    private boolean settled;

    public Working(Units units) {
        this.units = units;
    }

    public Units units() {
        return units;
    }

    /** The unit that lengths are worked in. */
    public Unit length() {
        return units.unit(Dimension.LENGTH);
    }

    /** The unit that speeds are worked in. */
    public Unit speed() {
        return units.unit(Dimension.SPEED);
    }

    /** Gives a symbol a value, or a new unit. */
    public Working given(String symbol, double quantity, Unit unit) {
        CarriedValue before = symbols.get(symbol);
        boolean same = before != null && Math.abs(quantity - before.quantity()) <= 1e-14 * Math.abs(quantity);
        if (before != null && same && before.unit().equals(unit)) {
            return this;
        }
        var value = new CarriedValue(quantity, unit);
        symbols.put(symbol, value);
        Equation source = same ? sources.get(symbol) : null;
        if (source == null) {
            sources.remove(symbol);
        } else {
            source.alsoCarriedAs(value.introduce());
        }
        return this;
    }

    /**
     * Starts the next step.
     *
     * @param id what the step finds, the same whichever way it is found
     * @param prose the template and fragment of its words, such as "kit/walkthrough/shape :: circle"
     */
    public Step step(String id, String prose) {
        var step = new Step(this, id, prose);
        steps.add(step);
        return step;
    }

    public List<Step> steps() {
        return List.copyOf(steps);
    }

    /** Rounding error as the zero that it stands for, given the size of the terms that left it. */
    public static double clean(double value, double scale) {
        return Math.abs(value) < 1e-13 * scale ? 0 : value;
    }

    Equation derive(String symbol, String text, double quantity, Unit unit) {
        SymbolicEquation rule =
                PARSED.computeIfAbsent(symbol + "=" + text, unused -> SymbolicEquation.of(symbol, text));
        Map<String, CarriedValue> inputs = new LinkedHashMap<>();
        rule.inputs().forEach(name -> inputs.put(name, value(name)));
        var result = new CarriedValue(quantity, unit).introduce();
        var equation = new Equation(rule, inputs, result);
        symbols.put(symbol, result);
        sources.put(symbol, equation);
        equations.add(equation);
        settled = false;
        return equation;
    }

    CarriedValue value(String symbol) {
        CarriedValue value = symbols.get(symbol);
        if (value == null) {
            throw new IllegalArgumentException(symbol + " has no value yet");
        }
        return value;
    }

    /** Gives every value the digits that all the equations need. More digits for one may upset the rounding of another. */
    void settle() {
        while (!settled) {
            settled = true;
            for (Equation equation : equations) {
                settled &= !equation.demandDigits();
            }
        }
    }
}
