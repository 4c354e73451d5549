package orbitlab;

import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orbitlab.kit.page.ToolOutput;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import org.junit.jupiter.api.Test;

/** The templates and the messages, read as text, so that a slip is found even in a branch that no test shows. */
class TemplatesTest {
    private static final Pattern EXPRESSION = Pattern.compile("\\$\\{((?:[^{}]|\\{[^{}]*})*)}");
    private static final Pattern NAME = Pattern.compile("(\\bf\\.|\\.|(?<![\\w#]))([a-zA-Z]\\w*)");
    private static final Pattern LOCAL = Pattern.compile("th:with=\"[^\"]*\"|th:each=\"[^:]*:|th:fragment=\"[^\"]*\"");
    private static final Set<String> ALWAYS_THERE =
            Set.of("site", "request", "layout", "part", "language", "languages", "and", "or", "null", "true", "false");

    static Map<Path, String> files(String folder, String ending) throws IOException {
        Map<Path, String> texts = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(Path.of(folder))) {
            for (Path path : paths.filter(it -> it.toString().endsWith(ending)).toList()) {
                texts.put(path, Files.readString(path));
            }
        }
        return texts;
    }

    static Stream<String> found(Pattern pattern, int group, Collection<String> texts) {
        return texts.stream().flatMap(text -> pattern.matcher(text).results()).map(match -> match.group(group));
    }

    @Test
    void everyNameInATemplateIsAValueAMethodOrAFactThatExists() throws IOException {
        Map<Path, String> templates = files("templates", ".html");
        Set<String> values = new HashSet<>(ALWAYS_THERE);
        Set<String> members = new HashSet<>(Set.of("count", "first", "last", "index"));
        for (JavaClass type : ArchitectureTest.SOURCE) {
            Stream.of(type.reflect().getMethods()).forEach(method -> members.add(method.getName()));
            if (type.isRecord() && type.getSimpleName().endsWith("View")) {
                Stream.of(type.reflect().getRecordComponents()).forEach(component -> values.add(component.getName()));
            }
        }
        Stream.of(String.class, List.class, Map.class, Optional.class)
                .flatMap(type -> Stream.of(type.getMethods()))
                .forEach(method -> members.add(method.getName()));
        members.addAll(List.of("key", "value"));
        List<String> declarations = found(LOCAL, 0, templates.values())
                .map(it -> EXPRESSION.matcher(it).replaceAll(""))
                .toList();
        found(Pattern.compile("(\\w+) *[=,:)]"), 1, declarations).forEach(values::add);
        Set<String> facts = found(
                        Pattern.compile("\\.fact\\(\\s*\"(\\w+)\""),
                        1,
                        files("src/main/java", ".java").values())
                .collect(Collectors.toSet());

        List<String> missing = new ArrayList<>();
        templates.forEach((path, text) -> found(EXPRESSION, 1, List.of(text.replaceAll("(?s)<!--.*?-->", "")))
                .flatMap(expression ->
                        NAME.matcher(expression.replaceAll("'[^']*'", "")).results())
                .filter(name -> !(name.group(1).isEmpty()
                                ? values
                                : name.group(1).equals(".") ? members : facts)
                        .contains(name.group(2)))
                .forEach(name -> missing.add(path + ": " + name.group())));
        assertThat(missing).isEmpty();
    }

    record HalfAView(Form form, ToolOutput output) {}

    @Test
    void aTemplateThatNamesAValueThatItsOwnViewLacksIsAFault() {
        var form = new Form("hop", "/hop", Query.EMPTY);
        try (var site = new TestSite(
                "",
                "",
                List.of(Route.get(
                        "/hop", request -> Response.page("tools/hop/page", new HalfAView(form, ToolOutput.EMPTY)))))) {
            assertThat(site.get("/hop").status()).isEqualTo(500);
        }
    }

    @Test
    void everyDerivationThatATemplateNamesExists() throws IOException {
        var named = Pattern.compile("(?:step\\.html\\('[^']*', |lab:why=\")'([^']*)'");
        assertThat(found(named, 1, files("templates", ".html").values())
                        .flatMap(names -> Stream.of(names.split(" ", -1))))
                .hasSizeGreaterThan(50)
                .allMatch(name -> Messages.has("why." + name));
    }

    @Test
    void aSearchsVerdictsAreItsOwn() {
        assertThat(site().get("/explore")
                        .html()
                        .select("#step-choice tbody td:nth-last-child(2)")
                        .eachText())
                .contains("best so far", "costs more")
                .noneMatch(it -> it.contains("level"));
    }

    @Test
    void noLineIsTooLongToRead() throws IOException {
        files("templates", ".html")
                .forEach((path, text) ->
                        assertThat(text.lines()).as(path.toString()).allMatch(line -> line.length() <= 200));
    }
}
