package orbitlab.kit.plot;

/** How a kind of thing is drawn, everywhere. Things that appear together differ in dash and marker as well as hue. */
public enum MarkStyle {
    /** A curve of a chart, or anything else that is the figure's subject. */
    CURVE(Hue.INK, 2, Marker.CIRCLE, ""),
    /** Radii, angles and other construction lines. */
    GUIDE(Hue.GREY, 1, Marker.CIRCLE, ""),
    DASHED_GUIDE(Hue.GREY, 1, Marker.CIRCLE, "5 4"),
    /** The unremarkable members of a family. */
    FAMILY(Hue.FAINT, 1, Marker.CIRCLE, ""),
    BODY(Hue.SKY, 1, Marker.CIRCLE, ""),
    /** The colours of bodies that are not blue. */
    SUNLIGHT(Hue.SUN, 2, Marker.CIRCLE, ""),
    LAND(Hue.GREEN, 1, Marker.CIRCLE, ""),
    RUST(Hue.ORANGE, 1, Marker.CIRCLE, ""),
    SAND(Hue.GOLD, 1, Marker.CIRCLE, ""),
    /** A change of velocity. */
    BURN(Hue.RED, 2.5, Marker.CIRCLE, ""),
    ROUNDEST(Hue.BLUE, 2, Marker.CIRCLE, "7 4"),
    LEAST_ENERGY(Hue.ORANGE, 2, Marker.TRIANGLE, "2 3"),
    LEAST_DV(Hue.PURPLE, 2, Marker.DIAMOND, ""),
    LEAST_TOTAL_DV(Hue.GOLD, 2, Marker.SQUARE, "12 3 2 3 2 3"),
    PARABOLA(Hue.GREEN, 2, Marker.WEDGE, "8 3 2 3"),
    LIMIT(Hue.GREY, 1.5, Marker.CIRCLE, "1 4"),
    /** The orbit that the student's own value picks. */
    OWN(Hue.PINK, 2, Marker.CIRCLE, ""),
    /** A second answer to the same question. */
    OTHER(Hue.PINK, 2, Marker.DIAMOND, "12 5"),
    DANGER(Hue.RED, 2, Marker.SQUARE, "3 3"),
    /** What a student's wrong answer leads to. */
    ATTEMPT(Hue.RED, 1.4, Marker.DIAMOND, "8 3"),
    /** Covers a line that is about to be drawn again in another style. */
    ERASER(Hue.PAPER, 2.4, Marker.CIRCLE, ""),
    /** Up to four curves or arrows that are compared with the subject. */
    FIRST(Hue.ORANGE, 1.75, Marker.TRIANGLE, "9 4"),
    SECOND(Hue.GREEN, 1.75, Marker.SQUARE, "3 3"),
    THIRD(Hue.BLUE, 1.75, Marker.DIAMOND, "12 3 3 3"),
    FOURTH(Hue.GOLD, 1.75, Marker.WEDGE, "16 5");

    /** The shape of a dot. */
    enum Marker {
        CIRCLE,
        TRIANGLE,
        WEDGE,
        SQUARE,
        DIAMOND
    }

    private final Hue hue;
    private final double width;
    private final Marker marker;
    private final String dash;

    MarkStyle(Hue hue, double width, Marker marker, String dash) {
        this.hue = hue;
        this.width = width;
        this.marker = marker;
        this.dash = dash;
    }

    /** A small svg element that shows this style, for a legend. */
    public String swatch() {
        return SvgWriter.swatch(this, false);
    }

    Hue hue() {
        return hue;
    }

    double width() {
        return width;
    }

    Marker marker() {
        return marker;
    }

    String dash() {
        return dash;
    }
}
