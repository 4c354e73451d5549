package orbitlab.kit.plot;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** A rectangle of a figure. */
public record Box(double left, double right, double bottom, double top) {
    /** The least box that holds some points. */
    public static Box around(Collection<Point> points) {
        var xs = points.stream().filter(Point::finite).mapToDouble(Point::x).summaryStatistics();
        var ys = points.stream().filter(Point::finite).mapToDouble(Point::y).summaryStatistics();
        return new Box(xs.getMin(), xs.getMax(), ys.getMin(), ys.getMax());
    }

    public static Box square(Point centre, double halfSide) {
        return new Box(centre.x() - halfSide, centre.x() + halfSide, centre.y() - halfSide, centre.y() + halfSide);
    }

    public Point centre() {
        return new Point((left + right) / 2, (bottom + top) / 2);
    }

    /** The longer side. */
    public double size() {
        return Math.max(right - left, top - bottom);
    }

    public Box union(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.max(right, other.right),
                Math.min(bottom, other.bottom),
                Math.max(top, other.top));
    }

    /** This box with a share of its longer side added all round. */
    public Box padded(double share) {
        double margin = share * size();
        return new Box(left - margin, right + margin, bottom - margin, top + margin);
    }

    /** The place in it that is nearest to a point. */
    public Point nearest(Point point) {
        return new Point(Math.max(left, Math.min(right, point.x())), Math.max(bottom, Math.min(top, point.y())));
    }

    public boolean contains(Point point) {
        return point.x() >= left && point.x() <= right && point.y() >= bottom && point.y() <= top;
    }

    /** How far outside this box a point is. */
    double distanceTo(Point point) {
        double dx = Math.max(0, Math.max(left - point.x(), point.x() - right));
        double dy = Math.max(0, Math.max(bottom - point.y(), point.y() - top));
        return Math.max(dx, dy);
    }

    /** The parts of a line inside this box, with gaps between them, by Liang and Barsky's method. */
    List<Point> clip(List<Point> line) {
        if (line.size() > 1 && holds(line)) {
            return line;
        }
        List<Point> inside = new ArrayList<>();
        boolean joined = false;
        for (int i = 1; i < line.size(); i++) {
            Point from = line.get(i - 1);
            Point to = line.get(i);
            double[] shares = {0, 1};
            boolean shows = from.finite()
                    && to.finite()
                    && narrow(shares, from.x(), to.x(), left, right)
                    && narrow(shares, from.y(), to.y(), bottom, top);
            if (shows && !joined) {
                if (!inside.isEmpty()) {
                    inside.add(Point.GAP);
                }
                inside.add(from.towards(to, shares[0]));
            }
            if (shows) {
                inside.add(shares[1] == 1 ? to : from.towards(to, shares[1]));
            }
            joined = shows && shares[1] == 1;
        }
        return inside;
    }

    private boolean holds(List<Point> line) {
        for (Point point : line) {
            if (!contains(point)) {
                return false;
            }
        }
        return true;
    }

    private static boolean narrow(double[] shares, double from, double to, double least, double most) {
        if (from == to) {
            return from >= least && from <= most;
        }
        double a = (least - from) / (to - from);
        double b = (most - from) / (to - from);
        shares[0] = Math.max(shares[0], Math.min(a, b));
        shares[1] = Math.min(shares[1], Math.max(a, b));
        return shares[0] < shares[1];
    }
}
