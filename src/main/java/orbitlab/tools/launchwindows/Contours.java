package orbitlab.tools.launchwindows;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import orbitlab.kit.plot.Point;
import org.jspecify.annotations.Nullable;

/** The lines along which a square grid of values has one level, by marching squares. Points are in cells. */
final class Contours {
    /** How far, in cells, a line may stray when points are left out of it. */
    private static final double STRAY = 0.12;

    /** The side of a cell from (i, j) to the next corner on the right, or above. */
    private record Edge(int i, int j, boolean upright) {}

    private final double[][] values;
    private final double level;
    private final Map<Edge, List<Edge>> joins = new LinkedHashMap<>();

    private Contours(double[][] values, double level) {
        this.values = values;
        this.level = level;
    }

    /** The lines, with the most points first. They stop at cells that have NaN at a corner. */
    static List<List<Point>> at(double[][] values, double level) {
        var contours = new Contours(values, level);
        for (int i = 0; i + 1 < values.length; i++) {
            for (int j = 0; j + 1 < values.length; j++) {
                contours.cross(i, j);
            }
        }
        List<List<Point>> lines = new ArrayList<>();
        while (!contours.joins.isEmpty()) {
            lines.add(contours.follow(contours.joins.keySet().iterator().next()));
        }
        return lines.stream()
                .sorted(Comparator.comparingInt(line -> -line.size()))
                .map(Contours::simplified)
                .toList();
    }

    private void cross(int i, int j) {
        double sum = values[i][j] + values[i + 1][j] + values[i + 1][j + 1] + values[i][j + 1];
        boolean above = values[i][j] > level;
        if (Double.isNaN(sum)
                || (above == (values[i + 1][j] > level)
                        && above == (values[i][j + 1] > level)
                        && above == (values[i + 1][j + 1] > level))) {
            return;
        }
        List<Edge> crossed = Stream.of(
                        new Edge(i, j, false),
                        new Edge(i + 1, j, true),
                        new Edge(i, j + 1, false),
                        new Edge(i, j, true))
                .filter(edge -> (values[edge.i][edge.j] > level) != (far(edge) > level))
                .toList();
        // At a saddle, the middle of the cell says which two corners are joined.
        int shift = crossed.size() == 4 && (sum / 4 > level) != above ? 1 : 0;
        for (int k = shift; k < crossed.size(); k += 2) {
            Edge one = crossed.get(k);
            Edge other = crossed.get((k + 1) % crossed.size());
            joins.computeIfAbsent(one, edge -> new ArrayList<>()).add(other);
            joins.computeIfAbsent(other, edge -> new ArrayList<>()).add(one);
        }
    }

    private List<Point> follow(Edge start) {
        Deque<Point> line = new ArrayDeque<>(List.of(crossing(start)));
        for (Edge edge = leave(start); edge != null; edge = leave(edge)) {
            line.addLast(crossing(edge));
        }
        for (Edge edge = leave(start); edge != null; edge = leave(edge)) {
            line.addFirst(crossing(edge));
        }
        return List.copyOf(line);
    }

    /** Takes one join from an edge out of the map, and gives its other end. */
    private @Nullable Edge leave(Edge edge) {
        List<Edge> ways = joins.get(edge);
        if (ways == null) {
            return null;
        }
        Edge next = ways.get(0);
        forget(edge, next);
        forget(next, edge);
        return next;
    }

    private void forget(Edge from, Edge to) {
        joins.computeIfPresent(from, (edge, ways) -> ways.remove(to) && ways.isEmpty() ? null : ways);
    }

    private double far(Edge edge) {
        return edge.upright ? values[edge.i][edge.j + 1] : values[edge.i + 1][edge.j];
    }

    private Point crossing(Edge edge) {
        double share = (level - values[edge.i][edge.j]) / (far(edge) - values[edge.i][edge.j]);
        return edge.upright ? new Point(edge.i, edge.j + share) : new Point(edge.i + share, edge.j);
    }

    /** Douglas and Peucker's thinning. */
    private static List<Point> simplified(List<Point> line) {
        Point first = line.get(0);
        Point last = line.get(line.size() - 1);
        Point chord = last.minus(first);
        int worst = 0;
        double most = STRAY;
        for (int k = 1; k < line.size() - 1; k++) {
            Point out = line.get(k).minus(first);
            double stray = chord.length() == 0
                    ? out.length()
                    : Math.abs(out.x() * chord.y() - out.y() * chord.x()) / chord.length();
            if (stray > most) {
                most = stray;
                worst = k;
            }
        }
        return worst == 0
                ? List.of(first, last)
                : Stream.concat(
                                simplified(line.subList(0, worst + 1)).stream(),
                                simplified(line.subList(worst, line.size())).stream()
                                        .skip(1))
                        .toList();
    }
}
