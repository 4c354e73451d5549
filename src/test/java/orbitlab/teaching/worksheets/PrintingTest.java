package orbitlab.teaching.worksheets;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.List;
import orbitlab.testing.Chromium;
import orbitlab.testing.Programs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class PrintingTest {
    @RegisterExtension
    final Chromium browser = new Chromium();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lab=hohmann&paper=a4",
                "paper=letter&scenario=hohmann,long-way,earth-mars&lab=reading-an-orbit,family-and-limits,roundest-lowest-cheapest,hohmann,time-of-flight,geo-intercept,deorbit,mars-budget,three-points,short-arcs,launch-window"
            })
    void everyCopyStartsOnANewSheetAndEveryPageSaysWhoseItIs(String order, @TempDir Path folder) throws Exception {
        Page page = browser.open("/teach/worksheet?" + order + "&roster=Ana+Ruiz%0ABo+Chen");
        int each = page.locator(".leaf").count() / 2;
        Path pdf = folder.resolve("copies.pdf");
        page.pdf(new Page.PdfOptions().setPath(pdf).setPreferCSSPageSize(true));
        List<String> printed = List.of(
                Programs.run("pdftotext", "-layout", pdf.toString(), "-").split("\f"));
        assertThat(each).isEven();
        assertThat(printed).hasSize(2 * each);
        for (int i = 0; i < printed.size(); i++) {
            assertThat(printed.get(i).replaceAll("\\s+", " "))
                    .contains(
                            i < each ? "Ana Ruiz" : "Bo Chen",
                            "Variant " + (1 + i / each),
                            "Page " + (1 + i % each) + " of " + each);
        }
    }
}
