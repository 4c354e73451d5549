package orbitlab.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;

/** Safari's engine, as Debian's MiniBrowser, driven over WebDriver on a display of its own. With none, a test skips, except under CI. */
public final class WebKit implements AutoCloseable {
    private static final String DRIVER = "/usr/bin/WebKitWebDriver";
    private static final String ELEMENT = "element-6066-11e4-a52e-4f735466cecf";
    private static final ObjectMapper JSON = new ObjectMapper();

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Process process;
    private String root;

    public WebKit() throws IOException {
        assumeTrue(
                Files.isExecutable(Path.of(DRIVER)) || System.getenv("CI") != null,
                "webkit2gtk-driver is not installed");
        int port = Programs.freePort();
        root = "http://127.0.0.1:" + port;
        var builder = new ProcessBuilder(
                "xvfb-run", "-a", "-s", "-screen 0 1400x1000x24", "dbus-run-session", DRIVER, "--port=" + port);
        builder.environment().put("NO_AT_BRIDGE", "1");
        process = builder.redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            Waiting.until(() -> call("GET", "/status", Map.of()));
            root += "/session/"
                    + call(
                                    "POST",
                                    "/session",
                                    Map.of("capabilities", Map.of("alwaysMatch", Map.of("acceptInsecureCerts", true))))
                            .get("sessionId")
                            .asText();
            call("POST", "/timeouts", Map.of("implicit", 30_000));
            call("POST", "/window/rect", Map.of("width", 1366, "height", 900));
        } catch (AssertionError e) {
            close();
            throw e;
        }
    }

    public void open(String url) {
        call("POST", "/url", Map.of("url", url));
    }

    /** Goes into the page's frame, until the next page is opened. */
    public void enterFrame() {
        call("POST", "/frame", Map.of("id", Map.of(ELEMENT, find("iframe"))));
    }

    /** Clicks a link that opens a window, and goes on in that. */
    public void follow(String selector) {
        Set<String> before = windows();
        click(selector);
        Waiting.until(() -> assertThat(windows()).isNotEqualTo(before));
        call(
                "POST",
                "/window",
                Map.of(
                        "handle",
                        windows().stream()
                                .filter(it -> !before.contains(it))
                                .findFirst()
                                .orElseThrow()));
    }

    public void click(String selector) {
        call(
                "POST",
                "/execute/sync",
                Map.of(
                        "script",
                        "arguments[0].scrollIntoView({block: 'center'})",
                        "args",
                        List.of(Map.of(ELEMENT, find(selector)))));
        call("POST", "/element/" + find(selector) + "/click", Map.of());
    }

    /** Drags an element with the mouse, by some pixels. */
    public void drag(String selector, int right, int down) {
        List<Map<String, ?>> steps = List.of(
                Map.of("type", "pointerMove", "origin", Map.of(ELEMENT, find(selector)), "x", 0, "y", 0),
                Map.of("type", "pointerDown", "button", 0),
                Map.of("type", "pointerMove", "origin", "pointer", "x", right, "y", down, "duration", 200),
                Map.of("type", "pointerUp", "button", 0));
        call(
                "POST",
                "/actions",
                Map.of("actions", List.of(Map.of("type", "pointer", "id", "mouse", "actions", steps))));
    }

    public String address() {
        return call("GET", "/url", Map.of()).asText();
    }

    /** Replaces what a field holds. */
    public void type(String selector, String text) {
        call("POST", "/element/" + find(selector) + "/clear", Map.of());
        call("POST", "/element/" + find(selector) + "/value", Map.of("text", text));
    }

    public String text(String selector) {
        return call("GET", "/element/" + find(selector) + "/property/textContent", Map.of())
                .asText()
                .strip();
    }

    private Set<String> windows() {
        return call("GET", "/window/handles", Map.of())
                .valueStream()
                .map(JsonNode::asText)
                .collect(Collectors.toSet());
    }

    /** A search that a navigation interrupts is made again. */
    private String find(String selector) {
        var found = new AtomicReference<String>();
        Waiting.until(() -> found.set(call("POST", "/element", Map.of("using", "css selector", "value", selector))
                .get(ELEMENT)
                .asText()));
        return found.get();
    }

    private JsonNode call(String method, String path, Map<String, ?> body) {
        try {
            var sent = method.equals("POST")
                    ? HttpRequest.BodyPublishers.ofString(JSON.writeValueAsString(body))
                    : HttpRequest.BodyPublishers.noBody();
            var answer = client.send(
                    HttpRequest.newBuilder(URI.create(root + path))
                            .method(method, sent)
                            .timeout(Duration.ofMinutes(1))
                            .build(),
                    HttpResponse.BodyHandlers.ofString());
            assertThat(answer.statusCode())
                    .as("%s %s: %s", path, body, answer.body())
                    .isEqualTo(200);
            return JSON.readTree(answer.body()).get("value");
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    @Override
    public void close() {
        process.descendants().toList().forEach(ProcessHandle::destroy);
        process.destroy();
    }
}
