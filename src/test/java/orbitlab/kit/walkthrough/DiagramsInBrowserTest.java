package orbitlab.kit.walkthrough;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static orbitlab.TestSite.site;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.util.ArrayList;
import java.util.List;
import orbitlab.testing.Chromium;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The steps' figures come only when they are wanted, and always match the numbers beside them. */
@Tag("slow")
class DiagramsInBrowserTest {
    private static final String LINK = "/explore?r1=7000&r2=12000&angle=";
    private static final String DRAWN = "#diagram-geometry:not(.awaited) svg svg path";

    @RegisterExtension
    final Chromium browser = Chromium.withoutTypesetting();

    private static void assertDrawnFor(Page page, int angle) {
        String expected = site().get(LINK + angle + "&part=diagrams")
                .html()
                .select(DRAWN)
                .last()
                .attr("d");
        page.locator(DRAWN).first().waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.ATTACHED));
        assertThat(page.locator(DRAWN).last()).hasAttribute("d", expected);
    }

    @Test
    void theyAreFetchedOnceWhenNearAndAgainAfterAChange() {
        Page page = browser.blank(Chromium.laptop());
        List<String> asked = new ArrayList<>();
        page.onRequest(request -> asked.add(request.url()));
        page.navigate(site().url(LINK + 100));
        Chromium.settle(page);
        Assertions.assertThat(asked).noneMatch(url -> url.contains("=diagram"));
        page.locator("#step-geometry").scrollIntoViewIfNeeded();
        assertDrawnFor(page, 100);
        page.locator("#step-time").scrollIntoViewIfNeeded();
        page.fill("#angle", "250");
        page.press("#angle", "Enter");
        Chromium.settle(page);
        page.locator("#step-geometry").scrollIntoViewIfNeeded();
        assertDrawnFor(page, 250);
        Assertions.assertThat(asked).filteredOn(url -> url.contains("=diagram")).hasSize(2);
    }

    @Test
    void theyComeBackAfterAChangeThatWasUndoneOutOfSight() {
        Page page = browser.open(LINK + 100);
        page.locator("#step-geometry").scrollIntoViewIfNeeded();
        assertDrawnFor(page, 100);
        page.evaluate("scrollTo(0, 0)");
        page.fill("#angle", "250");
        page.press("#angle", "Enter");
        Chromium.settle(page);
        page.goBack();
        Chromium.settle(page);
        page.locator("#step-geometry").scrollIntoViewIfNeeded();
        assertDrawnFor(page, 100);
    }

    @Test
    void aRequestThatFailsIsMadeAgain() {
        Page page = browser.open(LINK + 100);
        page.route(url -> url.contains("part=diagrams"), Route::abort, new Page.RouteOptions().setTimes(1));
        page.locator("#step-geometry").scrollIntoViewIfNeeded();
        assertDrawnFor(page, 100);
    }

    @Test
    void theyArePrintedThoughNobodyScrolledToThem() {
        Page page = browser.open(LINK + 100);
        page.pdf();
        assertDrawnFor(page, 100);
    }
}
