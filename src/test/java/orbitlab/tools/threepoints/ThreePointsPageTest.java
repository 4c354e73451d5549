package orbitlab.tools.threepoints;

import static orbitlab.TestSite.site;
import static orbitlab.testing.Pages.decades;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Random;
import orbitlab.TestSite;
import orbitlab.testing.Pages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThreePointsPageTest {
    /** On p = 12 000 km, e = 0.5, θ₀ = 0, the distances at 0°, 90° and 180° are 8000, 12 000 and 24 000 km. */
    @Test
    void pageAndJsonGiveTheOrbit() {
        String query = "?r1=8000&r2=12000&angle2=90&r3=24000&angle3=180";
        JsonNode orbit = site().get("/api/three-points" + query).json().get("orbit");
        assertThat(orbit.get("p").asDouble()).isCloseTo(12_000, within(1e-9));
        assertThat(orbit.get("e").asDouble()).isCloseTo(0.5, within(1e-14));
        assertThat(orbit.get("periapsisAngle").asDouble()).isCloseTo(0, within(1e-12));
        assertThat(orbit.get("time3").asDouble())
                .isCloseTo(Math.PI * Math.sqrt(Math.pow(16_000, 3) / 398_600.4418), within(1e-8));
        assertThat(site().get("/three-points" + query).result("e")).isEqualTo("0.5000");
    }

    @Test
    void exchangingTwoPointsKeepsTheOrbitAndReversesTheFlight() {
        JsonNode answer = site().get("/api/three-points?r1=8000&r3=12000&angle3=90&r2=24000&angle2=-180")
                .json();
        assertThat(answer.at("/orbit/p").asDouble()).isCloseTo(12_000, within(1e-9));
        assertThat(answer.at("/orbit/direction").asText()).isEqualTo("clockwise");
        assertThat(answer.at("/orbit/vt1").asDouble()).isNegative();
        assertThat(answer.at("/warnings/0/code").asText()).isEqualTo("clockwise");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "r1=14000&r2=7000&angle2=60&r3=14000&angle3=120|422|r3|one straight line|true",
                "r1=16000&r2=8000&angle2=40&r3=16000&angle3=80|422|r3|repulsive branch|true",
                "r1=7000&r2=20000&angle2=90&r3=20000&angle3=270|422|angle3|order 3, 1, 2|true",
                "r1=9000&r2=15000&angle2=120&r3=12000&angle3=120|422|angle3|same direction|false",
                "r1=9000&r2=9000&angle2=360&r3=12000&angle3=120|422|angle2|same point|false",
                "r1=9000&r2=15000&angle2=120&r3=&angle3=200|400|r3|is empty|false"
            })
    void refusalsTeach(String query, int status, String field, String words, boolean drawn) {
        Pages.refused("/three-points?" + query, status, field, words);
        assertThat(site().get("/three-points?" + query).html().select("#orbits"))
                .hasSize(drawn ? 1 : 0);
        TestSite.Answer json = site().get("/api/three-points?" + query);
        assertThat(json.status()).isEqualTo(status);
        assertThat(json.json().get("field").asText()).isEqualTo(field);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "body=sun",
                "body=canonical",
                "body=jupiter",
                "r1=9000&r2=15000&angle2=180&r3=14000&angle3=260",
                "r1=9000&r2=15000&angle2=80&r3=14000&angle3=180",
                "r1=9000&r2=15000&angle2=80&r3=14000&angle3=260",
                "r1=9000&r2=9000&angle2=180&r3=9000&angle3=260",
                "r1=7000&r2=14000&angle2=90&r3=28000&angle3=120",
                "r1=20000&r2=7000&angle2=270&r3=20000&angle3=180",
                "r1=14000&r2=7000&angle2=60&r3=14000&angle3=120",
                "r1=16000&r2=8000&angle2=40&r3=16000&angle3=80"
            })
    void theWalkthroughCanBeRepeatedOnACalculator(String query) {
        assertThat(Pages.sound("/three-points?" + query)).isZero();
    }

    @Test
    void aClockwiseArcThroughTheBodyIsDrawnSo() {
        TestSite.Answer page = site().get("/three-points?r1=14000&r2=6000&angle2=280&r3=15000&angle3=170");
        assertThat(page.figure("orbits").get("marks"))
                .filteredOn(mark -> mark.path("label").asText().equals("impact"))
                .singleElement()
                .satisfies(impact -> {
                    double y = impact.at("/y/0").asDouble();
                    assertThat(y).isNegative();
                    assertThat(Math.hypot(impact.at("/x/0").asDouble(), y)).isCloseTo(6378, within(30.0));
                });
    }

    @Test
    void extremePointsAreAnsweredOrRefused() {
        var random = new Random(62);
        for (int i = 0; i < Integer.getInteger("orbitlab.sweep", 60); i++) {
            double r1 = decades(random, -3, 12);
            double spread = i % 2 == 0 ? 1e-6 : 8;
            Pages.sound("/three-points?r1=%s&r2=%s&angle2=%s&r3=%s&angle3=%s"
                    .formatted(
                            r1,
                            r1 * decades(random, -spread, spread),
                            angle(random),
                            r1 * decades(random, -spread, spread),
                            angle(random)));
        }
    }

    private static double angle(Random random) {
        return 180 * random.nextInt(2) + (random.nextBoolean() ? 1 : -1) * decades(random, -9, 2.2);
    }
}
