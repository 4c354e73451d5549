package orbitlab.kit.published;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import orbitlab.kit.problem.Body;
import orbitlab.kit.problem.Centre;
import orbitlab.mechanics.Degrees;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.Trajectory;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Refusal;
import orbitlab.units.Figures;
import orbitlab.units.Unit;

/**
 * An orbit as a source states it.
 *
 * @param values in km and degrees, with times in seconds from 1970
 * @param centre the body that the source shows it to go round
 * @param notes what the student should know of how it was read
 */
public record PublishedOrbit(Map<OrbitElement, Double> values, Optional<Body> centre, List<Notice> notes) {
    public OptionalDouble get(OrbitElement element) {
        return values.containsKey(element) ? OptionalDouble.of(values.get(element)) : OptionalDouble.empty();
    }

    /** An element as a field takes it, or "" if it is not known. */
    public String typed(OrbitElement element, Unit unit) {
        return values.containsKey(element) ? Figures.typed(unit.count(values.get(element)), 12) : "";
    }

    /** A time as a field takes it, or "". */
    public String date(OrbitElement element) {
        return values.containsKey(element)
                ? LocalDateTime.ofInstant(Instant.ofEpochMilli(Math.round(values.get(element) * 1000)), ZoneOffset.UTC)
                        .toString()
                        .replaceFirst("T00:00$", "")
                : "";
    }

    /** This orbit with the elements that follow from its own, or a refusal if those do not fix its size and shape. */
    public PublishedOrbit completed(Centre round, String field) {
        Map<OrbitElement, Double> all = new EnumMap<>(values);
        BiConsumer<OrbitElement, Double> derive = (element, value) -> {
            if (Double.isFinite(value)) {
                all.putIfAbsent(element, value);
            }
        };
        ToDoubleFunction<OrbitElement> of = element -> all.getOrDefault(element, Double.NaN);
        derive.accept(OrbitElement.PERIAPSIS, of.applyAsDouble(OrbitElement.PERIAPSIS_HEIGHT) + round.radius());
        derive.accept(OrbitElement.APOAPSIS, of.applyAsDouble(OrbitElement.APOAPSIS_HEIGHT) + round.radius());
        derive.accept(
                OrbitElement.ARGUMENT,
                Degrees.normalise(
                        of.applyAsDouble(OrbitElement.LONGITUDE_OF_PERIAPSIS) - of.applyAsDouble(OrbitElement.NODE)));
        derive.accept(
                OrbitElement.SEMI_MAJOR_AXIS,
                Math.cbrt(round.gm()
                        * Math.pow(Unit.DAY.size() / (2 * Math.PI * of.applyAsDouble(OrbitElement.MEAN_MOTION)), 2)));
        double near = of.applyAsDouble(OrbitElement.PERIAPSIS);
        double far = of.applyAsDouble(OrbitElement.APOAPSIS);
        derive.accept(OrbitElement.ECCENTRICITY, (far - near) / (far + near));
        derive.accept(OrbitElement.ECCENTRICITY, 1 - near / of.applyAsDouble(OrbitElement.SEMI_MAJOR_AXIS));
        double e = of.applyAsDouble(OrbitElement.ECCENTRICITY);
        derive.accept(OrbitElement.SEMI_MAJOR_AXIS, near / (1 - e));
        derive.accept(OrbitElement.PERIAPSIS, Math.abs(of.applyAsDouble(OrbitElement.SEMI_MAJOR_AXIS) * (1 - e)));
        if (!(e >= 0 && e <= Form.LARGEST)
                || !(of.applyAsDouble(OrbitElement.PERIAPSIS) >= Form.SMALLEST
                        && of.applyAsDouble(OrbitElement.PERIAPSIS) <= Form.LARGEST)) {
            throw Refusal.invalid(
                    field,
                    Message.of(
                            "published.no-shape",
                            values.keySet().stream()
                                    .sorted()
                                    .map(OrbitElement::noun)
                                    .toList()));
        }
        List<Notice> more = new ArrayList<>(notes);
        List<Message> missing = Stream.of(OrbitElement.INCLINATION, OrbitElement.NODE, OrbitElement.ARGUMENT)
                .filter(it -> !all.containsKey(it))
                .map(OrbitElement::noun)
                .toList();
        if (!missing.isEmpty()) {
            more.add(new Notice("missing-elements", Message.of("published.missing", missing)));
        }
        return new PublishedOrbit(all, centre, more);
    }

    /** The orbit of a completed one, from its periapsis. */
    public Orbit fromPeriapsis(double gm) {
        double e = get(OrbitElement.ECCENTRICITY).orElseThrow();
        double a = get(OrbitElement.SEMI_MAJOR_AXIS).orElse(0);
        return Orbit.withElements(
                gm, (e < 1 && a > 0 ? a * (1 - e) : get(OrbitElement.PERIAPSIS).orElseThrow()) * (1 + e), e, 0);
    }

    /** The time from periapsis to the epoch, if a completed orbit says where it is then. */
    public OptionalDouble sincePeriapsis(double gm) {
        Orbit orbit = fromPeriapsis(gm);
        if (values.containsKey(OrbitElement.TRUE_ANOMALY)
                && orbit.radiusAt(values.get(OrbitElement.TRUE_ANOMALY)) > 0) {
            Trajectory path = Orbit.withElements(gm, orbit.p(), orbit.e(), -values.get(OrbitElement.TRUE_ANOMALY))
                    .trajectory();
            return OptionalDouble.of(
                    orbit.e() == 0
                            ? values.get(OrbitElement.TRUE_ANOMALY)
                                    / 360
                                    * orbit.period().orElseThrow()
                            : -path.at(0).time());
        }
        if (values.containsKey(OrbitElement.MEAN_ANOMALY) && orbit.a().isPresent()) {
            return OptionalDouble.of(Math.toRadians(values.get(OrbitElement.MEAN_ANOMALY))
                    * Math.sqrt(Math.pow(Math.abs(orbit.a().getAsDouble()), 3) / gm));
        }
        return get(OrbitElement.EPOCH).stream()
                .flatMap(epoch -> get(OrbitElement.PERIAPSIS_TIME).stream().map(passage -> epoch - passage))
                .findFirst();
    }
}
