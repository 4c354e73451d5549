package orbitlab.platform.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.zip.GZIPInputStream;
import orbitlab.TestSite;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ServerTest {
    /** Sends a request line that an HTTP client would refuse to, or would tidy first. */
    private static String raw(String target) throws IOException {
        try (var socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(site().url("/")).getPort())) {
            socket.getOutputStream()
                    .write(("GET " + target + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n")
                            .getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/explore",
                "/api/transfer",
                "/explore.svg",
                "/explore?r1=x",
                "/nowhere",
                "/health",
                "/explore.xlsx"
            })
    void everyAnswerIsGuardedButMayBeFramed(String address) {
        TestSite.Answer answer = site().get(address);
        assertThat(answer.header("Content-Security-Policy"))
                .contains("script-src 'self';")
                .doesNotContain("unsafe", "frame-ancestors");
        assertThat(answer.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(answer.headers().map()).doesNotContainKeys("x-frame-options", "set-cookie", "server");
    }

    @Test
    void pagesCanBeCachedRevalidatedAndCompressed() throws IOException {
        TestSite.Answer plain = site().get("/explore");
        assertThat(plain.header("Content-Type")).containsIgnoringCase("charset=utf-8");
        assertThat(plain.header("Cache-Control")).startsWith("public");
        assertThat(plain.header("Vary")).isEqualTo("Accept-Encoding, Accept-Language");
        assertThat(site().get("/explore", "If-None-Match", plain.header("ETag")).status())
                .isEqualTo(304);
        assertThat(site().get("/explore?case=parabola", "If-None-Match", plain.header("ETag"))
                        .status())
                .isEqualTo(200);
        byte[] packed = site().get("/explore", "Accept-Encoding", "br, gzip").bytes();
        assertThat(new GZIPInputStream(new ByteArrayInputStream(packed)).readAllBytes())
                .isEqualTo(plain.bytes());
        assertThat(site().get("/explore", "Accept-Encoding", "gzip;q=0").bytes())
                .isEqualTo(plain.bytes());
    }

    @Test
    void assetsAreKeptForGoodOnlyUnderTheirOwnVersion() {
        String script =
                site().get("/explore").html().expectFirst("script[type=module]").attr("src");
        assertThat(site().get(script).header("Cache-Control")).contains("immutable");
        assertThat(site().get("/assets/older/js/main.js").header("Cache-Control"))
                .isEqualTo("no-cache");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/assets/v/../../templates/layout.html",
                "/assets/v/%2e%2e/simplelogger.properties",
                "/assets/v/..%2fsimplelogger.properties",
                "/assets/v/orbitlab/OrbitLab.class",
                "/assets/v/css",
                "/templates/layout.html",
                "/content/scenarios/01-paper-example.yaml",
                "/s/..%2f..%2fpom.xml",
                "/webjars/katex/0.18.11/package.json"
            })
    void noOtherFileIsExposed(String target) throws IOException {
        assertThat(raw(target))
                .matches("(?s)HTTP/1.1 40[04].*")
                .doesNotContain("th:fragment", "simpleLogger", "kind: scenario");
    }

    @Test
    void aMangledLinkGetsAMessageByItsField() throws IOException {
        assertThat(raw("/explore?r1=50%&r2=15000&angle=120"))
                .startsWith("HTTP/1.1 400")
                .contains("r1-problem");
        assertThat(raw("/explore?r1=9000&r2=15000&angle=120%B0")).startsWith("HTTP/1.1 200");
    }

    @Test
    void missingPagesAndWrongRequestsAreFriendly() {
        assertThat(site().get("/nowhere").html().select("main a")).isNotEmpty();
        assertThat(site().get("/s/nothing").html().text()).contains("“nothing”");
        assertThat(site().get("/api/nowhere").json().get("status").asInt()).isEqualTo(404);
        assertThat(site().post("/explore", "text/plain", new byte[1]).status()).isEqualTo(405);
        assertThat(site().get("/explore?r1=" + "1".repeat(RequestReader.LONGEST_QUERY))
                        .status())
                .isEqualTo(414);
    }

    @Test
    void whatNeverReachesARouteIsAnsweredAsKindly() throws IOException {
        assertThat(raw("/%zz")).startsWith("HTTP/1.1 400").contains("This link is damaged", "Content-Security-Policy");
        assertThat(raw("/explore?r1=" + "1".repeat(40_000)))
                .startsWith("HTTP/1.1 414")
                .contains("at most 6000 characters");
        try (var hosted = new TestSite("/orbits", "", List.of())) {
            TestSite.Answer outside = hosted.get("/explore");
            assertThat(outside.status()).isEqualTo(404);
            assertThat(outside.html().select("main a").eachAttr("href")).contains("/orbits/explore");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/S/Geo-Intercept", "/s/geo-intercept.", "/s/geo-intercept).", "/s/geo-intercept/"})
    void aShortLinkSurvivesBeingTypedOrCopiedFromASentence(String address) {
        assertThat(site().get(address).result("p")).isEqualTo("11 893 km");
    }

    @Test
    void theRootLeadsToTheExplorerWithItsQuery() {
        assertThat(site().get("/?r1=7000&r2=42000&angle=165&time=300min").result("p"))
                .isEqualTo("11 893 km");
    }

    @Test
    void addressesAreTidiedAndThePublicOneIsForTheClass() {
        var address = new Address("0.0.0.0", 7070, "orbits/", "https://example.edu/");
        assertThat(address.local()).isEqualTo("http://localhost:7070/orbits/");
        assertThat(address.forOthers()).containsExactly("https://example.edu/orbits/");
        assertThat(new Address("127.0.0.1", 7070, "", "").forOthers()).isEmpty();
        assertThat(new Address("127.0.0.1", 80, "", "").site("\"><b>", "v").root())
                .isEqualTo("http://localhost:80");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/labs/hohmann?dv1=2",
                "/labs/hohmann?student=A&summary=yes",
                "/labs/hohmann?dv1=2&check=dv1",
                "/labs/hohmann?dv1=2&figure=plot",
                "/labs/nothing?student=A",
                "/qr.svg?for=/labs/hohmann%3Fstudent%3DA"
            })
    void whatHoldsAStudentsWorkIsKeptByNoCache(String address) throws IOException {
        assertThat(raw(address)).contains("Cache-Control: private, no-store").doesNotContain("Cache-Control: public");
    }

    @Test
    void aLabThatNobodyHasBegunCanBeCached() {
        assertThat(site().get("/labs/hohmann?variant=3&view=embed").header("Cache-Control"))
                .startsWith("public");
    }

    @Test
    void aWrongMethodIsToldTheRightOnes() {
        assertThat(site().post("/explore", "text/plain", new byte[1])
                        .header("Allow")
                        .split(", ", -1))
                .containsExactlyInAnyOrder("GET", "HEAD");
        assertThat(site().get("/api/fit").header("Allow")).isEqualTo("POST");
    }

    @ParameterizedTest
    @CsvSource({
        "'', true, true",
        "http://localhost:8080, true, true",
        "http://192.0.2.7:7070, false, true",
        "https://physics.example.edu, false, false",
        "https://localhost.example.edu, false, false"
    })
    void shareWarnsOfALinkThatPhonesCannotOpenAndAFrameThatPlatformsBlock(
            String publicUrl, boolean local, boolean insecure) {
        try (var hosted = new TestSite("", publicUrl, List.of())) {
            Document page = hosted.get("/nowhere").html();
            assertThat(!page.select("#share-local").isEmpty()).isEqualTo(local);
            assertThat(!page.select("#share-insecure").isEmpty()).isEqualTo(insecure);
        }
    }
}
