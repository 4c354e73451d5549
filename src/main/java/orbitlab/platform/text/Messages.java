package orbitlab.platform.text;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import orbitlab.platform.BundledFiles;

/** The text of every {@link Message}. A key starts with the name of the folder of templates/ that holds its messages.properties. */
public final class Messages {
    /** The language of the messages.properties files, and of the command line. */
    public static final Locale ENGLISH = Locale.ENGLISH;

    private static final Set<String> FILES = BundledFiles.folder("templates", "layout.html", ".*/messages.properties")
            .keySet();

    /** For each language, all its patterns by key. */
    private static final Map<Locale, Map<String, String>> PATTERNS = new ConcurrentHashMap<>();

    private Messages() {}

    public static boolean has(String key) {
        return patterns(ENGLISH).containsKey(key);
    }

    /** The options of a menu: each constant's slug, with the message whose key is a prefix and that slug. */
    public static Map<String, Localizable> options(String prefix, Enum<?>... constants) {
        Map<String, Localizable> options = new LinkedHashMap<>();
        for (Enum<?> constant : constants) {
            options.put(Slug.of(constant), language -> Markup.flat(pattern(prefix + Slug.of(constant), language)));
        }
        return options;
    }

    static String pattern(String key, Locale language) {
        String pattern = patterns(language).get(key);
        if (pattern == null) {
            throw new IllegalArgumentException("No message has the key " + key);
        }
        return pattern;
    }

    private static Map<String, String> patterns(Locale language) {
        return PATTERNS.computeIfAbsent(language, Messages::load);
    }

    private static Map<String, String> load(Locale language) {
        var withoutSystemLanguage =
                ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);
        Map<String, String> patterns = new HashMap<>();
        for (String file : FILES) {
            String folder = file.substring(0, file.lastIndexOf('/'));
            String prefix = folder.substring(folder.lastIndexOf('/') + 1) + ".";
            var bundle = ResourceBundle.getBundle("templates/" + folder + "/messages", language, withoutSystemLanguage);
            bundle.keySet().forEach(entry -> patterns.put(prefix + entry, bundle.getString(entry)));
        }
        return patterns;
    }
}
