package orbitlab.platform.web;

import java.util.List;
import orbitlab.platform.text.Message;
import org.jspecify.annotations.NullMarked;

/**
 * A slider that types one of its stops into a field.
 *
 * @param position the index of the stop that is nearest to what is shown
 * @param spoken what is shown, for a screen reader
 */
@NullMarked
public record Slider(String field, List<String> stops, int position, Message spoken) {
    public int last() {
        return stops.size() - 1;
    }

    /** The stops as js/live/form.js reads them. */
    public String typed() {
        return String.join("|", stops);
    }
}
