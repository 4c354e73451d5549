package orbitlab.teaching.roster;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.regex.Pattern;

/** Ways to compare names, from the strictest to the loosest. */
public final class NameKeys {
    private static final Pattern ACCENTS = Pattern.compile("\\p{InCombiningDiacriticalMarks}");
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final String BETWEEN_WORDS = " ,.-";
    private static final int SHORTEST_NICKNAME = 3;

    private NameKeys() {}

    /** It is the same for names that differ only in case, or in how their characters are encoded. */
    public static String exact(String name) {
        if (isAscii(name)) {
            return name.toLowerCase(Locale.ROOT);
        }
        return INVISIBLE
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll("")
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }

    /** A name's words in alphabetical order, without accents or punctuation. */
    public static List<String> loose(String name) {
        List<String> words = new ArrayList<>();
        for (var each = new StringTokenizer(withoutAccents(name), BETWEEN_WORDS); each.hasMoreTokens(); ) {
            words.add(each.nextToken());
        }
        Collections.sort(words);
        return words;
    }

    /** Whether one name may be a shorter form of the other: it has fewer words, or "Ben" for "Benjamin". */
    public static boolean similar(String one, String other) {
        List<String> words = loose(one);
        List<String> otherWords = loose(other);
        return isShortFor(words, otherWords) || isShortFor(otherWords, words);
    }

    static String withoutAccents(String text) {
        if (isAscii(text)) {
            return exact(text);
        }
        return ACCENTS.matcher(Normalizer.normalize(exact(text), Normalizer.Form.NFD))
                .replaceAll("");
    }

    /** Each student who joins is compared with all the others, and most names need none of the slow steps. */
    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return false;
            }
        }
        return true;
    }

    private static boolean isShortFor(List<String> words, List<String> longer) {
        List<String> left = new ArrayList<>(longer);
        for (String word : words) {
            int partner = 0;
            while (partner < left.size() && !isSameWord(word, left.get(partner))) {
                partner++;
            }
            if (partner == left.size()) {
                return false;
            }
            left.remove(partner);
        }
        return !words.isEmpty();
    }

    private static boolean isSameWord(String one, String other) {
        return one.equals(other) || begins(one, other) || begins(other, one);
    }

    private static boolean begins(String word, String start) {
        return start.length() >= SHORTEST_NICKNAME
                && word.startsWith(start)
                && word.chars().allMatch(Character::isLetter);
    }
}
