package orbitlab.teaching.roster;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.platform.table.Separator;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Refusal;

/**
 * The cells of a roster. A plain list is a table of one column, and an e-mail's To line is one of two.
 *
 * @param headings empty if it has none
 */
record RosterTable(Shape shape, List<String> headings, List<List<String>> rows) {
    private static final int MOST_LINES = 3000;
    private static final int LONGEST_LINE = 60_000;
    private static final int MOST_COLUMNS = 40;
    private static final int LONGEST_CELL = 300;
    private static final int MOST_LINES_ABOVE = 15;
    private static final int MOST_LINES_IN_CELL = 20;
    private static final List<Separator> SEPARATORS =
            List.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA, Separator.BAR);
    private static final Pattern BLANK = Pattern.compile("[\\s\\p{Z}\\p{C},;|\":_-]*|\\s*```\\w*\\s*");
    private static final Pattern OPEN_QUOTE = Pattern.compile("(?:^|[,;\\t])\"");
    private static final Pattern MAIL_FIELD = Pattern.compile("(?i)^\\s*(?:to|cc|bcc|para|an|à)\\s?:");

    enum Shape {
        LIST,
        ADDRESSES,
        TABLE
    }

    static RosterTable read(String text) {
        List<String> lines = lines(text);
        return withHeadings(lines)
                .or(() -> withHeadings(lines.stream()
                        .map(line -> line.strip().replaceAll(" {2,}", "\t"))
                        .toList()))
                .or(() -> addresses(lines))
                .or(() -> namesOnOneLine(lines))
                .or(() -> withoutKnownHeadings(lines))
                .orElseGet(() -> list(lines));
    }

    int width() {
        return Math.max(
                headings.size(), rows.stream().mapToInt(List::size).max().orElse(0));
    }

    static String cell(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }

    /** Whether more than half of the cells of a column that are not empty pass a test. */
    boolean mostly(int column, Predicate<String> test) {
        return most(values(column), test);
    }

    List<String> values(int column) {
        return rows.stream()
                .map(row -> cell(row, column))
                .filter(it -> !it.isEmpty())
                .toList();
    }

    /** The lines that are not blank. Those of one quoted cell are joined. */
    private static List<String> lines(String text) {
        List<String> all = text.lines()
                .filter(line -> !BLANK.matcher(line).matches() || hasOddQuotes(line))
                .limit(MOST_LINES + 1)
                .toList();
        if (all.size() > MOST_LINES || all.stream().anyMatch(line -> line.length() > LONGEST_LINE)) {
            throw Refusal.invalid(Roster.FIELD, Message.of("roster.too-large"));
        }
        List<String> lines = new ArrayList<>();
        int next = 0;
        while (next < all.size()) {
            int end = next + 1;
            if (hasOddQuotes(all.get(next)) && OPEN_QUOTE.matcher(all.get(next)).find()) {
                end = IntStream.range(end, Math.min(all.size(), next + MOST_LINES_IN_CELL))
                                .filter(i -> hasOddQuotes(all.get(i)))
                                .findFirst()
                                .orElse(next)
                        + 1;
            }
            lines.add(String.join(" ", all.subList(next, end)));
            next = end;
        }
        return lines;
    }

    private static boolean hasOddQuotes(String line) {
        return line.chars().filter(c -> c == '"').count() % 2 == 1;
    }

    /** The table under the line that has the most known headings. Lines above that are titles. */
    private static Optional<RosterTable> withHeadings(List<String> lines) {
        Optional<RosterTable> best = Optional.empty();
        long bestCount = 0;
        for (int i = 0; i < Math.min(lines.size(), MOST_LINES_ABOVE); i++) {
            for (Separator separator : SEPARATORS) {
                List<String> cells = cells(lines.get(i), separator);
                long known = cells.stream().filter(RosterWords::isHeading).count();
                if (known > bestCount
                        && cells.size() > 1
                        && !hasData(cells)
                        && !RosterWords.isTestStudent(lines.get(i))) {
                    var table =
                            new RosterTable(Shape.TABLE, cells, rows(lines.subList(i + 1, lines.size()), separator));
                    if (known > 1 || table.fitsOneKnownHeading()) {
                        best = Optional.of(table);
                        bestCount = known;
                    }
                }
            }
        }
        return best;
    }

    /** One such word could also be a cell, as "Student" is in a column of roles, or part of a title. */
    private boolean fitsOneKnownHeading() {
        return most(rows, row -> row.size() > 1)
                && IntStream.range(0, headings.size())
                        .noneMatch(column ->
                                RosterWords.isHeading(headings.get(column)) && mostly(column, RosterWords::isHeading));
    }

    private static boolean hasData(List<String> cells) {
        return cells.stream().anyMatch(cell -> RosterLine.EMAIL.matcher(cell).find() || cell.matches("\\d{5,}"));
    }

    /** Each address comes after its name, if it has one. */
    private static Optional<RosterTable> addresses(List<String> lines) {
        String text = lines.stream()
                .map(line -> MAIL_FIELD.matcher(line).replaceFirst(""))
                .collect(Collectors.joining(" "));
        List<MatchResult> found = RosterLine.EMAIL.matcher(text).results().toList();
        boolean bracketed = found.stream().anyMatch(it -> text.startsWith("<", it.start() - 1));
        boolean runsOn = lines.stream()
                .anyMatch(line -> RosterLine.EMAIL.matcher(line).results().count() > 1);
        if (!(bracketed && (runsOn || lines.size() == 1)) && !(runsOn && lines.size() == 1)) {
            return Optional.empty();
        }
        List<List<String>> rows = new ArrayList<>();
        int done = 0;
        for (MatchResult address : found) {
            String before = text.substring(done, address.start())
                    .replaceAll("^[>)\"',;\\s]+|(?:mailto:|[<(\"'\\s]){1,20}$", "");
            // A name with no address of its own ends at a semicolon.
            List<String> names = List.of(before.split(";", -1));
            names.subList(0, names.size() - 1).forEach(name -> rows.add(List.of(cut(name.strip()))));
            rows.add(List.of(
                    cut(names.get(names.size() - 1).replace("\"", "").strip()),
                    address.group().replaceFirst("^'", "")));
            done = address.end();
        }
        Stream.of(text.substring(done).split("[;>]", -1))
                .filter(name -> !BLANK.matcher(name).matches() && name.chars().anyMatch(Character::isLetter))
                .forEach(name -> rows.add(List.of(cut(name.strip()))));
        return Optional.of(new RosterTable(Shape.ADDRESSES, List.of(), rows));
    }

    /** Two parts with a comma between them are one name, as "García López, María José" is. */
    private static Optional<RosterTable> namesOnOneLine(List<String> lines) {
        return Stream.of(Separator.SEMICOLON, Separator.COMMA)
                .filter(separator -> lines.size() == 1)
                .flatMap(separator -> Stream.of(cells(lines.get(0), separator, MOST_LINES))
                        .filter(names -> names.size() > (separator == Separator.COMMA ? 2 : 1)))
                .filter(names -> !hasData(names) && most(names, name -> name.contains(" ")))
                .findFirst()
                .map(RosterTable::list);
    }

    /** If the first row has words above a column of addresses or numbers, it is a row of headings in another language. */
    private static Optional<RosterTable> withoutKnownHeadings(List<String> lines) {
        for (Separator separator : SEPARATORS) {
            List<List<String>> rows = rows(lines, separator);
            if (most(rows, row -> separator == Separator.COMMA ? isMoreThanAName(row) : row.size() > 1)) {
                List<List<String>> body = rows.stream()
                        .dropWhile(
                                row -> row.stream().filter(it -> !it.isEmpty()).count() < 2)
                        .toList();
                if (body.size() < 2) {
                    return Optional.of(new RosterTable(Shape.TABLE, List.of(), rows));
                }
                var below = new RosterTable(Shape.TABLE, body.get(0), body.subList(1, body.size()));
                boolean headed = !hasData(body.get(0))
                        && IntStream.range(0, body.get(0).size())
                                .anyMatch(column -> body.get(0).get(column).matches("\\D+")
                                        && below.mostly(column, it -> hasData(List.of(it))));
                return Optional.of(
                        headed ? below : new RosterTable(Shape.TABLE, List.of(), hasData(body.get(0)) ? body : rows));
            }
        }
        return Optional.empty();
    }

    private static boolean isMoreThanAName(List<String> row) {
        return row.stream()
                        .filter(cell -> !cell.isEmpty()
                                && !RosterLine.SUFFIX.matcher(cell).matches())
                        .count()
                > 2;
    }

    private static RosterTable list(List<String> lines) {
        return new RosterTable(
                Shape.LIST,
                List.of(),
                lines.stream().map(line -> List.of(cut(line.strip()))).toList());
    }

    private static List<List<String>> rows(List<String> lines, Separator separator) {
        return lines.stream().map(line -> cells(line, separator)).toList();
    }

    private static List<String> cells(String line, Separator separator) {
        return cells(line, separator, MOST_COLUMNS);
    }

    /** Where quotation marks do not pair up, they are left out. */
    private static List<String> cells(String line, Separator separator, int most) {
        return separator.split(line).or(() -> separator.split(line.replace("\"", ""))).orElseThrow().stream()
                .limit(most)
                .map(RosterTable::cut)
                .toList();
    }

    private static String cut(String cell) {
        return cell.substring(0, Math.min(cell.length(), LONGEST_CELL));
    }

    static <T> boolean most(List<T> items, Predicate<T> test) {
        return 2 * items.stream().filter(test).count() > items.size();
    }
}
