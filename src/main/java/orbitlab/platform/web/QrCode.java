package orbitlab.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.util.Locale;
import java.util.Map;
import orbitlab.platform.text.Markup;
import orbitlab.platform.text.Message;

/** QR codes, as SVG. */
public final class QrCode {
    /** The most bytes of an address, in UTF-8. Past this a phone cannot read the code off a screen. */
    private static final int LONGEST = 1500;

    private static final int QUIET_ZONE = 4;

    /** A lab's link holds a student's answers, so the code of any link with a query is kept out of caches. */
    public static final Route ROUTE = Route.get("/qr.svg", QrCode::image)
            .personalWhen(query -> query.get("for").contains("?"));

    private QrCode() {}

    /** The code for the address on this site in the parameter "for". */
    private static Response image(Request request) {
        String address = request.query().get("for");
        if (!address.startsWith("/")) {
            throw Refusal.invalid("for", Message.of("web.qr.foreign"));
        }
        return Response.text("image/svg+xml", "", svg(request.site().absolute(address), request.language()));
    }

    /** An svg element, black on white in every theme. */
    public static String svg(String url, Locale language) {
        ByteMatrix modules = encode(url);
        var path = new StringBuilder();
        for (int y = 0; y < modules.getHeight(); y++) {
            for (int x = 0; x < modules.getWidth(); x++) {
                int start = x;
                while (x < modules.getWidth() && modules.get(x, y) == 1) {
                    x++;
                }
                if (x > start) {
                    path.append('M').append(start + QUIET_ZONE).append(' ').append(y + QUIET_ZONE);
                    path.append('h')
                            .append(x - start)
                            .append("v1h")
                            .append(start - x)
                            .append('z');
                }
            }
        }
        int size = modules.getWidth() + 2 * QUIET_ZONE;
        return """
                <svg xmlns="http://www.w3.org/2000/svg" class="qr" viewBox="0 0 %1$s %1$s" role="img" aria-label="%2$s" \
                shape-rendering="crispEdges"><rect width="%1$s" height="%1$s" fill="#fff"/><path d="%3$s"/></svg>""".formatted(size, Markup.escape(Message.of("web.qr.label", url).in(language)), path);
    }

    private static ByteMatrix encode(String url) {
        try {
            int bytes = url.getBytes(UTF_8).length;
            if (bytes > LONGEST) {
                throw Refusal.invalid("for", Message.of("web.qr.too-long", LONGEST));
            }
            // A code that names its character set is a little larger, so plain ASCII goes without.
            Map<EncodeHintType, String> hints =
                    bytes == url.length() ? Map.of() : Map.of(EncodeHintType.CHARACTER_SET, UTF_8.name());
            return Encoder.encode(url, ErrorCorrectionLevel.M, hints).getMatrix();
        } catch (WriterException e) {
            throw new IllegalStateException(e);
        }
    }
}
