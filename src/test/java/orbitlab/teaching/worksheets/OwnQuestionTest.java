package orbitlab.teaching.worksheets;

import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;

import orbitlab.TestSite;
import orbitlab.testing.Visitor;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OwnQuestionTest {
    private static final String ASKED = "Is <b>this</b> $x$ an ellipse?";

    @Test
    void aViewBecomesALinkACodeAndAWorksheetItem() {
        String form = site().get("/explore?r1=9000&r2=15000&angle=120")
                .html()
                .expectFirst("a[href^=/teach/question]")
                .attr("href");
        Document made = site().get(form + "&title=Week+3&question=" + TestSite.encode(ASKED))
                .html();
        assertThat(made.select("#made .qr")).hasSize(1);
        Document opened =
                site().get(made.expectFirst("#open-made").attr("href")).html();
        assertThat(opened.text()).contains("Week 3", ASKED, "from the link");
        assertThat(opened.expectFirst("[name=r2]").val()).startsWith("15000");
        String order = made.expectFirst("#to-worksheet").attr("href").replace("/teach?", "/teach/worksheet?");
        assertThat(site().get(order).html().select(".preset").text()).contains("Week 3", ASKED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/nowhere", "//example.org/explore", "/explore?r1=-5", "/teach/key"})
    void aViewThatCannotBeShownIsRefusedAndTheWordsAreKept(String view) {
        TestSite.Answer page = site().get("/teach/question?title=T&question=Why%3F&for=" + TestSite.encode(view));
        assertThat(page.status()).isEqualTo(400);
        assertThat(page.html().expectFirst("#question").val()).isEqualTo("Why?");
    }

    @Test
    void aRostersNamesGoOnTheKeyAndItsCsvAsText() {
        String order = "?lab=hohmann&roster=" + TestSite.encode("Ana Ruiz\n=1+1");
        assertThat(site().get("/teach/key" + order).html().text()).contains("Ana Ruiz", "=1+1");
        assertThat(new Visitor(site().url("")).get("/teach/key.csv" + order).csv())
                .map(row -> row.get("variant") + " " + row.get("student"))
                .containsOnly("1 Ana Ruiz", "2 '=1+1");
    }
}
