package orbitlab.platform.server;

import io.javalin.http.Context;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Refusal;

/** Takes a request's body as it arrives. No thread waits for the sender, who must keep up a least rate. */
final class BodyReader implements ReadListener {
    /** A sender has this long, and one more second for every so many bytes. A silent one meets Jetty's idle timeout. */
    private static final Duration GRACE = Duration.ofSeconds(Integer.getInteger("orbitlab.upload.seconds", 20));

    private static final int LEAST_BYTES_A_SECOND = 8 << 10;
    private static final int PIECE = 8 << 10;

    private final ServletInputStream in;
    private final long most;
    private final Sink sink;
    private final long started = System.nanoTime();
    private final CompletableFuture<Void> finished = new CompletableFuture<>();
    private long count;

    /** Where the bytes go. */
    interface Sink {
        void write(byte[] bytes, int length) throws IOException;
    }

    private BodyReader(ServletInputStream in, long most, Sink sink) {
        this.in = in;
        this.most = most;
        this.sink = sink;
    }

    /** Starts to read a request that is already asynchronous. The future fails with a Refusal if the body is too large, late or broken. */
    static CompletableFuture<Void> read(Context http, long most, Sink sink) {
        if (http.req().getContentLengthLong() > most) {
            return CompletableFuture.failedFuture(tooLarge());
        }
        try {
            var reader = new BodyReader(http.req().getInputStream(), most, sink);
            reader.in.setReadListener(reader);
            return reader.finished;
        } catch (IOException e) {
            return CompletableFuture.failedFuture(broken());
        }
    }

    @Override
    public void onDataAvailable() throws IOException {
        byte[] piece = new byte[PIECE];
        while (!finished.isDone() && in.isReady() && !in.isFinished()) {
            int length = Math.max(0, in.read(piece));
            count += length;
            if (count > most) {
                finished.completeExceptionally(tooLarge());
            } else if (System.nanoTime() - started
                    > GRACE.plusSeconds(count / LEAST_BYTES_A_SECOND).toNanos()) {
                finished.completeExceptionally(tooSlow());
            } else {
                sink.write(piece, length);
            }
        }
    }

    @Override
    public void onAllDataRead() {
        finished.complete(null);
    }

    @Override
    public void onError(Throwable fault) {
        boolean timedOut = fault instanceof TimeoutException || fault.getCause() instanceof TimeoutException;
        finished.completeExceptionally(timedOut ? tooSlow() : broken());
    }

    static Refusal tooLarge() {
        return new Refusal(413, "table", Message.of("web.upload.too-large"));
    }

    static Refusal broken() {
        return Refusal.invalid("", Message.of("web.upload.broken"));
    }

    private static Refusal tooSlow() {
        return new Refusal(408, "", Message.of("web.upload.too-slow"));
    }
}
