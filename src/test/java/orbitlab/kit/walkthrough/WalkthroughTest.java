package orbitlab.kit.walkthrough;

import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import orbitlab.TestSite;
import orbitlab.testing.Calculator;
import orbitlab.testing.Reference;
import org.apache.commons.csv.CSVRecord;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WalkthroughTest {
    private static final String INTERCEPT = "/explore?r1=7000&r2=42000&angle=165&time=300min";

    private static double number(String text) {
        return Double.parseDouble(text.replaceAll("[^\\d.]", ""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "r1=9000&r2=15000&angle=120", "r1=9000&r2=15000&angle=240", "r1=7000&r2=42000&angle=180",
                "r1=7000&r2=42000&angle=179.9", "r1=42000&r2=7000&angle=180.3", "r1=9000&r2=9000&angle=90",
                "r1=9000&r2=9000&angle=180", "r1=7000&r2=700000&angle=100", "r1=700000&r2=7000&angle=359",
                "r1=7000&r2=7100&angle=1", "body=sun&r1=1&r2=1.524&angle=145", "r1=9000&r2=15000&angle=120&units=paper",
                "body=canonical&r1=1&r2=3&angle=40"
            })
    void everyCaseCanBeRepeatedOnACalculator(String points) {
        for (String choice : List.of(
                "case=min-eccentricity",
                "case=min-energy",
                "case=min-dv",
                "case=min-total-dv",
                "case=parabola",
                "time=0.02Tc",
                "time=0.7Tc",
                "time=40Tc",
                "p=1r1",
                "cr=-0.2",
                "cr=0",
                "time=3000Tc&revs=2")) {
            TestSite.Answer page = site().get("/explore?" + points + "&" + choice);
            assertThat(page.status()).as(choice).isIn(200, 422);
            Calculator.check(page.html());
            assertThat(page.html().select(".equation:has(.fragile)").eachText())
                    .as("equations excused for " + choice)
                    .isEmpty();
        }
    }

    @Test
    void extremeProblemsArePrintedTrulyOrSayThatTheyCannotBe() {
        List<CSVRecord> rows = Reference.rows("transfers.csv");
        int excused = 0;
        int equations = 0;
        for (int i = 0; i < rows.size(); i += 3) {
            CSVRecord row = rows.get(i);
            TestSite.Answer page = site().get("/explore?mu=%s&r1=%s&r2=%s&angle=%s&case=%s&%5$s=%s"
                    .formatted(
                            row.get("mu"),
                            row.get("r1"),
                            row.get("r2"),
                            row.get("angle"),
                            row.get("case"),
                            row.get("value")));
            assertThat(page.status()).as(row.toString()).isEqualTo(row.get("p").equals("none") ? 422 : 200);
            assertThat(page.text()).doesNotContain("NaN", "Infinity");
            Document html = page.html();
            excused += Calculator.check(html);
            equations += html.select(".substituted").size();
        }
        assertThat(excused).isLessThan(equations / 20);
    }

    @Test
    void theSearchClosesInOnTheTime() {
        List<Element> rows = site().get(INTERCEPT).html().select("#step-choice tbody tr");
        assertThat(rows).hasSizeBetween(4, 12);
        assertThat(rows.get(rows.size() - 1).text()).contains("11 893.37", "347.1°", "0.7173", "300.000", "on time");
        for (Element row : rows) {
            String p = row.child(1).text().replace(" ", "");
            double time = site().get("/api/transfer?r1=7000&r2=42000&angle=165&p=" + p)
                    .json()
                    .at("/orbit/time")
                    .asDouble();
            assertThat(number(row.child(4).text())).isCloseTo(time / 60, withinPercentage(0.01));
        }
    }

    @Test
    void simpsonsTableIsTheIntegrandOfEquation20() {
        List<Element> rows = site().get(INTERCEPT + "&intervals=6")
                .html()
                .select("#step-time table")
                .get(0)
                .select("tbody tr");
        assertThat(rows).hasSize(8);
        double sum = 0;
        for (int i = 0; i <= 6; i++) {
            double f = Math.pow(1 + 0.71729 * Math.cos(Math.toRadians(27.5 * i - 347.054)), -2);
            assertThat(number(rows.get(i).child(2).text())).isCloseTo(f, withinPercentage(0.01));
            sum += number(rows.get(i).child(2).text()) * new int[] {1, 4, 2, 4, 2, 4, 1}[i];
        }
        assertThat(number(rows.get(7).child(4).text())).isCloseTo(sum, withinPercentage(0.001));
        assertThat(site().get("/s/simpson-fails").result("simpsonError")).isEqualTo("44%");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "r1=9000&r2=15000&angle=240|limits|p must be below",
                "r1=9000&r2=15000&angle=120|limits|p must be above",
                "r1=7000&r2=42000&angle=180|choice|Hohmann transfer",
                "r1=7000&r2=42000&angle=180|limits|Just one",
                "r1=9000&r2=9000&angle=70|periapsis|there is no θ₀",
                "r1=9000&r2=15000&angle=120&p=9000|shape|comes to 0/0",
                "r1=9000&r2=15000&angle=120&time=10min|shape|open hyperbola",
                "r1=9000&r2=15000&angle=120&case=parabola|shape|no semi-major axis",
                "r1=9000&r2=15000&angle=120&case=parabola|periapsis|between 0° and 90°",
                "r1=15000&r2=9000&angle=120|periapsis|between 90° and 180°",
                "r1=9000&r2=15000&angle=120&p=7000|periapsis|between 180° and 270°",
                "r1=9000&r2=15000&angle=120|periapsis|between 270° and 360°"
            })
    void stepsFitTheCase(String query, String step, String words) {
        assertThat(site().get("/explore?" + query)
                        .html()
                        .expectFirst("#step-" + step)
                        .text())
                .contains(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "angle=120&time=50min",
                "angle=120&time=9min",
                "angle=240&time=90min",
                "angle=180&time=3h",
                "angle=120&time=9h&revs=1"
            })
    void eachTrialOfATimeIsHalfWayBetweenASlowOneAndAFastOne(String problem) {
        List<Element> rows =
                site().get("/explore?r1=9000&r2=15000&" + problem).html().select("#step-choice tbody tr");
        assertThat(rows.get(0).child(5).text()).startsWith("too");
        assertThat(rows.get(rows.size() - 1).child(5).text()).isEqualTo("on time");
        int halvings = 0;
        for (int i = 1; i < rows.size() - 1; i++) {
            String[] ends = rows.get(i - 1).child(6).text().split(" and ", -1);
            if (ends.length == 2) {
                assertThat(signed(rows.get(i).child(1).text()))
                        .isCloseTo((signed(ends[0]) + signed(ends[1])) / 2, withinPercentage(1e-4));
                halvings++;
            }
        }
        assertThat(halvings).isGreaterThan(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"angle=120", "angle=240", "angle=179.5", "angle=20&case=min-total-dv"})
    void theSearchForTheCheapestEndsAtTheBottomOfTheValley(String problem) {
        String query = "?r1=9000&r2=15000&" + problem;
        List<Element> rows = site().get("/explore" + query).html().select("#step-choice tbody tr");
        double cheapest =
                site().get("/api/transfer" + query).json().at("/orbit/dv1").asDouble();
        int column = problem.contains("total") ? 2 : 4;
        assertThat(number(rows.get(0).child(column).text())).isNotCloseTo(cheapest, withinPercentage(0.01));
        assertThat(number(rows.get(rows.size() - 1).child(column).text())).isCloseTo(cheapest, withinPercentage(0.01));
    }

    private static double signed(String text) {
        return (text.startsWith("−") ? -1 : 1) * number(text);
    }
}
