package orbitlab.teaching.classes.store;

import java.time.ZoneId;
import java.util.List;
import orbitlab.platform.text.Language;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Slug;

/**
 * A class as it is stored.
 *
 * @param scenarios names with spaces between them
 * @param language the one in which it opens for its students
 * @param archived whether it takes no more students or answers
 * @param linked whether students come from a learning platform, and cannot join with the code
 * @param lecture counts the changes of what the teacher is showing
 * @param shown the address that was sent to the phones, or ""
 * @param poll the key of the prediction that is being polled, or ""
 */
public record Course(
        String code,
        String name,
        String assistantKey,
        String scenarios,
        ZoneId zone,
        Language language,
        boolean joinable,
        boolean archived,
        boolean linked,
        long lecture,
        String shown,
        String poll,
        PollStage pollStage) {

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
            List<String> scenarios,
            ZoneId zone,
            Language language,
            boolean joinable,
            List<Assignment> assignments) {}

    /** Its name, for a sentence. */
    public Message label() {
        return Message.name(name);
    }

    public List<String> scenarioNames() {
        return scenarios.isEmpty() ? List.of() : List.of(scenarios.split(" ", -1));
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
}
