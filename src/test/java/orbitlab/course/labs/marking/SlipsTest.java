package orbitlab.course.labs.marking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import orbitlab.TestSite;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Slip;
import orbitlab.course.labs.model.Variant;
import orbitlab.kit.page.Value;
import orbitlab.platform.content.Content;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Query;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The slips that our labs list, in a worksheet's worth of variants. The property orbitlab.variants takes it further. */
class SlipsTest {
    /** A slip misses by at least this many tolerances, so that it is still told apart once it is rounded. */
    private static final double APART = 1.3;

    static List<Lab> labs() {
        return TestSite.labs(new Content()).all();
    }

    @ParameterizedTest
    @MethodSource("labs")
    void everySlipIsToldFromTheRightAnswerAndNamed(Lab lab) {
        for (int number = 0;
                number <= Math.min(Integer.getInteger("orbitlab.variants", 200), lab.distinctVariants());
                number++) {
            assertThat(slips(lab.variant(number)))
                    .as("%s, variant %d", lab.name(), number)
                    .isEmpty();
        }
    }

    /** Each slip must be told from the right answer. In every tenth variant it is also sent for marking, to be named. */
    private static List<String> slips(Variant variant) {
        List<String> faults = new ArrayList<>();
        for (Question question : variant.lab().questions()) {
            if (question.task() instanceof Question.Numeric task) {
                Value right = variant.target(question).value();
                Set<String> made = new HashSet<>();
                List<SlipCandidate> outcomes =
                        ListedSlips.outcomes(variant, question, task, OpenAnswers.NONE, variant.before(question));
                for (SlipCandidate outcome : outcomes) {
                    String typed = right.unit().typed(outcome.value(), 6);
                    boolean first = made.add(outcome.name());
                    double misses = variant.target(question).tolerance().misses(outcome.value(), right.quantity());
                    boolean named =
                            !first || variant.number() % 10 > 0 || isNamed(variant, question, typed, outcome, outcomes);
                    if (misses < APART || !named) {
                        faults.add(
                                question.name() + ": " + outcome.name() + " gives " + typed + " for " + right.shown(6));
                    }
                }
                task.slips().stream()
                        .filter(slip -> task.slips().size() < Slip.values().length
                                && variant.number() == 0
                                && !made.contains(Slug.of(slip)))
                        .forEach(slip -> faults.add(question.name() + ": " + slip + " changes nothing"));
            }
        }
        return faults;
    }

    /** Of two listed slips that give the very same number, either may be named. */
    private static boolean isNamed(
            Variant variant, Question question, String typed, SlipCandidate made, List<SlipCandidate> listed) {
        String diagnosis = Marking.of(variant, Query.EMPTY.with(question.name(), typed))
                .get(question.name())
                .diagnosis();
        return question.search().isPresent()
                ? diagnosis.equals("trial")
                : listed.stream()
                        .anyMatch(it -> Math.abs(it.value() - made.value()) <= 1e-9 * Math.abs(made.value())
                                && diagnosis.contains(it.name()));
    }
}
