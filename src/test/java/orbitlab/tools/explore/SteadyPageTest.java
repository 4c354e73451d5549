package orbitlab.tools.explore;

import static orbitlab.testing.Chromium.settle;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import orbitlab.testing.Chromium;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The page and its picture move only when the visitor asks. */
@Tag("slow")
class SteadyPageTest {
    @RegisterExtension
    final Chromium browser = new Chromium();

    private static void slideToTheFastEnd(Page page) {
        BoundingBox slider = page.locator("#family").boundingBox();
        page.mouse().click(slider.x + slider.width - 4, slider.y + slider.height / 2);
        settle(page);
    }

    @Test
    void aWarningUnderThePictureDoesNotScrollItAwayOnAPhone() {
        Page page = browser.open("/explore", Chromium.phone());
        page.evaluate("scrollTo(0, 300)");
        slideToTheFastEnd(page);
        assertThat(page.locator("#outcome .notice").count()).isPositive();
        assertThat(page.evaluate("scrollY")).isEqualTo(300);
    }

    @Test
    void theButtonShowsAnOrbitThatIsAlreadyDrawn() {
        Page page = browser.open("/explore", Chromium.phone());
        page.check("[name=case][value=min-energy]");
        settle(page);
        page.evaluate("scrollTo(0, 600)");
        page.click("#show");
        page.waitForFunction("() => Math.abs(document.getElementById('stage').getBoundingClientRect().top) < 2");
        assertThat(page.locator("#orbits").boundingBox().y).isBetween(0.0, 100.0);
    }

    @Test
    void theSliderLeavesThePointsWhereTheyWereUntilTheViewIsFitted() {
        Page page = browser.open("/explore");
        double before = page.locator("[data-handle=point1]").boundingBox().x;
        slideToTheFastEnd(page);
        page.mouse().move(5, 5);
        page.waitForTimeout(1500);
        assertThat(page.locator("[data-handle=point1]").boundingBox().x).isEqualTo(before);
        page.click("#orbits .refit");
        assertThat(page.locator("[data-handle=point1]").boundingBox().x).isNotEqualTo(before);
    }

    @Test
    void theStepsKeepTheirPlacesWhileADragLasts() {
        Page page = browser.open("/explore");
        String places = "[...document.querySelectorAll('.step, .colophon')].map(it => it.offsetTop).join()";
        Object before = page.evaluate(places);
        page.evaluate("document.querySelectorAll('[data-later]').forEach(it => it.classList.add('behind'))");
        page.evaluate("new Promise(done => requestAnimationFrame(() => setTimeout(done)))");
        assertThat(page.evaluate(places)).isEqualTo(before);
    }
}
