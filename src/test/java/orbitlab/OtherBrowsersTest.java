package orbitlab;

import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.file.Files;
import java.nio.file.Path;
import orbitlab.testing.Chromium;
import orbitlab.testing.Firefox;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The main things that a student does, in Firefox, and in a Chromium without what the oldest supported browsers lack. */
@Tag("slow")
class OtherBrowsersTest {
    @RegisterExtension
    final Chromium browser = new Chromium();

    @Test
    void firefoxDrawsUpdatesSharesAndMarks() throws Exception {
        try (var firefox =
                new Firefox(Files.createTempDirectory(Path.of("target").toAbsolutePath(), "firefox"))) {
            firefox.open(site().url("/explore?r1=7000&r2=42000&angle=165"));
            firefox.await("document.querySelector('[data-handle=point2]') && document.querySelector('.katex')");
            assertThat(firefox.run("getComputedStyle(document.querySelector('.card')).backgroundColor"))
                    .isEqualTo("rgb(255, 255, 255)");
            firefox.run("document.querySelector('[data-theme-switch]').click()");
            assertThat(firefox.run("getComputedStyle(document.querySelector('.card')).backgroundColor"))
                    .isEqualTo("rgb(24, 33, 44)");
            firefox.run("document.querySelector('[value=parabola]').click()");
            firefox.await("document.querySelector('[data-result=kind]').textContent === 'Parabola'");
            firefox.run("document.querySelector('[data-share]').click()");
            assertThat(firefox.run("document.querySelector('#share-link').value"))
                    .contains("r2=42000", "case=parabola");
            // Firefox reports a font as failed if the page is left while that is on its way.
            firefox.await(
                    "!document.querySelector('[data-updating], .behind, [data-tex]:not([data-typeset])') && document.body.offsetHeight > 0 && document.fonts.status === 'loaded'");
            firefox.open(site().url("/labs/geo-intercept?p=1"));
            firefox.run(
                    "document.querySelector('#p-answer').value = '11893'; document.querySelector('#p-check').click()");
            firefox.await("document.querySelector('#p-feedback[data-verdict=correct]')");
            assertThat(firefox.faults()).isEmpty();
        }
    }

    @Test
    void updatesAndShareWorkWithoutTheNewerBuiltIns() {
        Page page = browser.blank(Chromium.laptop());
        page.addInitScript("""
   delete AbortSignal.timeout; delete URLSearchParams.prototype.size; delete SubmitEvent.prototype.submitter;
   delete HTMLDialogElement.prototype.showModal; delete HTMLDialogElement.prototype.close; delete window.HTMLDialogElement;
   delete Array.prototype.at; delete Array.prototype.findLast; delete Object.hasOwn; delete window.structuredClone;""");
        page.navigate(site().url("/explore?r1=7000&r2=42000&angle=165"));
        page.check("[value=parabola]");
        Chromium.settle(page);
        assertThat(page.textContent("[data-result=kind]")).isEqualTo("Parabola");
        page.click("[data-share]");
        assertThat(page.inputValue("#share-link")).contains("r2=42000", "case=parabola");
        page.click("#share [data-close]");
        assertThat(page.isVisible("#share")).isFalse();
    }
}
