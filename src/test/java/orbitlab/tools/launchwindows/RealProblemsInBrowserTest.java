package orbitlab.tools.launchwindows;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import orbitlab.testing.Chromium;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Tag("slow")
class RealProblemsInBrowserTest {
    private static final String RANGES =
            "JSON.stringify((({x, y}) => [x, y])(JSON.parse(document.querySelector('#porkchop script').text)))";

    @RegisterExtension
    final Chromium browser = Chromium.withoutTypesetting();

    @Test
    void datesArePickedByKeyAndByPointerWithoutMovingThePlot() {
        Page page = browser.open("/launch-windows");
        Object ranges = page.evaluate(RANGES);
        String arrival = page.innerText("[data-result=arrive]");
        var best = LocalDate.parse(page.getAttribute("#depart", "placeholder"));
        page.press("[data-handle=dates]", "ArrowRight");
        Chromium.settle(page);
        assertThat(LocalDate.parse(page.inputValue("#depart"))).isBetween(best.plusDays(1), best.plusDays(3));
        assertThat(page.innerText("[data-result=arrive]")).isEqualTo(arrival);

        BoundingBox box = page.locator("#porkchop canvas").boundingBox();
        page.mouse().click(box.x + 0.3 * box.width, box.y + 0.1 * box.height);
        Chromium.settle(page);
        assertThat(page.innerText("[data-result=arrive]")).isNotEqualTo(arrival);
        assertThat(page.url()).contains("depart=", "arrive=");
        assertThat(page.evaluate(RANGES)).isEqualTo(ranges);

        page.selectOption("#to", "venus");
        Chromium.settle(page);
        assertThat(page.url()).endsWith("?to=venus");
    }

    @Test
    void theViewInSpaceTurnsByPointerAndByKeyAndStaysInTheAddress() {
        Page page = browser.open("/vectors?azimuth=100");
        BoundingBox box = page.locator("#space canvas").boundingBox();
        page.mouse().move(box.x + 200, box.y + 100);
        page.mouse().down();
        page.mouse().move(box.x + 140, box.y + 140);
        page.mouse().up();
        Chromium.settle(page);
        page.press("#elevation", "ArrowRight");
        Chromium.settle(page);
        assertThat(page.url()).contains("azimuth=130", "elevation=46");
        assertThat(page.textContent("#space-words")).contains("longitude 130° and latitude 46°");
    }

    @Test
    void aPastedOrbitFillsTheFieldsAndLeavesItsBox() throws IOException {
        Page page = browser.open("/rendezvous?a1=7000&a2=9000&wait=0&time=40min");
        page.fill("#a1", "7100");
        page.click("#in-full summary");
        page.fill(
                "#orbit1",
                Files.readString(Path.of("src/test/resources/orbits/two-tles.txt"))
                        + "a long table below\n".repeat(500));
        page.click("#show");
        Chromium.settle(page);
        assertThat(page.inputValue("#a1")).startsWith("6760.");
        assertThat(page.inputValue("#e2")).isEqualTo("0.021");
        assertThat(page.inputValue("#orbit1")).isEmpty();
    }
}
