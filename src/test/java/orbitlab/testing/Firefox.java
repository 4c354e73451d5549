package orbitlab.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** Debian's Firefox, driven over WebDriver BiDi, since Playwright can drive only its own build. With none, a test skips, except under CI. */
public final class Firefox implements AutoCloseable {
    private static final Path PROGRAM = Path.of("/usr/bin/firefox-esr");
    private static final Pattern LISTENING = Pattern.compile("listening on (ws://\\S+)\\R");
    private static final ObjectMapper JSON = new ObjectMapper();

    private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
    private final List<String> faults = new ArrayList<>();
    private final Process process;
    private WebSocket socket;
    private String tab;
    private int lastId;

    public Firefox(Path profile) throws IOException {
        assumeTrue(Files.isExecutable(PROGRAM) || System.getenv("CI") != null, "firefox-esr is not installed");
        // Firefox calls home when it starts. With no name resolved, it can reach only the test's own address.
        Files.writeString(profile.resolve("user.js"), "user_pref('network.dns.disabled', true);");
        var builder = new ProcessBuilder(
                PROGRAM.toString(),
                "--headless",
                "--no-remote",
                "--profile",
                profile.toString(),
                "--remote-debugging-port",
                "0");
        builder.environment().put("HOME", profile.toString());
        process = builder.redirectErrorStream(true)
                .redirectOutput(profile.resolve("output.log").toFile())
                .start();
        try {
            connect(profile.resolve("output.log"));
        } catch (IOException | InterruptedException | RuntimeException e) {
            close();
            throw new IOException("Firefox did not start", e);
        }
    }

    private void connect(Path log) throws IOException, InterruptedException {
        for (int i = 0; i < 600 && !LISTENING.matcher(Files.readString(log)).find(); i++) {
            Thread.sleep(100);
        }
        String address = LISTENING
                .matcher(Files.readString(log))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(URI.create(address + "/session"), new WebSocket.Listener() {
                    private final StringBuilder message = new StringBuilder();

                    @Override
                    public CompletionStage<?> onText(WebSocket from, CharSequence piece, boolean last) {
                        message.append(piece);
                        if (last) {
                            messages.add(message.toString());
                            message.setLength(0);
                        }
                        return WebSocket.Listener.super.onText(from, piece, last);
                    }
                })
                .join();
        call("session.new", Map.of("capabilities", Map.of()));
        call("session.subscribe", Map.of("events", List.of("log.entryAdded")));
        tab = call("browsingContext.create", Map.of("type", "tab"))
                .get("context")
                .asText();
    }

    public void open(String url) throws IOException, InterruptedException {
        call("browsingContext.navigate", Map.of("context", tab, "url", url, "wait", "complete"));
    }

    /** The value of a script, as text. */
    public String run(String script) throws IOException, InterruptedException {
        JsonNode answer = call(
                "script.evaluate",
                Map.of("expression", script, "target", Map.of("context", tab), "awaitPromise", true));
        assertThat(answer.get("type").asText()).as(answer.toString()).isEqualTo("success");
        return answer.at("/result/value").asText();
    }

    /** Waits until a script's condition holds. */
    public void await(String condition) throws IOException, InterruptedException {
        for (int i = 0; i < 300 && !run("Boolean(" + condition + ")").equals("true"); i++) {
            Thread.sleep(100);
        }
        assertThat(run("Boolean(" + condition + ")")).as(condition).isEqualTo("true");
    }

    /** The errors that scripts have thrown or logged so far. */
    public List<String> faults() {
        return faults;
    }

    private JsonNode call(String method, Map<String, Object> parameters) throws IOException, InterruptedException {
        socket.sendText(JSON.writeValueAsString(Map.of("id", ++lastId, "method", method, "params", parameters)), true)
                .join();
        while (true) {
            JsonNode message = JSON.readTree(Objects.requireNonNull(messages.poll(60, TimeUnit.SECONDS), method));
            if (message.path("id").asInt() == lastId) {
                assertThat(message.get("type").asText()).as(message.toString()).isEqualTo("success");
                return message.get("result");
            }
            if (message.at("/params/level").asText().equals("error")) {
                faults.add(message.at("/params/text").asText());
            }
        }
    }

    @Override
    public void close() {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
    }
}
