package orbitlab.labs.pages;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import orbitlab.labs.model.Lab;
import orbitlab.labs.model.Labs;
import orbitlab.plot.Figure;
import orbitlab.web.Form;
import orbitlab.web.Link;
import orbitlab.web.QrCode;
import orbitlab.web.Refusal;
import orbitlab.web.Request;
import orbitlab.web.Response;
import orbitlab.web.Route;
import orbitlab.web.Words;

/** The list of labs, each lab's page, and its summary. */
public final class LabPages {
    private final Labs labs;
    private final Map<String, String> thumbnails = new HashMap<>();

    record IndexView(List<Lab> labs, Map<String, String> thumbnails) {}

    record LabView(Form form, Lab lab, Attempt attempt, List<QuestionRow> rows, Figure plot, Optional<Lab> next) {}

    /** @param code the QR code of the link, unless that is too long for one */
    record SummaryView(
            Form form, Lab lab, Attempt attempt, List<QuestionRow> rows, String url, Optional<String> code) {}

    public LabPages(Labs labs) {
        this.labs = labs;
        labs.all()
                .forEach(lab ->
                        thumbnails.put(lab.name(), lab.variant(0).figure().thumbnail(320, 170)));
    }

    public List<Route> routes() {
        return List.of(
                Route.get("/labs", request -> Response.page("labs/index", new IndexView(labs.all(), thumbnails))),
                Route.get("/labs/{name}", this::page).personalWhen(LabLink::isPersonal));
    }

    private Response page(Request request) {
        Lab lab = labs.find(request.name())
                .orElseThrow(() -> Refusal.notFound(
                        Words.say("labs.unknown", Form.quote(request.name())),
                        new Link(Words.say("labs.all"), "/labs")));
        var form = new Form("labs", lab.path(), request.query());
        Attempt attempt = Attempt.read(lab, form);
        if (request.query().mentions("check", "hint")) {
            return new Response.Redirect(attempt.link().afterButton(request.view()));
        }
        if (form.ticked("summary") && form.status() == 200) {
            String url = request.site().absolute(attempt.link().state().on(lab.path()));
            return Response.page(
                    "labs/summary", form, new SummaryView(form, lab, attempt, attempt.rows(), url, code(url)));
        }
        Optional<Lab> next =
                labs.all().stream().skip(labs.all().indexOf(lab) + 1L).findFirst();
        return Response.page("labs/lab", form, new LabView(form, lab, attempt, attempt.rows(), attempt.figure(), next));
    }

    private static Optional<String> code(String url) {
        try {
            return Optional.of(QrCode.svg(url));
        } catch (Refusal tooLong) {
            return Optional.empty();
        }
    }
}
