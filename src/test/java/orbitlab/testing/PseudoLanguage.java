package orbitlab.testing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import orbitlab.TestSite;
import orbitlab.platform.content.Content;
import orbitlab.platform.content.TranslationCheck;
import orbitlab.platform.text.Language;
import orbitlab.platform.text.Languages;
import orbitlab.platform.text.TranslationFile;

/** A language whose words are accented and a third longer. A plain word on one of its pages cannot be translated. */
public final class PseudoLanguage {
    /** It borrows the code of Esperanto, since the pages of other tests list it, and must have a valid one. */
    public static final String TAG = "eo";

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

    /** All that is shown or spoken, in folded parts and in charts too. It leaves out addresses, paths, code, time zones and what was typed. */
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
              return words.join(" ").replace(/https?:\\S+| \\/\\w+\\/\\S+|Etc\\/\\S+|“[^”]*”/g, " ");
            }""";

    private PseudoLanguage() {}

    /** Gives it to every site in this JVM. */
    public static synchronized void add() {
        if (Languages.find(TAG).isEmpty()) {
            List<Language.Source> sources = new ArrayList<>();
            files().forEach((path, entries) -> sources.add(new Language.Source(prefix(path), path, entries)));
            assertThat(Languages.add(Languages.locale(TAG), sources).isComplete())
                    .isTrue();
        }
    }

    /** Its files, by their paths in a content folder. They are made as a translator would make them, from those of --translate. */
    public static Map<String, String> files() {
        var content = new Content();
        TestSite.routes(content);
        Map<String, String> files = new LinkedHashMap<>(new TranslationCheck(content).files(Languages.locale(TAG)));
        files.replaceAll((path, skeleton) -> ENTRY.matcher(skeleton)
                .results()
                .map(it -> TranslationFile.line(
                        it.group(2),
                        prefix(path).equals("language")
                                        && NOTATION.matcher(it.group(2)).matches()
                                ? it.group(1)
                                : accented(it.group(1).replace("¶", "\n"))))
                .collect(joining()));
        return files;
    }

    private static String prefix(String path) {
        return path.replaceAll("^languages/\\w+/|\\.properties$", "");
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

    /** The English words on a phone's page with all its parts unfolded, and "overflow" if it is too wide. */
    public static List<String> faults(Page phone) {
        phone.evaluate("document.querySelectorAll('main details').forEach(it => it.open = true)");
        Chromium.settle(phone);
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
