package orbitlab.teaching.classes;

import static orbitlab.TestSite.TEACHER_KEY;
import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import orbitlab.TestSite;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.LabFigure;
import orbitlab.course.labs.model.Question;
import orbitlab.platform.content.Content;
import orbitlab.teaching.classes.schedule.Deadline;
import orbitlab.teaching.classes.store.Assignment;
import orbitlab.teaching.classes.store.ClassTime;
import orbitlab.testing.Visitor;
import org.htmlunit.WebClient;
import org.htmlunit.html.HtmlInput;
import org.htmlunit.html.HtmlPage;
import org.htmlunit.html.HtmlSelect;
import org.htmlunit.html.HtmlTextArea;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pages of a whole course, with JavaScript off. */
class CoursePagesTest {
    private final Visitor anyone = new Visitor(site().url(""));

    @Test
    void aClassIsMadeFromANameARosterWhoseColumnsAreCorrectedAndAFirstDay() throws IOException {
        try (WebClient desk = TestSite.plainBrowser()) {
            HtmlPage page = desk.getPage(site().url("/classes/enter?key=" + TestSite.encode(TEACHER_KEY)));
            page.<HtmlInput>getHtmlElementById("name").type("Tuesday");
            page.<HtmlTextArea>getHtmlElementById("roster").setText("Zhou,Ana,91\nPeña,Ben,58");
            page.<HtmlInput>getHtmlElementById("start")
                    .setValue(LocalDate.now(ZoneOffset.UTC).minusDays(10).toString());
            page = page.getHtmlElementById("save").click();
            assertThat(page.querySelectorAll("[data-code=unsure-columns]")).hasSize(1);
            page.<HtmlSelect>getHtmlElementById("column.1").setSelectedAttribute("last-name", true);
            page.<HtmlSelect>getHtmlElementById("column.2").setSelectedAttribute("first-name", true);
            page = page.getHtmlElementById("save").click();
            assertThat(page.getElementById("roster-preview").asNormalizedText()).contains("Ana Zhou");
            var course = new TestCourse(
                    anyone,
                    page.getHtmlElementById("save")
                            .<HtmlPage>click()
                            .getElementById("code")
                            .asNormalizedText());

            Document home = course.browser("Ana Zhou").get(course.home()).html();
            assertThat(home.select("#next a").eachAttr("href"))
                    .containsExactly("/learn/three-kinds-of-best", course.home() + "/labs/roundest-lowest-cheapest");
            assertThat(home.select("#task-reading-an-orbit").text()).contains("It was due");
            assertThat(home.select(".tasks li:not(:has(a))").eachAttr("id"))
                    .containsExactly("task-time-of-flight", "task-geo-intercept");
        }
    }

    /** Madrid is one hour ahead of UTC until its clocks change on 28 March 2027, and two hours after that. */
    @ParameterizedTest
    @CsvSource({
        "2027-03-27, 2027-03-27T23:00:00Z",
        "2027-03-28, 2027-03-28T22:00:00Z",
        "2027-03-29 9:30, 2027-03-29T07:30:00Z",
        "2027-03-28T02:30, 2027-03-28T01:30:00Z",
        "2027-03-29T09:30:00-04:00, 2027-03-29T13:30:00Z"
    })
    void aDueTimeIsOnTheClocksOfTheClassesZone(String typed, Instant end) {
        ZoneId madrid = ZoneId.of("Europe/Madrid");
        var assignment = new Assignment(
                "", ClassTime.NONE, ClassTime.read(typed, madrid, "due"), Assignment.Solutions.OPEN, false);
        Deadline deadline = Deadline.of(assignment, madrid, List.of());
        assertThat(deadline.isLate(end.toEpochMilli() - 1)).isFalse();
        assertThat(deadline.isLate(end.toEpochMilli())).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "due, 2027-02-30, not a date",
        "due, +99999-01-01T10:00, not a date",
        "opens, 2027-03-02, before it opens",
        "due, '', need a due date",
        "solutions, soon, after-due"
    })
    void aFaultyAssignmentIsRefusedAndChangesNothing(String field, String value, String words) {
        TestCourse course = TestCourse.of(anyone, "");
        String before = course.assign("hohmann", Map.of("due", "2027-03-01", "solutions", "after-due"))
                .text();
        Visitor.Reply refused = course.assign("hohmann", Map.of(field, value));
        assertThat(refused.status()).isEqualTo(400);
        assertThat(refused.json("detail")).contains(words);
        assertThat(course.assign("hohmann", Map.of()).text()).isEqualTo(before);
    }

    @Test
    void aNameLikeAnotherIsAskedAboutFirst() {
        TestCourse course = TestCourse.of(anyone, TestCourse.ROSTER);
        course.browser("Ana Zhou");
        Visitor phone = course.device();
        assertThat(phone.submit(course.home(), "name", "Zhou Ana").html().select("#in-use"))
                .hasSize(1);
        for (String typed : List.of("Benjamin Peña", "Ben", "Benito Pena")) {
            assertThat(phone.submit(course.home(), "name", typed)
                            .html()
                            .select("[name=listed]")
                            .eachAttr("value"))
                    .containsExactly("Ben Peña");
        }
        assertThat(course.grades("student")).hasSize(3);
        phone.submit(course.home(), "name", "Benjamin Peña", "someone-else", "yes");
        assertThat(phone.get(course.home()).html().select("#student").text()).isEqualTo("Benjamin Peña");
    }

    /** In this lab, which choice is right differs between variants. */
    @Test
    void aSlideHasOneVariantsNumbersFeedbackAndAnswer() {
        Lab lab = TestSite.labs(new Content()).find("reading-an-orbit").orElseThrow();
        Question question = lab.questions().get(7);
        String rightAsPrinted = lab.variant(0).answer(question).plain();
        int other = IntStream.range(1, 40)
                .filter(it -> !lab.variant(it).answer(question).plain().equals(rightAsPrinted))
                .findFirst()
                .orElseThrow();
        TestCourse course = TestCourse.of(
                anyone,
                IntStream.rangeClosed(1, other).mapToObj(it -> "Student " + it).collect(Collectors.joining("\n")),
                lab.name());
        course.student("Student " + other)
                .post(
                        "/api/classes/" + course.code() + "/answers",
                        Map.of("lab", lab.name(), "question", question.name(), "answer", rightAsPrinted));

        Document slide = course.teacher()
                .get(course.get("").html().expectFirst(".slips a").attr("href"))
                .html();
        Document own = site().get(lab.path() + "?variant=" + other + "&" + question.name() + "=" + rightAsPrinted)
                .html();
        assertThat(slide.select("#slide-numbers").text())
                .contains(own.select(".givens dd").eachText());
        assertThat(own.select("#q-" + question.name() + " .feedback").text())
                .contains(slide.select(".explanation").text());
        assertThat(slide.select("#working p b").text())
                .startsWith("(" + lab.variant(other).answer(question).plain() + ")");
        assertThat(course.teacher()
                        .get(slide.expectFirst(".situation").attr("src"))
                        .text())
                .isEqualTo(
                        LabFigure.of(lab.variant(other), it -> lab.questions().indexOf(it) <= 7)
                                .svgFile(Locale.ENGLISH));
        assertThat(slide.text()).doesNotContain("Student " + other);
    }
}
