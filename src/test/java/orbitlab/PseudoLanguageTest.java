package orbitlab;

import static orbitlab.TestSite.site;
import static orbitlab.testing.PseudoLanguage.TAG;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import orbitlab.course.learn.Chapter;
import orbitlab.course.scenarios.Scenarios;
import orbitlab.platform.content.Content;
import orbitlab.testing.Chromium;
import orbitlab.testing.PseudoLanguage;
import orbitlab.testing.Visitor;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every page in the pseudo-language, but for those of the desktop and of a platform, which need a site of their own. */
@Tag("slow")
class PseudoLanguageTest {
    @RegisterExtension
    final Chromium browser = new Chromium();

    @BeforeAll
    static void translate() {
        PseudoLanguage.add();
    }

    static Stream<String> addresses() {
        var content = new Content();
        return Stream.of(
                        EveryPageTest.addresses(),
                        Stream.of(Chapter.values()).map(it -> it.path() + "?guess=a&guess2=a&check=a&check2=a"),
                        TestSite.labs(content).all().stream().map(it -> it.path() + "?all.shown=yes"),
                        new Scenarios(content, TestSite.pages()).all().stream().map(it -> it.shortLink()),
                        Stream.of(
                                "/learn/summary",
                                "/labs/hohmann?count=a&p=7&p.hints=3&dv1=9.3&ownWords=1",
                                "/catch?mission=2&forward=3&answer=yes",
                                "/teach/key?lab=hohmann&scenario=hop&variants=2",
                                "/teach/question?for=/hop&question=1",
                                "/join",
                                "/classes"))
                .flatMap(it -> it)
                .distinct();
    }

    @ParameterizedTest
    @MethodSource("addresses")
    void aPageHasNoEnglishLeftAndFitsAPhone(String address) {
        assertThat(faults(browser.blank(Chromium.phone()), address)).isEmpty();
    }

    @Test
    void thePagesOfATeacherAndOfAClass() {
        var anyone = new Visitor(site().url(""));
        Map<String, ?> course =
                Map.of("name", "Ñú", "start", "2020-03-02", "zone", "Etc/UTC", "roster", List.of("Ána Łú", "Bén Çé"));
        String code = anyone.bearing(TestSite.TEACHER_KEY)
                .post("/api/classes", course)
                .json("code");
        String token = anyone.join(code, "Ána Łú");
        anyone.bearing(token).answer(code, "ownWords", "Sí.", "1");
        anyone.bearing(token).answer(code, "p", "7", "2");
        Page phone = browser.open("/classes/enter?key=" + TestSite.encode(TestSite.TEACHER_KEY), Chromium.phone());
        Stream<String> staff = Stream.of(
                        "?lab=hohmann",
                        "/code",
                        "/labs",
                        "/students",
                        "/grades?for=moodle",
                        "/settings",
                        "/lecture",
                        "/polls",
                        "/written?lab=hohmann&question=ownWords")
                .map(page -> "/classes/" + code + page);
        anyone.bearing(token).answer(code, "count", "a", "3");
        List<String> fromBoard = anyone.bearing(TestSite.TEACHER_KEY)
                .get("/classes/" + code + "?lab=hohmann")
                .html()
                .select("a[href*=/work?], a[href*=/slip?]")
                .eachAttr("href");
        assertThat(fromBoard).hasSizeGreaterThan(2);
        Stream<String> others = Stream.of(
                "/lti",
                "/teach/editor?from=lab/hohmann",
                "/teach/editor?from=scenario/hop",
                "/c/" + code,
                "/c/" + code + "/resume?token=" + token,
                "/c/" + code + "/labs/hohmann");
        assertThat(Stream.of(staff, fromBoard.stream(), others)
                        .flatMap(it -> it)
                        .flatMap(address -> faults(phone, address).stream()))
                .isEmpty();

        Page namesake = browser.blank(Chromium.phone());
        namesake.navigate(site().url("/c/" + code + "?lang=" + TAG));
        namesake.fill("#name", "Łú Ána");
        assertThat(namesake.waitForResponse(it -> it.request().method().equals("POST"), () -> namesake.click("#join"))
                        .status())
                .isEqualTo(409);
        namesake.waitForLoadState();
        assertThat(PseudoLanguage.faults(namesake)).isEmpty();
    }

    @Test
    void englishAndOverflowThatArePlantedAreFound() {
        Page phone = browser.open("/nowhere?lang=" + TAG, Chromium.phone());
        phone.evaluate(
                "document.querySelector('h1').textContent = 'Hello'; document.querySelector('h1').style.width = '500px'");
        assertThat(PseudoLanguage.faults(phone)).containsExactly("Hello", "overflow");
    }

    private static List<String> faults(Page phone, String address) {
        phone.navigate(site().url(address + (address.contains("?") ? "&" : "?") + "lang=" + TAG));
        return PseudoLanguage.faults(phone).stream()
                .map(it -> address + ": " + it)
                .toList();
    }
}
