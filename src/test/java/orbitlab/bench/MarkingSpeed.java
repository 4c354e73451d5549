package orbitlab.bench;

import java.util.ArrayList;
import java.util.List;
import orbitlab.TestSite;
import orbitlab.course.labs.marking.Marking;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.Variant;
import orbitlab.platform.content.Content;
import orbitlab.platform.web.Query;
import orbitlab.testing.Load;
import orbitlab.units.Figures;

/** The time to mark a lab's page, warm, with every answer right and with every number wrong in a way that nothing explains. */
final class MarkingSpeed {
    private static final int UNCOUNTED = 300;
    private static final int COUNTED = 200;

    private MarkingSpeed() {}

    static void run() {
        List<Lab> labs = TestSite.labs(new Content()).all();
        labs.forEach(lab -> median(lab, 1.37, UNCOUNTED));
        for (Lab lab : labs) {
            double right = median(lab, 1, COUNTED);
            double wrong = median(lab, 1.37, COUNTED);
            System.out.printf(
                    "%s: all right %.2f ms; all wrong %.2f ms, %.1f times as long%n",
                    lab.name(), right, wrong, wrong / right);
        }
    }

    private static double median(Lab lab, double factor, int runs) {
        List<Double> millis = new ArrayList<>();
        for (int number = 0; number < runs; number++) {
            Query answers = Query.EMPTY;
            for (Variant.Answer answer : lab.variant(number).key()) {
                String typed = answer.question().numeric()
                        ? Figures.typed(Double.parseDouble(answer.plain()) * factor, 4)
                        : answer.plain();
                answers = answers.with(answer.question().name(), typed);
            }
            long start = System.nanoTime();
            Marking.of(lab.variant(number), answers);
            millis.add((System.nanoTime() - start) / 1e6);
        }
        return Load.percentile(millis, 0.5);
    }
}
