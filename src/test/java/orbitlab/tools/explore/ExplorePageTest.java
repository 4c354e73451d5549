package orbitlab.tools.explore;

import static orbitlab.TestSite.encode;
import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import orbitlab.TestSite;
import orbitlab.platform.web.Query;
import org.htmlunit.WebClient;
import org.htmlunit.html.HtmlAnchor;
import org.htmlunit.html.HtmlForm;
import org.htmlunit.html.HtmlPage;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExplorePageTest {
    private static final String EXAMPLE = "?r1=9000&r2=15000&angle=120";

    private static TestSite.Answer follow(Document page, String link) {
        return site().get(page.expectFirst(link).attr("href"));
    }

    @Test
    void aStudentSolvesSection61WithJavaScriptOff() throws IOException {
        try (WebClient browser = TestSite.plainBrowser()) {
            HtmlPage page = browser.getPage(site().url("/"));
            assertThat(page.getElementById("answer").asNormalizedText())
                    .contains("11 816 km", "0.3194", "348.3°", "1.040 km/s");
            HtmlForm form = page.getForms().get(0);
            form.getInputByName("r1").setValue("7000 km");
            form.getInputByName("r2").setValue("42 000");
            form.getInputByName("angle").setValue("165°");
            form.getInputByName("time").setValue("300");
            page = page.getHtmlElementById("show").click();
            // The time's button was not ticked, and the page offers to use it.
            page = page.<HtmlAnchor>querySelector("[data-code=unused-value] a").click();
            assertThat(page.getElementById("answer").asNormalizedText())
                    .contains("11 893 km", "0.7173", "347.1°", "2.472 km/s");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "r1=0|400|r1|cannot be zero",
                "r2=-5|400|r2|cannot be negative",
                "r1=Infinity|400|r1|infinite",
                "r2=|400|r2|is empty",
                "r1=far|400|r1|cannot be read",
                "r1=5min|400|r1|is a length",
                "angle=0|400|angle|straight rise or fall",
                "angle=360&r2=9000|400|angle|makes the two points one",
                "angle=400|400|angle|strictly between",
                "angle=1e-12|400|angle|at least",
                "time=0|400|time|cannot be zero",
                "case=time|400|time|is empty",
                "time=1e20|400|time|out of range",
                "mu=-1|400|mu|negative",
                "body=custom|400|mu|needs one",
                "body=pluto|400|body|neptune",
                "case=best|400|case|min-energy",
                "r2=1e20|400|r2|factor",
                "p=5000|422|p|above p_par,1 = 5685",
                "angle=240&p=20000|422|p|between 0 and p_par,1 = 16",
                "angle=180&p=11250|422|p|c_r",
                "angle=180&cr=2|422|cr|below 0.8660",
                "r1=7000&r2=42000&angle=270|422|case|4.741",
                "revs=51|400|revs|0 to 50",
                "revs=2&time=1h|422|time|too short",
                "revs=1&case=parabola|422|revs|closed orbit",
                "budget=-1|400|budget|negative"
            })
    void refusalsNameTheirFieldAndKeepWhatWasTyped(String change, int status, String field, String words) {
        Query query = Query.parse(EXAMPLE.substring(1));
        for (var entry : Query.parse(change).entries()) {
            query = query.with(entry.getKey(), entry.getValue());
        }
        TestSite.Answer api = site().get(query.on("/api/transfer"));
        assertThat(api.status()).isEqualTo(status);
        assertThat(api.header("Content-Type")).startsWith("application/problem+json");
        assertThat(api.json().get("field").asText()).isEqualTo(field);
        assertThat(api.json().get("detail").asText()).contains(words);

        TestSite.Answer page = site().get(query.on("/explore"));
        assertThat(page.status()).isEqualTo(status);
        assertThat(page.html().select("#" + field + "-problem")).hasSize(1);
        for (var input : page.html().select("input[type=text][name]")) {
            assertThat(input.val()).isEqualTo(query.get(input.attr("name")));
        }
        if (status == 422) {
            assertThat(page.figure("orbits").get("marks").size()).isGreaterThan(12);
            page.html()
                    .select(".problem a")
                    .forEach(offer ->
                            assertThat(site().get(offer.attr("href")).status()).isEqualTo(200));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "&time=20d&revs=50&intervals=200",
                "&time=1h&compare=1r1;2r1;3r1&both-ways=on&budget=3&layer=velocity,circles,chord,focus,eccentricity"
            })
    void anUpdateIsSmall(String more) {
        String address = "/explore" + EXAMPLE + more + "&part=now";
        assertThat(site().get(address, "Accept-Encoding", "gzip").bytes().length)
                .isBetween(4000, 20_000);
        assertThat(site().get(address).text()).doesNotContain("part=now");
    }

    @Test
    void everyFaultyFieldIsNamedAtOnce() {
        assertThat(site().get("/explore?r1=x&r2=0&angle=")
                        .html()
                        .select(".problem")
                        .eachAttr("data-field"))
                .containsExactly("r1", "r2", "angle");
    }

    @Test
    void aRadiusInsideTheBodyOffersAltitude() {
        Document page =
                site().get("/explore?r1=400&r2=15000&angle=120&case=min-energy").html();
        assertThat(page.expectFirst("[data-code=inside-body]").text()).contains("Did you mean altitude?");
        assertThat(follow(page, "[data-code=inside-body] a")
                        .html()
                        .select(".understood")
                        .text())
                .contains("6778.137 km", "21 378.14 km");
    }

    @Test
    void anArcThroughTheBodyIsFlaggedAndDrawnSoButAHopIsNot() {
        TestSite.Answer crash = site().get("/explore?r1=7000&r2=7000&angle=170&time=15min");
        assertThat(crash.html().select("[data-code=hits-body]")).hasSize(1);
        assertThat(crash.figure("orbits").findValuesAsText("hue")).contains("red");
        assertThat(site().get("/s/hop").html().select(".notice")).isEmpty();
    }

    @Test
    void anAmbiguousNumberOffersItsOtherReading() {
        Document page = site().get("/explore?body=sun&r1=1&r2=1,524&angle=120&case=min-energy")
                .html();
        assertThat(follow(page, "[data-code=ambiguous-number] a")
                        .html()
                        .expectFirst("#r2")
                        .val())
                .isEqualTo("1.524");
    }

    @Test
    void whatDoesNotExistIsNullOrAWord() {
        JsonNode circle = site().get("/api/transfer?r1=9000&r2=9000&angle=50&CASE=x&case=MIN-DV")
                .json()
                .get("orbit");
        assertThat(circle.get("kind").asText()).isEqualTo("circle");
        assertThat(circle.get("periapsisAngle").isNull()).isTrue();
        assertThat(site().get("/api/transfer" + EXAMPLE + "&case=parabola")
                        .json()
                        .at("/orbit/a")
                        .isNull())
                .isTrue();
        assertThat(site().get("/explore" + EXAMPLE + "&case=parabola").result("a"))
                .isEqualTo("none");
    }

    @Test
    void thePapersUnitsGoInAndComeOut() {
        TestSite.Answer page = site().get("/explore?r1=9000&r2=" + encode("5/3 r1") + "&angle=120&units=paper");
        assertThat(List.of(page.result("p"), page.result("time"), page.result("dv1")))
                .containsExactly("1.313 r₁", "0.4607 TC", "0.1563 vC");
    }

    @Test
    void aBudgetGivesTheTimesThatCostExactlyThat() {
        JsonNode times =
                site().get("/api/transfer" + EXAMPLE + "&budget=2km/s").json().at("/reachable/0");
        for (String edge : List.of("from", "to")) {
            JsonNode orbit = site().get("/api/transfer" + EXAMPLE + "&time="
                            + times.get(edge).asText())
                    .json()
                    .get("orbit");
            assertThat(orbit.get("dv1").asDouble()).isCloseTo(2, within(1e-10));
        }
        assertThat(site().get("/explore" + EXAMPLE + "&budget=1").result("budget"))
                .contains("no orbit", "1.040 km/s");
    }

    @Test
    void nextTo180TheAxisIsCrAndThePageSaysWhy() {
        TestSite.Answer page = site().get("/explore?r1=7000&r2=42000&angle=179.9");
        assertThat(page.figure("time-curve").at("/x/title").asText()).contains("cᵣ");
        assertThat(page.html().select("#why-cr")).hasSize(1);
        assertThat(site().get("/s/hohmann").result("kind")).contains("Hohmann");
    }

    @Test
    void overlaysReproduceFigures3And4() {
        assertThat(site().get("/s/figure-3")
                        .html()
                        .select("#impulse-curve .legend li")
                        .eachText())
                .containsExactly(
                        "Parabola that never arrives",
                        "r₂ = 1.000 r₁",
                        "r₂ = 0.6000 r₁",
                        "Parabola",
                        "r₂ = 1.667 r₁, Δθ = 120°");
        assertThat(site().get("/s/figure-4")
                        .html()
                        .select("#time-curve .legend li")
                        .text())
                .contains("120°", "240°");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "r2=90&angle=120",
                "r2=900000&angle=120",
                "r2=9000&angle=1",
                "r2=15000&angle=1",
                "r2=15000&angle=179.9",
                "r2=15000&angle=180",
                "r2=9100&angle=359",
                "r2=15000&angle=120&time=20s",
                "r2=15000&angle=240&time=30d",
                "r2=15000&angle=120&time=10h&revs=2"
            })
    void rangesHoldTheChosenOrbitAndAGoodPartOfEachCurve(String query) {
        TestSite.Answer page = site().get("/explore?mu=398600&r1=9000&" + query);
        for (String id : List.of("time-curve", "impulse-curve")) {
            JsonNode figure = page.figure(id);
            int seen = 0;
            for (JsonNode mark : figure.get("marks")) {
                for (int i = 0; i < mark.get("x").size(); i++) {
                    boolean inside = holds(figure.get("x"), mark.get("x").get(i))
                            && holds(figure.get("y"), mark.get("y").get(i));
                    assertThat(inside || !mark.path("link").asText().equals("chosen"))
                            .as(id)
                            .isTrue();
                    seen += inside && mark.get("kind").asText().equals("line") ? 1 : 0;
                }
            }
            assertThat(seen).as(id).isGreaterThan(12);
        }
    }

    @Test
    void aBudgetSaysWhatCrashesAndThatItCountsNoRevolutions() {
        assertThat(site().get("/explore?r1=7000&r2=42000&angle=270&case=min-energy&budget=6")
                        .result("budget"))
                .contains("every one of those arcs passes through Earth");
        assertThat(site().get("/explore?r1=7000&r2=42000&angle=165&budget=6").result("budget"))
                .contains("Some of those arcs");
        assertThat(site().get("/explore?r1=9000&r2=15000&angle=110&time=12h&revs=2&budget=2")
                        .result("budget"))
                .contains("no extra revolution")
                .doesNotContain("through Earth");
    }

    @Test
    void aHugeTimeIsOfferedNoNegativeOne() {
        assertThat(site().get("/api/transfer?r1=7000&r2=42000&angle=165&time=1e30")
                        .json()
                        .get("detail")
                        .asText())
                .contains("from 1×10⁻¹⁵");
    }

    private static boolean holds(JsonNode axis, JsonNode value) {
        return value.asDouble() >= axis.get("min").asDouble()
                && value.asDouble() <= axis.get("max").asDouble();
    }

    @ParameterizedTest
    @CsvSource({
        "'', min, 65.25 min",
        "&time=3000, s, 50.00 min",
        "&time=50&timeUnit=min, min, 50.00 min",
        "&time=2&timeUnit=H, h, 120.0 min",
        "&time=20h&timeUnit=s, h, 20.00 h"
    })
    void theTimesMenuStartsOnTheUnitOfTheResultsButABareNumberKeepsItsMeaning(String more, String unit, String time) {
        TestSite.Answer page = site().get("/explore" + EXAMPLE + more);
        assertThat(page.html().expectFirst("#time-unit [selected]").val()).isEqualTo(unit);
        assertThat(page.result("time")).isEqualTo(time);
    }

    @Test
    void theTimesMenuWorksForJsonRoundTheSunAndRefusesAnUnknownUnit() {
        assertThat(site().get("/api/transfer?body=sun&time=1&timeUnit=yr")
                        .json()
                        .at("/orbit/time")
                        .asDouble())
                .isEqualTo(365.25 * 86_400);
        assertThat(site().get("/explore?body=sun&time=200")
                        .html()
                        .expectFirst("#time-unit [selected]")
                        .val())
                .isEqualTo("d");
        assertThat(site().get("/explore?body=canonical&time=2&timeUnit=TU").result("time"))
                .isEqualTo("2.000 TU");
        assertThat(site().get("/explore?time=2&timeUnit=moons")
                        .html()
                        .expectFirst("#time-problem")
                        .text())
                .contains("“moons”", "min");
    }

    @Test
    void theFirstPictureHasOneOrbitItsCircleAndItsBurnAndTheRestAreOnCall() {
        TestSite.Answer page = site().get("/");
        assertThat(page.html().select("#orbits .legend li").eachText())
                .containsExactly("Starting orbit", "Other ways there", "Smallest first burn");
        assertThat(page.figure("orbits").findValuesAsText("label")).contains("burn", "θ₀", "p");
        assertThat(page.figure("orbits").findValues("onCall")).hasSize(4);
        assertThat(page.html().select("#intro a[href=/learn]")).hasSize(1);
        assertThat(site().get("/explore?layer=special").figure("orbits").findValues("onCall"))
                .isEmpty();
        assertThat(site().get("/explore?body=sun").figure("orbits").findValuesAsText("hue"))
                .contains("sun");
    }

    @Test
    void aPartThatIsNoneOfOursGivesTheWholePage() {
        assertThat(site().get("/explore" + EXAMPLE + "&part=b").text())
                .isEqualTo(site().get("/explore" + EXAMPLE).text());
    }
}
