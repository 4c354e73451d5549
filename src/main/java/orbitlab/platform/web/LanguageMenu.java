package orbitlab.platform.web;

import java.util.List;
import orbitlab.platform.text.Language;
import orbitlab.platform.text.Languages;
import org.jspecify.annotations.Nullable;

/**
 * The ways from a page to the same page in the other languages. Templates read it as ${languages}.
 *
 * @param form that of the page, if it has one
 * @param postsAgain whether the page answers a posted form that can be sent again in another language
 */
public record LanguageMenu(Request request, @Nullable Form form, boolean postsAgain) {
    /** A language, with the address of the same problem and the same values in it. */
    public record Item(Language language, String address) {}

    public List<Item> others() {
        Language own = Languages.of(request.language());
        return Languages.all().stream()
                .filter(it -> !it.tag().equals(own.tag()))
                .map(this::item)
                .toList();
    }

    public Item item(Language language) {
        Query query = DecimalCommas.settled(request.query(), request.language(), language.locale());
        for (var assumed : (form == null ? Query.EMPTY : form.assumed()).entries()) {
            query = query.with(assumed.getKey(), assumed.getValue());
        }
        return new Item(
                language, query.with(LanguageChoice.PARAMETER, language.tag()).on(request.path()));
    }

    /** The language that the address asks for, quoted, if the site does not have it. */
    public @Nullable String unknown() {
        String asked = request.query().get(LanguageChoice.PARAMETER).strip();
        boolean word = asked.matches("\\p{L}{2}[\\p{L}\\d_-]*");
        return word && Languages.find(asked).isEmpty() ? Form.quote(asked) : null;
    }
}
