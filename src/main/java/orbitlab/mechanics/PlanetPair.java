package orbitlab.mechanics;

import java.time.LocalDateTime;

/** The rhythm of launch windows between two different planets, as if their orbits were circles in one plane. */
public record PlanetPair(Planet from, Planet to) {
    public PlanetPair {
        if (from == to) {
            throw new IllegalArgumentException("Two different planets, not " + from + " twice");
        }
    }

    /** The time from one window to the next, in seconds. */
    public double synodicPeriod() {
        return new OrbiterPair(from, to).synodicPeriod();
    }

    /** The time of the Hohmann transfer, in seconds. */
    public double hohmannTime() {
        return new OrbiterPair(from, to).hohmannTime();
    }

    /** How far the target must lead at the start of a Hohmann transfer, from −180° to 180°. */
    public double phaseAngle() {
        return new OrbiterPair(from, to).phaseAngle();
    }

    /** The first time from a given one at which the mean longitudes differ by the phase angle. */
    public LocalDateTime nextAlignment(LocalDateTime after) {
        return new OrbiterPair(from, to).nextAlignment(after);
    }
}
