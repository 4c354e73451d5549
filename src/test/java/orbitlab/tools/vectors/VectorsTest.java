package orbitlab.tools.vectors;

import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import orbitlab.TestSite;
import orbitlab.platform.web.Query;
import orbitlab.testing.Calculator;
import orbitlab.testing.Reference;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.frames.FramesFactory;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

class VectorsTest {
    private static final double GM = 398_600.4418;

    @Test
    void meetsThePublishedAnswers() {
        for (var row : Reference.rows("vectors.csv")) {
            Query query = Query.EMPTY;
            for (String name : List.of("mu", "r1", "r2", "time", "direction", "revs")) {
                query = query.with(name, row.get(name));
            }
            JsonNode solutions = site().get(query.on("/api/vectors")).json().get("solutions");
            assertThat(solutions)
                    .hasSize(row.get("revs").equals("0") ? 1 : 2)
                    .as(row.get("name"))
                    .anySatisfy(solution -> {
                        for (String name : row.get("v2").isEmpty() ? List.of("v1") : List.of("v1", "v2")) {
                            var published =
                                    new Vector3D(Arrays.stream(row.get(name).split(" "))
                                            .mapToDouble(Double::parseDouble)
                                            .toArray());
                            assertClose(vector(solution.get(name)), published, Reference.number(row, "tolerance"));
                        }
                    });
        }
    }

    @Test
    void randomProblemsFlownByOrekitArriveWithTheSameElements() {
        var random = new Random(6);
        int flown = 0;
        for (int n = 0; n < 300; n++) {
            var r1 = new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                    .scalarMultiply(2e4);
            var r2 = new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                    .scalarMultiply(2e4);
            int revs = n % 3 == 0 ? 1 + random.nextInt(50) : 0;
            double time =
                    revs == 0 ? 5e3 * Math.pow(40, random.nextDouble()) : revs * (2e5 + 1e5 * random.nextDouble());
            String direction =
                    List.of("short", "long", "prograde", "retrograde").get(n % 4);
            String query = "r1=%s,%s,%s&r2=%s,%s,%s&time=%s&revs=%d&direction=%s"
                    .formatted(r1.getX(), r1.getY(), r1.getZ(), r2.getX(), r2.getY(), r2.getZ(), time, revs, direction);
            for (JsonNode solution : site().get("/api/vectors?" + query).json().get("solutions")) {
                var start = new PVCoordinates(r1, vector(solution.get("v1")));
                var orbit = new KeplerianOrbit(start, FramesFactory.getGCRF(), AbsoluteDate.ARBITRARY_EPOCH, GM);
                PVCoordinates end = orbit.shiftedBy(time).getPVCoordinates();
                assertClose(end.getPosition(), r2, 1e-7);
                assertClose(end.getVelocity(), vector(solution.get("v2")), 1e-7);
                assertAngle(solution.get("inclination"), orbit.getI());
                assertAngle(solution.get("node"), orbit.getRightAscensionOfAscendingNode());
                assertAngle(solution.get("argumentOfPeriapsis"), orbit.getPerigeeArgument());
                double sense = start.getMomentum().dotProduct(n % 4 < 2 ? r1.crossProduct(r2) : Vector3D.PLUS_K);
                assertThat(sense > 0).as(query).isEqualTo(n % 2 == 0);
                assertThat(revs == 0 || (int) (time / orbit.getKeplerianPeriod()) == revs)
                        .as(query)
                        .isTrue();
                flown++;
            }
        }
        assertThat(flown).isEqualTo(400);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 50})
    void theLeastTimeOfferedWorksAndASecondLessDoesNot(int revs) {
        String query = "/api/vectors?r1=9000,0,100&r2=-3000,14000,5000&revs=" + revs + "&time=";
        String detail = site().get(query + 1000).json().get("detail").asText();
        double least = Double.parseDouble(
                detail.replaceFirst(".*works is ([^s]*)s.*", "$1").replace("\u00a0", ""));
        JsonNode both = site().get(query + least).json().get("solutions");
        assertThat(both.get(0).get("period").asDouble())
                .isLessThan(both.get(1).get("period").asDouble());
        assertThat(both.findValuesAsText("branch")).containsExactly("short-period", "long-period");
        assertThat(site().get(query + (least - 1)).status()).isEqualTo(422);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            r2=7000,0,0                          | 400 | r2        | same point
            r2=0,0,0                             | 400 | r2        | zero vector
            r2=9000,0,0                          | 422 | r2        | same direction
            r1=7000.1,0.2,0.3&r2=-21000.3,-0.6,-0.9 | 422 | r2     | opposite
            r2=0,0,9000&direction=prograde       | 422 | direction | short way
            r2=1,2                               | 400 | r2        | three components
            r2=1e-200,0,0                        | 400 | r2        | out of range
            r2=1,1e300,0                         | 400 | r2        | out of range
            time=0                               | 400 | time      | zero
            time=-1                              | 400 | time      | negative
            mu=0                                 | 400 | mu        | zero
            mu=-1                                | 400 | mu        | negative
            revs=51                              | 400 | revs      | 50
            """)
    void eachFaultHasItsOwnMessage(String change, int status, String field, String words) {
        String query = "?r1=7000,0,0&r2=0,9000,0&time=3000&" + change;
        TestSite.Answer json = site().get("/api/vectors" + query);
        assertThat(json.status()).isEqualTo(status);
        assertThat(json.json().get("field").asText()).isEqualTo(field);
        TestSite.Answer page = site().get("/vectors" + query);
        assertThat(page.status()).isEqualTo(status);
        assertThat(page.html().select("#" + field + "-problem").text()).contains(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "direction=long",
                "revs=3&time=20h&branch=long-period&direction=retrograde",
                "r1=7000,0,0&r2=0,0,9000&time=2000",
                "r1=7000,0,0&r2=-9000,0.001,0.001&time=4000",
                "r1=7000,0,0&r2=9000,0.001,0.001&time=4000&direction=long",
                "r1=7000,-700,0&r2=0,9000,0&time=100&direction=retrograde",
                "body=canonical&r1=i&r2=j&time=pi/2",
                "body=sun&r1=1,0,0&r2=-1,1.1,-0.04&time=200"
            })
    void theWalkthroughComputesAndTheExplorerHasTheSameOrbit(String query) {
        TestSite.Answer page = site().get("/vectors?" + query);
        assertThat(page.status()).isEqualTo(200);
        Calculator.check(page.html());
        TestSite.Answer explorer =
                site().get(page.html().expectFirst("#explore").attr("href"));
        assertThat(explorer.result("p")).isEqualTo(page.result("p"));
        assertThat(explorer.result("e")).isEqualTo(page.result("e"));
    }

    @Test
    void pointsInOrNearALineAreExplained() {
        assertThat(site().get("/api/vectors?r1=7000,0,0&r2=-9000,1,1&time=4000")
                        .json()
                        .findValuesAsText("code"))
                .containsExactly("nearly-collinear");
        var offer =
                site().get("/vectors?r1=7000,0,0&r2=-9000,0,0&time=4000").html().expectFirst("#r2-problem a");
        assertThat(offer.attr("href")).startsWith("/explore").contains("angle=180");
        assertThat(site().get(offer.attr("href")).status()).isEqualTo(200);
    }

    private static Vector3D vector(JsonNode array) {
        return new Vector3D(
                array.get(0).asDouble(), array.get(1).asDouble(), array.get(2).asDouble());
    }

    private static void assertClose(Vector3D actual, Vector3D expected, double share) {
        assertThat(actual.distance(expected)).isLessThan(share * expected.getNorm());
    }

    private static void assertAngle(JsonNode degrees, double radians) {
        assertThat(Math.IEEEremainder(degrees.asDouble() - Math.toDegrees(radians), 360))
                .isCloseTo(0, within(1e-7));
    }
}
