package orbitlab.teaching.classes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Variant;
import orbitlab.platform.text.Languages;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Json;
import orbitlab.platform.web.Names;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.teaching.classes.access.Access;
import orbitlab.teaching.classes.store.Assignment;
import orbitlab.teaching.classes.store.ClassTime;
import orbitlab.teaching.classes.store.Course;
import orbitlab.teaching.classes.store.LabTransaction;
import orbitlab.teaching.classes.store.Secrets;
import orbitlab.teaching.classes.store.StudentRepository;
import orbitlab.teaching.roster.Person;
import orbitlab.teaching.roster.Roster;
import orbitlab.teaching.roster.RosterApi;
import orbitlab.teaching.roster.RosterMatcher;
import org.jspecify.annotations.Nullable;

/** Classes for programs. The names in these records are the public contract. */
record ClassesApi(ClassServices services) {
    private static final String PATH = "/api/classes";

    private record Created(String code, String assistantKey, String zone, List<RosterApi.Doubt> warnings) {}

    private record Assigned(
            String lab, @Nullable String opens, @Nullable String due, String solutions, boolean hidden, String zone) {}

    private record Joined(String token, String name, int variant, List<String> labs) {}

    private record Marked(String verdict, @Nullable String diagnosis) {}

    List<Route> routes() {
        Access access = services.access();
        return List.of(
                Route.change(PATH, access::keyGuard, this::create),
                Route.change(PATH + "/{code}/students", access::codeGuard, this::join),
                Route.change(PATH + "/{code}/answers", Route.Guard.OPEN, this::answer),
                Route.put(PATH + "/{code}/assignments/{name}", access::keyGuard, this::assign));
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
                .with("zone", text(body, "zone"))
                .with("language", text(body, "language"))
                .with("start", text(body, "start"));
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
        Course.Choices choices = ClassForm.of(
                        new Form("classes", PATH, fields), services, ZoneId.systemDefault(), Languages.ENGLISH)
                .choices();
        List<Roster> rosters = List.of(
                Roster.read(String.join("\n", texts(body, "roster"))),
                Roster.read(text(body, "rosterText").replace("\ufeff", "")));
        List<Person> people = RosterMatcher.union(
                rosters.get(1).atMost(Roster.MOST), rosters.get(0).atMost(Roster.MOST));
        Course course = services.create(request, choices, people);
        List<RosterApi.Doubt> doubts = rosters.stream()
                .flatMap(it -> RosterApi.Doubt.about(it).stream())
                .toList();
        return new Response.Json(
                new Created(course.code(), course.assistantKey(), course.zone().getId(), doubts));
    }

    /** What the body leaves out stays as it is. A time that is null or "" is cleared. */
    private Response assign(Request request) {
        Course course = services.access().staff(request).course();
        JsonNode body = request.posted("body").map(Json::readObject).orElse(MissingNode.getInstance());
        Lab lab = services.lab(course, request.name())
                .or(() -> services.labs().find(request.name()))
                .orElseThrow(() -> new Refusal(404, "lab", Message.of("labs.unknown", Form.quote(request.name()))));
        ZoneId zone = course.zone();
        var form = new Form("classes", PATH, Query.EMPTY.with("solutions", text(body, "solutions")));
        Assignment now = services.assignments().change(course, lab.name(), old -> {
            Assignment.Solutions solutions = form.choice("solutions", old.solutions());
            form.check();
            return new Assignment(
                            lab.name(),
                            body.has("opens") ? ClassTime.read(text(body, "opens"), zone, "opens") : old.opens(),
                            body.has("due") ? ClassTime.read(text(body, "due"), zone, "due") : old.due(),
                            solutions,
                            body.path("hidden").asBoolean(old.hidden()))
                    .checked(zone);
        });
        return new Response.Json(new Assigned(
                now.lab(),
                orNull(now.opens().text()),
                orNull(now.due().text()),
                Slug.of(now.solutions()),
                now.hidden(),
                zone.getId()));
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }

    private Response join(Request request) {
        if (request.caller().crossSite()) {
            throw new Refusal(403, "", Message.of("classes.foreign-form"));
        }
        Course course = services.access()
                .course(request)
                .orElseThrow(() -> Refusal.notFound(Message.of("classes.unknown-code", Access.code(request))));
        JsonNode body = body(request);
        var asking = new JoinRequest(
                course,
                Names.read(text(body, "name"), "name"),
                text(body, "identifier").strip(),
                body.path("someoneElse").asBoolean());
        StudentRepository.Joined joined = services.students().join(course, asking.name(), asking::choose);
        List<String> labs = services.assignments().of(course).stream()
                .filter(it -> !it.hidden())
                .map(Assignment::lab)
                .toList();
        return new Response.Json(new Joined(
                joined.token(), joined.student().shownName(), joined.student().variant(), labs));
    }

    private Response answer(Request request) {
        Access.Member member = services.member(request);
        JsonNode body = body(request);
        ClassServices.checkNotArchived(member.course());
        ClassServices.OpenLab open = services.open(member, text(body, "lab"))
                .orElseThrow(() -> Refusal.invalid("lab", Message.of("classes.no-lab", Form.quote(text(body, "lab")))));
        Variant variant = open.variant();
        Lab lab = variant.lab();
        Question question = lab.question(text(body, "question"))
                .orElseThrow(() -> Refusal.invalid(
                        "question",
                        Message.of(
                                "classes.no-question",
                                Form.quote(text(body, "question")),
                                lab.questions().stream().map(Question::name).collect(Collectors.joining(", ")))));
        String id = text(body, "id").isEmpty() ? Secrets.make() : text(body, "id");

        var ahead = Optional.of(AnswerRecorder.markAhead(variant, open.state(), question, text(body, "answer")));
        LabTransaction.Verdict said = services.workRepository()
                .change(
                        member.student(),
                        lab.name(),
                        work -> new AnswerRecorder(work, variant, ahead).answer(id, question, text(body, "answer")));
        return new Response.Json(new Marked(said.verdict(), orNull(said.diagnosis())));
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
