package orbitlab.course.scenarios;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import orbitlab.TestSite;
import orbitlab.platform.content.Content;
import orbitlab.platform.text.Messages;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenariosTest {
    @Test
    void everyCardHasItsOwnOrbitAQuestionAndAShortLinkThatWorks() {
        Elements cards = site().get("/scenarios").html().select(".gallery > li");
        assertThat(cards).hasSizeGreaterThanOrEqualTo(12);
        assertThat(cards.stream()
                        .map(card -> card.select("svg path").eachAttr("d"))
                        .distinct()
                        .count())
                .isGreaterThan(cards.size() - 4L);
        for (Element card : cards) {
            String link = card.expectFirst("a").attr("href");
            assertThat(card.expectFirst(".think").text()).as(link).contains("?");
            TestSite.Answer page = site().get(link);
            assertThat(page.status()).as(link).isEqualTo(link.endsWith("missing-minimum") ? 422 : 200);
            assertThat(page.html().select("[data-code=hits-body], [data-code=inside-body]"))
                    .as(link)
                    .isEmpty();
        }
    }

    @Test
    void aShortLinkTakesItsOwnParametersAlong() {
        TestSite.Answer page = site().get("/s/GEO-Intercept?view=embed&time=200min");
        assertThat(page.uri().getQuery()).contains("r2=42000", "view=embed");
        assertThat(page.result("time")).isEqualTo("200.0 min");
    }

    @Test
    void everyInvestigationIsShownByARealFigure() {
        Elements tiles = site().get("/investigate").html().select(".gallery > li");
        assertThat(tiles).hasSize(10).allMatch(tile -> !tile.select("svg").isEmpty());
    }

    @Test
    void everyScenarioShowsItsWordsAboveThePictureWithAComputedAnswerOnRequest() {
        for (Element card : site().get("/scenarios").html().select(".gallery > li")) {
            String link = card.expectFirst("a").attr("href");
            Document page = site().get(link + "?view=embed").html();
            assertThat(page.title()).startsWith(card.expectFirst("h3").text());
            assertThat(page.expectFirst("#scenario:has(+ form #stage)").text())
                    .contains(
                            card.expectFirst("p").text(),
                            card.expectFirst(".think").text());
            assertThat(page.expectFirst("#scenario-answer:not([open]) span").text())
                    .as(link)
                    .containsPattern("\\d{2}|\\d\\.\\d")
                    .doesNotContain("{", "Compare");
            assertThat(page.expectFirst("#problem [name=scenario]").val()).isEqualTo(link.substring("/s/".length()));
        }
    }

    /** By Simpson's rule on (20), at the two values of p that a scan of (17) and (18) finds. */
    @Test
    void theTripToMarsSavesAboutSeventeenDays() {
        double gm = 132_712_440_018.0;
        double r1 = 149_597_870.7;
        double sweep = Math.toRadians(145);
        double least = Double.MAX_VALUE;
        double cheapest = 0;
        double quickest = 0;
        for (double p = 1.1; p < 1.4; p += 1e-5) {
            double ex = p - 1;
            double ey = (p / 1.524 - 1 - ex * Math.cos(sweep)) / Math.sin(sweep);
            double burn = Math.sqrt(gm / r1) * Math.hypot(Math.sqrt(p) - 1, ey / Math.sqrt(p));
            double sum = 0;
            for (int i = 0; i <= 100; i++) {
                sum += (i % 100 == 0 ? 1 : 2 + 2 * (i % 2))
                        * Math.pow(1 + ex * Math.cos(sweep * i / 100) + ey * Math.sin(sweep * i / 100), -2);
            }
            double days = Math.sqrt(Math.pow(p * r1, 3) / gm) * sum * sweep / 300 / 86_400;
            cheapest = burn < least ? days : cheapest;
            least = Math.min(least, burn);
            quickest = burn <= 4 ? days : quickest;
        }
        String answer = site().get("/s/earth-mars")
                .html()
                .expectFirst("#scenario-answer")
                .text();
        assertThat(Double.parseDouble(answer.replaceFirst(".*arrive ([\\d.]+) d sooner.*", "$1")))
                .isCloseTo(cheapest - quickest, within(0.02));
        assertThat(site().get("/teach/key?scenario=earth-mars").html().text())
                .contains(answer.replaceFirst(".*(arrive [\\d.]+ d sooner).*", "$1"));
    }

    @Test
    void theGalleryIsGroupedAndTheTwoChartsShowTheirOwnCurves() {
        Document gallery = site().get("/scenarios").html();
        assertThat(gallery.select("section > h2")).hasSizeBetween(4, 8);
        assertThat(gallery.select("li:has(a[href=/s/figure-3]) title").text()).contains("burn");
        assertThat(gallery.select("li:has(a[href=/s/figure-4]) title").text()).contains("time");
        assertThat(gallery.select("h3").text()).doesNotContain("paper", "§");
    }

    @Test
    void aQuestionSurvivesAPostedFormAndIsShownOnlyOnItsOwnPage() {
        String table = "r,angle\n"
                + IntStream.range(0, 900).mapToObj(i -> "9000," + i * 0.25).collect(Collectors.joining("\n"));
        assertThat(site().postForm("/fit", Map.of("table", table, "scenario", "fit-comet"))
                        .html()
                        .select("#scenario"))
                .hasSize(1);
        assertThat(site().get("/hop?scenario=fit-comet").html().select("#scenario"))
                .isEmpty();
        assertThat(site().get("/explore?scenario=nothing").status()).isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "answer: It is {nothing}.;values: {}|“nothing” has no value",
                "answer: a;values: {x: {is: 2*p}}|“unit” is missing",
                "answer: a;values: {x: {shown: size}}|it has dv1",
                "answer: a;values: {x: {is: p, with: {angle: 0}}}|one line from the centre",
                "figure: map|no figure with the id “map”",
                "answer: Braces {p} are text without values.|"
            })
    void aTeachersAnswerIsCheckedAtStartUp(String lines, String mistake) {
        var content = new Content();
        content.add(
                "own.yaml",
                ("version: 1\nkind: scenario\nname: own\ntitle: T\nsummary: S\nquestion: Q?\nquery: {r1: 9000, r2: 15000, angle: 120}\n"
                                + lines.replace(';', '\n'))
                        .getBytes(UTF_8));
        var scenarios = new Scenarios(content, TestSite.pages());
        if (mistake == null) {
            assertThat(scenarios.find("own").orElseThrow().answer().in(Messages.ENGLISH))
                    .contains("{p}");
        } else {
            assertThat(content.mistakes())
                    .singleElement()
                    .asString()
                    .startsWith("own.yaml:")
                    .contains(mistake);
        }
    }
}
