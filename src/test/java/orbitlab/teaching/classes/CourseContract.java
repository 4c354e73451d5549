package orbitlab.teaching.classes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orbitlab.TestSite.TEACHER_KEY;
import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import orbitlab.teaching.classes.store.Backups;
import orbitlab.testing.Visitor;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What must hold of a whole course in every kind of store. In "hohmann", (c) is the right answer to "count" for every variant. */
abstract class CourseContract extends StoreContract {
    static final Path FIXTURES = Path.of("src/test/resources/classes");

    /** Makes the store one that the first release wrote, with the class of version-1-course.sqlite. */
    abstract void loadVersion1() throws IOException;

    /** Runs a statement on the store, and migrates nothing. */
    abstract void execute(String statement);

    /** Statements that make the last step of a migration fail, and one that lifts that. */
    abstract List<String> blockHistory();

    private TestCourse course(String... labs) {
        return TestCourse.of(anyone, TestCourse.ROSTER, labs);
    }

    static Properties version1Secrets() throws IOException {
        var secrets = new Properties();
        secrets.load(new StringReader(Files.readString(FIXTURES.resolve("version-1-course.properties"))));
        return secrets;
    }

    private TestCourse serveVersion1() throws IOException {
        stop();
        loadVersion1();
        serve(TEACHER_KEY);
        return new TestCourse(anyone, version1Secrets().getProperty("code"));
    }

    @Test
    void aVersion1StoreGivesTheSameGradesAndItsSecretsStillWork() throws IOException {
        TestCourse old = serveVersion1();
        Properties secrets = version1Secrets();
        assertThat(anyone.bearing(secrets.getProperty("assistantKey"))
                        .get("/api/classes/" + old.code() + "/grades.csv")
                        .bytes())
                .isEqualTo(Files.readAllBytes(FIXTURES.resolve("version-1-course-grades.csv")));
        assertThat(old.assign("geo-intercept", Map.of()).text()).contains("\"due\":\"2026-12-01\"", "after-due");
        String token = secrets.getProperty("amara");
        assertThat(anyone.bearing(token).answer(old.code(), "count", "c", "new").json("verdict"))
                .isEqualTo("correct");

        Visitor cookie = anyone.with("Cookie", "orbit-lab-student-" + old.code() + "=" + token);
        assertThat(cookie.get(old.home()).html().select("#private-link").val()).endsWith(token);
        cookie.with("Accept", "*/*").submit(old.home() + "/leave", "proof", cookie.csrfTokenOn(old.home()));
        assertThat(cookie.get(old.home() + "/now").status()).isEqualTo(401);
        assertThat(old.device().get(old.home() + "/resume?token=" + token).header("Location"))
                .isEqualTo(old.home());
    }

    @Test
    void aMigrationThatStopsAtItsLastStepChangesNothingAndIsDoneAgain() throws IOException {
        stop();
        loadVersion1();
        List<String> statements = blockHistory();
        statements.subList(0, statements.size() - 1).forEach(this::execute);
        serve(TEACHER_KEY);
        var old = new TestCourse(anyone, version1Secrets().getProperty("code"));
        assertThat(old.get("/grades.csv").status()).isEqualTo(503);
        execute(statements.get(statements.size() - 1));
        assertThat(old.get("/grades.csv").bytes())
                .isEqualTo(Files.readAllBytes(FIXTURES.resolve("version-1-course-grades.csv")));
    }

    @Test
    void misreadRowsAreHiddenFromStudentsAndMended() throws IOException {
        TestCourse old = serveVersion1();
        assertThat(anyone.get(old.home())
                        .html()
                        .select("#listed option[value~=.]")
                        .eachText())
                .containsExactly("Dev Rao");
        Visitor ben = anyone.with(
                "Cookie",
                "orbit-lab-student-" + old.code() + "=" + version1Secrets().getProperty("ben"));
        assertThat(ben.get(old.home()).text()
                        + ben.get(old.home() + "/labs/hohmann").text())
                .contains("Ben Lindqvist")
                .doesNotContain("example.edu", "87.5");
        old.browser("Carla Muñoz");

        Map<String, String> fields = new HashMap<>();
        old.get("/students")
                .html()
                .select("#misread input")
                .forEach(input -> fields.put(input.attr("name"), input.val()));
        teacher.upload("/classes/" + old.code() + "/mend", fields, new byte[0]);
        assertThat(old.grades("student", "variant", "final"))
                .containsExactly(
                        "Ben Lindqvist 2 2", "Dev Rao 5 0", "Eve Walker 6 1", "Muñoz, Carla 3 0", "Okafor, Amara 1 2");
        assertThat(old.get("/gradebook.csv?for=moodle").csv())
                .map(it -> it.get(0))
                .containsExactly("ben@example.edu", "carla@example.edu");
    }

    @Test
    void importingAgainIsShownFirstAndThenAddsAndUpdates() {
        TestCourse course = course("hohmann");
        course.student("Ana Zhou").answer(course.code(), "count", "c", "1");
        course.student("Dee Kim");
        String address = "/classes/" + course.code() + "/roster";
        String proof = teacher.csrfTokenOn("/classes/" + course.code() + "/students");
        String newer = TestCourse.ROSTER.replace("Zhou,Ana", "Zhou-Li,Ana")
                + "Kim,Dee,471103,dk,dk@example.edu,B,1\nPeña,Ben,471104,bp2,bp2@example.edu,B,2\n";
        for (int round = 0; round < 2; round++) {
            List<String> before = course.grades("student");
            Document shown = teacher.upload(address, Map.of("proof", proof), newer.getBytes(UTF_8))
                    .html();
            assertThat(shown.select("#roster-preview tbody tr")).hasSize(5);
            assertThat(course.grades("student")).isEqualTo(before);
            course.submit(
                    "/roster",
                    "roster",
                    newer,
                    "seen",
                    shown.select("[name=seen]").val());
            assertThat(course.grades("student", "variant", "final"))
                    .containsExactly(
                            "Ana Zhou-Li 1 1", "Ben Peña 2 0", "Ben Peña 5 0", "Dee Kim 4 0", "Tolu Adeyemi 3 0");
        }
        assertThat(classConfig
                        .database()
                        .<String>read(
                                sql -> sql.select("SELECT * FROM student")
                                        .mapToMap()
                                        .list()
                                        .toString(),
                                ""))
                .doesNotContain("91.5");

        assertThat(course.get("/grades").html().select("#summary tbody small").eachText())
                .containsExactlyInAnyOrder("bpena@example.edu", "bp2@example.edu");
        assertThat(course.grades("identifier")).contains("bpena@example.edu", "bp2@example.edu");

        Visitor phone = course.device();
        assertThat(phone.get(course.home()).text()).doesNotContain("example.edu", "4711");
        assertThat(phone.submit(course.home(), "listed", "Ben Peña").html().select("#identifier"))
                .hasSize(1);
        phone.submit(course.home(), "listed", "Ben Peña", "identifier", "BP2@example.edu");
        assertThat(phone.get(course.home() + "/labs/hohmann")
                        .html()
                        .select(".givens")
                        .text())
                .isEqualTo(site.get("/labs/hohmann?variant=5")
                        .html()
                        .select(".givens")
                        .text());
    }

    @Test
    void eachLabKeepsItsOwnTimesAndAStudentMayHaveMore() {
        TestCourse course = course("hohmann");
        Visitor ana = course.browser("Ana Zhou");
        course.student("Ben Peña").answer(course.code(), "count", "c", "1");
        course.student("Tolu Adeyemi").answer(course.code(), "count", "c", "1");
        course.assign("hohmann", Map.of("due", "2020-01-01", "solutions", "after-due"));
        course.assign("deorbit", Map.of("opens", "2999-01-01", "due", "2999-01-08T17:00"));
        assertThat(course.grades("correct but late")).containsExactly("0", "1", "1");
        assertThat(ana.get(course.home() + "/labs/deorbit").status()).isEqualTo(403);
        assertThat(ana.get(course.home())
                        .html()
                        .select("#task-deorbit, #class-zone")
                        .text())
                .contains("Tuesday 1 January 2999", "Pacific/Auckland");
        String lab = course.home() + "/labs/hohmann";
        assertThat(ana.get(lab).html().select("#count-help")).hasSize(1);

        Stream.of("Ana Zhou", "Ben Peña")
                .forEach(name -> course.submit(
                        "/students",
                        "student",
                        course.idOf(name),
                        "action",
                        "extend",
                        "lab",
                        "hohmann",
                        "due",
                        "2998-01-01"));
        assertThat(ana.get(lab).html().select("#count-help"))
                .as("her solutions wait for her own date")
                .isEmpty();
        assertThat(course.grades("correct but late")).containsExactly("0", "0", "1");
        course.submit("/students", "student", course.idOf("Tolu Adeyemi"), "action", "excuse", "lab", "hohmann");
        course.assign("hohmann", Map.of("hidden", true));
        assertThat(ana.get(lab).status()).isEqualTo(404);
        assertThat(course.submit("/labs", "lab", "hohmann", "action", "remove").status())
                .isEqualTo(409);
        assertThat(course.grades("hohmann final", "correct but late", "excused from"))
                .containsExactly("0 0 ", "1 0 ", "1 0 hohmann");
    }

    @Test
    void mergingLosesNoAnswerAndBothDevicesGoOn() {
        TestCourse course = course("hohmann");
        Visitor listed = course.student("Ben Peña");
        Visitor typed = course.student("Benjamin Peña");
        assertThat(course.get("/students").html().select("li:has(.flag) a").eachText())
                .containsExactly("Benjamin Peña");
        listed.answer(course.code(), "p", Double.toString(halfWidth(2)), "1");
        listed.answer(course.code(), "ownWords", "First words", "2");
        double halfAxis = (radii(4).get(0) + radii(4).get(1)) / 2;
        typed.answer(course.code(), "count", "c", "1");
        typed.answer(course.code(), "p", "1", "2");
        typed.answer(course.code(), "time", Math.PI * Math.sqrt(Math.pow(halfAxis, 3) / 398_600.4418) + " s", "3");

        course.submit(
                "/students",
                "student",
                course.idOf("Benjamin Peña"),
                "action",
                "merge",
                "other",
                course.idOf("Ben Peña"));
        assertThat(course.get("/attempts.csv").csv())
                .map(it -> it.get("student"))
                .hasSize(5)
                .containsOnly("Ben Peña");
        assertThat(listed.answer(course.code(), "count", "c", "4").status()).isEqualTo(200);
        assertThat(course.grades("student", "final", "hohmann ownWords"))
                .containsExactly("Ana Zhou 0 ", "Ben Peña 3 First words", "Tolu Adeyemi 0 ");
        assertThat(typed.answer(course.code(), "p", Double.toString(halfWidth(4)), "5")
                        .json("verdict"))
                .isEqualTo("correct");
    }

    @Test
    void signingOutEndsOneDevicesSessionAndNotTheLink() {
        TestCourse course = course("hohmann");
        Visitor shared = course.browser("Ana Zhou");
        String link =
                shared.get(course.home()).html().select("#private-link").val().replace(site.url(""), "");
        Visitor own = course.device();
        own.get(link);
        Visitor copiedCookie = shared.with("Accept", "*/*");
        Element form = shared.get(course.home() + "/labs/hohmann").html().expectFirst("form:has(#not-you)");
        shared.submit(form.attr("action"), "proof", form.select("[name=proof]").val());
        assertThat(copiedCookie.get(course.home() + "/now").status()).isEqualTo(401);
        assertThat(own.get(course.home()).html().select("#private-link").val()).endsWith(link);
    }

    @Test
    void aNameThatWasTakenByMistakeIsFreeAgainUnlessItHasWork() {
        TestCourse course = course("hohmann");
        String lab = course.home() + "/labs/hohmann";
        List<Visitor> devices = List.of(course.browser("Ana Zhou"), course.browser("Ben Peña"));
        String link = devices.get(0)
                .get(course.home())
                .html()
                .select("#private-link")
                .val()
                .replace(site.url(""), "");
        devices.get(1).submit(lab, "proof", devices.get(1).csrfTokenOn(lab), "count", "c", "check", "count");
        devices.forEach(it -> it.submit(course.home() + "/leave", "proof", it.csrfTokenOn(lab)));
        assertThat(course.device()
                        .get(course.home())
                        .html()
                        .select("#listed option[value~=.]")
                        .eachText())
                .containsExactly("Ana Zhou", "Tolu Adeyemi");
        course.browser("Ana Zhou");
        assertThat(course.device().get(link).header("Location")).contains("expired");
    }

    @Test
    void aTeachersOwnPollIsVotedOnAndKept() {
        TestCourse course = course("hohmann");
        Visitor ana = course.browser("Ana Zhou");
        assertThat(course.submit("/lecture", "action", "own", "question", "Kept?", "choices", "One")
                        .html()
                        .select("#question")
                        .val())
                .isEqualTo("Kept?");
        course.submit("/lecture", "action", "own", "question", "Is <b> faster?", "choices", "Yes\n\nNo", "right", "b");
        for (String stage : List.of("first-vote", "discussion", "second-vote", "second-bars", "answer")) {
            assertThat(ana.get(course.home()).html().select("#poll-question").text())
                    .isEqualTo("Is <b> faster?");
            ana.submit(
                    course.home() + "/vote",
                    "proof",
                    ana.csrfTokenOn(course.home()),
                    "poll",
                    "own/1",
                    "stage",
                    stage,
                    "choice",
                    stage.startsWith("first") ? "a" : "b");
            course.submit("/lecture", "action", "next", "stage", stage);
        }
        Document finished = course.get("/polls").html();
        assertThat(finished.select("progress").eachAttr("value")).containsExactly("100", "0", "0", "100");
        assertThat(finished.select(".right span").text()).startsWith("(b) No");
    }

    @Test
    void aReplyReachesItsOwnStudentAsText() {
        TestCourse course = course("hohmann");
        String lab = course.home() + "/labs/hohmann";
        List<Visitor> students = List.of(course.browser("Ana Zhou"), course.browser("Ben Peña"));
        students.forEach(
                it -> it.submit(lab, "proof", it.csrfTokenOn(lab), "ownWords", "They share p.", "check", "ownWords"));
        String page = "/written?lab=hohmann&question=ownWords";
        List<String> boxes = course.get(page).html().select("textarea").eachAttr("name");
        assertThat(boxes).hasSize(2);
        course.submit(page, boxes.get(0), "Good. <i>Why?</i>");
        assertThat(students.get(0).get(course.home()).html().select(".replied")).hasSize(1);
        assertThat(students.get(0).get(lab).html().select(".teacher-reply span").text())
                .isEqualTo("Good. <i>Why?</i>");
        assertThat(students.get(1).get(lab).text()).doesNotContain("Why?</i>", "teacher-reply");
    }

    @Test
    void aCopyHasTheLabsAtNewDatesAndNoStudentsAndAnArchiveTakesNoAnswers() {
        TestCourse course = course();
        Visitor ana = course.student("Ana Zhou");
        course.submit("/labs", "action", "plan", "start", "2020-03-02");
        assertThat(course.assign("hohmann", Map.of()).text())
                .contains("\"opens\":\"2020-03-09\",\"due\":\"2020-03-15\",\"solutions\":\"after-due\"");
        var copy = new TestCourse(
                anyone,
                course.submit("/copy", "copy", "Next", "start", "2999-09-02")
                        .header("Location")
                        .split("/", -1)[2]);
        assertThat(copy.assign("geo-intercept", Map.of()).text())
                .contains("\"opens\":\"2999-09-16\",\"due\":\"2999-09-22\"", "Auckland");
        assertThat(copy.grades("student")).isEmpty();

        course.submit("/archive", "action", "archive");
        assertThat(ana.answer(course.code(), "count", "c", "1").status()).isEqualTo(403);
        assertThat(teacher.get("/classes").html().select("#archive li")).hasSize(1);
        course.submit("/archive", "action", "restore");
        assertThat(ana.answer(course.code(), "count", "c", "1").status()).isEqualTo(200);
    }

    @Test
    void replacedKeysStopWorking() {
        Visitor.Reply made = teacher.post("/api/classes", Map.of("name", "Keys"));
        var course = new TestCourse(anyone, made.json("code"));
        course.submit("/assistant-key");
        assertThat(anyone.bearing(made.json("assistantKey"))
                        .get("/classes/" + course.code())
                        .status())
                .isEqualTo(403);

        stop();
        serve("");
        Visitor old = anyone.bearing(classConfig.startupLines().get(1).replaceFirst(".*key=", ""));
        String next = old.with("Accept", "*/*")
                .submit("/classes/key", "proof", old.csrfTokenOn("/classes"))
                .html()
                .select("#teacher-link")
                .val()
                .replaceFirst(".*key=", "");
        assertThat(old.get("/classes/" + code).status()).isEqualTo(403);
        assertThat(anyone.bearing(next).get("/classes/" + code).status()).isEqualTo(200);
        stop();
        serve("");
        assertThat(classConfig.startupLines().get(1)).endsWith(next);
    }

    @Test
    void aBackupLoadsWholeIntoAnEmptyStoreAndIntoNoOther(@TempDir Path scratch) throws IOException {
        var backups = new Backups(classConfig.database());
        Path version1 = FIXTURES.resolve("version-1-course.sqlite");
        assertThatThrownBy(() -> backups.restore(version1)).hasMessageContaining("already holds");
        execute("DELETE FROM class");
        byte[] whole = Files.readAllBytes(version1);
        for (byte[] wrong :
                List.of(new byte[0], "name,grade".getBytes(UTF_8), Arrays.copyOf(whole, whole.length / 2))) {
            Path file = Files.write(scratch.resolve("wrong"), wrong);
            assertThatThrownBy(() -> backups.restore(file)).hasMessageContaining("not a whole backup");
        }

        assertThat(backups.restore(version1)).isEqualTo(1);
        assertThat(version1).hasBinaryContent(whole);
        var old = new TestCourse(anyone, version1Secrets().getProperty("code"));
        assertThat(old.get("/grades.csv").bytes())
                .isEqualTo(Files.readAllBytes(FIXTURES.resolve("version-1-course-grades.csv")));
        assertThat(anyone.bearing(version1Secrets().getProperty("amara"))
                        .answer(old.code(), "count", "c", "after")
                        .json("verdict"))
                .isEqualTo("correct");
    }
}
