package orbitlab.tools.fit.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.kit.problem.PlaneFit;
import orbitlab.mechanics.Degrees;
import orbitlab.mechanics.Observation;
import orbitlab.mechanics.Vector3;
import orbitlab.platform.table.Separator;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Refusal;
import orbitlab.tools.fit.table.Sheet.Row;
import orbitlab.units.LostExponent;
import orbitlab.units.QuantityReader;
import orbitlab.units.Reading;
import orbitlab.units.Unit;
import orbitlab.units.Unreadable;

/** The numbers of a {@link Sheet}. Where a cell could mean two things, a warning says which was taken. */
public final class Observations {
    private static final Pattern IN_BRACKETS = Pattern.compile("^\\(([\\d.,\\h]+)\\)$");
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#[\\p{Lu}¡¿][\\p{Lu}/0]*[!?]?|Err:\\d+");
    private static final double SMALLEST = 1e-15;
    private static final double LARGEST = 1e21;
    private static final double WIDEST_ANGLE = 1e9;

    private final Sheet sheet;
    private final Form form;
    private final DecimalMark chosenMark;
    private final Map<Column, Unit> headed = new EnumMap<>(Column.class);
    private final Map<Column, DecimalMark> marks = new EnumMap<>(Column.class);
    private final Set<Column> questioned = EnumSet.noneOf(Column.class);
    private final List<Observation> all = new ArrayList<>();
    private final List<Row> rows;
    private final Optional<PlaneFit> plane;
    private final Unit lengthUnit;
    private final boolean weighted;

    /** @param surface what to add to each r: the body's radius if they are heights, and otherwise 0 */
    public Observations(Sheet sheet, double surface, Form form) {
        this.sheet = sheet;
        this.form = form;
        chosenMark = form.choice("decimal", DecimalMark.AUTO);
        form.check();
        rows = sheet.read();
        Set<Column> used = sheet.roles().keySet();
        for (Column column : used) {
            columnUnit(sheet, column, form).ifPresent(unit -> headed.put(column, unit));
            marks.put(column, DecimalMark.shownBy(cells(column)));
        }
        DecimalMark ofTable = DecimalMark.shownBy(used.stream().flatMap(this::cells));
        marks.replaceAll((column, mark) -> mark == DecimalMark.AUTO ? ofTable : mark);
        weighted = cells(Column.SIGMA).anyMatch(cell -> !cell.isEmpty());
        Column first = used.contains(Column.R) ? Column.R : Column.X;
        Map<Column, List<Reading>> read = new EnumMap<>(Column.class);
        for (Row row : rows) {
            Unit ofRow = usual(Column.R);
            for (Column column : used) {
                if (column != Column.SIGMA || weighted) {
                    Reading reading = read(row, column, column == Column.SIGMA ? ofRow : usual(column), surface);
                    ofRow = column == first ? reading.unit() : ofRow;
                    read.computeIfAbsent(column, it -> new ArrayList<>()).add(reading);
                }
            }
        }
        if (rows.size() < 3) {
            throw Sheet.refusal("too-few", rows.size());
        }
        lengthUnit = Objects.requireNonNull(read.get(first)).get(0).unit();
        read.forEach(this::noteMixedUnits);
        plane = place(read, surface);
    }

    /** Makes the observations. With a column z, they are first brought into their plane, which is returned. */
    private Optional<PlaneFit> place(Map<Column, List<Reading>> read, double surface) {
        ToDoubleBiFunction<Column, Integer> value = (column, i) ->
                read.containsKey(column) ? read.get(column).get(i).value() : column == Column.SIGMA ? 1 : 0;
        if (read.containsKey(Column.R)) {
            noteRadians(read.getOrDefault(Column.ANGLE, List.of()));
            IntStream.range(0, rows.size())
                    .forEach(i -> all.add(new Observation(
                            surface + value.applyAsDouble(Column.R, i),
                            value.applyAsDouble(Column.ANGLE, i),
                            value.applyAsDouble(Column.SIGMA, i))));
            return Optional.empty();
        }
        List<Vector3> positions = IntStream.range(0, rows.size())
                .mapToObj(i -> new Vector3(
                        value.applyAsDouble(Column.X, i),
                        value.applyAsDouble(Column.Y, i),
                        value.applyAsDouble(Column.Z, i)))
                .toList();
        IntStream.range(0, rows.size())
                .filter(i -> positions.get(i).length() < SMALLEST)
                .findFirst()
                .ifPresent(i -> {
                    throw Sheet.refusal("at-centre", row(i));
                });
        Optional<PlaneFit> fitted = read.containsKey(Column.Z) ? Optional.of(PlaneFit.of(positions)) : Optional.empty();
        for (int i = 0; i < rows.size(); i++) {
            Vector3 position = positions.get(i);
            double angle = fitted.isPresent() ? fitted.get().angle(i) : Degrees.direction(position.x(), position.y());
            all.add(new Observation(position.length(), angle, value.applyAsDouble(Column.SIGMA, i)));
        }
        return fitted;
    }

    /** The plane of a table with x, y and z. Its angles are counted from the ascending node. */
    public Optional<PlaneFit> plane() {
        return plane;
    }

    /** In km and degrees. With no sigma column, every sigma is 1. */
    public List<Observation> all() {
        return all;
    }

    public boolean weighted() {
        return weighted;
    }

    /** The unit of the first distance. */
    public Unit lengthUnit() {
        return lengthUnit;
    }

    /** The row of the file that an observation came from. */
    public int row(int index) {
        return rows.get(index).number();
    }

    private Stream<String> cells(Column column) {
        return rows.stream().map(row -> row.cell(column));
    }

    private Unit usual(Column column) {
        return form.units().unit(column.dimension());
    }

    /** The unit that a field chooses for a column, or else its heading; x lends its own to y and z. */
    static Optional<Unit> columnUnit(Sheet sheet, Column column, Form form) {
        Message known = Message.of("fit.units." + Slug.of(column.dimension()));
        Heading heading = sheet.roles().get(column);
        String spelt = heading == null ? "" : heading.unit();
        String chosen = form.text(column.unitField()).strip();
        // An error keeps a unit of its own, such as m beside km.
        if (!chosen.isEmpty() && !chosen.equals("auto") && (column != Column.SIGMA || spelt.isEmpty())) {
            return Optional.of(TableUnits.find(chosen, column.dimension(), form.units())
                    .orElseThrow(() -> Refusal.invalid(
                            column.unitField(), Message.of("fit.chosen-unit", Form.quote(chosen), known))));
        }
        if (heading == null || spelt.isEmpty()) {
            return column == Column.Y || column == Column.Z ? columnUnit(sheet, Column.X, form) : Optional.empty();
        }
        return Optional.of(TableUnits.find(spelt, column.dimension(), form.units())
                .orElseThrow(() -> Sheet.refusal("header-unit", sheet.headerRow(), Form.quote(heading.text()), known)));
    }

    private Reading read(Row row, Column column, Unit otherwise, double surface) {
        // A spreadsheet may write a negative number in brackets.
        String cell = IN_BRACKETS.matcher(row.cell(column)).replaceFirst("-$1");
        if (cell.isEmpty() && column == Column.SIGMA) {
            throw Sheet.refusal("no-sigma", row.number());
        }
        if (SPREADSHEET_ERROR.matcher(cell).matches()) {
            throw Sheet.refusal("cell-error", place(row, column), Form.quote(cell));
        }
        Unit unit = headed.getOrDefault(column, otherwise);
        Reading reading =
                quantity(DecimalMark.readsTwoWays(cell) ? settle(cell, row, column) : cell, row, column, unit);
        if (reading.otherValue().isPresent() && LostExponent.asProduct(cell).isPresent() && questioned.add(column)) {
            form.warn(new Notice(
                    "ambiguous-number",
                    Message.of(
                            "web.lost-exponent",
                            place(row, column),
                            Form.quote(cell),
                            unit.format(reading.value(), 7),
                            unit.format(reading.otherValue().getAsDouble(), 7))));
        }
        double value = reading.value() + (column == Column.R ? surface : 0);
        boolean size = column == Column.R || column == Column.SIGMA;
        if (size && value <= 0) {
            throw Sheet.refusal("not-positive." + column.title(), row.number(), Form.quote(cell));
        }
        if (column == Column.ANGLE
                ? Math.abs(value) > WIDEST_ANGLE
                : (size && value < SMALLEST) || Math.abs(value) > LARGEST) {
            throw Sheet.refusal("out-of-range." + Slug.of(column.dimension()), place(row, column), Form.quote(cell));
        }
        return reading;
    }

    private Reading quantity(String text, Row row, Column column, Unit unit) {
        try {
            return QuantityReader.read(text, column.dimension(), form.units().with(unit));
        } catch (Unreadable e) {
            throw Sheet.refusal("cell", Form.explain(e, place(row, column), column.dimension()));
        }
    }

    /**
     * Reads "7,250" or "7.250" by the decimal mark of the rest of the table. If nothing there tells, a comma marks
     * decimals between semicolons or in a language that writes it so, and thousands elsewhere. Every such guess is told, as is a point taken for thousands.
     */
    private String settle(String cell, Row row, Column column) {
        if (chosenMark != DecimalMark.AUTO) {
            return chosenMark.settle(cell);
        }
        DecimalMark shown = marks.getOrDefault(column, DecimalMark.AUTO);
        boolean comma = cell.contains(",");
        boolean semicolons = sheet.separator() == Separator.SEMICOLON;
        DecimalMark mark = shown == DecimalMark.AUTO && comma && (semicolons || form.hasDecimalComma())
                ? DecimalMark.COMMA
                : shown;
        boolean doubtful = shown == DecimalMark.AUTO ? comma || semicolons : shown == DecimalMark.COMMA && !comma;
        if (shown == DecimalMark.AUTO && comma && !semicolons) {
            form.assume("decimal", Slug.of(mark == DecimalMark.COMMA ? mark : DecimalMark.POINT));
        }
        if (doubtful && questioned.add(column)) {
            DecimalMark other = mark == DecimalMark.COMMA ? DecimalMark.POINT : DecimalMark.COMMA;
            form.warn(new Notice(
                    "ambiguous-number",
                    Message.of(
                            "fit.ambiguous",
                            place(row, column),
                            Form.quote(cell),
                            mark.settle(cell),
                            other.settle(cell),
                            Slug.of(other))));
        }
        return mark.settle(cell);
    }

    /** Warns of a bare number that took another unit than the cells round it name. */
    private void noteMixedUnits(Column column, List<Reading> readings) {
        Optional<Unit> named =
                readings.stream().filter(it -> !it.bare()).map(Reading::unit).findFirst();
        for (int i = 0; i < readings.size() && named.isPresent() && !headed.containsKey(column); i++) {
            Reading reading = readings.get(i);
            if (reading.bare() && reading.value() != 0 && !reading.unit().equals(named.get())) {
                Message place = place(rows.get(i), column);
                form.warn(new Notice(
                        "mixed-units",
                        Message.of(
                                "fit.mixed-units",
                                place,
                                reading.unit().format(reading.value(), 9),
                                named.get().symbol())));
                return;
            }
        }
    }

    private void noteRadians(List<Reading> angles) {
        if (!headed.containsKey(Column.ANGLE)
                && angles.stream().allMatch(it -> it.bare() && Math.abs(it.value()) < 6.3)) {
            form.warn(new Notice("maybe-radians", Message.of("fit.radians")));
        }
    }

    private static Message place(Row row, Column column) {
        return Message.of("fit.place", row.number(), column.title());
    }
}
