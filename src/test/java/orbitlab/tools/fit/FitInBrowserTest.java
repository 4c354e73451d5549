package orbitlab.tools.fit;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import orbitlab.testing.Chromium;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Tag("slow")
class FitInBrowserTest {
    @RegisterExtension
    final Chromium browser = Chromium.withoutTypesetting();

    @Test
    void typingAMenuAndAFileEachFitAgain() {
        Page page = browser.open("/fit");
        page.fill("#table", "a,b\n8000,0\n12000,90\n24000,180");
        page.locator("#table-problem").waitFor();
        page.selectOption("#rColumn", "1");
        page.waitForURL("**rColumn=1**");
        page.selectOption("#angleColumn", "2");
        page.locator("[data-result=e]:text-is('0.5000')").waitFor();

        page.setInputFiles("#file", Path.of("src/test/resources/tables/horizons-plain.txt"));
        page.locator("[data-result=inclination]").waitFor();
        assertThat(page.inputValue("#body")).isEqualTo("sun");
        assertThat(page.inputValue("#table")).contains("$$SOE");
    }

    @Test
    void aDraggedPointTypesItsHeight() {
        Page page = browser.open("/explore?r1=2000&r2=9000&angle=120&measure=altitude");
        page.locator(".handle").last().waitFor();
        page.locator("#stage .handle").nth(1).press("ArrowUp");
        page.waitForURL(url -> !url.contains("r2=9000&angle=120"));
        assertThat(Double.parseDouble(page.inputValue("#r2"))).isBetween(8000.0, 10_000.0);
    }
}
