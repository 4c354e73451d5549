package orbitlab.teaching.lti;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.teaching.classes.store.LtiPlatform;

/** The rules for a platform's addresses. */
final class PlatformUrls {
    private static final int LONGEST = 2000;
    private static final Pattern LOOPBACK = Pattern.compile("(?i)localhost|127(\\.\\d{1,3}){3}|\\[::1]");

    private PlatformUrls() {}

    /** An address that is https, or else http on loopback. */
    static Optional<URI> safe(String address) {
        try {
            var uri = new URI(address);
            boolean plain = uri.getHost() != null
                    && uri.getUserInfo() == null
                    && uri.getFragment() == null
                    && uri.getPort() <= 65_535
                    && address.length() <= LONGEST;
            return Optional.of(uri)
                    .filter(it -> plain
                            && ("https".equals(it.getScheme())
                                    || ("http".equals(it.getScheme())
                                            && LOOPBACK.matcher(it.getHost()).matches())));
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    static URI require(String address, String field) {
        return safe(address)
                .orElseThrow(() -> Refusal.invalid(field, Message.of("lti.not-https", Form.quote(address))));
    }

    /** Such as "https://moodle.example.edu". */
    static String origin(URI uri) {
        boolean usualPort =
                uri.getPort() < 0 || uri.getPort() == (uri.getScheme().equals("https") ? 443 : 80);
        return uri.getScheme() + "://" + uri.getHost().toLowerCase(Locale.ROOT)
                + (usualPort ? "" : ":" + uri.getPort());
    }

    /** An address that the server may call for a platform, or a refusal. */
    static URI callable(LtiPlatform platform, String address) {
        URI uri = require(address, "");
        boolean own = Stream.concat(
                        Stream.of(platform.issuer(), platform.authUrl(), platform.tokenUrl(), platform.jwksUrl()),
                        platform.hosts().stream())
                .flatMap(it -> safe(it).stream())
                .anyMatch(it -> origin(it).equals(origin(uri)));
        if (!own) {
            throw new Refusal(403, "", Message.of("lti.foreign-host", origin(uri)));
        }
        return uri;
    }

    static String withQuery(String address, Query query) {
        return address + (address.contains("?") ? "&" : "?") + query;
    }
}
