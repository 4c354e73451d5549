package orbitlab.kit.problem;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import orbitlab.mechanics.Degrees;
import orbitlab.mechanics.OrbitPlane;
import orbitlab.mechanics.Vector3;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Readout;
import orbitlab.units.Units;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * The plane through the centre that lies nearest to some positions, by least squares. It faces so that the positions,
 * in their order, go round it anticlockwise.
 *
 * @param plane with θ = 0 at the ascending node, or along the x axis if it has no node
 */
public record PlaneFit(OrbitPlane plane, List<Vector3> positions) {
    /** Fits at least three positions, none of which is the centre. */
    public static PlaneFit of(List<Vector3> positions) {
        Vector3 normal = leastSpread(positions);
        var fit = new PlaneFit(facing(normal), positions);
        double forwards = 0;
        for (int i = 1; i < positions.size(); i++) {
            forwards += Degrees.normalise(fit.angle(i) - fit.angle(i - 1)) < 180 ? 1 : -1;
        }
        // With one step each way, as three positions may have, the order in which they come round decides.
        boolean anticlockwise = forwards == 0 ? fit.turnsLeft() : forwards > 0;
        return anticlockwise ? fit : new PlaneFit(facing(normal.times(-1)), positions);
    }

    /** The direction of a position in the plane, in degrees. */
    public double angle(int index) {
        return Degrees.direction(
                positions.get(index).dot(plane.first()), positions.get(index).dot(plane.second()));
    }

    /** How far a position is from the plane, on either side. */
    public double offset(int index) {
        return Math.abs(positions.get(index).dot(plane.normal()));
    }

    /** The index of the position that is furthest from the plane, as an angle seen from the centre. */
    public int worst() {
        return IntStream.range(0, positions.size())
                .boxed()
                .max(Comparator.comparingDouble(this::tilt))
                .orElseThrow();
    }

    /** The angle between a position and the plane, in degrees. */
    public double tilt(int index) {
        return Math.toDegrees(
                Math.asin(Math.min(1, offset(index) / positions.get(index).length())));
    }

    public double greatestOffset() {
        return IntStream.range(0, positions.size())
                .mapToDouble(this::offset)
                .max()
                .orElseThrow();
    }

    public double rmsOffset() {
        return Math.sqrt(IntStream.range(0, positions.size())
                .mapToDouble(i -> offset(i) * offset(i))
                .average()
                .orElseThrow());
    }

    /** The inclination and the node, as headline results. */
    public List<Readout> readouts() {
        OptionalDouble node = plane.node();
        return List.of(
                Readout.of("problem.result.inclination", Units.direction(plane.inclination())),
                Readout.of(
                        "problem.result.node",
                        node.isPresent()
                                ? Message.literal(Units.direction(node.getAsDouble()))
                                : Message.of("problem.none")));
    }

    private boolean turnsLeft() {
        return Degrees.normalise(angle(1) - angle(0)) < Degrees.normalise(angle(2) - angle(0));
    }

    private static OrbitPlane facing(Vector3 normal) {
        Vector3 node = Vector3.towards(new OrbitPlane(normal, normal).node().orElse(0), 0);
        return new OrbitPlane(node, normal);
    }

    /** The direction in which the positions' directions spread least. */
    private static Vector3 leastSpread(List<Vector3> positions) {
        if (positions.stream().allMatch(position -> position.z() == 0)) {
            return new Vector3(0, 0, 1);
        }
        double[][] rows = positions.stream()
                .map(Vector3::unit)
                .map(it -> new double[] {it.x(), it.y(), it.z()})
                .toArray(double[][]::new);
        double[] least = new SingularValueDecomposition(MatrixUtils.createRealMatrix(rows))
                .getV()
                .getColumn(2);
        return new Vector3(least[0], least[1], least[2]).unit();
    }
}
