package orbitlab.kit.walkthrough;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orbitlab.formula.Formula;
import orbitlab.platform.text.Fallback;
import orbitlab.platform.text.Markup;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Translation;

/**
 * Sentences and formulas in symbols, from an entry of {@link Messages}. Its lines have "|" between them. A line that starts
 * with "$" is mathematics: formulas as on a calculator, joined by = or ≈, with ";" between statements. What a calculator
 * cannot write is given as TeX, then "¦", then plain text. A sentence may have the marks of {@link RichText}.
 */
public final class MathProse {
    /** This HTML is the same for everyone who reads one language. Its text comes from the messages, which bounds the map. */
    private static final Map<String, String> WRITTEN = new ConcurrentHashMap<>();

    private static final Pattern NUMBERED = Pattern.compile("(.+?)(?:\\s+\\[(\\d+)])?$");
    private static final Pattern LINK = Pattern.compile("([=≈]?)([^=≈]+)");

    private MathProse() {}

    /** An entry, as HTML. */
    public static String html(String key, Locale language) {
        return WRITTEN.computeIfAbsent(language + "#" + key, unused -> paragraphs(key, language));
    }

    /** The closed "Where does this come from?" for some entries of templates/kit/why, with spaces between their names. */
    public static String derivation(String names, Locale language) {
        return WRITTEN.computeIfAbsent(
                language + "?" + names,
                unused -> Stream.of(names.split(" ", -1))
                        .map(name -> paragraphs("why." + name, language))
                        .collect(Collectors.joining(
                                "",
                                "<details class=\"why\"><summary>"
                                        + Markup.escape(
                                                Message.of("walkthrough.why").in(language)) + "</summary>",
                                "</details>")));
    }

    /** The inside of an equation element, for a line of mathematics in the source. A number such as [14] may end it. */
    public static String line(String text, Locale language) {
        return WRITTEN.computeIfAbsent(language + "$" + text, unused -> mathematics(text, language));
    }

    private static String paragraphs(String key, Locale language) {
        String marked = Message.of(key).in(language);
        String html = Stream.of(Translation.LINE_BREAK.split(Message.of(key).in(Fallback.unmarked(language)), -1))
                .map(line -> line.startsWith("$")
                        ? "<div class=\"equation\">" + mathematics(line.substring(1), language) + "</div>"
                        : "<p>" + RichText.marked(line) + "</p>")
                .collect(Collectors.joining());
        return marked.charAt(0) == Fallback.START ? Fallback.START + html + Fallback.END : html;
    }

    private static String mathematics(String line, Locale language) {
        MatchResult parts = NUMBERED.matcher(line.strip()).results().findFirst().orElseThrow();
        String number = parts.group(2) == null ? "" : Equation.number(Integer.parseInt(parts.group(2)));
        return Stream.of(parts.group(1).split("\\s+;\\s+", -1))
                        .map(it -> statement(it).html("stated", language))
                        .collect(Collectors.joining())
                + number;
    }

    private static Typeset statement(String text) {
        int plain = text.indexOf('¦');
        if (plain >= 0) {
            return new Typeset(
                    text.substring(0, plain).strip(), text.substring(plain + 1).strip(), Typeset.Binding.SUM);
        }
        var tex = new StringBuilder();
        var words = new StringBuilder();
        LINK.matcher(text).results().forEach(link -> {
            Typeset side = Typeset.of(Formula.parse(link.group(2).strip()), Typeset::symbol, false);
            tex.append(link.group(1)).append(side.tex());
            words.append(link.group(1).isEmpty() ? "" : " " + link.group(1) + " ")
                    .append(side.plain());
        });
        return new Typeset(tex.toString(), words.toString(), Typeset.Binding.SUM);
    }
}
