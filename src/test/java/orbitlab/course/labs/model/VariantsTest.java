package orbitlab.course.labs.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.TestSite;
import orbitlab.course.labs.marking.Feedback;
import orbitlab.course.labs.marking.Marking;
import orbitlab.formula.Formula;
import orbitlab.kit.page.Value;
import orbitlab.platform.content.Content;
import orbitlab.platform.web.Query;
import orbitlab.units.Figures;
import orbitlab.units.Unit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold in every variant of every lab that ships. */
class VariantsTest {
    /** A worksheet's worth. The property orbitlab.variants takes the test further. */
    private static final int TESTED = Integer.getInteger("orbitlab.variants", 200);

    private static final Labs LABS = TestSite.labs(new Content());

    static Stream<String> labs() {
        return LABS.all().stream().map(Lab::name);
    }

    @ParameterizedTest
    @MethodSource("labs")
    void everyVariantIsDifferentSolvableAndMarkedFairly(String name) {
        Lab lab = LABS.find(name).orElseThrow();
        assertThat(lab.throughBody()).isFalse();
        assertThat(lab.distinctVariants()).isGreaterThanOrEqualTo(200);
        int last = Math.min(TESTED, lab.distinctVariants());
        LabCheck.upTo(lab, last);
        Set<String> seen = new HashSet<>();
        List<String> faults = new ArrayList<>();
        for (int number = 0; number <= last; number++) {
            Variant variant = lab.variant(number);
            assertThat(seen.add(numbers(variant)))
                    .as("variant %d is new", number)
                    .isTrue();
            variant.numbers().values().stream()
                    .filter(value -> value.word().isEmpty())
                    .forEach(value ->
                            assertThat(value.typed()).isEqualTo(value.unit().typed(value.quantity(), 4)));
            String where = "variant " + number + ", draw "
                    + (number == 0 ? 0 : lab.variants().drawOf(number)) + ", ";
            fourFigures(variant).forEach(fault -> faults.add(where + fault));
            Query key = Query.EMPTY;
            for (Variant.Answer answer : variant.key()) {
                key = key.with(answer.question().name(), answer.plain());
            }
            assertThat(Marking.of(variant, key).values())
                    .hasSize(lab.markedCount())
                    .allMatch(Feedback::correct);
        }
        assertThat(faults).isEmpty();
    }

    /** Worksheets are in print with these numbers. If this fails, mend the code or the lab file, and never the table. */
    @ParameterizedTest
    @MethodSource("labs")
    void theNumbersNeverChange(String name) throws IOException {
        Lab lab = LABS.find(name).orElseThrow();
        List<String> lines = new ArrayList<>();
        for (int number : List.of(0, 1, 2, 37, 200, 123_456)) {
            lines.add(name + " " + number + ": " + numbers(lab.variant(number)));
        }
        int all = IntStream.rangeClosed(1, lab.distinctVariants())
                .mapToObj(number -> lab.variants().numbers(number).values().stream()
                        .map(Value::typed)
                        .toList())
                .toList()
                .hashCode();
        lines.add(name + " all " + lab.distinctVariants() + ": " + Integer.toHexString(all));
        try (var pinned = VariantsTest.class.getResourceAsStream("/labs/variants.txt")) {
            assertThat(new String(pinned.readAllBytes(), UTF_8).lines().filter(line -> line.startsWith(name + " ")))
                    .containsExactlyElementsOf(lines);
        }
    }

    /** Works the lab as a student would who rounds every intermediate result to four figures. */
    private static List<String> fourFigures(Variant variant) {
        List<String> faults = new ArrayList<>();
        Map<String, Value> own = new HashMap<>();
        for (Question question : variant.lab().questions()) {
            if (question.task() instanceof Question.Numeric task) {
                Variant.Target target = variant.target(question);
                Scope scope = variant.before(question).scopeOf(question).and(own);
                double right = target.value().quantity();
                Expression method = task.methods().isEmpty()
                        ? task.answer()
                        : task.methods().get(0);
                double value = task.methods().isEmpty() && method.name().isPresent()
                        ? right
                        : rounding(
                                method.formula(),
                                name -> scope.get(name, method.source()).quantity());
                if (task.direction() && target.accepts(value + 180)) {
                    value += 180;
                }
                Unit unit = target.value().unit();
                value = Figures.round(unit.count(value), 4) * unit.size();
                own.put(question.name(), target.value().changedTo(value));
                if (!target.accepts(value)) {
                    faults.add(question.name() + ": four figures give " + value + " for " + right);
                }
            }
        }
        return faults;
    }

    private static double rounding(Formula formula, ToDoubleFunction<String> symbols) {
        if (formula instanceof Formula.Call call) {
            var argument = new Formula.Constant("", rounding(call.argument(), symbols));
            return Figures.round(new Formula.Call(call.function(), argument).evaluate(symbols), 4);
        }
        if (formula instanceof Formula.Operation it) {
            var left = new Formula.Constant("", rounding(it.left(), symbols));
            var right = new Formula.Constant("", rounding(it.right(), symbols));
            return Figures.round(new Formula.Operation(it.operator(), left, right).evaluate(symbols), 4);
        }
        return formula.evaluate(symbols);
    }

    private static String numbers(Variant variant) {
        return variant.numbers().values().stream().map(Value::typed).collect(Collectors.joining(", "));
    }
}
