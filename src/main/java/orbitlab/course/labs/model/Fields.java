package orbitlab.course.labs.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import orbitlab.formula.Formula;
import orbitlab.kit.page.PageDeclaration;
import orbitlab.kit.page.Value;
import orbitlab.platform.content.Yaml;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Query;
import orbitlab.units.Dimension;
import orbitlab.units.Units;

/** Fields of a page as a lab file sets them: each is text, or a formula after "=". */
public record Fields(Map<String, Yaml> sources, Map<String, Expression> formulas, Map<String, Dimension> dimensions) {
    static final Fields NONE = new Fields(Map.of(), Map.of(), Map.of());

    static Fields read(Yaml mapping, PageDeclaration page) {
        Map<String, Expression> formulas = new HashMap<>();
        Map<String, Dimension> dimensions = new HashMap<>();
        page.checked(mapping).entries().forEach((name, value) -> {
            dimensions.put(name, dimension(name, page));
            if (value.text().startsWith("=")) {
                formulas.put(name, Expression.read(value.text().substring(1), value));
            } else if (dimensions.get(name) != Dimension.NUMBER && usesNumbers(value)) {
                throw value.mistake(Message.of("labs.file.needs-equals", name, value.text()))
                        .meaning("= " + value.text());
            }
        });
        return new Fields(mapping.entries(), formulas, dimensions);
    }

    /** Whether a value that has no "=" is a formula of the lab's own numbers all the same. */
    private static boolean usesNumbers(Yaml value) {
        Set<String> numbers =
                value.root().find("numbers").map(it -> it.entries().keySet()).orElse(Set.of());
        try {
            return Formula.parse(value.text()).symbols().stream().anyMatch(numbers::contains);
        } catch (IllegalArgumentException noFormula) {
            return false;
        }
    }

    /** What a bare number of a name measures in a lab on some page. */
    static Dimension dimension(String name, PageDeclaration page) {
        return page.dimension(name).orElseGet(() -> inEveryLab(name));
    }

    /** Version 1 of the format gives these names their units whichever page a lab is on, since a question may be on another. */
    private static Dimension inEveryLab(String name) {
        return switch (name) {
            case "r1", "r2", "r3", "p", "sigma" -> Dimension.LENGTH;
            case "angle", "angle2", "angle3" -> Dimension.ANGLE;
            case "time", "later", "arc" -> Dimension.TIME;
            case "budget" -> Dimension.SPEED;
            case "mu" -> Dimension.GM;
            default -> Dimension.NUMBER;
        };
    }

    /** The values that its formulas use. */
    List<Value> inputs(Scope scope) {
        return formulas.values().stream()
                .flatMap(it -> it.formula().symbols().stream().map(name -> scope.get(name, it.source())))
                .toList();
    }

    /** A query with these fields set. Setting p, c_r or a time also chooses that case, unless one is named. */
    Query over(Query query, Scope scope, Units units) {
        return set(query, scope, units, 15);
    }

    /** The same for a link that a student will read, with no more digits than fit a field. */
    Query linked(Query query, Scope scope, Units units) {
        return set(query, scope, units, 8);
    }

    private Query set(Query query, Scope scope, Units units, int figures) {
        Query changed = query;
        for (var field : sources.entrySet()) {
            String name = field.getKey();
            Expression formula = formulas.get(name);
            changed = changed.with(
                    name,
                    formula == null
                            ? field.getValue().text()
                            : value(name, formula, scope, units).typed(figures));
            if (!sources.containsKey("case") && List.of("p", "cr", "time").contains(name)) {
                changed = changed.with("case", name);
            }
        }
        return changed;
    }

    private Value value(String name, Expression formula, Scope scope, Units units) {
        return formula.name().map(symbol -> scope.get(symbol, formula.source())).orElseGet(() -> {
            double quantity = formula.evaluate(scope);
            return new Value(quantity, units.suited(Objects.requireNonNull(dimensions.get(name)), quantity));
        });
    }
}
