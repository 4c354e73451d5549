package orbitlab.platform.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Request;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.Attributes;
import org.eclipse.jetty.util.BufferUtil;

/** Splits a whole body into a form's fields and files, by name. */
final class PostedFields {
    /** The most bytes of one table. */
    static final int LARGEST = 2 << 20;

    private static final int MOST_PARTS = 1000;

    private final Map<String, byte[]> posted = new LinkedHashMap<>();

    private PostedFields() {}

    /** Where the body is the data itself, or a form's one file is, that has the name "body". */
    static Map<String, byte[]> of(String contentType, ByteBuffer body, boolean raw) {
        var fields = new PostedFields();
        if (isMultipart(contentType)) {
            try (MultiPartFormData.Parts parts = parts(contentType, Content.Source.from(body), Optional.empty())) {
                parts.forEach(part -> fields.add(raw ? "body" : String.valueOf(part.getName()), bytes(part)));
            }
        } else if (raw) {
            fields.add("body", bounded(BufferUtil.toArray(body)));
        } else {
            Query.parse(BufferUtil.toString(body, UTF_8))
                    .entries()
                    .forEach(field -> fields.add(field.getKey(), text(field.getValue())));
        }
        return fields.posted;
    }

    /** The text fields of a form that is on the disk. Its field "file" is saved to a path. */
    static Map<String, byte[]> saving(String contentType, Path body, Path file) {
        var fields = new PostedFields();
        try (MultiPartFormData.Parts parts =
                parts(contentType, Content.Source.from(body), Optional.ofNullable(file.getParent()))) {
            for (MultiPart.Part part : parts) {
                if ("file".equals(part.getName())) {
                    part.writeTo(file);
                } else if (part.getFileName() == null) {
                    fields.add(String.valueOf(part.getName()), bytes(part));
                }
            }
        } catch (IOException e) {
            throw BodyReader.broken();
        }
        return fields.posted;
    }

    private static boolean isMultipart(String contentType) {
        return contentType.toLowerCase(Locale.ROOT).startsWith("multipart/form-data");
    }

    /** @param folder where large parts go, unless all are to stay in memory */
    private static MultiPartFormData.Parts parts(String contentType, Content.Source body, Optional<Path> folder) {
        var config = new MultiPartConfig.Builder()
                .maxParts(MOST_PARTS)
                .maxSize(-1)
                .maxPartSize(-1)
                .maxMemoryPartSize(folder.isPresent() ? LARGEST : -1);
        folder.ifPresent(config::location);
        try {
            return MultiPartFormData.getParts(body, new Attributes.Mapped(), contentType, config.build());
        } catch (RuntimeException e) {
            throw BodyReader.broken();
        }
    }

    private static byte[] bytes(MultiPart.Part part) {
        try {
            byte[] bytes = BufferUtil.toArray(Content.Source.asByteBuffer(part.getContentSource()));
            return part.getFileName() == null ? text(new String(bytes, UTF_8)) : bounded(bytes);
        } catch (IOException e) {
            throw BodyReader.broken();
        }
    }

    /** A name leads to its last value. The earlier ones are kept under names that {@link Request#fields} knows. */
    private void add(String name, byte[] value) {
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
    private static byte[] text(String sent) {
        String text = sent.replace("\r\n", "\n");
        if (text.length() > LARGEST) {
            throw BodyReader.tooLarge();
        }
        return text.getBytes(UTF_8);
    }

    private static byte[] bounded(byte[] bytes) {
        if (bytes.length > LARGEST) {
            throw BodyReader.tooLarge();
        }
        return bytes;
    }
}
