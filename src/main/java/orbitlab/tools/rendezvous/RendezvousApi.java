package orbitlab.tools.rendezvous;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import orbitlab.kit.problem.ElementsJson;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;

/** The JSON twin of the page, /api/rendezvous. The names in these records are the public contract. */
final class RendezvousApi {
    private RendezvousApi() {}

    private record Answer(
            List<SolutionJson> solutions,
            @JsonProperty("wait") double delay,
            double time,
            List<Double> r1,
            List<Double> r2,
            List<Notice> warnings) {}

    private record SolutionJson(
            double dv1,
            double dv2,
            double totalDv,
            List<Double> v1,
            List<Double> v2,
            int revs,
            double angle,
            @JsonUnwrapped ElementsJson elements,
            double closestApproach) {}

    static Response answer(Request request) {
        Form form = Chase.form(request.query());
        Chase chase = Chase.read(form);
        Schedule schedule = Schedule.read(chase, form);
        // The search found the cheapest meeting that clears the body, so cheaper ones that crash are not listed first.
        boolean searched = !(form.query().has("wait") && form.query().has("time")) && chase.clears(schedule.chosen());
        return new Response.Json(new Answer(
                schedule.all().stream()
                        .filter(it -> !searched || chase.clears(it))
                        .map(RendezvousApi::json)
                        .toList(),
                schedule.delay(),
                schedule.time(),
                schedule.chosen().start().position().components(),
                schedule.chosen().end().position().components(),
                form.notices()));
    }

    private static SolutionJson json(Meeting it) {
        return new SolutionJson(
                it.dv1(),
                it.dv2(),
                it.totalDv(),
                it.launched().velocity().components(),
                it.arrival().components(),
                it.revs(),
                it.sweep(),
                ElementsJson.of(it.orbit()),
                it.closestApproach());
    }
}
