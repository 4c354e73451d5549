package orbitlab.labs.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orbitlab.units.Dimension;
import orbitlab.web.Readout;
import org.jspecify.annotations.NullMarked;

/** Which of a variant's values are listed for the student. */
@NullMarked
record Givens(Variant variant) {
    /** All of the variant's own numbers, and the body's constants that its story leaves out. */
    List<Readout> own() {
        return readouts(Stream.concat(
                variant.numbers().keySet().stream(),
                constants().filter(name -> !variant.lab().story().names().contains(name))));
    }

    /** What to keep in sight: the numbers and all that the story quotes, but no number that waits for its question. */
    List<Readout> inSight() {
        Set<String> asked = variant.lab().questions().stream()
                .flatMap(it -> it.ask().names().stream())
                .collect(Collectors.toSet());
        List<String> told = variant.lab().story().names();
        return readouts(Stream.concat(
                variant.numbers().keySet().stream().filter(name -> told.contains(name) || !asked.contains(name)),
                Stream.concat(told.stream(), constants())));
    }

    /** GM and R, if an answer needs them: by its formulas or, with none, by being a time or a speed. */
    private Stream<String> constants() {
        Set<String> used = new HashSet<>();
        for (Question question : variant.lab().questions()) {
            if (question.task() instanceof Question.Numeric task) {
                Stream.concat(Stream.of(task.answer()), task.methods().stream())
                        .forEach(it -> used.addAll(it.formula().symbols()));
                Dimension dimension = variant.target(question).value().unit().dimension();
                if (task.methods().isEmpty()
                        && question.stage() == Question.Stage.CALCULATE
                        && (dimension == Dimension.TIME || dimension == Dimension.SPEED)) {
                    used.add("GM");
                }
            }
        }
        return Stream.of("GM", "R").filter(used::contains);
    }

    private List<Readout> readouts(Stream<String> names) {
        Scope scope = variant.storyScope();
        return names.distinct()
                .map(name -> new Readout(
                        name,
                        Symbols.of(name),
                        Prose.shown(scope.get(name, variant.lab().source()), variant.isGiven(name))))
                .toList();
    }
}
