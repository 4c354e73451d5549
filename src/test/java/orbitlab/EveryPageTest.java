package orbitlab;

import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Request;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.ForcedColors;
import com.microsoft.playwright.options.LoadState;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import orbitlab.testing.Chromium;
import orbitlab.testing.Visitor;
import orbitlab.testing.Waiting;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every page in a real browser: it draws, typesets, is light, fits a phone and passes axe. */
@Tag("slow")
class EveryPageTest {
    private static final List<String> WCAG = List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa");

    /** For each plot, its share of painted pixels and, for a map, the ratio of its two scales. */
    private static final String PLOTS = """
            () => [...document.querySelectorAll(".plot")].filter(plot => plot.checkVisibility()).map(plot => {
              const {canvas, ctx, scales: {x, y}} = Chart.getChart(plot.querySelector("canvas"));
              const painted = ctx.getImageData(0, 0, canvas.width, canvas.height).data.filter((value, i) => i % 4 === 3 && value).length;
              const ratio = plot.matches(".plane") ? (x.width / (x.max - x.min)) / (y.height / (y.max - y.min)) : 1;
              return [painted / canvas.width / canvas.height, ratio];
            })""";

    private static final String AXE = axeSource();

    /** Left to itself, axe would also describe each of the thousands of elements that pass, which takes most of its time. */
    private static final String VIOLATIONS = """
            async tags => (await axe.run(document, {runOnly: tags, resultTypes: ["violations"]})).violations
              .map(rule => `${rule.id}: ${rule.nodes[0].html} ${rule.nodes[0].failureSummary}`)""";

    @RegisterExtension
    final Chromium browser = new Chromium();

    /** Every declared page as it first opens, then other pages and hard cases. */
    static Stream<String> addresses() {
        return Stream.concat(
                TestSite.paths(),
                Stream.of(
                        "/explore?r1=7000&r2=42000&angle=165&time=300min&budget=3&layer=velocity",
                        "/explore?r1=400&r2=42,000&angle=180&cr=9",
                        "/explore?r1=x&r2=&angle=0",
                        "/explore?r1=7000&r2=7000&angle=359.999&time=1s&view=embed",
                        "/s/figure-3?view=projector",
                        "/s/two-arcs",
                        "/s/made-up-asteroid",
                        "/s/two-answers",
                        "/s/mars-2028",
                        "/learn",
                        "/learn/1",
                        "/learn/2?guess=b&guess2=c",
                        "/learn/5?guess=a",
                        "/learn/8?guess=a&trial=13000",
                        "/equations",
                        "/labs",
                        "/labs/geo-intercept?p=11893&periapsisAngle=167&dv1=abc&e.hints=2",
                        "/labs/hohmann?summary=yes",
                        "/teach",
                        "/teach/worksheet?lab=hohmann&scenario=hop",
                        "/scenarios",
                        "/investigate",
                        "/accessibility",
                        "/nowhere"));
    }

    @ParameterizedTest
    @MethodSource("addresses")
    void onALaptopInLightAndOnAPhoneInDark(String address) {
        Page laptop = browser.blank(Chromium.laptop());
        List<Request> requests = new ArrayList<>();
        laptop.onRequestFinished(requests::add);
        laptop.navigate(site().url(address));
        Chromium.settle(laptop);
        laptop.waitForLoadState(LoadState.NETWORKIDLE);
        int bytes = List.copyOf(requests).stream()
                .mapToInt(it -> it.sizes().responseBodySize + it.sizes().responseHeadersSize)
                .sum();
        assertThat(bytes).as("bytes of a first visit").isBetween(5000, 400_000);
        check(laptop);
        check(browser.open(address, Chromium.phone().setColorScheme(ColorScheme.DARK)));
        // This is a window of 1280 × 1024 at 400% zoom.
        laptop.setViewportSize(320, 256);
        laptop.emulateMedia(new Page.EmulateMediaOptions().setForcedColors(ForcedColors.ACTIVE));
        Waiting.until(() -> assertThat(laptop.evaluate("document.documentElement.scrollWidth - innerWidth"))
                .as("sideways scroll at 400%")
                .isEqualTo(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/launch-velocity", "/projectile", "/hop", "/three-points"})
    void everyHandleOfAnInvestigationChangesItsAnswerAndItsAddress(String address) {
        Page page = browser.open(address);
        assertThat(page.locator("[data-handle]:visible").count()).isPositive();
        for (Locator handle : page.locator("[data-handle]:visible").all()) {
            String before = page.locator("#answer").textContent();
            handle.hover();
            BoundingBox box = handle.boundingBox();
            page.mouse().down();
            page.mouse().move(box.x + box.width / 2 + 12, box.y + box.height / 2 - 9);
            page.mouse().up();
            Chromium.settle(page);
            String after = page.locator("#answer").textContent();
            assertThat(after).as(handle.getAttribute("data-handle")).isNotEqualTo(before);
            page.reload();
            assertThat(page.locator("#answer").textContent()).isEqualTo(after);
        }
    }

    @Test
    void thePagesOfAClass() {
        var anyone = new Visitor(site().url(""));
        Map<String, ?> course =
                Map.of("name", "Mechanics", "start", "2020-03-02", "rosterText", "Name,Email\nAna Zhou,a@example.edu");
        String code = anyone.bearing(TestSite.TEACHER_KEY)
                .post("/api/classes", course)
                .json("code");
        String token = anyone.join(code, "Walk In");
        anyone.bearing(token).answer(code, "ownWords", "They share p.", "1");
        Page phone = browser.open("/classes/enter?key=" + TestSite.encode(TestSite.TEACHER_KEY), Chromium.phone());
        phone.fill("#roster", "Zhou,Ana,a@example.edu\nPeña,Ben,b@example.edu");
        phone.click("#save");
        phone.locator("#roster-preview").waitFor();
        phone.waitForLoadState();
        check(phone);
        String board = "/classes/" + code;
        for (String address : List.of(
                "/lti",
                board + "/labs",
                board + "/students",
                board + "/grades?for=moodle",
                board + "/settings",
                board + "/lecture",
                board + "/written?lab=hohmann&question=ownWords",
                "/c/" + code + "/resume?token=" + token)) {
            phone.navigate(site().url(address));
            phone.evaluate("document.querySelector('main details')?.setAttribute('open', '')");
            Chromium.settle(phone);
            check(phone);
        }
    }

    @Test
    void axeFindsAFaultThatIsPlanted() {
        Page page = browser.open("/nowhere");
        page.evaluate("document.querySelector('h1').style.color = '#eee'");
        page.evaluate(AXE);
        assertThat(page.evaluate(VIOLATIONS, WCAG).toString()).contains("color-contrast");
    }

    private static String axeSource() {
        try (InputStream script = EveryPageTest.class.getResourceAsStream("/axe.min.js")) {
            return new String(script.readAllBytes(), StandardCharsets.UTF_8) + "; 0";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void check(Page page) {
        assertThat(page.locator(".katex-error").count()).isZero();
        assertThat(page.locator("[data-tex] .katex math").count())
                .isEqualTo(page.locator("[data-tex]").count());
        assertThat(page.evaluate("document.documentElement.scrollWidth - innerWidth"))
                .as("sideways scroll")
                .isEqualTo(0);
        for (Object plot : (List<?>) page.evaluate(PLOTS)) {
            assertThat(((Number) ((List<?>) plot).get(0)).doubleValue())
                    .as("painted")
                    .isGreaterThan(0.003);
            assertThat(((Number) ((List<?>) plot).get(1)).doubleValue())
                    .as("equal scales")
                    .isBetween(0.995, 1.005);
        }
        assertThat(page.locator(".plot .data p:not(:empty)").count())
                .isEqualTo(page.locator(".plot").count());
        page.evaluate(AXE);
        assertThat((List<?>) page.evaluate(VIOLATIONS, WCAG)).isEmpty();
    }
}
