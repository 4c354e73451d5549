package orbitlab.teaching.worksheets;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.Labs;
import orbitlab.course.scenarios.Scenario;
import orbitlab.course.scenarios.Scenarios;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Csv;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.PosedQuestion;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.platform.web.Site;
import orbitlab.teaching.banks.CanvasBank;
import orbitlab.teaching.banks.MoodleBank;
import orbitlab.teaching.roster.Person;
import orbitlab.teaching.roster.Roster;
import orbitlab.teaching.roster.RosterForm;

/** The page /teach, and the worksheet and keys that it leads to. A refused order comes back as that page's form. */
public final class WorksheetPages {
    /** The most questions of all the variants in one bank. It is set by a heap of 128 MB. */
    private static final int MOST_IN_BANK = 4000;

    private final Scenarios scenarios;
    private final Labs labs;

    record ChooserView(
            Form form,
            RosterForm roster,
            List<Lab> labs,
            List<Scenario> scenarios,
            List<String> pickedLabs,
            List<String> pickedScenarios,
            Map<String, Localizable> papers,
            Map<String, String> ownQuestions) {}

    private interface Bank {
        byte[] write(List<Lab> labs, List<Integer> variants, Site site, Locale language);
    }

    record WorksheetView(Form form, WorksheetRequest order, Worksheet worksheet) {}

    record KeyView(Form form, WorksheetRequest order, AnswerKey key) {}

    public WorksheetPages(Scenarios scenarios, Labs labs) {
        this.scenarios = scenarios;
        this.labs = labs;
    }

    /**
     * Its routes.
     *
     * @param keys stands before the answer keys, if they are private
     */
    public List<Route> routes(Optional<Route.Guard> keys) {
        UnaryOperator<Route> guarded =
                route -> keys.map(route::guardedBy).orElse(route.personalWhen(query -> query.has("roster")));
        List<Route> documents = List.of(
                Route.heavy("/teach/worksheet", this::worksheet).personalWhen(query -> query.has("roster")),
                guarded.apply(Route.heavy(
                        "/teach/moodle.xml",
                        request -> bank(request, "application/xml", "orbit-lab-moodle.xml", MoodleBank::write))),
                guarded.apply(Route.heavy(
                        "/teach/qti.zip",
                        request -> bank(request, "application/zip", "orbit-lab-qti.zip", CanvasBank::write))),
                guarded.apply(Route.heavy("/teach/key", this::key)),
                guarded.apply(Route.heavy("/teach/key.csv", this::keyCsv)));
        return Stream.of(
                        List.of(
                                Route.get("/teach", request -> chooser(form(request)))
                                        .personalWhen(query -> true),
                                new OwnQuestion(scenarios).route()),
                        documents,
                        documents.stream()
                                .map(it -> Route.post(it.path(), this::order).guardedBy(Route.Guard.OPEN))
                                .toList())
                .flatMap(List::stream)
                .toList();
    }

    /** The form is posted, so that nothing of a roster but its names ever goes into an address. */
    private Response order(Request request) {
        var form = new Form("worksheets", request.path(), request.fields());
        RosterForm roster = RosterForm.read(request, form, WorksheetRequest.MOST_VARIANTS);
        return roster.isReady() ? withNamesOnly(form, roster.people()) : chooser(form, roster);
    }

    private static Response withNamesOnly(Form form, List<Person> students) {
        Query order = form.query()
                .only("view", "title", "paper", "variants", "first", "lab", "scenario", "own")
                .with("roster", String.join("\n", WorksheetRequest.names(students)));
        return new Response.Redirect(order.on(form.path()));
    }

    private Response worksheet(Request request) {
        return fill(request, (order, form) -> {
            var worksheet = new Worksheet(order, request.site(), request.language());
            order.checkSize(worksheet.size(), Worksheet.MOST, form);
            order.warn(form, request.site());
            return Response.page("teaching/worksheets/worksheet", form, new WorksheetView(form, order, worksheet));
        });
    }

    private Response key(Request request) {
        return fill(
                request,
                (order, form) -> Response.page(
                        "teaching/worksheets/key", form, new KeyView(form, order, answers(order, form, request))));
    }

    private Response keyCsv(Request request) {
        return fill(
                request,
                (order, form) ->
                        Csv.file("answer-key.csv", answers(order, form, request).rows()));
    }

    private Response bank(Request request, String type, String fileName, Bank bank) {
        return fill(request, (order, form) -> {
            if (order.labs().isEmpty()) {
                throw Refusal.invalid("lab", Message.of("worksheets.bank.no-lab"));
            }
            order.checkSize(order.labs().stream().mapToInt(Lab::questionCount).sum(), MOST_IN_BANK, form);
            return new Response.File(
                    type,
                    fileName,
                    () -> bank.write(order.labs(), order.variants(), request.site(), request.language()));
        });
    }

    private static AnswerKey answers(WorksheetRequest order, Form form, Request request) {
        var key = new AnswerKey(order, request.site());
        order.checkSize(key.size(), AnswerKey.MOST, form);
        return key;
    }

    private Response fill(Request request, BiFunction<WorksheetRequest, Form, Response> work) {
        Form form = form(request);
        return form.attempt(() -> {
                    List<Person> students = Roster.read(form.text("roster")).atMost(WorksheetRequest.MOST_VARIANTS);
                    // A page puts its own address into its links.
                    boolean onlyNames = form.text("roster")
                            .lines()
                            .map(String::strip)
                            .toList()
                            .equals(WorksheetRequest.names(students));
                    return onlyNames
                            ? work.apply(WorksheetRequest.read(form, scenarios, labs), form)
                            : withNamesOnly(form, students);
                })
                .orElseGet(() -> chooser(form));
    }

    private static Form form(Request request) {
        return new Form("worksheets", request.path(), request.query());
    }

    private Response chooser(Form form) {
        return chooser(form, RosterForm.showing(form.text("roster")));
    }

    private Response chooser(Form form, RosterForm roster) {
        return Response.page(
                "teaching/worksheets/page",
                form,
                new ChooserView(
                        form,
                        roster,
                        labs.all(),
                        scenarios.all(),
                        WorksheetRequest.names(form.query(), "lab"),
                        WorksheetRequest.names(form.query(), "scenario"),
                        Messages.options("worksheets.paper.", WorksheetRequest.Paper.values()),
                        form.query().all("own").stream()
                                .distinct()
                                .collect(Collectors.toMap(
                                        address -> address,
                                        address -> Query.parse(address.replaceFirst(".*?\\?", ""))
                                                .get(PosedQuestion.QUESTION)))));
    }
}
