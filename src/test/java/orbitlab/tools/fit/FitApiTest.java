package orbitlab.tools.fit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import orbitlab.TestSite.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitApiTest {
    static final String NOISY = """
            r,angle,sigma
            9489,0,100
            9055,25,100
            8998,55,100
            9355,80,150
            10581,110,150
            11956,135,200
            14084,160,300
            16414,185,300
            """;

    private static final String CLEAN = "r,angle\n7000.5,0\n8250,45.5\n9000,90\n12000,200";

    /** Positions on a conic, evenly spaced in angle, with normal errors. */
    static String table(double p, double e, double twist, double from, double to, int rows, double sigma, int seed) {
        var random = new Random(seed);
        var text = new StringBuilder(sigma > 0 ? "r,angle,sigma\n" : "r,angle\n");
        for (int i = 0; i < rows; i++) {
            double angle = from + (to - from) * i / (rows - 1);
            double r = p / (1 + e * Math.cos(Math.toRadians(angle - twist))) + sigma * random.nextGaussian();
            text.append(r + "," + angle + (sigma > 0 ? "," + sigma : "") + "\n");
        }
        return text.toString();
    }

    private static Answer post(String table) {
        return site().post("/api/fit", "text/csv", table.getBytes(UTF_8));
    }

    private static void assertElements(JsonNode node, double percent, double p, double e, double angle) {
        assertThat(node.get("p").asDouble()).isCloseTo(p, withinPercentage(percent));
        assertThat(node.get("e").asDouble()).isCloseTo(e, withinPercentage(percent));
        assertThat(node.get("periapsisAngle").asDouble()).isCloseTo(angle, withinPercentage(percent));
    }

    @Test
    void agreesWithSciPyCurveFit() {
        JsonNode weighted = post(NOISY).json();
        assertElements(weighted.get("orbit"), 1e-5, 11_919.027057, 0.33843506167, 42.577970491);
        assertElements(weighted.get("sigma"), 1e-4, 97.466137, 0.012407438, 1.9062676);
        assertThat(weighted.get("chiSquare").asDouble()).isCloseTo(1.388649738, within(1e-8));
        JsonNode equal = post(NOISY.replaceAll("(?m),\\w+$", "")).json();
        assertElements(equal.get("orbit"), 1e-5, 11_960.375503, 0.34518432793, 43.711859848);
        assertElements(equal.get("sigma"), 1e-4, 51.569206, 0.0047586943, 1.0537923);
    }

    @ParameterizedTest
    @CsvSource({
        "0.3, 350, -400, 400, 9, ellipse", "0.3, 20, 100, 101, 5, ellipse", "0.999, 77, 0, 250, 3, ellipse",
        "1, 180, 30, 300, 7, parabola", "2.5, 180, 80, 280, 7, hyperbola", "50, 200, 120, 280, 10000, hyperbola"
    })
    void recoversExactConics(double e, double twist, double from, double to, int rows, String kind) {
        JsonNode answer = post(table(9000, e, twist, from, to, rows, 0, 0)).json();
        assertElements(answer.get("orbit"), 1e-7, 9000, e, twist);
        assertThat(answer.at("/orbit/kind").asText()).isEqualTo(kind);
        assertThat(answer.get("residuals")).hasSize(rows);
        assertThat(answer.at("/sigma/p").isNull()).isEqualTo(rows == 3);
    }

    @Test
    void aCircleHasNoPeriapsis() {
        JsonNode answer = post("r,angle,sigma\n7000,10,1\n7000,20,1\n7000,35,1\n7000,50,1")
                .json();
        assertThat(answer.at("/orbit/kind").asText()).isEqualTo("circle");
        assertThat(answer.at("/orbit/periapsisAngle").isNull()).isTrue();
        assertThat(answer.at("/sigma/periapsisAngle").isNull()).isTrue();
    }

    /** "~" stands for a line break. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "r;angle~7000,5;0~8250;45,5~9000;90~12000;200",
                "R\tTheta~7 000,5\t0~8 250\t45,5~9 000\t90~12 000\t200",
                "Radius and angle, May~~θ (°),r [km],note~0,7000.5,a~,,~45.5,8250,\"b, c\"~90,9000~200,12000,~~",
                "Distance vs angle~r_m,angle~7000500,0~8250000,45.5~9e6,90~1.2e7,200",
                "r,angle~7000.5 km,0°~8250000 m,45.5 deg~9000km,π/2~12000,200",
                "r,angle~\"7,000.5\",0~\"8,250\",45.5~\"9,000\",90~\"12,000\",200",
                "sep=;~r;angle~7.000,5;0~8.250;45,5~9.000;90~12.000;200",
                "r (m);angle~7000500;0~8250000;45,500~9000000;90,000~12000000;200,000",
                "# r (km)  angle (deg)~ 7000.5  0~# a remark~8250 km 45.5~9000 90~12000 200",
                ",r,angle,sigma~,m,deg,~0,7000500,0,~1,8250000,45.5,~2,9000000,90,~3,12000000,200,"
            })
    void readsTablesAsPeopleSaveThem(String table) {
        assertThat(post(table.replace("~", "\r\n")).json().get("orbit"))
                .isEqualTo(post(CLEAN).json().required("orbit"));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "windows-1252, false"})
    void readsEveryEncoding(String charset, boolean marked) {
        String text = (marked ? "\ufeff" : "") + CLEAN.replace("angle", "angle (°)");
        assertThat(site().post("/api/fit", "text/csv", text.getBytes(Charset.forName(charset)))
                        .json())
                .isEqualTo(post(CLEAN).json());
    }

    @Test
    void aBareSigmaTakesTheUnitOfItsDistance() {
        JsonNode answer =
                post("r (AU),angle,sigma\n1,0,0.01\n1.1,50,0.01\n1.3,120,0.01").json();
        assertThat(answer.at("/residuals/0/sigma").asDouble()).isCloseTo(1_495_978.707, within(1e-6));
    }

    @Test
    void theDecimalMarkCanBeChosen() {
        byte[] table = "r\tangle\n7,000\t0\n8,250\t45\n9,000\t90".getBytes(UTF_8);
        assertThat(site().post("/api/fit", "text/csv", table)
                        .json()
                        .at("/residuals/1/r")
                        .asDouble())
                .isEqualTo(8250);
        assertThat(site().post("/api/fit?decimal=comma", "text/csv", table)
                        .json()
                        .at("/residuals/1/r")
                        .asDouble())
                .isEqualTo(8.25);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            r,angle~7000,0~~abc,45~9000,90        | 400 | Row 4, column r
            r,angle~7000,0~8000~9000,90           | 400 | Row 3, column angle is empty
            r,angle~7000,0~8000,5,45~9000,90      | 400 | Row 3 has a cell
            r,angle~7000,0~8000;45~9000,90        | 400 | only one cell
            r,angle~7000,0~-8000,45~9000,90       | 400 | Row 3, column r
            r,angle~7000,0~"8000,45~9000,90       | 400 | Row 3 has a quotation mark
            r,angle,sigma~7000,0,1~8000,45,~9,9,1 | 400 | Row 3, column sigma is empty
            r,angle,sigma~7000,0,0~8000,45,1~9,9,1| 400 | Row 2, column sigma
            r,angle~7000,0~8000,45~Apogee,45       | 400 | Row 4, column r
            6000,5~r,angle~7000,0~8000,45~9000,90 | 400 | Row 1 holds numbers
            7000,0~8000,45~9000,90                | 400 | No header
            altitude,angle~700,0~800,45~900,90    | 400 | no column r
            r,angle,theta~7000,0,0                | 400 | both
            r (kg),angle~7000,0~8000,45~9000,90   | 400 | r (kg)
            r,angle~7000,0~8000,45                | 400 | at least 3 rows
            r,angle~7000,0~8000,360~9000,90       | 422 | three different directions
            r,angle~14000,-60~7000,0~14000,60     | 422 | straight line
            r,angle~20000,-30~7000,0~20000,30     | 422 | bends away
            """)
    void refusesByRowAndCause(String table, int status, String words) {
        Answer answer = post(table.replace('~', '\n'));
        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.json().get("field").asText()).isEqualTo("table");
        assertThat(answer.json().get("detail").asText()).contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Title~r,angle~7000,0~8000,45~9000,90                     | skipped-rows
            r,angle,sigma_angle~7000,0,1~8000,45,1~9000,90,1         | unused-columns
            r,angle~"7,000",0~8000,45~9000,90                        | ambiguous-number
            r;angle~7,000;0~8,000;45~9,000;90                        | ambiguous-number
            r,angle~7000000 m,0~8000,45~9000,90                      | mixed-units
            r,angle~9000,0~9010,1.5~9000,3.1                         | maybe-radians
            r,angle~700,0~800,45~900,90                              | inside-body
            r,angle,sigma~7000,0,1~7000,90,1~7000,180,1~7100,270,1   | poor-fit
            r,angle,sigma~7000,0,9~7001,90,9~7000,180,9~7002,270,9   | nearly-circular
            """)
    void warns(String table, String code) {
        assertThat(post(table.replace('~', '\n')).json().required("warnings").findValuesAsText("code"))
                .contains(code);
    }

    @Test
    void namesAnOutlier() {
        String table = table(9000, 0.2, 10, 0, 350, 60, 5, 1) + "9999,15,5.0";
        assertThat(post(table).json().get("warnings").findValuesAsText("message"))
                .anyMatch(message -> message.startsWith("Row 62 is"));
    }

    @Test
    void refusesWhatIsTooLarge() {
        assertThat(post(table(9000, 0.2, 0, 0, 360, 10_001, 0, 0))
                        .json()
                        .get("detail")
                        .asText())
                .contains("row 10002");
        assertThat(post("r,angle\n" + ",".repeat(2_000_000))
                        .json()
                        .get("detail")
                        .asText())
                .contains("Row 2 has more than");
    }

    @Test
    void theTruthIsWithinOneSigmaTwoTimesInThree() {
        int[] inside = new int[3];
        List<String> names = List.of("p", "e", "periapsisAngle");
        double[] truth = {9000, 0.4, 130};
        for (int seed = 0; seed < 200; seed++) {
            JsonNode answer =
                    post(table(9000, 0.4, 130, 20, 200, 12, 30, 7919 * seed)).json();
            for (int i = 0; i < 3; i++) {
                double miss = answer.get("orbit").get(names.get(i)).asDouble() - truth[i];
                inside[i] +=
                        Math.abs(miss) < answer.get("sigma").get(names.get(i)).asDouble() ? 1 : 0;
            }
        }
        // 68.3% of 200, give or take three binomial standard deviations.
        assertThat(Arrays.stream(inside).boxed())
                .allSatisfy(count -> assertThat(count).isBetween(117, 156));
    }
}
