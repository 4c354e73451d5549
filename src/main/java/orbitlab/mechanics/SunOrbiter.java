package orbitlab.mechanics;

import java.time.LocalDateTime;

/** Something on a closed orbit round the Sun, on the mean ecliptic and equinox of J2000. */
public interface SunOrbiter {
    Planet.Place at(LocalDateTime time);

    /** In km. */
    double semiMajorAxis();

    /** The sidereal period, in seconds. */
    double period();

    /** The longitude that it would have on a circle, in degrees and not reduced to one turn. */
    double meanLongitude(LocalDateTime time);
}
