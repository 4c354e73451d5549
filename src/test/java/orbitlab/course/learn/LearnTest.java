package orbitlab.course.learn;

import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import orbitlab.TestSite;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Query;
import org.htmlunit.html.HtmlElement;
import org.htmlunit.html.HtmlPage;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LearnTest {
    @ParameterizedTest
    @EnumSource(Chapter.class)
    void aChapterHasAPredictionLiveFiguresAndAWayOn(Chapter chapter) {
        Document page = site().get(chapter.path()).html();
        assertThat(page.select(".guess + .reveal.veiled .exhibit")).isNotEmpty();
        assertThat(page.select(".exhibit"))
                .hasSizeGreaterThan(1)
                .allSatisfy(liveFigure ->
                        assertThat(liveFigure.select(".control [type=range]")).hasSizeLessThan(3));
        assertThat(page.select(".equation").isEmpty()).isEqualTo(chapter.number() == 1);
        assertThat(site().get(chapter.labPath()).status()).isEqualTo(200);
        assertThat(site().get(chapter.explorerPath()).uri().getPath())
                .isEqualTo(chapter == Chapter.CATCH_UP ? "/rendezvous" : "/explore");
        assertThat(site().get("/learn/" + chapter.number()).html().title()).isEqualTo(page.title());
        page.select("noscript img")
                .forEach(still -> assertThat(site().get(still.attr("src")).header("Content-Type"))
                        .startsWith("image/svg"));
    }

    @ParameterizedTest
    @EnumSource(Chapter.class)
    void everyChoiceGetsAReplyAndJustOneIsRight(Chapter chapter) {
        for (Guess guess : chapter.guesses(Query.EMPTY)) {
            List<Guess> made = guess.choices().keySet().stream()
                    .flatMap(letter -> chapter.guesses(Query.EMPTY.with(guess.field(), letter)).stream()
                            .filter(Guess::made))
                    .toList();
            assertThat(made)
                    .hasSizeGreaterThan(2)
                    .allMatch(
                            it -> it.right() == it.reply().in(Messages.ENGLISH).startsWith("Yes, that is right"))
                    .filteredOn(Guess::right)
                    .hasSize(1);
        }
    }

    @ParameterizedTest
    @EnumSource(Chapter.class)
    void everySettingOfTheSlidersCanBeDrawn(Chapter chapter) {
        var random = new Random(chapter.number());
        List<Control> controls = chapter.liveFigures(new Form("learn", "", Query.EMPTY)).stream()
                .flatMap(it -> it.controls().stream())
                .toList();
        for (int round = 0; round < 60; round++) {
            Query query = Query.EMPTY;
            for (Control it : controls) {
                double share = round < 20 ? random.nextInt(2) : random.nextDouble();
                query = query.with(it.name(), it.typed(it.least() + share * (it.most() - it.least())));
            }
            var form = new Form("learn", "", query);
            for (LiveFigure liveFigure : chapter.liveFigures(form)) {
                liveFigure
                        .figures()
                        .forEach(figure -> assertThat(
                                        liveFigure.status().in(Messages.ENGLISH) + figure.json(Messages.ENGLISH))
                                .doesNotContain("NaN", "Infinity"));
            }
            assertThat(form.status()).as(query.toString()).isEqualTo(200);
        }
    }

    /** The values are the paper's for these points, or closed forms: (10), (15), (16), and the Hohmann transfer. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   1?across=15&up=12.8     | ball       | A hit!
   1?speed=25              | aimed      | below point 2
   1?speed=3               | aimed      | crashes
   1?forward=-2&outward=-2 | burn       | crashes
   1?forward=3.5&outward=4.5 | burn     | above point 2
   2?sideways=0&outward=2  | push       | p = 9000 km
   3?ex=0.22&ey=-0.18      | dot        | hits point 2
   4?lofted=5650           | lofted     | escapes
   4?lofted=5700           | lofted     | falls back
   4?p=16400               | fast       | hyperbola
   5?p=11000               | roundest   | roundest orbit, with e = 0.286
   5?a=11250               | circles    | just touch
   5?start=11800           | velocities | burn of 1.040 km/s. This is the smallest
   6?angle=180             | tilt       | p = 11 250 km
   6?outward=0             | hohmann    | 0.7855 km/s
   8?trial=11816           | search     | 65.2
   8?wanted=65             | curve      | p = 11 84
            2?at=90                 | parts      | is 5.34 km/s, and the outward part vr is 2.67 km/s
            2?stretch=0.6           | kicks      | radius is 5.34 km/s, and the fixed arrow is 3.2 km/s
            3?member=8000           | chord      | has the size 0.286
            4?e=0.5                 | escape     | 9.34 km²/s² too little
            9?push=-95              | chase      | You meet the station
            9?push=100              | chase      | takes 148.3 min, and the station’s takes 141.6 min
            9?a=20000               | periods    | 469.1 min
            9?length=12000          | speeds     | you need 7.441 km/s
   """)
    void theWordsUnderAFigureSayWhatHappens(String address, String liveFigure, String words) {
        assertThat(site().get("/learn/" + address)
                        .html()
                        .expectFirst("#" + liveFigure + "-status")
                        .text())
                .contains(words);
    }

    @Test
    void aBadValueIsNamedAndTheFigureStays() {
        TestSite.Answer page = site().get("/learn/2?p=wide&e=7&guess=z");
        assertThat(page.status()).isEqualTo(400);
        assertThat(page.html().select(".problem").eachAttr("data-field")).containsExactly("p", "e");
        assertThat(page.html().select("#shape .plot, .veiled")).hasSize(3);
        assertThat(site().get("/learn/10").status()).isEqualTo(404);
        assertThat(site().get("/learn/8?tried=1+x+99999&trial=5")
                        .html()
                        .expectFirst("#trial-problem")
                        .text())
                .contains("7000 km");
    }

    @Test
    void withJavaScriptOffAReaderPredictsAndRunsTheSearch() throws IOException {
        try (var browser = TestSite.plainBrowser()) {
            HtmlPage page = browser.getPage(site().url("/learn/on-time"));
            page.<HtmlElement>querySelector("[name=guess][value=a]").click();
            page = page.<HtmlElement>querySelector(".guess button").click();
            assertThat(page.querySelectorAll(".veiled")).isEmpty();
            int slow = 10_000;
            int fast = 24_000;
            for (int trial = 0;
                    trial < 10
                            && !page.getElementById("search-status")
                                    .getTextContent()
                                    .contains("on time");
                    trial++) {
                int p = (slow + fast) / 2;
                page.getForms().get(0).getInputByName("trial").setValue(Integer.toString(p));
                page = page.<HtmlElement>querySelector("#trying button").click();
                assertThat(page.querySelectorAll("#trials tbody tr")).hasSize(trial + 2);
                boolean late =
                        page.getElementById("search-status").getTextContent().contains("too slow");
                slow = late ? p : slow;
                fast = late ? fast : p;
            }
            assertThat(page.getElementById("search-status").getTextContent()).contains("on time");
        }
    }

    @ParameterizedTest
    @EnumSource(Chapter.class)
    void everyFlightCanBePlayedAndNoEquationIsNumbered(Chapter chapter) {
        Document page = site().get(chapter.path()).html();
        assertThat(page.select(".reveal"))
                .allSatisfy(reveal -> assertThat(reveal.select("[data-fly]")).isNotEmpty());
        assertThat(page.select(".exhibit:not(#circles)"))
                .allSatisfy(figure -> assertThat(figure.select("[data-fly]")).hasSize(1));
        assertThat(page.select("a.cited")).isEmpty();
        assertThat(page.expectFirst("#lesson").text()).doesNotContainPattern("\\[[a-z]+:");
    }

    @ParameterizedTest
    @EnumSource(Chapter.class)
    void aChapterIsDoneOnceItsChecksAreRight(Chapter chapter) {
        Query right = Query.EMPTY;
        for (Guess check : chapter.checks(Query.EMPTY)) {
            List<String> praised = check.choices().keySet().stream()
                    .filter(letter -> chapter.checks(Query.EMPTY.with(check.field(), letter)).stream()
                            .anyMatch(it -> it.reply().in(Messages.ENGLISH).startsWith("Yes, that is right")))
                    .toList();
            assertThat(praised).hasSize(1);
            assertThat(site().get(right.on(chapter.path())).html().select("[data-finished]"))
                    .isEmpty();
            right = right.with(check.field(), praised.get(0));
        }
        assertThat(site().get(right.on(chapter.path()))
                        .html()
                        .expectFirst("#checks")
                        .attr("data-finished"))
                .isEqualTo(chapter.path());
    }

    @Test
    void theWorkedExampleIsWhatSimpsonsRuleAndKeplersEquationGive() {
        double h = Math.sqrt(398_600 * 12_000.0);
        double[] squares = IntStream.rangeClosed(0, 4)
                .mapToDouble(i -> Math.pow(12_000 / (1 + 0.5 * Math.cos(i * Math.PI / 6)), 2))
                .toArray();
        double sum = squares[0] + 4 * squares[1] + 2 * squares[2] + 4 * squares[3] + squares[4];
        // At 120° on this orbit the eccentric anomaly is 90°.
        double exact = (Math.PI / 2 - 0.5) * Math.sqrt(Math.pow(16_000, 3) / 398_600);
        assertThat(site().get("/learn/time-is-area?check2=c").html().text())
                .contains(
                        "which is %.1f million".formatted(sum / 1e6),
                        "= %.0f s".formatted(Math.PI / 18 * sum / h),
                        "The exact time is %.0f s".formatted(exact),
                        "which gives %.0f s".formatted(Math.PI / 18 * (squares[0] + 4 * squares[1] + squares[2]) / h));
    }

    @Test
    void followingTheButtonsGoesThroughTheCourseInItsOrder() {
        List<String> steps =
                site().get("/learn").html().select("#path [data-step]").eachAttr("data-step");
        assertThat(steps).hasSize(9 + 7 + 1 + 5).endsWith("/catch?mission=5");
        for (int i = 0; !steps.get(i).startsWith("/catch"); i++) {
            String ended = steps.get(i).startsWith("/labs") ? "?ownWords=Done" : "";
            assertThat(site().get(steps.get(i) + ended)
                            .html()
                            .expectFirst(".onward .button, #go-on")
                            .attr("href"))
                    .isEqualTo(steps.get(i + 1));
        }
    }
}
