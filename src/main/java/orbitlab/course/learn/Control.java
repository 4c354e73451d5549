package orbitlab.course.learn;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import orbitlab.kit.plot.Handle;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Request;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Unit;

/**
 * A slider under a figure. Its numbers are counted in its unit.
 *
 * @param usual the value that it starts on, which a link may leave out
 */
record Control(String name, Unit unit, double least, double most, double step, double usual, double value) {
    private static final int MOST_FRAMES = 160;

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

    /** The values at which it has a picture ready: every step, or evenly among them if there are very many. */
    DoubleStream stops() {
        int count = (int) Math.min(MOST_FRAMES, Math.round((most - least) / step));
        return IntStream.rangeClosed(0, count).mapToDouble(i -> least + (most - least) * i / count);
    }

    /** The address of those pictures, for a chapter's form. */
    public String frames(Form form) {
        return Request.frames(
                form.query().without(name, "view", "figure", "guess", "guess2", "check", "check2"), form.path(), name);
    }

    /** A dial by which a handle moves it, where one of its unit is drawn so many km long. */
    Handle.Dial dial(Handle.Reads reads, double scale) {
        return new Handle.Dial(reads, name, new Unit("", Dimension.LENGTH, scale), least * scale, most * scale);
    }
}
