package orbitlab.platform.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import orbitlab.TestSite;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import org.junit.jupiter.api.Test;

/** Readers that ask for much and read nothing. */
class SlowReaderTest {
    private static final int MEGABYTE = 1 << 20;

    private static Response file(int bytes) {
        return new Response.File("application/octet-stream", "", () -> new byte[bytes]);
    }

    /** Opens a request, and reads no more of the answer than its status. */
    private static int stall(TestSite site, String address, List<Socket> open) throws IOException {
        var socket = new Socket();
        open.add(socket);
        socket.setReceiveBufferSize(1024);
        socket.setSoTimeout(20_000);
        socket.connect(new InetSocketAddress(
                InetAddress.getLoopbackAddress(), URI.create(site.url("/")).getPort()));
        socket.getOutputStream().write(("GET " + address + " HTTP/1.1\r\nHost: localhost\r\n\r\n").getBytes(UTF_8));
        return Integer.parseInt(new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9));
    }

    @Test
    void theyHoldNeitherAWorkerNorAThreadAndOnlySoMuchMemory() throws IOException {
        // Compressed, it is too small to count against the room, and a reader that takes no gzip is sent far more than
        // a socket holds.
        Response text = Response.text("text/plain", "", "a".repeat(16 * MEGABYTE));
        List<Route> routes = List.of(
                Route.heavy("/large", request -> file(10 * MEGABYTE)),
                Route.heavy("/text", request -> text),
                Route.heavy("/heavy", request -> file(10)),
                Route.get("/light", request -> file(10)));
        List<Socket> open = new ArrayList<>();
        try (var site = new TestSite("", "", routes)) {
            try {
                assertThat(stall(site, "/large?n=1", open)).isEqualTo(200);
                assertThat(stall(site, "/large?n=2", open)).isEqualTo(200);
                assertThat(stall(site, "/large?n=3", open)).isEqualTo(503);
                for (int i = 0; i < 40 + Runtime.getRuntime().availableProcessors(); i++) {
                    assertThat(stall(site, "/text", open)).isEqualTo(200);
                }
                assertThat(stall(site, "/heavy", open)).isEqualTo(200);
                assertThat(stall(site, "/light", open)).isEqualTo(200);
                assertThat(open.get(0).getInputStream().readNBytes(10 * MEGABYTE))
                        .as("a slow reader still gets its reply")
                        .hasSize(10 * MEGABYTE);
            } finally {
                for (Socket socket : open) {
                    socket.close();
                }
            }
        }
    }
}
