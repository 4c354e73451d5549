package orbitlab;

import static orbitlab.TestSite.encode;
import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.microsoft.playwright.Page;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import orbitlab.platform.content.Content;
import orbitlab.platform.content.TranslationCheck;
import orbitlab.platform.text.Languages;
import orbitlab.testing.Chromium;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpanishTest {
    private static final Path FILES = Path.of("src/main/resources/content/languages/es");

    @RegisterExtension
    final Chromium browser = new Chromium();

    private static String inSpanish(String address) {
        return address + (address.contains("?") ? "&" : "?") + "lang=es";
    }

    private static String switched(String address, String language) {
        return site().get(address)
                .html()
                .expectFirst("#languages a[hreflang=" + language + "]")
                .attr("href");
    }

    @Test
    void nothingIsMissingOrStaleAndEveryEntrySaysWhatItTranslates(@TempDir Path folder) throws IOException {
        for (var file : TemplatesTest.files(FILES.toString(), ".properties").entrySet()) {
            Path copy = folder.resolve("languages/es").resolve(FILES.relativize(file.getKey()));
            Files.createDirectories(copy.getParent());
            Files.writeString(copy, file.getValue());
        }
        Content content = new Content().addFolder(folder);
        TestSite.routes(content);
        var report = new TranslationCheck(content).report();
        assertThat(report.missing()).isEmpty();
        assertThat(report.mistakes()).isEmpty();
        assertThat(Languages.find("es").orElseThrow().translations())
                .hasSizeGreaterThan(4000)
                .allSatisfy((key, it) -> assertThat(
                                key.endsWith("]") || !it.english().isEmpty())
                        .as(key)
                        .isTrue());
    }

    static Stream<String> addresses() {
        return Stream.concat(EveryPageTest.addresses(), Stream.of("/s/earth-mars", "/labs/mars-budget?all.shown=yes"))
                .filter(it -> !it.equals("/accessibility"));
    }

    @ParameterizedTest
    @MethodSource("addresses")
    void aPageHasSpanishNotationAndItsLinksKeepTheLanguage(String address) {
        Document page = site().get(inSpanish(address)).html();
        assertThat(page.expectFirst("html").attr("lang")).isEqualTo("es");
        assertThat(page.select("a[href^=/]:not([data-language])").eachAttr("href"))
                .allMatch(link -> link.contains("lang=es"));
        assertThat(page.select("form[method=get]"))
                .allMatch(form -> form.select("[name=lang]").val().equals("es"));
        assertThat(page.select("[data-tex]").eachAttr("data-tex"))
                .noneMatch(tex -> tex.matches(".*(\\d\\.\\d|\\\\sin|AU).*"));
        page.select("code, textarea, [translate=no], #decimal").remove();
        assertThat(page.text().replaceAll("http\\S+|ejemplo 5\\.2", ""))
                .doesNotContainPattern("¶|\\d\\.\\d|\\bAU\\b|\\byr\\b|\\b(de|a) el\\b|\\bde (Tierra|Sol|Luna)\\b");
    }

    /** A Hohmann transfer's half-width is the harmonic mean of its radii. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            es | 7,250            | 7.25
            en | 7,250            | 7250
            es | 7.25             | 7.25
            es | 1.234,5          | 1234.5
            es | 20 sen(30°)      | 10
            es | 20*seno(30°)     | 10
            es | 20 Coseno (60°)  | 10
            es | 20 tangente(45°) | 20
            es | 2000 metros      | 2
            es | 1,5 kilómetros   | 1.5
            """)
    void aNumberIsReadAsItsLanguageWritesIt(String language, String typed, double km) {
        String query = "?body=custom&mu=1&r2=100&angle=180&case=min-dv&r1=" + encode(typed) + "&lang=" + language;
        assertThat(site().get("/api/transfer" + query).json().findValue("p").asDouble())
                .isCloseTo(2 * km * 100 / (km + 100), withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"asen(pi/4), asin(pi/4)", "arcocoseno(pi/4), acos(pi/4)", "30 grados + pi, 30 degrees + pi"})
    void anAngleHasOneValueInEitherLanguagesWords(String spanish, String english) {
        String address = "/api/transfer?r1=7000&r2=9000&case=min-energy&angle=";
        assertThat(site().get(address + encode(spanish)).json().get("orbit"))
                .isNotNull()
                .isEqualTo(site().get(address + encode(english)).json().get("orbit"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"24 de diciembre de 2028", "24 dic 2028", "24 Dec 2028"})
    void aMonthIsReadInEitherLanguage(String typed) {
        assertThat(site().get("/launch-windows?lang=es&depart=" + encode(typed)).result("depart"))
                .contains("24 dic 2028");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/explore?body=sun&r1=1&r2=1,524&angle=120&case=min-energy",
                "/hop?body=moon&range=1,250",
                "/launch-velocity?r1=9000&ct=1,125&cr=0",
                "/three-points?body=sun&r1=1,125&r2=1,250&angle2=60&r3=1,375&angle3=130",
                "/rendezvous?body=sun&a1=1,125&a2=1,524&anomaly2=40&wait=0&time=250d",
                "/catch?body=sun&a1=1,125&a2=1,250&anomaly2=10&wait=0&time=200d&forward=1,250"
            })
    void theSwitchNeverChangesAValue(String address) {
        List<String> meant = results(address.replace(',', '.'));
        assertThat(meant).isNotEmpty();
        assertThat(results(inSpanish(address))).isEqualTo(meant);
        assertThat(results(switched(inSpanish(address), "en"))).isEqualTo(meant);
        assertThat(results(switched(address, "es"))).isEqualTo(results(address));
    }

    @Test
    void aPointIsAlwaysADecimalMarkAndOneThatLooksLikeThousandsIsQueried() {
        Document page =
                site().get("/explore?r1=9000&r2=15.000&angle=120&lang=es").html();
        assertThat(page.select("a[href*=r2=15000]").text()).contains("Usar 15");
        assertThat(page.text()).contains("“15.000” se leyó como 15");
        assertThat(site().get("/s/earth-mars?lang=es").text()).doesNotContain("se leyó como");
    }

    @Test
    void anAngleIsNotOfferedAsThousandsOfDegrees() {
        assertThat(site().get("/explore?r1=7000&r2=9000&angle=100,125&lang=es").text())
                .contains("100,125")
                .doesNotContain("se leyó como");
    }

    /** With p = 12 000 km and e = 0.4, periapsis is at 12 000/1.4 = 8571 km. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "es; 8,571; correct",
                "es; 8.571; correct",
                "es; 8.571 km; correct",
                "es; 8.900; incorrect",
                "en; 8,571; correct",
                "en; 8,571e3; correct",
                "en; 8.5714; incorrect"
            })
    void theSwitchNeverChangesALabsMark(String language, String typed, String verdict) {
        String address = "/labs/reading-an-orbit?periapsis=" + encode(typed) + "&lang=" + language;
        String other = switched(address, language.equals("es") ? "en" : "es");
        assertThat(List.of(address, other, switched(other, language)))
                .allSatisfy(it -> assertThat(site().get(it).html().select("#q-periapsis ." + verdict))
                        .isNotEmpty());
    }

    @Test
    void inEnglishAPointIsNeverBetweenThousands() {
        assertThat(site().get("/labs/reading-an-orbit?periapsis=8.571").html().select("#q-periapsis .incorrect"))
                .isNotEmpty();
    }

    @Test
    void aWrongAnswerWithThreeDecimalsIsMarkedAsItsNearerReading() {
        // The sideways velocity is √(GM p)/r₁ = 7.245 km/s, where r₁ = 12 000/(1 + 0.4 cos 50°) km.
        String lab = "/labs/reading-an-orbit?lang=es&vt1=";
        assertThat(site().get(lab + "7,311").html().select("#q-vt1").text())
                .contains("cerca")
                .isEqualTo(site().get(lab + "7.311").html().select("#q-vt1").text());
    }

    /** The digits of a page's results. */
    private static List<String> results(String address) {
        return site().get(address).html().select("#answer [data-result]").eachText().stream()
                .map(text -> text.replace(',', '.').replaceAll("[^\\d.]", ""))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/explore.csv?r1=7000&r2=42000&angle=165", "/api/transfer?r1=7000&r2=42000&angle=165"})
    void filesForProgramsAreTheSame(String address) {
        assertThat(site().get(inSpanish(address)).text())
                .isEqualTo(site().get(address).text());
    }

    @Test
    void aVariantHasTheSameNumbersAndItsKeyTheSameColumns() {
        String key = "/teach/key.csv?lab=mars-budget&variants=3";
        List<String> english = site().get(key).text().lines().toList();
        assertThat(site().get(inSpanish(key)).text().lines())
                .hasSameSizeAs(english)
                .startsWith(english.get(0));
        String lab = "/labs/mars-budget?variant=17";
        assertThat(digitsOfStory(inSpanish(lab))).isEqualTo(digitsOfStory(lab)).hasSizeGreaterThan(10);
    }

    private static String digitsOfStory(String address) {
        return site().get(address).html().select("#story").text().replaceAll("\\D", "");
    }

    @Test
    void theWorkbookAndTheBanksAreInSpanish() throws IOException {
        assertThat(unzipped("/explore.xlsx?lang=es")).contains("Cambia las celdas amarillas");
        assertThat(unzipped("/teach/qti.zip?lab=hohmann&lang=es")).contains("margen de");
        assertThat(site().get("/teach/moodle.xml?lab=hohmann&lang=es").text())
                .contains("Hohmann y el enigma")
                .doesNotContain("\uFFF9", "Question ");
    }

    private static String unzipped(String address) throws IOException {
        var text = new StringBuilder();
        try (var zip =
                new ZipInputStream(new ByteArrayInputStream(site().get(address).bytes()))) {
            while (zip.getNextEntry() != null) {
                text.append(new String(zip.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return text.toString();
    }

    @Test
    void aBrowsersLanguageIsOfferedAndNeverChosen() {
        Map.of("es-MX,es;q=0.9,en;q=0.5", 1, "en-GB,es;q=0.9", 0, "ja", 0, ";;,", 0)
                .forEach((accepted, offers) -> {
                    TestSite.Answer answer = site().get("/hop?range=500", "Accept-Language", accepted);
                    assertThat(answer.uri().getQuery()).isEqualTo("range=500");
                    assertThat(answer.header("Vary")).contains("Accept-Language");
                    assertThat(answer.html().expectFirst("html").attr("lang")).isEqualTo("en");
                    assertThat(answer.html().select("#language-offer a[lang=es][href='/hop?range=500&lang=es']"))
                            .hasSize(offers);
                });
        assertThat(site().get("/hop?lang=en", "Accept-Language", "es").html().select("#language-offer"))
                .isEmpty();
        assertThat(site().get("/hop?lang=klingon")
                        .html()
                        .select("#language-unknown")
                        .text())
                .contains("“klingon”");
        assertThat(site().get("/hop?lang=es-AR").html().select("footer").text()).contains("Ningún hablante nativo");
    }

    @Test
    @Tag("slow")
    void theSwitchKeepsALabsAnswersAndWhatIsNotYetSent() {
        Page page = browser.open("/labs/hohmann?all.shown=yes&count=c&lang=es");
        page.fill("#p-answer", "11200");
        page.press("#p-answer", "Enter");
        page.locator("#q-p .correct").waitFor();
        page.fill("#dv1-answer", "1,99");
        page.evaluate("document.querySelector('#languages details')?.setAttribute('open', '')");
        page.click("#languages a[hreflang=en]");
        page.locator("html[lang=en] #q-p .correct").waitFor();
        page.waitForLoadState();
        assertThat(page.locator("#q-count .correct").count()).isPositive();
        assertThat(page.inputValue("#dv1-answer")).isEqualTo("1,99");
    }
}
