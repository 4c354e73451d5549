package orbitlab.platform.text;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import orbitlab.platform.DebugMode;

/**
 * A key and its arguments. It becomes plain text when a page, a file or JSON is written, in the language of the request.
 *
 * @param key such as "explore.name", which is the entry "name" of templates/tools/explore/messages.properties
 * @param arguments what stands for {0} to {9}: text, numbers, other messages, or lists of those
 */
public record Message(String key, List<Object> arguments) implements Localizable {
    /** The key of text that is written as it is. Several arguments have spaces between them. */
    private static final String AS_IT_IS = "";

    public static final Message EMPTY = new Message(AS_IT_IS, List.of());

    public static Message of(String key, Object... arguments) {
        return new Message(key, List.of(arguments));
    }

    /** Text that needs no translation: a symbol, a number, or what a user or a content file wrote. */
    public static Message literal(String text) {
        return text.isEmpty() ? EMPTY : of(AS_IT_IS, text);
    }

    /** Some things, with commas between them. */
    public static Message list(List<?> items) {
        return of(AS_IT_IS, items);
    }

    /** This sentence followed by another whole one. Either may be empty. */
    public Message then(Message next) {
        if (isEmpty() || next.isEmpty()) {
            return isEmpty() ? next : this;
        }
        return of(AS_IT_IS, this, next);
    }

    public boolean isEmpty() {
        return equals(EMPTY);
    }

    @Override
    public String in(Locale language) {
        if (key.equals(AS_IT_IS)) {
            var sentences = new StringJoiner(" ");
            arguments.forEach(argument -> sentences.add(Localizable.text(argument, language)));
            return sentences.toString();
        }
        String pattern = Messages.pattern(key, language);
        if (arguments.isEmpty()) {
            return pattern;
        }
        // MessageFormat would take apostrophes and the braces of TeX for its own syntax.
        var text = new StringBuilder();
        int done = 0;
        for (int at = pattern.indexOf('{'); at >= 0; at = pattern.indexOf('{', at + 1)) {
            if (pattern.startsWith("}", at + 2) && Character.isDigit(pattern.charAt(at + 1))) {
                Object argument = arguments.get(pattern.charAt(at + 1) - '0');
                text.append(pattern, done, at).append(Localizable.text(argument, language));
                done = at + "{0}".length();
            }
        }
        return text.append(pattern, done, pattern.length()).toString();
    }

    /** Whatever calls this has skipped the choice of language. A reader then gets English, and a test gets a mark that fails it. */
    @Override
    public String toString() {
        return DebugMode.isOn() ? "⟦" + in(Messages.ENGLISH) + "⟧" : in(Messages.ENGLISH);
    }
}
