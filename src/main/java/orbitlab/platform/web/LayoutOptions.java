package orbitlab.platform.web;

import org.jspecify.annotations.Nullable;

/**
 * What layout.html shows round a page. Templates read it as ${layout}.
 *
 * @param section the address of the menu item that the page is listed under, or "" if its own address tells
 * @param retrySeconds after how long the browser should ask for the page again, or 0 for never
 * @param question that of the scenario which the link names, if it does
 * @param askable whether a teacher can put a question above it
 */
public record LayoutOptions(
        String section, int retrySeconds, @Nullable PosedQuestion question, boolean askable) {
    public static final LayoutOptions PLAIN = new LayoutOptions("", 0, null, false);

    public LayoutOptions under(String menuItem) {
        return new LayoutOptions(menuItem, retrySeconds, question, askable);
    }

    public LayoutOptions asking(@Nullable PosedQuestion posed) {
        return new LayoutOptions(section, retrySeconds, posed, true);
    }
}
