package orbitlab;

import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import orbitlab.testing.Chromium;
import orbitlab.testing.Firefox;
import orbitlab.testing.Visitor;
import orbitlab.testing.Waiting;
import orbitlab.testing.WebKit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The main things that a student does, in Firefox, in WebKit, and in a Chromium without what the oldest supported browsers lack. */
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
    void webKitDragsPredictsMarksAndJoinsAClass() throws Exception {
        String code = new Visitor(site().url(""))
                .bearing(TestSite.TEACHER_KEY)
                .post("/api/classes", Map.of("name", "Mechanics", "start", "2020-03-02"))
                .json("code");
        try (var webKit = new WebKit()) {
            webKit.open(site().url("/explore?r1=9000&r2=15000&angle=120"));
            webKit.drag("[data-handle=point2]", -40, 40);
            Waiting.until(() -> assertThat(webKit.address())
                    .containsPattern("angle=1[2-5]\\d")
                    .doesNotContain("angle=120"));
            Waiting.until(() -> assertThat(webKit.text("[data-result=p]").replace('\u00a0', ' '))
                    .isEqualTo(site().get(webKit.address().replace(site().url(""), ""))
                            .result("p")));
            assertThat(webKit.text(".katex math")).isNotEmpty();

            webKit.open(site().url("/learn/1"));
            webKit.click("[name=guess][value=c]");
            webKit.click("#guess-commit");
            assertThat(webKit.text("#guess-reply.achieved")).startsWith("Yes, that is right.");

            webKit.open(site().url("/labs/geo-intercept?p=1"));
            webKit.type("#p-answer", "11893");
            webKit.click("#p-check");
            assertThat(webKit.text("#p-feedback[data-verdict=correct]")).contains("Correct");

            webKit.open(site().url("/c/" + code));
            webKit.type("main input[name=name]", "Ana Zhou");
            webKit.click("main [type=submit]");
            Waiting.until(() -> assertThat(webKit.text("main")).contains("Ana Zhou"));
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
