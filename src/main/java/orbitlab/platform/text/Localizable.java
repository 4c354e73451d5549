package orbitlab.platform.text;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Text that is put into a language only when it is written. */
@FunctionalInterface
public interface Localizable {
    String in(Locale language);

    /** Any value as text in a language. The items of a list have commas between them. */
    static String text(Object value, Locale language) {
        if (value instanceof List<?> items) {
            return items.stream().map(item -> text(item, language)).collect(Collectors.joining(", "));
        }
        return value instanceof Localizable localizable ? localizable.in(language) : value.toString();
    }
}
