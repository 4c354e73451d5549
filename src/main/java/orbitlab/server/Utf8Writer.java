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
    private static final int BATCH = 16 << 10;

    private final OutputStream out;
    private final StringBuilder text = new StringBuilder(BATCH);

    Utf8Writer(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(String piece) throws IOException {
        text.append(piece);
        if (text.length() >= BATCH && !Character.isHighSurrogate(text.charAt(text.length() - 1))) {
            flush();
        }
    }

    @Override
    public void write(int character) {
        text.append((char) character);
    }

    @Override
    public void write(char[] characters, int start, int count) {
        text.append(characters, start, count);
    }

    @Override
    public void flush() throws IOException {
        out.write(text.toString().getBytes(UTF_8));
        text.setLength(0);
    }

    @Override
    public void close() throws IOException {
        flush();
    }
}
