package orbitlab.walkthrough;

import java.util.AbstractMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import orbitlab.units.Unit;
import orbitlab.web.Debugging;

/** One step of a walkthrough: the equations and facts that its fragment of prose shows. */
public final class Step {
    private final Working working;
    private final String id;
    private final String prose;
    private final Map<String, Equation> equations = new LinkedHashMap<>();
    private final Map<String, Object> facts = new HashMap<>();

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
        return !Debugging.isOn()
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
    public String html(String symbols) {
        List<String> wanted = List.of(symbols.split(" ", -1));
        return equations.entrySet().stream()
                .filter(entry -> symbols.isEmpty() || wanted.contains(entry.getKey()))
                .map(entry -> entry.getValue().html())
                .collect(Collectors.joining());
    }

    /** The result of a symbol's equation, for the prose. */
    public String result(String symbol) {
        return Objects.requireNonNull(equations.get(symbol), symbol).result();
    }
}
