package orbitlab.tools.launchwindows;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import orbitlab.kit.problem.Body;
import orbitlab.kit.problem.Centre;
import orbitlab.kit.problem.Plausibility;
import orbitlab.mechanics.OrbiterPair;
import orbitlab.mechanics.Planet;
import orbitlab.mechanics.SunOrbiter;
import orbitlab.mechanics.Vector3;
import orbitlab.mechanics.Voyage;
import orbitlab.platform.text.DateWords;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.units.Figures;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** A flight between two planets on two dates. */
record Trip(OrbiterPair pair, LocalDateTime depart, LocalDateTime arrive, Voyage voyage) {
    /** A lower limit that is far below any real flight, and still keeps the numbers from overflowing. */
    private static final Duration SHORTEST = Duration.ofHours(1);

    static Optional<Trip> of(OrbiterPair pair, LocalDateTime depart, LocalDateTime arrive) {
        return Voyage.between(
                        pair.from().at(depart),
                        pair.to().at(arrive),
                        Duration.between(depart, arrive).toMillis() / 1000.0)
                .map(voyage -> new Trip(pair, depart, arrive, voyage));
    }

    /** The trip on dates that were typed, with its warnings, or a refusal. */
    static Trip checked(OrbiterPair pair, LocalDateTime depart, LocalDateTime arrive, Form form) {
        if (arrive.isBefore(depart.plus(SHORTEST))) {
            throw Refusal.invalid(
                    "arrive",
                    Message.of("launchwindows.order", DateWords.brief(depart), DateWords.brief(arrive)),
                    new Link(Message.of("launchwindows.best-arrival"), form.with("arrive", "")));
        }
        Trip trip = of(pair, depart, arrive)
                .orElseThrow(() -> Refusal.impossible("arrive", Message.of("launchwindows.in-line")));
        Centre.of(Body.SUN).checkClearance(trip.voyage.path().transfer(), form);
        if (Plausibility.isHuge(Centre.of(Body.SUN), trip.voyage.start().orbit().r(), trip.voyage.departureSpeed())) {
            Plausibility.warn(
                    Plausibility.tooFast(trip.voyage.departureSpeed()),
                    "arrive",
                    List.of(new Link(Message.of("launchwindows.best-arrival"), form.with("arrive", ""))),
                    form);
        }
        if (Math.abs(trip.voyage.sweep() - 180) < 15
                && trip.voyage.path().plane().inclination() > 15) {
            form.warn(new Notice("on-ridge", Message.of("launchwindows.on-ridge", trip.sweep(), trip.inclination())));
        }
        return trip;
    }

    static Message name(SunOrbiter it) {
        return Message.of((it instanceof SmallBody ? "launchwindows.body." : "problem.body.") + slug(it));
    }

    /** Its name in a sentence. */
    static Message noun(SunOrbiter it) {
        return switch (slug(it)) {
            case "earth" -> Message.of("problem.noun.earth");
            case "custom" -> Message.of("launchwindows.the-target");
            default -> name(it);
        };
    }

    static String slug(SunOrbiter it) {
        return it instanceof SmallBody body ? body.slug() : Slug.of((Planet) it);
    }

    /** 1 for the short way, and 2 for the long. */
    int type() {
        return voyage.sweep() < 180 ? 1 : 2;
    }

    String sweep() {
        return Units.direction(voyage.sweep());
    }

    String inclination() {
        return Unit.DEGREE.format(voyage.path().plane().inclination());
    }

    String time() {
        return Units.SOLAR.time(voyage.time());
    }

    /** A query with these dates picked. */
    Query pickedIn(Query query) {
        return query.with("depart", Dates.typed(depart)).with("arrive", Dates.typed(arrive));
    }

    /** The address of the same problem, as two position vectors. */
    String asVectors() {
        return Query.EMPTY
                .with("body", Body.SUN.slug())
                .with("r1", inAu(voyage.start().position()))
                .with("r2", inAu(voyage.end().position()))
                .with("time", Unit.DAY.typed(voyage.time(), 12))
                .with("direction", "prograde")
                .on("/vectors");
    }

    private static String inAu(Vector3 position) {
        return position.components().stream()
                .map(km -> Figures.typed(Unit.AU.count(km), 10))
                .collect(Collectors.joining(", "));
    }
}
