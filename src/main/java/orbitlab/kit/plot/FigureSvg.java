package orbitlab.kit.plot;

import java.util.List;
import java.util.Locale;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Markup;
import orbitlab.platform.text.Message;
import orbitlab.units.Unit;
import org.apache.commons.text.WordUtils;

/** Lays a figure out as SVG. */
final class FigureSvg {
    private static final int LEGEND_ROW = 20;
    private static final int LEGEND_SAMPLE = 42;

    private final Figure figure;
    private final int width;
    private final int height;
    private final boolean worded;
    /** Where the marks go, in pixels. Its "bottom" is the lesser y, which SVG puts on top. */
    private final Box area;

    private final Axis x;
    private final Axis y;
    private final SvgWriter marks = new SvgWriter();
    private final SvgWriter frame = new SvgWriter();
    private final LabelPlacer labels;
    private final Locale language;

    FigureSvg(Figure figure, int width, int height, boolean worded, Locale language) {
        this.language = language;
        this.figure = figure;
        this.width = width;
        this.height = height;
        this.worded = worded;
        boolean axes = worded && !figure.x.title().isEmpty();
        double tickRoom = figure.y.ticks().stream()
                .mapToDouble(tick -> SvgWriter.widthOf(tick.label().in(language)))
                .max()
                .orElse(0);
        area = axes ? new Box(tickRoom + 30, width - 14, 8, height - 42) : new Box(0, width, 0, height);
        labels = new LabelPlacer(area);
        Box view = figure.view();
        double across = area.right() - area.left();
        double down = area.top() - area.bottom();
        double perPixel = Math.max((view.right() - view.left()) / across, (view.top() - view.bottom()) / down);
        x = figure.equalScales ? widened(figure.x, perPixel * across) : figure.x;
        y = figure.equalScales ? widened(figure.y, perPixel * down) : figure.y;
        if (axes) {
            drawAxes();
        } else if (worded && !x.unit().equals(Unit.ONE)) {
            drawScaleBar(perPixel);
        }
        figure.marks.stream()
                .filter(mark -> !mark.onCall && (!mark.pale || mark.link.isEmpty()))
                .forEach(this::draw);
        if (worded) {
            figure.marks.stream()
                    .filter(mark -> !mark.label.isEmpty() && mark.kind != Mark.Kind.PIN)
                    .forEach(this::label);
        }
    }

    String element(Locale titleLanguage) {
        return svg(height, "", "", titleLanguage);
    }

    String file(Message caption) {
        var legend = new SvgWriter();
        int rows = 0;
        double across = width;
        for (Figure.Key key : figure.legend()) {
            double room = LEGEND_SAMPLE + SvgWriter.widthOf(key.name().in(language));
            if (across + room > width) {
                rows++;
                across = 12;
            }
            var at = new Point(across, height + LEGEND_ROW * (rows - 0.3));
            legend.sample(key.style(), key.dots(), at);
            legend.textFrom(
                    Hue.INK, at.plus(new Point(LEGEND_SAMPLE, 0)), key.name().in(language));
            across += room + 10;
        }
        for (String line : WordUtils.wrap(caption.in(language), (int) (width / SvgWriter.widthOf("n")))
                .lines()
                .toList()) {
            legend.textFrom(Hue.GREY, new Point(12, height + LEGEND_ROW * (++rows - 0.3)), line);
        }
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + svg(
                        height + LEGEND_ROW * rows + 8,
                        "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>",
                        legend.toString(),
                        language);
    }

    private String svg(int fullHeight, String behind, String below, Locale titleLanguage) {
        String box = String.join(
                " ",
                SvgWriter.number(area.left()),
                SvgWriter.number(area.bottom()),
                SvgWriter.number(area.right() - area.left()),
                SvgWriter.number(area.top() - area.bottom()));
        // The inner svg element clips the marks, and needs no id that could clash with another figure's.
        String inner = "<svg x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\"".formatted((Object[]) box.split(" ", -1));
        return """
                <svg xmlns="http://www.w3.org/2000/svg" class="drawing" viewBox="0 0 %s %s" width="%1$s" height="%2$s" \
                role="img" font-family="system-ui, sans-serif" font-size="13"><title>%s</title><desc>%s</desc>\
                %s%s%s viewBox="%s">%s</svg>%s</svg>""".formatted(
                        width,
                        fullHeight,
                        Markup.escape(Markup.flat(figure.title().in(titleLanguage))),
                        Markup.escape(Markup.flat(worded ? figure.description().in(language) : "")),
                        behind,
                        frame,
                        inner,
                        box,
                        marks,
                        below);
    }

    private static Axis widened(Axis axis, double span) {
        double middle = (axis.min() + axis.max()) / 2;
        return new Axis(axis.title(), axis.unit(), middle - span / 2, middle + span / 2, false, axis.ticks());
    }

    private double across(double value) {
        return area.left() + x.share(value) * (area.right() - area.left());
    }

    private double down(double value) {
        return area.top() - y.share(value) * (area.top() - area.bottom());
    }

    private Point pixel(Point point) {
        return new Point(across(point.x()), down(point.y()));
    }

    private List<Point> upright(double value) {
        return List.of(new Point(across(value), area.bottom()), new Point(across(value), area.top()));
    }

    private List<Point> level(double value) {
        return List.of(new Point(area.left(), down(value)), new Point(area.right(), down(value)));
    }

    private void drawAxes() {
        double free = 0;
        for (Axis.Tick tick : x.ticks()) {
            String label = tick.label().in(language);
            double half = SvgWriter.widthOf(label) / 2;
            if (tick.value() >= x.min() && tick.value() <= x.max() && across(tick.value()) - half > free) {
                frame.line(Hue.FAINT, 1, "", true, upright(tick.value()));
                frame.text(Hue.GREY, new Point(across(tick.value()), area.top() + 12), label, 0);
                free = across(tick.value()) + half + 6;
            }
        }
        for (Axis.Tick tick : y.ticks()) {
            if (tick.value() >= y.min() && tick.value() <= y.max()) {
                frame.line(Hue.FAINT, 1, "", true, level(tick.value()));
                String label = tick.label().in(language);
                frame.text(
                        Hue.GREY,
                        new Point(area.left() - 6 - SvgWriter.widthOf(label) / 2, down(tick.value())),
                        label,
                        0);
            }
        }
        frame.text(Hue.INK, new Point(area.centre().x(), height - 11), x.title().in(language), 0);
        frame.text(Hue.INK, new Point(10, area.centre().y()), y.title().in(language), -90);
    }

    private void drawScaleBar(double perPixel) {
        Unit unit = x.unit();
        double length = Axis.roundBelow(unit.count(perPixel * Math.min(130, width / 4.0))) * unit.size();
        String words = Localizable.text(unit.format(length, 1), language);
        var start = new Point(12, height - 10);
        frame.line(Hue.INK, 1.5, "", false, List.of(start, start.plus(new Point(length / perPixel, 0))));
        frame.text(Hue.GREY, start.plus(new Point(SvgWriter.widthOf(words) / 2, -11)), words, 0);
        labels.keepOff(new Box(0, 140, height - 30, height));
    }

    private void draw(Mark mark) {
        Hue hue = mark.style.hue();
        List<Point> points = figure.visible(mark).stream().map(this::pixel).toList();
        Point first = mark.points.isEmpty() ? Point.GAP : mark.points.get(0);
        switch (mark.kind) {
            case LINE -> stroke(mark, area.padded(0.02).clip(points));
            case UPRIGHT -> stroke(mark, upright(first.x()));
            case LEVEL -> stroke(mark, level(first.y()));
            case AREA -> marks.fill(hue, mark.opacity, points);
            case DISC -> marks.circle(hue, mark.opacity, points.get(0), Math.max(2, across(mark.radius) - across(0)));
            case IMAGE -> marks.image(mark.image, points.get(0), points.get(1));
            case ARROW -> arrow(mark, points.get(0), points.get(1));
            case PIN -> pin(mark.label.in(language), points.get(0));
            case BAND -> {
                List<Point> from = upright(Math.max(x.min(), first.x()));
                List<Point> to = upright(Math.min(x.max(), mark.points.get(1).x()));
                marks.fill(hue, 0.15, List.of(from.get(0), from.get(1), to.get(1), to.get(0)));
            }
            case DOTS ->
                points.stream().filter(area::contains).forEach(at -> {
                    marks.marker(mark.style, at, mark.dotRadius(), mark.pale);
                    if (!mark.pale) {
                        labels.keepOff(Box.square(at, 1.3 * mark.dotRadius()));
                    }
                });
            case TEXT -> {}
        }
    }

    private void stroke(Mark mark, List<Point> points) {
        if (!points.isEmpty()) {
            marks.line(mark.style.hue(), mark.width() * (worded ? 1 : 0.8), mark.style.dash(), mark.pale, points);
            if (mark.style.hue() != Hue.FAINT) {
                labels.avoid(points);
            }
        }
    }

    private void arrow(Mark mark, Point from, Point to) {
        double heading = to.minus(from).direction();
        double head = 5 + 2.5 * mark.width();
        labels.avoid(List.of(from, to));
        labels.keepOff(Box.square(to.minus(Point.polar(head / 2, heading)), head / 2));
        if (to.minus(from).length() > head) {
            marks.line(
                    mark.style.hue(),
                    mark.width(),
                    "",
                    false,
                    List.of(from, to.minus(Point.polar(0.8 * head, heading))));
        }
        marks.fill(
                mark.style.hue(),
                1,
                List.of(to, to.minus(Point.polar(head, heading - 24)), to.minus(Point.polar(head, heading + 24))));
    }

    private void pin(String character, Point at) {
        marks.circle(Hue.INK, 1, at, worded ? 10 : 4.5);
        if (worded) {
            marks.text(Hue.PAPER, at, character, 0);
            labels.keepOff(Box.square(at, 10));
        }
    }

    /** A label that has no room is left out. */
    private void label(Mark mark) {
        Point last = mark.points.get(mark.points.size() - 1);
        Point anchor = switch (mark.kind) {
            case UPRIGHT -> new Point(across(last.x()), area.bottom() + 10);
            case BAND ->
                new Point(
                        (across(Math.max(x.min(), mark.points.get(0).x())) + across(Math.min(x.max(), last.x()))) / 2,
                        area.top());
            case LEVEL -> new Point(area.right(), down(last.y()));
            default -> pixel(last);
        };
        labels.place(mark.label.in(language), anchor, mark.labelDirection, mark.spareLabel)
                .ifPresent(centre -> marks.text(
                        mark.style.hue() == Hue.FAINT ? Hue.GREY : mark.style.hue(),
                        centre,
                        mark.label.in(language),
                        0));
    }
}
