package orbitlab.tools.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import orbitlab.kit.problem.Results;
import orbitlab.mechanics.ConicFit;
import orbitlab.mechanics.ElementErrors;
import orbitlab.mechanics.Sigmas;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Readout;
import orbitlab.units.Figures;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** The results of a fit, in words. */
final class FitResults {
    private FitResults() {}

    static List<Readout> headline(Fitting fitting) {
        ConicFit fit = fitting.fit();
        Units units = fitting.units();
        Message none = Message.of("problem.none");
        Optional<Sigmas> sigmas = fitting.errors().map(ElementErrors::sigmas);
        Optional<Double> angle = fit.periapsisAngle().stream().boxed().findFirst();
        Message unknown = Message.of("fit.unknown");
        return List.of(
                Readout.of("problem.result.p", units.length(fit.p())),
                Readout.of(
                        "fit.result.sigmaP",
                        sigmas.map(it -> units.length(it.p()))
                                .map(Message::literal)
                                .orElse(unknown)),
                Readout.of("problem.result.e", Units.eccentricity(fit.e())),
                Readout.of(
                        "fit.result.sigmaE",
                        sigmas.map(it -> Figures.result(it.e()))
                                .map(Message::literal)
                                .orElse(unknown)),
                Readout.of(
                        "problem.result.periapsisAngle",
                        angle.map(Units::direction).map(Message::literal).orElse(none)),
                Readout.of(
                        "fit.result.sigmaPeriapsisAngle",
                        angle.isEmpty()
                                ? none
                                : sigmas.map(it -> Unit.DEGREE.format(
                                                it.periapsisAngle().orElseThrow()))
                                        .map(Message::literal)
                                        .orElse(unknown)),
                Readout.of("problem.result.kind", Results.kind(fitting.shape())),
                Readout.of(
                        "fit.result.rows",
                        Unit.ONE.format(fitting.observations().size(), 9)),
                Readout.of("fit.result.rms", units.length(fitting.rms())));
    }
    /** Where the orbit lies in space, for a table with z. */
    static List<Readout> plane(Fitting fitting) {
        List<Readout> results = new ArrayList<>();
        fitting.table().plane().ifPresent(plane -> {
            results.addAll(plane.readouts());
            results.add(Readout.of("fit.result.outOfPlane", fitting.units().length(plane.rmsOffset())));
            results.add(
                    Readout.of("fit.result.greatestOutOfPlane", fitting.units().length(plane.greatestOffset())));
        });
        return results;
    }
}
