package orbitlab.bench;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.LoadState;
import java.util.ArrayList;
import java.util.List;
import orbitlab.testing.Chromium;
import orbitlab.testing.Load;
import orbitlab.testing.RunningJar;

/** From a move of the pointer to the frame that shows the new orbits and numbers. */
final class Dragging {
    private static final int UNCOUNTED = 100;
    private static final int MOVES = 200;

    /** A task queued from an animation frame runs after that frame is painted. */
    private static final String STOPWATCH = """
            addEventListener("pointermove", move => {
              window.painted = new Promise(done => document.addEventListener("orbitlab:updated", () =>
                requestAnimationFrame(() => setTimeout(() => done(performance.now() - move.timeStamp))), {once: true}));
            }, true);""";

    /** After two true frames, each request goes to /health and one of those two is shown: the least that this method can measure. */
    private static final String NO_WORK = """
            const [ask, frames] = [fetch, []];
            window.fetch = async (address, options) => {
              if (!address.endsWith("part=frame")) return ask(address, options);
              const text = await (await ask(frames.length < 2 ? address : "/health")).text();
              frames.push(frames.length < 2 ? text : frames.shift());
              return {ok: true, text: () => frames.at(-1)};
            }; 0""";

    private static final String VISIT = """
            () => {
              const all = performance.getEntries().filter(it => it.transferSize > 0);
              return `${Math.round(all.reduce((sum, it) => sum + it.transferSize, 0) / 1000)} KB in ${all.length} requests`;
            }""";

    /** Makes a move in each of some frames, and counts the frames in which the picture is new. */
    private static final String GESTURE = """
            window.gesture = async (moves, move) => {
              const picture = () => document.querySelector("#orbits script").text;
              const start = performance.now();
              let [last, fresh] = [picture(), 0];
              for (let i = 0; i < moves; i++) {
                move(i);
                await new Promise(requestAnimationFrame);
                fresh += picture() !== last;
                last = picture();
              }
              return `${fresh} of ${moves} frames show a new picture, ${Math.round(1000 * fresh / (performance.now() - start))} a second`;
            }; 0""";

    private static final String SLIDE = """
            moves => gesture(moves, i => {
              const slider = document.getElementById("family");
              slider.value = i;
              slider.dispatchEvent(new Event("input", {bubbles: true}));
            }).finally(() => document.getElementById("family").dispatchEvent(new Event("change", {bubbles: true})))""";

    private static final String DRAG = """
            () => {
              const handle = document.querySelector("[data-handle=point2]");
              const {x, y, width, height} = handle.getBoundingClientRect();
              return gesture(112, i => handle.dispatchEvent(new PointerEvent("pointermove", {clientX: x + width / 2 + 2 * i, clientY: y + height / 2 + i})));
            }""";

    private Dragging() {}

    static void run() throws InterruptedException {
        try (var jar = new RunningJar("--port", "0")) {
            var browser = new Chromium();
            pointerToPaint("Pointer to paint", browser, jar.url(), "0");
            pointerToPaint("The same with a server that does no work", browser, jar.url(), NO_WORK);
            onSchoolWifi(browser.blank(Chromium.laptop()), jar.url());
            fingerSweep(browser.blank(Chromium.phone()), jar.url());
        }
    }

    private static void pointerToPaint(String what, Chromium browser, String site, String script) {
        Page page = browser.blank(Chromium.laptop());
        page.navigate(site + "/explore");
        Chromium.settle(page);
        page.evaluate(script);
        BoundingBox handle = page.locator("[data-handle=point2]").boundingBox();
        double x = handle.x + handle.width / 2;
        double y = handle.y + handle.height / 2;
        page.mouse().move(x, y);
        page.mouse().down();
        page.evaluate(STOPWATCH);
        List<Double> millis = new ArrayList<>();
        for (int i = 1; i <= UNCOUNTED + MOVES; i++) {
            page.mouse().move(x - 130 * Math.sin(i / 20.0), y + (60 + i / 10.0) * (1 - Math.cos(i / 20.0)));
            millis.add(((Number) page.evaluate("window.painted")).doubleValue());
        }
        List<Double> counted = millis.subList(UNCOUNTED, millis.size());
        Object bytes = page.evaluate(
                "Math.max(...performance.getEntriesByType('resource').filter(it => it.name.endsWith('part=frame')).map(it => it.encodedBodySize))");
        System.out.printf(
                "%s: median %.1f ms, 95%% within %.0f ms; largest update %s bytes%n",
                what, Load.percentile(counted, 0.5), Load.percentile(counted, 0.95), bytes);
        page.close();
    }

    /** A finger lands on the family's slider and moves through 81 positions at once, one in each frame. */
    private static void fingerSweep(Page page, String site) {
        delayRequests(page);
        page.navigate(site + "/explore");
        page.locator("#family").scrollIntoViewIfNeeded();
        Chromium.settle(page);
        page.waitForLoadState(LoadState.NETWORKIDLE);
        System.out.println("First visit on a touch screen: " + page.evaluate(VISIT));
        page.evaluate(GESTURE);
        page.dispatchEvent("#family", "pointerdown");
        System.out.println("A finger that sweeps at once: " + page.evaluate(SLIDE, 81));
    }

    private static void delayRequests(Page page) {
        JsonObject conditions = JsonParser.parseString(
                        "{offline: false, latency: 100, downloadThroughput: -1, uploadThroughput: -1}")
                .getAsJsonObject();
        CDPSession network = page.context().newCDPSession(page);
        network.send("Network.enable");
        network.send("Network.emulateNetworkConditions", conditions);
    }

    /** A first visit, a slide and a drag, with every request 100 ms late. Each gesture moves once in every frame. */
    private static void onSchoolWifi(Page page, String site) {
        delayRequests(page);
        page.navigate(site + "/explore");
        Chromium.settle(page);
        page.waitForLoadState(LoadState.NETWORKIDLE);
        System.out.println("First visit: " + page.evaluate(VISIT));
        page.evaluate(GESTURE);

        page.locator("[data-handle=point2]").hover();
        page.mouse().down();
        System.out.println("Dragging: " + page.evaluate(DRAG));
    }
}
