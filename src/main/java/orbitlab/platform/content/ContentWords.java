package orbitlab.platform.content;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import orbitlab.platform.text.ContentText;
import orbitlab.platform.text.Languages;
import orbitlab.platform.text.Message;

/** The texts of a content file that are words for a reader, and so can be translated. All else is logic, and is never copied. */
public final class ContentWords {
    private static final Set<String> WORDS = Set.of(
            "title",
            "teaches",
            "story",
            "ask",
            "hint",
            "hints",
            "explain",
            "text",
            "because",
            "says",
            "copied",
            "model",
            "points",
            "summary",
            "question",
            "topic");

    /** Under these keys, the names are the teacher's own, and may happen to be among those above. */
    public static final Set<String> OWN_NAMES = Set.of("numbers", "vary", "given", "query", "with", "open", "values");

    private ContentWords() {}

    /** Whether a key of a mapping holds words. In a lab, an "answer" is a formula. */
    public static boolean holdsWords(Yaml mapping, String key) {
        return WORDS.contains(key) || (key.equals("answer") && mapping.parent() == null);
    }

    /** One text, with the key that its translations have. */
    public static ContentText text(Yaml value) {
        return new ContentText(
                prefix(value.root()) + path(value),
                value.text(),
                language(value.root()).equals("en"));
    }

    /** One text that quotes no values. */
    public static Message message(Yaml value) {
        return Message.wrapping(text(value));
    }

    /** All the texts of a file, in its order. */
    public static List<ContentText> in(Yaml file) {
        return below(file).map(ContentWords::text).toList();
    }

    static List<Yaml> values(Yaml file) {
        return below(file).toList();
    }

    /** The language that a file is written in, without any region. */
    public static String language(Yaml file) {
        Optional<Yaml> named = file.find("language");
        if (named.isPresent() && !Languages.TAG.matcher(named.get().text()).matches()) {
            throw named.get().mistake(Message.of("content.must-be.language"));
        }
        return named.map(it -> Languages.locale(it.text()).getLanguage()).orElse("en");
    }

    private static String prefix(Yaml file) {
        return Content.kind(file) + "/" + file.rawName().orElse("");
    }

    /** Such as ".count.choices.2.text". A question goes by its name, so that the questions can change places. */
    private static String path(Yaml value) {
        Yaml parent = value.parent();
        if (parent == null || value.hasKey("questions")) {
            return "";
        }
        String step = value.place() == 0 ? value.key() : value.rawName().orElse(Integer.toString(value.place()));
        return path(parent) + "." + step;
    }

    private static Stream<Yaml> below(Yaml value) {
        if (value.isText()) {
            return Stream.empty();
        }
        if (value.isList()) {
            return value.items().stream().flatMap(ContentWords::below);
        }
        return value.entries().entrySet().stream()
                .filter(entry -> !OWN_NAMES.contains(entry.getKey()))
                .flatMap(entry -> holdsWords(value, entry.getKey())
                        ? entry.getValue().oneOrMore().stream()
                        : below(entry.getValue()));
    }
}
