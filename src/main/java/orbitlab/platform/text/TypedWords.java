package orbitlab.platform.text;

import java.time.Month;
import java.util.LinkedHashMap;
import java.util.Map;

/** The words that a language has for units, functions and months, for reading what is typed. */
final class TypedWords {
    private static final String TYPED = "language.typed.";

    private TypedWords() {}

    /** The English for each of its words. */
    static Map<String, String> of(Language language) {
        Map<String, String> words = new LinkedHashMap<>();
        for (String key : Messages.english().keySet()) {
            if (key.startsWith(TYPED)) {
                String english = key.substring(TYPED.length());
                for (String word : language.about("typed." + english).split(",", -1)) {
                    words.put(word, english);
                }
            }
        }
        Notation.SYMBOLS.forEach(symbol -> words.put(language.about("symbol." + symbol), symbol));
        for (Month month : Month.values()) {
            words.put(language.about("month." + month.getValue()), month.name());
            words.put(language.about("short-month." + month.getValue()), month.name());
        }
        return words;
    }
}
