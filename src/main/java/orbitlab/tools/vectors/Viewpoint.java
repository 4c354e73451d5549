package orbitlab.tools.vectors;

import orbitlab.mechanics.Degrees;
import orbitlab.mechanics.OrbitPlane;
import orbitlab.platform.web.Form;

/** The longitude and latitude that space is seen from, in whole degrees. */
public record Viewpoint(int azimuth, int elevation) {
    /** A view from a little above the equator that is never edge-on to a plane. */
    static Viewpoint suiting(OrbitPlane plane) {
        double upperFace = plane.node().orElse(60) + (plane.inclination() > 90 && !plane.equatorial() ? 90 : -90);
        return new Viewpoint((int) Degrees.normalise(Math.rint(upperFace + 50)), 25);
    }

    /** Reads "azimuth" and "elevation". */
    static Viewpoint read(Form form, OrbitPlane plane) {
        Viewpoint usual = suiting(plane);
        return new Viewpoint(
                form.whole("azimuth", 0, 360, usual.azimuth), form.whole("elevation", -90, 90, usual.elevation));
    }
}
