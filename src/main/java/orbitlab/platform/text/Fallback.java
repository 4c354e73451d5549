package orbitlab.platform.text;

import java.util.Locale;

/**
 * English that stands in for a missing translation. While a page is written, two characters that Unicode keeps for
 * internal use go round it, and the page's writer turns them into markup. Files and JSON get no marks.
 */
public final class Fallback {
    public static final char START = '\uFFF9';
    public static final char END = '\uFFFB';

    private Fallback() {}

    /** The same language, for text in which fallbacks are to be marked. */
    public static Locale marking(Locale language) {
        return new Locale.Builder()
                .setLocale(language)
                .setExtension(Locale.PRIVATE_USE_EXTENSION, "marked")
                .build();
    }

    /** The same language, for text that is not shown as it is. */
    public static Locale unmarked(Locale language) {
        return language.stripExtensions();
    }

    static String marked(String english, Locale language) {
        return language.hasExtensions() ? START + english + END : english;
    }
}
