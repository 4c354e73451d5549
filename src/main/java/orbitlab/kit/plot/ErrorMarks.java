package orbitlab.kit.plot;

import java.util.List;
import java.util.stream.IntStream;
import orbitlab.mechanics.Degrees;
import orbitlab.mechanics.ErrorEllipse;

/** The marks that figures of uncertainty have in common. */
public final class ErrorMarks {
    private static final int STEP = 6;

    private ErrorMarks() {}

    /** The outline that holds 95% of a normal cloud about a centre. */
    public static List<Point> outline(Point centre, ErrorEllipse ellipse) {
        Point along = Point.polar(ErrorEllipse.REACH * ellipse.major(), ellipse.tilt());
        Point across = Point.polar(ErrorEllipse.REACH * ellipse.minor(), ellipse.tilt() + 90);
        return IntStream.rangeClosed(0, 360 / STEP)
                .mapToObj(
                        i -> centre.plus(along.times(Degrees.cos(STEP * i))).plus(across.times(Degrees.sin(STEP * i))))
                .toList();
    }

    /** An upright error bar, as points to join to those of other bars in one line. */
    public static List<Point> bar(double x, double low, double high) {
        return List.of(new Point(x, low), new Point(x, high), Point.GAP);
    }
}
