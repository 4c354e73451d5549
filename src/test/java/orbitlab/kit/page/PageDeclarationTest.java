package orbitlab.kit.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import orbitlab.TestSite;
import orbitlab.platform.content.Content;
import orbitlab.platform.web.Route;
import orbitlab.tools.hop.HopPage;
import orbitlab.units.Dimension;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the site makes of a page's declaration. */
class PageDeclarationTest {
    static List<PageDeclaration> pages() {
        return TestSite.pages().all();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyFieldOfItsFormIsADeclaredParameter(PageDeclaration page) {
        assertThat(page.parameters())
                .containsAll(site().get(page.path())
                        .html()
                        .select("#problem [name]:not([type=file], button)")
                        .eachAttr("name"));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyFigureCanBeHadAlone(PageDeclaration page) {
        List<String> ids = site().get(page.path()).html().select("figure.plot").eachAttr("id");
        assertThat(ids)
                .isNotEmpty()
                .allSatisfy(id -> assertThat(
                                site().get(page.path() + "?figure=" + id).header("Content-Type"))
                        .startsWith("image/svg"));
    }

    @Test
    void oneMoreDeclarationGivesARouteATileAndAHomeForScenariosAndLabs() {
        PageDeclaration hop = HopPage.PAGE;
        var added = new PageDeclaration(
                        "hop", Route.get("/leap", hop.routes().get(0).endpoint()), hop::figure)
                .reading(Dimension.LENGTH, "range")
                .listedUnder(Topic.REAL_PROBLEMS)
                .withResults(hop::solve);
        var content = new Content();
        content.add("lab.yaml", lab("leap", "range: 60°", "{}", "speed1"));
        var pages =
                new PageList(Stream.concat(pages().stream(), Stream.of(added)).toList());
        try (var site = new TestSite("", "", TestSite.routes(content, pages))) {
            assertThat(content.mistakes()).isEmpty();
            assertThat(site.get("/leap").status()).isEqualTo(200);
            assertThat(site.get("/investigate").html().select("li:has(svg) a[href=/leap]"))
                    .hasSize(1);
            assertThat(site.get("/labs/own?it=6.4547").html().select("[data-verdict=correct]"))
                    .hasSize(1);
        }
    }

    /** The answers are from closed forms: (8), (10), the hop's least speed, a circle, and Curtis's example 5.2. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   launch-velocity | r1: 9000   | {ct: 1.2, cr: 0}                                                  | p           | 12960
   projectile      | x: 30 m    | {y: 0, vx: 12 m/s}                                                | flatTime    | 2.5
   hop             | range: 60° | {body: earth}                                                     | peak        | 1167.3
   fit             | k: 1       | {table: "r,angle\\n9000,0\\n9000,90\\n9000,200"}                  | p           | 9000
   vectors         | time: 1 h  | {mu: 398600, r1: "5000, 10000, 2100", r2: "-14600, 2500, 7000"} | inclination | 30.19
   """)
    void aLabCanBeSetOnEveryPageWithResults(String page, String number, String query, String result, String answer) {
        var content = new Content();
        content.add("lab.yaml", lab(page, number, query, result));
        try (var site = new TestSite("", "", content)) {
            assertThat(content.mistakes()).isEmpty();
            Document marked = site.get("/labs/own?it.hints=1&it=" + answer).html();
            assertThat(marked.select("[data-verdict=correct], #it-solution")).hasSize(2);
            assertThat(marked.expectFirst("#plot .legend").text()).contains("The orbit");
            assertThat(site.get("/labs/own?it=1234").html().select("[data-verdict=incorrect]"))
                    .hasSize(1);
            assertThat(site.get("/teach/worksheet?lab=own").status()).isEqualTo(200);
        }
    }

    private static byte[] lab(String page, String number, String query, String result) {
        return """
   version: 1
   kind: lab
   name: own
   title: A lab
   teaches: One thing.
   story: A story.
   page: %s
   numbers: {%s}
   query: %s
   questions:
     - {name: it, stage: calculate, ask: Find it., answer: %s, draw: orbit}
   """.formatted(page, number, query, result).getBytes(UTF_8);
    }
}
