package orbitlab.tools.rendezvous;

import java.util.Optional;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.OrbitPlane;
import orbitlab.mechanics.Planet.Place;
import orbitlab.mechanics.Transfer;
import orbitlab.mechanics.Vector3;

/**
 * Two burns that take a chaser to its target, and leave it moving with the target.
 *
 * @param start the chaser just before the first burn
 * @param launched the chaser just after it
 * @param end the target at the second burn
 * @param arrival the chaser's velocity just before the second burn
 * @param transfer the flight between two points; a lap back to the same place has none
 * @param revs the whole revolutions on top of the angle between the two points
 */
record Meeting(
        Place start, Place launched, Place end, Vector3 arrival, double time, Optional<Transfer> transfer, int revs) {
    double dv1() {
        return launched.velocity().minus(start.velocity()).length();
    }

    double dv2() {
        return end.velocity().minus(arrival).length();
    }

    double totalDv() {
        return dv1() + dv2();
    }

    Orbit orbit() {
        return launched.orbit();
    }

    OrbitPlane plane() {
        return launched.plane();
    }

    double sweep() {
        return transfer.map(it -> it.ends().sweep()).orElse(0.0);
    }

    double closestApproach() {
        return transfer.map(Transfer::closestApproach).orElseGet(orbit()::periapsis);
    }

    /** The first burn in the chaser's own directions: x is outwards, y forwards, and z across its plane. */
    Vector3 firstBurn() {
        return inAxes(launched.velocity().minus(start.velocity()), start.plane());
    }

    /** A vector's parts along θ = 0, θ = 90° and the normal of a plane. */
    static Vector3 inAxes(Vector3 vector, OrbitPlane plane) {
        return new Vector3(vector.dot(plane.first()), vector.dot(plane.second()), vector.dot(plane.normal()));
    }
}
