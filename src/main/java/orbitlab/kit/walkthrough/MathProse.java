package orbitlab.kit.walkthrough;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orbitlab.formula.Formula;
import orbitlab.platform.text.Markup;
import orbitlab.platform.text.Message;

/**
 * Sentences and formulas in symbols, from an entry of {@link Messages}. Its lines have "|" between them. A line that starts
 * with "$" is mathematics: formulas as on a calculator, joined by = or ≈, with ";" between statements. What a calculator
 * cannot write is given as TeX, then "¦", then plain text. In a sentence, [term: words] marks a new term, [bold: words] stresses them, and [red: words] gives them the colour of their thing in a figure.
 */
public final class MathProse {
    /** This HTML is the same for everyone who reads one language. Its text comes from the jar, which bounds the map. */
    private static final Map<String, String> WRITTEN = new ConcurrentHashMap<>();

    private static final Pattern NUMBERED = Pattern.compile("(.+?)(?:\\s+\\[(\\d+)])?$");
    private static final Pattern LINK = Pattern.compile("([=≈]?)([^=≈]+)");

    private static final Pattern MARKED = Pattern.compile("\\[([a-z]+): ([^\\]]+)]");

    private MathProse() {}

    /** An entry, as HTML. */
    public static String html(String key, Locale language) {
        return WRITTEN.computeIfAbsent(Message.of(key).in(language), MathProse::paragraphs);
    }

    /** The closed "Where does this come from?" for some entries of templates/kit/why, with spaces between their names. */
    public static String derivation(String names, Locale language) {
        return WRITTEN.computeIfAbsent(
                language + "?" + names,
                unused -> Stream.of(names.split(" ", -1))
                        .map(name -> paragraphs(Message.of("why." + name).in(language)))
                        .collect(Collectors.joining(
                                "",
                                "<details class=\"why\"><summary>"
                                        + Markup.escape(
                                                Message.of("walkthrough.why").in(language)) + "</summary>",
                                "</details>")));
    }

    /** The inside of an equation element, for a line of mathematics in the source. A number such as [14] may end it. */
    public static String line(String text) {
        return WRITTEN.computeIfAbsent("$" + text, unused -> mathematics(text));
    }

    private static String paragraphs(String lines) {
        return Stream.of(lines.split("\\s+\\|\\s+", -1))
                .map(line -> line.startsWith("$")
                        ? "<div class=\"equation\">" + mathematics(line.substring(1)) + "</div>"
                        : "<p>" + marked(Citations.html(line)) + "</p>")
                .collect(Collectors.joining());
    }

    private static String marked(String html) {
        return MARKED.matcher(html).replaceAll(part -> switch (part.group(1)) {
            case "term" -> "<em>$2</em>";
            case "bold" -> "<b>$2</b>";
            default -> "<b class=\"hue-$1\">$2</b>";
        });
    }

    private static String mathematics(String line) {
        MatchResult parts = NUMBERED.matcher(line.strip()).results().findFirst().orElseThrow();
        String number = parts.group(2) == null ? "" : Equation.number(Integer.parseInt(parts.group(2)));
        return Stream.of(parts.group(1).split("\\s+;\\s+", -1))
                        .map(it -> statement(it).html("stated"))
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
