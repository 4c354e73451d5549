package orbitlab.kit.walkthrough;

import java.util.AbstractMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import orbitlab.kit.plot.Figure;
import orbitlab.platform.DebugMode;
import orbitlab.platform.text.Localizable;
import orbitlab.units.Unit;
import org.jspecify.annotations.Nullable;

/** One step of a walkthrough: the equations and facts that its fragment of prose shows. */
public final class Step {
    private final Working working;
    private final String id;
    private final String prose;
    private final Map<String, Equation> equations = new LinkedHashMap<>();
    private final Map<String, Object> facts = new HashMap<>();
    private final Map<String, CarriedValue> announced = new HashMap<>();
    private @Nullable Supplier<Figure> drawing;

    Step(Working working, String id, String prose) {
        this.working = working;
        this.id = id;
        this.prose = prose;
    }

    /**
     * Adds the equation "symbol = formula", and gives the symbol its value for later equations.
     *
     * @param formula text in the source, never a visitor's: see {@link Formula}
     * @param quantity the true result in km, s and degrees, from the mechanics
     */
    public Equation derive(String symbol, String formula, double quantity, Unit unit) {
        Equation equation = working.derive(symbol, formula, quantity, unit);
        equations.put(symbol, equation);
        return equation;
    }

    /** Adds something for the prose to show or to branch on, as ${f.name}. */
    public Step fact(String name, Object value) {
        facts.put(name, value);
        return this;
    }

    /** Lets the prose give a symbol's present value as later equations use it, with {@link #carried}. */
    public Step announce(String symbol) {
        announced.put(symbol, working.value(symbol).introduce());
        return this;
    }

    /** Gives it a small figure, whose title is its caption. It is drawn only if the step is shown. */
    public Step showing(Supplier<Figure> figure) {
        drawing = figure;
        return this;
    }

    public @Nullable Figure figure() {
        return drawing == null ? null : drawing.get();
    }

    /** The name under which its page gives its figure alone. */
    public String figureId() {
        return "diagram-" + id;
    }

    public String carried(String symbol) {
        working.settle();
        return Objects.requireNonNull(announced.get(symbol), symbol).shown();
    }

    /** The same equations as {@link #html(String)}, followed by the derivations of some names if there are any. */
    public Localizable html(String symbols, String derivations) {
        return language -> has(symbols) ? html(symbols).in(language) + MathProse.derivation(derivations, language) : "";
    }

    public String id() {
        return id;
    }

    public String template() {
        return prose.substring(0, prose.indexOf(" :: "));
    }

    public String fragment() {
        return prose.substring(prose.indexOf(" :: ") + " :: ".length());
    }

    /** The facts, for the prose. In debugging, one that the step does not have is a fault. */
    public Map<String, Object> facts() {
        return !DebugMode.isOn()
                ? facts
                : new AbstractMap<>() {
                    @Override
                    public Set<Entry<String, Object>> entrySet() {
                        return facts.entrySet();
                    }

                    @Override
                    public Object get(Object name) {
                        return Objects.requireNonNull(facts.get(name), () -> "The step " + id + " has no fact " + name);
                    }
                };
    }

    /** The equations of some symbols, given with spaces between them, that this step has; all, for "". */
    public Localizable html(String symbols) {
        working.settle();
        return language -> {
            var html = new StringBuilder();
            equationsOf(symbols).forEach(equation -> equation.write(html, language));
            return html.toString();
        };
    }

    /** Whether {@link #html(String)} has any equation to give. */
    public boolean has(String symbols) {
        return !equationsOf(symbols).isEmpty();
    }

    private List<Equation> equationsOf(String symbols) {
        List<String> wanted = List.of(symbols.split(" ", -1));
        return equations.entrySet().stream()
                .filter(entry -> symbols.isEmpty() || wanted.contains(entry.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** The result of a symbol's equation, for the prose. */
    public String result(String symbol) {
        return Objects.requireNonNull(equations.get(symbol), symbol).result();
    }
}
