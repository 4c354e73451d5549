package orbitlab.web;

/**
 * What the site's frame shows round a page, as ${surroundings}.
 *
 * @param section the address of the menu item that the page is listed under, or "" if its own address tells
 * @param retrySeconds after how long the browser should ask for the page again, or 0 for never
 */
public record Surroundings(String section, int retrySeconds) {
    public static final Surroundings PLAIN = new Surroundings("", 0);

    public Surroundings under(String menuItem) {
        return new Surroundings(menuItem, retrySeconds);
    }
}
