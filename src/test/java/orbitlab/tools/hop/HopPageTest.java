package orbitlab.tools.hop;

import static orbitlab.TestSite.site;
import static orbitlab.testing.Pages.decades;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Random;
import orbitlab.TestSite;
import orbitlab.kit.problem.SurfaceBody;
import orbitlab.mechanics.Ground;
import orbitlab.mechanics.Hop;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.State;
import orbitlab.testing.Pages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HopPageTest {
    private static final Ground EARTH = SurfaceBody.EARTH.ground();

    @ParameterizedTest
    @ValueSource(strings = {"", "angle=60", "range=60deg", "range=6679.17", "angle=pi/3"})
    void sixtyDegreesOnEarth(String query) {
        TestSite.Answer page = site().get("/hop?" + query);
        assertThat(page.result("speed")).isEqualTo("6.455 km/s");
        assertThat(page.result("elevation")).isEqualTo("30.00°");
        assertThat(page.result("peak")).isEqualTo("1167 km");
        assertThat(page.result("time")).isEqualTo("24.92 min");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 0.01, 20, 90, 179.9, 180})
    void theLeastHopHasItsClosedForm(double sweep) {
        Hop hop = Hop.least(EARTH, sweep);
        double sine = Math.sin(Math.toRadians(sweep / 2));
        assertThat(hop.speed() / Math.sqrt(EARTH.gm() / EARTH.radius() * 2 * sine / (1 + sine)))
                .isCloseTo(1, within(1e-13));
        assertThat(hop.elevation()).isCloseTo(45 - sweep / 4, within(1e-11));
    }

    @ParameterizedTest
    @CsvSource({"60,7", "1,2", "170,7.9"})
    void bothArcsHaveTheSpeedAndLandOnTheSpot(double sweep, double speed) {
        Hop high = Hop.high(EARTH, sweep, speed).orElseThrow();
        Hop low = Hop.low(EARTH, sweep, speed).orElseThrow();
        assertThat(high.time()).isGreaterThan(low.time());
        for (Hop hop : new Hop[] {high, low}) {
            double angle = Math.toRadians(hop.elevation());
            Orbit flown = Orbit.launched(EARTH.gm(), EARTH.radius(), speed * Math.sin(angle), speed * Math.cos(angle));
            State end = flown.trajectory().after(hop.time());
            assertThat(end.radius()).isCloseTo(EARTH.radius(), within(1e-6));
            assertThat(end.angle()).isCloseTo(sweep, within(1e-8));
            assertThat(hop.peak()).isCloseTo(flown.apoapsis().orElseThrow() - EARTH.radius(), within(1e-6));
        }
    }

    @Test
    void aboveTheCircularSpeedOnlyTheHighArcIsFlown() {
        TestSite.Answer page = site().get("/hop?range=60deg&speed=9");
        assertThat(page.html().select("#arcs tbody th").eachText()).containsExactly("Least speed", "High arc");
        assertThat(page.html().select("[data-code=no-low-arc]")).hasSize(1);
    }

    @Test
    void aShortHopGoesToTheRightOverLevelGround() {
        JsonNode picture = site().get("/hop?body=moon&range=2").figure("hops");
        double km = picture.at("/x/size").asDouble();
        assertThat(km * picture.at("/handles/0/x").asDouble()).isCloseTo(2, within(1e-3));
        assertThat(picture.at("/marks/0/kind").asText()).isEqualTo("area");
        assertThat(picture.at("/marks/1/y"))
                .isNotEmpty()
                .allSatisfy(y -> assertThat(km * y.asDouble()).isCloseTo(1737.4, within(0.02)));
    }

    @Test
    void extremeHopsAreAnsweredOrRefused() {
        var random = new Random(16);
        for (int i = 0; i < Integer.getInteger("orbitlab.sweep", 40); i++) {
            double sweep = i % 3 == 0 ? 180 - decades(random, -12, 1) : decades(random, -6, 2.25);
            double least = Hop.least(EARTH, sweep).speed();
            double speed = i % 5 == 0 ? 11.17987 - decades(random, -6, 0) : least * (1 + decades(random, -12, 1));
            Pages.sound("/hop?angle=%s&speed=%s".formatted(sweep, speed));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "body=moon&range=2",
                "body=mars&range=170deg",
                "range=180deg",
                "range=180deg&speed=9",
                "speed=7",
                "speed=9",
                "speed=6.4547",
                "range=1m&speed=5m/s"
            })
    void theWalkthroughCanBeRepeatedOnACalculator(String query) {
        assertThat(Pages.sound("/hop?" + query)).isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "speed=5|422|speed|at least 6.4547",
                "speed=12|422|speed|escape speed",
                "range=200deg|400|range|half way round",
                "range=0|400|range|somewhere else",
                "range=5h|400|range|a length"
            })
    void refusalsTeach(String query, int status, String field, String words) {
        Pages.refused("/hop?" + query, status, field, words);
    }

    /** The elevation is 15° + ½ arccos((2v_C²/v² − 1) sin 60°). */
    @Test
    void aTypedSpeedIsWhatIsHeadlinedAndFlown() {
        TestSite.Answer page = site().get("/hop?range=120deg&speed=9");
        assertThat(page.result("highElevation")).isEqualTo("45.97°");
        assertThat(page.figure("hops").at("/flight/tracks/0/label").asText()).isEqualTo("High arc");
    }
}
