package orbitlab.kit.plot;

import java.util.List;
import orbitlab.mechanics.OrbitPlane;
import orbitlab.mechanics.State;
import orbitlab.mechanics.Vector3;

/**
 * A view of space from far away, without perspective.
 *
 * @param right the unit vector that points to the right in the figure, as up points upwards
 */
public record Camera(Vector3 right, Vector3 up) {
    /** The view from a longitude and a latitude, with north upwards. */
    public static Camera from(double azimuth, double elevation) {
        return new Camera(Vector3.towards(azimuth + 90, 0), Vector3.towards(azimuth, elevation + 90));
    }

    /** The view square on to a plane, in which its line of nodes lies as it does seen from the north. */
    public static Camera facing(OrbitPlane plane) {
        var level = OrbitPlane.tilted(
                plane.inclination(), plane.node().orElse(0), -plane.node().orElse(0));
        return new Camera(level.first(), level.second());
    }

    public Point see(Vector3 place) {
        return new Point(place.dot(right), place.dot(up));
    }

    /** A point of an orbit's own plane. */
    public Point see(OrbitPlane plane, Point point) {
        return see(plane.inSpace(point.x(), point.y()));
    }

    public List<Point> see(OrbitPlane plane, List<Point> path) {
        return path.stream().map(point -> see(plane, point)).toList();
    }

    /** Motion in an orbit's own plane, for a {@link Track}. */
    public List<State> watch(OrbitPlane plane, List<State> motion) {
        return Track.mapped(motion, point -> see(plane, point));
    }
}
