package orbitlab.platform.web;

import java.util.Locale;
import orbitlab.platform.text.Language;
import orbitlab.platform.text.Languages;
import org.jspecify.annotations.Nullable;

/**
 * What a request says of its language.
 *
 * @param tag that of the language which its address names, or "" if it names none that the site has
 * @param offered the tag of a language that the browser prefers to English, or ""
 */
public record LanguageChoice(String tag, String offered) {
    public static final String PARAMETER = "lang";
    public static final LanguageChoice NONE = new LanguageChoice("", "");

    /** The choice in a query, or else an offer from the header Accept-Language. */
    public static LanguageChoice of(Query query, String accepted) {
        return Languages.find(query.get(PARAMETER).strip())
                .map(LanguageChoice::of)
                .orElseGet(() -> new LanguageChoice("", preferred(accepted)));
    }

    public static LanguageChoice of(Language language) {
        return new LanguageChoice(language.tag(), "");
    }

    public Language language() {
        return Languages.find(tag).orElse(Languages.ENGLISH);
    }

    public @Nullable Language offer() {
        return Languages.find(offered).orElse(null);
    }

    /** For a page that can have no switch and no offer: the browser's language, unless the address names one. */
    public LanguageChoice orOffered() {
        return tag.isEmpty() ? new LanguageChoice(offered, "") : this;
    }

    /** An address with this choice added, unless it has one of its own. */
    String addedTo(String address) {
        if (tag.isEmpty()) {
            return address;
        }
        int hash = address.indexOf('#');
        String page = hash < 0 ? address : address.substring(0, hash);
        if (page.contains("?" + PARAMETER + "=") || page.contains("&" + PARAMETER + "=")) {
            return address;
        }
        return page + (page.contains("?") ? "&" : "?") + PARAMETER + "=" + tag + address.substring(page.length());
    }

    private static String preferred(String accepted) {
        if (accepted.isEmpty()) {
            return "";
        }
        try {
            return Locale.LanguageRange.parse(accepted).stream()
                    .filter(range -> range.getWeight() > 0)
                    .flatMap(range -> Languages.find(range.getRange()).stream())
                    .findFirst()
                    .filter(language -> !language.isEnglish())
                    .map(Language::tag)
                    .orElse("");
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return "";
        }
    }
}
