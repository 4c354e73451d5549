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
                for (SlipCandidate outcome : ListedSlips.outcomes(variant, question, task, variant.before(question))) {
                    String typed = right.unit().typed(outcome.value(), 6);
                    boolean first = made.add(outcome.name());
                    double misses = variant.target(question).tolerance().misses(outcome.value(), right.quantity());
                    boolean named = !first
                            || variant.number() % 10 > 0
                            || Marking.of(variant, Query.EMPTY.with(question.name(), typed))
                                    .get(question.name())
                                    .diagnosis()
                                    .contains(question.search().isPresent() ? "trial" : outcome.name());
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
}
