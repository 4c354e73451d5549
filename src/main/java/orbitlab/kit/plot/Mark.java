package orbitlab.kit.plot;

import java.util.List;
import orbitlab.platform.text.Message;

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
    final MarkStyle style;
    List<Point> points;
    double radius;
    String image = "";
    boolean bold;
    boolean pale;
    boolean onCall;
    boolean still;
    boolean spareLabel;
    double opacity = 0.15;
    Message label = Message.EMPTY;
    double labelDirection = 45;
    Message name = Message.EMPTY;
    String link = "";
    Message hint = Message.EMPTY;
    Message heard = Message.EMPTY;
    List<String> picks = List.of();

    private Mark(Kind kind, MarkStyle style, List<Point> points) {
        this.kind = kind;
        this.style = style;
        this.points = points;
    }

    /** A line through points. {@link Point#GAP} lifts the pen. */
    public static Mark line(MarkStyle style, List<Point> points) {
        return new Mark(Kind.LINE, style, points);
    }

    public static Mark line(MarkStyle style, Point from, Point to) {
        return line(style, List.of(from, to));
    }

    /** A polygon, lightly filled. */
    public static Mark area(MarkStyle style, List<Point> corners) {
        return new Mark(Kind.AREA, style, corners);
    }

    public static Mark dot(MarkStyle style, Point at) {
        return dots(style, List.of(at));
    }

    /** A scatter. Pale dots are small, to suit a cloud. */
    public static Mark dots(MarkStyle style, List<Point> points) {
        return new Mark(Kind.DOTS, style, points);
    }

    /** An arrow, always solid. A very short one is just an arrowhead. Its label stands by the tip. */
    public static Mark arrow(MarkStyle style, Point from, Point to) {
        return new Mark(Kind.ARROW, style, List.of(from, to))
                .labelled(Message.EMPTY, to.minus(from).direction());
    }

    /** A filled circle, in a figure of equal scales. */
    public static Mark disc(MarkStyle style, Point centre, double radius) {
        var disc = new Mark(Kind.DISC, style, List.of(centre));
        disc.radius = radius;
        return disc;
    }

    /** A dark badge with one character in it, as for the two points. */
    public static Mark pin(Point at, String character) {
        return new Mark(Kind.PIN, MarkStyle.CURVE, List.of(at)).labelled(character, 0);
    }

    /** Words beside a place: in a direction from it if there is room, and otherwise as near to that as may be. */
    public static Mark text(MarkStyle style, Point at, Message words, double direction) {
        return new Mark(Kind.TEXT, style, List.of(at)).labelled(words, direction);
    }

    /** The same for a symbol or a number. */
    public static Mark text(MarkStyle style, Point at, String symbol, double direction) {
        return text(style, at, Message.literal(symbol), direction);
    }

    /** The shaded range between two values of x. */
    public static Mark band(MarkStyle style, double from, double to) {
        return new Mark(Kind.BAND, style, List.of(new Point(from, 0), new Point(to, 0)));
    }

    /** A line across the whole figure at one x. */
    public static Mark upright(MarkStyle style, double x) {
        return new Mark(Kind.UPRIGHT, style, List.of(new Point(x, 0)));
    }

    /** A line across the whole figure at one y. */
    public static Mark level(MarkStyle style, double y) {
        return new Mark(Kind.LEVEL, style, List.of(new Point(0, y)));
    }

    /** A picture, given as a data: address, stretched over a box behind everything else. */
    public static Mark image(Box box, String dataUri) {
        var picture = new Mark(
                Kind.IMAGE,
                MarkStyle.GUIDE,
                List.of(new Point(box.left(), box.top()), new Point(box.right(), box.bottom())));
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

    /** Hides it, except while a mark with the same link is hovered, and during a race. */
    public Mark onCall() {
        onCall = true;
        return this;
    }

    /** Hides it once the figure's flight is played, since it shows the same craft standing still. */
    public Mark still() {
        still = true;
        return this;
    }

    /** Fills an area or a disc more or less strongly, up to 1. */
    public Mark filled(double strength) {
        opacity = strength;
        return this;
    }

    /** Gives it words, which stand beside its last point. */
    public Mark labelled(Message words, double direction) {
        label = words;
        labelDirection = direction;
        return this;
    }

    /** The same for a symbol or a number. */
    public Mark labelled(String symbol, double direction) {
        return labelled(Message.literal(symbol), direction);
    }

    /** Leaves its words out, and does not move them far, where the side that they ask for has no room. */
    public Mark labelledIfRoom(Message words, double direction) {
        spareLabel = true;
        return labelled(words, direction);
    }

    /** Lists it in the legend. */
    public Mark named(Message words) {
        name = words;
        return this;
    }

    /** Pointing at it lights every mark of the page with the same key, and shows the hint of any that has one. */
    public Mark linked(String key) {
        return linked(key, Message.EMPTY);
    }

    /** The same, with a hint of its own. */
    public Mark linked(String key, Message words) {
        link = key;
        hint = words;
        return this;
    }

    /** Lets it be listened to, under a name: a line as a pitch that follows it, and a dot as a bell on the way. */
    public Mark heard(Message words) {
        heard = words;
        return this;
    }

    /** Clicking it sets fields of the page's form: by one query string for the whole mark, or one for each point. */
    public Mark picking(List<String> queries) {
        picks = queries;
        return this;
    }

    double width() {
        return style.width() * (bold ? 2 : pale ? 0.7 : 1);
    }

    double dotRadius() {
        return bold ? 6.5 : pale ? 1.5 : 4;
    }
}
