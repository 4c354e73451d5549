package orbitlab.kit.plot;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import orbitlab.platform.text.Markup;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Response;

/**
 * Pictures for a gesture to show with no template, as js/live/frames.js reads them. Each mark and each set of axes is
 * written once, however many frames share it.
 */
public final class Frames {
    private final Map<Record, Integer> parts = new LinkedHashMap<>();
    private final IdentityHashMap<Mark, Integer> written = new IdentityHashMap<>();
    private final List<Frame> frames = new ArrayList<>();

    private final Locale language;

    private record Whole(List<Record> parts, List<Frame> frames) {}

    private record Frame(Map<String, Picture> figures, Map<String, String> texts) {}

    /** Places in the list of parts. */
    private record Picture(int setting, List<Integer> marks) {}

    public Frames(Locale language) {
        this.language = language;
    }

    /**
     * Adds a frame. Figures that share a mark must have the same axes.
     *
     * @param texts the words that change with the figures, by the CSS selector of the element that holds them
     */
    public Frames add(List<Figure> figures, Map<String, Message> texts) {
        Map<String, Picture> pictures = new LinkedHashMap<>();
        for (Figure figure : figures) {
            var json = new FigureJson(figure, language);
            pictures.put(
                    figure.id(),
                    new Picture(
                            place(json.setting()),
                            figure.marks.stream()
                                    .map(mark -> written.computeIfAbsent(mark, it -> place(json.mark(it))))
                                    .toList()));
        }
        Map<String, String> html = new TreeMap<>();
        texts.forEach((selector, text) -> html.put(selector, Markup.html(text.in(language))));
        frames.add(new Frame(pictures, html));
        return this;
    }

    public Response response() {
        return new Response.Json(new Whole(List.copyOf(parts.keySet()), frames));
    }

    private int place(Record part) {
        return parts.computeIfAbsent(part, it -> parts.size());
    }
}
