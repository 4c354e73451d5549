package orbitlab.platform.server;

import io.javalin.http.Context;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.regex.Pattern;
import org.eclipse.jetty.ee10.servlet.ServletContextResponse;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.IO;

/** Writes replies with the headers that all of them have. No thread waits for a reader, however slow. */
final class ReplyWriter {
    private static final Pattern TAKES_GZIP = Pattern.compile("(?i)\\bgzip\\b(?!\\s*;\\s*q=0(\\.0*)?\\s*(,|$))");

    /** A reply stays in memory until the client has read it, so those above this size share a budget of bytes. */
    private static final int LARGE = 256 << 10;

    private static final int ROOM = 24 << 20;

    /** The attribute of a request whose route is not for everyone. */
    static final String GUARDED = "orbitlab.guarded";

    /** It ends with the places that a form may be posted to. */
    static final String POLICY =
            "default-src 'self'; script-src 'self'; style-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'";

    /** Framing is left open on purpose, since learning platforms embed these pages. Only a guarded route forbids it. */
    private static final Map<String, String> SECURITY = Map.of(
            "Content-Security-Policy",
            POLICY,
            "X-Content-Type-Options",
            "nosniff",
            "Referrer-Policy",
            "no-referrer",
            "Permissions-Policy",
            "camera=(), microphone=(), geolocation=()");

    private final Semaphore room = new Semaphore(ROOM);

    /**
     * Starts to send a reply. The future completes when it is sent or the client disconnects.
     *
     * @param personal whether it may hold a student's name or answers
     * @throws RejectedExecutionException if too many large replies are still being read
     */
    CompletableFuture<Void> send(Reply reply, boolean personal, Context http) {
        int held = reply.stored().length > LARGE ? Math.min(ROOM, reply.stored().length) : 0;
        if (!room.tryAcquire(held)) {
            throw new RejectedExecutionException();
        }
        var sent = new CompletableFuture<Void>();
        Runnable done = () -> {
            room.release(held);
            reply.spool().ifPresent(IO::close);
            sent.complete(null);
        };
        try {
            write(reply, personal, http, Callback.from(done));
        } catch (IOException | IllegalStateException readerGone) {
            done.run();
        }
        return sent;
    }

    /** Sends a reply to a request that never reached Javalin. */
    static void sendBare(Reply reply, Response answer, Callback done) throws IOException {
        SECURITY.forEach(answer.getHeaders()::put);
        reply.headers().forEach(answer.getHeaders()::put);
        answer.write(
                true, ByteBuffer.wrap(reply.compressed() ? reply.inflated().readAllBytes() : reply.stored()), done);
    }

    private static void write(Reply reply, boolean personal, Context http, Callback done) throws IOException {
        SECURITY.forEach(http::header);
        reply.headers().forEach(http::header);
        String tag = reply.headers().get("ETag");
        boolean guarded = http.attribute(GUARDED) != null;
        if (guarded) {
            http.header("Content-Security-Policy", POLICY + "; frame-ancestors 'none'");
            http.header("X-Frame-Options", "DENY");
        }
        if (personal || guarded) {
            http.header("Cache-Control", "private, no-store");
        } else if (tag != null && RequestReader.header(http, "If-None-Match").contains(tag.substring(2))) {
            http.status(304);
            done.succeeded();
            return;
        }
        http.status(reply.status());
        var out = ServletContextResponse.getServletContextResponse(http.res()).getHttpOutput();
        if (reply.spool().isPresent()) {
            out.sendContent(reply.spool().get(), done);
            return;
        }
        if (reply.compressed()
                && !TAKES_GZIP
                        .matcher(RequestReader.header(http, "Accept-Encoding"))
                        .find()) {
            out.sendContent(reply.inflated(), done);
            return;
        }
        if (reply.compressed()) {
            http.header("Content-Encoding", "gzip");
        }
        http.res().setContentLength(reply.stored().length);
        out.sendContent(ByteBuffer.wrap(reply.stored()), done);
    }
}
