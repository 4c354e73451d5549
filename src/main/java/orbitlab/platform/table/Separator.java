package orbitlab.platform.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** What stands between the cells of a row, in the order in which they are tried on a header. */
public enum Separator {
    TAB("\t"),
    SEMICOLON(";"),
    COMMA(","),
    BAR("|"),
    /** Any run of spaces, except one that only sets off a unit. */
    SPACES("(?i)\\s++(?![(\\[°]|(?:km|m|au|mi|deg|rad)(?!\\S))");

    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern ODD_SPACE = Pattern.compile("\\p{Z}");

    private final String mark;
    private final Pattern between;

    Separator(String mark) {
        this.mark = mark;
        between = Pattern.compile(mark, mark.length() == 1 ? Pattern.LITERAL : 0);
    }

    /** A line's cells, trimmed; none if its quotation marks do not pair up. */
    public Optional<List<String>> split(String line) {
        if (this == SPACES || line.indexOf('"') < 0) {
            String text = this == SPACES ? line.replace('"', ' ').replaceFirst("^\\s*#?\\s*", "") : line;
            return Optional.of(trimmed(Arrays.asList(between.split(text, -1))));
        }
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(mark)
                .setIgnoreSurroundingSpaces(this != TAB)
                .get();
        try (CSVParser parser = CSVParser.parse(line, format)) {
            return Optional.of(trimmed(parser.iterator().next().toList()));
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty();
        }
    }

    public String join(List<String> cells) {
        return String.join(this == SPACES ? " " : mark, cells);
    }

    private static List<String> trimmed(List<String> cells) {
        return cells.stream()
                .map(cell -> ODD_SPACE
                        .matcher(INVISIBLE.matcher(cell).replaceAll(""))
                        .replaceAll(" ")
                        .strip())
                .toList();
    }
}
