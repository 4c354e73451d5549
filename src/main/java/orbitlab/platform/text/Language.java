package orbitlab.platform.text;

import com.ibm.icu.text.PluralRules;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One language of the site, with its translations. Those that are stale, or do not fit their English, are not used. */
public final class Language {
    public static final String EXTENSION = ".properties";

    /** The plural forms of the Unicode CLDR. An entry with no form in its key is CLDR's "other". */
    public static final List<String> PLURAL_FORMS = List.of("zero", "one", "two", "few", "many");

    /** The file with its name and its notation. It is read at start-up, and the rest when they are first needed. */
    private static final String ABOUT = "language";

    private static final Pattern CONTRACTION = Pattern.compile("(\\p{L}+ \\p{L}+)=(\\p{L}+)");

    private final Locale locale;
    private final List<Source> sources;
    private final Map<String, String> about;
    private final Notation notation;
    private final Map<String, String> contractions = new HashMap<>();
    private volatile @Nullable Catalogue catalogue;

    /**
     * A file of translations.
     *
     * @param prefix what its keys start with, such as "hop" or "lab/hohmann"
     */
    public record Source(String prefix, String name, String text) {
        public TranslationFile read() {
            return TranslationFile.read(name, text);
        }
    }

    /**
     * @param counted the keys of the patterns that have plural forms
     * @param fitting the keys of the texts of labs and scenarios that fit the English which their files give
     */
    private record Catalogue(
            Map<String, Translation> all,
            Map<String, String> patterns,
            Set<String> counted,
            Set<String> fitting,
            boolean complete) {}

    /** @param sources of two entries with one key, the later is used */
    Language(Locale locale, List<Source> sources) {
        this.locale = locale;
        this.sources = sources;
        about = usable(read(sources.stream().filter(it -> it.prefix.equals(ABOUT))));
        notation = new Notation(this::about);
        CONTRACTION
                .matcher(about("contractions"))
                .results()
                .forEach(it -> contractions.put(" " + it.group(1) + " ", " " + it.group(2) + " "));
    }

    public Locale locale() {
        return locale;
    }

    /** As it stands in an address, such as "es". */
    public String tag() {
        return locale.toLanguageTag();
    }

    public boolean isEnglish() {
        return locale.equals(Messages.ENGLISH);
    }

    /** What it calls itself. */
    public String name() {
        return about.getOrDefault(ABOUT + ".name", locale.getDisplayName(locale));
    }

    /** An entry of its file "language", or else the English one. */
    public String about(String entry) {
        return about.getOrDefault(ABOUT + "." + entry, Messages.english(ABOUT + "." + entry));
    }

    public Notation notation() {
        return notation;
    }

    /** Every entry of its files, used or not, by its whole key. */
    public Map<String, Translation> translations() {
        return catalogue().all;
    }

    /** Whether every message of the site has been translated. */
    public boolean isComplete() {
        return catalogue().complete;
    }

    public boolean hasPluralForm(String name) {
        return PLURAL_FORMS.contains(name)
                && PluralRules.forLocale(locale).getKeywords().contains(name);
    }

    List<Source> sources() {
        return sources;
    }

    /** A message's pattern, in the plural form for its first argument that is a whole number. */
    @Nullable
    String pattern(String key, List<Object> arguments) {
        Catalogue known = catalogue();
        String usual = known.patterns.get(key);
        if (usual == null || !known.counted.contains(key)) {
            return usual;
        }
        return arguments.stream()
                .filter(it -> it instanceof Integer || it instanceof Long)
                .findFirst()
                .map(count -> PluralRules.forLocale(locale).select(((Number) count).doubleValue()))
                .map(form -> known.patterns.get(key + "[" + form + "]"))
                .orElse(usual);
    }

    /** A sentence with its arguments in it, in which words such as "de el" have become "del". */
    String contracted(String sentence) {
        String text = sentence;
        for (var pair : contractions.entrySet()) {
            text = text.replace(pair.getKey(), pair.getValue());
        }
        return text;
    }

    /** The translation of a text of a lab or a scenario. */
    Optional<String> text(String key, String source) {
        return Optional.ofNullable(translations().get(key))
                .filter(it -> it.english().equals(source)
                        ? catalogue().fitting.contains(key)
                        : !it.isStale(source) && it.fits(source, false))
                .map(Translation::text);
    }

    /** A key without its plural form. */
    public static String stem(String key) {
        return key.endsWith("]") ? key.substring(0, key.lastIndexOf('[')) : key;
    }

    /** Two threads may both make it, and get equal ones. */
    private Catalogue catalogue() {
        Catalogue known = catalogue;
        if (known == null) {
            Map<String, Translation> all = read(sources.stream());
            Map<String, String> patterns = new HashMap<>(isEnglish() ? Messages.english() : Map.of());
            patterns.putAll(usable(all));
            Set<String> counted = patterns.keySet().stream()
                    .filter(key -> !stem(key).equals(key))
                    .map(Language::stem)
                    .collect(Collectors.toSet());
            Set<String> fitting = all.entrySet().stream()
                    .filter(it -> it.getKey().contains("/")
                            && it.getValue().fits(it.getValue().english(), false))
                    .map(Map.Entry::getKey)
                    .collect(Collectors.toSet());
            known = new Catalogue(
                    all,
                    patterns,
                    counted,
                    fitting,
                    patterns.keySet().containsAll(Messages.translatable().keySet()));
            catalogue = known;
        }
        return known;
    }

    private static Map<String, Translation> read(Stream<Source> files) {
        Map<String, Translation> all = new LinkedHashMap<>();
        files.forEach(file -> file.read().entries().forEach((key, it) -> all.put(file.prefix + "." + key, it)));
        return all;
    }

    private static Map<String, String> usable(Map<String, Translation> all) {
        Map<String, String> patterns = new HashMap<>();
        all.forEach((key, it) -> {
            String english = Messages.translatable().get(stem(key));
            if (english != null
                    && !it.isStale(english)
                    && it.fits(english, !stem(key).equals(key))) {
                patterns.put(key, it.withFormulasOf(english));
            }
        });
        return patterns;
    }
}
