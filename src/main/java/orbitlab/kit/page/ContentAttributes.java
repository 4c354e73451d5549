package orbitlab.kit.page;

import java.util.Map;
import java.util.function.UnaryOperator;
import orbitlab.kit.walkthrough.Citations;
import orbitlab.kit.walkthrough.MathProse;
import orbitlab.platform.text.Markup;
import orbitlab.platform.web.ContentWriter;

/** What the "lab:" attributes of the templates write. */
public final class ContentAttributes {
    /**
     * The attributes, by name.
     *
     * <ul>
     *   <li>text: like th:text, with true subscripts in symbols such as v_C
     *   <li>prose: the same, with each equation's number linked; it must not stand inside a link
     *   <li>html: like th:utext, for markup that cites equations
     *   <li>cite: the link to the equation with a number
     *   <li>math: a line of mathematics, written as on a calculator
     *   <li>exposition: the sentences and formulas of a message
     *   <li>why: some derivations, folded
     * </ul>
     */
    public static final Map<String, ContentWriter> ALL = Map.ofEntries(
            Map.entry("text", (text, request) -> Markup.html(text)),
            Map.entry("prose", citing(Citations::html)),
            Map.entry("html", citing(html -> html)),
            Map.entry("cite", citing(number -> Citations.link(Integer.parseInt(number)))),
            Map.entry("math", citing(MathProse::line)),
            Map.entry("exposition", (key, request) -> Citations.from(request, MathProse.html(key, request.language()))),
            Map.entry(
                    "why",
                    (names, request) -> Citations.from(request, MathProse.derivation(names, request.language()))));

    private ContentAttributes() {}

    private static ContentWriter citing(UnaryOperator<String> html) {
        return (text, request) -> Citations.from(request, html.apply(text));
    }
}
