package orbitlab.tools.launchvelocity;

import static orbitlab.TestSite.site;
import static orbitlab.testing.Pages.decades;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import orbitlab.TestSite;
import orbitlab.platform.web.Query;
import orbitlab.testing.Pages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LaunchVelocityPageTest {
    /** By (8): p = 1.44 r₁, and the eccentricity vector is (0.44, −0.36). */
    @Test
    void givesTheElementsOfEquation8() {
        TestSite.Answer page = site().get("/launch-velocity?r1=10000&ct=1.2&cr=0.3");
        assertThat(page.result("p")).isEqualTo("14 400 km");
        assertThat(page.result("e")).isEqualTo("0.5685");
        assertThat(page.result("periapsisAngle")).isEqualTo("320.7°");
        assertThat(page.result("eccentricityVector")).isEqualTo("(0.44, −0.36)");
    }

    @ParameterizedTest
    @CsvSource({
        "ct=1,Circle",
        "ct=1&cr=0.999999,Ellipse",
        "ct=1&cr=1,Parabola",
        "ct=1.4&cr=0.2,Parabola",
        "ct=1.4143,Hyperbola"
    })
    void theEscapeBoundaryDividesTheKinds(String query, String kind) {
        assertThat(site().get("/launch-velocity?" + query).result("kind")).isEqualTo(kind);
    }

    @ParameterizedTest
    @CsvSource({
        "ct=0.7,true",
        "ct=0.7&cr=0.5,true",
        "ct=0.5&cr=-2,true",
        "ct=0.5&cr=2,false",
        "ct=0.92,false",
        "ct=0.9,true"
    })
    void aFlightEndsWhereItMeetsTheSurface(String query, boolean hits) {
        Launch launch = Launch.read(Launch.form(Query.parse(query)));
        assertThat(launch.flight().impact().isPresent()).isEqualTo(hits);
        launch.flight().impact().ifPresent(time -> {
            assertThat(time).isBetween(0.0, launch.orbit().period().orElse(1e4));
            assertThat(launch.orbit().trajectory().after(time).radius()).isCloseTo(6378.137, within(1e-6));
        });
    }

    @Test
    void extremeLaunchesAreAnswered() {
        var random = new Random(8);
        for (int i = 0; i < Integer.getInteger("orbitlab.sweep", 40); i++) {
            Pages.sound("/launch-velocity?r1=%s&ct=%s&cr=%s"
                    .formatted(
                            decades(random, i % 2 == 0 ? -3 : 3.8, i % 2 == 0 ? 15 : 5),
                            decades(random, -6, 3),
                            (random.nextInt(3) - 1) * decades(random, -9, 3)));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "body=sun",
                "body=canonical",
                "ct=1",
                "ct=1&cr=1",
                "ct=0.7",
                "ct=1.5&cr=-0.6",
                "r1=6378.137&ct=0.5&cr=0.5",
                "r1=6378.137&ct=0.5"
            })
    void theWalkthroughCanBeRepeatedOnACalculator(String query) {
        assertThat(Pages.sound("/launch-velocity?" + query)).isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ct=0|422|ct|no angular momentum",
                "ct=-1.2|400|ct|mirror image",
                "ct=1&cr=up|400|cr|cannot be read",
                "ct=1e9|400|ct|out of range"
            })
    void refusalsTeach(String query, int status, String field, String words) {
        Pages.refused("/launch-velocity?" + query, status, field, words);
    }
}
