package orbitlab.kit.page;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Frames;
import orbitlab.kit.walkthrough.Step;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Readout;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import org.jspecify.annotations.Nullable;

/**
 * The figures, the answer and the steps of a page with a form: see templates/kit/fragments/tool.html. It has as much as the
 * input allows.
 *
 * @param picture the main figure
 * @param charts the figures beside it
 * @param headline the answer
 * @param walkthrough works the steps out, which most requests during a gesture do not need
 * @param wideCharts whether the charts need as much room as the picture
 */
public record ToolOutput(
        @Nullable Figure picture,
        List<Figure> charts,
        List<Readout> headline,
        Optional<Supplier<List<Step>>> walkthrough,
        boolean wideCharts) {
    /** For a form that is refused. */
    public static final ToolOutput EMPTY = new ToolOutput(null, List.of(), List.of());

    record DiagramsView(List<Step> steps) {}

    /** One with no steps. */
    public ToolOutput(@Nullable Figure picture, List<Figure> charts, List<Readout> headline) {
        this(picture, charts, headline, Optional.empty(), false);
    }

    public ToolOutput withSteps(Supplier<List<Step>> steps) {
        return new ToolOutput(picture, charts, headline, Optional.of(steps), wideCharts);
    }

    public ToolOutput withWideCharts(boolean wide) {
        return new ToolOutput(picture, charts, headline, walkthrough, wide);
    }

    /** Answers with the part that a request wants. The rest of the view is made only if it is needed. */
    public <V extends Record & ToolView> Response respond(Request request, Supplier<V> makeView) {
        return switch (request.part()) {
            case FRAME ->
                new Frames(request.language()).add(figures(), texts(headline)).response();
            case DIAGRAMS -> Response.page("kit/walkthrough/diagrams", new DiagramsView(steps()));
            case PAGE, NOW -> {
                V view = makeView.get();
                yield Figure.askedFor(request, view.figures())
                        .or(() -> diagram(request))
                        .orElseGet(() -> Response.page("tools/" + view.form().feature() + "/page", view.form(), view));
            }
        };
    }

    public List<Figure> figures() {
        return Stream.concat(Stream.ofNullable(picture), charts.stream()).toList();
    }

    public List<Step> steps() {
        return walkthrough.map(Supplier::get).orElse(List.of());
    }

    /** The values of an answer, by the CSS selectors of their elements. */
    public static Map<String, Message> texts(List<Readout> headline) {
        return headline.stream()
                .collect(Collectors.toMap(it -> "#answer [data-result=" + it.name() + "]", Readout::value));
    }

    private Optional<Response> diagram(Request request) {
        String id = request.query().get("figure");
        return (id.isEmpty() ? Stream.<Step>empty() : steps().stream())
                .filter(step -> step.figureId().equals(id))
                .flatMap(step -> Stream.ofNullable(step.figure()))
                .findFirst()
                .map(figure -> Response.text("image/svg+xml", "", figure.captionedFile(request.language())));
    }
}
