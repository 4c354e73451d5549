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
        var summary = new GradeSummary(results, language);
        List<Object> headings = new ArrayList<>();
        Stream.of("last-name", "first-name", "student-id", "email", "section")
                .forEach(it -> headings.add(words("roster.column." + it)));
        summary.headings().forEach(it -> headings.add(it.in(language)));
        return Stream.concat(Stream.of(headings), summary.students().stream().map(it -> rowOf(it, summary)))
                .toList();
    }

    private static List<Object> rowOf(Student student, GradeSummary summary) {
        Person person = student.mended();
        List<Object> row = new ArrayList<>(
                List.of(person.lastName(), person.firstName(), person.studentId(), person.email(), person.section()));
        row.addAll(summary.cells(student));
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

    private String words(String key) {
        return Message.of(key).in(language);
    }
}
