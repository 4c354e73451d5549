package orbitlab.platform.content;

import java.util.Locale;
import java.util.Optional;
import orbitlab.platform.text.ContentText;
import orbitlab.platform.text.Languages;
import org.snakeyaml.engine.v2.exceptions.Mark;

/** A content file with its words in another language, for a teacher to start from. */
public final class TranslatedCopy {
    private TranslatedCopy() {}

    /** The file's text, changed only in the words that have a translation. */
    public static String of(Yaml file, Locale language) {
        String text = file.fileText();
        var copy = new StringBuilder();
        int done = 0;
        for (Yaml value : ContentWords.values(file)) {
            ContentText words = ContentWords.text(value);
            Optional<String> translated = words.translation(language);
            if (translated.isPresent()) {
                int start = place(text, value.node().getStartMark());
                int end = place(text, value.node().getEndMark());
                boolean ownLines = text.substring(start, end).matches("(?s)[|>].*\n");
                copy.append(text, done, start)
                        .append(ownLines && value.parent() == file ? block(translated.get()) : quoted(translated.get()))
                        .append(ownLines ? "\n" : "");
                done = end;
            }
        }
        if (done == 0) {
            return text;
        }
        return copy.append(text, done, text.length())
                .toString()
                .replaceFirst("(?m)^language:.*\n", "")
                .replaceFirst(
                        "(?m)^name:.*",
                        "$0\nlanguage: " + Languages.of(language).tag());
    }

    private static int place(String text, Optional<Mark> mark) {
        return text.offsetByCodePoints(0, mark.orElseThrow().getIndex());
    }

    private static String block(String text) {
        return "|\n" + text.indent(2).stripTrailing();
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }
}
