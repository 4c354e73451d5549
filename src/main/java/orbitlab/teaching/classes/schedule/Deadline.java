package orbitlab.teaching.classes.schedule;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import orbitlab.platform.text.Message;
import orbitlab.teaching.classes.store.Assignment;
import orbitlab.teaching.classes.store.ClassTime;
import orbitlab.teaching.classes.store.Extension;

/** An assignment's times as they hold for one student. */
public record Deadline(Assignment assignment, ZoneId zone, ClassTime due, boolean excused) {
    /**
     * An extension never brings the due time forward, even if the class's own has since been moved past it.
     *
     * @param extensions those of one student
     */
    public static Deadline of(Assignment assignment, ZoneId zone, List<Extension> extensions) {
        Optional<Extension> own = extensions.stream()
                .filter(it -> it.lab().equals(assignment.lab()))
                .findFirst();
        ClassTime due = own.map(Extension::due)
                .filter(it ->
                        it.isSet() && it.end(zone).isAfter(assignment.due().end(zone)))
                .orElse(assignment.due());
        return new Deadline(
                assignment, zone, due, own.filter(Extension::excused).isPresent());
    }

    public boolean hasOpened() {
        return !Instant.now().isBefore(assignment.opens().start(zone));
    }

    public boolean isLate(long millis) {
        return !excused && isOver(Instant.ofEpochMilli(millis));
    }

    public boolean isOver() {
        return isOver(Instant.now());
    }

    public boolean solutionsOpen() {
        return assignment.solutions() == Assignment.Solutions.OPEN
                || (assignment.solutions() == Assignment.Solutions.AFTER_DUE && isOver());
    }

    /** What a student is told of it. It is empty if there is no due time. */
    public Message sentence() {
        if (!hasOpened()) {
            return Message.of("classes.opens", assignment.opens().words());
        }
        if (excused || !due.isSet()) {
            return excused ? Message.of("classes.excused") : Message.EMPTY;
        }
        return isOver() ? Message.of("classes.due.past", due.words()) : dueSentence(due);
    }

    static Message dueSentence(ClassTime due) {
        return Message.of(due.time().isEmpty() ? "classes.due.date" : "classes.due.time", due.words());
    }

    private boolean isOver(Instant moment) {
        return !moment.isBefore(due.end(zone));
    }
}
