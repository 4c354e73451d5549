package orbitlab.platform.text;

import java.util.List;
import java.util.Locale;

/** Text that is put into a language only when it is written. */
@FunctionalInterface
public interface Localizable {
    String in(Locale language);

    /** Any value as text in a language, with its numbers in that language's {@link Notation}. The items of a list have commas between them. */
    static String text(Object value, Locale language) {
        if (value instanceof List<?> items) {
            List<String> written =
                    items.stream().map(item -> text(item, language)).toList();
            return String.join(Notation.of(language).separator(written), written);
        }
        return value instanceof Localizable localizable
                ? localizable.in(language)
                : Notation.of(language).value(value.toString());
    }
}
