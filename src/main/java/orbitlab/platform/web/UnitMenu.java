package orbitlab.platform.web;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import orbitlab.platform.text.Message;
import orbitlab.units.Dimension;
import orbitlab.units.Unit;

/**
 * A menu beside a field, which gives a bare number its unit. Its own field has the other's name with "Unit" after it.
 *
 * @param chosen the symbol that it shows
 */
public record UnitMenu(String field, List<String> symbols, String chosen) {
    private static final List<Unit> TIMES = List.of(Unit.SECOND, Unit.MINUTE, Unit.HOUR, Unit.DAY, Unit.YEAR);

    /**
     * The menu for a time. Beside a bare number it shows the unit that the number was read in, and otherwise the unit of
     * a result, in which the next number will most likely be meant.
     */
    public static UnitMenu ofTime(Form form, String name, double result) {
        Unit usual = form.units().unit(Dimension.TIME);
        List<Unit> units = TIMES.contains(usual) ? TIMES : List.of(usual);
        boolean bare = form.query().has(name) && !form.namesUnit(name);
        Unit chosen = bare ? picked(form, name).orElse(usual) : form.units().suited(Dimension.TIME, result);
        return new UnitMenu(name + "Unit", units.stream().map(Unit::symbol).toList(), chosen.symbol());
    }

    /** The unit that a form's menu gives to a time, if it has one that applies. An unknown one is refused. */
    static Optional<Unit> picked(Form form, String name) {
        String field = name + "Unit";
        Unit usual = form.units().unit(Dimension.TIME);
        if (!form.query().has(field)
                || !TIMES.contains(usual)
                || form.query().word(field).equals("tu")) {
            return Optional.empty();
        }
        Optional<Unit> picked = TIMES.stream()
                .filter(unit -> unit.symbol().equals(form.query().word(field)))
                .findFirst();
        if (picked.isEmpty()) {
            String known = TIMES.stream().map(Unit::symbol).collect(Collectors.joining(", "));
            form.refuse(Refusal.invalid(
                    name,
                    Message.of(
                            "web.unknown-choice",
                            Message.of("web.field.timeUnit"),
                            Form.quote(form.text(field)),
                            known)));
        }
        return picked;
    }
}
