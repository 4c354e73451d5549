package orbitlab.platform.content;

import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import orbitlab.TestSite;
import orbitlab.course.labs.model.Lab;
import orbitlab.platform.text.Languages;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A language from a teacher's folder. Every site in this JVM shares the languages, so each test has its own. */
class AddedLanguageTest {
    @TempDir
    Path folder;

    private Content withFiles(String language, Map<String, String> files) throws IOException {
        for (var file : files.entrySet()) {
            Path path = folder.resolve("languages/" + language + "/" + file.getKey() + ".properties");
            Files.createDirectories(path.getParent());
            Files.writeString(path, file.getValue());
        }
        return read(new Content().addFolder(folder));
    }

    private static Content read(Content content) {
        TestSite.routes(content);
        return content;
    }

    private static List<String> inEnglish(List<Message> messages) {
        return messages.stream().map(it -> it.in(Messages.ENGLISH)).toList();
    }

    /** The forms are those of the Unicode CLDR for Polish. */
    @Test
    void pluralsFollowTheLanguagesOwnRules() throws IOException {
        withFiles(
                "pl",
                Map.of("classes", "joined={0} inne\njoined[one]=jeden\njoined[few]={0} kilka\njoined[many]={0} wiele"));
        assertThat(Stream.of(1, 2, 5, 12, 22)
                        .map(count -> Message.of("classes.joined", count).in(Languages.locale("pl"))))
                .containsExactly("jeden", "2 kilka", "5 wiele", "12 wiele", "22 kilka");
    }

    @Test
    void whatIsMissingIsShownInEnglishAndMarked() throws IOException {
        withFiles(
                "fr",
                Map.of(
                        "language",
                        "name=Français\ndecimal-mark=,",
                        "page",
                        "menu.learn=Apprendre",
                        "lab/hohmann",
                        "title=Le transfert"));
        Document page = site().get("/labs/hohmann?lang=fr").html();
        assertThat(page.expectFirst("html").attr("lang")).isEqualTo("fr");
        assertThat(page.select("h1").text()).isEqualTo("Le transfert");
        assertThat(page.text()).contains("Apprendre").doesNotContain("\uFFF9", "\uFFFB");
        assertThat(page.select("[lang=en]").text())
                .contains("Scenarios", "A satellite is on a circular orbit")
                .doesNotContain("Apprendre", "Le transfert");
        assertThat(page.select("#untranslated")).hasSize(1);
        assertThat(site().get("/hop?range=123")
                        .html()
                        .select("#languages a[hreflang=fr]")
                        .text())
                .isEqualTo("Français");
        assertThat(site().get("/api/transfer?r1=0&lang=fr").text())
                .contains("zero")
                .doesNotContain("\uFFF9");
    }

    @Test
    void aTranslationStaysText() throws IOException {
        String attack = "</script></title></textarea></svg>\"'><img src=x onerror=alert(1)><script>alert(1)</script>";
        var skeleton = new TranslationCheck(read(new Content())).files(Languages.locale("it"));
        for (var file : skeleton.entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.writeString(
                    path,
                    file.getValue()
                            .replaceAll("(?m)^#: (.*)\n([^=\n]+)=", "$2=" + attack + " $1")
                            .replace("\\", "\\\\"));
        }
        new Content().addFolder(folder);
        Stream<String> others = Stream.of(
                "/learn/2?guess=a&",
                "/labs/hohmann?p=1&p.hints=3&",
                "/scenarios?",
                "/equations?",
                "/teach/worksheet?lab=hohmann&");
        Stream.concat(TestSite.paths().map(path -> path + "?"), others).forEach(address -> {
            TestSite.Answer answer = site().get(address + "lang=it");
            assertThat(answer.status()).as(address).isEqualTo(200);
            assertThat(answer.html().text()).contains("<img src=x");
            assertThat(answer.html().select("[onerror], script:not([src]):not([type=application/json])"))
                    .as(address)
                    .isEmpty();
        });
        assertThat(site().get("/explore.svg?lang=it").text()).doesNotContain("<script", "<img");
    }

    @Test
    void theCheckNamesWhatIsMissingDifferentOrStaleAndNoneOfThatIsUsed() throws IOException {
        Content content = withFiles("de", Map.of("hop", """
                #: Jump
                name=Sprung
                too-slow=Zu langsam: {0}
                field.rnage=Weite
                #: up
                up=oben
                up[few]=oben
                """, "lab/hohmann", "story=Ein Satellit bei {r9}."));
        TranslationCheck.Report report = new TranslationCheck(content).report();
        assertThat(inEnglish(report.mistakes()))
                .satisfiesExactly(
                        it -> assertThat(it).contains("hop.properties:2: “name” is stale", "“Hop”"),
                        it -> assertThat(it).contains("hop.properties:3:", "It has {0}, and the English has {0} {1}"),
                        it -> assertThat(it).contains("Did you mean “field.range”?"),
                        it -> assertThat(it).contains("“up[few]” is not a plural form"),
                        it -> assertThat(it).contains("hohmann.properties:1:", "{r9}"));
        assertThat(inEnglish(report.missing()))
                .anyMatch(it -> it.matches(".*de/hop.properties: \\d+ entries are missing.*"));
        Locale german = Locale.GERMAN;
        assertThat(Message.of("hop.up").in(german)).isEqualTo("oben");
        assertThat(Message.of("hop.name").in(german)).isEqualTo("Hop");
        assertThat(Message.of("hop.too-slow", 1, 2).in(german)).startsWith("That is too slow");
        assertThat(new TranslationCheck(content).files(german).get("languages/de/hop.properties"))
                .contains("#: Hop\n#| Jump\nname=Sprung\n", "#: Range\nfield.range=\n", "field.rnage=Weite");
    }

    @Test
    void aCopyOfALabHasItsSpanishWordsAndTheSameLogic() {
        Locale spanish = Languages.locale("es");
        for (Lab lab : TestSite.labs(new Content()).all()) {
            String text = TranslatedCopy.of(lab.source(), spanish);
            Yaml copy = Yaml.read("copy.yaml", text.getBytes(StandardCharsets.UTF_8));
            assertThat(ContentWords.language(copy)).isEqualTo("es");
            assertThat(ContentWords.in(copy).stream().map(it -> it.source()))
                    .containsExactlyElementsOf(ContentWords.in(lab.source()).stream()
                            .map(it -> it.translation(spanish).orElseThrow())
                            .toList());
            assertThat(text.lines().filter(line -> line.matches(" *(- )?(answer|method|gives):.*")))
                    .isNotEmpty()
                    .allMatch(lab.source().fileText()::contains);
            assertThat(TranslatedCopy.of(lab.source(), Messages.ENGLISH))
                    .isEqualTo(lab.source().fileText());
        }
    }
}
