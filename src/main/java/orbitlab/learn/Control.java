package orbitlab.learn;

import orbitlab.plot.Handle;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Unit;

/**
 * A slider under a figure. Its numbers are counted in its unit.
 *
 * @param usual the value that it starts on, which a link may leave out
 */
record Control(String name, Unit unit, double least, double most, double step, double usual, double value) {
    /** Its value in km, s and degrees. */
    double quantity() {
        return value * unit.size();
    }

    public String shown() {
        return unit.format(quantity(), 6);
    }

    /** One of its numbers, as the browser writes it. */
    public String typed(double number) {
        return Figures.typed(number, 8);
    }

    /** A dial by which a handle moves it, where one of its unit is drawn so many km long. */
    Handle.Dial dial(Handle.Reads reads, double scale) {
        return new Handle.Dial(reads, name, new Unit("", Dimension.LENGTH, scale), least * scale, most * scale);
    }
}
