package orbitlab.tools.fit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import orbitlab.TestSite;
import orbitlab.testing.MultipartForm;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables in the shapes that real programs save. Each holds made-up positions on a known orbit. */
class ExportedTablesTest {
    /** Three positions on the orbit with p = 12 000 km, e = 0.5 and θ₀ = 0, and a fourth to check them. */
    private static final double[][] POLAR = {{8000, 0}, {12_000, 90}, {16_000, 120}, {24_000, 180}};

    private static byte[] file(String name) throws IOException {
        return Files.readAllBytes(Path.of("src/test/resources/tables", name));
    }

    private static TestSite.Answer post(String query, String table) {
        return site().post(
                        "/api/fit?" + query,
                        "text/csv",
                        table.replace('~', '\n').getBytes(UTF_8));
    }

    /** A header, and rows in a format whose arguments are r, the angle, x, y, the angle in radians, r in metres, and the row's number. */
    private static String table(String header, String row) {
        var text = new StringBuilder(header);
        for (int i = 0; i < POLAR.length; i++) {
            double r = POLAR[i][0];
            double angle = Math.toRadians(POLAR[i][1]);
            text.append('~')
                    .append(String.format(
                            Locale.ROOT,
                            row,
                            r,
                            POLAR[i][1],
                            r * Math.cos(angle),
                            r * Math.sin(angle),
                            angle,
                            1000 * r,
                            i));
        }
        return text.toString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "xy.csv",
                "tracker-t-x-y.txt",
                "tracker-theta-r.txt",
                "loggerpro-xy.csv",
                "loggerpro-radius-angle.csv",
                "vernier-text.txt",
                "units-row-with-dash.csv",
                "polar.xlsx",
                "angle-error-taken-as-sigma.csv"
            })
    void everyExportGivesTheSameOrbit(String name) throws IOException {
        JsonNode orbit = site().post("/api/fit", "application/octet-stream", file(name))
                .json()
                .required("orbit");
        assertThat(orbit.get("p").asDouble()).isCloseTo(12_007, within(0.5));
        assertThat(orbit.get("e").asDouble()).isCloseTo(0.2999, within(5e-5));
        TestSite.Answer page = site().post(
                        "/fit",
                        MultipartForm.TYPE,
                        MultipartForm.of(Map.of("body", "earth"), Map.of("file", file(name))));
        assertThat(page.result("e")).isEqualTo("0.2999");
        assertThat(page.html().select("#first-rows [data-role]").size()).isBetween(2, 3);
    }

    @Test
    void anErrorBelongsToTheColumnThatItFollows() throws IOException {
        JsonNode answer = site().post("/api/fit", "text/csv", file("angle-error-taken-as-sigma.csv"))
                .json();
        assertThat(answer.at("/sigma/p").asDouble()).isCloseTo(10.09, within(0.005));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            r,error,angle,error        | %1$s,7,%2$s,3     | 7
            angle,error,r,error        | %2$s,3,%1$s,7     | 7
            angle,err,r                | %2$s,3,%1$s       | 0
            r,angle,σ_θ,σ_r            | %1$s,%2$s,3,7     | 7
            r,angle,error (deg)        | %1$s,%2$s,3       | 0
            r,angle,t,error            | %1$s,%2$s,1,3     | 0
            r,angle,uncertainty        | %1$s,%2$s,7       | 7
            r,angle,r_err (m),dθ       | %1$s,%2$s,7000,3  | 7
            r,Δr,θ,Δθ                  | %1$s,7,%2$s,3     | 7
            r,u(r),angle,u(angle)      | %1$s,7,%2$s,3     | 7
            """)
    void theErrorOfTheDistanceIsFound(String header, String row, double sigma) {
        assertThat(post("", table(header, row))
                        .json()
                        .required("residuals")
                        .at("/0/sigma")
                        .asDouble())
                .isEqualTo(sigma);
    }

    @ParameterizedTest
    @ValueSource(strings = {"horizons-csv.txt", "horizons-plain.txt"})
    void horizonsBringsItsOwnUnitsAndCentre(String name) throws IOException {
        JsonNode answer = site().post("/api/fit", "text/plain", file(name)).json();
        assertThat(answer.at("/orbit/p").asDouble() / 149_597_870.7).isCloseTo(1.44, within(1e-9));
        assertThat(answer.at("/orbit/e").asDouble()).isCloseTo(0.2, within(1e-9));
        assertThat(answer.at("/orbit/inclination").asDouble()).isCloseTo(12, within(1e-8));
        assertThat(answer.at("/orbit/node").asDouble()).isCloseTo(80, within(1e-8));
        assertThat(answer.at("/outOfPlane/greatest").asDouble()).isLessThan(1e-3);
        TestSite.Answer page = site().post(
                        "/fit",
                        MultipartForm.TYPE,
                        MultipartForm.of(Map.of("body", "earth"), Map.of("file", file(name))));
        assertThat(page.result("p")).isEqualTo("1.440 AU");
        assertThat(page.html().select("#body [selected]").val()).isEqualTo("sun");
    }

    @Test
    void theOrderOfTheRowsIsTheDirectionOfTravel() {
        JsonNode north = post("", "x,y,z~0,7000,0~0,0,7000~0,-7000,0").json().required("orbit");
        JsonNode south = post("", "x,y,z~0,-7000,0~0,0,7000~0,7000,0").json().required("orbit");
        assertThat(List.of(north.get("inclination"), north.get("node"), south.get("node")))
                .map(it -> Math.round(it.asDouble()))
                .containsExactly(90L, 90L, 270L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Day,Distance from Earth (km),True anomaly             | 1,%1$s,%2$s             |
            Orbit of a probe~Radial distance [m];Polar angle [rad]| %6$s;%5$s               |
            `# x y`                                               | %3$.18e %4$.18e         |
            `# t x_km y_km z_km`                                  | 1 %3$.9f %4$.9f 0       |
            ,x,y,vx,vy                                            | %7$s,%3$s,%4$s,1,2      |
            `        x         y`                                 | %7$s  %3$.9f  %4$.9f    |
            Distance from centre (km)   True anomaly (deg)        | %1$s   %2$s             |
            mass A~t,x,y,r,θ_{r},θ_{v},θ                          | 0,%3$s,%4$s,%1$s,%2$s,5,6 |
            posX,posY                                             | %3$s,%4$s               |
            r (10³ m),theta_rad                                   | %1$s,%5$s               |
            r,angle,mean anomaly,r fit                            | %1$s,%2$s,5,6           |
            first,second                                          | %1$s,%2$s               | rColumn=first&angleColumn=2
            ``                                                    | %5$.18e %6$.18e         | rColumn=2&angleColumn=1&lengthUnit=m&angleUnit=rad
            ,0,1                                                  | %7$s,%3$s,%4$s          | xColumn=2&yColumn=3
            r (px),angle                                          | %1$s,%2$s               | lengthUnit=km
            """)
    void headingsAreMatchedGenerouslyOrChosen(String header, String row, String query) {
        TestSite.Answer answer = post(query == null ? "" : query, table(header, row));
        assertThat(answer.json().at("/orbit/p").asDouble()).as(answer.text()).isCloseTo(12_000, within(1e-4));
        assertThat(answer.json().get("rows").asInt()).isEqualTo(4);
    }

    @Test
    void heightsAreReadOnlyWhenAskedFor() {
        String table = "altitude,angle~621.863,0~621.863,90~621.863,200";
        assertThat(post("", table).json().get("detail").asText()).contains("Heights above the surface");
        assertThat(post("measure=altitude", table).json().at("/orbit/p").asDouble())
                .isCloseTo(7000, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Date,RA,Dec~2026-01-01,18 54 12.3,-23 45 10~2026-02-01,20 36 02.1,-19 38 40 |                  | hold no distance
            R.A. (deg),Decl. (deg)~10.5,20.1~11.5,20.3~12.5,20.4                        |                  | hold no distance
            Date__(UT)__HR:MN  R.A._____(ICRF)_____DEC~$$SOE~ 2026-Jan-01 18 54~$$EOE    |                  | hold no distance
            JDTDB~ EC QR IN~$$SOE~ EC= 1.0E-01 QR= 2.0 IN= 3.0~$$EOE                     |                  | Vector Table
            alpha,beta~1,2~3,4~5,6                                                      |                  | “alpha”, “beta”
            r,angle~1,2~3,4~5,6                                                         | rColumn=7        | no column “7”
            r,angle~1,2~3,4~5,6                                                         | rColumn=1&angleColumn=1 | chosen twice
            r,angle~1,2~3,4~5,6                                                         | lengthUnit=s     | “s” is not a unit
            x,y~0,0~3,4~5,6                                                             |                  | at the centre itself
            Just some words                                                             |                  | No rows of numbers
            """)
    void aRefusalNamesTheTrueCause(String table, String query, String words) {
        TestSite.Answer answer = post(query == null ? "" : query, table);
        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.json().get("detail").asText()).contains(words);
    }

    @Test
    void whereItCannotTellThePageAsks() {
        Document page = site().postForm("/fit", Map.of("table", "<b>a,b\n8000,0\n12000,90\n24000,180"))
                .html();
        assertThat(page.select("#first-rows th").eachText()).containsExactly("<b>a", "b");
        assertThat(page.select("#column-menus[open] #rColumn option").eachAttr("value"))
                .containsExactly("auto", "1", "2", "none");
    }

    @Test
    void aWorkbookGivesItsFirstSheetWithPositionsAndAllItsDigits() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var book = new XSSFWorkbook()) {
            book.createSheet("Notes").createRow(0).createCell(0).setCellValue("Read me");
            var sheet = book.createSheet("Data");
            sheet.createRow(2).createCell(1).setCellValue("r (Mm)");
            sheet.getRow(2).createCell(3).setCellValue("angle");
            var style = book.createCellStyle();
            style.setDataFormat((short) 1);
            for (int i = 0; i < 3; i++) {
                sheet.createRow(3 + i).createCell(1).setCellValue(7.251);
                sheet.getRow(3 + i).getCell(1).setCellStyle(style);
                sheet.getRow(3 + i).createCell(3).setCellValue(100.0 * i);
            }
            book.write(bytes);
        }
        JsonNode answer = site().post("/api/fit", "application/octet-stream", bytes.toByteArray())
                .json();
        assertThat(answer.at("/orbit/p").asDouble()).isCloseTo(7251, within(1e-6));
        assertThat(answer.at("/residuals/0/row").asInt()).isEqualTo(4);
    }

    @Test
    void anInflatedOrDamagedArchiveIsRefused() throws IOException {
        var bomb = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bomb)) {
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            zip.write(new byte[20 << 20]);
        }
        assertThat(site().post("/api/fit", "application/zip", bomb.toByteArray())
                        .json()
                        .get("detail")
                        .asText())
                .contains("unpacks to far more");
        var random = new Random(5);
        for (int i = 0; i < 40; i++) {
            byte[] bytes = file("polar.xlsx");
            bytes[4 + random.nextInt(bytes.length - 4)] ^= 0x55;
            byte[] damaged = i % 2 == 0 ? bytes : Arrays.copyOf(bytes, 5 + random.nextInt(bytes.length - 5));
            assertThat(site().post("/api/fit", "application/zip", damaged).status())
                    .isIn(200, 400);
        }
    }

    @Test
    void spoiltExportsGiveAFitOrARefusal() throws IOException {
        var random = new Random(8);
        List<String> pieces =
                List.of("", ",", "\t", "\n", "\"", "-", "e", "(", "$$SOE\n", "X =", "  ", "0", "#", "σ", "1e308", "z");
        for (String name : List.of(
                "horizons-csv.txt",
                "horizons-plain.txt",
                "vernier-text.txt",
                "loggerpro-xy.csv",
                "tracker-theta-r.txt")) {
            for (int i = 0; i < 40; i++) {
                var text = new StringBuilder(new String(file(name), UTF_8));
                for (int edit = 0; edit < 3; edit++) {
                    int at = (int) (Math.pow(random.nextDouble(), 2) * (text.length() - 9));
                    text.replace(at, at + random.nextInt(9), pieces.get(random.nextInt(pieces.size())));
                }
                TestSite.Answer answer = i % 4 == 0
                        ? site().postForm("/fit", Map.of("table", text.toString()))
                        : post("", text.toString());
                assertThat(answer.status()).as("%s", text).isIn(200, 400, 422);
                assertThat(answer.text()).doesNotContain("NaN", "Infinity");
            }
        }
    }

    /** Kepler's own value is 0.0926. */
    @Test
    void keplersPositionsGiveHisEccentricity() {
        assertThat(Double.parseDouble(site().get("/s/kepler-mars").result("e"))).isCloseTo(0.0926, within(2e-4));
    }

    @Test
    void aNumberInBracketsIsNegative() {
        assertThat(post("", "x,y~8000,0~0,12000~(8000),13856.406~(24000.0),0")
                        .json()
                        .at("/orbit/p")
                        .asDouble())
                .isCloseTo(12_000, within(0.01));
    }
}
