package orbitlab.teaching.classes;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Variant;
import orbitlab.platform.text.Markup;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Request;
import orbitlab.teaching.classes.store.Course;
import orbitlab.teaching.classes.store.QuestionProgress;
import orbitlab.teaching.classes.store.Student;
import orbitlab.teaching.classes.store.WorkRepository;

/**
 * How a class is doing in one lab.
 *
 * @param hasMisread whether some students' names are whole rows of a roster
 * @param rows the table's body as HTML, which is written here since it may have thousands of cells
 * @param stuck a sentence for each student who is, with the address of their work, or "" while names are hidden
 */
record Board(
        Lab lab,
        int students,
        int begun,
        boolean hasMisread,
        String rows,
        List<Link> stuck,
        List<QuestionReport> questions) {
    /** A student is stuck after this many wrong answers to a question, or this long after a wrong one that was their last. */
    private static final int MISSES = 3;

    private static final Duration IDLE = Duration.ofMinutes(5);

    /** Someone who has been quiet for longer than this has left. */
    private static final Duration GONE = Duration.ofHours(1);

    private static final Message HINT = Message.of("classes.board.sign.hint");
    private static final Message SOLUTION = Message.of("classes.board.sign.solution");
    private static final Map<String, String> SIGNS = Map.of(
            "first-try",
            "✓",
            "correct",
            "✓",
            "incorrect",
            "✗",
            "follows",
            "✗",
            "trial",
            "…",
            "unreadable",
            "?",
            "written",
            "✎");

    /** @param written each student's name, or number, and their words */
    record QuestionReport(
            int number,
            Variant.Printed printed,
            long answered,
            long right,
            List<SlipReport> slips,
            List<Map.Entry<Message, String>> written) {}

    /** With names hidden, students are numbered in an order that tells nothing. */
    static Board of(ClassServices services, Course course, Lab lab, boolean named, Request request) {
        List<Student> students = new ArrayList<>(services.students().of(course));
        if (!named) {
            students.sort(Comparator.comparing(Student::id));
        }
        Map<String, Message> names = new LinkedHashMap<>();
        students.forEach(it -> names.put(
                it.id(), named ? Message.name(it.name()) : Message.of("classes.anonymous", names.size() + 1)));
        List<QuestionProgress> all = services.workRepository().progress(course, lab.name());
        Map<String, Map<String, QuestionProgress>> byStudent = all.stream()
                .collect(Collectors.groupingBy(
                        QuestionProgress::studentId, Collectors.toMap(QuestionProgress::question, it -> it)));
        var rows = new StringBuilder();
        List<Link> stuck = new ArrayList<>();
        names.forEach((id, name) -> {
            Map<String, QuestionProgress> own = byStudent.getOrDefault(id, Map.of());
            Optional<Message> trouble = trouble(name, lab, own.values());
            var work = new Link(
                    name,
                    named ? request.site().link(course.board() + "/work?lab=" + lab.name() + "&student=" + id) : "");
            trouble.ifPresent(words -> stuck.add(new Link(words, work.address())));
            appendRow(rows, lab, work, own, trouble.isPresent(), request.language());
        });
        List<WorkRepository.SlipCount> slips = new Slips(services).counted(course, lab);
        Variant variant = lab.variant(0);
        List<QuestionReport> reports = lab.questions().stream()
                .map(question -> {
                    List<QuestionProgress> answers = all.stream()
                            .filter(it -> it.question().equals(question.name())
                                    && !it.tone().isEmpty())
                            .toList();
                    Variant.Printed printed = variant.printed(question);
                    return new QuestionReport(
                            lab.questions().indexOf(question) + 1,
                            printed,
                            answers.size(),
                            answers.stream().filter(QuestionProgress::correct).count(),
                            slips.stream()
                                    .filter(it -> it.question().equals(question.name()))
                                    .map(it -> SlipReport.of(it, printed))
                                    .toList(),
                            answers.stream()
                                    .filter(it -> !question.marked())
                                    .map(it ->
                                            Map.entry(names.getOrDefault(it.studentId(), Message.EMPTY), it.answer()))
                                    .toList());
                })
                .toList();
        return new Board(
                lab,
                students.size(),
                byStudent.size(),
                students.stream().anyMatch(Student::misread),
                rows.toString(),
                stuck,
                reports);
    }

    private static Optional<Message> trouble(Message name, Lab lab, Collection<QuestionProgress> own) {
        return own.stream()
                .max(Comparator.comparingLong(QuestionProgress::changed))
                .filter(last -> !last.correct() && last.misses() > 0)
                .flatMap(last -> {
                    Duration quiet = Duration.ofMillis(System.currentTimeMillis() - last.changed());
                    int number = lab.questions().stream()
                                    .map(Question::name)
                                    .toList()
                                    .indexOf(last.question())
                            + 1;
                    if (last.misses() >= MISSES) {
                        return Optional.of(Message.of("classes.stuck.misses", name, number, last.misses()));
                    }
                    return quiet.compareTo(IDLE) >= 0 && quiet.compareTo(GONE) < 0
                            ? Optional.of(Message.of("classes.stuck.idle", name, number, quiet.toMinutes()))
                            : Optional.empty();
                });
    }

    private static void appendRow(
            StringBuilder html,
            Lab lab,
            Link student,
            Map<String, QuestionProgress> own,
            boolean stuck,
            Locale language) {
        boolean named = !student.address().isEmpty();
        String name = Markup.escape(student.label().in(language));
        html.append(stuck ? "<tr class=\"stuck\">" : "<tr>")
                .append("<th scope=\"row\">")
                .append(named ? "<a href=\"" + Markup.escape(student.address()) + "\">" + name + "</a>" : name)
                .append("</th>");
        for (Question question : lab.questions()) {
            QuestionProgress it = own.get(question.name());
            if (it == null) {
                html.append("<td></td>");
                continue;
            }
            String kind = it.correct() && it.firstTry() ? "first-try" : it.tone();
            html.append("<td class=\"").append(kind);
            if (named && question.task() instanceof Question.Numeric) {
                html.append("\" title=\"").append(Markup.escape(it.answer()));
            }
            html.append("\">").append(SIGNS.getOrDefault(kind, ""));
            Message help = it.solution() ? SOLUTION : it.hints() > 0 ? HINT : Message.EMPTY;
            String marks = (it.misses() > 0 ? Integer.toString(it.misses()) : "") + Markup.escape(help.in(language));
            html.append(marks.isEmpty() ? "" : "<small>" + marks + "</small>").append("</td>");
        }
        html.append("<td>")
                .append(own.values().stream().filter(QuestionProgress::firstTry).count())
                .append("</td><td>")
                .append(own.values().stream().filter(QuestionProgress::correct).count())
                .append("</td></tr>");
    }
}
