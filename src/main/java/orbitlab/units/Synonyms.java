package orbitlab.units;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Other languages' words for units, functions and months. The readers take them all, so a text has one value everywhere. */
public final class Synonyms {
    private static final Map<String, String> ENGLISH = new ConcurrentHashMap<>();
    private static final Pattern WORD = Pattern.compile("\\p{L}+");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern NOT_A_LETTER = Pattern.compile("\\P{L}");

    private Synonyms() {}

    /** Adds some words, each with its English. Case and accents do not count, and a known word keeps its meaning. */
    public static void add(Map<String, String> words) {
        words.forEach((word, english) -> ENGLISH.putIfAbsent(key(word), english.toLowerCase(Locale.ROOT)));
        ENGLISH.remove("");
    }

    /** The English for a word of letters alone, in lower case; or else the word itself. */
    static String english(String word) {
        return word.chars().allMatch(Character::isLetter) ? ENGLISH.getOrDefault(key(word), word) : word;
    }

    /** A phrase in which the words for some English ones, such as "per", are replaced by those. */
    public static String inPhrase(String phrase, String... wanted) {
        return WORD.matcher(phrase).replaceAll(word -> {
            String english = english(word.group());
            return Arrays.asList(wanted).contains(english) ? english : word.group();
        });
    }

    private static String key(String word) {
        String bare =
                ACCENTS.matcher(Normalizer.normalize(word, Normalizer.Form.NFD)).replaceAll("");
        return NOT_A_LETTER.matcher(bare).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
