package orbitlab.platform.content;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import orbitlab.platform.text.Language;
import orbitlab.platform.text.Languages;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.text.Translation;
import orbitlab.platform.text.TranslationFile;

/** Compares the languages of a content folder with the English of the site, of its labs and of its scenarios. */
public final class TranslationCheck {
    /** The English of each entry, by the prefix of its file and then by its key in that file. */
    private final Map<String, Map<String, String>> english = new TreeMap<>();

    private final Content content;

    /** What is missing is worth knowing, and is no mistake: a language can be used before it is finished. */
    public record Report(List<Message> missing, List<Message> mistakes) {}

    public TranslationCheck(Content content) {
        this.content = content;
        Messages.translatable().forEach(this::add);
        content.texts().forEach(text -> add(text.key(), text.source()));
    }

    public Report report() {
        var report = new Report(new ArrayList<>(), new ArrayList<>());
        content.languages().forEach((locale, files) -> {
            Language language = Languages.of(locale);
            files.forEach(file -> check(file, language, report.mistakes));
            english.forEach((prefix, entries) -> {
                List<String> keys = entries.keySet().stream()
                        .filter(key -> isWanted(prefix, language)
                                && !language.translations().containsKey(prefix + "." + key))
                        .toList();
                if (!keys.isEmpty()) {
                    report.missing.add(Message.of("content.language.missing", path(locale, prefix), keys.size(), keys));
                }
            });
        });
        return report;
    }

    /**
     * The files for a translator, by their paths in the content folder. They have what the folder has translated so far,
     * and an empty entry for all that is missing. What Orbit Lab itself has translated is left out.
     */
    public Map<String, String> files(Locale locale) {
        Language language = Languages.add(locale, List.of());
        Map<String, Translation> own = new LinkedHashMap<>();
        for (Language.Source file : content.languages().getOrDefault(locale, List.of())) {
            file.read().entries().forEach((key, it) -> own.put(file.prefix() + "." + key, it));
        }
        Map<String, String> files = new TreeMap<>();
        english.forEach((prefix, entries) -> {
            var text = new StringJoiner("\n");
            entries.forEach((key, source) -> {
                String whole = prefix + "." + key;
                if (own.containsKey(whole)
                        || (isWanted(prefix, language)
                                && !language.translations().containsKey(whole))) {
                    text.add(entry(prefix, key, source, language, own));
                }
            });
            own.forEach((whole, it) -> {
                String key = whole.substring(whole.indexOf('.') + 1);
                // An entry that has lost its English is kept for its translator to move or delete.
                if (whole.startsWith(prefix + ".") && !entries.containsKey(Language.stem(key))) {
                    text.add(TranslationFile.write(key, it.english(), Optional.of(it)));
                }
            });
            if (text.length() > 0) {
                files.put(path(locale, prefix), text.toString());
            }
        });
        return files;
    }

    /** An entry with its plural forms: those that it has and, where English has any, all those of the language. */
    private static String entry(
            String prefix, String key, String source, Language language, Map<String, Translation> own) {
        String whole = prefix + "." + key;
        var text = new StringBuilder(TranslationFile.write(key, source, Optional.ofNullable(own.get(whole))));
        for (String form : Language.PLURAL_FORMS) {
            Translation plural = own.get(whole + "[" + form + "]");
            if (plural != null) {
                text.append(TranslationFile.line(key + "[" + form + "]", plural.text()));
            } else if (!own.containsKey(whole) && Messages.has(whole + "[one]") && language.hasPluralForm(form)) {
                text.append(TranslationFile.line(key + "[" + form + "]", ""));
            }
        }
        return text.toString();
    }

    private void check(Language.Source source, Language language, List<Message> mistakes) {
        TranslationFile file = source.read();
        file.unreadableLines()
                .forEach(line -> mistakes.add(
                        new Mistake(source.name(), line, Message.of("content.language.unreadable")).message()));
        Map<String, String> entries = english.get(source.prefix());
        if (entries == null) {
            mistakes.add(new Mistake(source.name(), 1, Message.of("content.language.unknown-file")).message());
            return;
        }
        file.entries()
                .forEach((key, it) -> fault(key, it, entries, language)
                        .ifPresent(cause -> mistakes.add(new Mistake(it.file(), it.line(), cause).message())));
    }

    private static Optional<Message> fault(String key, Translation it, Map<String, String> entries, Language language) {
        String stem = Language.stem(key);
        String source = entries.get(stem);
        boolean plural = !stem.equals(key);
        if (source == null) {
            return Optional.of(Spelling.suggesting(
                    Spelling.nearest(stem, entries.keySet()), Message.of("content.language.unknown-key", key)));
        }
        if (plural && !language.hasPluralForm(key.substring(stem.length() + 1, key.length() - 1))) {
            List<String> forms = Language.PLURAL_FORMS.stream()
                    .filter(language::hasPluralForm)
                    .toList();
            return Optional.of(Message.of("content.language.unknown-form", key, forms.toString()));
        }
        if (it.isStale(source)) {
            return Optional.of(Message.of("content.language.stale", key, source));
        }
        return it.fits(source, plural)
                ? Optional.empty()
                : Optional.of(Message.of("content.language.places", key, shown(it.text()), shown(source)));
    }

    private static Object shown(String text) {
        List<String> places = Translation.places(text);
        return places.isEmpty() ? Message.of("content.language.no-places") : String.join(" ", places);
    }

    /** Nothing is translated into the language that it is written in. */
    private boolean isWanted(String prefix, Language language) {
        return !content.writtenIn(prefix).equals(language.locale().getLanguage());
    }

    private static String path(Locale locale, String prefix) {
        return Languages.FOLDER + "/" + locale.toLanguageTag() + "/" + prefix + Language.EXTENSION;
    }

    private void add(String key, String text) {
        int dot = key.indexOf('.');
        english.computeIfAbsent(key.substring(0, dot), unused -> new LinkedHashMap<>())
                .put(key.substring(dot + 1), text);
    }
}
