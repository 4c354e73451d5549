package orbitlab.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;

/**
 * Gathers a template's many short pieces of text, and passes them on as UTF-8. Java's own writers take a lock for each
 * piece, and encode slowly once they have met one Greek letter.
 */
final class Utf8Writer extends Writer {
    private final OutputStream out;
    private final byte[] batch = new byte[16 << 10];
    private int filled;

    /** The first half of a character whose second half has not come yet, or "". */
    private String half = "";

    Utf8Writer(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(String piece) throws IOException {
        String text = half.isEmpty() ? piece : half + piece;
        boolean cut = !text.isEmpty() && Character.isHighSurrogate(text.charAt(text.length() - 1));
        half = cut ? text.substring(text.length() - 1) : "";
        byte[] bytes = (cut ? text.substring(0, text.length() - 1) : text).getBytes(UTF_8);
        if (filled + bytes.length > batch.length) {
            flush();
            out.write(bytes);
        } else {
            System.arraycopy(bytes, 0, batch, filled, bytes.length);
            filled += bytes.length;
        }
    }

    @Override
    public void write(int character) throws IOException {
        if (character < 0x80 && filled < batch.length && half.isEmpty()) {
            batch[filled++] = (byte) character;
        } else {
            write(String.valueOf((char) character));
        }
    }

    @Override
    public void write(char[] characters, int start, int count) throws IOException {
        write(new String(characters, start, count));
    }

    @Override
    public void flush() throws IOException {
        out.write(batch, 0, filled);
        filled = 0;
    }

    @Override
    public void close() throws IOException {
        flush();
    }
}
