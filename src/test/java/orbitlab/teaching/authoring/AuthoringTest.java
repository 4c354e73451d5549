package orbitlab.teaching.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import orbitlab.TestSite;
import orbitlab.platform.content.Content;
import orbitlab.platform.text.Messages;
import orbitlab.teaching.classes.ClassConfig;
import orbitlab.testing.Visitor;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AuthoringTest {
    private static final String EDITOR = "/teach/editor";
    private static final Path DRAFTS = Path.of("src/test/resources/drafts");

    @TempDir
    Path data;

    @TempDir
    Path folder;

    private TestSite site;
    private ContentLibrary library;
    private Visitor teacher;
    private final List<String> said = new ArrayList<>();

    @BeforeEach
    void serve() {
        var running = TestSite.withLibrary(
                new Content().addFolder(folder), ClassConfig.of(data, "", TestSite.TEACHER_KEY, false));
        site = running.getKey();
        library = running.getValue();
        library.refresh(line -> said.add(line.in(Messages.ENGLISH)));
        teacher = new Visitor(site.url(""));
        teacher.get("/classes/enter?key=" + TestSite.encode(TestSite.TEACHER_KEY));
    }

    @AfterEach
    void stop() {
        site.close();
    }

    private Visitor.Reply send(String action, String editing, String text) {
        return teacher.submit(
                EDITOR, "proof", teacher.csrfTokenOn(EDITOR), "action", action, "editing", editing, "text", text);
    }

    private String copyOf(String key) {
        return teacher.get(EDITOR + "?copy=yes&from=" + key)
                .html()
                .expectFirst("#text")
                .wholeText();
    }

    @Test
    void aFirstDraftHasAllItsMistakesReportedAtOnceAndItsNaturalSpellingsAccepted() throws IOException {
        String draft = Files.readString(DRAFTS.resolve("lab-first-draft.yaml"));
        Document page = send("save", "", draft).html();
        List<String> mistakes = page.select("#mistakes li").eachText();
        assertThat(page.expectFirst("#text").wholeText().strip()).isEqualTo(draft.strip());
        assertThat(mistakes)
                .map(it -> it.replaceFirst("Line (\\d+):.*", "$1"))
                .containsExactly("12", "16", "17", "20", "24", "31", "34", "35", "40", "41");
        assertThat(String.join("\n", mistakes)).contains("= R + h1", "Did you mean “dv1”?");
    }

    @Test
    void aCopyOfAnythingOfOursOpensWithNoMistake() {
        for (Element link : teacher.get(EDITOR).html().select("a[href*=copy=yes]")) {
            Document page = teacher.get(link.attr("href")).html();
            assertThat(page.select("#mistakes li").eachText())
                    .as(link.attr("href"))
                    .isEmpty();
            assertThat(page.select("#student-view svg")).isNotEmpty();
        }
    }

    @Test
    void aSavedLabIsInUseAtOnceAndAfterARestartButABegunClassKeepsItsVersion() {
        String text = copyOf("lab/hohmann");
        assertThat(send("save", "", text).status()).isEqualTo(302);
        assertThat(send("download", "", text).text()).isEqualTo(text);
        assertThat(site.get("/teach/worksheet?lab=my-hohmann").status()).isEqualTo(200);
        assertThat(send("save", "", text).status()).isEqualTo(409);

        Visitor program = new Visitor(site.url("")).bearing(TestSite.TEACHER_KEY);
        String code = program.makeClass("my-hohmann");
        Visitor student = program.bearing(program.join(code, "Ana"));
        Map<String, String> answer = Map.of("lab", "my-hohmann", "question", "count", "answer", "c");
        assertThat(student.post("/api/classes/" + code + "/answers", answer).json("verdict"))
                .isEqualTo("correct");
        String grades = program.get("/api/classes/" + code + "/grades.csv").text();

        assertThat(send("save", "lab/my-hohmann", text.replace("name: count", "name: howMany"))
                        .status())
                .isEqualTo(302);
        stop();
        serve();
        assertThat(site.get("/labs/my-hohmann").html().select("#q-howMany")).hasSize(1);
        assertThat(new Visitor(site.url(""))
                        .bearing(TestSite.TEACHER_KEY)
                        .get("/api/classes/" + code + "/grades.csv")
                        .text())
                .isEqualTo(grades);
        send("delete", "lab/my-hohmann", text);
        assertThat(site.get("/labs/my-hohmann").status()).isEqualTo(404);
    }

    @Test
    void aClassThatHasBegunALabCanTakeNewWordsButNoOtherChange() {
        String text = copyOf("lab/hohmann");
        send("save", "", text);
        Visitor teacher = new Visitor(site.url("")).bearing(TestSite.TEACHER_KEY);
        String code = teacher.makeClass("my-hohmann");
        var phone = new Visitor(site.url(""));
        phone.submit("/c/" + code, "name", "Ana");
        String lab = "/c/" + code + "/labs/my-hohmann";
        assertThat(phone.get(lab).text()).contains("Still infinitely many");
        String labs = "/classes/" + code + "/labs";
        String reworded = text.replace("Still infinitely many", "Endlessly many");
        List<Integer> statuses = new ArrayList<>();
        for (String edit : List.of(reworded, reworded.replace("name: count", "name: howMany"))) {
            send("save", "lab/my-hohmann", edit);
            statuses.add(
                    teacher.submit(labs, "proof", teacher.csrfTokenOn(labs), "lab", "my-hohmann", "action", "reword")
                            .status());
            assertThat(phone.get(lab).html().select("#q-count").text()).contains("Endlessly many");
        }
        assertThat(statuses).containsExactly(302, 409);
    }

    @Test
    void theFolderIsFollowedAndABrokenEditLeavesTheLastGoodVersion() throws IOException {
        String good =
                "version: 1\nkind: scenario\nname: own\ntitle: First\nsummary: S\nquestion: Q?\nquery: {r1: 9000, r2: 15000, angle: 120}\n";
        for (String text :
                List.of(good, good.replace("First", "Second"), good.replace("title: First", "titel: Third one"))) {
            Files.writeString(folder.resolve("own.yaml"), text);
            library.refresh(line -> said.add(line.in(Messages.ENGLISH)));
        }
        assertThat(site.get("/s/own").text()).contains("Second").doesNotContain("Third");
        assertThat(String.join("\n", said)).contains("last good version", "own.yaml:4: ", "Did you mean “title”?");
        assertThat(teacher.get(EDITOR).html().select("#troubles").text()).contains("last good version");
        Files.delete(folder.resolve("own.yaml"));
        library.refresh(line -> said.add(line.in(Messages.ENGLISH)));
        assertThat(site.get("/s/own").status()).isEqualTo(404);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{r1: 7000, r2: 7000, angle: 150, time: 15 min}", "{r1: 9000, r2: 15000, angle: 120, p: 100}"})
    void aScenarioThatCrashesOrHasNoOrbitDrawsAWarning(String query) {
        Visitor.Reply page = send(
                "check",
                "",
                "version: 1\nkind: scenario\nname: own\ntitle: T\nsummary: S\nquestion: Q?\nquery: " + query);
        assertThat(page.html().select("#warnings").text()).startsWith("Line 7: ");
    }

    @Test
    void aStrayByteIsReportedWithItsLineAndNeverPrinted() throws IOException {
        Files.copy(DRAFTS.resolve("scenario-stray-byte.yaml"), folder.resolve("stray.yaml"));
        library.refresh(line -> said.add(line.in(Messages.ENGLISH)));
        assertThat(said).anyMatch(it -> it.matches(".*stray.yaml:\\d+: .*not UTF-8.*"));
        assertThat(site.get("/scenarios").text() + said).doesNotContain("\ufffd");
    }
}
