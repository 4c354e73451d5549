package orbitlab.kit.walkthrough;

import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.TestSite;
import orbitlab.testing.Programs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The equations of every page, as the Speech Rule Engine reads their MathML. */
@Tag("slow")
class SpokenEquationsTest {
    /** A failure, digits in groups, a unit letter by letter, GM as a function, or a sign by the wrong name. */
    private static final String BADLY_SAID =
            ".*(FAILED|\\d \\d{3}|\\bk m\\b|\\bm i n\\b|\\bG (of )?M\\b|composed with|triangle|degrees negative|\\\\).*|";

    @TempDir
    Path folder;

    @Test
    void numbersUnitsAndGmAreSaidAsATeacherSaysThem() throws Exception {
        assertThat(spoken(List.of(
                                "GM=398\\,600\\ \\mathrm{km^3/s^2}",
                                "v=7.546\\ \\mathrm{km/s}",
                                "θ=165^\\circ",
                                "h=r\\,v"))
                        .values())
                .containsExactly(
                        "GM equals 398600 cubic kilometres per second squared",
                        "v equals 7.546 kilometres per second",
                        "theta equals 165 degrees",
                        "h equals r times v");
    }

    @Test
    void everyEquationCanBeSaid() throws Exception {
        List<String> equations = Stream.of(
                        TestSite.paths(),
                        IntStream.rangeClosed(1, 9).mapToObj(number -> "/learn/" + number),
                        Stream.of(
                                "/equations",
                                "/learn/summary",
                                "/s/hohmann",
                                "/explore?time=2h",
                                "/explore?case=min-energy&body=sun",
                                "/labs/hohmann?summary=yes"))
                .flatMap(it -> it)
                .flatMap(address -> site().get(address).html().select("[data-tex]").eachAttr("data-tex").stream())
                .distinct()
                .toList();

        assertThat(spoken(equations))
                .hasSizeGreaterThan(500)
                .allSatisfy((tex, words) -> assertThat(words).as(tex).doesNotMatch(BADLY_SAID));
    }

    private Map<String, String> spoken(List<String> equations) throws IOException, InterruptedException {
        assumeTrue(
                Files.isDirectory(Path.of(".ci/node_modules/speech-rule-engine")) || System.getenv("CI") != null,
                "run .ci/lint-js first");
        String units = site().get("/equations").html().expectFirst("#announcer").attr("data-units");
        Path file = Files.writeString(folder.resolve("equations"), units + "\n" + String.join("\n", equations));
        List<String> words = Programs.run("node", ".ci/speak-equations.mjs", file.toString())
                .lines()
                .toList();
        assertThat(words).hasSameSizeAs(equations);
        Map<String, String> spoken = new LinkedHashMap<>();
        IntStream.range(0, words.size())
                .forEach(i -> spoken.put(equations.get(i), words.get(i).replace('\u00a0', ' ')));
        return spoken;
    }
}
