package orbitlab.teaching.classes.grades;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.platform.text.Messages;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Csv;
import orbitlab.platform.web.Response;
import orbitlab.teaching.classes.schedule.AssignedLab;
import orbitlab.teaching.classes.store.Student;
import orbitlab.teaching.roster.NameKeys;
import orbitlab.teaching.roster.Person;

/** The file that one learning platform imports. Its headings are that platform's own, and are never translated. Nor are the labs' titles, by which it finds their columns again. */
public record Gradebook(ClassResults results, Platform platform) {
    public enum Platform {
        CANVAS,
        MOODLE,
        BLACKBOARD,
        BRIGHTSPACE
    }

    /** A column that tells who a row is. */
    private record IdColumn(String heading, Function<Person, String> value) {
        boolean isKnownFor(Student student) {
            return !value.apply(student.person()).isEmpty();
        }
    }

    private static final IdColumn EMAIL = new IdColumn("Email address", Person::email);
    private static final IdColumn ID_NUMBER = new IdColumn("ID number", Person::studentId);
    private static final IdColumn USERNAME = new IdColumn("Username", Person::username);

    /** The students who are left out of the file, because the platform could not tell who they are. */
    public List<Student> unmatched() {
        return results.bySurname().stream().filter(isMatched().negate()).toList();
    }

    /** The students whom Canvas can find only if it has exactly the same name for them. */
    public List<Student> matchedByNameOnly() {
        return results.bySurname().stream()
                .filter(isMatched())
                .filter(it -> it.person().identifiers().isEmpty())
                .toList();
    }

    /** The heading of the column that Moodle should be told to match by. */
    public String key() {
        return moodleKey().heading;
    }

    public Response file(ClassResults.Score score) {
        List<Student> students =
                results.bySurname().stream().filter(isMatched()).toList();
        List<IdColumn> ids = idColumns(students);
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(ids.stream().map(IdColumn::heading), titles().stream(), "End-of-Line Indicator"));
        if (platform == Platform.CANVAS) {
            rows.add(row(
                    Stream.concat(
                            Stream.of("Points Possible"), ids.stream().skip(1).map(it -> "")),
                    results.labs().stream().map(it -> Integer.toString(it.lab().markedCount())),
                    ""));
        }
        for (Student student : students) {
            rows.add(row(
                    ids.stream().map(it -> it.value.apply(student.person())),
                    results.labs().stream().map(lab -> grade(student, lab, score)),
                    "#"));
        }
        return Csv.file(results.fileName(Slug.of(platform) + ".csv"), rows);
    }

    private Predicate<Student> isMatched() {
        return switch (platform) {
            case CANVAS -> {
                Map<String, Long> bearers = results.students().stream()
                        .collect(Collectors.groupingBy(it -> NameKeys.exact(it.name()), Collectors.counting()));
                yield it -> !it.person().identifiers().isEmpty()
                        || (!it.misread() && bearers.getOrDefault(NameKeys.exact(it.name()), 0L) == 1);
            }
            case MOODLE -> moodleKey()::isKnownFor;
            case BLACKBOARD -> USERNAME::isKnownFor;
            case BRIGHTSPACE -> it -> ID_NUMBER.isKnownFor(it) || USERNAME.isKnownFor(it);
        };
    }

    /** Moodle matches every row by one column, and cancels the whole import at a row that it cannot find. */
    private IdColumn moodleKey() {
        return Stream.of(EMAIL, ID_NUMBER, USERNAME)
                .min(Comparator.comparingLong(column -> results.students().stream()
                        .filter(it -> !column.isKnownFor(it))
                        .count()))
                .orElseThrow();
    }

    private List<IdColumn> idColumns(List<Student> students) {
        return switch (platform) {
            case CANVAS ->
                List.of(
                        new IdColumn("Student", it -> it.surname().isEmpty() ? it.name() : it.sortableName()),
                        new IdColumn("ID", Person::canvasId),
                        new IdColumn("SIS User ID", Person::studentId),
                        new IdColumn("SIS Login ID", it -> it.username().isEmpty() ? it.email() : it.username()),
                        new IdColumn("Section", Person::section));
            case MOODLE ->
                Stream.of(EMAIL, ID_NUMBER, USERNAME)
                        .filter(column -> students.stream().allMatch(column::isKnownFor))
                        .toList();
            case BLACKBOARD ->
                List.of(
                        new IdColumn("Last Name", Person::lastName),
                        new IdColumn("First Name", Person::firstName),
                        USERNAME,
                        new IdColumn("Student ID", Person::studentId));
            case BRIGHTSPACE ->
                List.of(
                        new IdColumn("OrgDefinedId", it -> afterHash(it.studentId())),
                        new IdColumn("Username", it -> afterHash(it.username())));
        };
    }

    /** Two labs with one title would be taken for one column, so each of those gets its name too. */
    private List<String> titles() {
        List<String> titles = results.labs().stream()
                .map(it -> accepted(it.lab().title().in(Messages.ENGLISH)))
                .toList();
        return IntStream.range(0, titles.size())
                .mapToObj(i -> Collections.frequency(titles, titles.get(i)) == 1
                        ? titles.get(i)
                        : titles.get(i) + " - " + results.labs().get(i).lab().name())
                .map(title -> platform == Platform.BRIGHTSPACE ? title + " Points Grade" : title)
                .toList();
    }

    private String accepted(String title) {
        return switch (platform) {
            // Canvas drops a column that is named like one of its totals, and takes a number in brackets for an
            // assignment's id.
            case CANVAS ->
                title.replaceAll("(?i)(current|final|override) (score|points|grade|status)", "$1-$2")
                        .replaceFirst("\\((\\d+)\\)$", "[$1]");
            // Blackboard reads what follows a bar as a column's id.
            case BLACKBOARD -> title.replace('|', '-');
            case BRIGHTSPACE ->
                title.replaceAll("[/\"*<>+=|,%]", " ").replaceAll(" +", " ").strip();
            case MOODLE -> title;
        };
    }

    private String grade(Student student, AssignedLab lab, ClassResults.Score score) {
        boolean markedExcused =
                platform == Platform.CANVAS && results.deadline(student, lab).excused();
        return results.grade(student, lab, score).map(String::valueOf).orElse(markedExcused ? "EX" : "");
    }

    /** @param end the last cell, which only Brightspace has */
    private List<String> row(Stream<String> ids, Stream<String> grades, String end) {
        return Stream.concat(
                        Stream.concat(ids, grades), platform == Platform.BRIGHTSPACE ? Stream.of(end) : Stream.empty())
                .toList();
    }

    private static String afterHash(String id) {
        return id.isEmpty() ? "" : "#" + id;
    }
}
