package orbitlab.platform.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.Pattern;
import orbitlab.TestSite;
import orbitlab.course.labs.model.Variant;
import orbitlab.platform.text.Messages;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A teacher's folder, starting from the examples in docs/content-format.md. */
class OwnContentTest {
    @TempDir
    Path folder;

    private static String example(int which) throws IOException {
        return Pattern.compile("```yaml\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("docs/content-format.md")).replace("\r\n", "\n"))
                .results()
                .toList()
                .get(which)
                .group(1);
    }

    private List<String> mistakes() {
        Content content = new Content().addFolder(folder);
        TestSite.routes(content);
        return content.mistakes();
    }

    @Test
    void theDocumentedExamplesWorkEverywhere() throws IOException {
        Files.writeString(folder.resolve("moon-climb.yaml"), example(0));
        Files.writeString(Files.createDirectory(folder.resolve("week 2")).resolve("Moon-lab.YML.txt"), example(1));
        Files.writeString(folder.resolve("notes.txt"), "not content");
        Files.writeString(folder.resolve(".hidden.yaml"), "not content");
        Content content = new Content().addFolder(folder);
        try (var site = new TestSite("", "", content)) {
            assertThat(content.mistakes()).isEmpty();
            assertThat(site.get("/s/moon-climb").result("time")).isEqualTo("120.0 min");
            // By (15), p is 2000 × 5000 × 7000 × 1.5/39 000 000 km.
            assertThat(site.get("/labs/moon-lab?circle=b&p=2692&speed=1.817")
                            .html()
                            .select("[data-verdict=correct]"))
                    .hasSize(3);
            assertThat(site.get("/labs/moon-lab?p=3000&speed=1.918").html().select("[data-diagnosis=follows]"))
                    .hasSize(1);
            Document worksheet = site.get("/teach/worksheet?lab=moon-lab&scenario=moon-climb&variants=120")
                    .html();
            assertThat(worksheet.select(".handout")).hasSize(120);
            assertThat(worksheet.select("[data-code=repeats]").text()).contains("(99)");
        }
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "windows-1252, false"})
    void filesSavedByNotepadLoadTheSame(String charset, boolean marked) throws IOException {
        String text = example(1).replace("₁", "1").replace("₂", "2").replace("√", "sqrt");
        Files.writeString(folder.resolve("a.yaml"), text);
        Files.write(
                folder.resolve("b.yaml"),
                ((marked ? "\ufeff" : "") + text.replace("moon-lab", "saved").replace("\n", "\r\n"))
                        .getBytes(Charset.forName(charset)));
        Content content = new Content().addFolder(folder);
        var labs = TestSite.labs(content);
        assertThat(content.mistakes()).isEmpty();
        Variant plain = labs.find("moon-lab").orElseThrow().variant(0);
        Variant saved = labs.find("saved").orElseThrow().variant(0);
        assertThat(saved.key()).hasToString(plain.key().toString());
        assertThat(saved.story()).hasToString(plain.story().toString());
    }

    @Test
    void textCopiedFromAWebPageOrAWordProcessorLoadsTheSame() throws IOException {
        Files.writeString(folder.resolve("a.yaml"), example(1));
        String copied = example(1)
                .replace("moon-lab", "copied")
                .replace("kind: lab", "kind: Lab")
                .replace("(1 - cos", "(1 – cos")
                .replace(": ", ":\u00a0")
                .replace("\n  ", "\n\u00a0\u00a0");
        Files.writeString(folder.resolve("b.yaml"), copied);
        Files.write(folder.resolve("b.yaml"), new byte[] {'#', (byte) 0xe9}, StandardOpenOption.APPEND);
        var labs = TestSite.labs(new Content().addFolder(folder));
        assertThat(labs.find("copied").orElseThrow().variant(0).key())
                .hasToString(
                        labs.find("moon-lab").orElseThrow().variant(0).key().toString());
    }

    @Test
    void aMisspeltParameterAFileTooDeepAndAFileForAFolderAreReportedButAToolsFolderIsNot() throws IOException {
        Files.writeString(folder.resolve("a.yaml"), example(0).replace("time:", "tme:"));
        Files.writeString(Files.createDirectories(folder.resolve("a/b/c/d")).resolve("deep.yaml"), example(1));
        Files.writeString(Files.createDirectories(folder.resolve(".github")).resolve("ci.yml"), "on: push");
        assertThat(mistakes())
                .hasSize(2)
                .anyMatch(it -> it.contains("a.yaml:13: “tme” is not known"))
                .anyMatch(it -> it.contains("deep.yaml: more than 3 folders"));
        assertThat(new Content().addFolder(folder.resolve("a.yaml")).mistakes())
                .singleElement()
                .asString()
                .contains("this is a file");
    }

    @Test
    void aConstantThatAnAnswerNeedsIsGivenEvenIfTheStoryForgetsIt() throws IOException {
        Files.writeString(folder.resolve("a.yaml"), example(1).replace("The Moon has GM = {GM}.", ""));
        Variant variant = TestSite.labs(new Content().addFolder(folder))
                .find("moon-lab")
                .orElseThrow()
                .variant(0);
        assertThat(variant.givens())
                .anyMatch(it -> it.value().in(Messages.ENGLISH).startsWith("4902.8"));
        assertThat(variant.ownNumbers()).isEqualTo(variant.givens());
    }

    @Test
    void anotherCodePageIsRefusedAndNotGarbled() throws IOException {
        Files.writeString(
                folder.resolve("a.yaml"), example(0).replace("Climbing", "Подъём"), Charset.forName("windows-1251"));
        assertThat(mistakes()).singleElement().asString().contains("a.yaml:4: ", "save the file as UTF-8");
    }

    /** The mistake must be reported at the line that was changed, or else at the first that holds the third column. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            version: 1 | version: 2 | | reads version 1
            minutes: 10 | minuets: 10 | | “minuets” is not known
            minutes: 10 | minutes: [10 | story: | not valid YAML
            r1: 2000 km | r1: 2000 kms per | | not a number with a known unit
            r1: 2000 km | r1: 2,000 km | | reads two ways
            angle: 120° | angle: 360° | | Δθ
            body: moon | body: pluto | | is not one of the choices
            r1: 2000 to 2400 by 100 | r1: 2400 to 2000 by 100 | | rising range
            r1: 2000 to 2400 by 100 | r9: 2000 to 2400 by 100 | | cannot vary
            r1: 2000 to 2400 by 100 | r1: 1000 to 2400 by 100 | r1: 2000 km | This is in variant
            answer: vt1 | answer: vtheta | | “vtheta” has no value here
            answer: vt1 | answer: 2*vt1 | | needs a “unit”
            sqrt(GM*p)/r1 | sqrt(GM*p)/r2 | | this method gives
            sqrt(GM*p)/r1 | sqrt(GM*p/r1 | | ends too soon
            case: min-eccentricity | csae: min-eccentricity | | “csae” is not known
            tolerance: 0.3% | tolerance: 0.3 | | with its unit
            answer: vt1 | answer: 3.36 km/s | | names a result
            sqrt(GM*p)/r1 | root(GM*p)/r1 | | “root” is not a function
            sqrt(GM*p)/r1 | √(GM p)/r1 | | write * to multiply
            title: The roundest way up | title: Moon: the way up | | put it in "double quotes"
            tolerance: 0.3% | tolerance: 5 km | | a tolerance is
            tolerance: 0.3% | slips: [carelessness] | | must be one of quadrant
            tolerance: 0.3% | solution: guess | | one of its steps
            name: speed | name: variant | | a question’s name
            name: speed | name: r1 | | already names
            right: yes | right: e > 1 | text: Yes, if | exactly one choice must be right, and 0 are
            You never need | You {never} need | | “never” has no value here
            """)
    void aMistakeIsReportedWithFileLineAndCause(String good, String bad, String place, String cause)
            throws IOException {
        String text = example(1).replace(good, bad);
        Files.writeString(folder.resolve("lab.yaml"), text);
        long line = text.substring(0, text.indexOf(place == null ? bad : place) + 1)
                .lines()
                .count();
        Content content = new Content().addFolder(folder);
        assertThat(TestSite.labs(content).find("moon-lab")).isEmpty();
        assertThat(content.mistakes())
                .singleElement()
                .asString()
                .startsWith(folder.resolve("lab.yaml") + ":" + line + ": ")
                .contains(cause);
    }

    @Test
    void oneStartReportsEveryFaultyFile() throws IOException {
        Files.writeString(folder.resolve("a.yaml"), "");
        Files.writeString(folder.resolve("b.yaml"), example(0).replace("2 h", "2 km"));
        Files.writeString(folder.resolve("c.yaml"), example(1));
        Files.writeString(folder.resolve("d.yaml"), example(1));
        Files.write(folder.resolve("e.yaml"), new byte[] {'P', 'K', 3, 4, 20, 1});
        assertThat(mistakes())
                .hasSize(4)
                .anyMatch(it -> it.endsWith("a.yaml:1: the file is empty"))
                .anyMatch(it -> it.contains("b.yaml:13: "))
                .anyMatch(it -> it.endsWith("d.yaml:3: another lab is already named moon-lab"))
                .anyMatch(it -> it.contains("e.yaml:1: "));
        assertThat(new Content().addFolder(folder.resolve("none")).mistakes())
                .singleElement()
                .asString()
                .endsWith("no such folder");
    }
}
