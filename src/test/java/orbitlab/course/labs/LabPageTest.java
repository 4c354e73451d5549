package orbitlab.course.labs;

import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import orbitlab.TestSite;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Tolerance;
import orbitlab.course.labs.model.Variant;
import orbitlab.platform.content.Content;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Readout;
import orbitlab.testing.Calculator;
import org.htmlunit.WebClient;
import org.htmlunit.html.HtmlButton;
import org.htmlunit.html.HtmlInput;
import org.htmlunit.html.HtmlPage;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LabPageTest {
    static List<Lab> labs() {
        return TestSite.labs(new Content()).all();
    }

    @Test
    void theCourseIsInTeachingOrder() {
        assertThat(site().get("/labs").html().select(".course h2 a").eachAttr("href"))
                .hasSize(12)
                .startsWith("/labs/reading-an-orbit")
                .element(5)
                .isEqualTo("/labs/geo-intercept");
        for (Lab lab : labs()) {
            assertThat(lab.minutes()).isBetween(30, 35);
            List<Question.Stage> stages =
                    lab.questions().stream().map(Question::stage).toList();
            assertThat(stages)
                    .as(lab.name())
                    .startsWith(Question.Stage.PREDICT)
                    .endsWith(Question.Stage.APPLY, Question.Stage.EXPLAIN)
                    .contains(Question.Stage.values());
            assertThat(lab.questions().get(stages.size() - 2).equations()).isEmpty();
            assertThat(lab.questions().get(stages.size() - 1).marked()).isFalse();
            assertThat(lab.questions()).anyMatch(Question::named);
            assertThat(site().get(site().get(lab.path())
                                    .html()
                                    .expectFirst("#chapter")
                                    .attr("href"))
                            .status())
                    .isEqualTo(200);
            for (Question question : lab.questions()) {
                if (question.task() instanceof Question.Numeric) {
                    Tolerance tolerance = lab.variant(0).target(question).tolerance();
                    assertThat(tolerance.size())
                            .isBetween(tolerance.turns() ? 0.5 : 0.002, tolerance.turns() ? 0.5 : 0.01);
                }
            }
        }
    }

    @Test
    void nothingOnAnUnansweredPageOrItsPictureIsAnAnswer() {
        for (Lab lab : labs()) {
            Variant variant = lab.variant(1);
            TestSite.Answer page = site().get(variant.address() + "&all.shown=yes");
            assertThat(page.html().select("[data-question], .clue")).isEmpty();
            assertThat(page.figure("plot").toString()).doesNotContain("hint", "picks", "tracks");
            String picture = Jsoup.parse(
                            site().get(variant.address() + "&figure=plot").text())
                    .text();
            Document html = page.html();
            String shown =
                    html.select("main").text() + picture + html.select("main a").eachAttr("href");
            for (Variant.Answer answer : variant.key()) {
                if (answer.question().choices().isEmpty()) {
                    assertThat(shown)
                            .as(lab.name())
                            .doesNotContain(answer.shown().in(Messages.ENGLISH).replace('\u00a0', ' '), answer.plain());
                }
            }
            for (String link : html.select("a.opening").eachAttr("href")) {
                assertThat(site().get(link).status()).as(link).isEqualTo(200);
            }
        }
    }

    @Test
    void everyWorkedSolutionHoldsOnACalculator() {
        for (Lab lab : labs()) {
            for (int variant : List.of(0, 77)) {
                Query query = Query.EMPTY.with("variant", Integer.toString(variant));
                for (Question question : lab.questions()) {
                    query = query.with(question.name() + ".hints", "9");
                }
                Document page = site().get(query.on(lab.path())).html();
                assertThat(page.select(".solution")).hasSize(lab.questionCount());
                assertThat(page.select("main").text()).doesNotContain("{");
                assertThat(Calculator.check(page)).as(lab.name()).isZero();
                String link = page.expectFirst(".solution a").attr("href");
                assertThat(site().get(link).html().select(".problem, [data-code=unused-value]"))
                        .as(link)
                        .isEmpty();
            }
        }
    }

    @Test
    void withNoJavaScriptAnswersAndHintsStayInTheLinkAndTheButtonKeepsItsPlace() throws IOException {
        try (WebClient browser = TestSite.plainBrowser()) {
            HtmlPage page = browser.getPage(site().url("/labs/geo-intercept?view=embed&all.shown=yes"));
            page.<HtmlInput>getHtmlElementById("p-answer").type("11893");
            page = page.getHtmlElementById("p-check").click();
            assertThat(page.getUrl().toString()).endsWith("/labs/geo-intercept?p=11893&all.shown=yes&view=embed#q-p");
            for (int taken = 1; taken <= 3; taken++) {
                page = page.getHtmlElementById("dv1-help").click();
                assertThat(page.querySelectorAll(".clue")).hasSize(taken);
                assertThat(page.getUrl().toString())
                        .endsWith("p=11893&dv1.hints=" + taken + "&all.shown=yes&view=embed#q-dv1");
            }
            assertThat(page.getElementById("dv1-solution").asNormalizedText()).contains("2.472");
            assertThat(page.getElementById("dv1-help")).isNull();

            page.<HtmlInput>getHtmlElementById("e-answer").type("0.9");
            page = page.<HtmlButton>querySelector("#questions > button").click();
            assertThat(page.getUrl().getRef()).as("after the Enter key").isEqualTo("q-e");

            page.<HtmlInput>getHtmlElementById("student").type("<i>me</i>");
            page = page.getHtmlElementById("summarise").click();
            assertThat(page.asNormalizedText()).contains("<i>me</i>", "1 of 8 correct", "11893 km", "and the solution");
            assertThat(page.asNormalizedText()).doesNotContain("0.7173");
        }
    }

    /** The time is from mpmath, by quadrature of (20). */
    @Test
    void aSearchKeepsItsEarlierTrials() throws IOException {
        try (WebClient browser = TestSite.plainBrowser()) {
            HtmlPage page = browser.getPage(site().url("/labs/geo-intercept?sooner=a"));
            for (String trial : List.of("12,500", "twelve", "9000", "11893")) {
                page.<HtmlInput>getHtmlElementById("p-answer").setValue(trial);
                page = page.getHtmlElementById("p-check").click();
            }
            assertThat(page.getElementById("p-feedback").getAttribute("data-verdict"))
                    .isEqualTo("correct");
            assertThat(page.querySelectorAll("#p-trials li")).hasSize(2);
            assertThat(page.getElementById("p-trials").asNormalizedText()).contains("178.04", "less than", "infinity");
        }
    }

    @Test
    void theGivensAreWhatTheStoryTells() {
        assertThat(site().get("/labs/time-of-flight")
                        .html()
                        .select(".givens dt")
                        .eachText())
                .containsExactly("r₁", "r₂", "Δθ", "p", "e", "θ₀", "GM");
        assertThat(site().get("/labs/family-and-limits")
                        .html()
                        .select(".givens dt")
                        .eachText())
                .as("without the p that one question claims")
                .containsExactly("r₁", "r₂", "Δθ");
    }

    @Test
    void aBadVariantIsExplainedAndLosesNoAnswer() {
        TestSite.Answer page = site().get("/labs/geo-intercept?variant=-3&p=11893");
        assertThat(page.status()).isEqualTo(400);
        assertThat(page.html().select(".problem").text()).contains("whole number");
        assertThat(page.html().select("#p-answer").val()).isEqualTo("11893");
        assertThat(page.html().select("[data-verdict]")).isEmpty();
        assertThat(site().get("/labs/nothing").status()).isEqualTo(404);
    }

    @Test
    void questionsComeOneAtATimeAndCanBeSkipped() throws IOException {
        try (WebClient browser = TestSite.plainBrowser()) {
            HtmlPage page = browser.getPage(site().url("/labs/hohmann"));
            assertThat(page.querySelectorAll(".question")).hasSize(1);
            page.<HtmlInput>querySelector("[name=count][value=a]").click();
            page = page.getHtmlElementById("count-check").click();
            assertThat(page.querySelectorAll(".question"))
                    .as("after a wrong prediction")
                    .hasSize(2);
            page = page.getHtmlElementById("shared-skip").click();
            assertThat(page.getUrl().getRef()).isEqualTo("q-p");
            page.<HtmlInput>getHtmlElementById("p-answer").type("5");
            page = page.getHtmlElementById("p-check").click();
            assertThat(page.querySelectorAll(".question"))
                    .as("after a wrong calculation")
                    .hasSize(3);
            page = page.getHtmlElementById("show-all").click();
            assertThat(page.querySelectorAll(".question")).hasSize(10);
        }
        assertThat(site().get("/labs/hohmann?count=c&time=11520")
                        .html()
                        .select("[data-verdict=correct]")
                        .eachAttr("data-question"))
                .containsExactly("count", "time");
    }

    @Test
    void aNamedFormulaIsLinkedAndComesWithTheFirstHint() {
        Element question = site().get("/labs/geo-intercept?vt1.skip=yes").html().expectFirst("#q-vt1");
        assertThat(question.select(".equation")).isEmpty();
        assertThat(question.select(".naming a").attr("href")).endsWith("/equations#eq-6");
        assertThat(site().get("/labs/geo-intercept?vt1.hints=1").html().select("#q-vt1 .equation"))
                .hasSize(1);
    }

    @Test
    void aWrittenAnswerIsKeptAsTextAndComparedButNotScored() {
        String words = "<script>p_x {r1} (6)</script> is fixed";
        Query query = Query.EMPTY.with("ownWords", words);
        assertThat(site().get("/labs/hohmann?all.shown=yes").text())
                .doesNotContain("Adding the orbit equations of two opposite");
        Document page = site().get(query.on("/labs/hohmann")).html();
        assertThat(page.select("#ownWords-answer").text()).isEqualTo(words);
        assertThat(page.select("#ownWords-model").text()).contains("the same p");
        assertThat(page.select("#score").text()).isEqualTo("0 of 9 correct");
        assertThat(site().get(query.with("summary", "yes").on("/labs/hohmann"))
                        .html()
                        .select(".own-words")
                        .text())
                .isEqualTo(words);
        Document tooLong =
                site().get("/labs/hohmann?ownWords=" + "a".repeat(601)).html();
        assertThat(tooLong.select("[data-verdict=unreadable]").text()).contains("601", "600");
        assertThat(tooLong.select("#ownWords-answer").text()).hasSize(601);
    }

    @Test
    void aLabListsTheRadiusThatItsAltitudesNeed(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("climb.yaml"), """
   version: 1
   kind: lab
   name: climb
   title: Up to the relay
   teaches: A Hohmann transfer round the Moon.
   story: A lander climbs from altitude {h1} to altitude {h2} above the Moon.
   numbers: {h1: 100 km, h2: 3000 km}
   query: {body: moon, r1: = R + h1, r2: = R + h2, angle: 180}
   questions:
     - {name: a, stage: calculate, ask: Find the semi-major axis., answer: a, method: (r1 + r2)/2}
   """);
        Variant variant = TestSite.labs(new Content().addFolder(folder))
                .find("climb")
                .orElseThrow()
                .variant(0);
        for (List<Readout> listed : List.of(variant.givens(), variant.ownNumbers())) {
            assertThat(listed)
                    .map(it -> it.label().in(Messages.ENGLISH) + " = "
                            + it.value().in(Messages.ENGLISH).replace('\u00a0', ' '))
                    .containsExactly("h₁ = 100 km", "h₂ = 3000 km", "Δθ = 180°", "R = 1737.4 km");
        }
    }
}
