package orbitlab.mechanics;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;

/**
 * The planets, by E. M. Standish's (JPL) approximate Keplerian elements for 1800 to 2050. Positions are in km from the
 * Sun, on the mean ecliptic and equinox of J2000.
 */
public enum Planet implements SunOrbiter {
    MERCURY(
            new Elements(0.38709927, 0.20563593, 7.00497902, 252.2503235, 77.45779628, 48.33076593),
            new Elements(0.00000037, 0.00001906, -0.00594749, 149472.67411175, 0.16047689, -0.12534081)),
    VENUS(
            new Elements(0.72333566, 0.00677672, 3.39467605, 181.9790995, 131.60246718, 76.67984255),
            new Elements(0.0000039, -0.00004107, -0.0007889, 58517.81538729, 0.00268329, -0.27769418)),
    /** The Earth–Moon barycentre. */
    EARTH(
            new Elements(1.00000261, 0.01671123, -0.00001531, 100.46457166, 102.93768193, 0.0),
            new Elements(0.00000562, -0.00004392, -0.01294668, 35999.37244981, 0.32327364, 0.0)),
    MARS(
            new Elements(1.52371034, 0.0933941, 1.84969142, -4.55343205, -23.94362959, 49.55953891),
            new Elements(0.00001847, 0.00007882, -0.00813131, 19140.30268499, 0.44441088, -0.29257343)),
    JUPITER(
            new Elements(5.202887, 0.04838624, 1.30439695, 34.39644051, 14.72847983, 100.47390909),
            new Elements(-0.00011607, -0.00013253, -0.00183714, 3034.74612775, 0.21252668, 0.20469106)),
    SATURN(
            new Elements(9.53667594, 0.05386179, 2.48599187, 49.95424423, 92.59887831, 113.66242448),
            new Elements(-0.0012506, -0.00050991, 0.00193609, 1222.49362201, -0.41897216, -0.28867794)),
    URANUS(
            new Elements(19.18916464, 0.04725744, 0.77263783, 313.23810451, 170.9542763, 74.01692503),
            new Elements(-0.00196176, -0.00004397, -0.00242939, 428.48202785, 0.40805281, 0.04240589)),
    NEPTUNE(
            new Elements(30.06992276, 0.00859048, 1.77004347, -55.12002969, 44.96476227, 131.78422574),
            new Elements(0.00026291, 0.00005105, 0.00035372, 218.45945325, -0.32241464, -0.00508664));

    /** In km³/s². */
    public static final double SUN_GM = 132_712_440_018.0;

    /** The first and last days that the elements were fitted to. */
    public static final LocalDate FIRST_DAY = LocalDate.of(1800, 1, 1);

    public static final LocalDate LAST_DAY = LocalDate.of(2050, 12, 31);

    private static final LocalDateTime J2000 = LocalDateTime.of(2000, 1, 1, 12, 0);
    private static final double CENTURY = 36_525 * 86_400.0;
    private static final double AU = 149_597_870.7;

    /** In AU and degrees, or the same per Julian century. The last three are longitudes. */
    private record Elements(double a, double e, double inclination, double mean, double perihelion, double node) {}

    /** Where a planet is and how it moves at one time. Its orbit starts from there, at θ = 0 of its plane. */
    public record Place(Vector3 position, Vector3 velocity, OrbitPlane plane, Orbit orbit) {
        /** The heliocentric ecliptic longitude. */
        public double longitude() {
            return Degrees.direction(position.x(), position.y());
        }
    }

    // Elements is a record of doubles, and so immutable.
    @SuppressWarnings("ImmutableEnumChecker")
    private final Elements epoch;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Elements rate;

    Planet(Elements epoch, Elements rate) {
        this.epoch = epoch;
        this.rate = rate;
    }

    @Override
    public Place at(LocalDateTime time) {
        double t = centuries(time);
        double a = (epoch.a + rate.a * t) * AU;
        double e = epoch.e + rate.e * t;
        double perihelion = epoch.perihelion + rate.perihelion * t;
        double node = epoch.node + rate.node * t;
        Orbit ellipse = Orbit.withElements(SUN_GM, a * (1 - e * e), e, 0);
        double laps = Degrees.normalise(meanLongitude(time) - perihelion) / 360;
        State now = ellipse.trajectory().after(laps * ellipse.period().orElseThrow());
        double r = now.radius();
        Orbit orbit = Orbit.launched(SUN_GM, r, (now.x() * now.vx() + now.y() * now.vy()) / r, ellipse.h() / r);
        var plane = OrbitPlane.tilted(epoch.inclination + rate.inclination * t, node, perihelion - node + now.angle());
        return new Place(plane.inSpace(r, 0), plane.inSpace(orbit.vr(), orbit.vt()), plane, orbit);
    }

    /** In km, at J2000. */
    @Override
    public double semiMajorAxis() {
        return epoch.a * AU;
    }

    /** The sidereal period, in seconds. */
    @Override
    public double period() {
        return 360 / rate.mean * CENTURY;
    }

    /** The longitude that it would have on a circle, in degrees and not reduced to one turn. */
    @Override
    public double meanLongitude(LocalDateTime time) {
        return epoch.mean + rate.mean * centuries(time);
    }

    static double secondsBetween(LocalDateTime from, LocalDateTime to) {
        Duration span = Duration.between(from, to);
        return span.toSeconds() + span.toNanosPart() / 1e9;
    }

    private static double centuries(LocalDateTime time) {
        return secondsBetween(J2000, time) / CENTURY;
    }
}
