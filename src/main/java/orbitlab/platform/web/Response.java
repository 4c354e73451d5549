package orbitlab.platform.web;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Supplier;

/** What an endpoint answers with. */
public sealed interface Response {
    /**
     * A template and what it shows.
     *
     * @param view a record, whose components the template reads by their names
     */
    record Page(String template, int status, Record view, LayoutOptions layout) implements Response {}

    /** A record, map or list, written as JSON. */
    record Json(Object value) implements Response {}

    /** A file. Its name is the one to save it under, or "" to show it in the browser. */
    record File(String contentType, String fileName, Supplier<byte[]> content) implements Response {}

    /** A file that may be too large for memory. It is written to a temporary file, which is deleted once it has been sent. */
    record LargeFile(String contentType, String fileName, Writer content) implements Response {
        /** Fills an empty file. */
        public interface Writer {
            void writeTo(Path file) throws IOException;
        }
    }

    /** A redirect to an address from the site's root. */
    record Redirect(String address) implements Response {}

    /**
     * A redirect to another site, with a short-lived cookie that the browser sends when that site posts its answer back.
     *
     * @param path the only one that gets the cookie
     */
    record RoundTrip(URI target, String cookie, String value, String path, Duration age) implements Response {}

    /** Another response, in a language that the address did not name. */
    record InLanguage(Response response, LanguageChoice language) implements Response {}

    /** A page whose form may be posted to one other site. */
    record PostingTo(Page page, String origin) implements Response {}

    /**
     * Another response, and a cookie that scripts and other sites cannot use.
     *
     * @param value "" deletes the cookie
     * @param lasting whether it outlives the browser's window
     */
    record WithCookie(Response response, String name, String value, boolean lasting) implements Response {}

    static Page page(String template, Record view) {
        return new Page(template, 200, view, LayoutOptions.PLAIN);
    }

    /** A page with a form, once all its fields are read: it has the status of their refusals. */
    static Page page(String template, Form form, Record view) {
        return new Page(template, form.status(), view, LayoutOptions.PLAIN);
    }

    static File text(String contentType, String fileName, String text) {
        return new File(contentType + "; charset=utf-8", fileName, () -> text.getBytes(StandardCharsets.UTF_8));
    }
}
