package orbitlab.server.templates;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import orbitlab.web.Markup;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.standard.expression.Assignation;
import org.thymeleaf.standard.expression.AssignationUtils;
import org.thymeleaf.standard.expression.Each;
import org.thymeleaf.standard.expression.EachUtils;
import org.thymeleaf.standard.expression.NoOpToken;
import org.thymeleaf.util.EvaluationUtils;
import org.unbescape.html.HtmlEscape;

/** Compiles one element, with the attributes that decide whether it is written, how often, and what it holds. */
final class Element {
    /** A name that no template can write, under which th:switch leaves its state for th:case. */
    private static final String SWITCH = "th:switch";

    /** As in Thymeleaf, th:each repeats the white space before one of these elements for each copy. */
    private static final Set<String> BLOCKS =
            Set.of("dd", "div", "dl", "dt", "fieldset", "figure", "li", "option", "p", "section", "td", "th", "tr");

    private final String name;
    private final Map<String, @Nullable String> attributes = new LinkedHashMap<>();
    private final Terms terms;

    /** Where th:each is in its list. */
    public record Place(int index, int count, boolean first, boolean last) {}

    private static final class Switch {
        final String value;
        boolean matched;

        Switch(@Nullable Object value) {
            this.value = String.valueOf(value);
        }
    }

    Element(IProcessableElementTag tag, Terms terms) {
        name = tag.getElementCompleteName();
        for (var attribute : tag.getAllAttributes()) {
            String text = attribute.getValue();
            String key = attribute.getAttributeCompleteName();
            attributes.put(key, text != null && key.matches("(th|lab):.*") ? HtmlEscape.unescapeHtml(text) : text);
        }
        attributes.remove("th:fragment");
        this.terms = terms;
    }

    /**
     * The whole element. Its attributes act in Thymeleaf's order, the first outermost.
     *
     * @param end the rest of its opening tag, such as ">"
     * @param before the white space before it
     */
    Part compile(String end, Part body, String closingTag, String before) {
        List<UnaryOperator<Part>> actions = List.of(
                action("th:replace", this::replace),
                action("lab:compiled", this::replace),
                action("th:each", (text, inner) -> each(text, inner, Part.fixed(BLOCKS.contains(name) ? before : ""))),
                action("th:switch", this::startSwitch),
                action("th:case", this::inCase),
                action("th:if", (text, inner) -> when(terms.of(text), true, inner)),
                action("th:unless", (text, inner) -> when(terms.of(text), false, inner)),
                action("th:with", this::with));
        Part content = content(body);
        Part whole = name.equals("th:block")
                ? content
                : Part.joined(
                        List.of(Tag.of(name, attributes, terms::of), Part.fixed(end), content, Part.fixed(closingTag)));
        for (int i = actions.size() - 1; i >= 0; i--) {
            whole = actions.get(i).apply(whole);
        }
        return whole;
    }

    private UnaryOperator<Part> action(String attribute, BiFunction<String, Part, Part> wrap) {
        String text = attributes.remove(attribute);
        return inner -> text == null ? inner : wrap.apply(text, inner);
    }

    private Part content(Part body) {
        Part content =
                action("th:text", (text, unused) -> text(text, Markup::escape)).apply(body);
        content = action("th:utext", (text, unused) -> text(text, html -> html)).apply(content);
        for (ContentKind kind : ContentKind.values()) {
            content = action("lab:" + kind.attribute(), (text, unused) -> {
                        Term term = terms.of(text);
                        return (values, out) -> out.write(kind.html(term.in(values), values));
                    })
                    .apply(content);
        }
        return attributes.containsKey(PageDialect.LATER) ? when(PageDialect::isNow, false, content) : content;
    }

    private Part text(String text, UnaryOperator<String> writer) {
        Term term = terms.of(text);
        return (values, out) -> out.write(writer.apply(Objects.toString(term.in(values), "")));
    }

    private Part replace(String text, Part itself) {
        Term term = terms.of(text);
        return (values, out) -> {
            Object fragment = Objects.requireNonNull(term.in(values), text);
            (fragment == NoOpToken.VALUE ? itself : (Part) fragment).write(values, out);
        };
    }

    private Part each(String text, Part inner, Part between) {
        Each each = EachUtils.parseEach(terms.page(), text);
        String item = each.getIterVar().getStringRepresentation();
        String place = each.hasStatusVar() ? each.getStatusVar().getStringRepresentation() : "";
        Term list = terms.of(each.getIterable());
        return (values, out) -> {
            Object given = list.in(values);
            List<?> items = given instanceof List<?> plain ? plain : EvaluationUtils.evaluateAsList(given);
            for (int i = 0; i < items.size(); i++) {
                if (i > 0) {
                    between.write(values, out);
                }
                Locals one = values.with(item, items.get(i));
                inner.write(
                        place.isEmpty() ? one : one.with(place, new Place(i, i + 1, i == 0, i + 1 == items.size())),
                        out);
            }
        };
    }

    private Part startSwitch(String text, Part inner) {
        Term term = terms.of(text);
        return (values, out) -> inner.write(values.with(SWITCH, new Switch(term.in(values))), out);
    }

    private Part inCase(String text, Part inner) {
        Term term = text.strip().equals("*") ? null : terms.of(text);
        return (values, out) -> {
            var state = (Switch) Objects.requireNonNull(values.getVariable(SWITCH));
            if (!state.matched && (term == null || state.value.equals(String.valueOf(term.in(values))))) {
                state.matched = true;
                inner.write(values, out);
            }
        };
    }

    private static Part when(Term condition, boolean wanted, Part inner) {
        return (values, out) -> {
            if (EvaluationUtils.evaluateAsBoolean(condition.in(values)) == wanted) {
                inner.write(values, out);
            }
        };
    }

    private Part with(String text, Part inner) {
        List<Assignation> given = AssignationUtils.parseAssignationSequence(terms.page(), text, false)
                .getAssignations();
        Part whole = inner;
        for (int i = given.size() - 1; i >= 0; i--) {
            String variable = given.get(i).getLeft().getStringRepresentation();
            Term term = terms.of(given.get(i).getRight());
            Part rest = whole;
            whole = (values, out) -> rest.write(values.with(variable, term.in(values)), out);
        }
        return whole;
    }
}
