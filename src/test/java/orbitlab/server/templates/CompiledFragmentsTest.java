package orbitlab.server.templates;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orbitlab.TestSite.encode;
import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orbitlab.TestSite;
import orbitlab.content.Content;
import orbitlab.web.Query;
import orbitlab.web.Request;
import orbitlab.web.Response;
import orbitlab.web.Route;
import orbitlab.web.Site;
import org.jsoup.Jsoup;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** lab:compiled against Thymeleaf's own th:replace. */
class CompiledFragmentsTest {
    private static final String HOSTILE = "\"><script>alert('$1 & 🚀')</script>";
    private static final List<Route> ROUTES = TestSite.routes(new Content());
    private static final Templates COMPILED = new Templates();
    private static final Templates USUAL = new Templates(new NeverCompiled());

    private static final class NeverCompiled extends ClassLoader {
        @Override
        public InputStream getResourceAsStream(String name) {
            try (InputStream file = Templates.class.getResourceAsStream("/" + name)) {
                String template = new String(file.readAllBytes(), UTF_8);
                return new ByteArrayInputStream(
                        template.replace("lab:compiled=", "th:replace=").getBytes(UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private static String followed(String address) {
        URI target = site().get(address).uri();
        return target.getPath() + "?" + target.getRawQuery();
    }

    static Stream<String> addresses() {
        Stream<String> scenarios = site().get("/scenarios").html().select("a[href^=/s/]").stream()
                .map(link -> followed(link.attr("href")));
        Stream<String> chapters = site().get("/learn").html().select("main a[href^=/learn/]").eachAttr("href").stream();
        Stream<String> labs = TestSite.labs(new Content()).all().stream()
                .map(lab -> lab.path() + "?variant=3"
                        + lab.questions().stream()
                                .map(it -> "&" + it.name() + "=7&hint=" + it.name())
                                .collect(Collectors.joining()))
                .map(CompiledFragmentsTest::followed);
        Stream<String> pages = TestSite.paths()
                .flatMap(path -> Stream.of("", "?view=projector", "?part=now", "?part=later", "?view=embed&body=moon")
                        .map(query -> path + query));
        Stream<String> refused = TestSite.pages().all().stream()
                .map(page -> page.path() + "?"
                        + page.parameters().stream()
                                .map(name -> name + "=" + encode(HOSTILE))
                                .collect(Collectors.joining("&")));
        return Stream.of(scenarios, chapters, labs, pages, refused)
                .flatMap(each -> each)
                .distinct();
    }

    @ParameterizedTest
    @MethodSource("addresses")
    void aPageIsWhatThymeleafWouldWrite(String address) {
        String[] pieces = (address + "?").split("\\?", -1);
        Query query = Query.parse(pieces[1]);
        var request = new Request(
                new Site("https://example.org/orbits", "/orbits", "1"), pieces[0], query.without("part"), Map.of());
        Route route = ROUTES.stream()
                .filter(it -> !it.isPosted() && pieces[0].matches(it.path().replaceAll("\\{\\w+}", "[^/]+")))
                .findFirst()
                .orElseThrow();
        var page = (Response.Page) route.endpoint().answer(request);
        assertThat(nodes(COMPILED, page, request, query.get("part")))
                .hasSizeGreaterThan(50)
                .isEqualTo(nodes(USUAL, page, request, query.get("part")));
    }

    /** Each element with its depth and its attributes, whose order does not matter, and each text to the last space. */
    private static List<String> nodes(Templates templates, Response.Page page, Request request, String part) {
        var html = new ByteArrayOutputStream();
        templates.write(page, request, part, html);
        return Jsoup.parse(html.toString(UTF_8))
                .nodeStream()
                .map(node -> {
                    if (node instanceof Element element) {
                        return element.parents().size() + " " + element.tagName()
                                + element.attributes().asList().stream()
                                        .map(Object::toString)
                                        .sorted()
                                        .toList();
                    }
                    return node instanceof TextNode text
                            ? text.getWholeText()
                            : node instanceof DataNode data ? data.getWholeData() : node.toString();
                })
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"th:insert", "th:remove", "th:object", "lab:misspelt"})
    void anAttributeThatIsNotCompiledIsNamedAndNeverWrittenOut(String attribute) {
        assertThatThrownBy(() -> Tag.of("p", Map.of(attribute, "x"), text -> values -> text))
                .hasMessageContaining(attribute);
    }

    @Test
    void aFieldHoldsEachVisitorsOwnTextAsText() {
        for (String typed : List.of("7000", "7001", "7000 km", HOSTILE, "", "7000")) {
            Document page =
                    site().get("/explore?r2=9000&angle=90&r1=" + encode(typed)).html();
            assertThat(page.expectFirst("#r1").val()).isEqualTo(typed);
            assertThat(page.select("#field-r1 script")).isEmpty();
            assertThat(page.expectFirst("#r1").hasAttr("aria-invalid")).isEqualTo(!typed.startsWith("7"));
            assertThat(page.expectFirst("#r1-unit").hasClass("overridden"))
                    .isEqualTo(typed.contains("km") || typed.contains("<"));
        }
    }

    @Test
    void theMenuFollowsThePageAndTheView() {
        for (String address : List.of("/explore", "/explore?view=projector", "/teach", "/teach?view=projector")) {
            assertThat(site().get(address)
                            .html()
                            .select("#masthead [aria-current]")
                            .eachAttr("href"))
                    .containsExactly(address);
        }
    }
}
