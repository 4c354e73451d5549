package orbitlab.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import orbitlab.testing.Load;

/**
 * Visitors who each open one link on a connection of their own, at a set moment, however slowly the others were served.
 * One thread plays them all, because a thread for each would take a quarter of the cores that they share with the server.
 */
final class Crowd {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final List<Load.Result> results = new ArrayList<>();
    private final ByteBuffer received = ByteBuffer.allocate(64 << 10);

    private static final class Visit {
        long due;
        int bytes;
        String start = "";
    }

    /** One result for each link, timed from when it was due to its last byte. A visitor who gives up has the status 0. */
    static List<Load.Result> arrive(int port, List<String> links, Duration within) throws IOException {
        var crowd = new Crowd();
        long gap = within.toNanos() / links.size();
        try (Selector selector = Selector.open()) {
            long start = System.nanoTime();
            long end = start + within.plus(PATIENCE).toNanos();
            int sent = 0;
            while (crowd.results.size() < links.size() && System.nanoTime() < end) {
                for (; sent < links.size() && start + sent * gap <= System.nanoTime(); sent++) {
                    var visit = new Visit();
                    visit.due = start + sent * gap;
                    ask(port, links.get(sent)).register(selector, SelectionKey.OP_READ, visit);
                }
                selector.select(crowd::read, Math.max(1, (start + sent * gap - System.nanoTime()) / 1_000_000));
            }
        }
        while (crowd.results.size() < links.size()) {
            crowd.results.add(new Load.Result(0, PATIENCE.toMillis(), 0));
        }
        return crowd.results;
    }

    private static SocketChannel ask(int port, String link) throws IOException {
        var socket = SocketChannel.open(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        socket.write(ISO_8859_1.encode(
                "GET " + link + " HTTP/1.1\r\nHost: 127.0.0.1\r\nAccept-Encoding: gzip\r\nConnection: close\r\n\r\n"));
        socket.configureBlocking(false);
        return socket;
    }

    private void read(SelectionKey key) {
        var visit = (Visit) key.attachment();
        var socket = (SocketChannel) key.channel();
        try {
            int count = socket.read(received.clear());
            if (count < 0) {
                socket.close();
                finish(visit, visit.start.isEmpty() ? 0 : Integer.parseInt(visit.start.substring(9)));
            } else {
                if (visit.bytes == 0) {
                    visit.start = new String(received.array(), 0, "HTTP/1.1 200".length(), ISO_8859_1);
                }
                visit.bytes += count;
            }
        } catch (IOException broken) {
            key.cancel();
            finish(visit, 0);
        }
    }

    private void finish(Visit visit, int status) {
        results.add(new Load.Result(status, (System.nanoTime() - visit.due) / 1e6, visit.bytes));
    }
}
