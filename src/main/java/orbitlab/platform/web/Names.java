package orbitlab.platform.web;

import java.text.Normalizer;
import orbitlab.platform.text.Message;

/** Reads the names that people type, of classes and of students. */
public final class Names {
    static final int LONGEST = 80;

    private Names() {}

    /** One line with no hidden characters, or a refusal. Joiners stay, since some scripts need them. */
    public static String read(String typed, String field) {
        String name = cleaned(typed);
        if (name.replaceAll("\\p{Cf}", "").isBlank()) {
            throw Refusal.invalid(field, Message.of("web.name.empty"));
        }
        if (name.length() > LONGEST) {
            throw Refusal.invalid(field, Message.of("web.name.long", Form.quote(name), LONGEST));
        }
        return name;
    }

    /** A name that came from another program, and so cannot be refused. It is cut to the longest, and may be "". */
    public static String fitted(String sent) {
        String name = cleaned(sent);
        return name.length() > LONGEST ? cleaned(name.substring(0, LONGEST)) : name;
    }

    private static String cleaned(String typed) {
        return Normalizer.normalize(typed, Normalizer.Form.NFC)
                .replaceAll("[\\s\\p{Z}]+", " ")
                .replaceAll("[\\p{Cc}\\p{Cs}\\p{Cf}\\uFFFE\\uFFFF&&[^\\u200C\\u200D]]", "")
                .replaceAll(" +", " ")
                .strip();
    }
}
