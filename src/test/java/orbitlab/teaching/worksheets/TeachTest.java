package orbitlab.teaching.worksheets;

import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.zxing.ReaderException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.decoder.Decoder;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import orbitlab.TestSite;
import orbitlab.platform.content.Content;
import orbitlab.testing.Pages;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TeachTest {
    private static final String ORDER = "?lab=geo-intercept&lab=deorbit&scenario=hohmann,long-way&variants=3";

    /** Reads a code back from the runs of dark modules that its path draws. */
    private static String decode(Element svg) throws ReaderException {
        int quiet = 4;
        var modules = new BitMatrix(Integer.parseInt(svg.expectFirst("rect").attr("width")) - 2 * quiet);
        Matcher run = Pattern.compile("M(\\d+) (\\d+)h(\\d+)")
                .matcher(svg.expectFirst("path").attr("d"));
        while (run.find()) {
            modules.setRegion(
                    Integer.parseInt(run.group(1)) - quiet,
                    Integer.parseInt(run.group(2)) - quiet,
                    Integer.parseInt(run.group(3)),
                    1);
        }
        return new Decoder().decode(modules).getText();
    }

    @Test
    void aWorksheetPrintsEveryEquationThatItsQuestionsName() {
        var sheet = site().get("/teach/worksheet?lab=reading-an-orbit").html();
        assertThat(sheet.text()).contains("Use equation (6)", "(7) of the formula sheet");
        assertThat(sheet.select(".sheet .formula .number").eachText())
                .contains("(6)", "(7)")
                .doesNotHaveDuplicates();
    }

    @Test
    void everyItemOfEveryCopyHasAFigureAndACodeForItsPublicLink() throws ReaderException {
        String root = "https://physics.example.edu/orbits";
        try (var hosted = new TestSite("/orbits", root, new Content())) {
            Document page = hosted.get("/orbits/teach/worksheet" + ORDER).html();
            assertThat(page.select(".notice")).isEmpty();
            List<String> decoded = new ArrayList<>();
            for (Element item : page.select(".leaf > section")) {
                Element use = item.selectFirst(".code use");
                String url = decode((use == null ? item : page.expectFirst(use.attr("href"))).expectFirst(".qr"));
                assertThat(item.expectFirst(".address").text()).isEqualTo(url);
                assertThat(item.select(".drawing, .picture use")).hasSize(1);
                decoded.add(url.replace(root, ""));
            }
            assertThat(decoded)
                    .hasSize(12)
                    .endsWith("/s/hohmann", "/s/long-way", "/labs/geo-intercept?variant=3", "/labs/deorbit?variant=3");
        }
    }

    @Test
    void theKeyIsMarkedCorrectByTheLabsAndMatchesItsCsv() throws IOException {
        String csv = site().get("/teach/key.csv" + ORDER + "&first=41").text().substring(1);
        List<CSVRecord> rows = CSVFormat.RFC4180
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(csv))
                .getRecords();
        assertThat(rows).hasSize(2 + 3 * (8 + 9));
        Elements tables = site().get("/teach/key" + ORDER + "&first=41").html().select("tbody");
        for (CSVRecord row : rows.subList(2, rows.size())) {
            String address =
                    row.get("link").replace(site().url(""), "") + "&" + row.get("question") + "=" + row.get("answer");
            assertThat(site().get(address).html().select("[data-verdict=correct]"))
                    .as(address)
                    .hasSize(1);
            String printed = tables.get(row.get("item").equals("deorbit") ? 1 : 0)
                    .child(Integer.parseInt(row.get("variant")) - 41)
                    .child(Integer.parseInt(row.get("number")))
                    .text();
            if (row.get("tolerance").isEmpty()) {
                assertThat(printed).isEqualTo(row.get("answer"));
            } else {
                assertThat(Double.parseDouble(printed.replace('−', '-').replaceAll("[^-\\d.]", "")))
                        .isCloseTo(Double.parseDouble(row.get("answer")), withinPercentage(0.05));
            }
        }
    }

    @Test
    void aWorksheetHasItsTitleAsTextItsPaperAndNoAnswers() {
        Document page = site().get("/teach/worksheet?lab=geo-intercept&paper=LETTER&title=%3Cb%3EWeek+3")
                .html();
        assertThat(page.select(".handout h1").eachText()).containsExactly("<b>Week 3");
        assertThat(page.select("link[href$=paper-letter.css]")).hasSize(1);
        assertThat(page.select("[data-code=local-links]")).hasSize(1);
        assertThat(page.text()).contains("165°").doesNotContain("893", "0.717", "2.47");
    }

    @Test
    void twoHundredStudentsGetDifferentNumbers() {
        Document page = site().get("/teach/worksheet?lab=hohmann&variants=200").html();
        assertThat(page.select(".handout .given").eachText()).hasSize(200).doesNotHaveDuplicates();
    }

    @Test
    void tooLargeAnOrderIsOfferedInBatchesThatCoverIt() {
        TestSite.Answer page =
                site().get("/teach/worksheet?lab=hohmann,deorbit,geo-intercept,mars-budget&variants=200");
        assertThat(page.status()).isEqualTo(400);
        Elements offers = page.html().select(".problem a");
        assertThat(offers.eachText()).containsExactly("Variants 1 to 150", "Variants 151 to 200");
        assertThat(site().get(offers.get(1).attr("href"))
                        .html()
                        .select(".handout")
                        .eachAttr("data-variant"))
                .hasSize(50)
                .startsWith("151");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            worksheet?title=Kept | lab | Nothing is picked
            worksheet?title=Kept&lab=hohmann&variants=201 | variants | from 0 to 200
            key?title=Kept&lab=hohmann&paper=A3 | paper | a4, letter
            key.csv?title=Kept&lab=hohmann&scenario=nope | scenario | No scenario is named
            """)
    void aBadOrderComesBackAsTheForm(String address, String field, String words) {
        Pages.refused("/teach/" + address, 400, field, words);
        Document page = site().get("/teach/" + address).html();
        assertThat(page.select("#title").val()).isEqualTo("Kept");
        assertThat(page.select("[name=lab][checked]")).hasSize(address.contains("lab=") ? 1 : 0);
    }
}
