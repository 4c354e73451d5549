package orbitlab.tools.explore;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static orbitlab.TestSite.site;
import static orbitlab.testing.Chromium.settle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import orbitlab.platform.web.Query;
import orbitlab.testing.Chromium;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Dragging, sliding and clicking in a real browser, judged by what the page then says. */
@Tag("slow")
class GesturesTest {
    @RegisterExtension
    final Chromium browser = Chromium.withoutTypesetting();

    static double[] pixel(Page page, String plot, double x, double y) {
        List<?> at = (List<?>) page.evaluate("""
                ([id, x, y]) => {
                  const chart = Chart.getChart(document.querySelector(`#${id} canvas`));
                  const box = chart.canvas.getBoundingClientRect();
                  return [box.left + chart.scales.x.getPixelForValue(x), box.top + chart.scales.y.getPixelForValue(y)];
                }""", List.of(plot, x, y));
        return new double[] {((Number) at.get(0)).doubleValue(), ((Number) at.get(1)).doubleValue()};
    }

    private static double field(Page page, String name) {
        return Double.parseDouble(query(page).get(name));
    }

    private static Query query(Page page) {
        return Query.parse(URI.create((String) page.evaluate("location.href")).getRawQuery());
    }

    private static void grab(Page page, String handle) {
        BoundingBox box = page.locator("[data-handle=" + handle + "]").boundingBox();
        page.mouse().move(box.x + box.width / 2, box.y + box.height / 2);
        page.mouse().down();
    }

    /** The page is what a fresh visit to its address would show. */
    private static void assertAddressGivesTheView(Page page) {
        settle(page);
        var fresh = site().get(query(page).on("/explore")).html();
        for (String part : List.of("#answer", "#comparison", "#step-choice .meaning, #step-trial .meaning")) {
            assertThat(page.locator(part).textContent().replaceAll("[\\s\u00a0]", ""))
                    .isEqualTo(fresh.expectFirst(part).text().replace(" ", ""));
        }
        assertThat(page.locator("#step-shape .substituted").first().getAttribute("data-tex"))
                .isEqualTo(fresh.expectFirst("#step-shape .substituted").attr("data-tex"));
    }

    @Test
    void draggingMovesThePointUnderAStillScaleAndBackUndoesIt() {
        Page page = browser.open("/explore");
        page.evaluate("window.unreloaded = true");
        double[] target = pixel(page, "orbits", -12_000, -5000);
        grab(page, "point2");
        page.mouse().move(target[0], target[1], new Mouse.MoveOptions().setSteps(8));
        settle(page);
        assertThat(pixel(page, "orbits", -12_000, -5000)).containsExactly(target, within(0.01));
        page.mouse().up();
        assertAddressGivesTheView(page);
        assertThat(field(page, "r2")).isCloseTo(13_000, within(150.0));
        assertThat(field(page, "angle")).isCloseTo(202.6, within(0.7));

        page.goBack();
        assertThat(page.locator("[data-result=p]")).hasText("11 816 km");
        assertThat(page.locator("#r2")).hasValue("15000");
        assertThat(page.evaluate("window.unreloaded")).isEqualTo(true);
    }

    @Test
    void aFingerDragsPointOne() {
        Page page = browser.open("/explore", Chromium.phone());
        page.locator("#orbits").scrollIntoViewIfNeeded();
        double[] from = pixel(page, "orbits", 9000, 0);
        double[] to = pixel(page, "orbits", 7000, 0);
        var touch = page.context().newCDPSession(page);
        for (String event : List.of(
                "'touchStart',touchPoints:[{x:%1$s,y:%2$s}]",
                "'touchMove',touchPoints:[{x:%3$s,y:%2$s}]", "'touchEnd',touchPoints:[]")) {
            touch.send(
                    "Input.dispatchTouchEvent",
                    JsonParser.parseString("{type:" + event.formatted(from[0], from[1], to[0]) + "}")
                            .getAsJsonObject());
        }
        page.waitForURL(Pattern.compile("r1="));
        assertAddressGivesTheView(page);
        assertThat(field(page, "r1")).isCloseTo(7000, within(200.0));
    }

    @Test
    void arrowKeysMoveAPointThrough180AndAreAnnounced() {
        Page page = browser.open("/explore?r1=9000&r2=15000&angle=178&time=2h");
        Locator handle = page.locator("[data-handle=point2]");
        handle.press("ArrowLeft");
        handle.press("ArrowLeft");
        assertAddressGivesTheView(page);
        assertThat(field(page, "angle")).isEqualTo(180);
        assertThat(page.locator("#why-cr")).isVisible();
        handle.press("ArrowLeft");
        handle.press("ArrowUp");
        assertAddressGivesTheView(page);
        assertThat(field(page, "angle")).isEqualTo(181);
        assertThat(field(page, "r2")).isGreaterThan(15_000);
        assertThat(handle).isFocused();
        assertThat(handle).hasRole(AriaRole.SLIDER);
        assertThat(handle.getAttribute("aria-valuetext")).endsWith(" " + Math.round(field(page, "r2")) + " kilometres");
        // The time was asked for, so the burn is the one result that is said.
        assertThat(page.textContent("#announcer")).matches("First burn Δv [\\d.]+ kilometres per second\\.");
    }

    @Test
    void theSliderSweepsFromSlowEllipsesToHyperbolasAt180() {
        Page page = browser.open("/s/hohmann");
        page.locator("#family").press("End");
        assertAddressGivesTheView(page);
        assertThat(page.locator("[data-result=kind]")).hasText("Hyperbola");
        page.locator("#family").press("Home");
        assertAddressGivesTheView(page);
        assertThat(page.locator("[data-result=kind]")).hasText("Ellipse");
        assertThat(page.locator("[data-result=time]")).containsText("d");
    }

    @Test
    void pointingLinksThePlotsAndClickingPicks() {
        Page page = browser.open("/explore");
        String before = (String) page.evaluate("document.querySelector('#orbits canvas').toDataURL()");
        double[] parabola = pixel(page, "impulse-curve", 16_356, 3.667);
        page.mouse().move(parabola[0], parabola[1]);
        assertThat(page.locator("#impulse-curve .hint")).containsText("Parabola");
        assertThat(page.evaluate("document.querySelector('#orbits canvas').toDataURL()"))
                .isNotEqualTo(before);
        page.mouse().click(parabola[0], parabola[1]);
        assertThat(page.locator("[data-result=kind]")).hasText("Parabola");

        double seconds =
                site().get("/api/transfer?p=20000").json().at("/orbit/time").asDouble();
        double[] onCurve = pixel(page, "time-curve", 20_000, seconds / 60);
        page.mouse().click(onCurve[0], onCurve[1]);
        assertAddressGivesTheView(page);
        assertThat(site().get(query(page).on("/api/transfer"))
                        .json()
                        .at("/orbit/p")
                        .asDouble())
                .isCloseTo(20_000, within(200.0));
    }

    @Test
    void typingATimeChoosesItsCaseAndAMistakeCanBeMended() {
        Page page = browser.open("/explore");
        page.fill("#r1", "seven");
        page.fill("#r2", "42000");
        page.fill("#angle", "165");
        page.fill("#time", "300 min");
        page.click("#show");
        assertThat(page.locator("#r1-problem")).isVisible();
        assertThat(page.locator("#answer")).hasCount(0);
        page.fill("#r1", "7000");
        page.press("#r1", "Enter");
        assertAddressGivesTheView(page);
        assertThat(page.locator("[data-result=dv1]")).hasText("2.472 km/s");
        assertThat(page.locator("[data-handle=point2]")).isVisible();
    }

    @Test
    void oneUpdateIsInFlightAndTheLatestWins() {
        Page page = browser.open("/explore");
        List<Route> held = new ArrayList<>();
        page.route(Pattern.compile("part=now"), held::add);
        for (int i = 0; i < 5; i++) {
            page.locator("[data-handle=point2]").press("ArrowLeft");
        }
        assertThat(page.locator("#connection")).hasText("Updating…");
        assertThat(page.locator("#answer")).hasCSS("opacity", "0.35");
        assertThat(held).hasSize(1);
        held.get(0).resume();
        page.waitForCondition(() -> held.size() == 2);
        assertThat(held.get(1).request().url()).contains("angle=125");
        held.get(1).resume();
        assertAddressGivesTheView(page);
        assertThat(page.locator("#connection")).isEmpty();
    }

    @Test
    void aLostConnectionIsShownAndRecovers() {
        Page page = browser.open("/explore");
        page.context().setOffline(true);
        page.check("[value=parabola]");
        assertThat(page.locator("#connection")).containsText("out of date");
        assertThat(page.locator("#answer")).hasCSS("opacity", "0.35");
        page.context().setOffline(false);
        assertAddressGivesTheView(page);
        assertThat(page.locator("[data-result=kind]")).hasText("Parabola");
        assertThat(page.locator("#answer")).hasCSS("opacity", "1");
    }

    @Test
    void anotherBodyBringsItsOwnExampleUntilSomethingIsTyped() {
        Page page = browser.open("/explore");
        page.selectOption("#body", "sun");
        Chromium.settle(page);
        assertThat(page.inputValue("#r1")).isEqualTo("1");
        assertThat(page.url()).endsWith("/explore?body=sun");
        page.fill("#r1", "30000");
        page.selectOption("#body", "moon");
        Chromium.settle(page);
        assertThat(page.inputValue("#r1")).isEqualTo("30000");
        assertThat(page.url()).contains("body=moon&r1=30000");
    }

    @Test
    void aBareTimeTakesTheUnitOfItsMenu() {
        Page page = browser.open("/explore?r1=7000&r2=42000&angle=165");
        page.fill("#time", "300");
        page.press("#time", "Enter");
        assertAddressGivesTheView(page);
        assertThat(page.locator("[data-result=p]")).hasText("11 893 km");
        page.selectOption("#time-unit", "h");
        assertThat(page.locator("[data-result=time]")).hasText("12.50 d");
        page.check("[value=parabola]");
        assertThat(query(page).mentions("time", "timeUnit")).isFalse();
    }

    @Test
    void aSpecialOrbitAppearsWhileItsNameIsPointedAt() {
        Page page = browser.open("/explore");
        String picture = "document.querySelector('#orbits canvas').toDataURL()";
        Object calm = page.evaluate(picture);
        page.hover("#row-min-energy");
        assertThat(page.evaluate(picture)).isNotEqualTo(calm);
        page.hover("#intro h1");
        assertThat(page.evaluate(picture)).isEqualTo(calm);
    }

    @Test
    void aScenarioKeepsItsQuestionThroughADragAndOnTheProjector() {
        Page page = browser.open("/s/earth-mars");
        page.click("#scenario summary");
        page.locator("[data-handle=point2]").press("ArrowLeft");
        settle(page);
        assertThat(page.locator("#scenario-answer p")).isVisible();
        page.click("#more-tools summary");
        page.click("text=Projector");
        assertThat(page.locator("#scenario")).containsText("How many days sooner");
        assertThat(page.inputValue("#angle")).isEqualTo("146");
    }

    @Test
    void onAPhoneThePictureItsSliderAndTheAnswerComeFirst() {
        Page page = browser.open("/explore", Chromium.phone().setViewportSize(390, 844));
        BoundingBox picture = page.locator("#orbits").boundingBox();
        BoundingBox answer = page.locator("#answer").boundingBox();
        assertThat(answer.y + answer.height).isBetween(page.locator("#family").boundingBox().y, 844.0);
        page.locator("#family").press("End");
        settle(page);
        assertThat(page.locator("#orbits").boundingBox().y).isEqualTo(picture.y);
    }

    /** Words are measured as the canvas writes them, and markers are placed from the figure's data. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "r1=7000&r2=42000&angle=165&time=300min",
                "r1=9000&r2=9500&angle=20",
                "r1=15000&r2=9000&angle=300&case=min-energy",
                "body=sun"
            })
    void withEveryLayerOnNoLabelCoversAnotherOrAMarker(String query) {
        for (var screen : List.of(Chromium.laptop(), Chromium.phone())) {
            Page page =
                    browser.open("/explore?layer=special,velocity,circles,chord,focus,eccentricity&" + query, screen);
            assertThat((List<?>) page.evaluate("""
  () => [...document.querySelectorAll(".plot")].flatMap(plot => {
    const chart = Chart.getChart(plot.querySelector("canvas")), pen = chart.ctx, words = [];
    pen.fillText = (text, x, y) => {
      const half = pen.measureText(text).width / 2;
      if (pen.font.startsWith("13px") && !pen.getTransform().b) words.push({text, x, y, half});
    };
    chart.draw();
    const markers = JSON.parse(plot.querySelector("script").text).marks
      .filter(mark => mark.kind === "pin" || (mark.kind === "dots" && !mark.pale))
      .map(mark => ({text: mark.kind, x: chart.scales.x.getPixelForValue(mark.x[0]), y: chart.scales.y.getPixelForValue(mark.y[0]), half: mark.radius ?? 10, tall: mark.radius ?? 10}));
    if (plot.id === "orbits" && words.length < 6) return ["too few words"];
    return words.flatMap((a, i) => [...words.slice(i + 1), ...markers]
      .filter(b => Math.abs(a.x - b.x) < a.half + b.half && Math.abs(a.y - b.y) < 6.5 + (b.tall ?? 6.5))
      .map(b => a.text + " covers " + b.text));
  })""")).isEmpty();
        }
    }
}
