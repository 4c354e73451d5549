package orbitlab.course.labs.marking;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import orbitlab.TestSite;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Variant;
import orbitlab.formula.Formula;
import orbitlab.kit.page.Value;
import orbitlab.platform.content.Content;
import orbitlab.platform.web.Query;
import orbitlab.units.Figures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * How often the tutor names a slip that was made, and how often it names one that was not. The slips here are edits to
 * the text of each method, so they share nothing with the tutor's own way of making them.
 */
class DiagnosisRatesTest {
    private static final List<Lab> LABS = TestSite.labs(new Content()).all();

    /** A pattern, and what a student writes in its place. */
    private static final String EDITS = """
            sqrt\\( -> (
            \\^[23] -> ^1
            \\^2 -> ^3
            \\^3 -> ^2
            ~\\+~ -> ~-~
            ~-~ -> ~+~
            ~[-+]~\\w+(?=\\)|$) -> ~
            \\bsin -> cos
            \\bcos -> sin
            arctan -> arcsin
            /2\\b -> /1
            \\b2\\* -> 1*
            \\*e\\b -> *1
            \\br1\\b -> r2
            \\br2\\b -> r1
            \\br1\\b -> (2*r1)
            \\bT1\\b -> T2
            \\((\\w+)/(\\w+)\\) -> ($2/$1)
            /\\((\\w+~[-+]~[\\w^]+)\\) -> /$1
            """;

    private static final class Tally {
        int tried;
        int named;
        final List<String> unnamed = new ArrayList<>();

        void mark(Variant variant, Question question, double value, int figures) {
            Variant.Target target = variant.target(question);
            if (Double.isFinite(value)
                    && value != 0
                    && target.tolerance().misses(value, target.value().quantity()) > 1.5) {
                String typed = Figures.exactly(target.value().unit().count(value), figures);
                Feedback said = Marking.of(variant, Query.EMPTY.with(question.name(), typed))
                        .get(question.name());
                if (said.verdict().equals("incorrect")) {
                    tried++;
                    named += said.unexplained() ? 0 : 1;
                    unnamed.add(said.unexplained() ? variant.address() + " " + question.name() + "=" + typed : "");
                }
            }
        }

        double share(String what) {
            System.out.printf("%s: %d of %d named (%.1f%%)%n", what, named, tried, 100.0 * named / tried);
            assertThat(tried).isGreaterThan(500);
            return (double) named / tried;
        }
    }

    private static void eachCalculation(Random random, int variants, BiConsumer<Variant, Question> test) {
        for (Lab lab : LABS) {
            for (int i = 0; i < variants; i++) {
                Variant variant = lab.variant(random.nextInt(500));
                lab.questions().stream()
                        .filter(it -> it.task() instanceof Question.Numeric
                                && it.search().isEmpty())
                        .forEach(it -> test.accept(variant, it));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5})
    void nineInTenSingleSlipsAreNamed(int figures) {
        var tally = new Tally();
        eachCalculation(new Random(figures), 2, (variant, question) -> {
            var task = (Question.Numeric) question.task();
            String method =
                    (task.methods().isEmpty() ? task.answer() : task.methods().get(0)).text();
            Map<String, Value> values = variant.before(question).values(question);
            for (String[] edit :
                    EDITS.lines().map(line -> line.split(" -> ", -1)).toList()) {
                Pattern pattern = Pattern.compile(edit[0].replace('~', ' '));
                for (MatchResult place : pattern.matcher(method).results().toList()) {
                    String instead = edit[1].replace('~', ' ');
                    for (int group = 1; group <= place.groupCount(); group++) {
                        instead = instead.replace("$" + group, place.group(group));
                    }
                    Formula slipped =
                            Formula.parse(method.substring(0, place.start()) + instead + method.substring(place.end()));
                    if (!(slipped instanceof Formula.Symbol) && values.keySet().containsAll(slipped.symbols())) {
                        tally.mark(
                                variant,
                                question,
                                slipped.evaluate(name -> values.get(name).quantity()),
                                figures);
                    }
                }
            }
        });
        assertThat(tally.share("Single slips, " + figures + " figures"))
                .as("%s", tally.unnamed.stream().distinct().toList())
                .isGreaterThanOrEqualTo(0.9);
    }

    @ParameterizedTest
    @CsvSource({"3, 3", "4, 3", "4, 1.25", "3, 1.25", "4, 100"})
    void underThreeInAHundredArbitraryNumbersAreGivenAName(int figures, double spread) {
        var tally = new Tally();
        var random = new Random(figures);
        eachCalculation(random, 3, (variant, question) -> {
            for (int i = 0; i < 6; i++) {
                tally.mark(
                        variant,
                        question,
                        variant.target(question).value().quantity() * Math.pow(spread, random.nextDouble(-1, 1)),
                        figures);
            }
        });
        assertThat(tally.share("Arbitrary numbers within a factor of " + spread + ", " + figures + " figures"))
                .isLessThan(0.03);
    }

    @Test
    void theRightAnswerIsNeverTakenForAnotherQuantity() {
        eachCalculation(new Random(1), 15, (variant, question) -> {
            Variant.Target target = variant.target(question);
            for (int figures = 3; figures <= 6; figures++) {
                String typed = target.value().unit().typed(target.value().quantity(), figures);
                if (target.accepts(
                        new AnswerReader(variant, question).read(typed).value())) {
                    assertThat(Marking.of(variant, Query.EMPTY.with(question.name(), typed))
                                    .get(question.name())
                                    .verdict())
                            .as("%s %s=%s", variant.address(), question.name(), typed)
                            .isEqualTo("correct");
                }
            }
        });
    }

    @Test
    void aLongFormulaHasABoundedNumberOfSuspects(@TempDir Path folder) throws IOException {
        String sum = String.join("+", Collections.nCopies(24, "r1*r2/r1^2"));
        Files.writeString(folder.resolve("long.yaml"), """
                version: 1
                kind: lab
                name: long
                title: Long
                teaches: Patience.
                story: Two points.
                numbers: {r1: 8000, r2: 9000, angle: 90}
                questions:
                  - {name: x, stage: calculate, ask: Add., unit: none, answer: %s}
                """.formatted(sum));
        Variant variant = TestSite.labs(new Content().addFolder(folder))
                .find("long")
                .orElseThrow()
                .variant(0);
        Question question = variant.lab().questions().get(0);
        List<SolutionMethod> methods =
                SolutionMethod.of(variant, question, (Question.Numeric) question.task(), variant.before(question));
        assertThat(FormulaSlips.of(methods, SlipCandidate.Likelihood.RARE))
                .hasSizeBetween(FormulaSlips.MOST, 2 * FormulaSlips.MOST);
    }
}
