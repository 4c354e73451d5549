package orbitlab.kit.plot;

import java.util.List;
import orbitlab.platform.text.Message;
import orbitlab.units.Unit;

/**
 * A place in a figure that can be dragged, or moved with the arrow keys. Moving it types into the page's form.
 *
 * @param name the value of its data-handle attribute
 * @param label what a screen reader calls it
 * @param anywhere whether a press anywhere in the figure brings it there
 * @param origin the place that its dials measure from, such as the tail of an arrow
 */
public record Handle(String name, Message label, Point at, boolean anywhere, List<Dial> dials, Point origin) {
    /** What a dial reads off the handle's place. */
    public enum Reads {
        X,
        Y,
        RADIUS,
        ANGLE,
        /** The angle clockwise from straight up. */
        BEARING
    }

    /**
     * One field that the handle sets.
     *
     * @param unit the unit that the field is written in, or {@link #DATE}
     * @param min in km, s and degrees, as is max
     */
    public record Dial(Reads reads, String field, Unit unit, double min, double max) {}

    /** The unit of a coordinate that is a time since 1970-01-01, and is typed as an ISO date. */
    public static final Unit DATE = new Unit("date", Unit.DAY.dimension(), Unit.DAY.size());

    public Handle(String name, Message label, Point at, Dial... dials) {
        this(name, label, at, false, List.of(dials));
    }

    public Handle(String name, Message label, Point at, boolean anywhere, List<Dial> dials) {
        this(name, label, at, anywhere, dials, Point.ORIGIN);
    }

    /** A dial for the distance from the origin. */
    public static Dial radius(String field, Unit unit) {
        return new Dial(Reads.RADIUS, field, unit, 0, Double.MAX_VALUE);
    }

    /** A dial for the direction from the origin, which stays strictly between 0° and 360°. */
    public static Dial angle(String field) {
        return new Dial(Reads.ANGLE, field, Unit.DEGREE, 0, 360);
    }
}
