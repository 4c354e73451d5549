package orbitlab.tools.fit;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import orbitlab.kit.problem.ElementsJson;
import orbitlab.kit.problem.PlaneFit;
import orbitlab.mechanics.ConicFit;
import orbitlab.mechanics.ElementErrors;
import orbitlab.mechanics.Observation;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Json;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.tools.fit.table.Layout;
import orbitlab.tools.fit.table.Sheet;
import org.jspecify.annotations.Nullable;

/** POST /api/fit, with the table as the body. The names in these records are the public contract. */
final class FitApi {
    private FitApi() {}

    private record Answer(
            OrbitJson orbit,
            @Nullable OutOfPlane outOfPlane,
            String body,
            List<Layout.Use> columns,
            Sigma sigma,
            int rows,
            int degreesOfFreedom,
            @Nullable Double chiSquare,
            double rms,
            List<Residual> residuals,
            List<Notice> warnings) {}

    private record OrbitJson(
            @JsonUnwrapped ElementsJson elements,
            @JsonUnwrapped @Nullable PlaneJson plane) {}

    private record PlaneJson(double inclination, @Nullable Double node) {}

    private record OutOfPlane(double rms, double greatest) {}

    private record Sigma(
            @Nullable Double p,
            @Nullable Double e,
            @Nullable Double periapsisAngle) {}

    private record Residual(
            int row, double r, double angle, @Nullable Double sigma, double residual) {}

    static Response answer(Request request) {
        var form = new Form("fit", FitPage.PATH, request.query());
        Fitting.Source source =
                Fitting.Source.read(request.posted("body").map(Sheet::textOf).orElse(""), form);
        Fitting fitting = Fitting.read(source, form);
        Optional<PlaneFit> plane = fitting.table().plane();
        ConicFit fit = fitting.fit();
        boolean weighted = fitting.table().weighted();
        List<Residual> residuals = IntStream.range(0, fitting.observations().size())
                .mapToObj(i -> {
                    Observation it = fitting.observations().get(i);
                    Double sigma = weighted ? Double.valueOf(it.sigma()) : null;
                    return new Residual(fitting.table().row(i), it.r(), it.angle(), sigma, fitting.residual(i));
                })
                .toList();
        return new Response.Json(new Answer(
                new OrbitJson(
                        ElementsJson.of(fitting.shape(), fit.periapsisAngle()),
                        plane.map(it -> new PlaneJson(
                                        it.plane().inclination(),
                                        Json.orNull(it.plane().node())))
                                .orElse(null)),
                plane.map(it -> new OutOfPlane(it.rmsOffset(), it.greatestOffset()))
                        .orElse(null),
                fitting.centre().body().slug(),
                Layout.of(source.sheet(), form).columns(),
                fitting.errors()
                        .map(ElementErrors::sigmas)
                        .map(it -> new Sigma(it.p(), it.e(), Json.orNull(it.periapsisAngle())))
                        .orElse(new Sigma(null, null, null)),
                residuals.size(),
                fit.freedom(),
                weighted ? Double.valueOf(fit.chiSquare()) : null,
                fitting.rms(),
                residuals,
                form.notices()));
    }
}
