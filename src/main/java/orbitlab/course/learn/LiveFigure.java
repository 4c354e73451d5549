package orbitlab.course.learn;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Frames;
import orbitlab.platform.text.Message;

/**
 * A live figure, or two that are tied together, with its controls.
 *
 * @param status what is happening in it now, in words
 * @param achieved whether the reader has done what it asks
 */
record LiveFigure(String id, List<Figure> figures, List<Control> controls, Message status, boolean achieved) {
    /** Its figures are titled by the entries "{id}.1" and "{id}.2" of the words, and described by "{id}.1.about". */
    static LiveFigure of(String id, List<Control> controls, Message status, boolean achieved, Figure... figures) {
        for (int i = 0; i < figures.length; i++) {
            figures[i]
                    .named(id + "-" + (i + 1), Message.of("learn." + id + "." + (i + 1)))
                    .describe(Message.of("learn." + id + "." + (i + 1) + ".about"));
        }
        if (figures.length > 1 && figures[0].flies()) {
            figures[0].onClockOf(figures[1]);
        }
        return new LiveFigure(id, List.of(figures), controls, status, achieved);
    }

    static Stream<Figure> figuresOf(List<LiveFigure> liveFigures) {
        return liveFigures.stream().flatMap(it -> it.figures.stream());
    }

    /** Adds a frame with all that a gesture changes in some live figures. */
    static Frames addFrame(Frames frames, List<LiveFigure> liveFigures) {
        Map<String, Message> texts = new HashMap<>();
        for (LiveFigure it : liveFigures) {
            texts.put("#" + it.id + "-status", it.status);
            it.controls.forEach(control ->
                    texts.put("#" + it.id + "-" + control.name() + "-row .reading", Message.literal(control.shown())));
        }
        return frames.add(figuresOf(liveFigures).toList(), texts);
    }
}
