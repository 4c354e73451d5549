package orbitlab.teaching.worksheets;

import java.util.Map;
import java.util.Optional;
import orbitlab.course.scenarios.Scenario;
import orbitlab.course.scenarios.Scenarios;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.DecimalCommas;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.PosedQuestion;
import orbitlab.platform.web.QrCode;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;

/** The page /teach/question, which puts a teacher's words into the link of a view. Nothing is stored. */
record OwnQuestion(Scenarios scenarios) {
    private static final String PATH = "/teach/question";

    /**
     * @param code the QR code, or "" if the link is too long for one
     * @param worksheet the address of the form that has it ticked
     */
    record Made(String address, String url, String figure, String code, String worksheet) {}

    record QuestionView(Form form, Optional<Made> made) {}

    Route route() {
        return Route.heavy(PATH, this::page);
    }

    private Response page(Request request) {
        var form = new Form("worksheets", PATH, request.query());
        Map.of("title", PosedQuestion.LONGEST_TITLE, "question", PosedQuestion.LONGEST_QUESTION)
                .forEach((field, most) -> {
                    if (form.text(field).strip().length() > most) {
                        form.refuse(Refusal.invalid(field, Message.of("worksheets.too-long", most)));
                    }
                });
        Optional<Made> made = request.query().mentions("question") && form.status() == 200
                ? form.attempt(() -> make(form, request))
                : Optional.empty();
        return Response.page("teaching/worksheets/question", form, new QuestionView(form, made));
    }

    private Made make(Form form, Request request) {
        String[] view = form.text("for").split("\\?", 2);
        String address = DecimalCommas.inAnyLanguage(Query.parse(view.length > 1 ? view[1] : ""))
                .without("view", "scenario")
                .with(PosedQuestion.TITLE, form.text("title").strip())
                .with(PosedQuestion.QUESTION, form.text("question").strip())
                .on(view[0].isEmpty() ? "/explore" : view[0]);
        Scenario item = scenarios.fromLink(address, "own", "question");
        String url = request.site().absolute(address);
        Optional<String> code =
                new Form("worksheets", PATH, Query.EMPTY).attempt(() -> QrCode.svg(url, request.language()));
        return new Made(
                address,
                url,
                item.figure().svg(380, 270, request.language()),
                code.orElse(""),
                Query.EMPTY.with("own", address).on("/teach"));
    }
}
