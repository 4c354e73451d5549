package orbitlab.tools.uncertainty;

import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Random;
import orbitlab.TestSite.Answer;
import orbitlab.testing.Calculator;
import orbitlab.testing.Chromium;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class UncertaintyPageTest {
    private static final String POINTS = "r1=9000&r2=15000&angle=120&time=3915&sigma=10";

    @RegisterExtension
    final Chromium browser = Chromium.withoutTypesetting();

    private static JsonNode api(String query) {
        return site().get("/api/uncertainty?" + query).json();
    }

    @Test
    void bothMethodsGiveTheCheckValues() {
        JsonNode answer = api(POINTS);
        assertThat(answer.at("/linear/sigma/p").asDouble()).isCloseTo(15.28, within(0.005));
        assertThat(answer.at("/linear/sigma/e").asDouble()).isCloseTo(7.333e-4, within(5e-8));
        assertThat(answer.at("/sampled/sigma/p").asDouble()).isCloseTo(15.28, withinPercentage(1));
        assertThat(answer.at("/sampled/sigma/e").asDouble()).isCloseTo(7.333e-4, withinPercentage(1));
        assertThat(answer.at("/warnings")).isEmpty();
    }

    @Test
    void theSeedAloneDecidesTheDraws() {
        JsonNode first = api(POINTS + "&draws=200");
        assertThat(api(POINTS + "&draws=200&seed=1")).isEqualTo(first);
        assertThat(api(POINTS + "&draws=200&seed=2").get("sampled").get("sigma"))
                .isNotEqualTo(first.get("sampled").get("sigma"));
    }

    @Test
    void halvingAShortArcDoublesTheSpreadAndKeepsTheOrbit() {
        JsonNode longer = api(POINTS + "&draws=10&later=7h&arc=2min");
        JsonNode shorter = api(POINTS + "&draws=10&later=7h&arc=1min");
        assertThat(shorter.get("orbit")).isEqualTo(longer.get("orbit"));
        assertThat(shorter.at("/linear/spread").asDouble()
                        / longer.at("/linear/spread").asDouble())
                .isCloseTo(2, within(0.03));
    }

    @Test
    void theAsteroidIsLabelledAndItsChanceRisesThenFalls() {
        Answer page = site().get("/s/made-up-asteroid");
        assertThat(page.html().expectFirst("#scenario").text()).contains("made-up");
        assertThat(page.result("impact")).contains("±");
        String query = page.uri().getRawQuery() + "&draws=2000&arc=";
        JsonNode peak = api(query + "1h").get("impact");
        double chance = peak.get("probability").asDouble();
        assertThat(peak.get("standardError").asDouble())
                .isCloseTo(Math.sqrt(chance * (1 - chance) / 2000), within(1e-15));
        assertThat(api(query + "10min").at("/impact/probability").asDouble()).isBetween(0.01, chance / 2);
        JsonNode late = api(query + "12h").get("impact");
        assertThat(late.get("hits").asInt()).isZero();
        assertThat(late.get("upperBound").asDouble()).isCloseTo(3.0 / 2000, withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource({
        "later=3d, first-order-fails",
        "angle=1&sigma=1&later=10yr, first-order-fails",
        "later=1000, within-arc",
        "angle=0.01, reversed-draws",
        "r2=9000&angle=90&time=0.25Tc, nearly-circular"
    })
    void warns(String change, String code) {
        assertThat(api(POINTS + "&draws=500&" + change).get("warnings").findValuesAsText("code"))
                .contains(code);
    }

    @ParameterizedTest
    @CsvSource({
        "sigma=0, sigma, zero", "sigma=1e5, sigma, anywhere", "sigma=1e-12, sigma, rounding",
        "draws=10001, draws, whole", "later=-1, later, point 1", "later=1e20, later, point 1",
        "arc=5h, arc, one lap", "time=0.001, time, thousand", "angle=360, angle, one line"
    })
    void refusesByTheFieldAndKeepsWhatWasTyped(String change, String field, String words) {
        Answer page = site().get("/uncertainty?" + POINTS + "&" + change);
        assertThat(page.status()).isEqualTo(400);
        assertThat(page.html().expectFirst("#" + field + "-problem").text()).contains(words);
        assertThat(page.html().expectFirst("#" + field).val()).isEqualTo(change.substring(change.indexOf('=') + 1));
        assertThat(api(POINTS + "&" + change).get("field").asText()).isEqualTo(field);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "body=sun",
                "arc=10min",
                POINTS + "&angle=180",
                POINTS + "&later=0",
                POINTS + "&zoom=body&sigma=3000",
                POINTS + "&r2=9000&angle=90&time=0.25Tc",
                "body=canonical&r1=1&r2=2&angle=300&time=9&sigma=0.01&zoom=points"
            })
    void aCalculatorRepeatsTheWalkthrough(String query) {
        assertThat(Calculator.check(
                        site().get("/uncertainty?draws=300&" + query).html()))
                .isZero();
    }

    @Test
    void theSliderLengthensTheArcUntilTheAsteroidIsSeenToMiss() {
        var page = browser.open("/s/made-up-asteroid");
        page.locator("#arc-slider").press("End");
        page.locator("[data-result=impact]:has-text('below')").waitFor();
        assertThat(page.url()).contains("arc=25+h", "story=asteroid");
    }

    @Test
    void extremeInputsGiveNumbersOrARefusal() {
        var random = new Random(3);
        double[] sweeps = {1e-8, 1e-3, 60, 180, 300, 359.999, 360 - 1e-8};
        for (int i = 0; i < 60; i++) {
            String query = "draws=20&r1=7000&r2=%s&angle=%s&time=%s&sigma=%s&later=%s"
                    .formatted(
                            i % 3 == 0 ? 7000 : 7000 * Math.pow(10, 8 * random.nextDouble() - 3),
                            sweeps[i % sweeps.length],
                            Math.pow(10, 14 * random.nextDouble() - 3),
                            Math.pow(10, 10 * random.nextDouble() - 6),
                            Math.pow(10, 9 * random.nextDouble()));
            Answer page = site().get("/uncertainty?" + query);
            assertThat(page.status()).as(query).isIn(200, 400);
            assertThat(page.text() + api(query)).as(query).doesNotContain("NaN", "Infinity");
            if (page.status() == 200) {
                Calculator.check(page.html());
            }
        }
    }

    @Test
    void theTimeOfPartingIsNoLaterThanAPredictionThatHasParted() {
        var page = site().get("/s/made-up-asteroid").html();
        assertThat(page.select("[data-code=first-order-fails]").text()).contains("close to the body");
        assertThat(page.select("#parting-words").text()).contains("at 36.00 h");
    }
}
