package orbitlab.tools.uncertainty;

import java.util.List;
import java.util.stream.IntStream;
import orbitlab.kit.diagrams.SpaceDiagrams;
import orbitlab.kit.plot.Axis;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.ErrorMarks;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.Point;
import orbitlab.mechanics.Draw;
import orbitlab.mechanics.ElementErrors;
import orbitlab.mechanics.Endpoints;
import orbitlab.mechanics.Shifts;
import orbitlab.mechanics.Sightings;
import orbitlab.platform.text.Message;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Unit;

/** The small figures of a prediction's steps. */
record UncertaintyDiagrams(Prediction prediction) {
    private static final int DRAWS = 100;
    private static final int DRAWS_A_ROW = 10;

    /** The two points with their errors, and the most that those turn the line between them. */
    Figure blurredPoints() {
        Endpoints ends = prediction.best().ends();
        Point first = SpaceDiagrams.first(ends);
        Point second = SpaceDiagrams.second(ends);
        double sigma = prediction.sightings().sigma();
        double blur = Math.max(sigma, ends.chord() / 10);
        Point aside = Point.polar(blur, second.minus(first).direction() + 90);
        Box view = Box.square(first, blur).union(Box.square(second, blur)).padded(0.1);
        Message title = blur > sigma
                ? Message.of("uncertainty.step.blur-enlarged", Figures.atMost(blur / sigma, 2))
                : Message.of("uncertainty.step.blur");
        return Figure.plane("diagram", title, prediction.units(), view)
                .add(Mark.disc(MarkStyle.THIRD, first, blur))
                .add(Mark.disc(MarkStyle.THIRD, second, blur))
                .add(Mark.arrow(MarkStyle.FIRST, first.plus(aside), second.minus(aside))
                        .pale())
                .add(Mark.arrow(MarkStyle.FIRST, first.minus(aside), second.plus(aside))
                        .pale())
                .add(Mark.line(MarkStyle.OWN, first, second))
                .add(SpaceDiagrams.pins(ends));
    }

    Figure elementMoves() {
        ElementErrors errors = prediction.elements();
        double across = 1.3 * errors.p().sigma();
        double up = 1.3 * errors.eShifts().sigma();
        Figure figure = Figure.chart(
                "diagram",
                Message.of("uncertainty.step.elements"),
                Axis.linear(
                        Message.literal("δp"), prediction.units().suited(Dimension.LENGTH, across), -across, across),
                Axis.linear(Message.literal("δe"), Unit.ONE, -up, up));
        return moves(figure, errors.p(), errors.eShifts());
    }

    Figure placeMoves() {
        Sightings.Forecast forecast = prediction.forecast();
        List<Point> outline = ErrorMarks.outline(Point.ORIGIN, forecast.ellipse());
        Figure figure = Figure.plane(
                        "diagram",
                        Message.of("uncertainty.step.ellipse"),
                        prediction.units(),
                        Box.around(outline).padded(0.08))
                .add(Mark.line(MarkStyle.FIRST, outline).named(Message.of("uncertainty.key.ellipse")));
        return moves(figure, forecast.x(), forecast.y());
    }

    /** The first draws, as rows of dots. */
    Figure hits() {
        List<Draw> draws = prediction.cloud().draws().subList(0, Math.min(DRAWS, prediction.draws()));
        Figure figure = Figure.sketch(
                "diagram",
                Message.of("uncertainty.step.hits", draws.size()),
                new Box(-1, DRAWS_A_ROW, -DRAWS_A_ROW, 1));
        for (boolean hit : List.of(true, false)) {
            List<Point> dots = IntStream.range(0, draws.size())
                    .filter(i -> prediction.hits(draws.get(i)) == hit)
                    .mapToObj(i -> new Point(i % DRAWS_A_ROW, -Math.floorDiv(i, DRAWS_A_ROW)))
                    .toList();
            figure.add(Mark.dots(hit ? MarkStyle.DANGER : MarkStyle.GUIDE, dots)
                    .named(Message.of(hit ? "uncertainty.step.hit" : "uncertainty.step.miss")));
        }
        return figure;
    }

    private static Figure moves(Figure figure, Shifts across, Shifts up) {
        for (int i = 0; i < across.each().size(); i++) {
            var tip = new Point(across.each().get(i), up.each().get(i));
            figure.add(Mark.line(MarkStyle.OWN, Point.ORIGIN, tip).pale())
                    .add(Mark.dot(MarkStyle.OWN, tip).labelled(Integer.toString(i + 1), 45));
        }
        return figure;
    }
}
