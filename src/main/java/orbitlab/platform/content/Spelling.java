package orbitlab.platform.content;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {

    private Spelling() {}

    public static Optional<String> nearest(String typed, Collection<String> known) {
        String synonym = "content.synonym." + plain(typed);
        String plain = Messages.has(synonym) ? Message.of(synonym).in(Messages.ENGLISH) : plain(typed);
        ToIntFunction<String> distance = name -> distance(plain, plain(name));
        return known.stream()
                .filter(name -> distance.applyAsInt(name) <= Math.min(2, plain.length() / 3))
                .min(Comparator.comparingInt(distance).thenComparing(name -> name));
    }

    /** A message, with a question after it if something else may have been meant. */
    public static Message suggesting(Optional<String> meant, Message mistake) {
        return meant.map(name -> Message.of("content.did-you-mean", mistake, name))
                .orElse(mistake);
    }

    /** Letters that have only changed places count as one slip. */
    private static int distance(String one, String other) {
        boolean shuffled = !one.equals(other)
                && Arrays.equals(
                        one.chars().sorted().toArray(), other.chars().sorted().toArray());
        return shuffled ? 1 : LevenshteinDistance.getDefaultInstance().apply(one, other);
    }

    private static String plain(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("delta|δ", "d")
                .replace("θ", "theta")
                .replaceAll("[-_ ]", "");
    }
}
