package orbitlab.teaching.classes;

import static orbitlab.TestSite.TEACHER_KEY;
import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import orbitlab.TestSite;
import orbitlab.testing.Visitor;
import org.htmlunit.WebClient;
import org.htmlunit.html.HtmlInput;
import org.htmlunit.html.HtmlPage;
import org.htmlunit.html.HtmlSelect;
import org.htmlunit.html.HtmlTextArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A class from start to finish, with JavaScript off. */
class ClassPagesTest {
    private final Visitor anyone = new Visitor(site().url(""));
    private final Visitor teacher = anyone.bearing(TEACHER_KEY);

    @Test
    void aTeacherMakesAClassAndAStudentWorksInItOnTwoDevices() throws IOException {
        try (WebClient desk = TestSite.plainBrowser();
                WebClient phone = TestSite.plainBrowser();
                WebClient laptop = TestSite.plainBrowser()) {
            HtmlPage page = desk.getPage(site().url("/classes/enter?key=" + TestSite.encode(TEACHER_KEY)));
            page.<HtmlInput>getHtmlElementById("name").type("Tuesday");
            page.<HtmlTextArea>getHtmlElementById("roster").setText("Ana\n\nBo\tLi");
            page.<HtmlSelect>getHtmlElementById("solutions").setSelectedAttribute("closed", true);
            page.<HtmlInput>getElementByName("lab.hohmann").setChecked(true);
            String code = page.getHtmlElementById("save")
                    .<HtmlPage>click()
                    .getHtmlElementById("code")
                    .asNormalizedText();

            page = phone.getPage(site().url("/join?code=" + code.toLowerCase(Locale.ROOT)));
            page.<HtmlSelect>getHtmlElementById("listed").setSelectedAttribute("Bo Li", true);
            page = page.getHtmlElementById("join").click();
            String resume = page.<HtmlInput>getHtmlElementById("private-link").getValue();
            String lab = site().url("/c/" + code + "/labs/hohmann");
            page = phone.getPage(lab + "?count=c&variant=0&dv1.hints=9");
            assertThat(page.querySelectorAll("[data-verdict], .clue, #count-help"))
                    .as("the link changes nothing")
                    .isEmpty();
            page.<HtmlInput>querySelector("[name=count][value=a]").click();
            HtmlPage leftOpen = page.getHtmlElementById("count-check").click();

            laptop.getPage(resume);
            page = laptop.getPage(lab);
            page.<HtmlInput>querySelector("[name=count][value=c]").click();
            page.getHtmlElementById("count-check").click();
            page = leftOpen.getHtmlElementById("shared-skip").click();
            assertThat(page.getElementById("count-feedback").getAttribute("data-verdict"))
                    .isEqualTo("correct");
            page = page.getHtmlElementById("p-help")
                    .<HtmlPage>click()
                    .getHtmlElementById("p-help")
                    .click();
            assertThat(page.querySelectorAll(".clue")).hasSize(2);
            assertThat(page.getElementById("p-help")).as("solutions are closed").isNull();

            page = desk.getPage(site().url("/classes/" + code + "/labs"));
            page.<HtmlSelect>getHtmlElementById("hohmann-solutions").setSelectedAttribute("open", true);
            page.getHtmlElementById("hohmann-save").click();
            assertThat(phone.<HtmlPage>getPage(lab)
                            .getHtmlElementById("p-help")
                            .<HtmlPage>click()
                            .getElementById("p-solution"))
                    .isNotNull();
            assertThat(teacher.get("/classes/" + code + "/grades.csv").csv())
                    .map(it -> String.join(" ", it.toList().subList(0, 7)))
                    .containsExactly("Ana 1 0 0 9 0 0", "Bo Li 2 0 1 9 2 1");
        }
    }

    @Test
    void eachStudentSeesTheChoicesInAnOrderOfTheirOwn() {
        String code = teacher.makeClass("hohmann");
        Set<String> places = new HashSet<>();
        for (int i = 0; i < 45 && places.size() < 3; i++) {
            var phone = new Visitor(site().url(""));
            phone.submit("/c/" + code, "name", "Student " + i);
            Supplier<String> right = () -> phone.get("/c/" + code + "/labs/hohmann")
                    .html()
                    .expectFirst("label:has([name=count][value=c])")
                    .text();
            places.add(right.get());
            assertThat(places).contains(right.get());
        }
        assertThat(places)
                .containsExactlyInAnyOrder(
                        "(a) Still infinitely many", "(b) Still infinitely many", "(c) Still infinitely many");
    }

    @Test
    void theTeacherRenamesSignsOutResetsRemovesAndCloses() {
        String code = teacher.makeClass("hohmann");
        Visitor ana = anyone.bearing(anyone.join(code, "Ana"));
        anyone.join(code, "Bo");
        ana.answer(code, "count", "c", "1");
        String list = "/classes/" + code + "/students";
        String id = teacher.get(list)
                .html()
                .expectFirst(".student-list a")
                .attr("href")
                .replaceFirst(".*=", "");
        String csrfToken = teacher.csrfTokenOn(list + "?student=" + id);
        BiFunction<String, String, Integer> act = (action, name) -> teacher.submit(
                        list, "proof", csrfToken, "student", id, "action", action, "name", name)
                .status();
        Supplier<List<String>> finals = () -> teacher.get("/classes/" + code + "/grades.csv").csv().stream()
                .map(it -> it.get(0) + " " + it.get("final"))
                .toList();
        assertThat(List.of(act.apply("rename", "bo"), act.apply("rename", "Ana B")))
                .containsExactly(409, 302);
        teacher.submit(
                "/classes/" + code + "/settings",
                "proof",
                csrfToken,
                "name",
                "Closed",
                "lab.hohmann",
                "on",
                "closed",
                "on");
        assertThat(anyone.post("/api/classes/" + code + "/students", Map.of("name", "Cy"))
                        .status())
                .isEqualTo(403);
        assertThat(act.apply("sign-out", "")).isEqualTo(302);
        assertThat(ana.answer(code, "count", "a", "2").status()).isEqualTo(401);
        anyone.join(code, "Ana B");
        assertThat(finals.get()).containsExactly("Ana B 1", "Bo 0");
        assertThat(act.apply("clear", "")).isEqualTo(302);
        assertThat(finals.get()).containsExactly("Ana B 0", "Bo 0");
        assertThat(act.apply("remove", "")).isEqualTo(302);
        assertThat(finals.get()).containsExactly("Bo 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            not json                                    | one JSON object
            {"labs": ["hohmann"]}                       | name is empty
            {"name": "A", "labs": "hohmann"}            | a list of names
            {"name": "A", "labs": ["nothing"]}          | No lab is named
            {"name": ["A"]}                             | must be a string
            {"name": "A", "due": "soon"}                | not a date
            {"name": "A", "solutions": "after-due"}     | need a due date
            {"name": "A", "rosterText": "a@x.edu"}      | No names were found
            {"name": "A", "zone": "Madrid"}             | not a time zone
            """)
    void aFaultyClassIsRefusedWithItsCause(String body, String words) throws IOException, InterruptedException {
        var request = HttpRequest.newBuilder(URI.create(site().url("/api/classes")))
                .header("Authorization", "Bearer " + TEACHER_KEY)
                .POST(HttpRequest.BodyPublishers.ofString(body));
        HttpResponse<String> reply =
                HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());
        assertThat(reply.statusCode()).isEqualTo(400);
        assertThat(reply.body()).contains(words);
    }

    @Test
    void everyPollHasAPictureAndTheClassesOwnComeFirst() {
        String lecture = "/classes/" + teacher.makeClass("hohmann") + "/lecture";
        List<String> polls = teacher.get(lecture).html().select("[name=poll]").eachAttr("value");
        assertThat(polls.get(0)).startsWith("lab/hohmann/");
        String csrfToken = teacher.csrfTokenOn(lecture);
        for (String poll : polls) {
            teacher.submit(lecture, "proof", csrfToken, "poll", poll);
            String picture =
                    teacher.get(lecture).html().expectFirst("#poll-picture").attr("src");
            assertThat(anyone.get(picture).header("Content-Type")).as(poll).startsWith("image/svg+xml");
        }
    }

    @Test
    void aNameTypedWithoutItsAccentsOrInAnotherOrderTakesTheOneOnTheRosterUnlessTwoFit() {
        String code = teacher.post(
                        "/api/classes",
                        Map.of(
                                "name",
                                "Accents",
                                "labs",
                                List.of("hohmann"),
                                "roster",
                                List.of("Chloé Li", "Zoë", "Zoé", "Chen, Wei")))
                .json("code");
        Stream.of("chloe li", "Zoe", "Wei Chen").forEach(name -> anyone.join(code, name));
        String students = "/api/classes/" + code + "/students";
        assertThat(anyone.post(students, Map.of("name", "Li Chloe")).status()).isEqualTo(409);
        anyone.post(students, Map.of("name", "Chloe Li", "someoneElse", true));
        assertThat(teacher.get("/classes/" + code + "/grades.csv").csv())
                .map(it -> it.get("student") + " " + it.get("variant"))
                .containsExactlyInAnyOrder("Chloé Li 1", "Zoë 2", "Zoé 3", "Chen, Wei 4", "Zoe 5", "Chloe Li 6");
    }

    @Test
    void aScriptGetsAtOnceThePageThatTheRedirectLeadsTo() {
        String code = teacher.makeClass("hohmann");
        String lab = "/c/" + code + "/labs/hohmann";
        anyone.submit("/c/" + code, "name", "Ana");
        var direct = anyone.submit(
                lab + "?part=now", "proof", anyone.csrfTokenOn(lab), "request.id", "1", "p", "1234", "check", "p");
        assertThat(direct.header("Cache-Control")).contains("no-store");
        Stream<String> pages = Stream.of(direct, anyone.get(lab))
                .map(Visitor.Reply::html)
                .map(page -> {
                    page.select("[name=request.id], noscript").remove();
                    return page.expectFirst("#main").html();
                });
        assertThat(pages.distinct()).singleElement().asString().contains("data-verdict=\"incorrect\"");
    }
}
