package orbitlab.teaching.roster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What each column of a roster seems to hold.
 *
 * @param sure false if the names were found from the cells, with no heading to tell
 */
record ColumnGuess(List<RosterColumn> columns, boolean sure) {
    private static final Pattern NAME_LIKE =
            Pattern.compile("(?![A-F][+-]?$)[\\p{L}\\p{M}\"'’][\\p{L}\\p{M} ,.()\"'’-]*");

    static ColumnGuess of(RosterTable table) {
        return switch (table.shape()) {
            case LIST -> new ColumnGuess(List.of(RosterColumn.NAME), true);
            case ADDRESSES -> new ColumnGuess(List.of(RosterColumn.NAME, RosterColumn.EMAIL), true);
            case TABLE -> ofTable(table);
        };
    }

    private static ColumnGuess ofTable(RosterTable table) {
        List<RosterColumn> columns = fromHeadings(table);
        boolean sure = columns.stream().anyMatch(RosterColumn::isName);
        find(table, columns, RosterColumn.EMAIL, RosterLine.EMAIL.asPredicate());
        if (!sure) {
            find(table, columns, RosterColumn.STUDENT_ID, RosterLine.ID.asMatchPredicate());
            findNames(table, columns);
        }
        return new ColumnGuess(columns, sure);
    }

    private static List<RosterColumn> fromHeadings(RosterTable table) {
        List<RosterColumn> columns = new ArrayList<>();
        for (int i = 0; i < table.width(); i++) {
            columns.add(RosterWords.column(RosterTable.cell(table.headings(), i)));
        }
        int canvasId = canvasId(table.headings());
        if (canvasId >= 0) {
            columns.set(canvasId, RosterColumn.CANVAS_ID);
            findCanvasIds(table.headings(), columns);
        }
        boolean first = columns.contains(RosterColumn.FIRST_NAME);
        boolean last = columns.contains(RosterColumn.LAST_NAME);
        for (int i = 0; i < columns.size(); i++) {
            if (first != last && RosterWords.isNameOrPart(RosterTable.cell(table.headings(), i))) {
                int other = columns.indexOf(first ? RosterColumn.FIRST_NAME : RosterColumn.LAST_NAME);
                int place = i;
                boolean whole = RosterTable.most(
                        table.rows(), row -> RosterTable.cell(row, place).contains(RosterTable.cell(row, other)));
                columns.set(i, whole ? RosterColumn.NAME : first ? RosterColumn.LAST_NAME : RosterColumn.FIRST_NAME);
            }
        }
        boolean inParts = columns.containsAll(List.of(RosterColumn.FIRST_NAME, RosterColumn.LAST_NAME));
        boolean whole = !inParts && columns.contains(RosterColumn.NAME);
        for (int i = 0; i < columns.size(); i++) {
            RosterColumn column = columns.get(i);
            // Spanish rosters may have a column for each of two surnames.
            boolean repeated = columns.indexOf(column) < i && column != RosterColumn.LAST_NAME;
            if (repeated || (column == RosterColumn.NAME ? inParts : column.isName() && whole)) {
                columns.set(i, RosterColumn.UNUSED);
            }
        }
        return columns;
    }

    /** In a file from Canvas, "ID" is its own number. Such a file has the school's ids too, or else starts with these three columns. */
    private static int canvasId(List<String> headings) {
        List<String> upper =
                headings.stream().map(it -> it.toUpperCase(Locale.ROOT)).toList();
        boolean fromCanvas = upper.stream().anyMatch(it -> it.matches(".*\\bSIS\\b.*"))
                || Collections.indexOfSubList(upper, List.of("STUDENT", "ID", "SECTION")) == 0;
        return fromCanvas ? upper.indexOf("ID") : -1;
    }

    /** However they are translated, the last heading with "SIS" in it is the login, and one before it is the school's number. */
    private static void findCanvasIds(List<String> headings, List<RosterColumn> columns) {
        int next = columns.indexOf(RosterColumn.CANVAS_ID) + 1;
        boolean both = RosterTable.cell(headings, next + 1).contains("SIS");
        if (RosterTable.cell(headings, next).contains("SIS") && columns.get(next) == RosterColumn.UNUSED) {
            columns.set(next, both ? RosterColumn.STUDENT_ID : RosterColumn.USERNAME);
        }
        if (both) {
            columns.set(next + 1, RosterColumn.USERNAME);
        }
    }

    private static void find(
            RosterTable table, List<RosterColumn> columns, RosterColumn wanted, Predicate<String> test) {
        if (!columns.contains(wanted)) {
            unused(table, columns, test).findFirst().ifPresent(column -> columns.set(column, wanted));
        }
    }

    /** The first column of words is the whole name, unless it has one word in each cell and another such column follows. */
    private static void findNames(RosterTable table, List<RosterColumn> columns) {
        List<Integer> wordy = unused(
                        table,
                        columns,
                        cell -> NAME_LIKE.matcher(RosterLine.read(cell).name()).matches())
                .boxed()
                .toList();
        if (wordy.isEmpty()) {
            return;
        }
        int first = wordy.get(0);
        boolean inParts = wordy.contains(first + 1)
                && !table.mostly(first, cell -> cell.contains(" "))
                && 2 * Set.copyOf(table.values(first + 1)).size() > table.rows().size();
        if (!inParts) {
            columns.set(first, RosterColumn.NAME);
            return;
        }
        boolean surnameFirst = inAddresses(table, columns, first) > inAddresses(table, columns, first + 1);
        columns.set(first, surnameFirst ? RosterColumn.LAST_NAME : RosterColumn.FIRST_NAME);
        columns.set(first + 1, surnameFirst ? RosterColumn.FIRST_NAME : RosterColumn.LAST_NAME);
    }

    /** How many of a column's words end their row's e-mail name, as a surname mostly does. */
    private static long inAddresses(RosterTable table, List<RosterColumn> columns, int column) {
        int email = columns.indexOf(RosterColumn.EMAIL);
        return table.rows().stream()
                .filter(row -> email >= 0
                        && RosterTable.cell(row, email)
                                .toLowerCase(Locale.ROOT)
                                .replaceAll("\\d", "")
                                .contains(NameKeys.withoutAccents(RosterTable.cell(row, column)) + "@"))
                .count();
    }

    private static IntStream unused(RosterTable table, List<RosterColumn> columns, Predicate<String> test) {
        return IntStream.range(0, columns.size())
                .filter(column -> columns.get(column) == RosterColumn.UNUSED && table.mostly(column, test));
    }
}
