package orbitlab.teaching.classes.grades;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Response;
import orbitlab.teaching.classes.schedule.AssignedLab;
import orbitlab.teaching.classes.store.Student;
import orbitlab.teaching.roster.Person;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.util.DefaultTempFileCreationStrategy;
import org.apache.poi.util.TempFile;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** The grades for a spreadsheet: the whole table, and a summary by surname, at which the workbook opens. */
public record GradeWorkbook(ClassResults results, Locale language) {
    static {
        // POI's own folder, "poifiles", belongs to whichever user of the computer made it first.
        TempFile.setTempFileCreationStrategy(
                new DefaultTempFileCreationStrategy(new File(System.getProperty("java.io.tmpdir"))));
    }

    public Response file() {
        var bytes = new ByteArrayOutputStream();
        try (var book = new SXSSFWorkbook()) {
            // Programs read the first sheet by its place or its name, so the summary comes second.
            addSheet(book, Message.of("classes.grades").in(Messages.ENGLISH), new GradeTable(results).rows());
            addSheet(book, words("classes.summary"), summary());
            book.setActiveSheet(1);
            book.setSelectedTab(1);
            book.write(bytes);
        } catch (IOException e) {
            throw new Refusal(503, "", Message.of("classes.store.full"));
        }
        return new Response.File(
                "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
                results.fileName("grades.xlsx"),
                bytes::toByteArray);
    }

    private List<List<Object>> summary() {
        List<Object> headings = new ArrayList<>();
        Stream.of("last-name", "first-name", "student-id", "email", "section")
                .forEach(it -> headings.add(words("roster.column." + it)));
        results.labs()
                .forEach(it -> headings.add(
                        words("classes.summary.lab", it.lab().title(), it.lab().markedCount())));
        Stream.of("final", "first-try", "out-of", "late").forEach(it -> headings.add(words("classes.summary." + it)));
        return Stream.concat(Stream.of(headings), results.bySurname().stream().map(this::summaryOf))
                .toList();
    }

    private List<Object> summaryOf(Student student) {
        Person person = student.mended();
        List<Object> row = new ArrayList<>(
                List.of(person.lastName(), person.firstName(), person.studentId(), person.email(), person.section()));
        List<AssignedLab> counted = results.labs().stream()
                .filter(lab -> !results.deadline(student, lab).excused())
                .toList();
        for (AssignedLab lab : results.labs()) {
            Object none = counted.contains(lab) ? "" : words("classes.summary.excused");
            row.add(results.grade(student, lab, ClassResults.Score.FINAL)
                    .map(Object.class::cast)
                    .orElse(none));
        }
        for (ClassResults.Score kind : ClassResults.Score.values()) {
            row.add(counted.stream()
                    .mapToLong(lab -> results.score(student, lab, kind))
                    .sum());
        }
        row.add(counted.stream().mapToInt(lab -> lab.lab().markedCount()).sum());
        row.add(results.lateCount(student));
        return row;
    }

    /** Names and written answers are stored as text, so none of them can be a formula. */
    private static void addSheet(SXSSFWorkbook book, String name, List<List<Object>> rows) {
        var sheet = book.createSheet(WorkbookUtil.createSafeSheetName(name));
        sheet.setDefaultColumnWidth(18);
        sheet.setColumnWidth(0, 28 * 256);
        sheet.createFreezePane(1, 1);
        var wrapped = book.createCellStyle();
        wrapped.setWrapText(true);
        for (int number = 0; number < rows.size(); number++) {
            Row row = sheet.createRow(number);
            List<Object> cells = rows.get(number);
            for (int i = 0; i < cells.size(); i++) {
                if (cells.get(i) instanceof Number count) {
                    row.createCell(i).setCellValue(count.doubleValue());
                } else {
                    row.createCell(i).setCellValue(cells.get(i).toString());
                    row.getCell(i).setCellStyle(number == 0 ? wrapped : null);
                }
            }
        }
    }

    private String words(String key, Object... arguments) {
        return Message.of(key, arguments).in(language);
    }
}
