package orbitlab.tools.uncertainty;

import static orbitlab.units.Dimension.LENGTH;
import static orbitlab.units.Dimension.NUMBER;
import static orbitlab.units.Dimension.SPEED;

import java.util.List;
import java.util.function.Supplier;
import orbitlab.kit.page.FlightSketch;
import orbitlab.kit.page.NamedResults;
import orbitlab.kit.page.Sketch;
import orbitlab.kit.plot.ErrorMarks;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.Point;
import orbitlab.kit.walkthrough.Step;
import orbitlab.mechanics.ErrorEllipse;
import orbitlab.mechanics.Sightings;
import orbitlab.mechanics.Sigmas;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Query;

/** What /uncertainty finds without sampling, by the names that labs ask for. */
final class FirstOrderResults {
    private static final List<String> SAMPLED_STEPS = List.of("sampling", "impact");

    private FirstOrderResults() {}

    static NamedResults of(Query query) {
        Form form = Prediction.form(query);
        Form fewestDraws = Prediction.form(query.with("draws", "10"));
        Prediction prediction = Prediction.read(fewestDraws);
        fewestDraws.notices().forEach(form::warn);
        Sightings seen = prediction.sightings();
        ErrorEllipse ellipse = prediction.forecast().ellipse();
        Sigmas sigmas = prediction.elements().sigmas();
        Point later = Point.of(prediction.forecast().centre());
        FlightSketch sketch = new FlightSketch(prediction.centre(), seen.best())
                .reaching(later)
                .drawing(
                        Sketch.Part.FORECAST,
                        view -> List.of(
                                Mark.line(MarkStyle.THIRD, ErrorMarks.outline(later, ellipse))
                                        .named(Message.of("uncertainty.sketch.forecast")),
                                Mark.dot(MarkStyle.THIRD, later)));
        Supplier<List<Step>> steps = () -> UncertaintySteps.of(prediction, query).stream()
                .filter(step -> !SAMPLED_STEPS.contains(step.id()))
                .toList();
        return NamedResults.ofFlight(sketch, form, steps)
                .put("p", LENGTH, seen.best().orbit().p(), "best")
                .put("sigmaV", SPEED, Math.sqrt(2) * seen.sigma() / seen.best().time(), "rough")
                .put("sigmaP", LENGTH, sigmas.p(), "elements")
                .put("sigmaE", NUMBER, sigmas.e(), "elements")
                .put("spread", LENGTH, ellipse.spread(), "ellipse")
                .put("major", LENGTH, ellipse.major(), "ellipse")
                .put("minor", LENGTH, ellipse.minor(), "ellipse");
    }
}
