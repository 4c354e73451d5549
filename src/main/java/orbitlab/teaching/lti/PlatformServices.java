package orbitlab.teaching.lti;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Json;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.teaching.classes.store.LinkedCourseRepository;
import orbitlab.teaching.classes.store.LtiPlatform;
import orbitlab.teaching.roster.Roster;

/** A platform's services for scores and rosters. Only the sender's thread uses it. */
final class PlatformServices {
    private static final int MOST_PAGES = 200;
    private static final String CANVAS_SUBMISSION = "https://canvas.instructure.com/lti/submission";
    private static final DateTimeFormatter TIMESTAMP = DateTimeFormatter.ofPattern(
                    "yyyy-MM-dd'T'HH:mm:ss.SSSxxx", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private final PlatformHttp http;
    private final ToolKeys keys;
    private final Consumer<LtiPlatform> beforeEachCall;
    private final Map<Map.Entry<LtiPlatform, String>, Token> tokens = new HashMap<>();

    private record Token(String value, Instant expires) {}

    /** A call that the platform refused. */
    static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient Message problem;
        /** Whether other calls would fail now too. */
        final boolean general;
        /** How long the platform asked us to wait. */
        final Duration retryAfter;

        Failure(Message problem, boolean general, Duration retryAfter) {
            super(null, null, false, false);
            this.problem = problem;
            this.general = general;
            this.retryAfter = retryAfter;
        }

        Failure(Message problem) {
            this(problem, false, Duration.ZERO);
        }
    }

    PlatformServices(PlatformHttp http, ToolKeys keys, Consumer<LtiPlatform> beforeEachCall) {
        this.http = http;
        this.keys = keys;
        this.beforeEachCall = beforeEachCall;
    }

    /** The line item of a link, from the course's list. A platform may ignore the filter. */
    String lineItemOf(LtiPlatform platform, LinkedCourseRepository.ResourceLink link) {
        Stream<JsonNode> pages = link.lineItems().isEmpty() || link.scope().isEmpty()
                ? Stream.empty()
                : pages(
                        platform,
                        PlatformUrls.withQuery(link.lineItems(), Query.EMPTY.with("resource_link_id", link.id())),
                        link.scope(),
                        "application/vnd.ims.lis.v2.lineitemcontainer+json");
        return pages.flatMap(JsonNode::valueStream)
                .filter(it -> it.path("resourceLinkId")
                        .asText(it.path("ltiLinkId").asText())
                        .equals(link.id()))
                .flatMap(it -> PlatformUrls.safe(it.path("id").asText()).stream())
                .map(URI::toString)
                .findFirst()
                .orElseThrow(() -> new Failure(Message.of("lti.score.ungraded")));
    }

    void sendScore(LtiPlatform platform, String lineItem, String subject, int correct, int outOf) {
        // Moodle's line items end in a query, and "/scores" goes before it.
        String address = lineItem.replaceFirst("/?(\\?.*)?$", "/scores$1");
        call(platform, address, LtiNames.SCORE_SCOPE, "application/json, */*", request -> {
            Map<String, Object> score = Map.of(
                    "userId",
                    subject,
                    "scoreGiven",
                    correct,
                    "scoreMaximum",
                    outOf,
                    "timestamp",
                    TIMESTAMP.format(Instant.now()),
                    "activityProgress",
                    correct == outOf ? "Completed" : "InProgress",
                    "gradingProgress",
                    "FullyGraded",
                    // Canvas would otherwise use up an attempt, and replace a grade that the teacher has typed.
                    CANVAS_SUBMISSION,
                    Map.of("new_submission", false, "prioritize_non_tool_grade", true));
            return request.header("Content-Type", "application/vnd.ims.lis.v1.score+json")
                    .POST(HttpRequest.BodyPublishers.ofString(Json.write(score, Messages.ENGLISH)));
        });
    }

    /** The active students of a course. */
    List<LinkedCourseRepository.Learner> roster(LtiPlatform platform, String address) {
        return pages(
                        platform,
                        address,
                        LtiNames.ROSTER_SCOPE,
                        "application/vnd.ims.lti-nrps.v2.membershipcontainer+json")
                .flatMap(page -> page.path("members").valueStream())
                .filter(it -> it.path("status").asText("Active").equals("Active")
                        && CourseRole.of(it.path("roles")) == CourseRole.LEARNER)
                .map(it -> CourseRole.learner(LtiLaunch.id(it.path("user_id")), it, it.path("roles")))
                .filter(it -> it.graded() && !it.subject().isEmpty())
                .limit(Roster.MOST + 1L)
                .toList();
    }

    /** Each page is fetched when the stream reaches it. */
    private Stream<JsonNode> pages(LtiPlatform platform, String first, String scope, String type) {
        Function<String, Optional<PlatformHttp.Answer>> fetch = address -> address.isEmpty()
                ? Optional.empty()
                : Optional.of(call(platform, address, scope, type, UnaryOperator.identity()));
        return Stream.iterate(
                        fetch.apply(first),
                        Optional::isPresent,
                        page -> fetch.apply(page.orElseThrow().nextPage()))
                .limit(MOST_PAGES)
                .map(page -> page.orElseThrow().json());
    }

    private PlatformHttp.Answer call(
            LtiPlatform platform,
            String address,
            String scope,
            String accept,
            UnaryOperator<HttpRequest.Builder> complete) {
        URI uri;
        try {
            uri = PlatformUrls.callable(platform, address);
        } catch (Refusal refusal) {
            throw new Failure(refusal.detail());
        }
        String token = token(platform, scope);
        PlatformHttp.Answer answer = send(platform, () -> complete.apply(PlatformHttp.request(uri, accept, token)));
        if (answer.succeeded()) {
            return answer;
        }
        int status = answer.status();
        if (status == 401) {
            tokens.remove(Map.entry(platform, scope));
        }
        boolean throttled = status == 429 || (status == 403 && answer.body().contains("Rate Limit"));
        String cause = throttled
                ? "throttled"
                : status >= 500 ? "away" : Messages.has("lti.service." + status) ? Integer.toString(status) : "other";
        throw new Failure(Message.of("lti.service." + cause, status), throttled || status >= 500, retryAfter(answer));
    }

    private String token(LtiPlatform platform, String scope) {
        Token known = tokens.get(Map.entry(platform, scope));
        if (known != null && known.expires.isAfter(Instant.now())) {
            return known.value;
        }
        String assertion = keys.sign(
                platform,
                platform.audience().isEmpty() ? platform.tokenUrl() : platform.audience(),
                Map.of("sub", platform.clientId()));
        Query form = Query.EMPTY
                .with("grant_type", "client_credentials")
                .with("client_assertion_type", "urn:ietf:params:oauth:client-assertion-type:jwt-bearer")
                .with("client_assertion", assertion)
                .with("scope", scope);
        PlatformHttp.Answer answer = send(
                platform,
                () -> PlatformHttp.request(URI.create(platform.tokenUrl()), "application/json", "")
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString(form.toString())));
        String value = answer.json().path("access_token").asText("");
        if (!answer.succeeded() || value.isEmpty()) {
            throw new Failure(
                    Message.of(
                            answer.status() >= 500 ? "lti.service.away" : "lti.service.no-token",
                            answer.status(),
                            scope),
                    true,
                    retryAfter(answer));
        }
        long seconds =
                Math.max(0, Math.min(3600, answer.json().path("expires_in").asLong(300)));
        tokens.put(Map.entry(platform, scope), new Token(value, Instant.now().plusSeconds(seconds * 9 / 10)));
        return value;
    }

    private PlatformHttp.Answer send(LtiPlatform platform, Supplier<HttpRequest.Builder> request) {
        beforeEachCall.accept(platform);
        try {
            return http.send(request.get());
        } catch (Refusal refusal) {
            throw new Failure(refusal.detail(), true, Duration.ZERO);
        }
    }

    private static Duration retryAfter(PlatformHttp.Answer answer) {
        return Duration.ofSeconds(answer.headers()
                .firstValue("Retry-After")
                .filter(it -> it.matches("\\d{1,3}"))
                .map(Long::valueOf)
                .orElse(0L));
    }
}
