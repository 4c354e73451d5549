package orbitlab.plot;

import java.util.List;
import java.util.Map;

/** The part of a page that follows a gesture. It can be sent alone, as one of some {@link Frames}. */
public interface Animated {
    List<Figure> figures();

    /** The words that change with the figures, by the CSS selector of the element that holds them. */
    Map<String, String> texts();
}
