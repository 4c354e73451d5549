package orbitlab.tools.projectile;

import static orbitlab.TestSite.site;
import static orbitlab.testing.Pages.decades;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import orbitlab.TestSite;
import orbitlab.kit.problem.SurfaceBody;
import orbitlab.mechanics.Ground;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.Projectile;
import orbitlab.mechanics.State;
import orbitlab.testing.Pages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectilePageTest {
    private static final Ground EARTH = SurfaceBody.EARTH.ground();

    /** With g = 9.7983 m/s², (10) gives 0.8 + 12.248 m/s. */
    @Test
    void aBallFollowsEquation10() {
        TestSite.Answer page = site().get("/s/ball");
        assertThat(page.result("vy")).isEqualTo("13.05 m/s");
        assertThat(page.result("vr")).isEqualTo("13.05 m/s");
        assertThat(page.result("time")).isEqualTo("2.500 s");
    }

    @ParameterizedTest
    @CsvSource({"1500,200,2.5", "8000,0,5", "300,-50,1", "0.03,0.002,0.012"})
    void theTrueOrbitHitsTheTarget(double x, double y, double vx) {
        var shot = new Projectile(EARTH, x, y, vx);
        Orbit orbit = Orbit.launched(EARTH.gm(), EARTH.radius(), shot.vr(), vx);
        State end = orbit.trajectory().after(shot.transfer().orElseThrow().time());
        assertThat(end.radius() - EARTH.radius()).isCloseTo(y, within(1e-8 * x));
        assertThat(EARTH.distance(end.angle())).isCloseTo(x, within(1e-8 * x));
        assertThat(EARTH.height(orbit, EARTH.sweep(x))).isCloseTo(y, within(1e-12 * x));
    }

    /** On level ground the first term that (10) leaves out is −v_x x/2R. */
    @Test
    void equation11ClosesOnEquation10InProportionToTheRange() {
        for (double x = 10; x > 1e-4; x /= 10) {
            Projectile shot = Projectile.gentlest(EARTH, x, 0);
            assertThat((shot.vy() - shot.vr()) / (shot.vx() * x / (2 * EARTH.radius())))
                    .isCloseTo(1, within(1e-3));
        }
    }

    @ParameterizedTest
    @CsvSource({"x=1500&y=200&vx=0.3,escapes", "x=3000&y=0&vx=12,hits-body"})
    void warnsWhereOnlyTheParabolaArrives(String query, String code) {
        assertThat(site().get("/projectile?" + query).html().select(".notice").eachAttr("data-code"))
                .containsExactly(code);
    }

    @Test
    void extremeThrowsAreAnswered() {
        var random = new Random(10);
        for (int i = 0; i < Integer.getInteger("orbitlab.sweep", 40); i++) {
            Pages.sound("/projectile?x=%s&y=%s&vx=%s"
                    .formatted(
                            decades(random, -4, 4.28),
                            (random.nextInt(3) - 1) * decades(random, -6, 4.8),
                            i % 3 == 0 ? "" : decades(random, -6, 3)));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "body=moon",
                "body=mars&x=20&vx=0.2",
                "x=30m&y=2m&vx=12m/s",
                "x=8000&vx=5",
                "x=1500&y=-200&vx=0.3",
                "x=0.1m"
            })
    void theWalkthroughCanBeRepeatedOnACalculator(String query) {
        assertThat(Pages.sound("/projectile?" + query)).isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x=100&vx=0|400|vx|never gets there",
                "x=0|400|x|cannot be zero",
                "x=30000|400|x|out of range",
                "body=sun|400|body|earth, moon, mars"
            })
    void refusalsTeach(String query, int status, String field, String words) {
        Pages.refused("/projectile?" + query, status, field, words);
    }

    @Test
    void anOrbitThatDipsIntoTheGroundIsOfferedASpeedThatClearsIt() {
        String offer = site().get("/projectile?x=15000&y=0")
                .html()
                .expectFirst("[data-code=hits-body] a")
                .attr("href");
        assertThat(site().get(offer).html().select(".notice, .problem")).isEmpty();
    }
}
