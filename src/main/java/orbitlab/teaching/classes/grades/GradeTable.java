package orbitlab.teaching.classes.grades;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import orbitlab.course.labs.model.Question;
import orbitlab.platform.web.Csv;
import orbitlab.platform.web.Response;
import orbitlab.teaching.classes.schedule.AssignedLab;
import orbitlab.teaching.classes.store.QuestionProgress;
import orbitlab.teaching.classes.store.Student;

/** The table of grades.csv. Its headings are the public contract: the totals, each lab's scores, and then the written answers. */
public record GradeTable(ClassResults results) {
    public Response csv() {
        return Csv.file(
                results.fileName("grades.csv"),
                rows().stream().map(row -> row.stream().map(String::valueOf).toList()));
    }

    List<List<Object>> rows() {
        Map<String, Function<Student, Object>> columns = new LinkedHashMap<>();
        columns.put("student", Student::name);
        columns.put("variant", Student::variant);
        columns.put("first try", student -> count(student, QuestionProgress::firstTry));
        columns.put("final", student -> count(student, QuestionProgress::correct));
        columns.put(
                "out of",
                student -> results.labs().stream()
                        .mapToInt(it -> it.lab().markedCount())
                        .sum());
        columns.put(
                "hints",
                student -> results.progress(student).stream()
                        .mapToInt(QuestionProgress::hints)
                        .sum());
        columns.put("solutions shown", student -> count(student, QuestionProgress::solution));
        columns.put("correct but late", results::lateCount);
        for (AssignedLab lab : results.labs()) {
            String name = lab.lab().name();
            columns.put(name + " first try", student -> results.score(student, lab, ClassResults.Score.FIRST_TRY));
            columns.put(name + " final", student -> results.score(student, lab, ClassResults.Score.FINAL));
            columns.put(name + " out of", student -> lab.lab().markedCount());
        }
        for (AssignedLab lab : results.labs()) {
            lab.lab().questions().stream()
                    .filter(question -> !question.marked())
                    .forEach(question -> columns.put(
                            lab.lab().name() + " " + question.name(), student -> answer(student, lab, question)));
        }
        addWhereNeeded(columns);
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.copyOf(columns.keySet()));
        results.students()
                .forEach(student -> rows.add(columns.values().stream()
                        .map(column -> column.apply(student))
                        .toList()));
        return rows;
    }

    /** These come last, and only in a class that has a use for them. */
    private void addWhereNeeded(Map<String, Function<Student, Object>> columns) {
        List<Student> students = results.students();
        if (students.stream().anyMatch(student -> !excusedFrom(student).isEmpty())) {
            columns.put("excused from", this::excusedFrom);
        }
        if (students.stream().map(Student::name).distinct().count() < students.size()) {
            columns.put("identifier", student -> student.person().identifier());
        }
    }

    private String excusedFrom(Student student) {
        return results.labs().stream()
                .filter(lab -> results.deadline(student, lab).excused())
                .map(it -> it.lab().name())
                .collect(Collectors.joining(" "));
    }

    private String answer(Student student, AssignedLab lab, Question question) {
        return results.progress(student, lab)
                .filter(it -> it.question().equals(question.name()))
                .map(QuestionProgress::answer)
                .findFirst()
                .orElse("");
    }

    private long count(Student student, Predicate<QuestionProgress> test) {
        return results.progress(student).stream().filter(test).count();
    }
}
