package orbitlab.server.templates;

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
    private final char[] letters = new char[1 << 10];
    private int filled;

    /** The first half of a character whose second half has not come yet. */
    private char half = '?';

    Utf8Writer(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(String piece) throws IOException {
        for (int start = 0; start < piece.length(); start += letters.length) {
            int end = Math.min(piece.length(), start + letters.length);
            piece.getChars(start, end, letters, 0);
            encode(end - start);
        }
    }

    private void encode(int count) throws IOException {
        if (filled + 4 * count > batch.length) {
            flush();
        }
        byte[] bytes = batch;
        int at = filled;
        for (int i = 0; i < count; i++) {
            char letter = letters[i];
            if (letter < 0x80) {
                bytes[at++] = (byte) letter;
            } else if (letter < 0x800) {
                bytes[at++] = (byte) (0xc0 | letter >> 6);
                bytes[at++] = (byte) (0x80 | (letter & 0x3f));
            } else if (!Character.isSurrogate(letter)) {
                bytes[at++] = (byte) (0xe0 | letter >> 12);
                bytes[at++] = (byte) (0x80 | (letter >> 6 & 0x3f));
                bytes[at++] = (byte) (0x80 | (letter & 0x3f));
            } else if (Character.isHighSurrogate(letter)) {
                half = letter;
            } else {
                for (byte piece : new String(new char[] {half, letter}).getBytes(UTF_8)) {
                    bytes[at++] = piece;
                }
                half = '?';
            }
        }
        filled = at;
    }

    void writeEncoded(byte[] bytes) throws IOException {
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
        letters[0] = (char) character;
        encode(1);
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
