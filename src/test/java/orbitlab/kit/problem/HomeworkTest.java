package orbitlab.kit.problem;

import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import orbitlab.TestSite;
import orbitlab.platform.web.Query;
import orbitlab.units.Dimension;
import orbitlab.units.QuantityReader;
import orbitlab.units.Units;
import orbitlab.units.Unreadable;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems typed as they stand in books and course notes. */
class HomeworkTest {
    private static TestSite.Answer get(String path, String... pairs) {
        Query query = Query.EMPTY;
        for (String pair : pairs) {
            query = query.with(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
        }
        return site().get(query.on(path));
    }

    @Test
    void heightsInMiles() {
        JsonNode orbit = get("/api/transfer", "r1=185 mi", "r2=22,240 mi", "angle=180", "measure=altitude")
                .json()
                .required("orbit");
        assertThat(orbit.get("time").asDouble()).isCloseTo(18_992, within(0.5));
        assertThat(orbit.get("dv1").asDouble()).isCloseTo(2.426, within(5e-4));
    }

    /** Each is 6578 km, to 0.2 km. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "(6378+200)*10^3 m",
                "(6378 200)*10^3 m",
                "6378+200",
                "R+200 km",
                "R + 200000 m",
                "200 km altitude",
                "altitude 200",
                "h = 200 km",
                "200 km above the surface",
                "6378 km + 200000 m",
                "1.03134 Re",
                "1.03134 DU",
                "6.578 Mm",
                "3551.8 nmi",
                "21,581,000 ft",
                "2(3289)"
            })
    void oneDistanceInManyForms(String r1) {
        assertThat(get("/api/transfer", "r1=" + r1, "r2=42164", "angle=180")
                        .json()
                        .at("/orbit/dv1")
                        .asDouble())
                .isCloseTo(2.4546, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            45*86400                    | TIME   | 3888000
            3h12                        | TIME   | 11520
            192m                        | TIME   | 11520
            1 h + 30 min                | TIME   | 5400
            6 months                    | TIME   | 15778800
            2 TU                        | TIME   | 1613.622
            6.674e-11*5.972e24 m^3/s^2  | GM     | 398571.28
            1.407644e16 ft^3/s^2        | GM     | 398600.4
            7.546*(sqrt(1.6)-1)         | SPEED  | 1.9990187
            3 km/s + 200 m/s            | SPEED  | 3.2
            6558 ft/s                   | SPEED  | 1.9988784
            1 DU/TU                     | SPEED  | 7.905366
            8.9 (km/s)^2                | ENERGY | 8.9
            2 solar radii               | LENGTH | 1391400
            2R                          | LENGTH | 12756.274
            180-45                      | ANGLE  | 135
            pi - pi/4                   | ANGLE  | 135
            1.5*180/pi                  | ANGLE  | 85.94367
            acos(0.5)                   | ANGLE  | 60
            2*cos(60°)                  | NUMBER | 1
            """)
    void calculationsAndUnits(String text, Dimension dimension, double value) {
        assertThat(QuantityReader.read(text, dimension, Body.EARTH.units()).value())
                .isCloseTo(value, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "6378+",
                "6378 300",
                "7000 -100",
                "2026-01-05",
                "(1",
                "5+3 kg",
                "5 km + 3 s",
                "sqrt(-1)",
                "1/(2-2)",
                "9^9^9",
                "5 mm",
                "x+1"
            })
    void whatIsNoLengthIsRefused(String text) {
        assertThatThrownBy(() -> QuantityReader.read(text, Dimension.LENGTH, Body.EARTH.units()))
                .isInstanceOf(Unreadable.class);
    }

    @Test
    void randomCalculationsAreRightAndRandomTextIsReadOrRefused() {
        var random = new Random(2);
        List<String> pieces = List.of(
                "1", "2.5", "0", ",", "e", "+", "-", "*", "/", "^", "(", ")", " ", "km", "R", "h", "π", "sqrt", "°",
                "DU", "m/s", "x");
        for (int i = 0; i < 3000; i++) {
            int a = random.nextInt(9000);
            int b = 1 + random.nextInt(900);
            assertThat(QuantityReader.read("(%d + %d*3)/%d mi".formatted(a, b, b), Dimension.LENGTH, Units.METRIC)
                            .value())
                    .isCloseTo((a + 3.0 * b) / b * 1.609344, withinPercentage(1e-12));
            String text = random.ints(1 + random.nextInt(8), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            Dimension dimension = List.of(Dimension.values()).get(i % Dimension.values().length);
            Throwable fault = catchThrowable(() -> assertThat(QuantityReader.read(text, dimension, Body.EARTH.units())
                            .value())
                    .isFinite());
            assertThat(fault == null || fault instanceof Unreadable)
                    .as("%s: %s", text, fault)
                    .isTrue();
        }
    }

    @Test
    void theFieldShowsWhatItUnderstood() {
        Document page = get("/explore", "r1=6378+300", "r2=2 DU", "angle=120", "time=3h12")
                .html();
        assertThat(page.select(".understood").eachText())
                .map(it -> it.replace('\u00a0', ' '))
                .containsExactly("= 6678 km", "= 12 756.27 km, since 1 DU is 6378.137 km", "= 192 min");
        assertThat(site().get("/explore?r1=7000+m&r2=1e4&angle=120").html().select(".understood"))
                .isEmpty();
        assertThat(get("/labs/hohmann", "dv1=7.546*(sqrt(1.6)-1)")
                        .html()
                        .select("#dv1-understood, [data-verdict=correct]"))
                .hasSize(2);
        assertThat(get("/labs/hohmann", "dv1=6558 ft/s").html().select("[data-verdict=correct]"))
                .hasSize(1);
    }

    @Test
    void theRepairLinkTakesEveryPointAsAHeight() {
        String mended = site().get("/explore?r1=300&r2=35786&angle=180")
                .html()
                .expectFirst("[data-code=inside-body] a")
                .attr("href");
        TestSite.Answer page = site().get(mended);
        assertThat(List.of(page.result("periapsisHeight"), page.result("apoapsis"), page.result("apoapsisHeight")))
                .containsExactly("300.0 km", "42 164 km", "35 786 km");
        assertThat(page.html().select("label[for=r2]").text()).contains("Height", "above ground");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /api/transfer?mu=5&r1=1&r2=2&angle=90&measure=altitude                  | no surface
            /api/transfer?r1=-7000&r2=2&angle=90&measure=altitude                   | deeper than the centre
            /api/transfer?r1=7000&r2=9000&angle=90&measure=depth                    | radius, altitude
            /api/transfer?body=sun&r1=149600000&r2=228000000&angle=145&time=200     | has no unit
            /api/launch?arrive=210+d                                                | needs a day to start from
            /api/launch?depart=2028-10-01&arrive=-5+d                               | above zero
            /api/three-points?r1=[7000+0+0]&r2=[9000+0+0]&r3=[0+7000+0]             | same direction
            /api/three-points?r1=[7000+0+0]&r2=9000&r3=[0+7000+0]                   | three
            """)
    void aRefusalNamesTheTrueCause(String address, String words) {
        assertThat(site().get(address.replace("[", "%5B").replace("]", "%5D"))
                        .json()
                        .required("detail")
                        .asText())
                .contains(words);
    }

    @Test
    void aLaunchTakesRealSpeeds() {
        // The circular speed at 9000 km is 6.65499 km/s, and p = (r v)²/GM.
        assertThat(get("/launch-velocity", "r1=9000", "ct=7 km/s", "cr=500 m/s").result("p"))
                .isEqualTo("9957 km");
    }

    @ParameterizedTest
    @CsvSource({
        "2454367.9, 2454577.9",
        "JD 2454367.9, 210 d",
        "MJD 54367.4, 30 weeks",
        "A.D. 2007-Sep-24 09:36:00.0000, 210"
    })
    void julianDatesAndFlightTimes(String depart, String arrive) {
        assertThat(get("/api/launch", "depart=" + depart, "arrive=" + arrive)
                        .json()
                        .required("c3")
                        .asDouble())
                .isCloseTo(18.839, within(5e-4));
    }

    @Test
    void gibbsProblem() {
        JsonNode orbit = get(
                        "/api/three-points",
                        "mu=398600",
                        "r1=[5887 -3520 -1204]",
                        "r2=[5572 -3457 -2376]",
                        "r3=[5088 -3289 -3480]")
                .json()
                .required("orbit");
        assertThat(orbit.get("e").asDouble()).isCloseTo(0.01274, within(5e-6));
        assertThat(orbit.get("inclination").asDouble()).isCloseTo(95, within(0.05));
        assertThat(orbit.get("node").asDouble()).isCloseTo(150, within(0.05));
    }

    /** Example 5.1 of Curtis, Orbital Mechanics for Engineering Students. */
    @Test
    void gibbsVelocityAndPointsOutOfPlane() {
        JsonNode answer = get(
                        "/api/three-points",
                        "r1=-294.32, 4265.1, 5986.7",
                        "r2=-1365.5, 3637.6, 6346.8",
                        "r3=-2940.3, 2473.7, 6555.8")
                .json();
        double[] velocity = {-6.2174, -4.0122, 1.5990};
        IntStream.range(0, 3)
                .forEach(i -> assertThat(answer.at("/orbit/v2/" + i).asDouble()).isCloseTo(velocity[i], within(2e-4)));
        assertThat(answer.get("warnings")).isEmpty();
        assertThat(get("/three-points", "r1=[9000 0 0]", "r2=[0 9000 0]", "r3=[-9000 100 2000]")
                        .html()
                        .select("[data-code=not-coplanar]"))
                .hasSize(1);
    }

    @Test
    void aDirectionThatHitsThePlanetOffersTheOneThatDoesNot() {
        Document page = get("/vectors", "r1=7000, 0, 0", "r2=0, -7000, 100", "time=25 min")
                .html();
        assertThat(site().get(page.expectFirst("[data-code=hits-body] a").attr("href"))
                        .html()
                        .select(".notice"))
                .isEmpty();
    }
}
