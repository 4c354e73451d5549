package orbitlab.teaching.classes.store;

import java.time.ZoneId;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Refusal;

/**
 * A lab that a class has been given.
 *
 * @param hidden whether students no longer see it. Its grades are kept.
 */
public record Assignment(String lab, ClassTime opens, ClassTime due, Solutions solutions, boolean hidden) {
    /** When students may ask for worked solutions. */
    public enum Solutions {
        OPEN,
        AFTER_DUE,
        CLOSED
    }

    /** One that is open, with no due time. */
    public static Assignment of(String lab) {
        return new Assignment(lab, ClassTime.NONE, ClassTime.NONE, Solutions.OPEN, false);
    }

    /** This assignment, or a refusal if its parts contradict each other. */
    public Assignment checked(ZoneId zone) {
        if (solutions == Solutions.AFTER_DUE && !due.isSet()) {
            throw Refusal.invalid("due", Message.of("classes.due.needed"));
        }
        if (!due.end(zone).isAfter(opens.start(zone))) {
            throw Refusal.invalid("due", Message.of("classes.due.too-early"));
        }
        return this;
    }
}
