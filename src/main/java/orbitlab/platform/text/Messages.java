package orbitlab.platform.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import orbitlab.platform.BundledFiles;

/**
 * The English of every {@link Message}. A key starts with the name of the folder of templates/ that holds its
 * messages.properties. An entry such as "joined[one]" is a plural form of "joined".
 */
public final class Messages {
    /** The language of the messages.properties files, and of the command line. */
    public static final Locale ENGLISH = Locale.ENGLISH;

    /** Symbols, formulas and the keywords of content files are the same in every language. */
    private static final Pattern UNTRANSLATED = Pattern.compile(
            "labs\\.symbol\\..*|equations\\.(symbol\\.[^.]*|\\d+\\.why)|.*\\.formulas|walkthrough\\.time-integral|content\\.synonym\\..*|.*]");

    private static final Map<String, String> PATTERNS = load();
    private static final Map<String, String> TRANSLATABLE = new LinkedHashMap<>(PATTERNS);

    static {
        TRANSLATABLE.keySet().removeIf(UNTRANSLATED.asMatchPredicate());
    }

    private Messages() {}

    public static boolean has(String key) {
        return PATTERNS.containsKey(key);
    }

    /** What a language has to translate, by key, in the order of the files. */
    public static Map<String, String> translatable() {
        return Collections.unmodifiableMap(TRANSLATABLE);
    }

    /** The options of a menu: each constant's slug, with the message whose key is a prefix and that slug. */
    public static Map<String, Localizable> options(String prefix, Enum<?>... constants) {
        Map<String, Localizable> options = new LinkedHashMap<>();
        for (Enum<?> constant : constants) {
            Message words = Message.of(prefix + Slug.of(constant));
            options.put(Slug.of(constant), language -> Markup.flat(words.in(language)));
        }
        return options;
    }

    static Map<String, String> english() {
        return PATTERNS;
    }

    static String english(String key) {
        String pattern = PATTERNS.get(key);
        if (pattern == null) {
            throw new IllegalArgumentException("No message has the key " + key);
        }
        return pattern;
    }

    static String pattern(String key, List<Object> arguments, Locale language) {
        String own = Languages.of(language).pattern(key, arguments);
        if (own != null) {
            return own;
        }
        String english = Objects.requireNonNullElseGet(Languages.ENGLISH.pattern(key, arguments), () -> english(key));
        return TRANSLATABLE.containsKey(key) ? Fallback.marked(english, language) : english;
    }

    private static Map<String, String> load() {
        Map<String, String> patterns = new LinkedHashMap<>();
        BundledFiles.folder("templates", "layout.html", ".*/messages.properties")
                .forEach((file, bytes) -> {
                    String folder = file.substring(0, file.lastIndexOf('/'));
                    String prefix = folder.substring(folder.lastIndexOf('/') + 1) + ".";
                    TranslationFile.read(file, new String(bytes, UTF_8))
                            .entries()
                            .forEach((entry, it) -> patterns.put(prefix + entry, it.text()));
                });
        return patterns;
    }
}
