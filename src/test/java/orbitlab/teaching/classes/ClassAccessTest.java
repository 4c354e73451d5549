package orbitlab.teaching.classes;

import static orbitlab.TestSite.TEACHER_KEY;
import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import orbitlab.TestSite;
import orbitlab.platform.content.Content;
import orbitlab.platform.server.Address;
import orbitlab.platform.server.TrustedProxies;
import orbitlab.platform.text.Languages;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Caller;
import orbitlab.platform.web.Part;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Route;
import orbitlab.platform.web.Site;
import orbitlab.teaching.classes.access.Access;
import orbitlab.teaching.classes.access.TeacherKey;
import orbitlab.teaching.classes.store.Course;
import orbitlab.teaching.classes.store.CourseRepository;
import orbitlab.teaching.classes.store.Database;
import orbitlab.testing.Load;
import orbitlab.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClassAccessTest {
    /** The routes that ask for no secret, or that are how one is handed in. */
    private static final List<String> DOORS = List.of(
            "READ /classes",
            "READ /classes/enter",
            "CHANGE /classes/enter",
            "READ /classes/{code}/enter",
            "READ /c/{code}",
            "CHANGE /c/{code}",
            "READ /c/{code}/resume",
            "READ /c/{code}/figure",
            "CHANGE /api/classes/{code}/students");

    private final Visitor stranger = new Visitor(site().url(""));
    private final Visitor teacher = stranger.bearing(TEACHER_KEY);
    private final String code = teacher.makeClass("hohmann");

    private static Visitor signedIn(String link) {
        var visitor = new Visitor(site().url(""));
        Visitor.Reply reply = visitor.get(link);
        assertThat(reply.header("Set-Cookie")).contains("HttpOnly", "SameSite=Lax");
        assertThat(reply.header("Location")).doesNotContain("=");
        return visitor;
    }

    @Test
    void everyRouteKeepsOutAStrangerAClassmateAndAnotherClasssTeacher() {
        stranger.bearing(stranger.join(code, "Secret Name")).answer(code, "ownWords", "Secret words", "1");
        String token = stranger.join(code, "Classmate");
        Visitor classmate = signedIn("/c/" + code + "/resume?token=" + token);
        Visitor.Reply other = teacher.post("/api/classes", Map.of("name", "Other", "labs", List.of("hohmann")));
        Visitor assistant = signedIn("/classes/" + other.json("code") + "/enter?key=" + other.json("assistantKey"));
        String otherToken = stranger.join(other.json("code"), "Outsider");
        Map<Visitor, String> csrfTokens = Map.of(
                stranger,
                "",
                classmate,
                classmate.csrfTokenOn("/c/" + code),
                assistant,
                assistant.csrfTokenOn("/classes/" + other.json("code") + "/settings"),
                stranger.bearing(token),
                "",
                stranger.bearing(other.json("assistantKey")),
                "",
                stranger.bearing(otherToken),
                "");
        List<Route> guarded = TestSite.routes(new Content()).stream()
                .filter(it -> it.path().matches("(/api)?/(c|classes|teach/editor)(/.*)?"))
                // Signing out ends the classmate's session, so it comes last.
                .sorted(Comparator.comparing(it -> it.path().equals("/c/{code}/leave")))
                .toList();
        assertThat(guarded).hasSizeGreaterThan(30).allMatch(it -> it.guard().isPresent());
        List<String> opened = new ArrayList<>();
        for (Route route : guarded) {
            String address = route.path().replace("{code}", code).replace("{name}", "hohmann");
            csrfTokens.forEach((visitor, csrfToken) -> {
                Visitor.Reply reply = route.kind() == Route.Kind.PUT
                        ? visitor.put(address, Map.of())
                        : route.isPosted()
                                ? visitor.with("Accept", "*/*").submit(address, "proof", csrfToken, "confirm", code)
                                : visitor.get(address);
                assertThat(reply.text()).as(address).doesNotContain("Secret", TEACHER_KEY);
                assertThat(reply.header("Cache-Control")).as(address).contains("no-store");
                assertThat(reply.header("Content-Security-Policy")).as(address).contains("frame-ancestors 'none'");
                if (reply.status() != 401
                        && reply.status() != 403
                        && !DOORS.contains(route.kind() + " " + route.path())) {
                    opened.add(
                            (visitor.equals(classmate) ? "classmate " : "other ") + route.kind() + " " + route.path());
                }
            });
        }
        assertThat(opened)
                .as("only a classmate's own pages, and their own answers by their token")
                .containsExactlyInAnyOrder(
                        "classmate READ /c/{code}/now",
                        "classmate CHANGE /c/{code}/vote",
                        "classmate CHANGE /c/{code}/leave",
                        "classmate READ /c/{code}/labs/{name}",
                        "classmate CHANGE /c/{code}/labs/{name}",
                        "other CHANGE /api/classes/{code}/answers");
        assertThat(assistant.get("/classes/" + other.json("code")).status()).isEqualTo(200);
    }

    @Test
    void aCookieAloneChangesNothing() {
        Visitor browser = signedIn("/classes/enter?key=" + TestSite.encode(TEACHER_KEY));
        String delete = "/classes/" + code + "/delete";
        assertThat(browser.submit(delete, "confirm", code).status()).isEqualTo(403);
        assertThat(browser.post("/api/classes", Map.of("name", "Forged")).status())
                .isEqualTo(401);
        assertThat(browser.get("/classes/" + code).status()).isEqualTo(200);
        for (String page : List.of("", "/code", "/lecture", "/labs", "/students", "/grades", "/settings")) {
            assertThat(browser.get("/classes/" + code + page).text())
                    .doesNotContain(TEACHER_KEY, TestSite.encode(TEACHER_KEY));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "//example.org/",
                "/\\example.org",
                "javascript:alert(1)",
                "/classes",
                "/c/ABCDEF/resume?token=1",
                "/s/../classes",
                "/teach/key",
                ""
            })
    void onlyOpenPagesOfThisSiteGoToThePhones(String address) {
        String lecture = "/classes/" + code + "/lecture";
        assertThat(teacher.submit(lecture, "proof", teacher.csrfTokenOn(lecture), "action", "show", "address", address)
                        .status())
                .isEqualTo(400);
    }

    @Test
    void guessingIsSlowedButTheClassOnThatAddressIsNot() {
        var guessLimiter = new Access(
                new TeacherKey(new CourseRepository(new Database(Path.of("target/none"), "")), TEACHER_KEY),
                new Database(Path.of("target/none"), ""));
        BiFunction<String, String, Request> asking = (address, guess) -> new Request(
                new Site("http://a", "", ""),
                "/c/" + guess,
                Query.EMPTY,
                Messages.ENGLISH,
                Part.PAGE,
                Map.of(),
                Optional.empty(),
                new Caller(address, "", Map.of(), false, false));
        guessLimiter.trustCode(
                asking.apply("school", ""),
                new Course(
                        "ABCDEF",
                        "",
                        "",
                        "",
                        ZoneOffset.UTC,
                        Languages.ENGLISH,
                        true,
                        false,
                        false,
                        0,
                        "",
                        "",
                        Course.PollStage.NONE));
        for (int i = 0; i < 20; i++) {
            assertThat(guessLimiter.codeGuard(asking.apply("school", "wrong" + i)))
                    .isZero();
            guessLimiter.course(asking.apply("school", "wrong" + i));
        }
        assertThat(guessLimiter.codeGuard(asking.apply("school", "another"))).isPositive();
        assertThat(guessLimiter.codeGuard(asking.apply("school", "abcdef"))).isZero();
        assertThatThrownBy(() -> IntStream.range(0, 100_000)
                        .forEach(i -> guessLimiter.codeGuard(asking.apply("school", "flood" + i))))
                .hasMessageContaining("Many wrong codes");
        assertThatThrownBy(() -> guessLimiter.codeGuard(asking.apply("school", "abcdef")))
                .as("a right guess tells a guesser nothing")
                .hasMessageContaining("Many wrong codes");
        assertThat(guessLimiter.codeGuard(asking.apply("home", "another"))).isZero();
    }

    @Test
    void privateKeysHideKeysAndSolutionsAndNothingIsWritten(@TempDir Path folder) {
        try (ClassConfig classConfig = ClassConfig.of(folder.resolve("data"), "", TEACHER_KEY, true);
                var site = new TestSite("", "", TestSite.routes(new Content(), TestSite.pages(), classConfig))) {
            var student = new Visitor(site.url(""));
            Visitor owner = student.bearing(TEACHER_KEY);
            for (String key : List.of("/teach/key?lab=hohmann", "/teach/key.csv?lab=hohmann")) {
                assertThat(List.of(owner.get(key).status(), student.get(key).status()))
                        .containsExactly(200, 401);
                assertThat(owner.get(key).header("Cache-Control")).contains("no-store");
            }
            String lab = "/labs/hohmann?dv1.hints=9";
            assertThat(owner.get(lab).html().select(".solution")).hasSize(1);
            assertThat(student.get(lab).html().select("#q-dv1 .clue").eachAttr("id"))
                    .containsExactly("dv1-hint-1", "dv1-hint-2");
            for (String address : List.of("/explore", "/labs", "/teach", "/join", "/classes", "/c/ABCDEF", lab)) {
                assertThat(student.get(address).header("Set-Cookie")).isEmpty();
            }
            assertThat(folder).isEmptyDirectory();
        }
    }

    @Test
    void aStrongKeyIsNeverSlowedAndATrustedProxyTellsItsClientsApart(@TempDir Path folder) throws InterruptedException {
        var address = new Address("127.0.0.1", 0, "", "", new TrustedProxies("127.0.0.1"));
        try (ClassConfig classConfig = ClassConfig.of(folder, "", TEACHER_KEY, true);
                var site = new TestSite(address, TestSite.routes(new Content(), TestSite.pages(), classConfig))) {
            Visitor guesser = new Visitor(site.url("")).with("X-Forwarded-For", "192.0.2.1");
            String code = guesser.bearing(TEACHER_KEY).makeClass("hohmann");
            IntStream.range(0, 21).forEach(i -> guesser.get("/c/WRONG" + i));
            assertThat(guesser.bearing(TEACHER_KEY)
                            .get("/teach/key?lab=hohmann")
                            .status())
                    .isEqualTo(200);
            // What a client writes before the proxy's own entry is not believed.
            assertThat(Load.together(
                            60,
                            60,
                            i -> () -> guesser.with("X-Forwarded-For", "198.51.100." + i + ", 192.0.2.1")
                                    .get("/c/FLOOD" + i)
                                    .status()))
                    .contains(429);
            assertThat(Load.together(
                            60,
                            60,
                            i -> () -> guesser.with("X-Forwarded-For", "192.0.2." + (2 + i))
                                    .get("/c/" + code)
                                    .status()))
                    .containsOnly(200);
        }
    }
}
