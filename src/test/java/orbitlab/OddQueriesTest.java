package orbitlab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import orbitlab.platform.content.Content;
import orbitlab.platform.web.Csv;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Response;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every route that needs no secret, with odd values in the fields of its own form. -Dodd.rounds and -Dodd.seed make a longer search. */
@Tag("slow")
class OddQueriesTest {
    private static final int ROUNDS = Integer.getInteger("odd.rounds", 25);
    private static final List<String> ODD = List.of(
            "",
            "0",
            "-1",
            "1",
            "2",
            "50",
            "180",
            "360",
            "179.9999999999",
            "359.999999999",
            "1e-9",
            "1e-15",
            "1e-300",
            "1e9",
            "1e20",
            "1e308",
            "0.5",
            "6378.137",
            "42,000",
            "1r1",
            "1e-8r1",
            "1e8r1",
            "1e8Tc",
            "1e-8Tc",
            "π",
            "1/0",
            "∞",
            "null",
            "\0",
            "𝟘",
            "%",
            "1 2 3",
            "0,0,1e-12",
            "-5000,-10000,-2100",
            "1800-01-01",
            "2050-12-31",
            "2028-02-30",
            "sun",
            "canonical",
            "neptune",
            "parabola",
            "9".repeat(200));

    /** Would end a script, an attribute, a TeX group, a template expression and a header, if it were not kept as text. */
    private static final String MARKUP = "</script><zz x=\"'>\\href{zz}${7*7}[[${7*7}]]\r\nZz: 1";

    /** For a route that has no form of its own, the page whose query it takes. */
    private static final Map<String, String> FORMS = Map.of(
            "/api/transfer", "/explore", "/api/launch", "/launch-windows", "/", "/explore", "/s/hohmann", "/explore");

    static Stream<String> paths() {
        return TestSite.routes(new Content()).stream()
                .filter(route -> !route.isPosted() && route.guard().isEmpty())
                // It only leads on to a class, where an unknown code is rightly not found.
                .filter(route -> !route.path().equals("/join"))
                // Its secret is in its address, and without that it rightly refuses every query.
                .filter(route -> !route.path().equals("/lti/register"))
                .map(route -> route.path()
                        .replace("/s/{name}", "/s/hohmann")
                        .replace("/learn/{name}", "/learn/on-time")
                        .replace("{name}", "geo-intercept"));
    }

    /** The query that a route's form sends as it stands, with each of its fields. */
    private static Query usual(String path) {
        String page =
                FORMS.getOrDefault(path, path.replaceFirst("^/api", "").replaceFirst("^(/explore|/teach)[./].*", "$1"));
        List<Map.Entry<String, String>> fields = new ArrayList<>(
                Query.parse("view=&figure=&part=&mu=&cr=&for=/explore").entries());
        for (Element field : site().get(page).html().select("form [name]")) {
            boolean unticked = field.is("[type=radio], [type=checkbox]") && !field.hasAttr("checked");
            String value = field.is("select") ? field.select("[selected]").val() : field.val();
            fields.add(Map.entry(field.attr("name"), unticked && !page.equals("/teach") ? "" : value));
        }
        return new Query(fields);
    }

    private static List<String> names(Query query) {
        return query.entries().stream().map(Map.Entry::getKey).distinct().toList();
    }

    @ParameterizedTest
    @MethodSource("paths")
    void oddValuesGetAnAnswerOrARefusal(String path) {
        var random = new Random(Long.getLong("odd.seed", 1) + path.hashCode());
        Query usual = usual(path);
        List<String> names = names(usual);
        for (int round = 0; round < ROUNDS; round++) {
            Query query = usual;
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                String value =
                        random.nextInt(3) == 0 ? "1e" + (random.nextInt(24) - 12) : ODD.get(random.nextInt(ODD.size()));
                query = query.with(names.get(random.nextInt(names.size())), value);
            }
            TestSite.Answer answer = site().get((random.nextBoolean() ? query : query.without("case")).on(path));
            assertThat(answer.status()).as(answer.uri().toString()).isIn(200, 400, 422);
            if (!path.matches(".*(xlsx|zip)")) {
                assertThat(answer.text().replaceAll("base64,[^\"]*", ""))
                        .as(answer.uri().toString())
                        .doesNotContain("NaN", "Infinity", "Exception");
            }
        }
    }

    @ParameterizedTest
    @MethodSource("paths")
    void typedTextStaysText(String path) throws Exception {
        Query usual = usual(path);
        for (String name : names(usual)) {
            TestSite.Answer answer = site().get(usual.with(name, (name.equals("for") ? "/" : "") + MARKUP)
                    .on(path));
            String type = answer.header("Content-Type");
            assertThat(answer.status()).as(name).isIn(200, 400, 422);
            assertThat(answer.headers().map()).doesNotContainKey("zz");
            assertThat(answer.header("Content-Disposition")).matches("|attachment; filename=\"[\\w.-]+\"");
            if (type.startsWith("text/html")) {
                Document page = answer.html();
                assertThat(page.select("zz, [data-tex*=zz], body script:not([type=application/json])"))
                        .as(name)
                        .isEmpty();
                assertThat(page.text()).as(name).doesNotContain("\\href{zz}49");
            } else if (type.contains("svg")) {
                var picture = DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new ByteArrayInputStream(answer.bytes()));
                assertThat(picture.getElementsByTagName("zz").getLength()).isZero();
            } else if (type.contains("json")) {
                assertThat(answer.text()).doesNotContain("<");
            }
        }
    }

    @Test
    void aSpreadsheetTakesNoTypedCellForAFormula() {
        var file = (Response.File) Csv.file("key.csv", List.of(List.of("=1+1", " @SUM(A1)", "-2+3", "-2.5", "plain")));
        assertThat(file.content().get()).asString(UTF_8).isEqualTo("\ufeff'=1+1,' @SUM(A1),'-2+3,-2.5,plain\r\n");
    }
}
