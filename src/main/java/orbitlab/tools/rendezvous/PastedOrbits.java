package orbitlab.tools.rendezvous;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import orbitlab.kit.plot.Point;
import orbitlab.kit.problem.Body;
import orbitlab.kit.problem.Centre;
import orbitlab.kit.published.OrbitElement;
import orbitlab.kit.published.OrbitReader;
import orbitlab.kit.published.PublishedOrbit;
import orbitlab.mechanics.Degrees;
import orbitlab.mechanics.Orbit;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Unit;

/** Turns the boxes "orbit1" and "orbit2" into the ordinary fields. */
final class PastedOrbits {
    private PastedOrbits() {}

    /** A form with the fields filled in. If a box cannot be read, the form has the query as it was, and the refusal. */
    static Form form(Query query) {
        var typed = new Form("rendezvous", Chase.PATH, query);
        return typed.attempt(() -> filled(query)).orElse(typed);
    }

    private static Form filled(Query query) {
        var settings = new Form("rendezvous", Chase.PATH, query);
        Centre centre = Centre.read(settings);
        settings.check();
        Map<String, PublishedOrbit> orbits = new TreeMap<>();
        for (String number : List.of("1", "2")) {
            String box = "orbit" + number;
            List<PublishedOrbit> found = query.has(box) ? OrbitReader.read(query.get(box), centre, box) : List.of();
            // One box may hold the chaser and then the target.
            boolean both = found.size() == 2 && !(query.has("orbit1") && query.has("orbit2"));
            if (found.size() > 1 && !both) {
                throw Refusal.invalid(box, Message.of("published.too-many"));
            }
            for (int i = 0; i < found.size(); i++) {
                orbits.put(both ? Integer.toString(i + 1) : number, found.get(i));
            }
        }
        List<Body> bodies = orbits.values().stream()
                .flatMap(it -> it.centre().stream())
                .distinct()
                .toList();
        if (bodies.size() > 1) {
            throw Refusal.invalid(
                    "orbit2",
                    Message.of(
                            "published.other-centre",
                            bodies.get(1).noun(),
                            bodies.get(0).noun()));
        }
        Query fields = query.without("orbit1", "orbit2");
        if (!bodies.isEmpty() && bodies.get(0) != centre.body()) {
            centre = Centre.of(bodies.get(0));
            fields = fields.without("mu", "measure").with("body", centre.body().slug());
        }
        fields = orbits.size() == 2 ? fields.without("measure") : fields;
        List<Notice> notes = new ArrayList<>();
        for (var orbit : orbits.entrySet()) {
            fields = with(fields, orbit.getKey(), orbit.getValue(), centre, notes);
        }
        var form = new Form("rendezvous", Chase.PATH, fields);
        notes.forEach(form::warn);
        return form;
    }

    private static Query with(Query fields, String number, PublishedOrbit pasted, Centre centre, List<Notice> notes) {
        Orbit orbit = pasted.fromPeriapsis(centre.gm());
        if (!orbit.kind().closed()) {
            throw Refusal.invalid("orbit" + number, Message.of("rendezvous.pasted-open"));
        }
        notes.addAll(pasted.notes());
        OptionalDouble since = pasted.sincePeriapsis(centre.gm());
        String epoch = pasted.date(since.isPresent() ? OrbitElement.EPOCH : OrbitElement.PERIAPSIS_TIME);
        if (since.isEmpty() && epoch.isEmpty()) {
            notes.add(new Notice("missing-elements", Message.of("rendezvous.pasted-no-place")));
        }
        double anomaly = pasted.get(OrbitElement.TRUE_ANOMALY)
                .orElseGet(() ->
                        Point.of(orbit.trajectory().after(since.orElse(0))).direction());
        String size = Figures.typed(
                centre.body().units().unit(Dimension.LENGTH).count(orbit.a().orElseThrow()), 12);
        return fields.with(
                        "a" + number,
                        fields.word("measure").equals("altitude")
                                ? Figures.typed(orbit.a().orElseThrow() - centre.radius(), 12) + " km"
                                : size)
                .with("e" + number, pasted.typed(OrbitElement.ECCENTRICITY, Unit.ONE))
                .with("i" + number, pasted.typed(OrbitElement.INCLINATION, Unit.DEGREE))
                .with("node" + number, pasted.typed(OrbitElement.NODE, Unit.DEGREE))
                .with("argp" + number, pasted.typed(OrbitElement.ARGUMENT, Unit.DEGREE))
                .with("anomaly" + number, Figures.typed(Degrees.normalise(anomaly), 12))
                .with("epoch" + number, epoch);
    }
}
