package orbitlab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import orbitlab.platform.content.Content;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Follows every link, form, asset and redirect of the site below a base path. */
@Tag("slow")
class CrawlTest {
    private static final String PUBLIC = "https://physics.example.edu/orbits";

    /** Links with a query lead on for ever, so each path is followed with only so many. */
    private static final int QUERIES_EACH = 6;

    @Test
    void everyAddressStaysBelowTheBasePathAndWorks() {
        try (var site = new TestSite("/orbits", PUBLIC, new Content())) {
            Deque<String> waiting = new ArrayDeque<>(List.of(
                    "/orbits/",
                    "/orbits/explore?r1=400&r2=42,000&angle=400",
                    "/orbits/explore?view=embed",
                    "/orbits/teach/worksheet?lab=hohmann&scenario=hop&variants=2"));
            Set<String> seen = new HashSet<>(waiting);
            Map<String, Integer> visits = new HashMap<>();
            while (!waiting.isEmpty()) {
                String address = waiting.remove();
                TestSite.Answer answer = site.get(address);
                // Examples of refusals are linked on purpose, and a worksheet of nothing is one.
                boolean mayRefuse = address.matches(".*(\\?|/s/|/teach/).*");
                assertThat(answer.status())
                        .as(address)
                        .isIn(
                                address.startsWith("/orbits/teach/editor")
                                        ? List.of(401)
                                        : mayRefuse ? List.of(200, 400, 422) : List.of(200));
                assertThat(answer.uri().getPath()).startsWith("/orbits/");
                if (answer.header("Content-Type").startsWith("text/html")) {
                    assertThat(answer.text()).as(address).doesNotContain("127.0.0.1");
                    for (String link : links(answer.html(), address)) {
                        if (seen.add(link)
                                && visits.merge(link.replaceFirst("\\?.*", ""), 1, Integer::sum) <= QUERIES_EACH) {
                            waiting.add(link);
                        }
                    }
                }
            }
            assertThat(visits)
                    .containsKeys(
                            "/orbits/explore.xlsx",
                            "/orbits/launch-windows",
                            "/orbits/s/hohmann",
                            "/orbits/labs/hohmann",
                            "/orbits/teach/worksheet");
            assertThat(site.get("/orbits/qr.svg?for=/s/hop").text()).contains(PUBLIC + "/s/hop");
            assertThat(site.get("/orbits").uri().getPath()).isEqualTo("/orbits/explore");
        }
    }

    private static List<String> links(Document page, String address) {
        assertThat(page.select("script:not([src]):not([type=application/json]), style, [style], [onclick]"))
                .as(address)
                .isEmpty();
        assertThat(page.expectFirst("#share").attr("data-root")).isEqualTo(PUBLIC);
        assertThat(page.select("[id]").eachAttr("id")).as(address).doesNotHaveDuplicates();
        List<String> links = page.select("[href], [src], form[method=get], [formaction]").stream()
                .flatMap((Element element) ->
                        List.of("href", "src", "action", "formaction").stream().map(element::attr))
                .map(link -> link.replace(PUBLIC, "/orbits").replaceFirst("#.*", ""))
                .filter(link -> !link.isEmpty() && !link.startsWith("data:"))
                .toList();
        assertThat(links).as(address).allMatch(link -> link.startsWith("/orbits/"));
        return links;
    }
}
