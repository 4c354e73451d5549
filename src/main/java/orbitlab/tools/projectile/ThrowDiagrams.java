package orbitlab.tools.projectile;

import java.util.ArrayList;
import java.util.List;
import orbitlab.kit.diagrams.SpaceDiagrams;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.Mirror;
import orbitlab.kit.plot.OrbitMarks;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.mechanics.Endpoints;
import orbitlab.mechanics.Projectile;
import orbitlab.platform.text.Message;
import orbitlab.units.Units;

/** The small figures of a throw's steps. */
final class ThrowDiagrams {
    private ThrowDiagrams() {}

    static Figure target(Projectile shot) {
        var target = new Point(shot.x(), shot.y());
        Box view = Box.around(List.of(Point.ORIGIN, target)).padded(0.18);
        var foot = new Point(shot.x(), 0);
        Point above = view.centre().plus(new Point(0, view.size() / 5));
        return ground("projectile.step.target", view)
                .add(OrbitMarks.measure(MarkStyle.CURVE, foot, Point.ORIGIN, Message.literal("x_f"), view))
                .add(OrbitMarks.measure(MarkStyle.CURVE, target, foot, Message.literal("y_f"), view))
                .add(OrbitMarks.vector(
                        MarkStyle.THIRD, above, new Point(0, -view.size() / 7), Message.literal("g"), view))
                .add(Mark.pin(Point.ORIGIN, "1"))
                .add(Mark.pin(target, "2"));
    }

    static Figure parabola(Projectile shot) {
        var target = new Point(shot.x(), shot.y());
        Box room = Box.around(List.of(Point.ORIGIN, target, new Point(0, shot.peak())));
        Point velocity = new Point(shot.vx(), shot.vy()).times(0.35 * room.size() / shot.speed());
        Box view = room.union(Box.square(velocity, 0)).padded(0.15);
        return ground("projectile.step.parabola", view)
                .add(Mark.line(MarkStyle.OWN, Paths.curve(time -> Point.of(shot.after(time)), 0, shot.time(), view)))
                .add(OrbitMarks.vector(MarkStyle.CURVE, Point.ORIGIN, velocity, Message.EMPTY, view))
                .add(OrbitMarks.vector(
                        MarkStyle.THIRD, Point.ORIGIN, new Point(velocity.x(), 0), Message.literal("v_x"), view))
                .add(OrbitMarks.vector(
                        MarkStyle.FIRST, Point.ORIGIN, new Point(0, velocity.y()), Message.literal("v_y"), view))
                .add(Mark.pin(target, "2"));
    }

    static Figure fromTheCentre(Projectile shot) {
        Endpoints ends = shot.ends();
        Box room = Box.around(List.of(Point.ORIGIN, SpaceDiagrams.first(ends), SpaceDiagrams.second(ends)));
        Box view = room.padded(0.15);
        Figure figure =
                Figure.plane("diagram", Message.of("projectile.step.orbit"), Units.METRIC, Mirror.IN_DIAGONAL.of(view));
        List<Mark> marks = new ArrayList<>(List.of(Mark.disc(MarkStyle.BODY, Point.ORIGIN, ends.r1())));
        marks.addAll(OrbitMarks.sweep(SpaceDiagrams.first(ends), SpaceDiagrams.second(ends), ends.sweep(), view));
        shot.transfer().ifPresent(flight -> marks.addAll(OrbitMarks.flight(flight, MarkStyle.OWN, 0, view)));
        marks.addAll(SpaceDiagrams.pins(ends));
        return figure.add(Mirror.IN_DIAGONAL.move(marks));
    }

    private static Figure ground(String title, Box view) {
        return Figure.plane("diagram", Message.of(title), Units.METRIC, view).add(Mark.level(MarkStyle.BODY, 0));
    }
}
