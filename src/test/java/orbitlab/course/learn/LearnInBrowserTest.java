package orbitlab.course.learn;

import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.Media;
import com.microsoft.playwright.options.ReducedMotion;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import orbitlab.testing.Chromium;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Tag("slow")
class LearnInBrowserTest {
    @RegisterExtension
    final Chromium browser = new Chromium();

    @Test
    void theBurnFollowsThePointerAndTheKeysAndMovesItsSliders() {
        Page page = browser.open("/learn/1");
        Locator handle = page.locator("[data-handle=burn]");
        handle.hover();
        BoundingBox box = handle.boundingBox();
        page.mouse().down();
        page.mouse().move(box.x + box.width / 2, box.y + box.height / 2 - 30, new Mouse.MoveOptions().setSteps(3));
        page.mouse().up();
        Chromium.settle(page);
        assertThat(handle.boundingBox().y).isCloseTo(box.y - 30, within(2.0));
        assertThat(Double.parseDouble(page.inputValue("#burn-forward"))).isGreaterThan(0.8);
        double outward = Double.parseDouble(page.inputValue("#burn-outward"));
        assertThat(outward).isCloseTo(1.2, within(0.05));
        handle.press("ArrowRight");
        Chromium.settle(page);
        assertThat(Double.parseDouble(page.inputValue("#burn-outward"))).isCloseTo(outward + 0.1, within(0.051));
        String status = page.textContent("#burn-status");
        page.reload();
        assertThat(page.textContent("#burn-status")).isEqualTo(status);
    }

    @Test
    void onAPhoneAPredictionUnveilsAFigureThatStaysInViewWithItsSlider() {
        Page page = browser.open("/learn/one-choice", Chromium.phone());
        assertThat(page.isVisible("#line-p")).isFalse();
        page.tap("[name=guess][value=a]");
        page.tap("#guess-commit");
        Chromium.settle(page);
        page.locator("#line-p").press("End");
        Chromium.settle(page);
        assertThat(page.textContent("#line-status")).contains("16\u00a0000");
        assertThat(page.locator("#line").boundingBox().height).isLessThan(780);
    }

    @Test
    void onPaperNothingIsVeiledAndTheFormulaSheetIsTwoPages() {
        Page page = browser.open("/learn/one-choice");
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        assertThat(page.isVisible("#line-1 canvas")).isTrue();
        String pdf = new String(
                browser.open("/equations").pdf(new Page.PdfOptions().setFormat("A4")), StandardCharsets.ISO_8859_1);
        assertThat(Pattern.compile("/Type /Page\\b").matcher(pdf).results()).hasSize(2);
    }

    @Test
    void aPredictionPlaysBothViewsOnOneClockUnlessMotionIsReduced() {
        Page page = browser.open("/learn/catch-up");
        byte[] atRest = page.locator("#station-1 canvas").screenshot();
        page.check("[name=guess][value=a]");
        page.click("#guess-commit");
        page.waitForFunction("() => document.querySelector('#chase .player input').value > 30");
        page.locator("#chase .player input").fill("0");
        byte[] atStart = page.locator("#chase-1 canvas").screenshot();
        page.locator("#chase .player input").fill("500");
        assertThat(page.locator("#chase-1 canvas").screenshot()).isNotEqualTo(atStart);
        assertThat(page.locator("#station-1 canvas").screenshot()).isEqualTo(atRest);

        Page calm = browser.open("/learn/catch-up", Chromium.laptop().setReducedMotion(ReducedMotion.REDUCE));
        calm.check("[name=guess][value=a]");
        calm.click("#guess-commit");
        Chromium.settle(calm);
        assertThat(calm.inputValue("#chase .player input")).isEqualTo("0");
    }

    @Test
    void theCourseTicksWhatIsDoneAndGoesOnFromThere() {
        Page page = browser.open("/learn/hit-the-target");
        page.check("[name=check][value=b]");
        page.click("#check-commit");
        page.locator("#checks[data-finished]").waitFor();
        page.navigate(site().url("/learn"));
        assertThat(page.locator(".ticked:visible").count()).isEqualTo(1);
        assertThat(page.getAttribute("#go-on", "href")).endsWith("/learn/three-numbers");

        page.navigate(site().url("/labs"));
        Page phone = browser.blank(Chromium.phone());
        phone.navigate(page.inputValue("#course-link"));
        phone.locator("#imported:visible").waitFor();
        phone.navigate(site().url("/learn"));
        assertThat(phone.textContent("#path-progress")).isEqualTo("1 of 22 steps are done.");
    }

    @Test
    void theSummaryPrintsOnOnePage() {
        String pdf = new String(
                browser.open("/learn/summary").pdf(new Page.PdfOptions().setFormat("Letter")),
                StandardCharsets.ISO_8859_1);
        assertThat(Pattern.compile("/Type /Page\\b").matcher(pdf).results()).hasSize(1);
    }
}
