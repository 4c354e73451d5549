package orbitlab.teaching.lti;

import static orbitlab.teaching.lti.MockPlatform.LTI;
import static orbitlab.teaching.lti.MockPlatform.ROLE;
import static orbitlab.teaching.lti.MockPlatform.SPEC;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.PlainObject;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.jwk.RSAKey;
import java.io.IOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import orbitlab.platform.web.Query;
import orbitlab.teaching.lti.MockPlatform.Manner;
import orbitlab.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LaunchTest extends LtiFixture {
    private void assertRefused(Visitor.Reply reply, String cause) {
        assertThat(reply.html().select("#trouble").text()).contains(cause);
        assertThat(reply.status()).isBetween(400, 404);
        assertThat(reply.header("Set-Cookie")).isEmpty();
        assertThat(reply.text()).doesNotContain("eyJ");
    }

    @Test
    void eachCheckOfTheClaimsRefusesWithItsOwnCause() throws IOException {
        connect(Manner.MOODLE);
        assertThat(platform.calls).isEmpty();
        Map.<Map<String, Object>, String>of(
                        Map.of("iss", "https://other.example"),
                        "another issuer",
                        Map.of("aud", "other"),
                        "another tool",
                        Map.of("aud", List.of("client", "other")),
                        "another tool",
                        Map.of("azp", "other"),
                        "another tool",
                        Map.of("exp", Instant.now().getEpochSecond() - 60),
                        "expired",
                        Map.of("nonce", "other"),
                        "another login",
                        Map.of(LTI + "deployment_id", "d2"),
                        "“d2” is not known",
                        Map.of(LTI + "version", "1.1"),
                        "not an LTI 1.3",
                        Map.of(LTI + "custom", Map.of("lab", "<none>")),
                        "“<none>”")
                .forEach((change, cause) -> {
                    assertRefused(platform.launch(browser(), "ana", change), cause);
                    assertThat(owner.get("/lti")
                                    .html()
                                    .select(".platform .notice")
                                    .text())
                            .contains(cause);
                });
    }

    @Test
    void aLaunchBringsItsOwnLanguageAndTheFirstTeachersIsTheClasss() throws IOException {
        connect(Manner.MOODLE);
        Map<String, Object> teacher = new HashMap<>(TEACHER);
        teacher.putAll(speaking("es_mx"));
        assertThat(platform.launch(browser(), "teacher", teacher).header("Location"))
                .endsWith("lang=es");
        Map.of("es-419", "es", "es_wp_x", "es", "en-GB", "en", "ja", "es", "", "es")
                .forEach((locale, language) -> assertThat(platform.launch(browser(), "ana", speaking(locale))
                                .header("Location"))
                        .as(locale)
                        .endsWith("/labs/hohmann?lang=" + language));
    }

    private static Map<String, Object> speaking(String locale) {
        return Map.of(LTI + "launch_presentation", Map.of("locale", locale));
    }

    @Test
    void onlyThePlatformsOwnSignatureCountsAndItsKeysMayRotate() throws Exception {
        connect(Manner.CANVAS);
        Visitor browser = browser();
        Query login = platform.login(browser, "client");
        Map<String, Object> claims = platform.claims(login, "ana", Map.of());
        var symmetric = new JWSObject(new JWSHeader(JWSAlgorithm.HS256), new Payload(claims));
        symmetric.sign(new MACSigner(platform.key.toRSAPublicKey().getEncoded()));
        RSAKey forged = new RSAKey.Builder(MockPlatform.newKey())
                .keyID(platform.key.getKeyID())
                .build();
        Map.of(
                        new PlainObject(new Payload(claims)).serialize(),
                        "RS256",
                        symmetric.serialize(),
                        "RS256",
                        "rubbish",
                        "RS256",
                        MockPlatform.signed(claims, forged),
                        "signature does not match")
                .forEach((token, cause) -> assertRefused(
                        browser.submit("/lti/launch", "state", login.get("state"), "id_token", token), cause));
        platform.key = MockPlatform.newKey();
        assertThat(platform.finish(browser, login, "ana", Map.of()).status()).isEqualTo(302);
    }

    @Test
    void aLaunchWorksOnceInTheBrowserThatBeganItAndTwoDoNotCollide() throws IOException {
        connect(Manner.MOODLE);
        Visitor browser = browser();
        Query first = platform.login(browser, "client");
        Query second = platform.login(browser, "client");
        assertThat(List.of(first.get("login_hint"), first.get("lti_message_hint")))
                .containsExactly("a b&c", "{\"id\":1}");
        assertThat(first.get("redirect_uri")).endsWith("/lti/launch");
        assertRefused(platform.finish(browser(), first, "ana", Map.of()), "browser that began it");
        assertRefused(
                platform.finish(browser().with("User-Agent", "Safari/605"), first, "ana", Map.of()),
                "browser that began it");
        assertRefused(
                platform.finish(browser, first.with("state", "made-up"), "ana", Map.of()),
                "did not begin at this site");
        String lab = platform.finish(browser, first, "ana", Map.of()).header("Location");
        assertThat(platform.finish(browser, second, "ana", Map.of()).header("Location"))
                .isEqualTo(lab)
                .endsWith("/labs/hohmann");
        assertRefused(platform.finish(browser, first, "ana", Map.of()), "used already");
    }

    @ParameterizedTest
    @EnumSource(Manner.class)
    void aRoleCountsOnlyInItsOwnCourseAndAStudentIsTheirSubject(Manner manner) throws IOException {
        connect(manner);
        Visitor student = browser();
        String lab = answer(
                platform,
                student,
                "ana",
                Map.of(
                        LTI + "roles",
                        List.of(
                                ROLE + "membership#Learner",
                                ROLE + "institution/person#Instructor",
                                ROLE + "system/person#Administrator")),
                "c");
        String code = lab.split("/", -1)[2];
        Visitor phone = browser();
        assertThat(phone.get(answer(platform, phone, "ana", Map.of())).html().select("[data-verdict=correct]"))
                .hasSize(1);
        assertThat(student.get("/classes/" + code).status()).isEqualTo(401);
        assertThat(platform.launch(browser(), "parent", Map.of(LTI + "roles", List.of(ROLE + "membership#Mentor")))
                        .header("Location"))
                .isEqualTo("/labs/hohmann");
        assertThat(browser()
                        .post("/api/classes/" + code + "/students", Map.of("name", "Name of ana"))
                        .status())
                .isEqualTo(403);

        Visitor teacher = browser();
        assertThat(platform.launch(teacher, "teacher", TEACHER).header("Location"))
                .isEqualTo("/classes/" + code + "?lab=hohmann");
        assertThat(teacher.get("/classes/" + code + "/grades.csv").csv())
                .map(row -> row.get(0) + " " + row.get("final"))
                .containsExactly(manner == Manner.MOODLE ? "Name of ana 1" : "Student 1 1");
        // A copied course, and the same course id under another registration of the same issuer.
        platform.connect(owner, "second");
        Visitor other = browser();
        for (Visitor.Reply elsewhere : List.of(
                platform.launch(other, "ana", Map.of(LTI + "context", Map.of("id", "copy"))),
                platform.finish(other, platform.login(other, "second"), "ana", Map.of()))) {
            String otherCode = elsewhere.header("Location").split("/", -1)[2];
            assertThat(otherCode).isNotEqualTo(code);
            assertThat(teacher.get("/classes/" + otherCode).status()).isEqualTo(401);
        }
        assertThat(teacher.get("/lti").status()).isEqualTo(401);
    }

    @Test
    void aDeepLinkNamesTheLabAndIsSignedWithAKeyThatOutlivesOneRotation() throws IOException {
        connect(Manner.CANVAS);
        Map<String, Object> asking = new HashMap<>(Map.of(
                LTI + "message_type",
                "LtiDeepLinkingRequest",
                SPEC + "lti-dl/claim/deep_linking_settings",
                Map.of("deep_link_return_url", platform.root + "/back", "data", "kept")));
        assertRefused(platform.launch(browser(), "ana", asking), "Only a teacher");
        asking.putAll(TEACHER);
        String ticket = platform.launch(browser(), "teacher", asking)
                .html()
                .expectFirst("[name=ticket]")
                .val();
        assertThat(browser()
                        .submit("/lti/choose", "ticket", ticket)
                        .html()
                        .select(".problem")
                        .text())
                .contains("Nothing was chosen");
        Visitor.Reply back = browser().submit("/lti/choose", "ticket", ticket, "item", "lab:hohmann");
        assertThat(back.header("Content-Security-Policy")).endsWith("form-action 'self' " + platform.root);
        owner.submit("/lti/rotate", "proof", owner.csrfTokenOn("/lti"));
        assertThat(browser().get("/lti/jwks").text())
                .containsPattern("kid.*kid")
                .doesNotContain("\"d\"");
        JsonNode claims =
                platform.verified(back.html().expectFirst("[name=JWT]").val());
        assertThat(Stream.of("iss", "aud", SPEC + "lti-dl/claim/data")
                        .map(it -> claims.path(it).asText()))
                .containsExactly("client", "https://canvas.example", "kept");
        JsonNode item = claims.path(SPEC + "lti-dl/claim/content_items").get(0);
        assertThat(item.path("custom") + " " + item.at("/lineItem/scoreMaximum"))
                .isEqualTo("{\"lab\":\"hohmann\"} 9");
    }

    @Test
    void anInvitationWorksOnceAndAFailureDoesNotSpendIt() throws IOException {
        connect(Manner.CANVAS);
        String invitation =
                owner.get("/lti").html().expectFirst("#invitation").val().replaceFirst(".*/lti/", "/lti/")
                        + "&registration_token=invited&openid_configuration=";
        int calls = platform.calls.size();
        assertRefused(
                browser().get(invitation.replace("invitation=", "invitation=x") + platform.root + "/configuration"),
                "not whole");
        assertRefused(browser().get(invitation + "http://plain.invalid/"), "https");
        assertThat(platform.calls).hasSize(calls);
        assertThat(browser().get(invitation + platform.root + "/huge").text()).contains("larger than 2 MB");
        Visitor.Reply done = browser().get(invitation + platform.root + "/configuration");
        assertThat(done.text()).contains("is connected");
        assertThat(done.header("Content-Security-Policy")).doesNotContain("frame-ancestors");
        assertRefused(browser().get(invitation + platform.root + "/configuration"), "has been used");

        // Canvas names no deployment, so the first launch does.
        Visitor browser = browser();
        assertThat(platform.finish(browser, platform.login(browser, "registered"), "ana", Map.of())
                        .status())
                .isEqualTo(302);
        assertRefused(
                platform.finish(
                        browser, platform.login(browser, "registered"), "ana", Map.of(LTI + "deployment_id", "d2")),
                "not known");
    }

    @Test
    void valuesThatAreTypedWronglyAreKept() throws IOException {
        connect(Manner.MOODLE);
        assertThat(browser().post("/api/lti/platforms", Map.of()).status()).isEqualTo(401);
        Visitor.Reply page = owner.submit(
                "/lti",
                "proof",
                owner.csrfTokenOn("/lti"),
                "issuer",
                "<i>",
                "clientId",
                "c",
                "authUrl",
                "http://127.0.0.1.invalid/");
        assertThat(page.status()).isEqualTo(400);
        assertThat(page.html().select("#issuer").val()).isEqualTo("<i>");
        assertThat(page.html().select("#authUrl-problem").text()).contains("https");
    }
}
