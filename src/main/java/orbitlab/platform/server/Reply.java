package orbitlab.platform.server;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Response;
import org.jspecify.annotations.Nullable;

/** A finished response. Text is kept compressed, which is how nearly every client wants it and what a cache can afford. */
final class Reply {
    private static final Pattern COMPRESSIBLE = Pattern.compile("text/.*|.*(json|svg|javascript).*");
    private static final int WORTH_COMPRESSING = 512;
    private static final int BUFFER = 8192;

    /** This level of gzip takes under half the time of the usual one, and makes a page an eighth larger. */
    private static final int QUICK = 2;

    private final int status;
    private final Map<String, String> headers = new HashMap<>();
    private final byte[] stored;
    private final boolean compressed;
    private @Nullable FileChannel spool;

    /** What writes a body. */
    interface Body {
        void write(OutputStream out) throws IOException;
    }

    private Reply(int status, String contentType, byte[] stored, boolean compressed, Map<String, String> more) {
        this.status = status;
        this.stored = stored;
        this.compressed = compressed;
        headers.put("Content-Type", contentType);
        headers.put("Cache-Control", status < 400 ? "public, max-age=300" : "no-store");
        if (compressed) {
            headers.put("Vary", "Accept-Encoding");
        }
        if (status == 200) {
            headers.put("ETag", "W/\"" + Long.toHexString(fingerprint(stored, compressed)) + "\"");
        }
        headers.putAll(more);
    }

    static Reply of(int status, String contentType, byte[] body, Map<String, String> more) {
        return of(status, contentType, body, more, QUICK);
    }

    /** For a file that is compressed once and sent many times. */
    static Reply lasting(String contentType, byte[] body, Map<String, String> more) {
        return of(200, contentType, body, more, Deflater.DEFAULT_COMPRESSION);
    }

    private static Reply of(int status, String contentType, byte[] body, Map<String, String> more, int level) {
        return body.length >= WORTH_COMPRESSING
                        && COMPRESSIBLE.matcher(contentType).matches()
                ? new Reply(status, contentType, gzip(out -> out.write(body), level), true, more)
                : new Reply(status, contentType, body, false, more);
    }

    /** A text that is compressed as it is written, so that a page of many megabytes is never held whole. */
    static Reply written(int status, String contentType, Body body, Map<String, String> more) {
        return new Reply(status, contentType, gzip(body, QUICK), true, more);
    }

    /** A body on the disk, which can be sent only once. Its route must be one that no cache keeps. */
    static Reply spooled(String contentType, Response.LargeFile.Writer content, Map<String, String> more) {
        try {
            Path file = Files.createTempFile("orbit-lab-download", "");
            try {
                content.writeTo(file);
                var reply = new Reply(200, contentType, new byte[0], false, more);
                reply.headers.remove("ETag");
                reply.headers.put("Content-Length", Long.toString(Files.size(file)));
                reply.spool = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.DELETE_ON_CLOSE);
                return reply;
            } catch (IOException | RuntimeException e) {
                Files.deleteIfExists(file);
                throw e;
            }
        } catch (IOException e) {
            throw new Refusal(Renderer.BUSY, "", Message.of("web.no-temporary-file"));
        }
    }

    Optional<FileChannel> spool() {
        return Optional.ofNullable(spool);
    }

    private static byte[] gzip(Body body, int level) {
        var bytes = new ByteArrayOutputStream(BUFFER);
        try (var out = new GZIPOutputStream(bytes, BUFFER) {
            {
                def.setLevel(level);
            }
        }) {
            body.write(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    int status() {
        return status;
    }

    Map<String, String> headers() {
        return headers;
    }

    boolean compressed() {
        return compressed;
    }

    /** The body as it is kept: gzip, if {@link #compressed}. */
    byte[] stored() {
        return stored;
    }

    /** The body of a compressed reply, for a client that takes no gzip. */
    GZIPInputStream inflated() throws IOException {
        return new GZIPInputStream(new ByteArrayInputStream(stored));
    }

    /** The content's checksum and length. They are the gzip trailer, so servers with different versions of zlib give the same ETag. */
    private static long fingerprint(byte[] stored, boolean compressed) {
        if (compressed) {
            return ByteBuffer.wrap(stored).getLong(stored.length - Long.BYTES);
        }
        var checksum = new CRC32C();
        checksum.update(stored);
        return (long) stored.length << 32 | checksum.getValue();
    }
}
