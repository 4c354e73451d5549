package orbitlab.server.templates;

import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

/** What is kept for one visitor never shows to another. */
class KeptFragmentsTest {
    @Test
    void aFieldHoldsEachVisitorsOwnTextAsText() {
        for (String typed : List.of("7000", "7001", "7000 km", "\"><script>alert('$1')</script>", "", "7000")) {
            Document page = site().get(
                            "/explore?r2=9000&angle=90&r1=" + URLEncoder.encode(typed, StandardCharsets.UTF_8))
                    .html();
            assertThat(page.expectFirst("#r1").val()).isEqualTo(typed);
            assertThat(page.select("#field-r1 script")).isEmpty();
            assertThat(page.expectFirst("#r1").hasAttr("aria-invalid")).isEqualTo(!typed.startsWith("7"));
            assertThat(page.expectFirst("#r1-unit").hasClass("overridden"))
                    .isEqualTo(typed.contains("km") || typed.contains("<"));
        }
    }

    @Test
    void theMenuFollowsThePageAndTheView() {
        for (String address : List.of("/labs", "/labs?view=projector", "/teach", "/teach?view=projector", "/labs")) {
            assertThat(site().get(address)
                            .html()
                            .select("#masthead [aria-current]")
                            .eachAttr("href"))
                    .containsExactly(address);
        }
    }
}
