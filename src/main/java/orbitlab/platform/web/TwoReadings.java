package orbitlab.platform.web;

import orbitlab.platform.text.Message;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.LostExponent;
import orbitlab.units.Reading;

/**
 * The warning for a number that may have been meant another way, such as "42,164", with a link to the other value.
 *
 * @param text all of the field, or the part of it that was read
 */
public record TwoReadings(Form form, String field, String text, Reading reading) {
    /** The key of the message that gives both readings of a text. */
    public static String messageKey(Form form, String text) {
        if (LostExponent.asProduct(text).isPresent()) {
            return "web.lost-exponent";
        }
        return form.hasDecimalComma() ? "web.ambiguous.decimal" : "web.ambiguous";
    }

    /** Gives the form no warning if the text reads only one way. */
    void warn() {
        reading.otherValue().stream()
                .filter(this::mayBeMeant)
                .forEach(other -> offer(messageKey(form, text), other, spelling(other)));
        if (form.hasDecimalComma() && DecimalCommas.mayGroupByPoint(text)) {
            offer("web.ambiguous.point", 1000 * reading.value(), text.replace(".", ""));
        }
    }

    /** Nobody who types an angle of "100,125" means hundreds of turns. */
    private boolean mayBeMeant(double other) {
        return reading.unit().dimension() != Dimension.ANGLE
                || Math.abs(other) < Math.max(1000, Math.abs(reading.value()));
    }

    private String spelling(double other) {
        return LostExponent.asProduct(text).isPresent()
                ? reading.unit().typed(other, Figures.MOST)
                : DecimalCommas.settled(text, !form.hasDecimalComma());
    }

    /** @param mended what takes the place of the text, to give the other value */
    private void offer(String key, double other, String mended) {
        String taken = reading.unit().format(reading.value(), Figures.MOST - 2);
        String instead = reading.unit().format(other, Figures.MOST - 2);
        form.warn(new Notice(
                "ambiguous-number",
                Message.of(key, form.label(field), Form.quote(text), taken, instead),
                new Link(
                        Message.of("web.use", instead),
                        form.with(field, form.text(field).replace(text, mended)))));
    }
}
