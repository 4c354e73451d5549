package orbitlab.kit.walkthrough;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Markup;
import orbitlab.platform.text.Message;

/**
 * A message as HTML. Its pattern stays text, apart from these marks, and its arguments are never marks.
 *
 * <ul>
 *   <li>[term: words] is a new term, [bold: words] is stressed, and [red: words] has the colour of its thing in a figure
 *   <li>[italic: words] is something to type or a title, and [code: words] is part of a file or a command
 *   <li>[sub: x] and [sup: x] are lowered and raised; v_C needs no mark
 *   <li>[{2}: words] links to the address that is argument 2, and (14) to that equation
 * </ul>
 */
public final class RichText {
    /** The HTML of each pattern. Patterns come from the files of messages, which bounds the map. */
    private static final Map<String, String> WRITTEN = new ConcurrentHashMap<>();

    private static final Pattern INNERMOST = Pattern.compile("\\[([a-z]+|\\{\\d}): ([^\\[\\]]+)]");
    private static final Map<String, String> ELEMENTS =
            Map.of("term", "em", "bold", "b", "italic", "i", "code", "code", "sub", "sub", "sup", "sup");

    private RichText() {}

    /** A message with its marks, or any other value as text. */
    public static String html(Object value, Locale language) {
        if (value instanceof Message message && message.hasPattern()) {
            String pattern = WRITTEN.computeIfAbsent(message.pattern(language), RichText::marked);
            return message.fill(pattern, language, argument -> argument(argument, language));
        }
        return Markup.html(Localizable.text(value, language));
    }

    /** The HTML of one of our patterns. */
    static String marked(String pattern) {
        String html = Citations.html(pattern);
        for (Matcher marks = INNERMOST.matcher(html); marks.find(); marks.reset(html)) {
            html = marks.replaceAll(RichText::element);
        }
        return html;
    }

    private static String element(MatchResult mark) {
        String name = ELEMENTS.get(mark.group(1));
        if (name != null) {
            return "<" + name + ">$2</" + name + ">";
        }
        return mark.group(1).startsWith("{") ? "<a href=\"$1\">$2</a>" : "<b class=\"hue-$1\">$2</b>";
    }

    private static String argument(Object value, Locale language) {
        return value instanceof String address && address.matches("(?s)([/#]|https?://).*")
                ? Markup.escape(address)
                : html(value, language);
    }
}
