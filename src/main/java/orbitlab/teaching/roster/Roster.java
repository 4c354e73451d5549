package orbitlab.teaching.roster;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.platform.table.TableFile;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Names;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Refusal;

/** The students in a pasted list or a file. Columns that are not asked for are never read. */
public final class Roster {
    public static final int MOST = 600;
    static final String FIELD = "roster";

    private static final int LONGEST_DETAIL = 120;
    private static final int MOST_QUOTED = 5;
    private static final Pattern WORDS_AND_COUNT = Pattern.compile("(\\D+) \\d{1,3}");

    private static final Pattern ROUNDED_NUMBER = Pattern.compile("(?i)[\\d.,]+E\\+\\d+");

    private final RosterTable table;
    private final List<RosterColumn> columns;
    private final boolean sure;
    private final List<Person> people = new ArrayList<>();

    /** The start of each row that is left out, though it may be a student. */
    private final List<String> skipped = new ArrayList<>();

    Roster(RosterTable table, List<RosterColumn> columns, boolean sure) {
        this.table = table;
        this.columns = columns;
        this.sure = sure;
        if (table.shape() == RosterTable.Shape.LIST) {
            readList(table.values(0));
        } else {
            table.rows().forEach(this::readRow);
        }
    }

    /** Reads a text with the columns that it seems to have. */
    public static Roster read(String text) {
        RosterTable table = table(text);
        ColumnGuess guess = ColumnGuess.of(table);
        return new Roster(table, guess.columns(), guess.sure());
    }

    /** A file's text. Of a workbook, it is the first sheet with a heading for names. */
    static String textOf(byte[] file) {
        try {
            return TableFile.text(
                    file,
                    text -> text.lines()
                            .limit(20)
                            .flatMap(line -> Stream.of(line.split("\t", -1)))
                            .anyMatch(cell -> RosterWords.column(cell).isName()));
        } catch (Refusal refusal) {
            throw Refusal.invalid(FIELD, refusal.detail());
        }
    }

    static RosterTable table(String text) {
        if (TableFile.isBinary(text)) {
            throw Refusal.invalid(FIELD, Message.of("web.table.binary"));
        }
        return RosterTable.read(text);
    }

    public List<Person> people() {
        return people;
    }

    /** The students, or a refusal if there are too many, or there is text but no name in it. */
    public List<Person> atMost(int most) {
        if (people.size() > most) {
            throw Refusal.invalid(FIELD, Message.of("roster.too-many", most));
        }
        if (people.isEmpty() && table.width() > 0) {
            throw Refusal.invalid(FIELD, Message.of("roster.no-names"));
        }
        return people;
    }

    /** What the teacher should look at. */
    public List<Notice> doubts() {
        List<Notice> doubts = new ArrayList<>();
        if (!sure && !people.isEmpty()) {
            doubts.add(new Notice("unsure-columns", Message.of("roster.unsure")));
        }
        if (!has(RosterColumn.NAME) && has(RosterColumn.FIRST_NAME) != has(RosterColumn.LAST_NAME)) {
            doubts.add(new Notice("part-of-name", Message.of("roster.part-of-name")));
        }
        if (table.rows().stream()
                .anyMatch(row -> ROUNDED_NUMBER
                        .matcher(cells(row, RosterColumn.STUDENT_ID))
                        .matches())) {
            doubts.add(new Notice("rounded-ids", Message.of("roster.rounded-ids")));
        }
        List<String> bare = people.stream()
                .filter(it -> it.identifiers().isEmpty())
                .map(Person::name)
                .toList();
        if (!bare.isEmpty() && 2 * bare.size() <= people.size()) {
            doubts.add(new Notice("no-ids", Message.of("roster.no-ids", quoted(bare))));
        }
        if (!skipped.isEmpty() && !people.isEmpty()) {
            doubts.add(new Notice("skipped-rows", Message.of("roster.skipped", skipped.size(), quoted(skipped))));
        }
        Set<String> seen = new HashSet<>();
        List<String> namesakes = people.stream()
                .map(Person::name)
                .filter(name -> !seen.add(NameKeys.exact(name)))
                .distinct()
                .toList();
        if (!namesakes.isEmpty()) {
            doubts.add(new Notice("namesakes", Message.of("roster.namesakes", quoted(namesakes))));
        }
        return doubts;
    }

    /** Whether each line was taken, whole, as one name. There is then nothing to check. */
    public boolean isAsTyped() {
        return doubts().isEmpty()
                && table.shape() == RosterTable.Shape.LIST
                && people.stream()
                        .map(Person::name)
                        .toList()
                        .equals(table.values(0).stream()
                                .map(it -> it.replaceAll("\\s+", " "))
                                .toList());
    }

    RosterTable table() {
        return table;
    }

    List<RosterColumn> columns() {
        return columns;
    }

    private boolean has(RosterColumn wanted) {
        return columns.contains(wanted)
                && table.rows().stream().anyMatch(row -> !cells(row, wanted).isEmpty());
    }

    /** Before the first student, a row with half a name and no id is a label, such as "Points" in a language that is not known. */
    private boolean isLabelAbove(Person person, boolean halfAName) {
        return people.isEmpty()
                && halfAName
                && person.identifiers().isEmpty()
                && has(RosterColumn.FIRST_NAME)
                && has(RosterColumn.LAST_NAME)
                && has(RosterColumn.EMAIL);
    }

    private void readList(List<String> lines) {
        Predicate<String> numbered = RosterLine.NUMBERING.asPredicate();
        boolean numberedList = RosterTable.most(lines, numbered);
        Map<String, Long> stems = lines.stream().collect(Collectors.groupingBy(Roster::stem, Collectors.counting()));
        boolean begun = false;
        for (String line : lines) {
            begun |= numbered.test(line);
            // Lines that differ only in a small number at the end, as "Lab group 1" and "Lab group 2" do, are whole
            // names.
            boolean series = WORDS_AND_COUNT.matcher(line).matches() && stems.getOrDefault(stem(line), 0L) > 1;
            Person person = series ? Person.named(line) : RosterLine.read(line);
            if (RosterLine.isNobody(line)) {
                continue;
            }
            if (person.name().isEmpty() || line.endsWith(":") || (numberedList && !begun)) {
                skipped.add(line);
            } else {
                add(person.email().isEmpty() ? person : firstNameFirst(person));
            }
        }
    }

    private static String stem(String line) {
        return WORDS_AND_COUNT.matcher(line).replaceFirst("$1");
    }

    private void readRow(List<String> row) {
        String whole = cells(row, RosterColumn.NAME);
        String last = RosterLine.read(cells(row, RosterColumn.LAST_NAME)).name();
        String first = RosterLine.read(cells(row, RosterColumn.FIRST_NAME)).name();
        Person inName = RosterLine.read(whole);
        String name = whole.isEmpty() ? (first + " " + last).strip() : inName.name();
        Person person = new Person(
                        name,
                        whole.isEmpty() ? last : "",
                        RosterLine.read(cells(row, RosterColumn.EMAIL)).email(),
                        identifier(row, RosterColumn.STUDENT_ID),
                        identifier(row, RosterColumn.USERNAME),
                        identifier(row, RosterColumn.CANVAS_ID),
                        detail(cells(row, RosterColumn.SECTION)))
                .filledFrom(inName);
        boolean label = (RosterWords.isNobody(name) || RosterWords.isNobody(row.get(0)))
                && person.email().isEmpty()
                && (first.isEmpty() || last.isEmpty());
        if (label
                || row.equals(table.headings())
                || RosterWords.isTestStudent(name)
                || RosterWords.isTestStudent(person.username())) {
            return;
        }
        if (name.isEmpty()) {
            person.identifiers().stream().findFirst().ifPresent(skipped::add);
        } else if ((has(RosterColumn.CANVAS_ID) && !person.canvasId().matches("\\d+"))
                || isLabelAbove(person, first.isEmpty() || last.isEmpty())) {
            skipped.add(name);
        } else {
            add(whole.isEmpty() ? person : firstNameFirst(person));
        }
    }

    private static Person firstNameFirst(Person person) {
        String[] parts = person.name().split(", ", -1);
        if (parts.length < 2 || RosterLine.SUFFIX.matcher(parts[1]).matches()) {
            return person;
        }
        String name = parts[1] + " " + parts[0] + (parts.length > 2 ? " " + parts[2] : "");
        return new Person(name, parts[0], "", "", "", "", "").filledFrom(person);
    }

    /** A student who is in two sections is listed twice, with the same ids. */
    private void add(Person read) {
        Person person = read.renamed(Names.read(read.name(), FIELD));
        if (people.stream()
                .noneMatch(it -> it.sharesIdentifier(person)
                        && !it.hasOtherNumber(person)
                        && it.name().equalsIgnoreCase(person.name()))) {
            people.add(person);
        }
    }

    private String cells(List<String> row, RosterColumn wanted) {
        return IntStream.range(0, columns.size())
                .filter(column -> columns.get(column) == wanted)
                .mapToObj(column -> RosterTable.cell(row, column))
                .collect(Collectors.joining(" "))
                .strip();
    }

    /** A workbook may store 20261001 as 2.0261001E7. A spreadsheet that shows it as 2.03E+07 has lost its digits. */
    private String identifier(List<String> row, RosterColumn column) {
        String id = detail(cells(row, column)).replaceAll("^#(N/A|.*[!?])$|^[#'=\"]+|\"$|^-$|(?<=\\d) (?=\\d)", "");
        if (id.matches("\\d(\\.\\d+)?E\\d{1,2}|\\d+\\.0+")) {
            return new BigDecimal(id).stripTrailingZeros().toPlainString();
        }
        return ROUNDED_NUMBER.matcher(id).matches() ? "" : id;
    }

    private static String detail(String cell) {
        return cell.substring(0, Math.min(cell.length(), LONGEST_DETAIL)).replaceAll("\\p{C}", "");
    }

    private static List<String> quoted(List<String> texts) {
        return texts.stream().limit(MOST_QUOTED).map(Form::quote).toList();
    }
}
