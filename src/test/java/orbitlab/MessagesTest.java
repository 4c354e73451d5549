package orbitlab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orbitlab.TemplatesTest.files;
import static orbitlab.TemplatesTest.found;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import orbitlab.kit.page.ContentAttributes;
import orbitlab.platform.server.Templates;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Caller;
import orbitlab.platform.web.Json;
import orbitlab.platform.web.Part;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Site;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

/** Text can be translated: it is in the files of messages, and it gets its language only when it is written. */
class MessagesTest {
    private static final Locale OTHER = TestLanguage.add("zu", "web", "zero=Xx: {0}, {1}\nfield.time=Xx time");

    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/|(?m)^\\s*//[^\\n]*");
    private static final Pattern STRING = Pattern.compile("\"((?:\\\\.|[^\"\\\\\\n])*+)\"|`[^`]*`");

    /** Three words in a row, one of which only a sentence would have. */
    private static final Pattern PROSE =
            Pattern.compile("(?i)[a-z]+ (the|an|is|are|was|of|to|and|not|your?|this|must|has) [a-z]+");

    /** Their text is for the command line or for programmers, or is SQL. */
    private static final Pattern ENGLISH_ONLY = Pattern.compile(
            ".*/(Flags|OrbitLab|ServeCommand|ContentCommands|Address|TrustedProxies)\\.java|.*/(mechanics|store)/.*");

    @Test
    void everyMessageThatTheCodeOrATemplateNamesExistsAndNoneHasTwoTexts() throws IOException {
        Map<Path, String> messages = files("templates", ".properties");
        messages.forEach((path, text) -> assertThat(found(Pattern.compile("(?m)^([\\w.-]+)="), 1, List.of(text)))
                .as(path.toString())
                .doesNotHaveDuplicates());
        List<String> folders = messages.keySet().stream()
                .map(path -> path.getParent().getFileName().toString())
                .toList();
        assertThat(folders).doesNotHaveDuplicates();
        // A key that ends in a dot or a hyphen, or has more joined to it, is only the start of one.
        var key = Pattern.compile("(?<!file\\()\"((?:" + String.join("|", folders) + ")\\.[\\w.-]*\\w)\"(?!\\s*\\+)");
        assertThat(found(key, 1, files("src/main/java", ".java").values()))
                .hasSizeGreaterThan(300)
                .allMatch(it -> Messages.has(it) || Messages.has(it + ".1") || Messages.has(it + ".also"));
        assertThat(found(
                        Pattern.compile("#\\{([a-z][\\w.-]+)"),
                        1,
                        files("templates", ".html").values()))
                .isNotEmpty()
                .allMatch(Messages::has);
    }

    @Test
    void noSentenceIsWrittenInJavaInAScriptOrInAStyle() throws IOException {
        Map<Path, String> sources = files("src/main/java", ".java");
        sources.putAll(files("static/js", ".js"));
        assertThat(found(
                        Pattern.compile("content: *\"[^\"]*\\p{Alpha}{2}"),
                        0,
                        files("static/css", ".css").values()))
                .isEmpty();
        sources.keySet()
                .removeIf(path ->
                        ENGLISH_ONLY.matcher(path.toString().replace('\\', '/')).matches());
        List<String> sentences = new ArrayList<>();
        sources.forEach((path, text) -> {
            String code = COMMENT.matcher(text)
                    .replaceAll("")
                    .replaceAll(
                            "(?s)(new (Illegal\\w+Exception|Error)|requireNonNull|Pattern.compile|problem.contains)\\(.*?;\\n",
                            "");
            found(STRING, 0, List.of(code))
                    .filter(string -> PROSE.matcher(string).find())
                    .forEach(string -> sentences.add(path + ": " + string));
        });
        assertThat(sources).hasSizeGreaterThan(300);
        assertThat(sentences).isEmpty();
    }

    @Test
    void aMessageIsWordedInTheLanguageThatItIsWrittenIn() {
        Message refusal = Message.of("web.zero", Message.of("web.field.time"), List.of("{1}", 2));
        assertThat(refusal.in(OTHER)).isEqualTo("Xx: Xx time, {1}, 2");
        assertThat(refusal.then(Message.EMPTY)
                        .then(Message.literal("It's {0}."))
                        .in(OTHER))
                .isEqualTo("Xx: Xx time, {1}, 2 It's {0}.");
        assertThat(Message.of("web.status.404").in(OTHER))
                .isEqualTo(Message.of("web.status.404").in(Messages.ENGLISH));
        assertThat(Json.write(Map.of("detail", refusal), OTHER)).isEqualTo("{\"detail\":\"Xx: Xx time, {1}, 2\"}");
    }

    @Test
    void onePageCanBeWrittenInTwoLanguages() {
        var site = new Site("", "", "");
        var english = new Request(site, "/explore", Query.parse("time=0"));
        var other = new Request(
                site, english.path(), english.query(), OTHER, Part.PAGE, Map.of(), Optional.empty(), Caller.NOBODY);
        var page = (Response.Page)
                TestSite.pages().usual().routes().get(0).endpoint().answer(english);
        assertThat(written(page, other).select("#time-problem").text()).startsWith("Xx: Arrival time");
        assertThat(written(page, english).text()).contains("above zero").doesNotContain("Xx");
    }

    private static Document written(Response.Page page, Request request) {
        var bytes = new ByteArrayOutputStream();
        new Templates(ContentAttributes.ALL).write(page, request, bytes);
        return Jsoup.parse(bytes.toString(UTF_8));
    }
}
