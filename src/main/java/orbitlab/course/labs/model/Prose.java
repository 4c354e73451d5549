package orbitlab.course.labs.model;

import java.util.List;
import java.util.function.Predicate;
import orbitlab.kit.page.Value;
import orbitlab.platform.content.ContentWords;
import orbitlab.platform.content.Yaml;
import orbitlab.platform.text.ContentText;
import orbitlab.platform.text.Message;

/** Text of a lab file, in which {name} stands for a value. */
public record Prose(ContentText text, Yaml source) {

    /** Significant figures: one more than a student is asked to keep. */
    private static final int COMPUTED_FIGURES = 5;

    static final int GIVEN_FIGURES = 12;

    static Prose read(Yaml source) {
        return new Prose(ContentWords.text(source), source);
    }

    /** @param exact the names whose values are given, and so not rounded */
    Message fill(Scope scope, Predicate<String> exact) {
        return fill(scope, exact, name -> false);
    }

    /** The same without the sentences that quote some names. */
    Message fill(Scope scope, Predicate<String> exact, Predicate<String> hidden) {
        return text.filled(name -> shown(scope.get(name, source), exact.test(name)), hidden);
    }

    /** The names that it quotes. */
    List<String> names() {
        return text.names();
    }

    static String shown(Value value, boolean given) {
        return value.shown(given ? GIVEN_FIGURES : COMPUTED_FIGURES);
    }
}
