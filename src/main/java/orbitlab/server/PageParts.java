package orbitlab.server;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import orbitlab.plot.Animated;
import orbitlab.plot.Figure;
import orbitlab.plot.Frames;
import orbitlab.walkthrough.Step;
import orbitlab.web.Drawing;
import orbitlab.web.Response;
import orbitlab.web.Views;

/** What a page's address gives in place of the page, when "figure" or "part" is added to it. */
final class PageParts {
    private PageParts() {}

    record DiagramsView(List<Step> steps) {}

    /** The part that was asked for, or nothing where the page's own template is wanted. */
    static Optional<Response> asked(Response.Page page, String figure, String part) {
        if (part.equals("frame")) {
            var frames = new Frames();
            Views.within(page.view(), Animated.class).findFirst().ifPresent(frames::add);
            return Optional.of(frames.response());
        }
        if (part.equals("diagrams")) {
            return Optional.of(Response.page(
                    "walkthrough/diagrams",
                    new DiagramsView(Views.within(page.view(), Step.class).toList())));
        }
        if (figure.isEmpty()) {
            return Optional.empty();
        }
        return Stream.concat(
                        Views.within(page.view(), Drawing.class)
                                .filter(it -> it.id().equals(figure))
                                .map(Drawing::svgFile),
                        Views.within(page.view(), Step.class)
                                .filter(it -> it.figureId().equals(figure))
                                .flatMap(it -> Stream.ofNullable(it.figure()))
                                .map(Figure::captionedFile))
                .findFirst()
                .map(svg -> Response.text("image/svg+xml", "", svg));
    }
}
