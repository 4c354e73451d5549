package orbitlab.kit.problem;

import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.OrbitPlane;
import orbitlab.mechanics.Planet.Place;
import orbitlab.mechanics.State;
import orbitlab.mechanics.Vector3;

/** Things that move in space with their engines off. Each place's own orbit starts from it, at θ = 0 of its plane. */
public final class Coasting {
    private Coasting() {}

    /** The place at a true anomaly on a closed orbit. */
    public static Place on(
            double gm,
            double a,
            double e,
            double inclination,
            double node,
            double argumentOfPeriapsis,
            double anomaly) {
        return of(
                OrbitPlane.tilted(inclination, node, argumentOfPeriapsis + anomaly),
                Orbit.withElements(gm, a * (1 - e) * (1 + e), e, -anomaly));
    }

    /** The place that has a position and a velocity, which must not be along one line. */
    public static Place at(double gm, Vector3 position, Vector3 velocity) {
        var plane = new OrbitPlane(position.unit(), position.cross(velocity).unit());
        return of(
                plane,
                Orbit.launched(gm, position.length(), velocity.dot(plane.first()), velocity.dot(plane.second())));
    }

    /** The start of an orbit in a plane. */
    public static Place of(OrbitPlane plane, Orbit orbit) {
        return new Place(plane.inSpace(orbit.r(), 0), plane.inSpace(orbit.vr(), orbit.vt()), plane, orbit);
    }

    /** Where it is a time later, or earlier if that is negative. */
    public static Place after(Place place, double time) {
        if (time == 0) {
            return place;
        }
        Orbit orbit = place.orbit();
        State then = orbit.trajectory().after(time);
        double r = then.radius();
        var plane = new OrbitPlane(
                place.plane().inSpace(then.x() / r, then.y() / r), place.plane().normal());
        return of(
                plane,
                new Orbit(
                        orbit.gm(),
                        r,
                        (then.x() * then.vx() + then.y() * then.vy()) / r,
                        orbit.h() / r,
                        orbit.energy()));
    }
}
