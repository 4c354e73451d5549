package orbitlab.platform.web;

import java.util.Map;

/**
 * The address and credentials of a request. They are secret, so toString leaves them out of logs.
 *
 * @param address the network address, which a whole class may share
 * @param bearer the secret of "Authorization: Bearer", or ""
 * @param crossSite whether the browser says that another site made it ask
 * @param mayBeFramed whether the page is for a frame, or the browser is a Safari that does not say
 */
public record Caller(
        String address, String bearer, Map<String, String> cookies, boolean crossSite, boolean mayBeFramed) {
    public static final Caller NOBODY = new Caller("", "", Map.of(), false, false);

    public String cookie(String name) {
        return cookies.getOrDefault(name, "");
    }

    @Override
    public String toString() {
        return "Caller";
    }
}
