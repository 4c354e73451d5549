package orbitlab.teaching.lti;

import static orbitlab.TestSite.TEACHER_KEY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Frame;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import orbitlab.TestSite;
import orbitlab.platform.server.Address;
import orbitlab.teaching.classes.ClassConfig;
import orbitlab.testing.Chromium;
import orbitlab.testing.Programs;
import orbitlab.testing.Visitor;
import orbitlab.testing.Waiting;
import orbitlab.testing.WebKit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** An administrator, a teacher and a student, from a frame on another site, with oidc-provider as the platform. */
@Tag("slow")
class LtiInBrowserTest {
    @RegisterExtension
    final Chromium chromium = new Chromium();

    @TempDir
    Path folder;

    private Process platform;
    private String issuer;
    private String tool;
    private ClassConfig config;
    private Map.Entry<TestSite, BackgroundSender> site;

    /** What the journey needs of a browser. */
    private record Driver(
            Consumer<String> open,
            Runnable enterFrame,
            Consumer<String> click,
            Consumer<String> follow,
            UnaryOperator<String> text) {}

    @BeforeEach
    void start() throws Exception {
        assumeTrue(
                Files.isDirectory(Path.of(".ci/node_modules/oidc-provider")) || System.getenv("CI") != null,
                "Run .ci/lint-js once, which installs oidc-provider");
        String keystore = folder.resolve("tls.p12").toString();
        Programs.run(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=127.0.0.1",
                "-storepass",
                "secret",
                "-keystore",
                keystore);
        int port = Programs.freePort();
        var builder = new ProcessBuilder("node", ".ci/lti-platform.mjs", Integer.toString(port), keystore)
                .redirectError(new File("target/lti-platform.log"));
        // Its one https peer is the tool, with the certificate that was just made.
        builder.environment().put("NODE_TLS_REJECT_UNAUTHORIZED", "0");
        platform = builder.start();
        String[] ready = platform.inputReader()
                .lines()
                .filter(line -> line.startsWith("ready"))
                .findFirst()
                .orElseThrow()
                .split(" ", -1);
        issuer = ready[1];
        tool = ready[2];
        config = ClassConfig.of(folder, "", TEACHER_KEY, false);
        site = TestSite.withSender(new Address("127.0.0.1", port, "", tool), config);
    }

    @AfterEach
    void stop() {
        if (site != null) {
            platform.destroy();
            site.getValue().close();
            site.getKey().close();
            config.close();
        }
    }

    @Test
    void inChromium() {
        List<Frame> frames = new ArrayList<>(List.of(
                chromium.blank(Chromium.laptop().setIgnoreHTTPSErrors(true)).mainFrame()));
        journey(new Driver(
                url -> {
                    frames.set(0, frames.get(0).page().mainFrame());
                    frames.get(0).navigate(url);
                },
                () -> frames.set(0, frames.get(0).waitForSelector("iframe").contentFrame()),
                selector -> frames.get(0).click(selector),
                selector -> {
                    Frame from = frames.get(0);
                    frames.set(
                            0,
                            from.page()
                                    .context()
                                    .waitForPage(() -> from.click(selector))
                                    .mainFrame());
                },
                selector -> frames.get(0).textContent(selector).strip()));
    }

    @Test
    void inWebKit() throws IOException {
        try (var webKit = new WebKit()) {
            journey(new Driver(webKit::open, webKit::enterFrame, webKit::click, webKit::follow, webKit::text));
        }
    }

    private void journey(Driver browser) {
        String invitation = new Visitor(site.getKey().url(""))
                .bearing(TEACHER_KEY)
                .get("/lti")
                .html()
                .expectFirst("#invitation")
                .val();
        frame(browser, "/admin?invitation=" + TestSite.encode(invitation));
        assertThat(browser.text.apply("h1")).isEqualTo("Orbit Lab is connected");

        signIn(browser, "teacher");
        frame(browser, "/course?user=teacher&item=choose");
        browser.click.accept("[value='lab:hohmann']");
        browser.click.accept("details:nth-of-type(2) summary");
        browser.click.accept("[value='chapter:opposite-points']");
        browser.click.accept("#add");
        assertThat(browser.text.apply("#added")).isEqualTo("Hohmann and the 180° puzzle: 9, Opposite points: 0");
        frame(browser, "/course?user=teacher&item=0");
        browser.follow.accept("#open-window");
        assertThat(browser.text.apply("#class-head h1")).isEqualTo("Mechanics & <i>more");

        signIn(browser, "zoe");
        frame(browser, "/course?user=zoe&item=1");
        assertThat(browser.text.apply("[data-view=embed] h1")).contains("Opposite points");
        frame(browser, "/course?user=zoe&item=0");
        browser.follow.accept("#open-window");
        assertThat(browser.text.apply("main:has(#q-count)")).contains("Zoë <b>Li");
        browser.click.accept("#q-count [value=c]");
        browser.click.accept("#q-count [name=check]");
        assertThat(browser.text.apply("#q-count [data-verdict=correct]")).isNotBlank();
        Waiting.until(() -> {
            browser.open.accept(issuer + "/gradebook");
            assertThat(browser.text.apply("#grades")).isEqualTo("zoe 1/9");
        });
    }

    private void signIn(Driver browser, String user) {
        browser.open.accept(
                issuer + "/auth?client_id=portal&response_type=none&scope=openid&prompt=login&login_hint=" + user);
        assertThat(browser.text.apply("#home")).isNotBlank();
    }

    private void frame(Driver browser, String page) {
        browser.open.accept(issuer + page);
        browser.enterFrame.run();
    }
}
