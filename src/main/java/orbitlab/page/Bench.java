package orbitlab.page;

import java.util.List;
import orbitlab.plot.Figure;
import orbitlab.walkthrough.Step;
import orbitlab.web.Readout;
import org.jspecify.annotations.Nullable;

/**
 * What the frame of a page with a form shows: see templates/fragments/bench.html. It has as much as the input allows.
 *
 * @param picture the main figure
 * @param charts the figures beside it
 * @param headline the answer
 * @param wideCharts whether the charts need as much room as the picture
 */
public record Bench(
        @Nullable Figure picture, List<Figure> charts, List<Readout> headline, List<Step> steps, boolean wideCharts) {
    /** For a form that is refused. */
    public static final Bench EMPTY = new Bench(null, List.of(), List.of(), List.of());

    public Bench(@Nullable Figure picture, List<Figure> charts, List<Readout> headline, List<Step> steps) {
        this(picture, charts, headline, steps, false);
    }
}
