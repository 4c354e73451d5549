package orbitlab.teaching.classes;

import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Csv;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.teaching.classes.access.Access;
import orbitlab.teaching.classes.grades.ClassResults;
import orbitlab.teaching.classes.grades.GradeSummary;
import orbitlab.teaching.classes.grades.GradeTable;
import orbitlab.teaching.classes.grades.GradeWorkbook;
import orbitlab.teaching.classes.grades.Gradebook;
import orbitlab.teaching.classes.schedule.AssignedLab;
import orbitlab.teaching.classes.store.Course;
import orbitlab.teaching.classes.store.Extension;
import orbitlab.teaching.classes.store.QuestionProgress;
import orbitlab.teaching.classes.store.Student;

/** The page of a class's grades, and its downloads, which programs get under /api too. */
record GradePages(ClassServices services) {
    private static final String PATH = "/classes/{code}";

    /**
     * @param gradebook that of the platform that is chosen
     * @param written the questions that are answered in words
     */
    record GradesView(
            Access.Staff staff,
            GradeSummary summary,
            Map<String, Localizable> platforms,
            String platform,
            Optional<Gradebook> gradebook,
            Map<String, Localizable> scores,
            List<Link> written) {}

    /** The names in this record are the public contract. */
    private record Unmatched(List<String> unmatched, List<String> matchedByNameOnly) {}

    List<Route> routes() {
        Stream<Route> downloads = Stream.of(PATH, "/api" + PATH)
                .flatMap(path -> Stream.of(
                        services.staffPage(
                                path + "/grades.csv",
                                (request, staff) -> new GradeTable(results(staff.course())).csv()),
                        services.staffPage(
                                path + "/grades.xlsx",
                                (request, staff) ->
                                        new GradeWorkbook(results(staff.course()), request.language()).file()),
                        services.staffPage(path + "/gradebook.csv", this::gradebookFile),
                        services.staffPage(path + "/attempts.csv", (request, staff) -> attempts(staff.course()))));
        return Stream.concat(
                        Stream.of(
                                services.staffPage(PATH + "/grades", this::page),
                                services.staffPage("/api" + PATH + "/unmatched", this::unmatched)),
                        downloads)
                .toList();
    }

    private Response page(Request request, Access.Staff staff) {
        ClassResults results = results(staff.course());
        var view = new GradesView(
                staff,
                new GradeSummary(results, request.language()),
                Messages.options("classes.platform.", Gradebook.Platform.values()),
                request.query().word("for"),
                request.query().has("for") ? Optional.of(gradebook(request, results)) : Optional.empty(),
                Messages.options("classes.score.", ClassResults.Score.values()),
                WrittenAnswerPages.links(staff.course(), services.labs(staff.course())));
        return Response.page("teaching/classes/grades", view);
    }

    private Response gradebookFile(Request request, Access.Staff staff) {
        return gradebook(request, results(staff.course())).file(choice(request, "score", ClassResults.Score.FINAL));
    }

    private Response unmatched(Request request, Access.Staff staff) {
        Gradebook gradebook = gradebook(request, results(staff.course()));
        return new Response.Json(new Unmatched(
                gradebook.unmatched().stream().map(Student::name).toList(),
                gradebook.matchedByNameOnly().stream().map(Student::name).toList()));
    }

    private static Gradebook gradebook(Request request, ClassResults results) {
        if (!request.query().has("for")) {
            throw Refusal.invalid("for", Message.of("classes.gradebook.which"));
        }
        return new Gradebook(results, choice(request, "for", Gradebook.Platform.CANVAS));
    }

    private static <E extends Enum<E>> E choice(Request request, String field, E usual) {
        var form = new Form("classes", request.path(), request.query());
        E chosen = form.choice(field, usual);
        form.check();
        return chosen;
    }

    private Response attempts(Course course) {
        List<String> header = List.of("student", "lab", "question", "answer", "verdict", "diagnosis", "time");
        return new Response.LargeFile(Csv.TYPE, course.code() + "-attempts.csv", file -> {
            try (OutputStream out = Files.newOutputStream(file)) {
                services.workRepository()
                        .withAnswers(course, rows -> Csv.write(Stream.concat(Stream.of(header), rows), out));
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        });
    }

    private ClassResults results(Course course) {
        List<AssignedLab> labs = services.assigned(course);
        return new ClassResults(
                course,
                labs,
                services.students().of(course),
                labs.stream()
                        .flatMap(it -> services
                                .workRepository()
                                .progress(course, it.lab().name())
                                .stream())
                        .collect(Collectors.groupingBy(QuestionProgress::studentId)),
                services.assignments().extensions(course).stream()
                        .collect(Collectors.groupingBy(Extension::studentId)));
    }
}
