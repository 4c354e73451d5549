package orbitlab.platform.content;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/** Text as editors and spreadsheets save it: UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
public final class TextDecoder {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private TextDecoder() {}

    /** The text, with no byte-order mark and with "\n" at the end of each line. */
    public static String decode(byte[] bytes) {
        String text = new String(bytes, charset(bytes));
        return (text.startsWith("\ufeff") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /** The same, but a stray byte in UTF-8 is taken as Windows-1252, which is where it most likely came from. */
    public static String decodeMendingStrays(byte[] bytes) {
        if (!charset(bytes).equals(UTF_8)) {
            return decode(bytes).replace('\ufffd', '?');
        }
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        CharsetDecoder decoder = UTF_8.newDecoder();
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WINDOWS));
        }
        return decode(out.flip().toString().replace('\ufffd', '?').getBytes(UTF_8));
    }

    /** Whether it is in no form of Unicode, so that Windows-1252 is a guess. */
    static boolean isLegacy(byte[] bytes) {
        return charset(bytes).equals(WINDOWS);
    }

    private static Charset charset(byte[] bytes) {
        if (bytes.length >= 2) {
            if ((bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe) || mostlyZero(bytes, 1)) {
                return UTF_16LE;
            }
            if ((bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff) || mostlyZero(bytes, 0)) {
                return UTF_16BE;
            }
        }
        // A stray byte in UTF-8 spoils one character, where another encoding would spoil all the others.
        int balance = new String(bytes, UTF_8)
                .chars()
                .filter(c -> c > 127)
                .map(c -> c == '\ufffd' ? -1 : 1)
                .sum();
        return balance >= 0 ? UTF_8 : WINDOWS;
    }

    /** Whether every other byte is mostly zero, as in UTF-16 with no mark. */
    private static boolean mostlyZero(byte[] bytes, int offset) {
        int pairs = Math.min(bytes.length / 2, 100);
        int zeros = 0;
        for (int i = 0; i < pairs; i++) {
            zeros += bytes[2 * i + offset] == 0 ? 1 : 0;
        }
        return 2 * zeros > pairs;
    }
}
