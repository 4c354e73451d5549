package orbitlab.teaching.lti;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Json;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Site;
import orbitlab.teaching.classes.access.TeacherKey;
import orbitlab.teaching.classes.store.LtiPlatform;
import orbitlab.teaching.classes.store.PlatformRepository;
import orbitlab.teaching.classes.store.Secrets;

/** Lets a platform register itself, with an address that the teacher gave to its administrator. */
record DynamicRegistration(PlatformRepository platforms, ToolKeys keys, PlatformHttp http, TeacherKey teacherKey) {
    static final String PATH = "/lti/register";
    static final String KEYS_PATH = "/lti/jwks";
    private static final String INVITATION = "invitation";
    private static final Duration LONGEST = Duration.ofDays(1);
    private static final String JSON = "application/json";

    record RegisteredView(String issuer) {}

    /** An address that works once, and expires. The platform asks for it in a frame, where the teacher's cookie is absent. */
    String invitation(Site site) {
        return site.neutral()
                .absolute(Query.EMPTY
                        .with(INVITATION, keys.seal(INVITATION, Query.EMPTY.with("id", Secrets.make()), LONGEST))
                        .on(PATH));
    }

    Response register(Request request) {
        Query sent = request.query();
        Supplier<Refusal> spent = () -> new Refusal(403, "", Message.of("lti.register.spent"));
        String id =
                keys.unseal(INVITATION, sent.get(INVITATION)).orElseThrow(spent).get("id");
        if (!sent.has("openid_configuration")) {
            throw Refusal.invalid("", Message.of("lti.register.paste"));
        }
        URI source = PlatformUrls.require(sent.get("openid_configuration"), "");
        if (!platforms.useOnce(id, Instant.now().plus(LONGEST))) {
            throw spent.get();
        }
        try {
            LtiPlatform platform = exchange(source, sent.get("registration_token"), request);
            if (platforms.find(platform.id()).isPresent()) {
                throw new Refusal(409, "", Message.of("lti.register.known"));
            }
            platforms.save(platform, teacherKey.toStore());
            return new Response.InLanguage(
                    Response.page("teaching/lti/registered", new RegisteredView(platform.issuer())),
                    request.site().language().orOffered());
        } catch (Refusal refusal) {
            platforms.allowAgain(id);
            throw refusal;
        }
    }

    private LtiPlatform exchange(URI source, String token, Request request) {
        // Canvas wants the token for its configuration too.
        JsonNode offered = succeeded(http.send(PlatformHttp.request(source, JSON, token)));
        // A hosted Canvas keeps its grades on the school's own host, which only this address tells us.
        Query values = Query.EMPTY
                .with("issuer", offered.path("issuer").asText(""))
                .with("authUrl", offered.path("authorization_endpoint").asText(""))
                .with("tokenUrl", offered.path("token_endpoint").asText(""))
                .with("jwksUrl", offered.path("jwks_uri").asText(""))
                .with("hosts", PlatformUrls.origin(source))
                // Brightspace gives its audience here. Canvas gives a bare host, and wants the token's address.
                .with(
                        "audience",
                        PlatformUrls.safe(offered.path("authorization_server").asText(""))
                                .map(URI::toString)
                                .orElse(""));
        URI endpoint = PlatformUrls.callable(
                PlatformForm.read(values.with("clientId", "unknown")),
                offered.path("registration_endpoint").asText(""));
        JsonNode granted = succeeded(http.send(PlatformHttp.request(endpoint, JSON, token)
                .header("Content-Type", JSON)
                .POST(HttpRequest.BodyPublishers.ofString(
                        Json.write(description(request.site()), request.language())))));
        String deployment = granted.path(LtiNames.TOOL_CONFIGURATION)
                .path("deployment_id")
                .asText(granted.path("deployment_id").asText(""));
        return PlatformForm.read(
                values.with("clientId", granted.path("client_id").asText("")).with("deploymentIds", deployment));
    }

    private static JsonNode succeeded(PlatformHttp.Answer answer) {
        if (!answer.succeeded() || !answer.json().isObject()) {
            throw new Refusal(
                    502, "", Message.of("lti.register.refused", PlatformUrls.origin(answer.from()), answer.status()));
        }
        return answer.json();
    }

    private static Map<String, Object> description(Site site) {
        Map<String, Object> tool = Map.of(
                "domain",
                URI.create(site.root()).getRawAuthority(),
                "target_link_uri",
                site.neutral().absolute(LoginFlow.LAUNCH),
                "description",
                Message.of("lti.description"),
                "claims",
                List.of("iss", "sub", "name", "given_name", "family_name"),
                "https://canvas.instructure.com/lti/privacy_level",
                "name_only",
                "messages",
                List.of(Map.of(
                        "type",
                        LtiNames.DEEP_LINK,
                        "label",
                        "Orbit Lab",
                        "target_link_uri",
                        site.neutral().absolute(DeepLinks.PATH),
                        "placements",
                        List.of("ContentArea", "assignment_selection", "link_selection"))));
        return Map.of(
                "application_type",
                "web",
                "client_name",
                "Orbit Lab",
                "grant_types",
                List.of("client_credentials", "implicit"),
                "response_types",
                List.of("id_token"),
                "initiate_login_uri",
                site.neutral().absolute(LoginFlow.LOGIN),
                "redirect_uris",
                List.of(site.neutral().absolute(LoginFlow.LAUNCH)),
                "jwks_uri",
                site.neutral().absolute(KEYS_PATH),
                "token_endpoint_auth_method",
                "private_key_jwt",
                "scope",
                String.join(" ", LtiNames.SCORE_SCOPE, LtiNames.READ_ITEMS_SCOPE, LtiNames.ROSTER_SCOPE),
                LtiNames.TOOL_CONFIGURATION,
                tool);
    }
}
