package orbitlab.teaching.classes.schedule;

import java.util.List;
import java.util.stream.Stream;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.learn.Chapter;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Slug;
import orbitlab.teaching.classes.store.Assignment;

/** A class's own copy of a lab, with its times. */
public record AssignedLab(Lab lab, Assignment assignment) {
    /** The chapters of Learn that prepare for it. */
    public List<Chapter> reading() {
        List<Chapter> leadingHere = Stream.of(Chapter.values())
                .filter(it -> it.labPath().equals(lab.path()))
                .toList();
        return leadingHere.isEmpty() ? lab.chapter().stream().toList() : leadingHere;
    }

    /** Its times in whole sentences, for the teacher. */
    public Message summary() {
        Message opens = assignment.opens().isSet()
                ? Message.of("classes.opens", assignment.opens().words())
                : Message.EMPTY;
        Message due =
                assignment.due().isSet() ? Deadline.dueSentence(assignment.due()) : Message.of("classes.due.none");
        return (assignment.hidden() ? Message.of("classes.labs.is-hidden") : opens.then(due))
                .then(Message.of("classes.solutions." + Slug.of(assignment.solutions()) + ".sentence"));
    }
}
