package orbitlab.teaching.classes.schedule;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Refusal;
import orbitlab.teaching.classes.store.Assignment;
import orbitlab.teaching.classes.store.ClassTime;

/** Sets of assignments that need only a first day. */
public final class CoursePlan {
    /** The labs of each week. Between them they follow all the chapters of Learn, in order. */
    private static final List<List<String>> WEEKS = List.of(
            List.of("reading-an-orbit", "family-and-limits"),
            List.of("roundest-lowest-cheapest", "hohmann"),
            List.of("time-of-flight", "geo-intercept"));

    private CoursePlan() {}

    /** A week's labs open on its first day, and are due at the end of its last. Their solutions open then. */
    public static List<Assignment> threeWeeks(ClassTime firstDay) {
        return IntStream.range(0, WEEKS.size())
                .boxed()
                .flatMap(week -> {
                    ClassTime opens = new ClassTime(firstDay.date()).plusDays(7L * week);
                    return WEEKS.get(week).stream()
                            .map(lab -> new Assignment(
                                    lab, opens, opens.plusDays(6), Assignment.Solutions.AFTER_DUE, false));
                })
                .toList();
    }

    /** The same assignments, moved so that their earliest date is the first day. With no first day, they have no dates. */
    public static List<Assignment> moved(List<Assignment> assignments, ClassTime firstDay) {
        if (!firstDay.isSet()) {
            return assignments.stream().map(CoursePlan::undated).toList();
        }
        long days = assignments.stream()
                .flatMap(it -> Stream.of(it.opens(), it.due()))
                .filter(ClassTime::isSet)
                .mapToLong(it -> ChronoUnit.DAYS.between(LocalDate.parse(it.date()), LocalDate.parse(firstDay.date())))
                .max()
                .orElse(0);
        return assignments.stream()
                .map(it -> new Assignment(
                        it.lab(), it.opens().plusDays(days), it.due().plusDays(days), it.solutions(), it.hidden()))
                .toList();
    }

    /** Reads the first day of a plan. It may be blank. */
    public static ClassTime firstDay(Form form, ZoneId zone) {
        ClassTime day = ClassTime.read(form.text("start"), zone, "start");
        if (day.isSet() && !day.date().startsWith("2")) {
            throw Refusal.invalid("start", Message.of("classes.time.unreadable", Form.quote(form.text("start"))));
        }
        return day;
    }

    private static Assignment undated(Assignment it) {
        Assignment.Solutions solutions =
                it.solutions() == Assignment.Solutions.AFTER_DUE ? Assignment.Solutions.CLOSED : it.solutions();
        return new Assignment(it.lab(), ClassTime.NONE, ClassTime.NONE, solutions, it.hidden());
    }
}
