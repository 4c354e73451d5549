package orbitlab.platform.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import orbitlab.platform.BundledFiles;
import orbitlab.units.Synonyms;

/** The languages that the site speaks: English, ours, and those of a teacher's content folder. */
public final class Languages {
    /** The folder, inside one of content, that has a folder for each language. */
    public static final String FOLDER = "languages";

    /** A language, and perhaps a script and a region: "fr", "pt-BR" or "zh-Hant". */
    public static final Pattern TAG = Pattern.compile("(?i)[a-z]{2,3}([-_][a-z]{4})?([-_]([a-z]{2}|\\d{3}))?");

    public static final Language ENGLISH = new Language(Messages.ENGLISH, List.of());

    private static final Pattern PATH = Pattern.compile("([^/]+)/(.+)\\.properties(\\.txt)?");
    private static final Map<Locale, Language> KNOWN = new ConcurrentHashMap<>(Map.of(Messages.ENGLISH, ENGLISH));

    static {
        Map<String, String> ours = new TreeMap<>();
        BundledFiles.folder("content/" + FOLDER).forEach((path, bytes) -> ours.put(path, new String(bytes, UTF_8)));
        sources("", ours).forEach(Languages::add);
    }

    private Languages() {}

    /**
     * The files of each language in a folder. A file that is in no language's folder is left out.
     *
     * @param folder what a file's path is prefixed with, to name it to a user
     * @param files the text of each, by its path from the folder of languages
     */
    public static Map<Locale, List<Language.Source>> sources(String folder, Map<String, String> files) {
        Map<Locale, List<Language.Source>> sources = new LinkedHashMap<>();
        files.forEach((path, text) -> {
            Matcher parts = PATH.matcher(path);
            if (parts.matches() && TAG.matcher(parts.group(1)).matches()) {
                sources.computeIfAbsent(locale(parts.group(1)), unused -> new ArrayList<>())
                        .add(new Language.Source(parts.group(2), folder + path, text));
            }
        });
        return sources;
    }

    /** Adds a language, or more files to one that is known. Its words for units and months are then read too. */
    public static Language add(Locale locale, List<Language.Source> files) {
        Language added = KNOWN.compute(
                locale,
                (unused, known) -> new Language(
                        locale,
                        Stream.concat(known == null ? Stream.empty() : known.sources().stream(), files.stream())
                                .toList()));
        Synonyms.add(TypedWords.of(added));
        return added;
    }

    /** English first, and then the others by their tags. */
    public static List<Language> all() {
        return KNOWN.values().stream()
                .sorted(Comparator.comparing(it -> it.isEnglish() ? "" : it.tag()))
                .toList();
    }

    /** The language that text is being written in. */
    public static Language of(Locale locale) {
        return KNOWN.getOrDefault(locale.stripExtensions(), ENGLISH);
    }

    /** The language that a tag names. For "es-MX" that is "es", and for "pt" it may be "pt-BR". */
    public static Optional<Language> find(String tag) {
        if (!TAG.matcher(tag).matches()) {
            return Optional.empty();
        }
        Locale wanted = locale(tag);
        return Optional.ofNullable(KNOWN.get(wanted))
                .or(() -> all().stream()
                        .filter(it -> it.locale().getLanguage().equals(wanted.getLanguage()))
                        .findFirst());
    }

    public static Locale locale(String tag) {
        return Locale.forLanguageTag(tag.replace('_', '-'));
    }
}
