package orbitlab.course.labs;

import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import orbitlab.testing.Chromium;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Tag("slow")
class LabsInBrowserTest {
    @RegisterExtension
    final Chromium browser = new Chromium();

    @Test
    void checkingKeepsThePlaceAndBackAndTheBrowserRemember() {
        Page page = browser.open("/labs/geo-intercept?all.shown=yes");
        page.fill("#e-answer", "0.7173");
        Object scrolled = page.evaluate("scrollY");
        page.press("#e-answer", "Enter");
        page.waitForURL("**?e=0.7173&all.shown=yes#q-e");
        assertThat(page.getAttribute("#e-feedback", "data-verdict")).isEqualTo("correct");
        assertThat(page.evaluate("document.activeElement.id")).isEqualTo("e-answer");
        assertThat(((Number) page.evaluate("scrollY")).intValue())
                .isCloseTo(((Number) scrolled).intValue(), within(80));
        assertThat(page.textContent("#announcer")).contains("Correct");

        page.click("#dv1-help");
        page.waitForURL("**dv1.hints=1&all.shown=yes#q-dv1");
        assertThat(page.evaluate("document.activeElement.id")).isEqualTo("dv1-hint-1");
        page.fill("#e-answer", "0.5");
        page.click("#e-check");
        page.waitForURL("**?e=0.5&dv1.hints=1&all.shown=yes#q-e");
        page.goBack();
        page.locator("#e-feedback[data-verdict=correct]").waitFor();
        assertThat(page.inputValue("#e-answer")).isEqualTo("0.7173");

        page.navigate(site().url("/labs/geo-intercept?variant=4"));
        assertThat(page.isVisible("#resume")).isFalse();
        page.navigate(site().url("/labs"));
        assertThat(page.locator(".resume:visible").textContent()).contains("1 of 8 correct");
        page.click(".resume:visible");
        assertThat(page.inputValue("#e-answer")).isEqualTo("0.7173");
        page.click("#lab-options summary");
        page.click("[data-forget]");
        page.waitForURL("**/labs/geo-intercept");
        assertThat(page.isVisible("#resume")).isFalse();
    }

    @Test
    void aLabWorksWhereStorageIsRefused() {
        Page page = browser.blank(Chromium.phone());
        page.addInitScript("Object.defineProperty(window, 'localStorage', {get() { throw new Error('denied'); }})");
        page.navigate(site().url("/labs/hohmann"));
        page.check("[name=count][value=c]");
        page.click("#count-check");
        page.waitForURL("**?count=c#q-count");
        assertThat(page.textContent("#plot .legend")).contains("Some of the family");
    }

    @Test
    void startingAfreshLosesNothingAndOneLinkCarriesItAll() {
        Page page = browser.open("/labs");
        page.evaluate(
                "localStorage.setItem('lab:/labs/hohmann', JSON.stringify({state: 'count=c&shared=b&p=11200', score: '3 of 8 correct'}))");
        page.navigate(site().url("/labs/hohmann"));
        page.check("[name=count][value=a]");
        page.click("#count-check");
        page.waitForURL("**?count=a#q-count");
        assertThat(page.textContent("#resume")).contains("3 of 8 correct");
        page.navigate(site().url("/labs/deorbit?variant=3&ownWords=a%26b%7Cc"));
        page.navigate(site().url("/labs"));
        assertThat(page.textContent("#course-score")).contains("0 of 12 labs", "with 3 of");

        Page phone = browser.blank(Chromium.phone());
        phone.navigate(page.inputValue("#course-link"));
        phone.locator("#imported:visible").waitFor();
        assertThat(phone.locator(".resume").allTextContents())
                .containsExactly(
                        "Continue: 3 of 8 correct", "Continue: 0 of 9 correct", "Continue variant 3: 0 of 9 correct");
        phone.locator(".resume").last().click();
        assertThat(phone.inputValue("#ownWords-answer")).isEqualTo("a&b|c");
    }

    @Test
    void onAPhoneAWrongAnswerFliesBesideItsReply() {
        Page page = browser.open("/labs/hohmann?all.shown=yes", Chromium.phone());
        page.fill("#dv1-answer", "1.5");
        page.click("#dv1-check");
        page.waitForFunction("() => document.querySelector('#dv1-flown .player input')?.value > 30");
        BoundingBox figure = page.locator("#dv1-flown canvas").boundingBox();
        assertThat(page.locator("#dv1-feedback").boundingBox().y).isPositive();
        assertThat(figure.y + figure.height).isLessThan(780);
    }
}
