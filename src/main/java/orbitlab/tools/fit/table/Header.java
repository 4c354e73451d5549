package orbitlab.tools.fit.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.platform.table.Separator;
import orbitlab.units.Units;

/**
 * Where a table's columns are named, and what parts its cells.
 *
 * @param row its line of the file, from 1; 0 if the table has none
 * @param firstBelow the index of the first line that is not above the table's body
 */
record Header(int row, int firstBelow, Separator separator, List<Heading> headings) {
    private static final int LATEST = 100;
    private static final Pattern NUMERIC = Pattern.compile("[-+−]?[.,]?\\d[\\d.,eE+ -]*(?:km|m|AU|°|deg|rad)?");
    private static final Pattern WORD = Pattern.compile("\\S+");
    private static final Pattern WIDE_GAP = Pattern.compile(" {2,}");

    /**
     * The first line with the short names r and angle or, failing that, the best line above the first row of numbers.
     */
    static Header find(List<String> lines, Units units) {
        List<Integer> filled = IntStream.range(0, lines.size())
                .filter(i -> !Sheet.isBlank(lines.get(i)))
                .limit(LATEST)
                .boxed()
                .toList();
        if (filled.isEmpty()) {
            throw Sheet.refusal("empty");
        }
        Optional<Header> numbers = Optional.empty();
        List<Header> above = new ArrayList<>();
        for (int index : filled) {
            List<Header> readings = readings(lines.get(index), index, units);
            Optional<Header> exact = readings.stream()
                    .filter(it -> ColumnRoles.complete(it.headings, true) && !it.isTitle())
                    .findFirst();
            if (exact.isPresent()
                    && numbers.filter(it -> it.separator != Separator.SPACES).isPresent()) {
                throw Sheet.refusal("above-header", numbers.get().firstBelow + 1, index + 1);
            }
            if (exact.isPresent()) {
                return exact.get();
            }
            if (numbers.isEmpty() || above.stream().noneMatch(it -> ColumnRoles.complete(it.headings, false))) {
                Optional<Header> row = numbersIn(lines.get(index), index);
                if (row.isEmpty() && numbers.isEmpty()) {
                    above.addAll(readings);
                }
                numbers = numbers.isPresent() ? numbers : row;
            } else {
                break;
            }
        }
        Optional<String> firstRow = numbers.map(it -> lines.get(Math.min(it.firstBelow, lines.size() - 1)));
        return best(above, numbers)
                .map(it -> it.row > 0 && it.separator == Separator.SPACES && firstRow.isPresent()
                        ? it.alignedWith(lines.get(it.row - 1), firstRow.get(), units)
                        : it)
                .orElseThrow(() -> Sheet.refusal(
                        filled.stream().anyMatch(i -> ColumnRoles.ofTheSky(lines.get(i))) ? "sky" : "no-numbers"));
    }

    /**
     * In a table of fixed widths, each word belongs to the column that it stands above, and a remark may follow the last.
     * It is this header as it was, unless every column then has a word of its own.
     */
    private Header alignedWith(String line, String firstRow, Units units) {
        List<MatchResult> cells = WORD.matcher(firstRow).results().toList();
        List<String> names = new ArrayList<>(Collections.nCopies(cells.size(), ""));
        var remark = new StringBuilder();
        for (MatchResult word : WORD.matcher(line.replace('#', ' ')).results().toList()) {
            int[] below = IntStream.range(0, cells.size())
                    .filter(i ->
                            word.start() < cells.get(i).end() && cells.get(i).start() < word.end())
                    .toArray();
            if (word.start() >= cells.get(cells.size() - 1).end() + 2) {
                remark.append(word.group()).append(' ');
            } else if (below.length != 1 || !names.get(below[0]).isEmpty()) {
                return this;
            } else {
                names.set(below[0], word.group());
            }
        }
        Heading rest = Heading.read(remark.toString(), 0, units);
        return names.contains("")
                        || rest.role() != null
                        || rest.error()
                        || !rest.unit().isEmpty()
                        || TableUnits.isUnit(remark.toString().replaceAll("[()\\[\\] ]", ""), units)
                ? this
                : of(names, separator, row - 1, units);
    }

    /** A header has as many cells as the numbers below it, and is parted as they are. Of several lines, the first with names wins. */
    private static Optional<Header> best(List<Header> above, Optional<Header> numbers) {
        List<Header> alike = above.stream()
                .filter(it -> numbers.isEmpty() || (it.separator == numbers.get().separator && it.headings.size() > 1))
                .toList();
        List<Header> sameWidth = alike.stream()
                .filter(it -> numbers.isPresent()
                        && it.headings.size() == numbers.get().headings.size())
                .toList();
        return Stream.concat(sameWidth.stream(), alike.stream())
                .filter(it -> ColumnRoles.complete(it.headings, false) && (sameWidth.contains(it) || !it.isTitle()))
                .findFirst()
                .or(() -> sameWidth.stream().findFirst())
                .or(() -> alike.stream()
                        .filter(it -> numbers.isPresent() && it.separator != Separator.SPACES)
                        .reduce((earlier, later) -> later))
                .or(() -> numbers);
    }

    private static List<Header> readings(String line, int index, Units units) {
        List<Header> readings = new ArrayList<>();
        for (Separator trial : Separator.values()) {
            // In a table that is laid out with spaces, a heading may be several words.
            if (trial == Separator.SPACES && WIDE_GAP.matcher(line.strip()).find()) {
                readings.add(of(
                        List.of(WIDE_GAP.split(line.replaceFirst("^[\\s#]+", "").strip(), -1)), trial, index, units));
            }
            trial.split(line)
                    .filter(cells -> cells.size() > 1)
                    .ifPresent(cells -> readings.add(of(cells, trial, index, units)));
        }
        return readings;
    }

    private static Header of(List<String> cells, Separator separator, int index, Units units) {
        return new Header(
                index + 1,
                index + 1,
                separator,
                IntStream.range(0, cells.size())
                        .mapToObj(i -> Heading.read(cells.get(i), i, units))
                        .toList());
    }

    /** If a line is a row of numbers, the nameless columns that it has. The header "0, 1, 2" of a data frame is none. */
    private static Optional<Header> numbersIn(String line, int index) {
        for (Separator trial : Separator.values()) {
            List<String> cells = trial.split(line).orElse(List.of());
            long numbers = cells.stream().filter(NUMERIC.asMatchPredicate()).count();
            if (numbers > 1
                    && (trial != Separator.SPACES || 2 * numbers > cells.size())
                    && !line.stripLeading().startsWith("#")) {
                boolean counted = String.join(" ", cells).strip().matches("0 1( 2( 3( 4)?)?)?")
                        && (cells.get(0).isEmpty() || trial == Separator.COMMA);
                return Optional.of(new Header(
                        0,
                        counted ? index + 1 : index,
                        trial,
                        IntStream.range(0, cells.size())
                                .mapToObj(Heading::nameless)
                                .toList()));
            }
        }
        return Optional.empty();
    }

    /** A sentence such as "Distance and angle of a satellite" is no header. */
    private boolean isTitle() {
        long unknown = headings.stream()
                .filter(it -> !it.text().isEmpty() && it.role() == null && !it.error())
                .count();
        return separator == Separator.SPACES
                && (unknown > 2
                        || headings.stream()
                                .anyMatch(it -> it.text().matches("(?i)and|against|versus|vs\\.?|of|by|from|true|&")));
    }
}
