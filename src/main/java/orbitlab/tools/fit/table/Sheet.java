package orbitlab.tools.fit.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.platform.table.Separator;
import orbitlab.platform.table.TableFile;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Refusal;
import orbitlab.units.Units;

/**
 * The layout of a table: its columns, their roles, and the text in each row. Rows are numbered as lines of the file, from
 * 1. Every row that is not blank is kept, refused, or named in a warning.
 */
public final class Sheet {
    public static final int MOST_ROWS = 10_000;

    private static final int LONGEST_LINE = 5000;
    private static final int MOST_NAMED = 8;
    private static final int MOST_SHOWN = 4;
    private static final int LONGEST_OFFER = 1500;
    private static final Pattern BLANK = Pattern.compile("[\\s\\p{Z}\\p{Cf},;|\"\\x1a]*");
    private static final Pattern COMMENT = Pattern.compile("\\s*(?:#+ |#+[a-z]|#+$|```)");
    private static final Pattern SUMMARY = Pattern.compile(
            "(?i)((grand |sub ?)?totals?|sum(me|a)?|Σ|mean|average|avg|media|median|min(imum)?|max(imum)?|st(an)?d(ard)?\\.? ?(dev(iation)?)?|count)[.:]?");
    private static final Pattern NO_NUMBER = Pattern.compile("\\D*|.*\\p{L}\\^?[23²³].*");

    private final Form form;
    private final String text;
    private final List<String> lines;
    private final Header header;
    private final List<Heading> headings;
    private final List<Row> rows = new ArrayList<>();
    private final List<List<String>> firstRows = new ArrayList<>();
    private final List<Integer> remarks = new ArrayList<>();
    private final List<Integer> summaries = new ArrayList<>();
    private final ColumnRoles roles;
    private int next;

    record Row(int number, Map<Column, String> cells) {
        String cell(Column column) {
            return cells.getOrDefault(column, "");
        }
    }

    /** Finds the columns and any rows of units below their names. {@link #read} takes the rest. */
    public Sheet(String text, Form form) {
        this.form = form;
        this.text = text;
        if (TableFile.isBinary(text)) {
            throw Refusal.invalid("table", Message.of("web.table.binary"));
        }
        lines = text.lines().limit(4L * MOST_ROWS).toList();
        IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).length() > LONGEST_LINE)
                .findFirst()
                .ifPresent(i -> {
                    throw refusal("long-line", i + 1, LONGEST_LINE);
                });
        header = Header.find(lines, form.units());
        headings = new ArrayList<>(header.headings());
        IntStream.range(0, header.firstBelow())
                .filter(i -> i + 1 != header.row() && !isBlank(lines.get(i)))
                .forEach(i -> remarks.add(i + 1));
        next = header.firstBelow();
        takeRowsOfUnits();
        lines.stream()
                .skip(next)
                .filter(line -> !isBlank(line) && !COMMENT.matcher(line).lookingAt())
                .limit(MOST_SHOWN)
                .forEach(line -> header.separator().split(line).ifPresent(firstRows::add));
        // A data frame that is printed has row numbers, and no heading above them.
        if (header.separator() == Separator.SPACES
                && !firstRows.isEmpty()
                && firstRows.stream()
                        .allMatch(cells -> cells.size() == headings.size() + 1
                                && cells.get(0).matches("\\d{1,4}"))
                && firstRows.get(0).get(0).matches("[01]")) {
            headings.replaceAll(
                    it -> new Heading(it.place() + 1, it.text(), it.role(), it.error(), it.exact(), it.unit()));
            headings.add(0, Heading.nameless(0));
        }
        roles = new ColumnRoles(headings, header.row(), form);
    }

    /** The text of an uploaded file. Of a workbook, it is the first sheet that names a position. */
    public static String textOf(byte[] file) {
        return TableFile.text(file, Sheet::namesPosition);
    }

    private static boolean namesPosition(String text) {
        try {
            return ColumnRoles.complete(
                    Header.find(text.lines().limit(200).toList(), Units.METRIC).headings(), false);
        } catch (Refusal noTable) {
            return false;
        }
    }

    static boolean isBlank(String line) {
        return BLANK.matcher(line).matches();
    }

    static Refusal refusal(String key, Object... arguments) {
        return Refusal.invalid("table", Message.of("fit." + key, arguments));
    }

    /** Gives the columns their roles, and reads every row. */
    List<Row> read() {
        try {
            roles.settle();
        } catch (Refusal unclear) {
            throw header.row() == 0 && unclear.field().equals("table")
                    ? Refusal.invalid("table", unclear.detail(), usualHeader())
                    : unclear;
        }
        for (int number = next + 1; number <= lines.size(); number++) {
            String line = lines.get(number - 1);
            if (COMMENT.matcher(line).lookingAt()) {
                remarks.add(number);
            } else if (!isBlank(line)) {
                add(number, line);
            }
        }
        if (text.lines().skip(lines.size()).anyMatch(line -> !isBlank(line))) {
            throw refusal("too-many", lines.size() + 1);
        }
        if (rows.size() > 3 && endsInItsSums()) {
            summaries.add(rows.remove(rows.size() - 1).number);
        }
        noteUnused();
        return rows;
    }

    /** A row of totals may have no label. */
    private boolean endsInItsSums() {
        return roles().keySet().stream()
                .filter(column -> column != Column.SIGMA)
                .allMatch(column -> {
                    double[] values = rows.stream()
                            .map(row -> row.cell(column).replace(',', '.'))
                            .mapToDouble(
                                    cell -> cell.matches("[-+]?\\d+(\\.\\d*)?") ? Double.parseDouble(cell) : Double.NaN)
                            .toArray();
                    double total = values[values.length - 1];
                    return Math.abs(DoubleStream.of(values).sum() - 2 * total) <= 1e-4 * Math.abs(total);
                });
    }

    List<Heading> headings() {
        return headings;
    }

    List<List<String>> firstRows() {
        return firstRows;
    }

    Map<Column, Heading> roles() {
        return roles.found();
    }

    int headerRow() {
        return header.row();
    }

    Separator separator() {
        return header.separator();
    }

    /** Up to three rows with no number may follow the header: short names, units, or a rule. */
    private void takeRowsOfUnits() {
        for (int taken = 0; next < lines.size() && taken < 3 && header.row() > 0; next++) {
            List<String> cells = header.separator().split(lines.get(next)).orElse(List.of("0"));
            if (!isBlank(lines.get(next))) {
                if (COMMENT.matcher(lines.get(next)).lookingAt()
                        || !cells.stream().allMatch(NO_NUMBER.asMatchPredicate())) {
                    return;
                }
                taken++;
                if (!takeUnits(cells)) {
                    remarks.add(next + 1);
                }
            }
        }
    }

    private boolean takeUnits(List<String> cells) {
        boolean any = false;
        for (int i = 0; i < Math.min(cells.size(), headings.size()); i++) {
            String unit = cells.get(i).replaceAll("[()\\[\\]]", "");
            if (TableUnits.isUnit(unit, form.units())) {
                any = true;
                headings.set(
                        i, headings.get(i).unit().isEmpty() ? headings.get(i).inUnit(unit) : headings.get(i));
            }
        }
        return any;
    }

    /** A table of two or three nameless columns that is short enough for a link is offered the usual readings. */
    private Link[] usualHeader() {
        if (headings.size() > 3 || text.length() >= LONGEST_OFFER) {
            return new Link[0];
        }
        return Stream.of(List.of("r", "angle", "sigma"), List.of("x", "y", "z"))
                .map(names -> names.subList(0, headings.size()))
                .map(names -> new Link(
                        Message.of("fit.add-header", String.join(", ", names)),
                        form.with(
                                "table",
                                separator().join(names) + "\n" + String.join("\n", lines.subList(next, lines.size())))))
                .toArray(Link[]::new);
    }

    private void add(int number, String line) {
        List<String> cells = separator().split(line).orElseThrow(() -> refusal("quotes", number));
        if (cells.stream().anyMatch(SUMMARY.asMatchPredicate())) {
            summaries.add(number);
            return;
        }
        for (int i = 0; i < cells.size(); i++) {
            // A nameless first column is a row number, as data libraries write it.
            boolean headed = i == 0
                    || (i < headings.size()
                            && (header.row() == 0 || !headings.get(i).text().isEmpty()));
            if (!headed && !cells.get(i).isEmpty()) {
                throw refusal(
                        separator() == Separator.COMMA ? "extra-comma" : "extra", number, Form.quote(cells.get(i)));
            }
        }
        if (cells.size() == 1 && cells.get(0).matches(".*\\d[\\t;, ]+[-.\\d].*")) {
            throw refusal(
                    "one-cell", number, Form.quote(cells.get(0)), Message.of("fit.separator." + Slug.of(separator())));
        }
        Map<Column, String> kept = new EnumMap<>(Column.class);
        roles().forEach((column, heading) ->
                kept.put(column, heading.place() < cells.size() ? cells.get(heading.place()) : ""));
        // A video frame in which nothing was marked has a time and no position.
        if (kept.values().stream().allMatch(cell -> cell.isEmpty() || cell.equalsIgnoreCase("nan"))) {
            remarks.add(number);
        } else if (rows.size() == MOST_ROWS) {
            throw refusal("too-many", number);
        } else {
            rows.add(new Row(number, kept));
        }
    }

    private void noteUnused() {
        if (!summaries.isEmpty()) {
            form.warn(new Notice("skipped-rows", Message.of("fit.summaries", list(summaries, MOST_NAMED))));
        }
        if (separator() == Separator.SPACES && firstRows.stream().allMatch(cells -> cells.size() < headings.size())) {
            form.warn(new Notice("extra-headings", Message.of("fit.extra-headings")));
        }
        if (!remarks.isEmpty()) {
            form.warn(new Notice("skipped-rows", Message.of("fit.remarks", list(remarks, MOST_NAMED), remarks.size())));
        }
        List<String> names = headings.stream()
                .filter(it -> !it.text().isEmpty() && !roles().containsValue(it))
                .map(it -> Form.quote(it.text()))
                .toList();
        if (!names.isEmpty()) {
            form.warn(new Notice("unused-columns", Message.of("fit.unused", list(names, MOST_NAMED))));
        }
    }

    static Message list(List<?> items, int most) {
        List<?> named = items.subList(0, Math.min(most, items.size()));
        return items.size() > most ? Message.of("fit.and-more", named, items.size() - most) : Message.list(named);
    }
}
