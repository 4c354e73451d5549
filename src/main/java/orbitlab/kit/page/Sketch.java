package orbitlab.kit.page;

import java.util.List;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Mark;
import orbitlab.platform.text.Message;

/** A problem drawn for a student who has still to solve it. Nothing in it carries a result, a tooltip or a link. */
public interface Sketch {
    /** What can be added to the given points. A sketch leaves out a part that its page does not have. */
    enum Part {
        /** Any points besides the first two. They are always drawn. */
        POINTS,
        CIRCLES,
        FAMILY,
        LIMIT,
        ORBIT,
        ELEMENTS,
        FORECAST
    }

    /** The box that holds the given points and some parts. */
    Box room(List<Part> parts);

    /** The construction lines that go under the parts, with the size of the angle if that is given. */
    List<Mark> guides(Box view, boolean angleGiven);

    List<Mark> marks(Part part, Box view);

    /** The given points, which go over the parts. */
    List<Mark> points(Box view);

    /** What it shows, for those who cannot see it. */
    Message description();
}
