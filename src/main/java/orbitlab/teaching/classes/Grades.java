package orbitlab.teaching.classes;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orbitlab.course.labs.model.Lab;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Csv;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Response;
import orbitlab.teaching.classes.store.Course;
import orbitlab.teaching.classes.store.QuestionProgress;
import orbitlab.teaching.classes.store.Student;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** A class's results, to download. */
record Grades(ClassServices services, Course course) {
    Response csv() {
        return Csv.file(
                fileName("grades.csv"),
                table().stream().map(row -> row.stream().map(String::valueOf).toList()));
    }

    /** Names and written answers are stored as text, so none of them can be a formula. */
    Response workbook(Locale language) {
        var bytes = new ByteArrayOutputStream();
        try (var book = new SXSSFWorkbook()) {
            var sheet = book.createSheet(Message.of("classes.grades").in(language));
            sheet.setDefaultColumnWidth(16);
            sheet.setColumnWidth(0, 28 * 256);
            sheet.createFreezePane(1, 1);
            var wrapped = book.createCellStyle();
            wrapped.setWrapText(true);
            int number = 0;
            for (List<Object> cells : table()) {
                Row row = sheet.createRow(number++);
                for (int i = 0; i < cells.size(); i++) {
                    if (cells.get(i) instanceof Number count) {
                        row.createCell(i).setCellValue(count.doubleValue());
                    } else {
                        row.createCell(i).setCellValue(cells.get(i).toString());
                        row.getCell(i).setCellStyle(number == 1 ? wrapped : null);
                    }
                }
            }
            book.write(bytes);
        } catch (IOException e) {
            throw new Refusal(503, "", Message.of("classes.store.full"));
        }
        return new Response.File(
                "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
                fileName("grades.xlsx"),
                bytes::toByteArray);
    }

    Response attempts() {
        List<String> header = List.of("student", "lab", "question", "answer", "verdict", "diagnosis", "time");
        return services.workRepository()
                .withAnswers(course, rows -> Csv.file(fileName("attempts.csv"), Stream.concat(Stream.of(header), rows)))
                .orElseThrow();
    }

    /** The headings are the public contract. The totals come first, then each lab's scores, and then the written answers. */
    private List<List<Object>> table() {
        List<Lab> labs = services.labs(course);
        Map<String, List<QuestionProgress>> byStudent = labs.stream()
                .flatMap(lab -> services.workRepository().progress(course, lab.name()).stream())
                .collect(Collectors.groupingBy(QuestionProgress::studentId));
        Map<String, Function<List<QuestionProgress>, Object>> columns = new LinkedHashMap<>();
        columns.put("first try", own -> count(own, QuestionProgress::firstTry));
        columns.put("final", own -> count(own, QuestionProgress::correct));
        columns.put("out of", own -> labs.stream().mapToInt(Lab::markedCount).sum());
        columns.put(
                "hints", own -> own.stream().mapToInt(QuestionProgress::hints).sum());
        columns.put("solutions shown", own -> count(own, QuestionProgress::solution));
        columns.put("correct but late", own -> count(own, it -> it.correct() && course.isLate(it.changed())));
        for (Lab lab : labs) {
            columns.put(
                    lab.name() + " first try", own -> count(own, it -> it.lab().equals(lab.name()) && it.firstTry()));
            columns.put(lab.name() + " final", own -> count(own, it -> it.lab().equals(lab.name()) && it.correct()));
            columns.put(lab.name() + " out of", own -> lab.markedCount());
        }
        labs.forEach(lab -> lab.questions().stream()
                .filter(it -> !it.marked())
                .forEach(question -> columns.put(
                        lab.name() + " " + question.name(),
                        own -> own.stream()
                                .filter(it -> it.lab().equals(lab.name())
                                        && it.question().equals(question.name()))
                                .map(QuestionProgress::answer)
                                .findFirst()
                                .orElse(""))));
        List<List<Object>> rows = new ArrayList<>();
        rows.add(Stream.<Object>concat(Stream.of("student", "variant"), columns.keySet().stream())
                .toList());
        for (Student student : services.students().of(course)) {
            List<QuestionProgress> own = byStudent.getOrDefault(student.id(), List.of());
            rows.add(Stream.<Object>concat(
                            Stream.of(student.name(), student.variant()),
                            columns.values().stream().map(column -> column.apply(own)))
                    .toList());
        }
        return rows;
    }

    private static long count(List<QuestionProgress> own, Predicate<QuestionProgress> test) {
        return own.stream().filter(test).count();
    }

    private String fileName(String ending) {
        return course.code() + "-" + ending;
    }
}
