package orbitlab.tools.launchwindows;

import static orbitlab.units.Dimension.ANGLE;
import static orbitlab.units.Dimension.LENGTH;
import static orbitlab.units.Dimension.SPEED;
import static orbitlab.units.Dimension.TIME;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import orbitlab.kit.page.FlightSketch;
import orbitlab.kit.page.NamedResults;
import orbitlab.kit.page.Sketch;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.kit.problem.Body;
import orbitlab.kit.problem.Centre;
import orbitlab.mechanics.OrbitPlane;
import orbitlab.mechanics.OrbiterPair;
import orbitlab.mechanics.Planet;
import orbitlab.mechanics.SunOrbiter;
import orbitlab.mechanics.Voyage;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.units.Dimension;

/** The results of a trip on two given dates, or of the best one in a given range of dates, by the names that labs ask for. */
final class TripResults {
    private TripResults() {}

    static NamedResults of(Query query) {
        Form form = Plan.form(query);
        OrbiterPair pair = Plan.readPair(form);
        Parking parking = Parking.read(form);
        form.check("parking");
        boolean wholePlot = query.has("departFrom") && !query.has("depart") && !query.has("arrive");
        Voyage voyage = (wholePlot
                        ? Plan.read(form, Plan.USUAL_SIZE, LocalDate.now(ZoneOffset.UTC))
                                .trip(form)
                        : dated(pair, form))
                .voyage();
        SunOrbiter from = pair.from();
        SunOrbiter to = pair.to();
        double far = 1.1 * Math.max(from.semiMajorAxis(), to.semiMajorAxis());
        OrbitPlane plane = voyage.path().plane();
        FlightSketch sketch = new FlightSketch(
                        Centre.of(Body.SUN), voyage.path().transfer())
                .reaching(new Point(-far, -far), new Point(far, far))
                .drawing(
                        Sketch.Part.CIRCLES,
                        view -> List.of(
                                planetOrbit(from, voyage.start(), plane, MarkStyle.THIRD, view),
                                planetOrbit(to, voyage.end(), plane, MarkStyle.FIRST, view)));
        return NamedResults.ofFlight(sketch, form, List::of)
                .showing(new TripConsequences(pair, voyage))
                .put("c3", Dimension.ENERGY, voyage.c3(), "")
                .put("departureSpeed", SPEED, voyage.departureSpeed(), "")
                .put("arrivalSpeed", SPEED, voyage.arrivalSpeed(), "")
                .put("parkingBurn", SPEED, parking.burn(voyage.c3()), "")
                .put("a1", LENGTH, from.semiMajorAxis(), "")
                .put("a2", LENGTH, to.semiMajorAxis(), "")
                .put("T1", TIME, from.period(), "")
                .put(
                        "T2",
                        TIME,
                        DoubleStream.of(to.period()).filter(Double::isFinite).findFirst(),
                        "")
                .put("synodicPeriod", TIME, pair.synodicPeriod(), "")
                .put("hohmannTime", TIME, pair.hohmannTime(), "")
                .put("phaseAngle", ANGLE, pair.phaseAngle(), "");
    }

    private static Trip dated(OrbiterPair pair, Form form) {
        Optional<LocalDateTime> depart = Dates.read(form, "depart");
        Optional<LocalDateTime> arrive = Dates.readArrival(form, depart);
        form.check("depart", "arrive");
        return Trip.checked(
                pair, depart.orElseThrow(() -> missing("depart")), arrive.orElseThrow(() -> missing("arrive")), form);
    }

    private static Refusal missing(String field) {
        return Refusal.invalid(field, Message.of("launchwindows.lab-date", field));
    }

    /** A planet's orbit, seen square on to the transfer's plane. */
    private static Mark planetOrbit(
            SunOrbiter planet, Planet.Place place, OrbitPlane plane, MarkStyle style, Box view) {
        List<Point> seen = Paths.whole(place.orbit(), view).stream()
                .map(point -> place.plane().inSpace(point.x(), point.y()))
                .map(at -> new Point(at.dot(plane.inSpace(1, 0)), at.dot(plane.inSpace(0, 1))))
                .toList();
        return Mark.line(style, seen).pale().named(Trip.name(planet));
    }
}
