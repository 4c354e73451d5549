package orbitlab.course.labs.model;

import java.util.List;
import java.util.Map;
import java.util.Set;
import orbitlab.platform.content.ContentWords;
import orbitlab.platform.content.Yaml;

/** Tells a correction of a lab's words from a change that could alter its numbers, its answers or its marks. */
public final class LabWording {
    private static final Set<String> ABOUT = Set.of("minutes", "chapter", "language");

    private LabWording() {}

    /** The number of hints must stay too, since a student's stored count of them tells whether they have seen the solution. */
    public static boolean isAllThatDiffers(Lab one, Lab other) {
        return withoutWords(one.source(), false).equals(withoutWords(other.source(), false))
                && hintCounts(one).equals(hintCounts(other));
    }

    private static List<Integer> hintCounts(Lab lab) {
        return lab.questions().stream().map(question -> question.hints().size()).toList();
    }

    private static Object withoutWords(Yaml value, boolean ownNames) {
        if (value.isText()) {
            return value.text();
        }
        if (value.isList()) {
            return value.items().stream()
                    .map(item -> withoutWords(item, ownNames))
                    .toList();
        }
        return value.entries().entrySet().stream()
                .filter(entry ->
                        ownNames || !(ABOUT.contains(entry.getKey()) || ContentWords.holdsWords(value, entry.getKey())))
                .map(entry -> Map.entry(
                        entry.getKey(),
                        withoutWords(entry.getValue(), ownNames || ContentWords.OWN_NAMES.contains(entry.getKey()))))
                .toList();
    }
}
