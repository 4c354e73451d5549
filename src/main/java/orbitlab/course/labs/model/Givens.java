package orbitlab.course.labs.model;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orbitlab.kit.page.Value;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Readout;
import orbitlab.units.Dimension;
import org.jspecify.annotations.NullMarked;

/** Which of a variant's values are listed for the student. */
@NullMarked
record Givens(Variant variant) {
    /** Results that are facts about the bodies, so that no student can work them out. */
    private static final List<String> FACTS = List.of("GM", "R", "g", "a1", "a2", "T1", "T2");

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

    /** What the answers need besides the lab's numbers: facts about the bodies, and values that its query fixes. */
    private Stream<String> constants() {
        Lab lab = variant.lab();
        Set<String> used = new HashSet<>();
        Set<String> asked = new HashSet<>();
        lab.query().formulas().values().forEach(it -> used.addAll(it.formula().symbols()));
        if (lab.query().sources().containsKey("measure")) {
            used.add("R");
        }
        for (Question question : lab.questions()) {
            if (question.task() instanceof Question.Numeric task) {
                // Beside an answer that is a formula, "with" only serves to draw the problem.
                used.addAll(task.answer().name().isPresent() ? question.uses() : task.symbols());
                asked.add(question.name());
                task.answer().name().ifPresent(asked::add);
                if (needsGravity(question, task)) {
                    used.add("GM");
                }
            }
        }
        Map<String, Value> known = variant.storyScope().flattened();
        Stream<String> fixed = lab.query().sources().keySet().stream()
                .filter(name -> !lab.query().formulas().containsKey(name));
        return Stream.concat(fixed, FACTS.stream().filter(used::contains))
                .filter(name -> known.containsKey(name) && !asked.contains(name));
    }

    /** Whether a time or a speed must be worked out on the way: the answer itself, or one that its method takes as known. */
    private boolean needsGravity(Question question, Question.Numeric task) {
        if (task.methods().isEmpty() && task.answer().name().isPresent()) {
            return question.stage() != Question.Stage.EXPLORE
                    && question.search().isEmpty()
                    && dependsOnGravity(variant.target(question).value());
        }
        Calculation sofar = variant.before(question);
        return (task.methods().isEmpty() ? task.answer() : task.methods().get(0))
                .formula().symbols().stream()
                        .filter(name -> !sofar.known().containsKey(name) && !FACTS.contains(name))
                        .filter(name -> !variant.lab().story().names().contains(name)
                                && !question.ask().names().contains(name))
                        .anyMatch(
                                name -> dependsOnGravity(sofar.scopeOf(question).get(name, question.source())));
    }

    private static boolean dependsOnGravity(Value value) {
        return value.unit().dimension() == Dimension.TIME || value.unit().dimension() == Dimension.SPEED;
    }

    private List<Readout> readouts(Stream<String> names) {
        Scope scope = variant.storyScope();
        return names.distinct()
                .map(name -> new Readout(
                        name,
                        Messages.has("labs.given." + name)
                                ? Message.of("labs.given." + name)
                                : Message.literal(Symbols.of(name)),
                        Prose.shown(scope.get(name, variant.lab().source()), variant.isGiven(name))))
                .toList();
    }
}
