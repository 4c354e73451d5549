package orbitlab;

import static java.util.stream.Collectors.joining;
import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import orbitlab.course.learn.Chapter;
import orbitlab.course.scenarios.Scenarios;
import orbitlab.platform.content.Content;
import orbitlab.platform.content.TranslationCheck;
import orbitlab.platform.text.Language;
import orbitlab.platform.text.Languages;
import orbitlab.platform.text.TranslationFile;
import orbitlab.testing.Chromium;
import orbitlab.testing.Visitor;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every page in a language whose words are accented and a third longer. A plain word on a page cannot be translated. */
@Tag("slow")
class PseudoLanguageTest {
    /** It borrows the code of Esperanto, since the pages of other tests list it, and must have a valid one. */
    private static final String TAG = "eo";

    private static final String PLAIN = "abcdefghijklmnopqrstuvwxyz";
    private static final String ACCENTED = "áƀçđéƒğĥíĵķłɱñóþɋŕšťúṽŵẋýž";
    private static final Pattern ENTRY = Pattern.compile("(?m)^#: (.*)\n([^=\n]+)=");
    private static final Pattern PLACE_OR_WORD = Pattern.compile("\\{[^{}\\s]+}|\\[\\w+:|(\\p{Alpha}{2,})");
    private static final Pattern NOTATION = Pattern.compile("decimal-mark|contractions|(symbol|typed)\\..*");
    private static final Pattern PLAIN_WORD = Pattern.compile("(?<![\\p{L}_])\\p{Alpha}{3,}(?![\\p{L}_])");

    /** Symbols, and the name of the site. */
    private static final Set<String> THE_SAME_EVERYWHERE = Set.of(
            "sin", "cos", "tan", "arcsin", "arccos", "arctan", "min", "max", "par", "esc", "rad", "nmi", "Orbit",
            "Lab");

    /** All that is shown or spoken, in folded parts and in charts too. It leaves out addresses, code, time zones and what was typed. */
    private static final String WORDS = """
            () => {
              const words = [document.title];
              const page = document.body.cloneNode(true);
              for (const chart of page.querySelectorAll("figure script")) {
                JSON.parse(chart.textContent, (key, value) => {
                  const isId = key === "name" && /^[a-z][a-z0-9-]*$/.test(value);
                  if (["title", "label", "text", "hint", "name"].includes(key) && typeof value === "string" && !isId) words.push(value);
                  return value;
                });
              }
              // The editor lists the names that a file uses.
              page.querySelectorAll("#names tbody :is(th, td):first-child").forEach(it => it.remove());
              page.querySelectorAll("script, noscript, code, textarea, [data-tex], [translate=no], #languages, #language, #zone").forEach(it => it.remove());
              const walker = document.createTreeWalker(page, NodeFilter.SHOW_TEXT);
              while (walker.nextNode()) words.push(walker.currentNode.data);
              for (const name of ["title", "alt", "placeholder", "aria-label", "aria-valuetext", "label"]) {
                page.querySelectorAll(`[${name}]`).forEach(it => words.push(it.getAttribute(name)));
              }
              return words.join(" ").replace(/https?:\\S+|Etc\\/\\S+|“[^”]*”/g, " ");
            }""";

    @RegisterExtension
    final Chromium browser = new Chromium();

    /** It is made as a translator would make it, from the files of --translate. */
    @BeforeAll
    static void translate() {
        Locale locale = Languages.locale(TAG);
        List<Language.Source> files = new ArrayList<>();
        var content = new Content();
        TestSite.routes(content);
        new TranslationCheck(content).files(locale).forEach((path, skeleton) -> {
            String prefix = path.replaceAll("^languages/\\w+/|\\.properties$", "");
            String entries = ENTRY.matcher(skeleton)
                    .results()
                    .map(it -> TranslationFile.line(
                            it.group(2),
                            prefix.equals("language")
                                            && NOTATION.matcher(it.group(2)).matches()
                                    ? it.group(1)
                                    : accented(it.group(1).replace("¶", "\n"))))
                    .collect(joining());
            files.add(new Language.Source(prefix, path, entries));
        });
        assertThat(Languages.add(locale, files).isComplete()).isTrue();
    }

    private static String accented(String english) {
        return Stream.of(english.split(" \\| ", -1))
                .map(line -> line.startsWith("$")
                        ? "$"
                        : PLACE_OR_WORD
                                .matcher(line)
                                .replaceAll(it -> Matcher.quoteReplacement(
                                        it.group(1) == null ? it.group() : longer(it.group()))))
                .collect(joining(" | "));
    }

    private static String longer(String word) {
        var text = new StringBuilder();
        word.toLowerCase(Locale.ROOT).chars().forEach(letter -> text.append(ACCENTED.charAt(PLAIN.indexOf(letter))));
        return text + "ö".repeat((word.length() + 1) / 3);
    }

    static Stream<String> addresses() {
        var content = new Content();
        return Stream.of(
                        EveryPageTest.addresses(),
                        Stream.of(Chapter.values()).map(it -> it.path() + "?guess=a&guess2=a&check=a&check2=a"),
                        TestSite.labs(content).all().stream().map(it -> it.path() + "?all.shown=yes"),
                        new Scenarios(content, TestSite.pages()).all().stream().map(it -> it.shortLink()),
                        Stream.of(
                                "/learn/summary",
                                "/labs/hohmann?count=a&p=7&p.hints=3&dv1=9.3&ownWords=1",
                                "/catch?mission=2&forward=3&answer=yes",
                                "/teach/key?lab=hohmann&scenario=hop&variants=2",
                                "/teach/question?for=/hop&question=1",
                                "/join",
                                "/classes"))
                .flatMap(it -> it)
                .distinct();
    }

    @ParameterizedTest
    @MethodSource("addresses")
    void aPageHasNoEnglishLeftAndFitsAPhone(String address) {
        assertThat(faults(browser.blank(Chromium.phone()), address)).isEmpty();
    }

    @Test
    void thePagesOfATeacherAndOfAClass() {
        var anyone = new Visitor(site().url(""));
        Map<String, ?> course =
                Map.of("name", "Ñú", "start", "2020-03-02", "zone", "Etc/UTC", "roster", List.of("Ána Łú", "Bén Çé"));
        String code = anyone.bearing(TestSite.TEACHER_KEY)
                .post("/api/classes", course)
                .json("code");
        String token = anyone.join(code, "Ána Łú");
        anyone.bearing(token).answer(code, "ownWords", "Sí.", "1");
        anyone.bearing(token).answer(code, "p", "7", "2");
        Page phone = browser.open("/classes/enter?key=" + TestSite.encode(TestSite.TEACHER_KEY), Chromium.phone());
        Stream<String> staff = Stream.of(
                        "?lab=hohmann",
                        "/code",
                        "/labs",
                        "/students",
                        "/grades?for=moodle",
                        "/settings",
                        "/lecture",
                        "/polls",
                        "/written?lab=hohmann&question=ownWords")
                .map(page -> "/classes/" + code + page);
        anyone.bearing(token).answer(code, "count", "a", "3");
        List<String> fromBoard = anyone.bearing(TestSite.TEACHER_KEY)
                .get("/classes/" + code + "?lab=hohmann")
                .html()
                .select("a[href*=/work?], a[href*=/slip?]")
                .eachAttr("href");
        assertThat(fromBoard).hasSizeGreaterThan(2);
        Stream<String> others = Stream.of(
                "/lti",
                "/teach/editor?from=lab/hohmann",
                "/teach/editor?from=scenario/hop",
                "/c/" + code,
                "/c/" + code + "/resume?token=" + token,
                "/c/" + code + "/labs/hohmann");
        assertThat(Stream.of(staff, fromBoard.stream(), others)
                        .flatMap(it -> it)
                        .flatMap(address -> faults(phone, address).stream()))
                .isEmpty();
    }

    @Test
    void englishAndOverflowThatArePlantedAreFound() {
        Page phone = browser.open("/nowhere?lang=" + TAG, Chromium.phone());
        phone.evaluate(
                "document.querySelector('h1').textContent = 'Hello'; document.querySelector('h1').style.width = '500px'");
        assertThat(faults(phone)).containsExactly("Hello", "overflow");
    }

    private static List<String> faults(Page phone, String address) {
        phone.navigate(site().url(address + (address.contains("?") ? "&" : "?") + "lang=" + TAG));
        phone.evaluate("document.querySelectorAll('main details').forEach(it => it.open = true)");
        Chromium.settle(phone);
        return faults(phone).stream().map(it -> address + ": " + it).toList();
    }

    private static List<String> faults(Page phone) {
        // The codes of classes are in capitals, and so is the name of a standard such as UTC.
        Stream<String> english = PLAIN_WORD
                .matcher(phone.evaluate(WORDS).toString())
                .results()
                .map(MatchResult::group)
                .filter(word -> !THE_SAME_EVERYWHERE.contains(word) && !word.matches("[A-Z]+"))
                .distinct();
        boolean fits =
                phone.evaluate("document.documentElement.scrollWidth <= 390").equals(true);
        return Stream.concat(english, fits ? Stream.empty() : Stream.of("overflow"))
                .toList();
    }
}
