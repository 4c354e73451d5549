package orbitlab.kit.plot;

import java.util.List;

/** One thing drawn in a figure. Make it with a factory, then describe it further. */
public final class Mark {
    enum Kind {
        LINE,
        AREA,
        DOTS,
        ARROW,
        DISC,
        PIN,
        TEXT,
        BAND,
        UPRIGHT,
        LEVEL,
        IMAGE
    }

    final Kind kind;
    final Ink ink;
    List<Point> points;
    double radius;
    String image = "";
    boolean bold;
    boolean pale;
    boolean onCall;
    boolean spareLabel;
    double opacity = 0.15;
    String label = "";
    double labelDirection = 45;
    String name = "";
    String link = "";
    String hint = "";
    List<String> picks = List.of();

    private Mark(Kind kind, Ink ink, List<Point> points) {
        this.kind = kind;
        this.ink = ink;
        this.points = points;
    }

    /** A line through points. {@link Point#GAP} lifts the pen. */
    public static Mark line(Ink ink, List<Point> points) {
        return new Mark(Kind.LINE, ink, points);
    }

    public static Mark line(Ink ink, Point from, Point to) {
        return line(ink, List.of(from, to));
    }

    /** A polygon, lightly filled. */
    public static Mark area(Ink ink, List<Point> corners) {
        return new Mark(Kind.AREA, ink, corners);
    }

    public static Mark dot(Ink ink, Point at) {
        return dots(ink, List.of(at));
    }

    /** A scatter. Pale dots are small, to suit a cloud. */
    public static Mark dots(Ink ink, List<Point> points) {
        return new Mark(Kind.DOTS, ink, points);
    }

    /** An arrow, always solid. A very short one is just an arrowhead. Its label stands by the tip. */
    public static Mark arrow(Ink ink, Point from, Point to) {
        return new Mark(Kind.ARROW, ink, List.of(from, to))
                .labelled("", to.minus(from).direction());
    }

    /** A filled circle, in a figure of equal scales. */
    public static Mark disc(Ink ink, Point centre, double radius) {
        var disc = new Mark(Kind.DISC, ink, List.of(centre));
        disc.radius = radius;
        return disc;
    }

    /** A dark badge with one character in it, as for the two points. */
    public static Mark pin(Point at, String character) {
        return new Mark(Kind.PIN, Ink.CURVE, List.of(at)).labelled(character, 0);
    }

    /** Words beside a place: in a direction from it if there is room, and otherwise as near to that as may be. */
    public static Mark text(Ink ink, Point at, String words, double direction) {
        return new Mark(Kind.TEXT, ink, List.of(at)).labelled(words, direction);
    }

    /** The shaded range between two values of x. */
    public static Mark band(Ink ink, double from, double to) {
        return new Mark(Kind.BAND, ink, List.of(new Point(from, 0), new Point(to, 0)));
    }

    /** A line across the whole figure at one x. */
    public static Mark upright(Ink ink, double x) {
        return new Mark(Kind.UPRIGHT, ink, List.of(new Point(x, 0)));
    }

    /** A line across the whole figure at one y. */
    public static Mark level(Ink ink, double y) {
        return new Mark(Kind.LEVEL, ink, List.of(new Point(0, y)));
    }

    /** A picture, given as a data: address, stretched over a box behind everything else. */
    public static Mark image(Box box, String dataUri) {
        var picture = new Mark(
                Kind.IMAGE, Ink.GUIDE, List.of(new Point(box.left(), box.top()), new Point(box.right(), box.bottom())));
        picture.image = dataUri;
        return picture;
    }

    public Mark bold() {
        return bold(true);
    }

    public Mark bold(boolean is) {
        bold = is;
        return this;
    }

    public Mark pale() {
        pale = true;
        return this;
    }

    /** Shows it only while its link is pointed at, and in a race. */
    public Mark onCall() {
        onCall = true;
        return this;
    }

    /** Fills an area or a disc more or less strongly, up to 1. */
    public Mark filled(double strength) {
        opacity = strength;
        return this;
    }

    /** Gives it words, which stand beside its last point. */
    public Mark labelled(String words, double direction) {
        label = words;
        labelDirection = direction;
        return this;
    }

    /** Leaves its words out, and does not move them far, where the side that they ask for has no room. */
    public Mark labelledIfRoom(String words, double direction) {
        spareLabel = true;
        return labelled(words, direction);
    }

    /** Lists it in the legend. */
    public Mark named(String words) {
        name = words;
        return this;
    }

    /** Pointing at it lights every mark of the page with the same key, and shows the hint of any that has one. */
    public Mark linked(String key, String words) {
        link = key;
        hint = words;
        return this;
    }

    /** Clicking it sets fields of the page's form: by one query string for the whole mark, or one for each point. */
    public Mark picking(List<String> queries) {
        picks = queries;
        return this;
    }

    double width() {
        return ink.width() * (bold ? 2 : pale ? 0.7 : 1);
    }

    double dotRadius() {
        return bold ? 6.5 : pale ? 1.5 : 4;
    }
}
