package orbitlab.kit.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.mechanics.Degrees;

/** What makes a central body recognisable: its colour and a few features. They are a cartoon, and no map. */
public enum BodyLook {
    PLAIN(MarkStyle.BODY),
    CONTINENTS(MarkStyle.BODY),
    RAYS(MarkStyle.SUNLIGHT),
    CRATERS(MarkStyle.GUIDE),
    DESERT(MarkStyle.RUST),
    CLOUDS(MarkStyle.SAND),
    BANDS(MarkStyle.RUST),
    RING(MarkStyle.SAND);

    /** Outlines on a disc of radius 100, each as x, y, x, y, … */
    private static final List<String> LANDS = List.of(
            "-74 58 -52 74 -28 80 -20 64 -32 52 -28 40 -42 28 -52 24 -48 10 -58 14 -70 28 -78 42",
            "-48 6 -32 8 -12 -10 -16 -30 -30 -50 -36 -76 -44 -66 -44 -34 -54 -14",
            "16 26 30 38 54 32 66 12 78 8 66 -14 62 -40 48 -58 40 -32 38 -6 20 0 12 12",
            "22 46 26 62 38 76 56 76 76 58 88 36 78 24 62 42 44 46 34 50");

    private final MarkStyle style;

    BodyLook(MarkStyle style) {
        this.style = style;
    }

    MarkStyle style() {
        return style;
    }

    /** The style of its name, which must be dark enough to read. */
    MarkStyle lettering() {
        return this == RAYS ? MarkStyle.SAND : style;
    }

    /** The body as a disc round the origin. */
    List<Mark> disc(double radius, Box view) {
        List<Mark> marks =
                new ArrayList<>(List.of(Mark.disc(style, Point.ORIGIN, radius).filled(this == RAYS ? 0.75 : 0.17)));
        switch (this) {
            case CONTINENTS ->
                LANDS.forEach(land -> marks.add(
                        Mark.area(MarkStyle.LAND, outline(land, radius)).filled(0.2)));
            case RAYS ->
                marks.add(Mark.line(
                        style,
                        IntStream.range(0, 12)
                                .boxed()
                                .flatMap(i -> Stream.of(
                                        Point.polar(1.25 * radius, 30.0 * i + 15),
                                        Point.polar(
                                                1.25 * radius + Math.min(0.5 * radius, view.size() / 40),
                                                30.0 * i + 15),
                                        Point.GAP))
                                .toList()));
            case CRATERS, DESERT ->
                Stream.of(new Point(-0.4, 0.45), new Point(0.35, 0.55), new Point(0.5, -0.35), new Point(-0.05, -0.7))
                        .forEach(at -> marks.add(Mark.disc(style, at.times(radius), (0.17 + 0.08 * at.y()) * radius)));
            case BANDS ->
                Stream.of(15, -35)
                        .forEach(latitude -> marks.add(Mark.area(
                                style,
                                Stream.of(0, 9, 18, -1, -10, -19)
                                        .map(step -> step >= 0
                                                ? Point.polar(radius, latitude + step)
                                                : Point.polar(radius, 161 - latitude - step))
                                        .toList())));
            case RING ->
                marks.add(Mark.line(
                                style,
                                Paths.curve(
                                        turn -> Point.polar(1.7 * radius * Degrees.cos(turn), 15)
                                                .plus(Point.polar(0.4 * radius * Degrees.sin(turn), 105)),
                                        125,
                                        415,
                                        view))
                        .pale());
            case PLAIN, CLOUDS -> {}
        }
        return marks;
    }

    private static List<Point> outline(String corners, double radius) {
        double[] numbers = Stream.of(corners.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return IntStream.range(0, numbers.length / 2)
                .mapToObj(i -> new Point(numbers[2 * i], numbers[2 * i + 1]).times(radius / 100))
                .toList();
    }
}
