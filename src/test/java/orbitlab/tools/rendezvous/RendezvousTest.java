package orbitlab.tools.rendezvous;

import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import orbitlab.TestSite;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Point;
import orbitlab.platform.web.Query;
import orbitlab.testing.Pages;
import orbitlab.testing.Reference;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RendezvousTest {
    private static final double GM = 398_600.4418;

    static List<CSVRecord> reference() {
        return Reference.rows("rendezvous.csv");
    }

    private static String query(CSVRecord row) {
        return row.toMap().entrySet().stream()
                .filter(it -> !it.getKey().startsWith("dv"))
                .map(Object::toString)
                .collect(Collectors.joining("&"));
    }

    private static JsonNode solve(String query) {
        return site().get("/api/rendezvous?" + query).json();
    }

    private static double cost(String query) {
        return solve(query).at("/solutions/0").required("totalDv").asDouble();
    }

    private static double period(double a) {
        return 2 * Math.PI * Math.sqrt(a * a * a / GM);
    }

    private static double visViva(double r, double a) {
        return Math.sqrt(GM * (2 / r - 1 / a));
    }

    @ParameterizedTest
    @MethodSource("reference")
    void burnsMatchTheReference(CSVRecord row) {
        JsonNode cheapest = solve(query(row)).at("/solutions/0");
        for (String burn : List.of("dv1", "dv2")) {
            assertThat(cheapest.required(burn).asDouble()).isCloseTo(Reference.number(row, burn), within(1e-7));
        }
    }

    @Test
    void theWalkthroughCanBeRepeatedOnACalculatorAndLeadsToTheSameOrbitInTheExplorer() {
        for (CSVRecord row : reference().subList(0, 16)) {
            assertThat(Pages.sound("/rendezvous?" + query(row))).isZero();
            TestSite.Answer page = site().get("/rendezvous?" + query(row));
            assertThat(site().get(page.html().expectFirst("#onward a").attr("href"))
                            .result("p"))
                    .isEqualTo(page.result("p"));
        }
    }

    @ParameterizedTest
    @CsvSource({"6678,6778,40", "7000,42164,200", "26000,9000,10"})
    void leftBlankItFindsTheHohmannTransferBetweenCircles(double r1, double r2, double lead) {
        double a = (r1 + r2) / 2;
        JsonNode found = solve("a1=" + r1 + "&a2=" + r2 + "&anomaly2=" + lead);
        assertThat(found.at("/solutions/0/totalDv").asDouble())
                .isCloseTo(
                        Math.abs(visViva(r1, a) - visViva(r1, r1)) + Math.abs(visViva(r2, a) - visViva(r2, r2)),
                        within(1e-9));
        assertThat(found.get("time").asDouble()).isCloseTo(period(a) / 2, within(1e-3));
    }

    @Test
    void theSearchIsAtLeastAsGoodAsAnyOtherPlaceOnTheMap() {
        var random = new Random(3);
        for (CSVRecord row : reference().subList(0, 20)) {
            Chase chase = Chase.read(Chase.form(Query.parse(query(row)).without("revs")));
            CostMap map = CostMap.of(chase);
            Point best = map.cheapest().orElseThrow();
            Box range = map.range();
            double least = IntStream.range(0, 1500)
                    .mapToDouble(i -> chase.cost(
                            random.nextDouble(range.right()), random.nextDouble(range.bottom(), range.top())))
                    .min()
                    .orElseThrow();
            assertThat(chase.cost(best.x(), best.y())).as(query(row)).isLessThanOrEqualTo(least);
        }
    }

    /** By Kepler's third law and the vis-viva equation, this lap costs 0.5691 km/s. */
    @ParameterizedTest
    @CsvSource({
        "0,&revs=1&wait=0",
        "0,''",
        "0,&revs=0",
        "0.003,&revs=1",
        "-0.003,&revs=1",
        "0.003,&revs=0",
        "0,&i1=40&i2=40&revs=1"
    })
    void aLapBackToTheSamePlaceIsOrdinaryEvenIfTheTimeWasRounded(double off, String more) {
        String query =
                "a1=42164&a2=42164&time=119002.2&anomaly2=" + (720 - 360 * 119_002.2 / period(42_164) + off) + more;
        assertThat(cost(query)).isCloseTo(0.5691, within(1e-4));
        assertThat(Pages.sound("/rendezvous?" + query)).isZero();
    }

    /** The law of cosines gives the burns of this transfer to geostationary orbit. */
    @Test
    void oppositePointsAreJoinedInTheChasersPlaneAndTheExplorerSplitsTheTurn() {
        double a = (6678.1 + 42_164) / 2;
        double time = period(a) / 2;
        DoubleBinaryOperator burn = (r, turn) -> Math.sqrt(Math.pow(visViva(r, a), 2)
                + GM / r
                - 2 * visViva(r, a) * visViva(r, r) * Math.cos(Math.toRadians(turn)));
        JsonNode meeting = solve("a1=6678.1&i1=28.6&a2=42164&wait=0&revs=0&time=" + Math.rint(time) + "&anomaly2="
                + (180 - 360 * time / period(42_164)));
        assertThat(meeting.at("/solutions/0/dv2").asDouble()).isCloseTo(1.8325, within(2e-4));

        JsonNode change = site().get("/api/transfer?r1=6678.1&r2=42164&angle=180&tilt=28.6")
                .json()
                .get("planeChange");
        assertThat(change.at("/atArrival/dv2").asDouble())
                .isCloseTo(burn.applyAsDouble(42_164, 28.6), within(1e-9))
                .isCloseTo(1.8325, within(1e-4));
        double least = IntStream.range(0, 28_600)
                .mapToDouble(i -> burn.applyAsDouble(6678.1, i / 1e3) + burn.applyAsDouble(42_164, 28.6 - i / 1e3))
                .min()
                .orElseThrow();
        assertThat(change.at("/best/dv1").asDouble() + change.at("/best/dv2").asDouble())
                .isCloseTo(least, within(1e-8));
        assertThat(site().get("/explore?r1=6678.1&r2=42164&angle=180&tilt=28.6")
                        .html()
                        .select("#plane-change td")
                        .text())
                .contains("1.83");
    }

    @Test
    void whatCannotBeDoneIsRefusedWithAWayForward() {
        Pages.refused("/rendezvous?a1=7000&a2=9000&e2=1.2", 400, "e2", "closed orbits");
        Pages.refused("/rendezvous?a1=7000&a2=9000&wait=0&time=10min&revs=3", 422, "time", "too short");
        Pages.refused("/rendezvous?a1=7000&a2=9000&wait=0&time=" + period(9000), 422, "time", "straight above");
        Pages.refused("/explore?r1=9000&r2=9000&angle=360", 400, "angle", "lap back to the same place");
    }

    /** Clohessy and Wiltshire: a forward burn v leaves a craft 3vT further behind after one lap. */
    @Test
    void speedingUpFallsBehindAndTheBestBurnIsShownOnlyWhenAskedFor() {
        TestSite.Answer page = site().get("/catch?mission=1&forward=2");
        assertThat(Double.parseDouble(page.result("miss").replaceAll("[^\\d.]", "")))
                .isCloseTo(20 + 3 * 0.002 * period(6778.137), within(0.3));
        assertThat(page.text())
                .contains("leaves you further back", "That time is about one lap")
                .doesNotContain("The best path");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void aimingAtTheTargetMissesAndTheLambertBurnScoresInFull(int mission) {
        String address = "/catch?mission=" + mission;
        assertThat(site().get(site().get(address).html().expectFirst("#aim").attr("href"))
                        .result("score"))
                .endsWith("0 of 3");
        List<String> parts = Pattern.compile("(-?[\\d.]+)\\hm/s")
                .matcher(site().get(address + "&answer=yes")
                        .html()
                        .select("#best")
                        .text()
                        .replace('−', '-'))
                .results()
                .map(it -> it.group(1))
                .toList();
        assertThat(site().get(address + "&forward=" + parts.get(0) + "&outward=" + parts.get(1))
                        .result("score"))
                .endsWith("3 of 3");
    }

    @Test
    void aBareTimeTakesTheUnitOfItsMenuWhichStartsOnTheMapsUnit() {
        assertThat(site().get("/rendezvous")
                        .html()
                        .select("[data-unit-of] [selected]")
                        .eachText())
                .containsExactly("min", "min");
        var page = site().get("/rendezvous?a1=7000&a2=12000&wait=30&waitUnit=min&time=1.5&timeUnit=h")
                .html();
        assertThat(page.select("#answer [data-result=wait], #answer [data-result=time]")
                        .eachText())
                .containsExactly("30.00 min", "90.00 min");
    }

    @Test
    void aBurnThatIsRefusedGetsNoScoreAndOneThatArrivesLeadsOn() {
        assertThat(site().get("/catch?forward=9000").html().select("#answer, #verdict, #onward"))
                .isEmpty();
        assertThat(site().get("/catch?forward=-1.2").html().select("#onward a").eachAttr("href"))
                .contains("/catch?mission=2");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void followingTheCoachWinsWithinFourTriesFromAnyStart(int mission) {
        var random = new Random(mission);
        var advice = Pattern.compile("(Add|Subtract) about ([\\d.]+)[^“]*“(Forwards|Upwards)”");
        for (int start = 0; start < 5; start++) {
            double[] burn = {random.nextInt(-40, 41), random.nextInt(-40, 41)};
            TestSite.Answer page = null;
            for (int tries = 0; tries < 4; tries++) {
                page = site().get("/catch?mission=" + mission + "&forward=" + burn[0] + "&outward=" + burn[1]);
                advice.matcher(page.html().select("#amounts").text())
                        .results()
                        .forEach(it -> burn[it.group(3).equals("Forwards") ? 0 : 1] +=
                                (it.group(1).equals("Add") ? 1 : -1) * Double.parseDouble(it.group(2)));
            }
            assertThat(page.html().select("#verdict").text()).startsWith("You reached the target");
        }
    }

    /** By the Clohessy–Wiltshire equations, a forward push moves the end ahead by (4 sin nt − 3nt)/n, which is almost nothing after 20 minutes. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mission=5&forward=25&outward=-8.33 | mainly makes you end higher | lap takes longer
            mission=3&forward=5                | higher and further back     | lap takes longer
            mission=1&forward=2                | lap takes longer            | upwards
            a1=400&a2=400&anomaly2=0.1&measure=altitude&wait=0&time=5min&forward=0 | carries you ahead | lap takes longer
            """)
    void theCoachsReasonIsTrueForTheFlightTime(String query, String said, String unsaid) {
        assertThat(site().get("/catch?" + query).html().expectFirst("#advice").text())
                .contains(said)
                .doesNotContain(unsaid);
    }

    @Test
    void theViewFromAboveFliesOnTheTargetsClock() {
        TestSite.Answer page = site().get("/catch?mission=3&outward=-5");
        assertThat(page.html().expectFirst("#above").attr("data-clock-of")).isEqualTo("seen");
        assertThat(page.figure("above").at("/flight/tracks").findValuesAsText("duration"))
                .containsExactly("46.0", "46.0");
        assertThat(page.html().expectFirst("#task").text()).contains("half a lap");
    }
}
