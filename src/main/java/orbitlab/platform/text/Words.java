package orbitlab.platform.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import orbitlab.platform.BundledFiles;
import org.jspecify.annotations.Nullable;

/**
 * Sentences that Java has to put together, such as refusals and figure labels. The key "explore.name" is the entry
 * "name" of templates/tools/explore/words.properties, and {0} to {9} in it stand for the arguments. The result is plain text.
 */
public final class Words {
    private static final Map<String, Properties> FILES = new ConcurrentHashMap<>();
    private static final Map<String, String> FOUND = new ConcurrentHashMap<>();
    private static final Map<Enum<?>, String> SLUGS = new ConcurrentHashMap<>();

    private static final Map<String, byte[]> FOLDERS = BundledFiles.folder("templates").entrySet().stream()
            .filter(file -> file.getKey().endsWith("/messages.properties"))
            .collect(Collectors.toMap(file -> file.getKey().replaceFirst(".*/(.*)/.*", "$1"), Map.Entry::getValue));

    private Words() {}

    public static String say(String key, Object... arguments) {
        String text = FOUND.computeIfAbsent(key, it -> file(it).getProperty(entry(it)));
        if (text == null) {
            throw new IllegalArgumentException("No words for " + key);
        }
        if (arguments.length == 0) {
            return text;
        }
        var sentence = new StringBuilder();
        int done = 0;
        for (int at = text.indexOf('{'); at >= 0; at = text.indexOf('{', at + 1)) {
            if (text.startsWith("}", at + 2) && Character.isDigit(text.charAt(at + 1))) {
                sentence.append(text.substring(done, at)).append(arguments[text.charAt(at + 1) - '0']);
                done = at + "{0}".length();
            }
        }
        return sentence.append(text.substring(done)).toString();
    }

    public static boolean knows(String key) {
        return file(key).containsKey(entry(key));
    }

    /** An enum constant as it is spelt in links, keys and JSON: MIN_ENERGY is "min-energy". */
    public static String slug(Enum<?> constant) {
        return SLUGS.computeIfAbsent(
                constant, it -> it.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    /** The options of a list: each constant's slug, with the words that are under a prefix and that slug. */
    public static Map<String, String> options(String prefix, Enum<?>... constants) {
        Map<String, String> options = new LinkedHashMap<>();
        for (Enum<?> constant : constants) {
            options.put(slug(constant), Markup.flat(say(prefix + slug(constant))));
        }
        return options;
    }

    private static String entry(String key) {
        return key.substring(key.indexOf('.') + 1);
    }

    private static Properties file(String key) {
        return FILES.computeIfAbsent(key.substring(0, key.indexOf('.')), Words::load);
    }

    private static Properties load(String feature) {
        var words = new Properties() {
            @Override
            public synchronized @Nullable Object put(Object key, Object text) {
                if (containsKey(key)) {
                    throw new IllegalStateException("Two sentences have the key " + feature + "." + key);
                }
                return super.put(key, text);
            }
        };
        try (InputStream file = FOLDERS.containsKey(feature) ? new ByteArrayInputStream(FOLDERS.get(feature)) : null) {
            if (file != null) {
                words.load(new InputStreamReader(file, UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return words;
    }
}
