package orbitlab.course.learn;

import orbitlab.platform.web.Form;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Unit;

/** Reads a chapter's sliders from its link. A value that cannot be used is refused, and the figure shows the usual one. */
record Controls(Form form) {
    Control slider(String name, Unit unit, double least, double most, double step, double usual) {
        double value = form.query().has(name) ? form.between(name, Dimension.NUMBER, least, most) : usual;
        // The browser moves a slider to its nearest step, so the figure does too.
        double onStep = Double.isNaN(value) ? usual : Figures.round(Math.rint(value / step) * step, 8);
        return new Control(name, unit, least, most, step, usual, onStep);
    }

    /** A slider for the half-width, in km. */
    Control halfWidth(String name, double least, double most, double usual) {
        return slider(name, Unit.KM, least, most, 50, usual);
    }
}
