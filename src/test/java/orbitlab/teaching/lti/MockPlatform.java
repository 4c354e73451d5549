package orbitlab.teaching.lti;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.text.ParseException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import orbitlab.platform.web.Query;
import orbitlab.testing.Visitor;

/** A platform on loopback, with the habits that the source of Moodle or of Canvas shows. */
public final class MockPlatform implements AutoCloseable {
    static final String SPEC = "https://purl.imsglobal.org/spec/";
    static final String LTI = SPEC + "lti/claim/";
    static final String GRADES = SPEC + "lti-ags/claim/endpoint";
    static final String ROLE = "http://purl.imsglobal.org/vocab/lis/v2/";
    private static final ObjectMapper JSON = new ObjectMapper();

    public enum Manner {
        MOODLE,
        CANVAS
    }

    /** The scores that it has taken, as "item user 3/9". */
    final List<String> scores = new CopyOnWriteArrayList<>();

    final List<String> calls = new CopyOnWriteArrayList<>();
    final AtomicInteger mostAtOnce = new AtomicInteger();
    /** The status that its services answer with, or 0 if they work. */
    volatile int fault;

    volatile RSAKey key = newKey();
    final String root;

    private final Manner manner;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final AtomicInteger atOnce = new AtomicInteger();
    private final Map<String, Instant> lastScored = new ConcurrentHashMap<>();
    private volatile Visitor tool;

    public MockPlatform(Manner manner) throws IOException {
        this.manner = manner;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setExecutor(threads);
        server.createContext("/", this::serve);
        server.start();
        root = "http://127.0.0.1:" + server.getAddress().getPort();
    }

    static RSAKey newKey() {
        try {
            return new RSAKeyGenerator(2048).keyIDFromThumbprint(true).generate();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Registers it with the teacher's key. */
    public void connect(Visitor teacher, String clientId) {
        tool = teacher;
        Map<String, ?> values = Map.of(
                "issuer",
                issuer(),
                "clientId",
                clientId,
                "deploymentIds",
                List.of("d1"),
                "authUrl",
                root + "/auth?site=1",
                "tokenUrl",
                root + "/token",
                "jwksUrl",
                root + "/jwks");
        assertThat(teacher.post("/api/lti/platforms", values).status()).isEqualTo(200);
    }

    String issuer() {
        return manner == Manner.CANVAS ? "https://canvas.example" : root;
    }

    /** The parameters that the tool sends a browser to the platform with. */
    Query login(Visitor browser, String clientId) {
        Visitor.Reply reply = browser.submit(
                "/lti/login",
                "iss",
                issuer(),
                "client_id",
                clientId,
                "login_hint",
                "a b&c",
                "lti_message_hint",
                "{\"id\":1}");
        assertThat(reply.header("Location")).as(reply.text()).startsWith(root + "/auth?site=1&");
        return Query.parse(URI.create(reply.header("Location")).getRawQuery());
    }

    /** Opens the lab "hohmann" as a student, with some claims changed. */
    public Visitor.Reply launch(Visitor browser, String user, Map<String, Object> changes) {
        return finish(browser, login(browser, "client"), user, changes);
    }

    Visitor.Reply finish(Visitor browser, Query login, String user, Map<String, Object> changes) {
        return browser.submit(
                "/lti/launch", "state", login.get("state"), "id_token", signed(claims(login, user, changes), key));
    }

    Map<String, Object> claims(Query login, String user, Map<String, Object> changes) {
        long now = Instant.now().getEpochSecond();
        Map<String, Object> claims = new HashMap<>(Map.of(
                "iss",
                issuer(),
                "sub",
                user,
                "iat",
                now,
                "exp",
                now + 60,
                "nonce",
                login.get("nonce"),
                LTI + "version",
                "1.3.0",
                LTI + "message_type",
                "LtiResourceLinkRequest",
                LTI + "deployment_id",
                "d1",
                LTI + "roles",
                List.of(ROLE + "membership#Learner")));
        claims.putAll(Map.of(
                LTI + "context",
                Map.of("id", "course", "title", "Mechanics"),
                LTI + "resource_link",
                Map.of("id", "link-1"),
                LTI + "custom",
                Map.of("lab", "hohmann"),
                GRADES,
                Map.of("lineitem", lineItem(1))));
        String client = login.get("client_id");
        claims.putAll(
                manner == Manner.MOODLE
                        ? Map.of("aud", client, "name", "Name of " + user)
                        : Map.of("aud", List.of(client, "other"), "azp", client));
        claims.putAll(changes);
        return claims;
    }

    static String signed(Map<String, Object> claims, RSAKey key) {
        var token = new JWSObject(
                new JWSHeader.Builder(JWSAlgorithm.RS256).keyID(key.getKeyID()).build(), new Payload(claims));
        try {
            token.sign(new RSASSASigner(key));
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
        return token.serialize();
    }

    /** The claims of one of the tool's messages, which must be signed with a key that it publishes. */
    JsonNode verified(String token) throws IOException {
        try {
            SignedJWT jwt = SignedJWT.parse(token);
            assertThat(jwt.verify(new RSASSAVerifier(
                            JWKSet.parse(tool.get("/lti/jwks").text())
                                    .getKeyByKeyId(jwt.getHeader().getKeyID())
                                    .toRSAKey())))
                    .isTrue();
            return JSON.readTree(jwt.getPayload().toString());
        } catch (ParseException | JOSEException e) {
            throw new IOException(e);
        }
    }

    private String lineItem(int number) {
        return root + "/items/" + number + (manner == Manner.MOODLE ? "?type_id=4" : "");
    }

    private void serve(HttpExchange http) throws IOException {
        String path = http.getRequestURI().getPath();
        calls.add(path);
        boolean service = !path.equals("/jwks");
        mostAtOnce.accumulateAndGet(service ? atOnce.incrementAndGet() : 0, Math::max);
        try (http) {
            Object answer;
            try {
                answer = !service
                        ? new JWKSet(key).toJSONObject()
                        : fault > 0
                                ? (Object) fault
                                : answer(
                                        http,
                                        path,
                                        new String(http.getRequestBody().readAllBytes(), UTF_8));
            } finally {
                atOnce.addAndGet(service ? -1 : 0);
            }
            byte[] body = JSON.writeValueAsBytes(answer.equals(403) ? "403 Forbidden (Rate Limit Exceeded)" : answer);
            http.getResponseHeaders().add("Location", root + "/redirected");
            http.sendResponseHeaders(answer instanceof Integer status ? status : 200, body.length);
            http.getResponseBody().write(body);
        }
    }

    /** A status, or what to send as JSON. */
    private Object answer(HttpExchange http, String path, String body) throws IOException {
        Query query = Query.parse(Objects.toString(http.getRequestURI().getRawQuery(), ""));
        String bearer = Objects.toString(http.getRequestHeaders().getFirst("Authorization"), "");
        if (!http.getRequestHeaders().getFirst("User-Agent").contains("Orbit")) {
            return 403;
        }
        return switch (path) {
            case "/token" -> {
                JsonNode assertion = verified(Query.parse(body).get("client_assertion"));
                boolean right = assertion.path("aud").asText().equals(root + "/token")
                        && assertion.path("sub").equals(assertion.path("iss"));
                yield right ? Map.of("access_token", Query.parse(body).get("scope"), "expires_in", 3600) : 400;
            }
            case "/configuration" ->
                !bearer.equals("Bearer invited")
                        ? 401
                        : Map.of(
                                "issuer",
                                issuer(),
                                "authorization_endpoint",
                                root + "/auth?site=1",
                                "token_endpoint",
                                root + "/token",
                                "jwks_uri",
                                root + "/jwks",
                                "registration_endpoint",
                                root + "/register",
                                "authorization_server",
                                "canvas.example");
            case "/register" -> Map.of("client_id", "registered");
            case "/huge" -> "x".repeat(3 << 20);
            case "/items" ->
                paged(
                        http,
                        query,
                        List.of(Map.of("id", lineItem(1), "resourceLinkId", "link-1")),
                        List.of(Map.of("id", lineItem(2), "resourceLinkId", "link-2")));
            case "/members" ->
                !bearer.endsWith("contextmembership.readonly")
                        ? 401
                        : paged(
                                http,
                                query,
                                Map.of(
                                        "members",
                                        List.of(
                                                member("ana", "Learner", "Active"),
                                                member("teacher", "Instructor", "Active"))),
                                Map.of(
                                        "members",
                                        List.of(
                                                member("bo", ROLE + "membership#Learner", "Active"),
                                                member("gone", "Learner", "Inactive"))));
            default ->
                !path.endsWith("/scores") || query.has("type_id") != (manner == Manner.MOODLE)
                        ? 404
                        : !bearer.endsWith("scope/score") ? 401 : score(path.split("/", -1)[2], JSON.readTree(body));
        };
    }

    private static Map<String, Object> member(String user, String role, String status) {
        return Map.of(
                "user_id",
                user,
                "name",
                "Name of " + user,
                "email",
                user + "@example.edu",
                "roles",
                List.of(role),
                "status",
                status);
    }

    private Object paged(HttpExchange http, Query query, Object first, Object second) {
        String address = root + http.getRequestURI().getPath();
        boolean last = query.get("page").equals("BookMark");
        http.getResponseHeaders()
                .add(
                        "Link",
                        "<" + address + "?page=1>; rel=\"first\""
                                + (last ? "" : ",<" + address + "?page=BookMark>; rel=\"next\"") + ",<" + address
                                + "?page=9>; rel=\"last\"");
        return last ? second : first;
    }

    private Object score(String item, JsonNode score) {
        String user = score.path("userId").asText();
        Instant time = OffsetDateTime.parse(score.path("timestamp").asText()).toInstant();
        Instant last = lastScored.getOrDefault(item + user, Instant.EPOCH);
        JsonNode extension = score.path("https://canvas.instructure.com/lti/submission");
        if (manner == Manner.MOODLE ? time.getEpochSecond() <= last.getEpochSecond() : time.isBefore(last)) {
            return manner == Manner.MOODLE ? 409 : 400;
        }
        if (user.startsWith("unpublished")
                || (manner == Manner.CANVAS
                        && (extension.path("new_submission").asBoolean(true)
                                || !extension.path("prioritize_non_tool_grade").asBoolean()))) {
            return 422;
        }
        lastScored.put(item + user, time);
        if (score.path("gradingProgress").asText().equals("FullyGraded")) {
            scores.add(item + " " + user + " " + score.path("scoreGiven") + "/" + score.path("scoreMaximum"));
        }
        return Map.of();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
