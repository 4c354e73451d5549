package orbitlab.platform.text;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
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

    private static final String NAME = "=name";
    private static final String MATHEMATICS = "=mathematics";

    public static final Message EMPTY = new Message(AS_IT_IS, List.of());

    public static Message of(String key, Object... arguments) {
        return new Message(key, List.of(arguments));
    }

    /** Text that needs no translation: a symbol, a number, or what a user wrote. See {@link Notation#value}. */
    public static Message literal(String text) {
        return text.isEmpty() ? EMPTY : of(AS_IT_IS, text);
    }

    /** Text that finds its own words in each language. */
    public static Message wrapping(Localizable text) {
        return of(AS_IT_IS, text);
    }

    /** A name that a user gave. Even one such as "8.01" is not taken for a number. */
    public static Message name(String name) {
        return name.isEmpty() ? EMPTY : of(NAME, name);
    }

    /** A formula, whose symbols may be whole words. */
    public static Message mathematics(String text) {
        return of(MATHEMATICS, text);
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

    /** The paragraphs of its text. */
    public List<String> paragraphs(Locale language) {
        return List.of(in(language).split("\n+", -1));
    }

    /** Whether it has a pattern in the files of messages. */
    public boolean hasPattern() {
        return !key.equals(AS_IT_IS) && !key.equals(NAME) && !key.equals(MATHEMATICS);
    }

    /** Its text in a language, with {0} to {9} where its arguments go. */
    public String pattern(Locale language) {
        return Messages.pattern(key, arguments, language);
    }

    @Override
    public String in(Locale language) {
        return switch (key) {
            case AS_IT_IS ->
                arguments.stream().map(it -> Localizable.text(it, language)).collect(Collectors.joining(" "));
            case NAME -> arguments.get(0).toString();
            case MATHEMATICS ->
                Notation.of(language).mathematics(arguments.get(0).toString());
            default -> fill(pattern(language), language, argument -> Localizable.text(argument, language));
        };
    }

    /** A pattern with its arguments written in. MessageFormat would take apostrophes and TeX's braces for its own syntax. */
    public String fill(String pattern, Locale language, Function<Object, String> writer) {
        if (arguments.isEmpty()) {
            return pattern;
        }
        var text = new StringBuilder();
        int done = 0;
        for (int at = pattern.indexOf('{'); at >= 0; at = pattern.indexOf('{', at + 1)) {
            if (pattern.startsWith("}", at + 2) && Character.isDigit(pattern.charAt(at + 1))) {
                text.append(pattern, done, at).append(writer.apply(arguments.get(pattern.charAt(at + 1) - '0')));
                done = at + "{0}".length();
            }
        }
        return Languages.of(language)
                .contracted(text.append(pattern, done, pattern.length()).toString());
    }

    /** Whatever calls this has skipped the choice of language. A reader then gets English, and a test gets a mark that fails it. */
    @Override
    public String toString() {
        return DebugMode.isOn() ? "⟦" + in(Messages.ENGLISH) + "⟧" : in(Messages.ENGLISH);
    }
}
