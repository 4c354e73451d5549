package orbitlab.platform.web;

import java.util.Map;

/**
 * Who is asking, as far as the request tells. It holds secrets, so it prints as nothing.
 *
 * @param address the network address, which a whole class may share
 * @param bearer the secret of "Authorization: Bearer", or ""
 * @param crossSite whether the browser says that another site made it ask
 */
public record Caller(String address, String bearer, Map<String, String> cookies, boolean crossSite) {
    public static final Caller NOBODY = new Caller("", "", Map.of(), false);

    public String cookie(String name) {
        return cookies.getOrDefault(name, "");
    }

    @Override
    public String toString() {
        return "Caller";
    }
}
