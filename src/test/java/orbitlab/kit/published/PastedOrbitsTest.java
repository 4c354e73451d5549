package orbitlab.kit.published;

import static orbitlab.TestSite.encode;
import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import orbitlab.TestSite;
import orbitlab.units.Unit;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The made-up files hold one asteroid. The two lines of the Minor Planet Center are real. */
class PastedOrbitsTest {
    private static final String TRIP = "/api/launch?to=custom&depart=2028-03-01&arrive=2028-11-20&";

    private static String file(String name) throws IOException {
        return Files.readString(Path.of("src/test/resources/orbits", name + ".txt"));
    }

    private static double c3(String query) {
        TestSite.Answer answer = site().get(query);
        assertThat(answer.status()).as(answer.text()).isEqualTo(200);
        return answer.json().get("c3").asDouble();
    }

    @ParameterizedTest
    @ValueSource(strings = {"horizons-q-tp-block", "horizons-header", "jpl-table", "encyclopedia"})
    void eachListGivesTheSameAsteroidHoweverItIsSpaced(String name) throws IOException {
        for (String text :
                List.of(file(name), file(name).replaceAll("[ \t]+", " ").replace("\n", "\r\n"))) {
            assertThat(c3(TRIP + "orbit=" + encode(text))).isCloseTo(306.054, within(1e-3));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2025 Nov. 21.0 TT",
                "2461000.5 (2025-Nov-21.0) TDB",
                "21 November 2025 (JD 2461000.5)",
                "K25BL",
                "20 Nov 2025 19:00 EST",
                "Epoch 20.99999999 Nov 2025"
            })
    void theFieldsTakeWhatIsCopiedIntoThem(String epoch) {
        assertThat(c3(TRIP + "i=4.52&node=110.25&argp=205.75&meanAnomaly=140.5&a=" + encode("1.3125 au (196.35 Gm)")
                        + "&e=" + encode("EC= .2214") + "&epoch=" + encode(epoch)))
                .isCloseTo(306.054, within(1e-3));
    }

    @Test
    void theMinorPlanetCentersLinesFillTheFields() throws IOException {
        Document ceres = site().get("/launch-windows?to=custom&grid=20&orbit=" + encode(file("minor-planet")))
                .html();
        assertThat(ceres.select("#own-elements input").eachAttr("value"))
                .containsExactly(
                        "2.7676569", "0.0775571", "10.58862", "80.28698", "73.73161", "162.68631", "2020-05-31");
        assertThat(ceres.select("#orbit").text()).isEmpty();
        assertThat(Math.sqrt(c3("/api/launch?to=custom&depart=2025-07-01&arrive=2025-11-15&orbit="
                        + encode(file("comet-line")))))
                .isCloseTo(24, within(0.3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"two-tles", "two-state-vectors"})
    void twoCraftMayBeInOneBoxOrInTwo(String name) throws IOException {
        List<String> lines = file(name).lines().toList();
        String chaser = String.join("\n", lines.subList(0, lines.size() / 2));
        String target =
                String.join(" ", lines.subList(lines.size() / 2, lines.size())).replaceAll(" +", " ");
        for (String boxes : List.of(
                "orbit1=" + encode(file(name)),
                "measure=altitude&orbit1=" + encode(chaser) + "&orbit2=" + encode(target))) {
            JsonNode answer =
                    site().get("/api/rendezvous?wait=0&time=40min&" + boxes).json();
            assertThat(answer.at("/solutions/0/dv1").asDouble())
                    .as(answer.toString())
                    .isCloseTo(0.39767, within(1e-5));
            assertThat(answer.at("/solutions/0/dv2").asDouble()).isCloseTo(0.37619, within(1e-5));
            assertThat(answer.get("warnings").toString().contains("two-body orbit"))
                    .isEqualTo(name.contains("tle"));
        }
    }

    /** The chaser makes 15 laps a day, so in 0.21 days it makes three laps and 54°. */
    @Test
    void twoEpochsAreBroughtToTheLater() {
        String set =
                "1 99001U 26001A   26%s  .00000000  00000-0  00000-0 0  9992\n2 99001  51.6400 120.5000 0012000  80.0000 %s 15.00000000  1002";
        Function<String, JsonNode> from = chaser -> site().get("/api/rendezvous?wait=0&time=40min&orbit1="
                        + encode(chaser) + "&orbit2=" + encode(set.formatted("100.50000000", " 20.0000")))
                .json();
        JsonNode earlier = from.apply(set.formatted("100.29000000", "316.0000"));
        assertThat(earlier.at("/r1/0").asDouble())
                .isCloseTo(
                        from.apply(set.formatted("100.50000000", " 10.0000"))
                                .at("/r1/0")
                                .asDouble(),
                        within(1e-3));
        assertThat(earlier.get("warnings").findValuesAsText("code")).contains("epochs-differ", "checksum");
    }

    /** On a circle of 1 AU, a quarter of a year after it crosses the x axis. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2028-01-01 r = (1, 0, 0) AU, v = (0, 29.784692, 0) km/s",
                "position (km): 149597870.7, 0, 0\nvelocity (m/s): 0, 29784.692, 0\nEpoch: 1 January 2028",
                "2461771.5 = A.D. 2028-Jan-01\n X = 1.0E+00 Y = 0.0E+00 Z = 0.0E+00\n VX= 0.0E+00 VY= 1.720209895E-02 VZ= 0.0E+00",
                "a=1, e=0, i=0, node=0, w=0, M=0, epoch=2028-01-01",
                "ICRF, 2028-01-01: r = [1 0 0] au, v = [0 27.326921 11.847670] km/s"
            })
    void aPositionAndItsVelocityMayBeInAnyUnits(String text) {
        JsonNode answer = site().get("/api/launch?to=custom&from=venus&depart=2028-01-01&arrive=2028-04-01T07:32&orbit="
                        + encode(text))
                .json();
        assertThat(answer.at("/r2/1").asDouble()).as(answer.toString()).isCloseTo(149_597_870.7, within(1000.0));
        assertThat(Math.hypot(answer.at("/r2/0").asDouble(), answer.at("/r2/2").asDouble()))
                .isLessThan(5000);
    }

    @Test
    void whatIsMissingOrWrongIsSaidAndTheTextIsKept() throws IOException {
        Map.of(
                        "Dear class, <b>",
                        "No orbit was found",
                        "Inclination 4°",
                        "only these: the inclination",
                        file("two-tles"),
                        "goes round Earth",
                        "r = (1,0,0) AU, v = (5,0,0) km/s",
                        "sideways")
                .forEach((text, cause) -> {
                    Document page = site().get("/launch-windows?to=custom&orbit=" + encode(text))
                            .html();
                    assertThat(page.select("#orbit-problem").text()).contains(cause);
                    assertThat(page.expectFirst("#orbit").wholeText()).isEqualTo(text);
                });
        assertThat(site().get(TRIP + "orbit=" + encode("a = 1.5 AU; e = 0.1; epoch = 2028-01-01"))
                        .text())
                .contains("the inclination", "the argument of periapsis", "No mean anomaly");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
 a=-0.63636364&e=3.2&i=140&node=300&argp=120&meanAnomaly=0&epoch=2462200.5&depart=2028-09-01&arrive=2029-03-01 | 1143.96
 q=1.4&e=3.2&i=140&node=300&argp=120&perihelion=2462200.5&depart=2028-09-01&arrive=2029-03-01                 | 1143.96
 a=2200&e=0.9995&i=40&node=95&argp=20&meanAnomaly=0&epoch=2462150.5&depart=2028-08-15&arrive=2029-01-05       | 26.0175
 """)
    void cometsAndVisitors(String query, double expected) {
        assertThat(c3("/api/launch?to=custom&" + query)).isCloseTo(expected, within(5e-6 * expected));
    }

    /** By Barker's equation, a parabola with q = 1 AU is at 2 AU after 4√2/3 of a radian of Earth's year, which is 109.6156 days. */
    @Test
    void aParabola() {
        JsonNode place = site().get(
                        "/api/launch?to=custom&q=1&e=1&perihelion=2461771.5&depart=2028-01-01&arrive=2461881.1156")
                .json()
                .get("r2");
        assertThat(Unit.AU.count(place.get(1).asDouble())).isCloseTo(2, within(1e-5));
    }
}
