package orbitlab.teaching.classes.grades;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import orbitlab.teaching.classes.schedule.AssignedLab;
import orbitlab.teaching.classes.schedule.Deadline;
import orbitlab.teaching.classes.store.Course;
import orbitlab.teaching.classes.store.Extension;
import orbitlab.teaching.classes.store.QuestionProgress;
import orbitlab.teaching.classes.store.Student;
import orbitlab.teaching.classes.store.StudentRepository;

/**
 * All that a class's grades are made from. Hidden labs are among its labs.
 *
 * @param progress by the student's id, as the extensions are
 */
public record ClassResults(
        Course course,
        List<AssignedLab> labs,
        List<Student> students,
        Map<String, List<QuestionProgress>> progress,
        Map<String, List<Extension>> extensions) {
    /** Which correct answers count. */
    public enum Score {
        FINAL,
        FIRST_TRY
    }

    List<QuestionProgress> progress(Student student) {
        return progress.getOrDefault(student.id(), List.of());
    }

    Stream<QuestionProgress> progress(Student student, AssignedLab lab) {
        return progress(student).stream().filter(it -> it.lab().equals(lab.lab().name()));
    }

    Deadline deadline(Student student, AssignedLab lab) {
        return Deadline.of(lab.assignment(), course.zone(), extensions.getOrDefault(student.id(), List.of()));
    }

    long score(Student student, AssignedLab lab, Score kind) {
        return progress(student, lab)
                .filter(kind == Score.FINAL ? QuestionProgress::correct : QuestionProgress::firstTry)
                .count();
    }

    /** The score, unless the student is excused or has answered nothing in the lab. */
    Optional<Long> grade(Student student, AssignedLab lab, Score kind) {
        return Optional.of(score(student, lab, kind))
                .filter(score -> !deadline(student, lab).excused()
                        && progress(student, lab).anyMatch(it -> !it.tone().isEmpty()));
    }

    long lateCount(Student student) {
        return labs.stream()
                .mapToLong(lab -> {
                    Deadline deadline = deadline(student, lab);
                    return progress(student, lab)
                            .filter(it -> it.correct() && deadline.isLate(it.changed()))
                            .count();
                })
                .sum();
    }

    List<Student> bySurname() {
        // The order of the alphabet ignores spaces and commas, so the surnames must be compared on their own.
        return StudentRepository.sorted(
                StudentRepository.sorted(students, it -> it.mended().firstName()),
                it -> it.mended().lastName());
    }

    String fileName(String ending) {
        return course.code() + "-" + ending;
    }
}
