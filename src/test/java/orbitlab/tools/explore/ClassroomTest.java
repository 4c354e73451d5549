package orbitlab.tools.explore;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static orbitlab.TestSite.site;
import static orbitlab.testing.Chromium.settle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ReducedMotion;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.util.List;
import javax.imageio.ImageIO;
import orbitlab.testing.Chromium;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Flying, layers, the projector and sharing, in a real browser. */
@Tag("slow")
class ClassroomTest {
    @RegisterExtension
    final Chromium browser = Chromium.withoutTypesetting();

    @Test
    void theFormBothCurvesAndTheAnswerFitALaptop() {
        Page page = browser.open("/s/geo-intercept");
        for (String part : List.of("#controls", "#orbits", "#time-curve", "#impulse-curve", "#answer")) {
            var box = page.locator(part).boundingBox();
            assertThat(box.y + box.height).as(part).isLessThanOrEqualTo(768);
        }
    }

    @Test
    void theFlightKeepsKeplersTime() {
        Page page = browser.open("/explore?body=canonical&r1=1&r2=9&angle=180");
        // A Hohmann ellipse with a = 5 and e = 0.8: Kepler's equation gives the time at each eccentric anomaly.
        for (double anomaly = 0.1; anomaly < Math.PI; anomaly += 0.3) {
            List<?> state = (List<?>) page.evaluate("""
                    async (time) => {
                      const {stateAt} = await import(new URL("plot/track.js", document.querySelector("script[type=module]").src));
                      const {x, y, vx, vy} = stateAt(JSON.parse(document.querySelector("#orbits script").text).flight.tracks[0], time);
                      return [x, y, Math.hypot(vx, vy)];
                    }""", Math.pow(5, 1.5) * (anomaly - 0.8 * Math.sin(anomaly)));
            assertThat(((Number) state.get(0)).doubleValue()).isCloseTo(5 * (Math.cos(anomaly) - 0.8), within(0.01));
            assertThat(((Number) state.get(1)).doubleValue()).isCloseTo(3 * Math.sin(anomaly), within(0.01));
            assertThat(((Number) state.get(2)).doubleValue())
                    .isCloseTo(Math.sqrt(2 / (5 - 4 * Math.cos(anomaly)) - 0.2), within(0.005));
        }
    }

    @Test
    void playPauseScrubAndRace() {
        Page page = browser.open("/explore");
        page.click("[data-fly]");
        assertThat(page.locator(".player input")).not().hasValue("0");
        page.click("[data-fly]");
        assertThat(page.locator("[data-fly]")).hasText("Fly");
        page.locator(".player input").press("End");
        assertThat(page.locator(".clock")).containsText("65.25 of 65.25 min");
        page.click("[data-race]");
        // The slowest special case is the least-energy orbit.
        double slowest = site().get("/api/transfer?case=min-energy")
                        .json()
                        .at("/orbit/time")
                        .asDouble()
                / 60;
        assertThat(page.locator(".clock")).containsText("of " + Math.round(slowest * 100) / 100.0);
    }

    @Test
    void withReducedMotionEachPressIsOneStep() {
        Page page = browser.open("/explore", Chromium.laptop().setReducedMotion(ReducedMotion.REDUCE));
        page.click("[data-fly]");
        page.click("[data-fly]");
        assertThat(page.locator("[data-fly]")).hasText("Fly");
        assertThat(page.locator(".player input")).hasValue("200");
    }

    @Test
    void layersGoIntoTheAddressAndThePicture() {
        Page page = browser.open("/explore");
        page.click("#layers summary");
        for (String layer : List.of("velocity", "circles", "chord", "focus", "eccentricity")) {
            page.check("[value=" + layer + "]");
        }
        settle(page);
        page.reload();
        assertThat(page.locator("#layers input:checked")).hasCount(5);
        String figure = (String) page.locator("#orbits script").evaluate("it => JSON.stringify(JSON.parse(it.text))");
        assertThat(figure).contains("\"Δv\"", "empty focus", "e = 1", "d = 21");
    }

    @Test
    void aClickerRevealsTheStepsOneByOne() {
        Page page = browser.open("/s/geo-intercept?view=projector");
        assertThat(page.locator(".step:visible")).hasCount(0);
        page.keyboard().press("PageDown");
        page.keyboard().press("ArrowRight");
        page.keyboard().press("PageDown");
        page.keyboard().press("PageUp");
        assertThat(page.locator(".step:visible")).hasCount(2);
        page.check("[value=parabola]");
        settle(page);
        assertThat(page.locator(".step:visible")).hasCount(2);
        assertThat((String) page.evaluate("location.search")).contains("view=projector");
    }

    @Test
    void shareGivesTheLinkAFrameAndACodeThatScans() throws Exception {
        Page page = browser.open("/explore?r1=7000&r2=42000&angle=165&view=projector");
        String link = site().url("/explore?r1=7000&r2=42000&angle=165");
        page.click("[data-share]");
        assertThat(page.locator("#share-link")).hasValue(link);
        assertThat(page.inputValue("#share-frame")).startsWith("<iframe").contains("view=embed");
        page.click("[data-enlarge]");
        page.locator("#share img").evaluate("image => image.decode()");
        assertThat(page.locator("#share img").boundingBox().height).isGreaterThan(600);
        BufferedImage screen = ImageIO.read(new ByteArrayInputStream(page.screenshot()));
        int[] pixels = screen.getRGB(0, 0, screen.getWidth(), screen.getHeight(), null, 0, screen.getWidth());
        var bitmap = new BinaryBitmap(
                new HybridBinarizer(new RGBLuminanceSource(screen.getWidth(), screen.getHeight(), pixels)));
        assertThat(new QRCodeReader().decode(bitmap).getText()).isEqualTo(link);
    }

    @Test
    void anEmbeddedPageWorksInAFrameWithoutCookies() {
        Page page = browser.blank(Chromium.laptop());
        page.setContent(
                "<iframe width='1000' height='700' src='" + site().url("/s/hohmann?view=embed") + "'></iframe>");
        var frame = page.frameLocator("iframe");
        frame.locator("[data-handle=point2]").waitFor();
        frame.locator("[value=parabola]").check();
        assertThat(frame.locator("[data-result=kind]")).hasText("Parabola");
        assertThat(frame.locator("nav:not(#languages)")).hasCount(0);
        assertThat(page.context().cookies()).isEmpty();
    }
}
