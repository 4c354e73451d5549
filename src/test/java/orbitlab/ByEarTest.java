package orbitlab;

import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import orbitlab.testing.Chromium;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a screen reader is told, what the keys do, and what is played. The command .ci/orca tries a real screen reader. */
@Tag("slow")
class ByEarTest {
    /** Notes the shape and the time of each tone, and each pitch that a tone slides to. */
    private static final String RECORDER = """
            window.tones = []; window.pitches = [];
            const {start} = OscillatorNode.prototype, {exponentialRampToValueAtTime: ramp} = AudioParam.prototype;
            OscillatorNode.prototype.start = function (at) { tones.push([this.type, performance.now()]); start.call(this, at); };
            AudioParam.prototype.exponentialRampToValueAtTime = function (to, at) { if (to > 1) pitches.push(to); return ramp.call(this, to, at); };""";

    @RegisterExtension
    final Chromium browser = new Chromium();

    @Test
    void aThrowSaysItsOwnValueAndThenHowFarShortItFell() {
        Page page = browser.open("/learn/1");
        assertThat(page.textContent("#announcer")).isEmpty();
        page.press("[data-handle=throw]", "ArrowRight");
        Chromium.settle(page);

        assertThat(page.getAttribute("[data-handle=throw]", "aria-valuetext"))
                .isEqualTo("Forward speed 12 metres per second");
        // The range is 2 × 12 × 11 / 9.8 = 26.9 m, and the target is 30 m away.
        assertThat(page.textContent("#announcer")).isEqualTo("The ball lands 3.1 metres short of the target.");
        assertThat(page.locator("main [aria-live]").count()).isZero();
    }

    @Test
    void choosingAndCommittingAreTwoActs() {
        Page page = browser.open("/learn/1");
        page.click("#guess-commit");
        assertThat(page.textContent("#guess-reply")).isEqualTo("Choose one of the answers first.");

        page.press("[name=guess][value=a]", "ArrowDown");
        page.keyboard().press("ArrowDown");
        // Another gesture must not carry the choice into the address.
        page.press("#ball-up", "ArrowRight");
        Chromium.settle(page);
        assertThat(page.url()).contains("up=11.1").doesNotContain("guess");
        assertThat(page.isVisible("#aimed")).isFalse();

        page.press("[name=guess]:checked", "Enter");
        Chromium.settle(page);
        assertThat(page.url()).contains("guess=c");
        assertThat(page.isVisible("#aimed")).isTrue();
        assertThat(page.textContent("#announcer")).isEqualTo("Yes, that is right. Use the slider to check it.");

        page.keyboard().press("ArrowUp");
        assertThat(page.isVisible("#guess-reply")).isFalse();
    }

    @Test
    void soundLoadsOnlyWhenAskedForAndTheTimeCurveFalls() {
        Page page = recorded("/explore");
        assertThat(page.isVisible("#time-curve .listen")).isFalse();
        assertThat(page.evaluate("performance.getEntriesByType('resource').some(file => file.name.includes('sound'))"))
                .isEqualTo(false);

        page.click("#more-tools summary");
        page.click("#sound");
        page.click("#time-curve .listen");
        page.locator("#announcer:has-text('You heard')").waitFor();

        assertThat(numbers(page, "pitches")).hasSizeGreaterThan(10).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(page.evaluate("tones.map(([shape]) => shape)").toString()).contains("sine", "sawtooth");
        assertThat(page.textContent("#announcer")).containsSubsequence("Least energy", "Parabola");
    }

    @Test
    void aLapTicksOnceForEachEqualAngleAndMostlyNearEarth() {
        Page page = recorded("/learn/three-numbers?guess=b");
        page.click("#more-tools summary");
        page.click("#sound");
        page.locator("html[data-sound]").waitFor();
        Locator time = page.locator("#pace .player input");
        List<Integer> ticks = new ArrayList<>();
        for (String share : List.of("1", "250", "499", "750", "999")) {
            time.fill(share);
            ticks.add(numbers(page, "tones.map(([, at]) => at)").size());
        }

        // With e = 0.6, Kepler's equation puts the craft at 147.7° after a quarter of the period: nine whole steps of
        // 15°.
        assertThat(ticks).containsExactly(0, 9, 11, 14, 23);
    }

    @ParameterizedTest
    @CsvSource({"/rendezvous, times, totalDv, #dips a", "/launch-windows, dates, combined, #best a"})
    void aMapIsWalkedByKeyAndListsItsDips(String address, String handle, String result, String dips) {
        Page page = browser.open(address);
        String cost = "#answer [data-result=" + result + "]";
        String best = page.textContent(cost);
        page.press("[data-handle=" + handle + "]", "Shift+ArrowUp");
        Chromium.settle(page);

        assertThat(page.textContent(cost)).isNotEqualTo(best);
        assertThat(page.textContent("#announcer"))
                .containsOnlyOnce("kilometres per second")
                .contains(page.textContent(cost).split("\u00a0", -1)[0]);
        assertThat(page.locator(dips).all())
                .anySatisfy(
                        link -> assertThat(site().get(link.getAttribute("href")).result(result))
                                .isEqualTo(best.replace('\u00a0', ' ')));
    }

    @Test
    void aFlightPausesWhenItsSliderGetsTheFocus() {
        Page page = browser.open("/learn/1");
        page.press("#ball [data-fly]", "Enter");
        assertThat(page.textContent("#ball [data-fly]")).isEqualTo("Pause");
        page.keyboard().press("Tab");
        assertThat(page.textContent("#ball [data-fly]")).isEqualTo("Fly");
    }

    @Test
    void aLabKeepsTheReadersPlaceAndReadsItsModelAnswer() {
        Page page = browser.open("/labs/hohmann");
        page.press("#show-all", "Enter");
        Chromium.settle(page);
        assertThat(page.textContent("h2:focus").strip()).startsWith("2");

        page.fill("#ownWords-answer", "They share p.");
        page.click("#ownWords-check");
        Chromium.settle(page);
        assertThat(page.textContent("#announcer")).startsWith("A model answer.");
    }

    private Page recorded(String address) {
        Page page = browser.blank(Chromium.laptop());
        page.addInitScript(RECORDER);
        page.navigate(site().url(address));
        Chromium.settle(page);
        return page;
    }

    private static List<Double> numbers(Page page, String expression) {
        return ((List<?>) page.evaluate(expression))
                .stream().map(it -> ((Number) it).doubleValue()).toList();
    }
}
