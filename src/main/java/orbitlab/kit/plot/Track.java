package orbitlab.kit.plot;

import java.util.List;
import java.util.function.UnaryOperator;
import orbitlab.mechanics.State;
import orbitlab.platform.text.Message;

/**
 * A body's motion, for the browser to play. Positions with their velocities are enough to interpolate between, so the
 * browser needs no mechanics to show true Keplerian time.
 *
 * @param states from time 0 to the duration or, if that is longer than a lap, for one lap, which repeats
 */
public record Track(Role role, MarkStyle style, Message label, double duration, List<State> states) {
    /** When a track is shown. */
    public enum Role {
        /** In flight and in a race; in flight with its velocity and the areas that it sweeps. */
        SUBJECT,
        /** In a race only. */
        RIVAL,
        /** In flight, as a plain moving dot: a planet, say. */
        COMPANION
    }

    /** Motion under a linear map, which takes velocities as it takes places. */
    static List<State> mapped(List<State> motion, UnaryOperator<Point> map) {
        return motion.stream()
                .map(state -> {
                    Point at = map.apply(Point.of(state));
                    Point velocity = map.apply(new Point(state.vx(), state.vy()));
                    return new State(state.time(), at.x(), at.y(), velocity.x(), velocity.y());
                })
                .toList();
    }
}
