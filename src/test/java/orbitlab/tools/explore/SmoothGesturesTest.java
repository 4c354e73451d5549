package orbitlab.tools.explore;

import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.LoadState;
import java.util.ArrayList;
import java.util.List;
import orbitlab.TestSite;
import orbitlab.testing.Chromium;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class SmoothGesturesTest {
    /** Moves a slider through some of its steps in one go, and returns the different pictures that it showed. */
    private static final String SLIDE = """
            slider => {
              const seen = new Set();
              for (let i = 0; i < 10; i++) {
                slider.stepUp();
                slider.dispatchEvent(new Event("input", {bubbles: true}));
                seen.add(slider.closest(".card").querySelector(".plot script").text);
              }
              return seen.size;
            }""";

    @RegisterExtension
    final Chromium browser = new Chromium();

    @ParameterizedTest
    @CsvSource({
        "/explore,#answer",
        "/explore?r1=7000&r2=42000&angle=180&revs=1,#answer",
        "/learn/one-choice?guess=a&guess2=a,.exhibit .status"
    })
    void slidingWaitsForNoRequestAndRestsOnTheServersAnswer(String address, String words) {
        Page page = browser.open(address);
        var slider = page.locator("[data-frames]:visible").first();
        page.waitForResponse(response -> response.url().contains("slider="), slider::hover)
                .finished();
        page.waitForTimeout(300);
        assertThat(slider.evaluate(SLIDE)).isEqualTo(10);
        slider.dispatchEvent("change");
        Chromium.settle(page);
        List<String> rested = page.locator(words).allTextContents();
        page.reload();
        assertThat(page.locator(words).allTextContents()).isEqualTo(rested);
    }

    @Test
    void onATouchScreenTheFamilysFramesComeBeforeAnyFinger() {
        Page page = browser.blank(Chromium.phone());
        page.waitForResponse(response -> response.url().contains("slider="), () -> {
                    page.navigate(site().url("/explore"));
                    page.locator("#family").scrollIntoViewIfNeeded();
                })
                .finished();
        page.waitForTimeout(300);
        assertThat(page.locator("#family").evaluate(SLIDE)).isEqualTo(10);
    }

    @Test
    void everyStopOfTheSliderHasTheAnswerOfItsOwnPage() {
        String points = "?r1=7000&r2=30000&angle=250";
        Element slider = site().get("/explore" + points).html().expectFirst("#family");
        List<String> stops = List.of(slider.attr("data-stops").split("\\|"));
        JsonNode frames = site().get(slider.attr("data-frames")).json().get("frames");
        assertThat(frames).hasSameSizeAs(stops);
        for (int i = 0; i < stops.size(); i += 15) {
            Document page = site().get("/explore" + points + "&time=" + TestSite.encode(stops.get(i)))
                    .html();
            assertThat(frames.get(i).get("texts").properties())
                    .hasSize(6)
                    .allSatisfy(it -> assertThat(page.expectFirst(it.getKey()).text())
                            .isEqualTo(Jsoup.parse(it.getValue().asText()).text()));
        }
    }

    @Test
    void aHandleStaysUnderTheMouseUntilItLeavesOrAsksForAFit() {
        Page page = browser.open("/explore");
        var handle = page.locator("[data-handle=point2]");
        handle.hover();
        BoundingBox start = handle.boundingBox();
        page.mouse().down();
        page.mouse().move(start.x - 130, start.y);
        page.mouse().up();
        Chromium.settle(page);
        double dropped = handle.boundingBox().x;
        page.waitForTimeout(1200);
        assertThat(handle.boundingBox().x).isEqualTo(dropped);
        page.click(".refit");
        assertThat(handle.boundingBox().x).isNotEqualTo(dropped);
    }

    @Test
    void aFirstVisitIsLightAndDrawsThePictureBeforeItAsksForKatex() {
        Page page = browser.blank(Chromium.laptop());
        List<com.microsoft.playwright.Request> requests = new ArrayList<>();
        List<Integer> handlesByThen = new ArrayList<>();
        page.onRequestFinished(requests::add);
        page.route("**/katex.min.js", route -> {
            handlesByThen.add(page.locator("[data-handle]").count());
            route.resume();
        });
        page.navigate(site().url("/explore"));
        Chromium.settle(page);
        page.waitForLoadState(LoadState.NETWORKIDLE);
        assertThat(handlesByThen).containsExactly(2);
        assertThat(requests).hasSizeLessThanOrEqualTo(15);
        assertThat(List.copyOf(requests).stream()
                        .mapToInt(it -> it.sizes().responseBodySize + it.sizes().responseHeadersSize)
                        .sum())
                .isLessThanOrEqualTo(300_000);
    }
}
