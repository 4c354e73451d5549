package orbitlab.teaching.classes;

import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import orbitlab.TestSite;
import orbitlab.platform.content.Content;
import orbitlab.testing.Visitor;
import org.apache.commons.csv.CSVRecord;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ana was right at her second try, Ben has done nothing, Tolu is excused, and Walk In is not on the roster. */
class GradebookTest {
    private static final String TITLES = "Hohmann and the 180° puzzle,\"Two points, and the limits on p\"";

    private static TestCourse course;

    @BeforeAll
    static void makeTheClass() {
        course = TestCourse.of(new Visitor(site().url("")), TestCourse.ROSTER, "hohmann");
        course.assign("family-and-limits", Map.of());
        Visitor ana = course.student("Ana Zhou");
        ana.answer(course.code(), "count", "a", "1");
        ana.answer(course.code(), "count", "c", "2");
        course.student("Walk In").answer(course.code(), "count", "c", "1");
        course.submit("/students", "student", course.idOf("Tolu Adeyemi"), "action", "excuse", "lab", "hohmann");
    }

    private static List<String> lines(TestCourse of, String query) {
        return of.teacher()
                .get("/api/classes/" + of.code() + "/gradebook.csv?for=" + query)
                .text()
                .substring(1)
                .lines()
                .toList();
    }

    /** Canvas wants these five columns in this order, takes its maxima from the second row, and reads EX as excused. */
    @Test
    void canvas() {
        assertThat(lines(course, "canvas"))
                .containsExactly(
                        "Student,ID,SIS User ID,SIS Login ID,Section," + TITLES,
                        "Points Possible,,,,,9,"
                                + TestSite.labs(new Content())
                                        .find("family-and-limits")
                                        .orElseThrow()
                                        .markedCount(),
                        "\"Adeyemi, Tolu\",,471102,tadeyemi,B,EX,",
                        "Walk In,,,,,1,",
                        "\"Peña, Ben\",,471101,bpena,A,,",
                        "\"Zhou, Ana\",,471100,azhou,A,1,");
        assertThat(course.get("/grades?for=canvas").html().select("#by-name li").eachText())
                .containsExactly("Walk In");
    }

    @Test
    void canvasGetsItsOwnIdsBack() {
        TestCourse own =
                TestCourse.of(course.anyone(), "Student,ID,SIS Login ID,Section\n\"de la Cruz, Eva\",71,ecruz,A");
        assertThat(lines(own, "canvas")).endsWith("\"de la Cruz, Eva\",71,,ecruz,A");
    }

    /** One row that Moodle cannot match cancels its import, so no id may be blank. */
    @Test
    void moodle() {
        assertThat(lines(course, "moodle&score=first-try"))
                .containsExactly(
                        "Email address,ID number,Username," + TITLES,
                        "tadeyemi@example.edu,471102,tadeyemi,,",
                        "bpena@example.edu,471101,bpena,,",
                        "azhou@example.edu,471100,azhou,0,");
        TestCourse patchy = TestCourse.of(course.anyone(), "Name,Email,ID number\nAna,a@example.edu,1001\nBo,,1002");
        assertThat(lines(patchy, "moodle")).containsExactly("ID number", "1001", "1002");
    }

    @Test
    void blackboard() {
        assertThat(lines(course, "blackboard"))
                .startsWith("Last Name,First Name,Username,Student ID," + TITLES)
                .endsWith("Zhou,Ana,azhou,471100,1,")
                .hasSize(4);
    }

    /** Brightspace allows no comma in the name of a grade item. */
    @Test
    void brightspace() {
        List<CSVRecord> rows = course.get("/gradebook.csv?for=brightspace").csv();
        assertThat(rows.get(0).getParser().getHeaderNames())
                .containsExactly(
                        "OrgDefinedId",
                        "Username",
                        "Hohmann and the 180° puzzle Points Grade",
                        "Two points and the limits on p Points Grade",
                        "End-of-Line Indicator");
        assertThat(rows)
                .hasSize(3)
                .last()
                .extracting(CSVRecord::toList)
                .isEqualTo(List.of("#471100", "#azhou", "1", "", "#"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"moodle", "blackboard", "brightspace"})
    void whoIsLeftOutIsSaid(String platform) {
        assertThat(course.get("/grades?for=" + platform)
                        .html()
                        .select("#unmatched li")
                        .eachText())
                .containsExactly("Walk In");
        assertThat(course.teacher()
                        .get("/api/classes/" + course.code() + "/unmatched?for=" + platform)
                        .text())
                .contains("\"unmatched\":[\"Walk In\"]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "for=sakai", "for=canvas&score=best"})
    void anUnknownChoiceIsRefused(String query) {
        assertThat(course.get("/gradebook.csv?" + query).status()).isEqualTo(400);
    }

    @Test
    void thePageShowsEachStudentsScoresBySurname() {
        assertThat(course.get("/grades").html().select("#summary tbody tr"))
                .map(row -> row.children().stream().limit(5).map(Element::text).collect(Collectors.joining("|")))
                .containsExactly("Tolu Adeyemi|Excused||0|0", "Walk In|1||1|1", "Ben Peña|||0|0", "Ana Zhou|1||1|0");
    }

    @Test
    void theWorkbooksSummaryIsBySurname() throws IOException {
        try (var book = new XSSFWorkbook(
                new ByteArrayInputStream(course.get("/grades.xlsx").bytes()))) {
            assertThat(book.getSheet("Summary"))
                    .map(row -> row.getCell(0) + " " + row.getCell(5))
                    .endsWith("Adeyemi Excused", "In 1.0", "Peña ", "Zhou 1.0");
        }
    }
}
