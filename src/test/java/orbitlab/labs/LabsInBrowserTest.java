package orbitlab.labs;

import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Page;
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
        Page page = browser.open("/labs/geo-intercept");
        page.fill("#e-answer", "0.7173");
        Object scrolled = page.evaluate("scrollY");
        page.press("#e-answer", "Enter");
        page.waitForURL("**?e=0.7173#q-e");
        assertThat(page.getAttribute("#e-feedback", "data-verdict")).isEqualTo("correct");
        assertThat(page.evaluate("document.activeElement.id")).isEqualTo("e-answer");
        assertThat(((Number) page.evaluate("scrollY")).intValue())
                .isCloseTo(((Number) scrolled).intValue(), within(80));
        assertThat(page.textContent("#announcer")).contains("Correct");

        page.click("#dv1-help");
        page.waitForURL("**dv1.hints=1#q-dv1");
        assertThat(page.evaluate("document.activeElement.id")).isEqualTo("dv1-hint-1");
        page.fill("#e-answer", "0.5");
        page.click("#e-check");
        page.waitForURL("**?e=0.5&dv1.hints=1#q-e");
        page.goBack();
        page.locator("#e-feedback[data-verdict=correct]").waitFor();
        assertThat(page.inputValue("#e-answer")).isEqualTo("0.7173");

        page.navigate(site().url("/labs/geo-intercept?variant=4"));
        assertThat(page.isVisible("#resume")).isFalse();
        page.navigate(site().url("/labs"));
        assertThat(page.locator(".resume:visible").textContent()).contains("1 of 7 correct");
        page.click(".resume:visible");
        assertThat(page.inputValue("#e-answer")).isEqualTo("0.7173");
        page.click("text=Start again");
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
}
