package orbitlab.tools.launchwindows;

import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Camera;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.OrbitMarks;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.kit.plot.Track;
import orbitlab.kit.problem.Body;
import orbitlab.kit.problem.Centre;
import orbitlab.kit.problem.Coasting;
import orbitlab.mechanics.OrbitPlane;
import orbitlab.mechanics.Planet;
import orbitlab.mechanics.Transfer;
import orbitlab.mechanics.Voyage;
import orbitlab.platform.text.DateWords;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Table;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** One trip with both planets moving, seen square on to the transfer's plane so that the craft's speed is true. */
final class TripFigure {
    private TripFigure() {}

    static Figure of(Trip trip) {
        Voyage voyage = trip.voyage();
        Transfer transfer = voyage.path().transfer();
        OrbitPlane plane = voyage.path().plane();
        Camera camera = Camera.facing(plane);
        double reach = Stream.of(voyage.start(), voyage.end())
                .mapToDouble(place -> Math.min(place.orbit().apoapsis().orElse(0), 3 * transfer.farthest()))
                .reduce(transfer.farthest(), Math::max);
        Box view = Box.square(Point.ORIGIN, 1.08 * reach);
        List<Point> arc = camera.see(plane, Paths.arc(transfer, view));
        Message from = Trip.name(trip.pair().from());
        Message to = Trip.name(trip.pair().to());
        Figure figure = Figure.plane("trip", Message.of("launchwindows.trip.title"), Units.SOLAR, view)
                .add(Centre.of(Body.SUN).marks(view))
                .add(
                        new Track(
                                Track.Role.SUBJECT,
                                MarkStyle.OWN,
                                Message.EMPTY,
                                voyage.time(),
                                camera.watch(plane, Paths.motion(transfer))),
                        Units.SOLAR);
        addPlanet(figure, camera, MarkStyle.THIRD, from, voyage.start(), voyage.time());
        // The target is taken back along the ellipse that it has on arrival, so that it meets the craft exactly when
        // both are flown.
        Planet.Place waiting = Coasting.after(voyage.end(), -voyage.time());
        addPlanet(figure, camera, MarkStyle.FIRST, to, waiting, voyage.time());
        Point ahead = camera.see(waiting.position());
        return figure.add(Mark.dot(MarkStyle.FIRST, ahead)
                        .labelled(Message.of("launchwindows.trip.at-launch", to), ahead.direction()))
                .add(Mark.line(MarkStyle.OWN, arc).bold())
                .add(OrbitMarks.heading(MarkStyle.OWN, arc, view))
                .add(Mark.pin(camera.see(voyage.start().position()), "1"))
                .add(Mark.pin(camera.see(voyage.end().position()), "2"))
                .describe(
                        Message.of(
                                "launchwindows.trip.description",
                                from,
                                to,
                                trip.sweep(),
                                trip.time(),
                                trip.inclination()),
                        Table.of(
                                Message.of("launchwindows.trip.table"),
                                List.of(
                                        row(from, trip.depart(), voyage.start()),
                                        row(to, trip.depart(), trip.pair().to().at(trip.depart())),
                                        row(to, trip.arrive(), voyage.end()))));
    }

    private static void addPlanet(
            Figure figure, Camera camera, MarkStyle style, Message name, Planet.Place place, double time) {
        figure.add(Mark.line(style, camera.see(place.plane(), Paths.whole(place.orbit(), figure.view())))
                        .pale()
                        .named(name))
                .add(
                        new Track(
                                Track.Role.COMPANION,
                                style,
                                name,
                                time,
                                camera.watch(place.plane(), Paths.motion(place.orbit(), time))),
                        Units.SOLAR);
    }

    private static List<?> row(Message name, LocalDateTime time, Planet.Place place) {
        return List.of(
                name,
                DateWords.brief(time),
                Unit.AU.format(place.position().length()),
                Units.direction(place.longitude()));
    }
}
