package orbitlab.tools.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Form;
import orbitlab.tools.fit.table.Column;
import orbitlab.tools.fit.table.Layout;

/**
 * The first rows of a table as they were read, and the menus that change the reading.
 *
 * @param open whether the menus are needed or in use
 */
record ColumnMenus(Layout layout, List<Menu> menus, boolean open) {
    record Menu(String name, Map<String, Message> options, String chosen) {}

    static ColumnMenus of(Layout layout, Form form) {
        List<Menu> menus = new ArrayList<>();
        Stream.of(Column.values()).forEach(role -> menus.add(menu(role.field(), layout.options(role), form)));
        menus.add(menu("lengthUnit", units("m", "km", "Mm", "AU", "mi", "nmi", "ft", "Earth radii"), form));
        menus.add(menu("angleUnit", units("deg", "rad"), form));
        return new ColumnMenus(
                layout, menus, form.status() != 200 || menus.stream().anyMatch(it -> !it.chosen.equals("auto")));
    }

    /** A link may name a column by its heading, or a unit that is not listed. That becomes an option too. */
    private static Menu menu(String name, Map<String, Message> options, Form form) {
        String chosen = form.query().has(name) ? form.text(name) : "auto";
        options.putIfAbsent(chosen, Message.literal(Form.quote(chosen)));
        return new Menu(name, options, chosen);
    }

    private static Map<String, Message> units(String... symbols) {
        Map<String, Message> options = new LinkedHashMap<>(Map.of("auto", Message.of("fit.automatic")));
        for (String symbol : symbols) {
            String key = "fit.unit." + symbol.toLowerCase(Locale.ROOT).replace(' ', '-');
            options.put(symbol, Messages.has(key) ? Message.of(key) : Message.literal(symbol));
        }
        return options;
    }
}
