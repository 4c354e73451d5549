package orbitlab.course.labs.model;

import java.util.List;
import java.util.Map;
import java.util.Set;
import orbitlab.platform.content.Yaml;

/** Tells a correction of a lab's words from a change that could alter its numbers, its answers or its marks. */
public final class LabWording {
    private static final Set<String> WORDS = Set.of(
            "title", "teaches", "minutes", "chapter", "story", "ask", "hint", "hints", "explain", "text", "because",
            "says", "copied", "model", "points");

    /** Under these keys, the names are the teacher's own, and may happen to be among those above. */
    private static final Set<String> OWN_NAMES = Set.of("numbers", "vary", "given", "query", "with", "open");

    private LabWording() {}

    /** The number of hints must stay too, since a student's stored count of them tells whether they have seen the solution. */
    public static boolean isAllThatDiffers(Lab one, Lab other) {
        return withoutWords(one.source(), WORDS).equals(withoutWords(other.source(), WORDS))
                && hintCounts(one).equals(hintCounts(other));
    }

    private static List<Integer> hintCounts(Lab lab) {
        return lab.questions().stream().map(question -> question.hints().size()).toList();
    }

    private static Object withoutWords(Yaml value, Set<String> words) {
        if (value.isText()) {
            return value.text();
        }
        if (value.isList()) {
            return value.items().stream().map(item -> withoutWords(item, words)).toList();
        }
        return value.entries().entrySet().stream()
                .filter(entry -> !words.contains(entry.getKey()))
                .map(entry -> Map.entry(
                        entry.getKey(),
                        withoutWords(entry.getValue(), OWN_NAMES.contains(entry.getKey()) ? Set.of() : words)))
                .toList();
    }
}
