package orbitlab.teaching.lti;

import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.LanguageChoice;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.teaching.classes.store.LtiPlatform;
import orbitlab.teaching.classes.store.PlatformRepository;
import orbitlab.teaching.classes.store.Secrets;

/** The OpenID Connect login that begins each launch. Its state is sealed and not stored, so any copy of the server can finish it. */
record LoginFlow(PlatformRepository platforms, ToolKeys keys, LaunchVerifier verifier) {
    static final String LOGIN = "/lti/login";
    static final String LAUNCH = "/lti/launch";

    private static final Duration LONGEST = Duration.ofMinutes(10);
    private static final String STATE = "state";

    /** The targets that need no cookie, and so may stay in a frame. */
    private static final Pattern IMPERSONAL = Pattern.compile(".*(" + DeepLinks.PATH + "|/learn/[\\w-]+|/s/[\\w-]+)/?");

    /** @param address this login again, for a window of its own */
    record WindowView(String address) {}

    Response begin(Request request) {
        Query sent = request.posted().isEmpty() ? request.query() : request.fields();
        LtiPlatform platform = platformOf(sent);
        if (request.caller().mayBeFramed()
                && !sent.has("window")
                && !IMPERSONAL.matcher(sent.get("target_link_uri")).matches()) {
            Query again = sent.only("iss", "client_id", "lti_deployment_id", "login_hint", "lti_message_hint")
                    .with("window", "own");
            return new Response.InLanguage(
                    Response.page("teaching/lti/window", new WindowView(again.on(LOGIN))),
                    request.site().language().orOffered());
        }
        String browser = Secrets.make();
        String nonce = Secrets.make();
        String state = keys.seal(
                STATE,
                Query.EMPTY
                        .with("platform", platform.id())
                        .with("browser", Secrets.hash(browser))
                        .with("nonce", nonce),
                LONGEST);
        Query asking = sent.only("login_hint", "lti_message_hint")
                .with("scope", "openid")
                .with("response_type", "id_token")
                .with("response_mode", "form_post")
                .with("prompt", "none")
                .with("client_id", platform.clientId())
                .with("redirect_uri", request.site().neutral().absolute(LAUNCH))
                .with("state", state)
                .with("nonce", nonce);
        return new Response.RoundTrip(
                URI.create(PlatformUrls.withQuery(platform.authUrl(), asking)),
                cookie(nonce),
                browser,
                LAUNCH,
                LONGEST);
    }

    /** Verifies a launch, and passes it on. A refusal is noted with its platform. */
    Response finish(Request request, Function<LtiLaunch, Response> open) {
        Query state = keys.unseal(STATE, request.field("state")).orElseThrow(() -> LaunchVerifier.refusal("state"));
        LtiPlatform platform = platforms.find(state.get("platform")).orElseThrow(() -> LaunchVerifier.refusal("state"));
        LanguageChoice language = request.site().language().orOffered();
        try {
            if (!request.field("error").isEmpty()) {
                throw LaunchVerifier.refusal(
                        "by-platform", request.field("error").replaceFirst("(?s)([a-z_]{0,40}).*", "$1"));
            }
            String nonce = state.get("nonce");
            LtiLaunch launch = verifier.verify(platform, request.field("id_token"), nonce);
            language = launch.language().map(LanguageChoice::of).orElse(language);
            boolean bound = Secrets.same(Secrets.hash(request.caller().cookie(cookie(nonce))), state.get("browser"));
            if (!bound && !(request.caller().mayBeFramed() && Launches.isImpersonal(launch))) {
                throw LaunchVerifier.refusal("browser");
            }
            if (!platforms.useOnce(nonce, Instant.now().plus(LONGEST))) {
                throw LaunchVerifier.refusal("used");
            }
            return open.apply(launch);
        } catch (Refusal refusal) {
            platforms.noteProblem(platform, refusal.detail());
            return new RefusedView(refusal, false).in(language);
        }
    }

    /** Each launch has a cookie of its own, so that two at once do not collide. */
    private static String cookie(String nonce) {
        return "orbit-lab-launch-" + nonce.substring(0, 12);
    }

    private LtiPlatform platformOf(Query sent) {
        if (!sent.has("iss") || !sent.has("login_hint")) {
            throw Refusal.invalid("", Message.of("lti.refused.no-login"));
        }
        List<LtiPlatform> found = platforms.all().stream()
                .map(PlatformRepository.Listed::platform)
                .filter(it -> it.issuer().equals(sent.get("iss"))
                        && (!sent.has("client_id") || it.clientId().equals(sent.get("client_id"))))
                .toList();
        if (found.size() > 1) {
            found = found.stream()
                    .filter(it -> it.deployments().contains(sent.get("lti_deployment_id")))
                    .toList();
        }
        if (found.size() != 1) {
            throw Refusal.invalid(
                    "",
                    Message.of("lti.refused.unknown", Form.quote(sent.get("iss")), Form.quote(sent.get("client_id"))));
        }
        return found.get(0);
    }
}
