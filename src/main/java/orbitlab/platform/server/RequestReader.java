package orbitlab.platform.server;

import io.javalin.http.Context;
import java.net.InetAddress;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import orbitlab.platform.web.Caller;
import orbitlab.platform.web.LanguageChoice;
import orbitlab.platform.web.Part;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Site;
import org.jspecify.annotations.Nullable;

/** Reads what Jetty received as the request that a page sees. */
record RequestReader(Address address, NetworkAccess network, String assetVersion) {
    /** The most characters of a query string. */
    static final int LONGEST_QUERY = 6000;

    /** A query that is too long is left out, so that the refusal can still be shown. */
    Request read(Context http) {
        network.noteVisit(http.ip(), header(http, "User-Agent"));
        Query query =
                tooLong(http) ? Query.parse(query(http)).only(LanguageChoice.PARAMETER) : Query.parse(query(http));
        String path = http.path().startsWith(address.basePath())
                ? http.path().substring(address.basePath().length()).toLowerCase(Locale.ROOT)
                : "/";
        var choice = LanguageChoice.of(query, header(http, "Accept-Language"));
        return new Request(
                site(http).choosing(choice),
                path.length() > 1 && path.endsWith("/") ? path.substring(0, path.length() - 1) : path,
                query.without("part"),
                choice.language().locale(),
                Part.in(query),
                Map.of(),
                Optional.empty(),
                caller(http));
    }

    /** On a desktop, the teacher's own pages carry the address that the class can reach, once it is let in. */
    private Site site(Context http) {
        Site site = address.site(header(http, "Host"), assetVersion);
        if (!network.isDesktop() || !isFromThisComputer(http)) {
            return site;
        }
        String root =
                network.isOpen() ? network.addresses().stream().findFirst().orElse(site.root()) : site.root();
        return new Site(root, site.basePath(), assetVersion, true, site.language());
    }

    /** A proxy on this computer, or a name that a hostile page has pointed at it, does not count. */
    private static boolean isFromThisComputer(Context http) {
        return TrustedProxies.parse(http.ip())
                        .filter(InetAddress::isLoopbackAddress)
                        .isPresent()
                && Site.isLocal("http://" + header(http, "Host"))
                && Stream.of("X-Forwarded-For", "Forwarded").allMatch(name -> http.header(name) == null);
    }

    private Caller caller(Context http) {
        String authorization = header(http, "Authorization");
        String origin = header(http, "Origin");
        String destination = header(http, "Sec-Fetch-Dest");
        // Our own forms send "Origin: null", because of our Referrer-Policy.
        boolean foreign = origin.contains("://")
                && !origin.endsWith("://" + header(http, "Host"))
                && !(address.publicUrl() + "/").startsWith(origin + "/");
        return new Caller(
                address.proxies().client(http.ip(), Collections.list(http.req().getHeaders("X-Forwarded-For"))),
                authorization.regionMatches(true, 0, "Bearer ", 0, 7)
                        ? authorization.substring(7).strip()
                        : "",
                http.header("Cookie") == null ? Map.of() : http.cookieMap(),
                foreign || header(http, "Sec-Fetch-Site").endsWith("-site"),
                destination.isEmpty()
                        ? header(http, "User-Agent").contains("Safari/")
                        : destination.matches("i?frame|embed|object"));
    }

    /** Stands in for a request that Jetty could not read: it says only whether a page or JSON was wanted. */
    Request unread(@Nullable String path) {
        boolean api = path != null && path.startsWith(address.basePath() + "/api/");
        return new Request(address.site("", assetVersion), api ? "/api/" : "/", Query.EMPTY);
    }

    static boolean tooLong(Context http) {
        return query(http).length() > LONGEST_QUERY;
    }

    static String header(Context http, String name) {
        return Objects.requireNonNullElse(http.header(name), "");
    }

    /** Text that is the same for two requests only if they get the same reply. */
    static String identity(Request request) {
        var key = new StringBuilder(request.site().absolute(request.path()))
                .append(request.site().desktop())
                .append(request.site().language())
                .append(request.part())
                .append(request.query().entries().stream()
                        .map(entry ->
                                entry.getKey().length() + ":" + entry.getValue().length() + ":" + entry)
                        .toList());
        request.posted().forEach((name, bytes) -> key.append(' ').append(name).append(digest(bytes)));
        return key.toString();
    }

    private static String query(Context http) {
        return Objects.requireNonNullElse(http.queryString(), "");
    }

    private static String digest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
