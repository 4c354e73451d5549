package orbitlab.kit.page;

import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import orbitlab.kit.walkthrough.Citations;
import orbitlab.kit.walkthrough.MathProse;
import orbitlab.kit.walkthrough.RichText;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Markup;
import orbitlab.platform.web.ContentWriter;

/** What the "lab:" attributes of the templates write. */
public final class ContentAttributes {
    /**
     * The attributes, by name.
     *
     * <ul>
     *   <li>text: like th:text, with true subscripts in symbols such as v_C
     *   <li>message: a message such as #{key(arguments)}, with the marks and links of {@link RichText}
     *   <li>prose: like text, with each equation's number linked; it must not stand inside a link
     *   <li>html: like th:utext, for markup that cites equations
     *   <li>cite: the link to the equation with a number
     *   <li>math: a line of mathematics, written as on a calculator
     *   <li>exposition: the sentences and formulas of a message
     *   <li>why: some derivations, folded
     * </ul>
     */
    public static final Map<String, ContentWriter> ALL = Map.of(
            "text", (value, request) -> Markup.html(Localizable.text(value, request.language())),
            "message", citing(RichText::html),
            "prose", citing((value, language) -> Citations.html(Localizable.text(value, language))),
            "html", citing(Localizable::text),
            "math", citing((line, language) -> MathProse.line(line.toString(), language)),
            "cite", citing((number, language) -> Citations.link(Integer.parseInt(number.toString()))),
            "exposition", citing((key, language) -> MathProse.html(key.toString(), language)),
            "why", citing((names, language) -> MathProse.derivation(names.toString(), language)));

    private ContentAttributes() {}

    private static ContentWriter citing(BiFunction<Object, Locale, String> html) {
        return (value, request) -> Citations.from(request, html.apply(value, request.language()));
    }
}
