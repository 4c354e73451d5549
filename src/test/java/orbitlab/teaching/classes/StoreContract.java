package orbitlab.teaching.classes;

import static orbitlab.TestSite.TEACHER_KEY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiConsumer;
import orbitlab.TestSite;
import orbitlab.platform.content.Content;
import orbitlab.testing.Load;
import orbitlab.testing.Visitor;
import org.apache.commons.csv.CSVRecord;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What must hold of classes in every kind of store. The first student has variant 1 of "hohmann", where (c) is the right prediction. */
abstract class StoreContract {
    ClassConfig classConfig;
    TestSite site;
    Visitor anyone;
    Visitor teacher;
    String code;

    /** A store, which is the same one each time within a test. */
    abstract ClassConfig open(String key);

    @BeforeEach
    void makeAClass() {
        serve(TEACHER_KEY);
        code = teacher.makeClass("hohmann");
    }

    @AfterEach
    void stop() {
        site.close();
        classConfig.close();
    }

    void serve(String key) {
        classConfig = open(key);
        site = new TestSite("", "", TestSite.routes(new Content(), TestSite.pages(), classConfig));
        anyone = new Visitor(site.url(""));
        teacher = anyone.bearing(key);
    }

    private List<CSVRecord> download(String name) {
        return teacher.get("/api/classes/" + code + "/" + name + ".csv").csv();
    }

    Visitor student(String name) {
        return anyone.bearing(anyone.join(code, name));
    }

    /** p = 2r₁r₂/(r₁ + r₂) for a variant, from the numbers that its page gives. */
    double halfWidth(int variant) {
        List<Double> radii = radii(variant);
        return 2 * radii.get(0) * radii.get(1) / (radii.get(0) + radii.get(1));
    }

    List<Double> radii(int variant) {
        return site.get("/labs/hohmann?variant=" + variant).html().select(".givens dd").eachText().stream()
                .limit(2)
                .map(it -> Double.valueOf(it.replaceAll("\\D", "")))
                .toList();
    }

    @Test
    void answersAreMarkedWithTheStudentsOwnNumbersAndScored() {
        Visitor ana = student("Ana");
        Visitor bo = student("Bo");
        assertThat(ana.answer(code, "count", "a", "1").json("verdict")).isEqualTo("incorrect");
        assertThat(ana.answer(code, "count", "c", "2").json("verdict")).isEqualTo("correct");
        assertThat(ana.answer(code, "p", "twelve", "3").json("verdict")).isEqualTo("unreadable");
        assertThat(ana.answer(code, "p", halfWidth(1) + " km", "4").json("verdict"))
                .isEqualTo("correct");
        assertThat(bo.answer(code, "p", Double.toString(halfWidth(2) * 1000), "1")
                        .json("diagnosis"))
                .isEqualTo("unit");
        assertThat(download("grades"))
                .map(it -> List.of(it.get(0), it.get("first try"), it.get("final"), it.get("out of")))
                .containsExactly(List.of("Ana", "1", "2", "9"), List.of("Bo", "0", "0", "9"));
        assertThat(download("attempts"))
                .map(it -> it.get("student") + " " + it.get("verdict"))
                .containsExactly("Ana incorrect", "Ana correct", "Ana unreadable", "Ana correct", "Bo incorrect");
    }

    @Test
    void aNameOnTheBoardLeadsToThatStudentsOwnTriesForStaffAlone() {
        Visitor ana = student("Ana <b>");
        student("Bo").answer(code, "count", "b", "1");
        ana.answer(code, "count", "a", "1");
        ana.answer(code, "count", "c", "2");
        ana.answer(code, "p", "<i>12", "3");
        ana.answer(code, "p", Double.toString(halfWidth(1) * 1000), "4");
        String address = teacher.get("/classes/" + code)
                .html()
                .expectFirst("#grid tbody a")
                .attr("href");
        Document work = teacher.get(address).html();
        assertThat(work.expectFirst("#work h2").text()).endsWith("Ana <b>");
        assertThat(work.select("#q-count li").eachText())
                .containsExactly("Not yet None, since the equations divide by zero", "Correct Still infinitely many");
        assertThat(work.expectFirst("#q-p li").text()).isEqualTo("Not marked <i>12");
        assertThat(Double.parseDouble(
                        work.expectFirst("#q-p .right-answer b").text().replaceAll("[^\\d.]", "")))
                .isCloseTo(halfWidth(1), within(0.5));
        assertThat(work.select(".told")).hasSize(1);
        assertThat(ana.get(address).status()).isIn(401, 403);
        assertThat(teacher.get(address.replace(code, teacher.makeClass("hohmann")))
                        .status())
                .isEqualTo(404);
        assertThat(teacher.get("/classes/" + code + "?names=hidden").html().select("#grid tbody a"))
                .isEmpty();
    }

    @Test
    void aRetryCountsOnceEvenWhenItRaces() throws InterruptedException {
        Visitor ana = student("Ana");
        assertThat(Load.together(
                        6, 6, i -> () -> ana.answer(code, "count", "a", "same").json("verdict")))
                .containsOnly("incorrect");
        assertThat(ana.answer(code, "count", "c", "same").json("verdict")).isEqualTo("incorrect");
        assertThat(download("attempts")).hasSize(1);
    }

    @Test
    void onlyOneOfManyGetsAName() throws InterruptedException {
        List<String> spellings = List.of("Zoë Li", "zoë li", " ZOË  LI ", "Zoe\u0308 Li", "Zoë\u200b Li", "Ｚoë Li");
        assertThat(Load.together(
                        6,
                        6,
                        i -> () -> anyone.post("/api/classes/" + code + "/students", Map.of("name", spellings.get(i)))
                                .status()))
                .containsExactlyInAnyOrder(200, 409, 409, 409, 409, 409);
    }

    @Test
    void wordsStayTextInPagesAndSpreadsheets() throws IOException {
        String name = "=1+1 <b>\"é";
        String words = "@SUM(A1)\n<script>x</script>";
        student(name).answer(code, "ownWords", words, "1");
        assertThat(download("grades").get(0).toList()).startsWith("'" + name).endsWith("'" + words);
        Document board = teacher.get("/classes/" + code).html();
        assertThat(board.select("#grid tbody th").text()).isEqualTo(name);
        assertThat(board.expectFirst(".written-answers span").wholeText()).isEqualTo(words);
        assertThat(teacher.get("/classes/" + code + "?view=projector").text()).doesNotContain("=1+1");
        try (var book = new XSSFWorkbook(new ByteArrayInputStream(
                teacher.get("/classes/" + code + "/grades.xlsx").bytes()))) {
            var cell = book.getSheetAt(0).getRow(1).getCell(0);
            assertThat(List.of(cell.getCellType(), cell.getStringCellValue())).containsExactly(CellType.STRING, name);
        }
    }

    @Test
    void theBoardOrdersSlipsAndFindsWhoIsStuck() {
        Visitor ana = student("Ana");
        List.of("a", "b", "a")
                .forEach(choice ->
                        ana.answer(code, "count", choice, UUID.randomUUID().toString()));
        student("Bo").answer(code, "count", "b", "1");
        student("Cy").answer(code, "count", "c", "1");
        Document board = teacher.get("/classes/" + code).html();
        assertThat(board.select("#q-count .slips li > span").eachText())
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("2 of 3: Chose “Only the ellipse"),
                        second -> assertThat(second).startsWith("1 of 3: Chose “None"));
        assertThat(board.select("#stuck li").eachText()).containsExactly("Ana: question 1, after 3 wrong answers");
        assertThat(teacher.get(board.expectFirst("#q-count .slips a").attr("href"))
                        .html()
                        .select(".explanation")
                        .text())
                .contains("That is one of them");
    }

    @Test
    void aPollIsVotedTwiceAndALateVoteIsNotCounted() {
        var phone = new Visitor(site.url(""));
        String home = "/c/" + code;
        String lecture = "/classes/" + code + "/lecture";
        phone.submit(home, "name", "Ana");
        String csrfToken = teacher.csrfTokenOn(lecture);
        String poll = "lab/hohmann/count";
        teacher.submit(lecture, "proof", csrfToken, "poll", poll);
        BiConsumer<String, String> vote = (stage, choice) -> phone.submit(
                home + "/vote", "proof", phone.csrfTokenOn(home), "poll", poll, "stage", stage, "choice", choice);
        vote.accept("first-vote", "a");
        vote.accept("first-vote", "b");
        assertThat(phone.get(home).html().select("#bars")).isEmpty();
        for (String stage : List.of("first-vote", "first-vote", "discussion")) {
            teacher.submit(lecture, "proof", csrfToken, "action", "next", "stage", stage);
        }
        vote.accept("first-vote", "a");
        vote.accept("second-vote", "c");
        teacher.submit(lecture, "proof", csrfToken, "action", "next", "stage", "second-vote");
        assertThat(phone.get(home).html().select("#bars progress").eachAttr("value"))
                .containsExactly("0", "0", "100", "0", "0", "100");
        assertThat(phone.get(home).html().select(".right, iframe")).isEmpty();
        teacher.submit(lecture, "proof", csrfToken, "action", "next", "stage", "second-bars");
        assertThat(site.get(phone.get(home).html().expectFirst("iframe").attr("src"))
                        .result("p"))
                .isEqualTo("11 200 km");
    }

    @Test
    void deletingAClassLeavesNothingOfIt() {
        String token = anyone.join(code, "Ana");
        anyone.bearing(token).answer(code, "count", "a", "1");
        assertThat(classConfig
                        .database()
                        .<String>read(
                                sql -> sql.select("SELECT * FROM student JOIN token ON student_id = id")
                                        .mapToMap()
                                        .list()
                                        .toString(),
                                ""))
                .contains("Ana")
                .doesNotContain(token);
        teacher.submit(
                "/classes/" + code + "/delete",
                "proof",
                teacher.csrfTokenOn("/classes/" + code + "/settings"),
                "confirm",
                code);
        for (String table : List.of(
                "class",
                "student",
                "lab_state",
                "event",
                "standing",
                "slip",
                "vote",
                "begun_lab",
                "assignment",
                "token")) {
            assertThat(classConfig
                            .database()
                            .<Integer>read(
                                    sql -> sql.select("SELECT count(*) FROM " + table)
                                            .mapTo(int.class)
                                            .one(),
                                    -1))
                    .as(table)
                    .isZero();
        }
        assertThat(anyone.bearing(token).answer(code, "count", "c", "2").status())
                .isEqualTo(401);
    }

    @Test
    void aRandomKeyIsKeptWithTheData() {
        stop();
        serve("");
        String key = classConfig.startupLines().get(1).replaceFirst(".*key=", "");
        assertThat(key).matches("[0-9a-f]{40}");
        anyone.bearing(key).makeClass();
        stop();
        serve("");
        assertThat(classConfig.startupLines().get(1)).endsWith(key);
        assertThat(anyone.bearing(key).get("/classes").html().select(".class-list li"))
                .hasSize(2);
    }

    @Test
    void aStoreFromANewerVersionIsRefused() {
        classConfig
                .database()
                .write(sql -> sql.execute("UPDATE flyway_schema_history SET version = '99' WHERE version = '2'"));
        stop();
        serve(TEACHER_KEY);
        assertThat(classConfig.startupLines().get(1)).contains("newer version");
        Visitor.Reply refused = teacher.post("/api/classes", Map.of("name", "Next"));
        assertThat(refused.status()).isEqualTo(503);
        assertThat(refused.json("detail")).contains("newer version");
        assertThat(site.get("/explore").status()).isEqualTo(200);
    }

    @Test
    void aNameIsOneCellWhereASpreadsheetSplitsOnSemicolons() {
        student("Ana;=1+1;");
        assertThat(teacher.get("/api/classes/" + code + "/grades.csv")
                        .text()
                        .lines()
                        .toList()
                        .get(1))
                .startsWith("\"Ana;");
    }
}
