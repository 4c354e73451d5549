package orbitlab.tools.uncertainty;

import java.util.List;
import orbitlab.kit.problem.ElementsJson;
import orbitlab.mechanics.Chance;
import orbitlab.mechanics.Draw;
import orbitlab.mechanics.ErrorEllipse;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.Sigmas;
import orbitlab.mechanics.State;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Json;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import org.jspecify.annotations.Nullable;

/** The JSON twin /api/uncertainty. The names in these records are the public contract. */
final class UncertaintyApi {
    private UncertaintyApi() {}

    private record Answer(
            ElementsJson orbit,
            Place prediction,
            Linear linear,
            Sampled sampled,
            @Nullable Impact impact,
            List<Notice> warnings) {}

    private record Place(double time, double x, double y, double r, double angle) {}

    private record Sigma(double p, double e, @Nullable Double periapsisAngle) {
        Sigma(Sigmas sigmas) {
            this(sigmas.p(), sigmas.e(), Json.orNull(sigmas.periapsisAngle()));
        }
    }

    private record Ellipse(double major, double minor, double angle) {}

    private record Linear(Sigma sigma, double spread, Ellipse ellipse) {}

    private record Sampled(Sigma sigma, double spread, double insideEllipse, int clockwise, int draws, int seed) {}

    private record Impact(
            double probability,
            double standardError,
            int hits,
            @Nullable Double upperBound) {
        Impact(Chance chance) {
            this(
                    chance.probability(),
                    chance.error(),
                    chance.count(),
                    chance.count() == 0 ? Double.valueOf(chance.unseen()) : null);
        }
    }

    static Response answer(Request request) {
        Form form = Prediction.form(request.query());
        Prediction prediction = Prediction.read(form);
        Orbit orbit = prediction.orbit();
        State place = prediction.forecast().centre();
        ErrorEllipse ellipse = prediction.forecast().ellipse();
        return new Response.Json(new Answer(
                ElementsJson.of(orbit),
                new Place(prediction.later(), place.x(), place.y(), place.radius(), place.angle()),
                new Linear(
                        new Sigma(prediction.elements().sigmas()),
                        ellipse.spread(),
                        new Ellipse(ellipse.major(), ellipse.minor(), ellipse.tilt())),
                new Sampled(
                        new Sigma(prediction.cloud().sigmas()),
                        prediction.scatter().spread(),
                        prediction.scatter().inside().probability(),
                        prediction.cloud().chance(Draw::clockwise).count(),
                        prediction.draws(),
                        prediction.seed()),
                prediction.impact().map(Impact::new).orElse(null),
                form.notices()));
    }
}
