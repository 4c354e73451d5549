package orbitlab.platform.text;

import java.util.regex.Pattern;
import org.unbescape.html.HtmlEscape;

/** Plain text on its way into a page. Symbols are written in it with an underscore, as v_C or p_par,1. */
public final class Markup {
    private static final Pattern SUBSCRIPT =
            Pattern.compile("(?<![A-Za-z_])([A-Za-zεθσ])_(par,[12]|min|max|esc|[A-Znrθxyzfpevaw∞][₀-₉]?)(?![A-Za-z_])");

    private Markup() {}

    /** Text that is safe in HTML or XML, in an element or a quoted attribute. */
    public static String escape(String text) {
        return HtmlEscape.escapeHtml4Xml(text);
    }

    /** Escaped text, with true subscripts. */
    public static String html(String text) {
        String safe = escape(text);
        return safe.indexOf('_') < 0 ? safe : SUBSCRIPT.matcher(safe).replaceAll("$1<sub>$2</sub>");
    }

    /** The same for the inside of an SVG text element. */
    public static String svg(String text) {
        return html(text)
                .replace("<sub>", "<tspan dy=\"3\" font-size=\"10\">")
                .replace("</sub>", "</tspan><tspan dy=\"-3\">\u200b</tspan>");
    }

    /** Text for where there is no markup, such as a canvas or an option, with the subscripts that Unicode has. */
    public static String flat(String text) {
        if (text.indexOf('_') < 0) {
            return text;
        }
        return SUBSCRIPT.matcher(text).replaceAll(symbol -> symbol.group(1) + small(symbol.group(2)));
    }

    private static String small(String subscript) {
        var text = new StringBuilder();
        for (int i = 0; i < subscript.length(); i++) {
            int place = "Caeimnprsxy12".indexOf(subscript.charAt(i));
            text.append(place < 0 ? subscript.charAt(i) : "ᴄₐₑᵢₘₙₚᵣₛₓᵧ₁₂".charAt(place));
        }
        return text.toString();
    }
}
