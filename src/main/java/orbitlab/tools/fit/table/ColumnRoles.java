package orbitlab.tools.fit.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Refusal;
import orbitlab.units.Dimension;

/** Decides which column of a table is which: by the fields that choose, and then by the headings. */
final class ColumnRoles {
    private static final Pattern SKY = Pattern.compile(
            "(?i)(?<!\\p{L})(r\\.?a\\.?|right[ _]ascension|α)(?!\\p{L}).*(?<!\\p{L})(dec|decl|declination|δ)(?!\\p{L})");
    private static final Pattern HEIGHT = Pattern.compile("(?i)(?<!\\p{L})(altitude|alt|height)(?!\\p{L})");

    private final List<Heading> headings;
    private final int headerRow;
    private final Form form;
    private final Map<Column, Heading> found = new EnumMap<>(Column.class);

    /** @param headerRow 0 if the table has no header */
    ColumnRoles(List<Heading> headings, int headerRow, Form form) {
        this.headings = headings;
        this.headerRow = headerRow;
        this.form = form;
    }

    /** Whether some headings name a position, in one way or the other. */
    static boolean complete(List<Heading> headings, boolean exactly) {
        Predicate<Column> named =
                column -> headings.stream().anyMatch(it -> it.holds(column) && (it.exact() || !exactly));
        return Column.POLAR.stream().allMatch(named) || (!exactly && named.test(Column.X) && named.test(Column.Y));
    }

    static boolean ofTheSky(String header) {
        return SKY.matcher(header).find();
    }

    /** The roles that are settled so far, which is all of them once {@link #settle} has returned. */
    Map<Column, Heading> found() {
        return found;
    }

    /** Throws a refusal that asks for whatever the headings do not tell. */
    void settle() {
        for (Column column : Column.values()) {
            chosen(column).ifPresent(heading -> take(column, heading));
        }
        boolean polar = Column.POLAR.stream().anyMatch(found::containsKey);
        boolean cartesian = Column.CARTESIAN.stream().anyMatch(found::containsKey);
        if (polar && cartesian) {
            throw Sheet.refusal("both-kinds");
        }
        boolean hasAxes =
                !candidates(Column.X).isEmpty() && !candidates(Column.Y).isEmpty();
        // Loose names such as "range" and "longitude" beside x, y and z are not trusted to be the same position.
        boolean byAxes = cartesian || (!polar && hasAxes && !complete(headings, true));
        for (Column column : byAxes ? Column.CARTESIAN : Column.POLAR) {
            guess(column);
        }
        for (Column column : byAxes ? List.of(Column.X, Column.Y) : Column.POLAR) {
            if (!found.containsKey(column)) {
                throw missing(column);
            }
        }
        if (!found.containsKey(Column.SIGMA) && !isRefused(Column.SIGMA)) {
            guessError(byAxes);
        }
    }

    private Optional<Heading> chosen(Column column) {
        String wanted = form.text(column.field()).strip();
        if (wanted.isEmpty() || wanted.equals("auto") || isRefused(column)) {
            return Optional.empty();
        }
        if (wanted.matches("\\d{1,4}")
                && Integer.parseInt(wanted) >= 1
                && Integer.parseInt(wanted) <= headings.size()) {
            return Optional.of(headings.get(Integer.parseInt(wanted) - 1));
        }
        Function<Predicate<String>, Optional<Heading>> first =
                test -> headings.stream().filter(it -> test.test(it.text())).findFirst();
        return Optional.of(first.apply(wanted::equals)
                .or(() -> first.apply(wanted::equalsIgnoreCase))
                .or(() -> first.apply(text -> text.replaceFirst("^# *", "")
                        .replaceFirst(" *[(\\[].*", "")
                        .equalsIgnoreCase(wanted)))
                .orElseThrow(() -> Refusal.invalid(
                        column.field(),
                        Message.of("fit.no-such-column", Form.quote(wanted), headings.size(), listed()))));
    }

    private boolean isRefused(Column column) {
        return form.query().word(column.field()).equals("none");
    }

    private void take(Column column, Heading heading) {
        if (found.containsValue(heading)) {
            throw Refusal.invalid(column.field(), Message.of("fit.used-twice", heading.place() + 1));
        }
        found.put(column, heading);
    }

    private List<Heading> candidates(Column column) {
        boolean heights = column == Column.R && form.query().word("measure").equals("altitude");
        List<Heading> all = headings.stream()
                .filter(it -> (it.holds(column)
                                || (heights && HEIGHT.matcher(it.text()).find()))
                        && !found.containsValue(it))
                .toList();
        if (all.isEmpty()) {
            return headings.stream()
                    .filter(it -> it.hints(column) && !found.containsValue(it))
                    .toList();
        }
        List<Heading> exact = all.stream().filter(Heading::exact).toList();
        // Tracker's θ is a rotation, where it has a θ_{r} too.
        List<Heading> ofPosition =
                all.stream().filter(it -> it.text().matches("θ_?\\{?r}?")).toList();
        return ofPosition.isEmpty() ? exact.isEmpty() ? all : exact : ofPosition;
    }

    private void guess(Column column) {
        if (!found.containsKey(column) && !isRefused(column)) {
            takeOnly(column, candidates(column));
        }
    }

    private void takeOnly(Column column, List<Heading> candidates) {
        if (candidates.size() > 1) {
            throw Sheet.refusal(
                    "twice",
                    headerRow,
                    Form.quote(candidates.get(0).text()),
                    Form.quote(candidates.get(1).text()),
                    column.title());
        }
        candidates.forEach(heading -> take(column, heading));
    }

    /** A column of errors belongs to the column that it names, or else to the one that it follows. */
    private void guessError(boolean byAxes) {
        List<Heading> errors = headings.stream()
                .filter(it -> it.error()
                        && !found.containsValue(it)
                        && TableUnits.find(it.unit(), Dimension.ANGLE, form.units())
                                .isEmpty())
                .toList();
        List<Heading> unnamed = errors.stream().filter(it -> it.role() == null).toList();
        Heading distance = found.get(Column.R);
        List<Heading> ofDistance =
                errors.stream().filter(it -> it.role() == Column.R).toList();
        if (ofDistance.isEmpty() && distance != null) {
            ofDistance = unnamed.stream()
                    .filter(it -> it.place() == distance.place() + 1)
                    .toList();
        }
        if (!ofDistance.isEmpty() || unnamed.size() != 1) {
            takeOnly(Column.SIGMA, ofDistance);
            return;
        }
        Heading lone = unnamed.get(0);
        int last = found.values().stream().mapToInt(Heading::place).max().orElseThrow();
        boolean plain = lone.exact() || lone.place() == 0 || (!lone.unit().isEmpty() && !byAxes);
        // A table that ends "r, angle, error" has one error for its positions, and only that of r can be used.
        if (plain || (lone.place() == last + 1 && errors.size() == 1)) {
            take(Column.SIGMA, lone);
            if (!plain) {
                form.warn(new Notice("guessed-sigma", Message.of("fit.guessed-sigma", Form.quote(lone.text()))));
            }
        }
    }

    private Refusal missing(Column column) {
        String header = headings.stream().map(Heading::text).collect(Collectors.joining(" "));
        if (ofTheSky(header)) {
            return Sheet.refusal("sky");
        }
        if (headerRow == 0) {
            return Sheet.refusal("no-header", headings.size());
        }
        Message cause = Message.of("fit.no-column", headerRow, column.title(), listed());
        boolean heights = column == Column.R && HEIGHT.matcher(header).find();
        return Refusal.invalid("table", cause.then(Message.of(heights ? "fit.heights" : "fit.choose-columns")));
    }

    private Message listed() {
        return Sheet.list(
                headings.stream()
                        .map(it -> it.text().isEmpty() ? Integer.toString(it.place() + 1) : Form.quote(it.text()))
                        .toList(),
                20);
    }
}
