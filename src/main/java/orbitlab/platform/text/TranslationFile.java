package orbitlab.platform.text;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import orbitlab.units.Figures;

/**
 * A .properties file of translations. The comment "#:" above an entry holds its English. A comment "#|" holds the
 * older English that it was translated from, until the translator deletes that line.
 *
 * @param entries by their keys within the file; one that is left empty is not among them
 * @param unreadableLines the numbers of the lines that are no entry
 */
public record TranslationFile(Map<String, Translation> entries, List<Integer> unreadableLines) {
    private static final String ENGLISH = "#:";
    private static final String EARLIER = "#|";
    private static final Pattern CONTINUED = Pattern.compile("(?<!\\\\)(\\\\\\\\)*+\\\\$");
    private static final Pattern KEY = Pattern.compile("[\\w.-]+(\\[[a-z]+])?");

    /** Characters that XML cannot hold, and those of {@link Fallback}. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFF9-\\uFFFF&&[^\\n]]");

    /** Properties keeps neither comments nor line numbers, so it is given one entry at a time. */
    public static TranslationFile read(String name, String text) {
        var file = new TranslationFile(new LinkedHashMap<>(), new ArrayList<>());
        List<String> lines = text.lines().toList();
        String english = "";
        int next = 0;
        while (next < lines.size()) {
            int number = next + 1;
            String line = lines.get(next++).stripLeading();
            if (line.startsWith(EARLIER) || (line.startsWith(ENGLISH) && english.isEmpty())) {
                english = line.substring(ENGLISH.length()).strip().replace("¶", "\n");
            } else if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith("!")) {
                var entry = new StringBuilder(line);
                while (next < lines.size() && isContinued(lines.get(next - 1))) {
                    entry.append('\n').append(lines.get(next++));
                }
                file.add(entry.toString(), english, name, number);
                english = "";
            }
        }
        return file;
    }

    /** The lines of one entry, as a translator is given them. */
    public static String write(String key, String english, Optional<Translation> translation) {
        String earlier = translation
                .filter(it -> it.isStale(english))
                .map(it -> comment(EARLIER, it.english()))
                .orElse("");
        String text = translation.map(Translation::text).orElse("");
        return comment(ENGLISH, english) + earlier + line(key, text);
    }

    /** An entry alone, on one line. */
    public static String line(String key, String text) {
        return key + "=" + text.replace("\\", "\\\\").replace("\n", "\\n").replace(Figures.SPACE, "\\u00a0") + "\n";
    }

    private static String comment(String mark, String text) {
        return text.isEmpty() ? "" : mark + " " + text.replaceAll("\\R", "¶") + "\n";
    }

    private static boolean isContinued(String line) {
        return line.endsWith("\\") && CONTINUED.matcher(line).find();
    }

    private void add(String entry, String english, String name, int line) {
        var parsed = new Properties();
        try {
            parsed.load(new StringReader(entry));
        } catch (IOException | IllegalArgumentException malformedEscape) {
            unreadableLines.add(line);
        }
        for (String key : parsed.stringPropertyNames()) {
            String text = UNPRINTABLE
                    .matcher(parsed.getProperty(key))
                    .replaceAll("")
                    .replace('¶', '\n')
                    .strip();
            if (!KEY.matcher(key).matches()) {
                unreadableLines.add(line);
            } else if (!text.isEmpty()) {
                entries.put(key, new Translation(text, english, name, line));
            }
        }
    }
}
