package orbitlab.teaching.classes.grades;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import orbitlab.platform.text.Message;
import orbitlab.teaching.classes.schedule.AssignedLab;
import orbitlab.teaching.classes.store.Student;

/** Each student's score in each lab, and their totals, as a teacher reads them on the page and in the workbook. */
public record GradeSummary(ClassResults results, Locale language) {
    public List<Student> students() {
        return results.bySurname();
    }

    /** What tells a student from another of the same name, or "" if nobody shares their name. */
    public String identifier(Student student) {
        boolean shared = results.students().stream()
                        .filter(it -> it.name().equals(student.name()))
                        .count()
                > 1;
        return shared ? student.person().identifier() : "";
    }

    public List<Message> headings() {
        return Stream.concat(
                        results.labs().stream()
                                .map(it -> Message.of(
                                        "classes.summary.lab",
                                        it.lab().title(),
                                        it.lab().markedCount())),
                        Stream.of("final", "first-try", "out-of", "late")
                                .map(it -> Message.of("classes.summary." + it)))
                .toList();
    }

    /** A number for each heading, or text for a lab that has no grade. The totals leave out the labs that are excused. */
    public List<Object> cells(Student student) {
        List<Object> cells = new ArrayList<>();
        List<AssignedLab> counted = results.labs().stream()
                .filter(lab -> !results.deadline(student, lab).excused())
                .toList();
        for (AssignedLab lab : results.labs()) {
            Object none = counted.contains(lab)
                    ? ""
                    : Message.of("classes.summary.excused").in(language);
            cells.add(results.grade(student, lab, ClassResults.Score.FINAL)
                    .map(Object.class::cast)
                    .orElse(none));
        }
        for (ClassResults.Score kind : ClassResults.Score.values()) {
            cells.add(counted.stream()
                    .mapToLong(lab -> results.score(student, lab, kind))
                    .sum());
        }
        cells.add(counted.stream().mapToInt(lab -> lab.lab().markedCount()).sum());
        cells.add(results.lateCount(student));
        return cells;
    }
}
