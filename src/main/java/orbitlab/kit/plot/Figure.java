package orbitlab.kit.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Table;
import orbitlab.units.Dimension;
import orbitlab.units.Unit;
import orbitlab.units.Units;
import org.jspecify.annotations.Nullable;

/** A figure in the making: its axes, its marks in drawing order, and the same in words and numbers. */
public final class Figure {
    private static final int SMALL_WIDTH = 340;
    private static final int SMALL_HEIGHT = 270;

    private String id;
    private Message title;
    final Axis x;
    final Axis y;
    final boolean equalScales;
    final List<Mark> marks = new ArrayList<>();
    final List<Handle> handles = new ArrayList<>();
    final List<Track> tracks = new ArrayList<>();
    Units trackUnits = Units.METRIC;
    private Message description = Message.EMPTY;
    private @Nullable Table table;
    private @Nullable Figure clock;

    /** One line of a legend. */
    public record Key(MarkStyle style, Message name, boolean dots) {
        /** A small svg element that shows how it is drawn. */
        public String swatch() {
            return SvgWriter.swatch(style, dots);
        }
    }

    private Figure(String id, Message title, Axis x, Axis y, boolean equalScales) {
        this.id = id;
        this.title = title;
        this.x = x;
        this.y = y;
        this.equalScales = equalScales;
    }

    /** One quantity against another. */
    public static Figure chart(String id, Message title, Axis x, Axis y) {
        return new Figure(id, title, x, y, false);
    }

    /** A map at equal scales that shows at least a view, with a scale bar and no axes. */
    public static Figure plane(String id, Message title, Units units, Box view) {
        Unit unit = units.suited(Dimension.LENGTH, view.size() / 4);
        return new Figure(
                id,
                title,
                Axis.hidden(unit, view.left(), view.right()),
                Axis.hidden(unit, view.bottom(), view.top()),
                true);
    }

    /** A drawing at equal scales whose lengths stand for no distance, so that it has neither axes nor a scale bar. */
    public static Figure sketch(String id, Message title, Box view) {
        return new Figure(
                id,
                title,
                Axis.hidden(Unit.ONE, view.left(), view.right()),
                Axis.hidden(Unit.ONE, view.bottom(), view.top()),
                true);
    }

    /** A map at equal scales with both its axes shown. They must be linear, and in one unit. */
    public static Figure plane(String id, Message title, Axis x, Axis y) {
        double span = Math.max(x.max() - x.min(), y.max() - y.min());
        return new Figure(id, title, x.tickedAcross(span), y.tickedAcross(span), true);
    }

    /** The SVG file of one of a page's figures, if a request has "figure" and the id of that one. */
    public static Optional<Response> askedFor(Request request, Stream<Figure> figures) {
        return figures.filter(figure -> figure.id.equals(request.query().get("figure")))
                .findFirst()
                .map(figure -> Response.text("image/svg+xml", "", figure.svgFile(request.language())));
    }

    public Figure add(Mark mark) {
        marks.add(mark);
        return this;
    }

    public Figure add(List<Mark> more) {
        marks.addAll(more);
        return this;
    }

    public Figure add(Handle handle) {
        handles.add(handle);
        return this;
    }

    /** Adds something to fly. The clock and the speed are shown in these units. */
    public Figure add(Track track, Units units) {
        tracks.add(track);
        trackUnits = units;
        return this;
    }

    /** Counts its clock in per cent and shows no speed, for where a time or a speed could give an answer away. */
    public Figure untimed() {
        double time = tracks.stream().mapToDouble(Track::duration).max().orElse(1) / 100;
        trackUnits = Units.CANONICAL.with(
                new Unit("%", Dimension.TIME, time),
                new Unit("", Dimension.SPEED, x.unit().size() / time));
        return this;
    }

    /** The same figure with nothing to fly, and with new marks in the place of a run of its own. */
    public Figure replacing(List<Mark> run, List<Mark> fresh) {
        int start = marks.indexOf(run.get(0));
        var copy = new Figure(id, title, x, y, equalScales)
                .add(marks.subList(0, start))
                .add(fresh)
                .add(marks.subList(start + run.size(), marks.size()));
        copy.handles.addAll(handles);
        return copy;
    }

    /** The same figure, with the dot that has a link moved to another place. */
    public Figure moving(String link, Point place) {
        Mark dot = marks.stream()
                .filter(mark -> mark.link.equals(link))
                .findFirst()
                .orElseThrow();
        return replacing(
                List.of(dot), List.of(Mark.dot(dot.style, place).bold(dot.bold).linked(link)));
    }

    /** A copy, to stand on the same page under another id. */
    public Figure copyNamed(String newId) {
        var copy = new Figure(newId, title, x, y, equalScales).add(marks).describe(description);
        tracks.forEach(track -> copy.add(track, trackUnits));
        return copy;
    }

    /** Gives it the id and the title that it has on one page. */
    public Figure named(String newId, Message newTitle) {
        id = newId;
        title = newTitle;
        return this;
    }

    /** Flies its tracks along with those of another figure, whose controls serve both. They must last equally long. */
    public Figure onClockOf(Figure other) {
        clock = other;
        return this;
    }

    /** The id of the figure whose controls fly this one, unless it has its own. */
    public @Nullable String clockId() {
        return clock == null ? null : clock.id;
    }

    /** Says what the figure shows, where its page has the numbers already. */
    public Figure describe(Message words) {
        description = words;
        return this;
    }

    /** Says what the figure shows, from its numbers, and lists them: for those who cannot see it. */
    public Figure describe(Message words, Table numbers) {
        description = words;
        table = numbers;
        return this;
    }

    public String id() {
        return id;
    }

    public Message title() {
        return title;
    }

    public Message description() {
        return description;
    }

    public @Nullable Table table() {
        return table;
    }

    /** What must be in sight. A plane shows more in one direction, to fill its frame. */
    public Box view() {
        return new Box(x.min(), x.max(), y.min(), y.max());
    }

    public boolean plane() {
        return equalScales;
    }

    /** Whether a gesture can leave it at a scale that no longer suits it. */
    public boolean refits() {
        return equalScales && !handles.isEmpty();
    }

    public boolean audible() {
        return marks.stream().anyMatch(mark -> mark.kind == Mark.Kind.LINE && !mark.heard.isEmpty());
    }

    public boolean flies() {
        return !tracks.isEmpty();
    }

    public boolean races() {
        return tracks.stream().anyMatch(track -> track.role() == Track.Role.RIVAL);
    }

    public List<Key> legend() {
        Map<Message, Key> keys = new LinkedHashMap<>();
        marks.stream()
                .filter(mark -> !mark.name.isEmpty() && !mark.onCall)
                .forEach(mark -> keys.put(mark.name, new Key(mark.style, mark.name, mark.kind == Mark.Kind.DOTS)));
        return List.copyOf(keys.values());
    }

    /** The data that js/plot draws, safe to put in a script element. */
    public String json(Locale language) {
        return new FigureJson(this, language).write();
    }

    /** An svg element of a size in pixels, with its labels and axes, for a page. */
    public String svg(int width, int height, Locale language) {
        return new FigureSvg(this, width, height, true, language).element(language);
    }

    /** An svg element of the size that goes beside a step. */
    public String smallSvg(Locale language) {
        return svg(SMALL_WIDTH, SMALL_HEIGHT, language);
    }

    /** The same as a file, with its legend and its title below it. */
    public String captionedFile(Locale language) {
        return new FigureSvg(this, SMALL_WIDTH, SMALL_HEIGHT, true, language).file(title);
    }

    /** An svg element with no words in it but its title. It is drawn once, however often it is written. */
    public Localizable thumbnail(int width, int height) {
        return new FigureSvg(this, width, height, false, Locale.ROOT)::element;
    }

    /** On white, and with its legend. */
    public String svgFile(Locale language) {
        boolean map = x.title().isEmpty();
        return new FigureSvg(this, map ? 600 : 440, map ? 450 : 290, true, language).file(Message.EMPTY);
    }

    /** A mark's points, less the parts of a line that no frame could show: browsers are slow to dash those. */
    List<Point> visible(Mark mark) {
        return equalScales && mark.kind == Mark.Kind.LINE && mark.picks.size() < 2
                ? Box.square(view().centre(), 1.4 * view().size()).clip(mark.points)
                : mark.points;
    }
}
