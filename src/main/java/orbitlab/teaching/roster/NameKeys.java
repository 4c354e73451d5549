package orbitlab.teaching.roster;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Ways to compare names, from the strictest to the loosest. */
public final class NameKeys {
    private static final Pattern ACCENTS = Pattern.compile("\\p{InCombiningDiacriticalMarks}");
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[,.\\s-]+");
    private static final int SHORTEST_NICKNAME = 3;

    private NameKeys() {}

    /** It is the same for names that differ only in case, or in how their characters are encoded. */
    public static String exact(String name) {
        return INVISIBLE
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll("")
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }

    /** A name's words in alphabetical order, without accents or punctuation. */
    public static List<String> loose(String name) {
        return BETWEEN_WORDS
                .splitAsStream(withoutAccents(name))
                .filter(word -> !word.isEmpty())
                .sorted()
                .toList();
    }

    /** Whether one name may be a shorter form of the other: it has fewer words, or "Ben" for "Benjamin". */
    public static boolean similar(String one, String other) {
        return isShortFor(loose(one), loose(other)) || isShortFor(loose(other), loose(one));
    }

    static String withoutAccents(String text) {
        return ACCENTS.matcher(Normalizer.normalize(exact(text), Normalizer.Form.NFD))
                .replaceAll("");
    }

    private static boolean isShortFor(List<String> words, List<String> longer) {
        List<String> left = new ArrayList<>(longer);
        for (String word : words) {
            Optional<String> partner = left.stream()
                    .filter(it -> it.equals(word) || begins(it, word) || begins(word, it))
                    .findFirst();
            if (partner.isEmpty()) {
                return false;
            }
            left.remove(partner.get());
        }
        return !words.isEmpty();
    }

    private static boolean begins(String word, String start) {
        return start.length() >= SHORTEST_NICKNAME
                && word.startsWith(start)
                && word.chars().allMatch(Character::isLetter);
    }
}
