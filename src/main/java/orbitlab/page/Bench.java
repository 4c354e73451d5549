package orbitlab.page;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orbitlab.plot.Animated;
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
        @Nullable Figure picture, List<Figure> charts, List<Readout> headline, List<Step> steps, boolean wideCharts)
        implements Animated {
    /** For a form that is refused. */
    public static final Bench EMPTY = new Bench(null, List.of(), List.of(), List.of());

    public Bench(@Nullable Figure picture, List<Figure> charts, List<Readout> headline, List<Step> steps) {
        this(picture, charts, headline, steps, false);
    }

    @Override
    public List<Figure> figures() {
        return Stream.concat(Stream.ofNullable(picture), charts.stream()).toList();
    }

    @Override
    public Map<String, String> texts() {
        return texts(headline);
    }

    /** The values of an answer, by the selectors of their elements. */
    public static Map<String, String> texts(List<Readout> headline) {
        return headline.stream()
                .collect(Collectors.toMap(it -> "#answer [data-result=" + it.name() + "]", Readout::value));
    }
}
