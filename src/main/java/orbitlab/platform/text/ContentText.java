package orbitlab.platform.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import orbitlab.units.Figures;

/**
 * A text of a lab or a scenario, in which {name} stands for a value. A translation of it may be in a language's files.
 *
 * @param key such as "lab/hohmann.p.ask"
 * @param source the text as its file has it
 * @param english whether that is in English
 * @param values what stands for each name; a name that is not among them stays as it is written
 * @param hidden the names whose sentences are left out
 */
public record ContentText(String key, String source, boolean english, Map<String, Object> values, Set<String> hidden)
        implements Localizable {
    private static final Pattern SLOT = Pattern.compile("\\{([^{}\\s]+)}");
    private static final Pattern SENTENCE_END = Pattern.compile("(?<=[.!?])\\s+|(?<=[。！？])");

    public ContentText(String key, String source, boolean english) {
        this(key, source, english, Map.of(), Set.of());
    }

    /** The names that it quotes. */
    public List<String> names() {
        return names(source);
    }

    /** This text with a value for each name. */
    public Message filled(Function<String, Object> value) {
        return filled(value, name -> false);
    }

    /** The same without the sentences that quote some names. It is empty if no sentence is left. */
    public Message filled(Function<String, Object> value, Predicate<String> secret) {
        Map<String, Object> shown = new TreeMap<>();
        Set<String> withheld = new TreeSet<>();
        for (String name : names()) {
            if (secret.test(name)) {
                withheld.add(name);
            } else {
                shown.put(name, value.apply(name));
            }
        }
        var filled = new ContentText(key, source, english, shown, withheld);
        return filled.censored(source).isEmpty() ? Message.EMPTY : Message.wrapping(filled);
    }

    /** Its source in a language, if that has a translation of it. */
    public Optional<String> translation(Locale language) {
        return Languages.of(language).text(key, source);
    }

    /** Whether a reader of a language gets it in English, for want of a translation. */
    public boolean fallsBack(Locale language) {
        return english
                && !Languages.of(language).isEnglish()
                && translation(language).isEmpty();
    }

    @Override
    public String in(Locale language) {
        Optional<String> translated = translation(language);
        String text = censored(InlineMath.plain(translated.orElse(source)));
        if (!values.isEmpty()) {
            // A line never breaks inside “r₁ = 7000 km”.
            text = SLOT.matcher(text.replace(" = {", Figures.SPACE + "=" + Figures.SPACE + "{"))
                    .replaceAll(slot -> Matcher.quoteReplacement(
                            Localizable.text(values.getOrDefault(slot.group(1), slot.group()), language)));
        }
        return translated.isEmpty() && english ? Fallback.marked(text, language) : text;
    }

    private String censored(String text) {
        return hidden.isEmpty()
                ? text
                : SENTENCE_END
                        .splitAsStream(text)
                        .filter(sentence -> names(sentence).stream().noneMatch(hidden::contains))
                        .collect(Collectors.joining(" "));
    }

    private static List<String> names(String text) {
        return SLOT.matcher(InlineMath.plain(text))
                .results()
                .map(slot -> slot.group(1))
                .distinct()
                .toList();
    }
}
