package orbitlab.kit.problem;

import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.UnaryOperator;
import orbitlab.TestSite;
import orbitlab.platform.web.Query;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Input as it is copied from homework, web pages and spreadsheets. The right values were worked out by hand. */
class MisreadsTest {
    private static TestSite.Answer get(String address) {
        String[] parts = address.split("\\?", 2);
        return site().get(Query.parse(parts[1]).on(parts[0]));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
 /api/transfer?r1=2.41×104 km&r2=120 km&angle=180&measure=altitude                          | /solutions/0/time    | 12509   | ambiguous-number
 /api/transfer?r1=200 mi&r2=12.5(103) mi&angle=180&measure=altitude                         | /solutions/0/time    | 10640   | ambiguous-number
 /api/transfer?mu=3.986 × 105&r1=8000&r2=30000&angle=180                                    | /solutions/0/time    | 13032   | ambiguous-number
 /api/transfer?mu=398600&bodyRadius=6000&r1=2000&r2=24000&angle=180&measure=altitude        | /solutions/0/time    | 13032   |
 /api/transfer?r1=2×3500 km&r2=3*104*40&angle=180                                           | /solutions/0/a       | 9740    |
 /api/rendezvous?a1=250 × 900 km&a2=1500&anomaly2=30&measure=altitude&wait=0&time=50 min    | /solutions/0/totalDv | 0.78979 |
 /api/rendezvous?a1=250x900 km&a2=1500&anomaly2=30&measure=altitude&wait=0&time=50 min      | /solutions/0/totalDv | 0.78979 |
 /api/rendezvous?a1=380&a2=420&anomaly2=600 km&measure=altitude&wait=0&time=40 min          | /solutions/0/totalDv | 0.37045 |
 /api/rendezvous?a1=42164&a2=42164&anomaly1=75°30′E&anomaly2=10°15′W&wait=0&time=40 h       | /solutions/0/totalDv | 1.76689 |
 """)
    void aProblemIsReadAsItWasMeant(String address, String pointer, double expected, String warning) {
        JsonNode answer = get(address).json();
        assertThat(answer.at(pointer).asDouble()).as(answer.toString()).isCloseTo(expected, within(5e-5 * expected));
        assertThat(String.join(" ", answer.get("warnings").findValuesAsText("code")))
                .isEqualTo(Objects.toString(warning, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
 /labs/hohmann?all.shown=yes&dv1=19.99×10−1                     | #dv1-feedback           | Correct
 /explore?r1=2.41×104 km&r2=9000&angle=90                       | [data-code] a           | Use 250.64 km
 /vectors?r1=5×103, 1×104, 2100&r2=-14600,2500,7000&time=1h     | [data-code]             | raised digits
 /explore?r1=250 × 900 km&r2=9000&angle=90                      | #r1-problem             | the lowest and the highest point
 /explore?r1=30 km * 400 km&r2=9000&angle=90                    | #r1-problem             | an area
 /hop?body=moon&range=250 yards                                 | #answer                 | 19.27
 /launch-windows?depart=Nov. 10, 2026&arrive=Sep. 8, 2027 (EDT) | [data-result=c3]        | 10.38
 /explore?r1=7000000&r2=42000&angle=90                          | [data-code=implausible] | Read it in metres
 /explore?r1=1.5e8&r2=2.3e8&angle=180                           | [data-code=implausible] | Go round the Sun instead
 /explore?r1=7000&r2=42000&angle=165&time=300 s                 | [data-code=implausible] | Use 300 min
 /explore?r1=7000&r2=42000&angle=165&time=5 yr                  | [data-code=implausible] | Use 5 d
 /rendezvous?a1=7000&a2=9000&anomaly2=60&wait=0&time=50 s       | [data-code=implausible] | Use 50 min
 /launch-windows?depart=2026-11-10&arrive=2026-11-13            | [data-code=implausible] | more than any rocket
 """)
    void aPageSaysWhatItMadeOfIt(String address, String place, String words) {
        assertThat(get(address).html().select(place).text().replaceAll("\\h", " "))
                .contains(words);
    }

    private static JsonNode fit(String query, byte[] table) {
        return site().post("/api/fit?" + query, "text/csv", table).json();
    }

    private static byte[] file(String name) throws IOException {
        return Files.readAllBytes(Path.of("src/test/resources/tables", name));
    }

    @ParameterizedTest
    @CsvSource({
        "summary-row.csv, '', 8081.9, 1e-4, totals",
        "ccsds-oem.txt, '', 8081.9, 1e-4, ''",
        "bare-metres.tsv, '', 8081.9e3, 1e-4, look like metres",
        "shifted-headings.lst, body=sun&rColumn=AU&angleColumn=HGI_LON, 3.411e8, 0.01, ''",
        "thousands-points-text.xlsx, '', 14000, 1e-4, ''",
        "unit-as-heading.csv, '', 12000, 1e-4, ''",
        "plus-minus.csv, '', 12000, 1e-4, ''"
    })
    void aTableIsReadAsItWasMeant(String name, String query, double p, double share, String warning)
            throws IOException {
        JsonNode answer = fit(query, file(name));
        assertThat(answer.at("/orbit/p").asDouble()).as(answer.toString()).isCloseTo(p, within(share * p));
        assertThat(answer.get("warnings").toString()).contains(warning);
    }

    @Test
    void whatElseATableMayHold() throws IOException {
        assertThat(fit("", file("plus-minus.csv")).at("/residuals/0/sigma").asDouble())
                .isEqualTo(20);
        UnaryOperator<String> read =
                text -> fit("", text.getBytes(StandardCharsets.UTF_8)).toString();
        assertThat(read.apply("r,angle\n8000,0\n12000,90\n24000,180\n44000,270"))
                .contains("totals", "\"rows\":3");
        assertThat(read.apply("r,angle\n8000,0\n#DIV/0!,90\n24000,180")).contains("error from the spreadsheet");
        assertThat(read.apply(new String(file("ccsds-oem.txt"), StandardCharsets.UTF_8)
                        .replace("\n2027-03-01T01:50", "\n2027-03-03T01:50")))
                .contains("about 24 laps");
    }
}
