package orbitlab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import orbitlab.testing.Reference;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Links that have been released, with their status and the JSON names or the page that they lead to. Worksheets and
 * programs rely on them, so a row of released-links.csv may be added but never changed or removed.
 */
class CompatibilityTest {
    static List<CSVRecord> released() {
        return Reference.rows("released-links.csv");
    }

    @ParameterizedTest
    @MethodSource("released")
    void stillWorks(CSVRecord link) {
        String address = link.get("address");
        TestSite.Answer answer = address.equals("/api/fit")
                ? site().post(
                                address,
                                "text/csv",
                                "r,angle,sigma\n9000,0,5\n15000,120,5\n11000,60,5\n12000,250,5\n".getBytes(UTF_8))
                : site().get(address);
        assertThat(answer.status()).as(address).isEqualTo(Integer.parseInt(link.get("status")));
        if (address.startsWith("/api/")) {
            assertThat(names(answer.json(), ""))
                    .as(address)
                    .contains(link.get("gives").split(" ", -1));
        } else {
            // A scenario may add to its link what only changes the look of the page.
            String reached = address.startsWith("/s/")
                    ? answer.uri().toString().replaceAll("&(scenario|layer)=[^&]*", "")
                    : answer.uri().toString();
            assertThat(reached).isEqualTo(site().url(link.get("gives").isEmpty() ? address : link.get("gives")));
        }
    }

    private static List<String> names(JsonNode node, String prefix) {
        List<String> names = new ArrayList<>();
        (node.isArray() ? node.path(0) : node).properties().forEach(field -> {
            names.add(prefix + field.getKey());
            names.addAll(names(field.getValue(), prefix + field.getKey() + "."));
        });
        return names;
    }
}
