package orbitlab.tools.fit.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a table of position vectors from JPL Horizons, in either of its layouts. */
final class Horizons {
    private static final String START = "$$SOE";
    private static final String NUMBER = "([-+]?\\d*\\.?\\d+(?:[eE][-+]?\\d+)?)";
    private static final Pattern LABELLED =
            Pattern.compile("^\\s*X\\s*=\\s*" + NUMBER + "\\s+Y\\s*=\\s*" + NUMBER + "\\s+Z\\s*=\\s*" + NUMBER);
    private static final Pattern UNLABELLED =
            Pattern.compile("^\\s*" + NUMBER + "\\s+" + NUMBER + "\\s+" + NUMBER + "\\s*$");
    private static final Pattern DATE_LINE = Pattern.compile("^\\s*[\\d.]+ = ");
    private static final Pattern UNITS = Pattern.compile("Output units\\s{0,20}:\\s{0,20}(KM|AU)");
    private static final Pattern CENTRE = Pattern.compile("Center body name\\s{0,20}:\\s{0,20}([^({\\n]{0,60})");

    private Horizons() {}

    /** Nothing, if the text is not from Horizons. */
    static Optional<Ephemeris> read(String typed) {
        // Its API wraps the same text in JSON.
        String text = typed.contains(START + "\\n") ? typed.replace("\\n", "\n") : typed;
        List<String> lines =
                text.contains(START) ? text.lines().limit(8L * Sheet.MOST_ROWS).toList() : List.of();
        int start = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).strip().equals(START))
                .findFirst()
                .orElse(-1);
        if (start < 0) {
            return Optional.empty();
        }
        String preamble = String.join("\n", lines.subList(0, start));
        Matcher units = UNITS.matcher(preamble);
        String unit = units.find() ? " (" + (units.group(1).equals("KM") ? "km" : "AU") + ")" : "";
        List<String> names = lines.subList(0, start).stream()
                .filter(line -> line.contains(",") && line.contains("Date"))
                .reduce((earlier, later) -> later)
                .map(Horizons::cells)
                .orElse(List.of());
        List<String> positions = positions(
                lines.stream()
                        .skip(start + 1L)
                        .takeWhile(line -> !line.strip().equals("$$EOE"))
                        .toList(),
                names.indexOf("X"));
        if (positions.stream().allMatch(String::isEmpty)) {
            throw Sheet.refusal(preamble.contains("R.A.") ? "sky" : "horizons-kind");
        }
        Matcher centre = CENTRE.matcher(preamble);
        String name = centre.find() ? centre.group(1).strip() : "";
        String header = "x" + unit + ",y" + unit + ",z" + unit + "\n";
        return Optional.of(new Ephemeris("\n".repeat(start) + header + String.join("\n", positions), name, 0));
    }

    private static List<String> positions(List<String> lines, int xColumn) {
        List<String> rows = new ArrayList<>();
        boolean afterDate = false;
        for (String line : lines) {
            Matcher found =
                    (afterDate && !line.contains("=") ? UNLABELLED : LABELLED).matcher(line.length() > 500 ? "" : line);
            List<String> cells = cells(line);
            // Without its header, a row is a Julian date, a calendar date, and then the position.
            int x = xColumn < 0 && cells.size() > 4 && cells.get(1).matches("A\\.D\\..*") && cells.size() < 13
                    ? 2
                    : xColumn;
            if (found.find()) {
                rows.add(found.group(1) + "," + found.group(2) + "," + found.group(3));
            } else {
                rows.add(x >= 0 && cells.size() > x + 2 ? String.join(",", cells.subList(x, x + 3)) : "");
            }
            afterDate = DATE_LINE.matcher(line).find();
        }
        return rows;
    }

    private static List<String> cells(String line) {
        return Stream.of(line.split(",", -1)).map(String::strip).toList();
    }
}
