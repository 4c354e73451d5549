package orbitlab.tools.fit;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static orbitlab.TestSite.encode;
import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import orbitlab.TestSite;
import orbitlab.TestSite.Answer;
import orbitlab.testing.Calculator;
import orbitlab.testing.MultipartForm;
import org.htmlunit.html.HtmlFileInput;
import org.htmlunit.html.HtmlPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FitPageTest {
    private static Answer paste(String table) {
        return site().postForm("/fit", Map.of("table", table, "body", "earth", "decimal", "auto"));
    }

    private static Answer download(String table) {
        return site().postForm("/fit", Map.of("table", table, "download", "csv"));
    }

    /** The file is in Windows-1252 with bare line feeds, so it is larger than the limit when the box sends it back. */
    @Test
    void theLargestFileCanBeUploadedDownloadedAndReplaced() throws IOException {
        String table = IntStream.range(0, 10_000)
                .mapToObj(row -> (9000 + row % 7) + "," + row * 0.03125 + ",é" + "x".repeat(193))
                .collect(Collectors.joining("\n", "r,angle,note\n", ""));
        byte[] bytes = table.getBytes(Charset.forName("windows-1252"));
        assertThat(bytes.length).isBetween((2 << 20) - 20_000, 2 << 20);
        try (var browser = TestSite.plainBrowser()) {
            HtmlPage page = browser.getPage(site().url("/fit"));
            for (int upload = 0; upload < 2; upload++) {
                HtmlFileInput file = page.getHtmlElementById("file");
                file.setValue("orbit.csv");
                file.setData(bytes);
                page = page.getHtmlElementById("show").click();
                assertThat(page.getWebResponse().getStatusCode()).isEqualTo(200);
            }
            String residuals =
                    page.getElementByName("download").click().getWebResponse().getContentAsString();
            assertThat(residuals.lines()).hasSize(10_001);
        }
    }

    @Test
    void aPasteOrAFileOverTheLimitIsRefusedAsTooLarge() {
        String table = "9000,0\n".repeat(300_000);
        assertThat(paste(table).status()).isEqualTo(413);
        assertThat(site().post(
                                "/fit",
                                MultipartForm.TYPE,
                                MultipartForm.of(Map.of(), Map.of("file", table.getBytes(UTF_8))))
                        .status())
                .isEqualTo(413);
    }

    @Test
    void aProgramMayStillPostThePlainEncoding() {
        byte[] body = ("table=" + encode(FitApiTest.NOISY)).getBytes(UTF_8);
        assertThat(site().post("/fit", "application/x-www-form-urlencoded", body)
                        .result("e"))
                .isEqualTo("0.3384");
    }

    @Test
    void anUploadedFileBecomesALinkThatGivesTheSameFit() throws IOException {
        try (var browser = TestSite.plainBrowser()) {
            HtmlPage page = browser.getPage(site().url("/fit?view=embed"));
            HtmlFileInput file = page.getHtmlElementById("file");
            file.setValue("orbit.txt");
            file.setData(FitApiTest.NOISY.replace(',', '\t').getBytes(UTF_16));
            HtmlPage fitted = page.getHtmlElementById("show").click();
            assertThat(fitted.getUrl().getQuery()).contains("view=embed");
            assertThat(site().get(fitted.getUrl().getFile()).result("e")).isEqualTo("0.3384");
        }
    }

    @Test
    void aLongTableIsFittedWholeAndDrawnThinned() {
        String table = FitApiTest.table(9000, 0.25, 40, 0, 360, 10_000, 1, 1);
        Answer page = paste(table);
        assertThat(page.result("rows")).isEqualTo("10 000");
        assertThat(page.result("e")).isEqualTo("0.2500");
        assertThat(page.html().select("[data-code=too-long-to-share]")).hasSize(1);
        assertThat(page.figure("orbit").toString().length()).isLessThan(20_000);
        assertThat(download(table).text().lines()).hasSize(10_001);
    }

    @Test
    void theDownloadCanBeFittedAgain() {
        Answer file = download(FitApiTest.NOISY);
        assertThat(paste(file.text()).result("sigmaP")).isEqualTo("97.47 km");
    }

    @Test
    void aRefusalKeepsTheTableAsText() {
        String table = "r,angle\n</textarea><b>,0\n8000,45\n9000,90";
        Answer page = paste(table);
        assertThat(page.status()).isEqualTo(400);
        assertThat(page.html().expectFirst("#table").wholeText().strip()).isEqualTo(table);
        assertThat(page.html().expectFirst("#table-problem").text()).startsWith("Row 2, column r");
        assertThat(paste("").html().expectFirst("#table-problem").text()).contains("empty");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/fit",
                "/s/fit-satellite",
                "/s/fit-comet",
                "/fit?body=canonical",
                "/fit?table=r,angle%0A7000,0%0A7000,90%0A7000,200%0A7000,300",
                "/fit?table=r,angle%0A7000,0%0A14000,90%0A14000,270",
                "/fit?table=r,angle%0A7000,0%0A8000,90%0A9000,200%0A7300,300"
            })
    void aCalculatorRepeatsTheWalkthrough(String address) {
        assertThat(Calculator.check(site().get(address).html())).isZero();
    }

    @Test
    void oddTablesGiveNumbersOrARefusal() {
        var random = new Random(11);
        for (int i = 0; i < 80; i++) {
            double p = Math.pow(10, 16 * random.nextDouble() - 4);
            double from = 360 * random.nextDouble();
            String table = FitApiTest.table(
                    p,
                    new double[] {0, 1e-9, 0.5, 1, 1.001, 300}[i % 6],
                    from + 20,
                    from,
                    from + Math.pow(10, 2.5 - 7 * Math.pow(random.nextDouble(), 3)),
                    3 + random.nextInt(9),
                    i % 5 == 0 ? 0 : p * Math.pow(10, -12 * random.nextDouble()),
                    i);
            Answer page = paste(table);
            assertThat(page.status()).as(table).isIn(200, 400, 422);
            assertThat(page.text()).as(table).doesNotContain("NaN", "Infinity");
            if (page.status() == 200) {
                Calculator.check(page.html());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {",", ";", "\t", " "})
    void aTableWithNoHeaderIsOfferedOne(String separator) {
        String table = "9000,0\n9000,90\n9000,200\n".replace(",", separator);
        String offer = site().get("/fit?table=" + TestSite.encode(table))
                .html()
                .expectFirst(".problem a")
                .attr("href");
        assertThat(site().get(offer).result("p")).isEqualTo("9000 km");
    }
}
