package orbitlab.platform.server;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.regex.Pattern;
import orbitlab.platform.web.Site;

/**
 * Where the server listens, and where visitors find it.
 *
 * @param basePath "" or such as "/orbits"
 * @param publicUrl the address that visitors use for the site's root, or "" to go by what each request says
 */
public record Address(String host, int port, String basePath, String publicUrl, TrustedProxies proxies) {
    private static final Pattern PATH = Pattern.compile("(/[A-Za-z0-9_~-][A-Za-z0-9._~-]*)*");
    private static final Pattern AUTHORITY = Pattern.compile("([A-Za-z0-9._-]{1,253}|\\[[0-9A-Fa-f:.]+])(:\\d{1,5})?");

    /** Tidies the slashes, and gives a public address with no path the base path. */
    public Address {
        if (port < 0 || port > 65_535) {
            throw new IllegalArgumentException("--port must be from 0 to 65535, not " + port + ".");
        }
        basePath = ("/" + basePath).replaceAll("/+", "/").replaceAll("/$", "");
        if (!PATH.matcher(basePath).matches()) {
            throw new IllegalArgumentException(
                    "--base-path must be a plain path such as /orbits, not " + basePath + ".");
        }
        publicUrl = publicUrl.replaceAll("/+$", "");
        if (!publicUrl.isEmpty() && pathOf(publicUrl).isEmpty()) {
            publicUrl += basePath;
        }
    }

    public Address(String host, int port, String basePath, String publicUrl) {
        this(host, port, basePath, publicUrl, TrustedProxies.NONE);
    }

    public Address withPort(int other) {
        return new Address(host, other, basePath, publicUrl, proxies);
    }

    /** The address to open on this computer. */
    public String local() {
        return url(everywhere() ? "localhost" : host);
    }

    /** The addresses to give to others: the public one, or else this computer's on each network that it listens on. */
    public List<String> forOthers() {
        if (!publicUrl.isEmpty()) {
            return List.of(publicUrl + "/");
        }
        return everywhere()
                ? NetworkAccess.ownAddresses().stream().map(this::url).toList()
                : List.of();
    }

    /** The site as seen by a request with this Host header. */
    Site site(String hostHeader, String assetVersion) {
        if (!publicUrl.isEmpty()) {
            return new Site(publicUrl, pathOf(publicUrl), assetVersion);
        }
        String authority = AUTHORITY.matcher(hostHeader).matches() ? hostHeader : "localhost:" + port;
        return new Site("http://" + authority + basePath, basePath, assetVersion);
    }

    boolean everywhere() {
        return host.equals("0.0.0.0") || host.equals("::");
    }

    String url(String name) {
        return "http://" + (name.contains(":") ? "[" + name + "]" : name) + ":" + port + basePath + "/";
    }

    private static String pathOf(String url) {
        String problem = "--public-url must be an address such as https://physics.example.edu/orbits, not " + url + ".";
        try {
            var uri = new URI(url);
            if (!url.matches("(?i)https?://[^?#]+")
                    || !PATH.matcher(uri.getRawPath()).matches()) {
                throw new IllegalArgumentException(problem);
            }
            return uri.getRawPath();
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(problem, e);
        }
    }
}
