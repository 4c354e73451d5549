package orbitlab.teach;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import orbitlab.labs.model.Lab;
import orbitlab.labs.model.Labs;
import orbitlab.scenarios.Scenario;
import orbitlab.scenarios.Scenarios;
import orbitlab.web.Csv;
import orbitlab.web.Form;
import orbitlab.web.Request;
import orbitlab.web.Response;
import orbitlab.web.Route;
import orbitlab.web.Words;

/** The page /teach, and the worksheet and keys that it leads to. A refused order comes back as that page's form. */
public final class Teach {
    private final Scenarios scenarios;
    private final Labs labs;

    record ChooserView(
            Form form,
            List<Lab> labs,
            List<Scenario> scenarios,
            List<String> pickedLabs,
            List<String> pickedScenarios,
            Map<String, String> papers) {}

    record WorksheetView(Form form, WorksheetRequest order, Worksheet worksheet) {}

    record KeyView(Form form, WorksheetRequest order, AnswerKey key) {}

    public Teach(Scenarios scenarios, Labs labs) {
        this.scenarios = scenarios;
        this.labs = labs;
    }

    public List<Route> routes() {
        return List.of(
                Route.get("/teach", request -> chooser(form(request))),
                Route.heavy("/teach/worksheet", this::worksheet),
                Route.heavy("/teach/key", this::key),
                Route.heavy("/teach/key.csv", this::keyCsv));
    }

    private Response worksheet(Request request) {
        return fill(request, (order, form) -> {
            var worksheet = new Worksheet(order, request.site());
            order.checkSize(worksheet.size(), Worksheet.MOST, form);
            order.warn(form, request.site());
            return Response.page("teach/worksheet", form, new WorksheetView(form, order, worksheet));
        });
    }

    private Response key(Request request) {
        return fill(
                request,
                (order, form) ->
                        Response.page("teach/key", form, new KeyView(form, order, answers(order, form, request))));
    }

    private Response keyCsv(Request request) {
        return fill(
                request,
                (order, form) ->
                        Csv.file("answer-key.csv", answers(order, form, request).rows()));
    }

    private static AnswerKey answers(WorksheetRequest order, Form form, Request request) {
        var key = new AnswerKey(order, request.site());
        order.checkSize(key.size(), AnswerKey.MOST, form);
        return key;
    }

    private Response fill(Request request, BiFunction<WorksheetRequest, Form, Response> work) {
        Form form = form(request);
        return form.attempt(() -> work.apply(WorksheetRequest.read(form, scenarios, labs), form))
                .orElseGet(() -> chooser(form));
    }

    private static Form form(Request request) {
        return new Form("teach", request.path(), request.query());
    }

    private Response chooser(Form form) {
        return Response.page(
                "teach/page",
                form,
                new ChooserView(
                        form,
                        labs.all(),
                        scenarios.all(),
                        WorksheetRequest.names(form.query(), "lab"),
                        WorksheetRequest.names(form.query(), "scenario"),
                        Words.options("teach.paper.", WorksheetRequest.Paper.values())));
    }
}
