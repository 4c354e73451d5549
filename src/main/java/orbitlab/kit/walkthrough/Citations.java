package orbitlab.kit.walkthrough;

import java.util.regex.Pattern;
import orbitlab.platform.text.Markup;
import orbitlab.platform.web.Request;

/**
 * Links from an equation's number to its place on /equations. They are written for a site with no base path, and
 * {@link #from} fits them to a visitor's.
 */
public final class Citations {
    /** The number of the last equation. */
    public static final int LAST = 22;

    private static final String PAGE = "/equations";
    private static final String TARGET = "href=\"" + PAGE + "#";
    private static final Pattern CITED = Pattern.compile("(?<![^\\s\u00a0–])\\(([1-9]\\d?)\\)");

    private Citations() {}

    /** A number in its brackets, as a link if there is such an equation. */
    public static String link(int number) {
        return number < 1 || number > LAST
                ? "(" + number + ")"
                : "<a class=\"cited\" " + TARGET + "eq-" + number + "\">(" + number + ")</a>";
    }

    /** Plain text as HTML, with its subscripts set and each number such as (14) linked. */
    public static String html(String text) {
        String safe = Markup.html(text);
        return safe.indexOf('(') < 0
                ? safe
                : CITED.matcher(safe).replaceAll(cited -> link(Integer.parseInt(cited.group(1))));
    }

    /** HTML whose links keep a request's base path, view and language. */
    public static String from(Request request, String html) {
        if (!html.contains(TARGET)) {
            return html;
        }
        String own = request.site().link(request.keepingView(PAGE));
        return own.equals(PAGE) ? html : html.replace(TARGET, "href=\"" + Markup.escape(own) + "#");
    }
}
