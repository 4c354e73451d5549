package orbitlab.kit.plot;

import java.util.List;
import orbitlab.platform.text.Markup;
import orbitlab.platform.text.Slug;

/**
 * Writes SVG shapes, in pixels. Colours are attributes, so a file looks right in any program; each shape also has a
 * class by which a page's theme can recolour it.
 */
final class SvgWriter {
    static final double FONT = 13;

    private final StringBuilder svg = new StringBuilder();

    static String swatch(MarkStyle style, boolean dots) {

        var writer = new SvgWriter();
        writer.sample(style, dots, new Point(1, 6));
        return "<svg class=\"swatch\" viewBox=\"0 0 38 12\" aria-hidden=\"true\">" + writer + "</svg>";
    }

    /** A stretch of a style's line with its marker at the end or, for dots, the marker alone. */
    void sample(MarkStyle style, boolean dots, Point start) {
        Point end = start.plus(new Point(32, 0));
        if (!dots) {
            line(style.hue(), style.width(), style.dash(), false, List.of(start, end));
        }
        if (dots || style.width() >= 2) {
            marker(style, end, 3.5, false);
        }
    }

    void line(Hue hue, double width, String dash, boolean pale, List<Point> points) {
        open("path", hue).attribute("d", path(points)).attribute("fill", "none");
        attribute("stroke", "currentColor")
                .attribute("stroke-width", number(width))
                .attribute("stroke-linejoin", "round");
        if (!dash.isEmpty()) {
            attribute("stroke-dasharray", dash);
        }
        close(pale ? 0.5 : 1);
    }

    void fill(Hue hue, double opacity, List<Point> corners) {
        open("path", hue)
                .attribute("d", path(corners) + "z")
                .attribute("fill", "currentColor")
                .close(opacity);
    }

    void circle(Hue hue, double opacity, Point centre, double radius) {
        open("circle", hue).attribute("cx", number(centre.x())).attribute("cy", number(centre.y()));
        attribute("r", number(radius)).attribute("fill", "currentColor").close(opacity);
    }

    void marker(MarkStyle style, Point at, double radius, boolean pale) {
        double opacity = pale ? 0.5 : 1;
        switch (style.marker()) {
            case CIRCLE -> circle(style.hue(), opacity, at, radius);
            case TRIANGLE -> polygon(style.hue(), opacity, at, 1.35 * radius, 3, -90);
            case WEDGE -> polygon(style.hue(), opacity, at, 1.35 * radius, 3, 90);
            case SQUARE -> polygon(style.hue(), opacity, at, 1.25 * radius, 4, 45);
            case DIAMOND -> polygon(style.hue(), opacity, at, 1.3 * radius, 4, 0);
        }
    }

    /** Words centred on a point, turned by an angle. */
    void text(Hue hue, Point centre, String words, int turn) {
        text(hue, centre, words, turn, "middle");
    }

    /** Words that start at a point. */
    void textFrom(Hue hue, Point start, String words) {
        text(hue, start, words, 0, "start");
    }

    private void text(Hue hue, Point at, String words, int turn, String anchor) {
        open("text", hue).attribute("fill", "currentColor").attribute("text-anchor", anchor);
        String place = "translate(" + number(at.x()) + " " + number(at.y()) + ")";
        attribute("transform", turn == 0 ? place : place + " rotate(" + turn + ")")
                .attribute("y", number(0.35 * FONT));
        svg.append('>').append(Markup.svg(words)).append("</text>");
    }

    void image(String dataUri, Point topLeft, Point bottomRight) {
        svg.append("<image preserveAspectRatio=\"none\"");
        attribute("href", dataUri).attribute("x", number(topLeft.x())).attribute("y", number(topLeft.y()));
        Point size = bottomRight.minus(topLeft);
        attribute("width", number(size.x()))
                .attribute("height", number(size.y()))
                .close(1);
    }

    /** About how wide some words are set. */
    static double widthOf(String words) {
        return 0.6 * FONT * Markup.flat(words).length();
    }

    static String number(double value) {
        long tenths = Math.round(value * 10);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }

    @Override
    public String toString() {
        return svg.toString();
    }

    private void polygon(Hue hue, double opacity, Point centre, double radius, int sides, double turn) {
        Point[] corners = new Point[sides];
        for (int i = 0; i < sides; i++) {
            corners[i] = centre.plus(Point.polar(radius, turn + 360.0 * i / sides));
        }
        fill(hue, opacity, List.of(corners));
    }

    private static String path(List<Point> points) {
        var path = new StringBuilder();
        boolean down = false;
        for (Point point : points) {
            if (point.finite()) {
                path.append(down ? ' ' : 'M')
                        .append(number(point.x()))
                        .append(',')
                        .append(number(point.y()));
            }
            down = point.finite();
        }
        return path.toString();
    }

    private SvgWriter open(String element, Hue hue) {
        svg.append('<').append(element);
        return attribute("class", "hue-" + Slug.of(hue)).attribute("color", hue.onPaper());
    }

    private SvgWriter attribute(String name, String value) {
        svg.append(' ').append(name).append("=\"").append(value).append('"');
        return this;
    }

    private void close(double opacity) {
        if (opacity < 1) {
            attribute("opacity", Double.toString(opacity));
        }
        svg.append("/>");
    }
}
