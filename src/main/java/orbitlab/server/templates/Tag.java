package orbitlab.server.templates;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import orbitlab.web.Markup;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.standard.processor.StandardConditionalFixedValueTagProcessor;
import org.thymeleaf.util.EvaluationUtils;

/** Compiles an opening tag, with the th: attributes that set its other attributes. */
final class Tag {
    private static final Set<String> FLAGS = Set.of(StandardConditionalFixedValueTagProcessor.ATTR_NAMES);

    /** Thymeleaf writes these even when they are empty, and leaves out any other. */
    private static final Set<String> ALWAYS = Set.of("action", "href", "method", "name", "src", "type", "value");

    /** Thymeleaf gives these a meaning of their own, which a compiled fragment does not. */
    private static final Set<String> UNSUPPORTED = Set.of(
            "alt-title",
            "assert",
            "attrappend",
            "attrprepend",
            "include",
            "inline",
            "insert",
            "lang-xmllang",
            "object",
            "ref",
            "remove",
            "styleappend",
            "xmlbase",
            "xmllang",
            "xmlspace");

    private Tag() {}

    static Part of(String element, Map<String, @Nullable String> attributes, Function<String, Term> terms) {
        Map<String, Part> written = new LinkedHashMap<>();
        attributes.forEach((name, text) -> {
            if (name.startsWith("lab:") || (name.startsWith("th:") && UNSUPPORTED.contains(name.substring(3)))) {
                throw new IllegalArgumentException("A compiled fragment cannot use " + name);
            } else if (name.equals("th:classappend")) {
                written.put("class", classes(attributes, terms));
            } else if (name.equals("th:attr")) {
                String[] sides = Objects.requireNonNull(text).split("=", 2);
                written.put(sides[0], attribute(sides[0], terms.apply(sides[1]), false));
            } else if (name.startsWith("th:")) {
                String set = name.substring("th:".length());
                written.put(set, attribute(set, terms.apply(text), ALWAYS.contains(set)));
            } else {
                written.putIfAbsent(
                        name,
                        Part.fixed(" " + name + (text == null ? "" : "=\"" + text.replace("\"", "&quot;") + "\"")));
            }
        });
        List<Part> parts = new ArrayList<>(written.values());
        parts.add(0, Part.fixed("<" + element));
        return Part.joined(parts);
    }

    private static Part classes(Map<String, @Nullable String> attributes, Function<String, Term> terms) {
        if (attributes.containsKey("th:class")) {
            throw new IllegalArgumentException("A compiled fragment cannot use th:class with th:classappend");
        }
        String given = Objects.toString(attributes.get("class"), "");
        Term more = terms.apply(attributes.get("th:classappend"));
        return attribute(
                "class",
                values -> {
                    String added = Objects.toString(more.in(values), "");
                    return given.isEmpty() || added.isEmpty() ? given + added : given + " " + added;
                },
                false);
    }

    private static Part attribute(String name, Term term, boolean always) {
        if (FLAGS.contains(name)) {
            Part flag = Part.fixed(" " + name + "=\"" + name + "\"");
            return (values, out) -> {
                if (EvaluationUtils.evaluateAsBoolean(term.in(values))) {
                    flag.write(values, out);
                }
            };
        }
        Part start = Part.fixed(" " + name + "=\"");
        return (values, out) -> {
            String text = Objects.toString(term.in(values), "");
            if (always || !text.isEmpty()) {
                start.write(values, out);
                out.write(Markup.escape(text));
                out.write('"');
            }
        };
    }
}
