package orbitlab.course.labs.model;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import orbitlab.kit.page.Value;
import orbitlab.platform.content.InlineMath;
import orbitlab.platform.content.Yaml;
import orbitlab.units.Figures;

/** Text of a lab file, in which {name} stands for a value. */
public record Prose(String text, Yaml source) {
    private static final Pattern SLOT = Pattern.compile("\\{([^{}\\s]+)}");

    private static final Pattern SENTENCE_END = Pattern.compile("(?<=[.!?])\\s+");

    /** Significant figures: one more than a student is asked to keep. */
    private static final int COMPUTED_FIGURES = 5;

    static final int GIVEN_FIGURES = 12;

    static Prose read(Yaml source) {
        return new Prose(InlineMath.plain(source.text()), source);
    }

    /** @param exact the names whose values are given, and so not rounded */
    String fill(Scope scope, Predicate<String> exact) {
        // A line never breaks inside “r₁ = 7000 km”.
        return SLOT.matcher(text.replace(" = {", Figures.SPACE + "=" + Figures.SPACE + "{"))
                .replaceAll(slot -> {
                    String name = slot.group(1);
                    return Matcher.quoteReplacement(shown(scope.get(name, source), exact.test(name)));
                });
    }

    /** The same text without the sentences that quote some names. */
    Prose without(Predicate<String> hidden) {
        return names().stream().noneMatch(hidden)
                ? this
                : new Prose(
                        SENTENCE_END
                                .splitAsStream(text)
                                .filter(sentence -> new Prose(sentence, source)
                                        .names().stream().noneMatch(hidden))
                                .collect(Collectors.joining(" ")),
                        source);
    }

    /** The names that it quotes. */
    List<String> names() {
        return SLOT.matcher(text)
                .results()
                .map(slot -> slot.group(1))
                .distinct()
                .toList();
    }

    static String shown(Value value, boolean given) {
        return value.shown(given ? GIVEN_FIGURES : COMPUTED_FIGURES);
    }
}
