package orbitlab.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Map;

/** A form's body as a browser writes it: multipart, with text in UTF-8 and CR LF at the end of each line. */
public final class MultipartForm {
    private static final String BOUNDARY = "----WebKitFormBoundary7MA4YWxkTrZu0gW";
    public static final String TYPE = "multipart/form-data; boundary=" + BOUNDARY;

    private MultipartForm() {}

    public static byte[] of(Map<String, String> fields, Map<String, byte[]> files) {
        var body = new ByteArrayOutputStream();
        fields.forEach((name, text) -> part(
                body, "name=\"" + name + "\"", text.replaceAll("\r?\n", "\r\n").getBytes(UTF_8)));
        files.forEach((name, bytes) ->
                part(body, "name=\"" + name + "\"; filename=\"table.csv\"\r\nContent-Type: text/csv", bytes));
        body.writeBytes(("--" + BOUNDARY + "--\r\n").getBytes(UTF_8));
        return body.toByteArray();
    }

    private static void part(ByteArrayOutputStream body, String disposition, byte[] content) {
        body.writeBytes(
                ("--" + BOUNDARY + "\r\nContent-Disposition: form-data; " + disposition + "\r\n\r\n").getBytes(UTF_8));
        body.writeBytes(content);
        body.writeBytes("\r\n".getBytes(UTF_8));
    }
}
