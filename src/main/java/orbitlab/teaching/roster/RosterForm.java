package orbitlab.teaching.roster;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.platform.content.TextDecoder;
import orbitlab.platform.table.TableFile;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Table;

/**
 * The part of a form that takes a roster, and shows what was read before it is used.
 *
 * @param text what was pasted, or the text of the file
 * @param seen what the form sends back to say which reading the teacher was shown
 * @param isReady whether the teacher has seen this reading, or there is nothing in it to check
 */
public record RosterForm(String text, Optional<Roster> roster, String seen, boolean isReady) {
    public static final RosterForm EMPTY = new RosterForm("", Optional.empty(), "", true);

    /** The menu that says what one column holds. */
    record ColumnMenu(String field, Message label, String chosen) {}

    /** A form that opens with some text in its box. */
    public static RosterForm showing(String text) {
        return new RosterForm(text, Optional.empty(), "", true);
    }

    /** Reads a posted form, and notes any refusal in it. A file takes the place of what is in the box. */
    public static RosterForm read(Request request, Form form, int most) {
        String pasted = request.posted(Roster.FIELD).map(TextDecoder::decode).orElse("");
        String text = request.posted("file")
                .flatMap(file -> form.attempt(() -> Roster.textOf(file)))
                .orElse(pasted);
        String ofText = Integer.toHexString(text.strip().hashCode()) + ":";
        String shown = request.field("seen");
        Optional<Roster> roster =
                form.attempt(() -> shown.startsWith(ofText) ? withChosenColumns(text, form) : Roster.read(text));
        roster.ifPresent(it -> form.attempt(() -> it.atMost(most)));
        String seen = ofText + roster.map(Roster::columns).orElse(List.of());
        boolean ready = form.refusal(Roster.FIELD) == null
                && !request.field("action").equals("preview")
                && (seen.equals(shown) || roster.filter(Roster::isAsTyped).isPresent());
        return new RosterForm(
                TableFile.isBinary(text) ? pasted : text,
                roster.filter(it -> it.table().width() > 0),
                seen,
                ready);
    }

    public List<Person> people() {
        return roster.map(Roster::people).orElse(List.of());
    }

    /** The students as a table, with only the columns that some of them have. */
    public Table table() {
        Map<RosterColumn, Function<Person, String>> parts = new EnumMap<>(Map.of(
                RosterColumn.NAME, Person::name,
                RosterColumn.LAST_NAME, Person::surname,
                RosterColumn.EMAIL, Person::email,
                RosterColumn.STUDENT_ID, Person::studentId,
                RosterColumn.USERNAME, Person::username,
                RosterColumn.CANVAS_ID, Person::canvasId,
                RosterColumn.SECTION, Person::section));
        parts.values().removeIf(part -> people().stream().map(part).allMatch(String::isEmpty));
        return new Table(
                Message.of("roster.read", people().size()),
                parts.keySet().stream()
                        .map(column -> Message.of("roster.column." + Slug.of(column)))
                        .toList(),
                people().stream()
                        .limit(Roster.MOST)
                        .map(person -> parts.values().stream()
                                .map(part -> part.apply(person))
                                .toList())
                        .toList());
    }

    /** A menu for each column of a table. A plain list has none. */
    public List<ColumnMenu> menus() {
        return roster.filter(it -> it.table().shape() == RosterTable.Shape.TABLE).stream()
                .flatMap(it -> IntStream.range(0, it.columns().size()).mapToObj(column -> menu(it, column)))
                .toList();
    }

    public Map<String, Localizable> options() {
        return Messages.options("roster.column.", RosterColumn.values());
    }

    private static ColumnMenu menu(Roster roster, int column) {
        String heading = RosterTable.cell(roster.table().headings(), column);
        String example = roster.table().values(column).stream().findFirst().orElse("");
        Message label = heading.isEmpty()
                ? Message.of("roster.menu.example", column + 1, Form.quote(example))
                : Message.of("roster.menu.heading", Form.quote(heading));
        return new ColumnMenu(field(column), label, Slug.of(roster.columns().get(column)));
    }

    private static Roster withChosenColumns(String text, Form form) {
        RosterTable table = Roster.table(text);
        List<RosterColumn> guessed = ColumnGuess.of(table).columns();
        List<RosterColumn> chosen = IntStream.range(0, guessed.size())
                .mapToObj(column -> Stream.of(RosterColumn.values())
                        .filter(it -> Slug.of(it).equals(form.text(field(column))))
                        .findFirst()
                        .orElse(guessed.get(column)))
                .toList();
        return new Roster(table, chosen, true);
    }

    private static String field(int column) {
        return "column." + (column + 1);
    }
}
