package orbitlab.server.templates;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A stretch of a compiled fragment. */
interface Part {
    Part NOTHING = fixed("");

    void write(Locals values, Utf8Writer out) throws IOException;

    /** Markup that is the same on every page. */
    final class Fixed implements Part {
        private final String html;
        private final byte[] encoded;

        private Fixed(String html) {
            this.html = html;
            encoded = html.getBytes(UTF_8);
        }

        @Override
        public void write(Locals values, Utf8Writer out) throws IOException {
            out.writeEncoded(encoded);
        }
    }

    /** Parts in a row, of which none is a row itself, and no two neighbours are fixed. */
    final class Row implements Part {
        private final Part[] parts;

        private Row(List<Part> parts) {
            this.parts = parts.toArray(Part[]::new);
        }

        @Override
        public void write(Locals values, Utf8Writer out) throws IOException {
            for (Part part : parts) {
                part.write(values, out);
            }
        }
    }

    static Part fixed(String html) {
        return new Fixed(html);
    }

    static Part joined(List<Part> parts) {
        List<Part> row = new ArrayList<>();
        for (Part part : parts) {
            for (Part next : part instanceof Row inner ? inner.parts : new Part[] {part}) {
                int last = row.size() - 1;
                if (last >= 0 && row.get(last) instanceof Fixed before && next instanceof Fixed after) {
                    row.set(last, fixed(before.html + after.html));
                } else {
                    row.add(next);
                }
            }
        }
        return row.size() == 1 ? row.get(0) : new Row(row);
    }
}
