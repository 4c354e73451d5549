package orbitlab.tools.launchwindows;

import orbitlab.kit.problem.Body;
import orbitlab.mechanics.Planet;
import orbitlab.platform.web.Form;
import orbitlab.units.Dimension;
import orbitlab.units.Units;

/** The circular orbit round the planet of departure, from which a trip really starts. */
record Parking(Body planet, double height) {
    private static final double USUAL_HEIGHT = 200;

    /** Reads "parking". A bare number there is in km, though the page's other lengths are in AU. */
    static Parking read(Form form) {
        form.use(Units.METRIC);
        double height = form.query().has("parking") ? form.between("parking", Dimension.LENGTH, 0, 1e6) : USUAL_HEIGHT;
        form.use(Units.SOLAR);
        return new Parking(Body.valueOf(form.choice("from", Planet.EARTH).name()), height);
    }

    /** The burn that leaves it with a launch energy. Energy is conserved, so v² = C3 + 2GM/r just after the burn. */
    double burn(double c3) {
        double circular = planet.gm() / (planet.radius() + height);
        return Math.sqrt(c3 + 2 * circular) - Math.sqrt(circular);
    }
}
