package orbitlab.teaching.classes.store;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import orbitlab.platform.text.Slug;

/**
 * A class as it is stored.
 *
 * @param labs names with spaces between them, as are the scenarios
 * @param due a date such as 2027-03-01, or ""
 * @param lecture counts the changes of what the teacher is showing
 * @param shown the address that was sent to the phones, or ""
 * @param poll the key of the prediction that is being polled, or ""
 */
public record Course(
        String code,
        String name,
        String assistantKey,
        String labs,
        String scenarios,
        String due,
        Solutions solutions,
        boolean joinable,
        long lecture,
        String shown,
        String poll,
        PollStage pollStage) {
    /** When students may ask for worked solutions. */
    public enum Solutions {
        OPEN,
        AFTER_DUE,
        CLOSED
    }

    /** The steps of a poll, in their order. */
    public enum PollStage {
        NONE,
        FIRST_VOTE,
        DISCUSSION,
        SECOND_VOTE,
        SECOND_BARS,
        ANSWER;

        public PollStage next() {
            List<PollStage> all = List.of(values());
            return all.get((all.indexOf(this) + 1) % all.size());
        }

        public boolean takesVotes() {
            return this == FIRST_VOTE || this == SECOND_VOTE;
        }

        public String slug() {
            return Slug.of(this);
        }
    }

    /** What a teacher chooses of a class. */
    public record Choices(
            String name,
            List<String> labs,
            List<String> scenarios,
            String due,
            Solutions solutions,
            boolean joinable) {}

    public List<String> labNames() {
        return names(labs);
    }

    public List<String> scenarioNames() {
        return names(scenarios);
    }

    /** Whether a time is after the day that the work is due, by the server's clock. */
    public boolean isLate(long millis) {
        return !due.isEmpty()
                && Instant.ofEpochMilli(millis)
                        .atZone(ZoneId.systemDefault())
                        .toLocalDate()
                        .isAfter(LocalDate.parse(due));
    }

    public boolean solutionsOpen() {
        return solutions == Solutions.OPEN || (solutions == Solutions.AFTER_DUE && isLate(System.currentTimeMillis()));
    }

    /** The students' page. */
    public String home() {
        return "/c/" + code;
    }

    /** The teacher's page. */
    public String board() {
        return "/classes/" + code;
    }

    @Override
    public String toString() {
        return code;
    }

    private static List<String> names(String list) {
        return list.isEmpty() ? List.of() : List.of(list.split(" ", -1));
    }
}
