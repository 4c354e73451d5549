package orbitlab.teaching.lti;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.teaching.classes.store.LtiPlatform;

/** The fields of a platform, from the form, from JSON or from its own registration. */
final class PlatformForm {
    static final List<String> FIELDS =
            List.of("issuer", "clientId", "deploymentIds", "authUrl", "tokenUrl", "jwksUrl", "audience", "hosts");
    private static final int LONGEST = 2000;

    private PlatformForm() {}

    /** The platform, or a refusal that names the first faulty field. It may have no deployment. */
    static LtiPlatform read(Query fields) {
        return new LtiPlatform(
                required(fields, "issuer"),
                required(fields, "clientId"),
                list(fields, "deploymentIds").toList(),
                url(fields, "authUrl"),
                url(fields, "tokenUrl"),
                url(fields, "jwksUrl"),
                text(fields, "audience"),
                list(fields, "hosts")
                        .map(it -> PlatformUrls.safe(it.contains("://") ? it : "https://" + it)
                                .map(PlatformUrls::origin)
                                .orElseThrow(
                                        () -> Refusal.invalid("hosts", Message.of("lti.not-a-host", Form.quote(it)))))
                        .toList());
    }

    static Query fields(LtiPlatform it) {
        return Query.EMPTY
                .with("issuer", it.issuer())
                .with("clientId", it.clientId())
                .with("deploymentIds", String.join(", ", it.deployments()))
                .with("authUrl", it.authUrl())
                .with("tokenUrl", it.tokenUrl())
                .with("jwksUrl", it.jwksUrl())
                .with("audience", it.audience())
                .with("hosts", String.join(", ", it.hosts()));
    }

    static Query fields(JsonNode json) {
        return new Query(FIELDS.stream()
                .map(name -> Map.entry(
                        name,
                        json.path(name).isArray()
                                ? json.path(name)
                                        .valueStream()
                                        .map(JsonNode::asText)
                                        .collect(Collectors.joining(","))
                                : json.path(name).asText("")))
                .toList());
    }

    static String required(Query fields, String name) {
        if (text(fields, name).replace(",", "").isBlank()) {
            throw Refusal.invalid(name, Message.of("lti.field-needed"));
        }
        return text(fields, name);
    }

    private static String url(Query fields, String name) {
        return PlatformUrls.require(required(fields, name), name).toString();
    }

    private static Stream<String> list(Query fields, String name) {
        return Stream.of(text(fields, name).split(",", -1))
                .map(String::strip)
                .filter(it -> !it.isEmpty())
                .distinct();
    }

    private static String text(Query fields, String name) {
        String text = fields.get(name).strip();
        if (text.length() > LONGEST || text.chars().anyMatch(Character::isISOControl)) {
            throw Refusal.invalid(name, Message.of("lti.field-long", Message.of("lti.field." + name), LONGEST));
        }
        return text;
    }
}
