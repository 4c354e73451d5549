package orbitlab.platform.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;

/** Reads what is posted, within a limit for each request and another for all of them together. */
final class Uploads {
    /** The most bytes of one table. */
    static final int LARGEST = 2 << 20;

    /** A form may hold a table in its box and a file to take its place, besides its other fields and its framing. */
    static final int LARGEST_REQUEST = 2 * LARGEST + (256 << 10);

    private final Semaphore room = new Semaphore(3 * LARGEST_REQUEST);

    /**
     * Reserves memory for a request's body, and returns the action that releases it.
     *
     * @throws RejectedExecutionException if there is none
     */
    Runnable admit(Context http) {
        long declared = http.req().getContentLengthLong();
        if (declared > LARGEST_REQUEST) {
            throw tooLarge();
        }
        int bytes = declared < 0 ? LARGEST_REQUEST : (int) declared;
        if (!room.tryAcquire(bytes)) {
            throw new RejectedExecutionException();
        }
        return () -> room.release(bytes);
    }

    /** A form's fields and files by name or, where the body is the data itself, that as "body". */
    static Map<String, byte[]> read(Context http, boolean raw) {
        Map<String, byte[]> posted = new LinkedHashMap<>();
        try {
            if (http.isMultipartFormData()) {
                http.req()
                        .setAttribute(
                                "org.eclipse.jetty.multipartConfig",
                                new MultipartConfigElement("", -1, LARGEST_REQUEST, LARGEST_REQUEST));
                for (Part part : http.req().getParts()) {
                    InputStream in = part.getInputStream();
                    add(
                            posted,
                            raw ? "body" : String.valueOf(part.getName()),
                            part.getSubmittedFileName() == null
                                    ? field(new String(in.readAllBytes(), UTF_8))
                                    : bounded(in, LARGEST));
                }
            } else if (raw) {
                posted.put("body", bounded(http.req().getInputStream(), LARGEST));
            } else {
                Query fields = Query.parse(new String(bounded(http.req().getInputStream(), LARGEST_REQUEST), UTF_8));
                fields.entries().forEach(field -> add(posted, field.getKey(), field(field.getValue())));
            }
        } catch (IOException | ServletException | IllegalStateException e) {
            throw Refusal.invalid("", Message.of("web.upload.broken"));
        }
        return posted;
    }

    /** A name leads to its last value. The earlier ones are kept under names that {@link Request#fields} knows. */
    private static void add(Map<String, byte[]> posted, String name, byte[] value) {
        byte[] earlier = posted.remove(name);
        if (earlier != null) {
            posted.put(name + Request.REPEATED + posted.size(), earlier);
        }
        posted.put(name, value);
    }

    /**
     * A text field is measured in characters, and with one for each line's end. A browser sends it as UTF-8 with two, so a
     * file that was within the limit may be larger in bytes when it comes back from the box.
     */
    private static byte[] field(String sent) {
        String text = sent.replace("\r\n", "\n");
        if (text.length() > LARGEST) {
            throw tooLarge();
        }
        return text.getBytes(UTF_8);
    }

    private static byte[] bounded(InputStream in, int most) throws IOException {
        byte[] bytes = in.readNBytes(most + 1);
        if (bytes.length > most) {
            throw tooLarge();
        }
        return bytes;
    }

    private static Refusal tooLarge() {
        return new Refusal(413, "table", Message.of("web.upload.too-large"));
    }
}
