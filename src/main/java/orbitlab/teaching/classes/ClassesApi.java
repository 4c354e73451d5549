package orbitlab.teaching.classes;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Variant;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Json;
import orbitlab.platform.web.Names;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.teaching.classes.access.Access;
import orbitlab.teaching.classes.store.Course;
import orbitlab.teaching.classes.store.LabTransaction;
import orbitlab.teaching.classes.store.Secrets;
import orbitlab.teaching.classes.store.StudentRepository;
import org.jspecify.annotations.Nullable;

/** Classes for programs. The names in these records are the public contract. */
record ClassesApi(ClassServices services) {
    private static final String PATH = "/api/classes";

    private record Created(String code, String assistantKey) {}

    private record Joined(String token, String name, int variant, List<String> labs) {}

    private record Marked(String verdict, @Nullable String diagnosis) {}

    List<Route> routes() {
        Access access = services.access();
        return List.of(
                Route.change(PATH, access::keyGuard, this::create),
                Route.change(PATH + "/{code}/students", access::codeGuard, this::join),
                Route.change(PATH + "/{code}/answers", request -> Duration.ZERO, this::answer),
                services.staffPage(
                        PATH + "/{code}/grades.csv", (request, staff) -> new Grades(services, staff.course()).csv()),
                services.staffPage(
                        PATH + "/{code}/grades.xlsx",
                        (request, staff) -> new Grades(services, staff.course()).workbook(request.language())),
                services.staffPage(
                        PATH + "/{code}/attempts.csv",
                        (request, staff) -> new Grades(services, staff.course()).attempts()));
    }

    private Response create(Request request) {
        if (services.access().teacher(request).isEmpty()) {
            throw Access.notStaff(request.caller().bearer().isEmpty());
        }
        JsonNode body = body(request);
        Query fields = Query.EMPTY
                .with("name", text(body, "name"))
                .with("due", text(body, "due"))
                .with("solutions", text(body, "solutions"))
                .with("roster", String.join("\n", texts(body, "roster")));
        for (String name : texts(body, "labs")) {
            fields = fields.with(
                    "lab."
                            + services.labs()
                                    .find(name)
                                    .orElseThrow(
                                            () -> Refusal.invalid("labs", Message.of("labs.unknown", Form.quote(name))))
                                    .name(),
                    "on");
        }
        for (String name : texts(body, "scenarios")) {
            fields = fields.with(
                    "scenario."
                            + services.scenarios()
                                    .find(name)
                                    .orElseThrow(() -> Refusal.invalid(
                                            "scenarios", Message.of("classes.no-scenario", Form.quote(name))))
                                    .name(),
                    "on");
        }
        ClassForm form = ClassForm.of(new Form("classes", PATH, fields), services);
        Course course = services.create(request, form.choices(), form.roster());
        return new Response.Json(new Created(course.code(), course.assistantKey()));
    }

    private Response join(Request request) {
        if (request.caller().crossSite()) {
            throw new Refusal(403, "", Message.of("classes.foreign-form"));
        }
        Course course = services.access()
                .course(request)
                .orElseThrow(() -> Refusal.notFound(Message.of("classes.unknown-code", Access.code(request))));
        StudentRepository.Joined joined =
                services.students().join(course, Names.read(text(body(request), "name"), "name"));
        return new Response.Json(new Joined(
                joined.token(), joined.student().name(), joined.student().variant(), course.labNames()));
    }

    private Response answer(Request request) {
        Access.Member member = services.member(request);
        JsonNode body = body(request);
        Lab lab = services.snapshots()
                .begin(member.course(), text(body, "lab"))
                .orElseThrow(() -> Refusal.invalid("lab", Message.of("classes.no-lab", Form.quote(text(body, "lab")))));
        Question question = lab.question(text(body, "question"))
                .orElseThrow(() -> Refusal.invalid(
                        "question",
                        Message.of(
                                "classes.no-question",
                                Form.quote(text(body, "question")),
                                lab.questions().stream().map(Question::name).collect(Collectors.joining(", ")))));
        String id = text(body, "id").isEmpty() ? Secrets.make() : text(body, "id");
        Variant variant = lab.variant(member.student().variant());
        LabTransaction.Verdict said = services.workRepository()
                .change(
                        member.student(),
                        lab.name(),
                        work -> new AnswerRecorder(work, variant).answer(id, question, text(body, "answer")));
        return new Response.Json(new Marked(said.verdict(), said.diagnosis().isEmpty() ? null : said.diagnosis()));
    }

    private static JsonNode body(Request request) {
        return Json.readObject(request.posted("body").orElse(new byte[0]));
    }

    private static String text(JsonNode body, String name) {
        if (body.path(name).isContainerNode()) {
            throw Refusal.invalid(name, Message.of("classes.json.text", name));
        }
        return body.path(name).asText("");
    }

    private static List<String> texts(JsonNode body, String name) {
        JsonNode list = body.path(name);
        if (!list.isArray() && body.hasNonNull(name)) {
            throw Refusal.invalid(name, Message.of("classes.json.list", name));
        }
        return IntStream.range(0, list.size())
                .mapToObj(i -> list.get(i).asText())
                .toList();
    }
}
