package orbitlab.tools.launchwindows;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import orbitlab.mechanics.Voyage;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;

/** The JSON twin of the page, /api/launch. The names in this record are the public contract. */
final class LaunchWindowsApi {
    private LaunchWindowsApi() {}

    private record Answer(
            double c3,
            double parkingBurn,
            double arrivalSpeed,
            double departureSpeed,
            String from,
            String to,
            String depart,
            String arrive,
            double time,
            double angle,
            int type,
            double inclination,
            List<Double> r1,
            List<Double> r2,
            List<Double> v1,
            List<Double> v2,
            List<Notice> warnings) {}

    static Response answer(Request request) {
        Form form = Plan.form(request.query());
        Plan plan = Plan.read(form, Plan.USUAL_SIZE, LocalDate.now(ZoneOffset.UTC));
        form.check();
        Trip trip = plan.trip(form);
        Voyage voyage = trip.voyage();
        return new Response.Json(new Answer(
                voyage.c3(),
                plan.parking().burn(voyage.c3()),
                voyage.arrivalSpeed(),
                voyage.departureSpeed(),
                Trip.slug(plan.pair().from()),
                Trip.slug(plan.pair().to()),
                Dates.typed(trip.depart()),
                Dates.typed(trip.arrive()),
                voyage.time(),
                voyage.sweep(),
                trip.type(),
                voyage.path().plane().inclination(),
                voyage.start().position().components(),
                voyage.end().position().components(),
                voyage.path().v1().components(),
                voyage.path().v2().components(),
                form.notices()));
    }
}
