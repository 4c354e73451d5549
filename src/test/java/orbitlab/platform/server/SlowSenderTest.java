package orbitlab.platform.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import orbitlab.TestSite;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import org.junit.jupiter.api.Test;

/** Senders that begin a body and do not finish it. */
class SlowSenderTest {
    private static Socket begin(TestSite site, String framing, String start) throws IOException {
        var socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(site.url("/")).getPort());
        socket.setSoTimeout(60_000);
        socket.getOutputStream()
                .write(("POST /api/size HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n" + framing + "\r\n\r\n"
                                + start)
                        .getBytes(UTF_8));
        return socket;
    }

    private static TestSite site() {
        return new TestSite(
                "",
                "",
                List.of(Route.change(
                        "/api/size",
                        Route.Guard.OPEN,
                        request -> new Response.Json(request.field("body").length()))));
    }

    @Test
    void theyHoldNoThreadAndNoRoomThatTheyHaveNotFilled() throws IOException {
        List<Socket> open = new ArrayList<>();
        try (var site = site()) {
            try {
                for (int i = 0; i < 40; i++) {
                    open.add(begin(site, "Content-Length: 5", "ab"));
                    open.add(begin(site, "Content-Length: 2000000", "ab"));
                    open.add(begin(site, "Transfer-Encoding: chunked", "2\r\nab\r\n"));
                }
                assertThat(site.get("/health").status()).isEqualTo(200);
                assertThat(site.post(
                                        "/api/size",
                                        "text/plain",
                                        "x".repeat(2_000_000).getBytes(UTF_8))
                                .text())
                        .isEqualTo("2000000");
                open.get(0).getOutputStream().write("cde".getBytes(UTF_8));
                assertThat(new String(open.get(0).getInputStream().readAllBytes(), UTF_8))
                        .as("a slow sender is still answered")
                        .startsWith("HTTP/1.1 200")
                        .endsWith("5");
            } finally {
                for (Socket socket : open) {
                    socket.close();
                }
            }
        }
    }

    @Test
    void largeOnesThatFillTheRoomLeaveSomeForAnswers() throws IOException {
        List<Socket> open = new ArrayList<>();
        try (var site = site()) {
            try {
                for (int i = 0; i < 10; i++) {
                    open.add(begin(site, "Content-Length: 2000000", "x".repeat(1_999_999)));
                }
                assertThat(site.post("/api/size", "text/plain", "an answer".getBytes(UTF_8))
                                .text())
                        .isEqualTo("9");
            } finally {
                for (Socket socket : open) {
                    socket.close();
                }
            }
        }
    }
}
