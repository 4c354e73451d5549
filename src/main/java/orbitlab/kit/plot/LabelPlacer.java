package orbitlab.kit.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds room for a figure's words, in pixels. They never cover each other or a marker, and keep off the stronger lines
 * where they can. js/plot/labels.js does the same on a canvas, where the words can be measured.
 */
final class LabelPlacer {
    private static final double[] GAPS = {6, 15, 28};
    private static final int DIRECTIONS = 8;

    private final Box area;
    private final List<Box> taken = new ArrayList<>();
    private final List<List<Point>> lines = new ArrayList<>();

    LabelPlacer(Box area) {
        this.area = area;
    }

    void keepOff(Box marker) {
        taken.add(marker);
    }

    void avoid(List<Point> line) {
        lines.add(line);
    }

    /** The centre for some words near a place, tried in directions ever further from the one asked for. */
    Optional<Point> place(String words, Point anchor, double direction, boolean spare) {
        double halfWidth = SvgWriter.widthOf(words) / 2;
        Box chosen = null;
        for (int i = 0; i < (spare ? 3 : GAPS.length * DIRECTIONS) && area.contains(anchor); i++) {
            int turn = (i % DIRECTIONS + 1) / 2 * (i % 2 == 0 ? 45 : -45);
            Point way = Point.polar(1, -direction - turn);
            double gap = GAPS[i / DIRECTIONS];
            // On a slant it is the words' corner that faces the anchor.
            Point centre = anchor.plus(new Point(
                    Math.max(-1, Math.min(1, 1.4 * way.x())) * halfWidth + way.x() * gap,
                    way.y() * (SvgWriter.FONT / 2 + gap)));
            var box = new Box(centre.x() - halfWidth, centre.x() + halfWidth, centre.y() - 7, centre.y() + 7);
            if (area.union(box).equals(area) && taken.stream().noneMatch(other -> overlap(box, other))) {
                // Words far from their place are worse than words across a line.
                if (i < 2 * DIRECTIONS
                        && lines.stream().allMatch(line -> box.clip(line).isEmpty())) {
                    chosen = box;
                    break;
                }
                chosen = chosen == null ? box : chosen;
            }
        }
        Optional.ofNullable(chosen).ifPresent(taken::add);
        return Optional.ofNullable(chosen).map(Box::centre);
    }

    private static boolean overlap(Box a, Box b) {
        return a.left() < b.right() && b.left() < a.right() && a.bottom() < b.top() && b.bottom() < a.top();
    }
}
