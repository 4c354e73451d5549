package orbitlab.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import orbitlab.TestSite;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * A real browser, for a field marked {@code @RegisterExtension}. It is the one that CHROMIUM names, or else Chromium or
 * Chrome on the PATH. With none, a test skips and says so; under CI it fails. A script error, a breach of the content
 * policy or a request to another host fails the test.
 */
public final class Chromium implements AfterEachCallback {
    /** Chromium would otherwise start a process for the address bar of each window, which no test sees. */
    private static final String UNUSED_FEATURES =
            "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,PreloadTopChromeWebUI,WebUIReloadButton,"
                    // This flag replaces Playwright's own, so those of its list that matter here are repeated.
                    + "PaintHolding,HttpsUpgrades,ThirdPartyStoragePartitioning,DestroyProfileOnBrowserClose,Translate,MediaRouter,"
                    + "OptimizationHints,LensOverlay,AimEnabled,NetworkTimeServiceQuerying";

    private static Browser browser;

    private final List<BrowserContext> contexts = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private boolean typesets = true;

    /** For tests that look at no equation. Typesetting the explorer's hundred takes longer than all the rest of such a test. */
    public static Chromium withoutTypesetting() {
        var chromium = new Chromium();
        chromium.typesets = false;
        return chromium;
    }

    public static Browser.NewContextOptions laptop() {
        return new Browser.NewContextOptions().setViewportSize(1366, 768);
    }

    public static Browser.NewContextOptions phone() {
        return new Browser.NewContextOptions().setViewportSize(360, 780).setHasTouch(true);
    }

    public Page open(String address) {
        return open(address, laptop());
    }

    public Page open(String address, Browser.NewContextOptions options) {
        Page page = blank(options);
        page.navigate(TestSite.site().url(address));
        settle(page);
        return page;
    }

    /** A new page with a storage and a cache of its own. */
    public Page blank(Browser.NewContextOptions options) {
        BrowserContext context = browser().newContext(options);
        contexts.add(context);
        if (!typesets) {
            context.addInitScript("Object.defineProperty(window, 'katex', {get: () => ({render() {}}), set() {}})");
        }
        Page page = context.newPage();
        page.setDefaultTimeout(60_000);
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error") && !message.text().startsWith("Failed to load resource")) {
                faults.add(message.text());
            }
        });
        page.onRequest(request -> {
            if (!request.url().matches("(https?://(127\\.0\\.0\\.1|localhost):|data:).*")) {
                faults.add("Asked another host: " + request.url());
            }
        });
        return page;
    }

    /** Waits until no update is under way and every equation is typeset. */
    public static void settle(Page page) {
        page.locator("html:not([data-updating]):not(:has(.behind, [data-tex]:not([data-typeset])))")
                .waitFor();
    }

    @Override
    public void afterEach(ExtensionContext test) {
        contexts.forEach(BrowserContext::close);
        contexts.clear();
        List<String> found = List.copyOf(faults);
        faults.clear();
        assertThat(found).as("faults in the browser").isEmpty();
    }

    private static synchronized Browser browser() {
        if (browser == null) {
            Optional<Path> found = executable();
            String why = "No Chromium or Chrome on the PATH or in CHROMIUM";
            if (found.isEmpty()) {
                assertThat(System.getenv("CI"))
                        .as(why + ", and under CI browser tests must run")
                        .isNull();
                System.out.println(why + ": skipping a browser test.");
            }
            assumeTrue(found.isPresent(), why);
            var playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            browser = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(found.get())
                            .setArgs(List.of(
                                    "--disable-gpu", "--disable-quic", "--disable-features=" + UNUSED_FEATURES)));
            Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
        }
        return browser;
    }

    private static Optional<Path> executable() {
        List<String> names = List.of("chromium", "chromium-browser", "google-chrome", "chrome", "chrome.exe");
        Stream<Path> onPath = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(folder -> names.stream().map(name -> Path.of(folder, name)));
        return Stream.concat(Stream.ofNullable(System.getenv("CHROMIUM")).map(Path::of), onPath)
                .filter(Files::isExecutable)
                .findFirst();
    }
}
