package orbitlab.mechanics;

import java.time.LocalDateTime;

/** The rhythm of launch windows between two things that orbit the Sun, as if their orbits were circles in one plane. */
public record OrbiterPair(SunOrbiter from, SunOrbiter to) {
    /** The time from one window to the next, in seconds. */
    public double synodicPeriod() {
        return 1 / Math.abs(1 / from.period() - 1 / to.period());
    }

    /** The time of the Hohmann transfer, in seconds. */
    public double hohmannTime() {
        double a = (from.semiMajorAxis() + to.semiMajorAxis()) / 2;
        return Math.PI * Math.sqrt(a * a * a / Planet.SUN_GM);
    }

    /** How far the target must lead at the start of a Hohmann transfer, from −180° to 180°. */
    public double phaseAngle() {
        return Math.IEEEremainder(180 - 360 * hohmannTime() / to.period(), 360);
    }

    /** The first time from a given one at which the mean longitudes differ by the phase angle. */
    public LocalDateTime nextAlignment(LocalDateTime after) {
        double surplus = to.meanLongitude(after) - from.meanLongitude(after) - phaseAngle();
        double turn = Degrees.normalise(from.period() < to.period() ? surplus : -surplus);
        return after.plusSeconds(Math.round(turn / 360 * synodicPeriod()));
    }
}
