package orbitlab.kit.plot;

import orbitlab.mechanics.Degrees;
import orbitlab.mechanics.State;

/** A place in a figure, in km, s and degrees. */
public record Point(double x, double y) {
    public static final Point ORIGIN = new Point(0, 0);

    /** Lifts the pen between two stretches of a line. */
    public static final Point GAP = new Point(Double.NaN, Double.NaN);

    public static Point polar(double radius, double degrees) {
        return new Point(radius * Degrees.cos(degrees), radius * Degrees.sin(degrees));
    }

    public static Point of(State state) {
        return new Point(state.x(), state.y());
    }

    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    /** The point a share of the way to another. */
    public Point towards(Point other, double share) {
        return plus(other.minus(this).times(share));
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    public double direction() {
        return Degrees.direction(x, y);
    }

    public boolean finite() {
        return Double.isFinite(x) && Double.isFinite(y);
    }
}
