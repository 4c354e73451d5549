package orbitlab.kit.page;

import orbitlab.platform.content.Yaml;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.units.Dimension;
import orbitlab.units.QuantityReader;
import orbitlab.units.Unit;
import orbitlab.units.Units;
import orbitlab.units.Unreadable;

/**
 * Something that a lab or a scenario has a name for: a given number, a result of the mechanics, or an answer.
 *
 * @param quantity in km, s and degrees; NaN for a word or a date
 * @param word the text of a word or a date; "" for a quantity
 */
public record Value(double quantity, Unit unit, String word) {
    public Value(double quantity, Unit unit) {
        this(quantity, unit, "");
    }

    /** As it would be typed in a field. */
    public String typed() {
        return typed(15);
    }

    public String typed(int figures) {
        if (!word.isEmpty()) {
            return word;
        }
        // Any page refuses an infinite value in its own words.
        return Double.isFinite(quantity) ? unit.typed(quantity, figures) : "∞";
    }

    /** For a reader, to at most some significant figures. */
    public String shown(int figures) {
        return word.isEmpty() && Double.isFinite(quantity) ? unit.format(quantity, figures) : typed();
    }

    public Value changedTo(double other) {
        return new Value(other, unit);
    }

    /** A unit as a content file names it. */
    public static Unit readUnit(Yaml source) {
        if (source.text().equals("none") || source.text().equals("direction")) {
            return source.text().equals("none") ? Unit.ONE : Unit.DEGREE;
        }
        for (Dimension dimension : Dimension.values()) {
            try {
                return QuantityReader.unit(source.text(), dimension, Units.CANONICAL);
            } catch (Unreadable e) {
                // It may be of the next dimension.
            }
        }
        throw source.mistake(Message.of("labs.file.unit", Form.quote(source.text())));
    }
}
