package orbitlab.tools.fit.table;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Refusal;
import orbitlab.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * How a table was read, for the page and the JSON to show.
 *
 * @param rows the first few, as they were typed
 */
public record Layout(List<Use> columns, List<List<String>> rows) {
    /** A wider table is cut short, after its columns that are in use. */
    private static final int MOST_UNUSED = 40;

    /**
     * The names in this record are the public contract.
     *
     * @param number counted from 1
     * @param role null for a column that is not used, as is the unit
     */
    public record Use(
            int number,
            @JsonIgnore String heading,
            @Nullable String role,
            @Nullable String unit) {}

    /** It is as far as the reading got, if that was refused. */
    public static Layout of(Sheet sheet, Form form) {
        List<Use> columns = new ArrayList<>();
        for (Heading heading : sheet.headings()) {
            Optional<Column> role = sheet.roles().keySet().stream()
                    .filter(it -> heading.equals(sheet.roles().get(it)))
                    .findFirst();
            if (role.isPresent() || columns.size() < MOST_UNUSED) {
                columns.add(new Use(
                        heading.place() + 1,
                        heading.text(),
                        role.map(Column::title).orElse(null),
                        role.map(it -> unit(sheet, it, form)).orElse(null)));
            }
        }
        return new Layout(
                columns,
                sheet.firstRows().stream()
                        .map(cells -> columns.stream()
                                .map(it -> it.number <= cells.size() ? cells.get(it.number - 1) : "")
                                .toList())
                        .toList());
    }

    /** The options of the menu that chooses a role's column. */
    public Map<String, Message> options(Column role) {
        Map<String, Message> options = new LinkedHashMap<>();
        options.put("auto", Message.of("fit.automatic"));
        columns.forEach(it -> options.put(
                Integer.toString(it.number),
                Message.of(
                        it.heading.isEmpty() ? "fit.column" : "fit.column.headed", it.number, Form.quote(it.heading))));
        options.put("none", Message.of("fit.no-column-used"));
        return options;
    }

    private static String unit(Sheet sheet, Column column, Form form) {
        try {
            return Observations.columnUnit(sheet, column, form)
                    .map(Unit::symbol)
                    .orElseGet(() -> column == Column.SIGMA
                            ? unit(sheet, sheet.roles().containsKey(Column.R) ? Column.R : Column.X, form)
                            : form.units().unit(column.dimension()).symbol());
        } catch (Refusal unknown) {
            return "?";
        }
    }
}
