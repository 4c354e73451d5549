package orbitlab.course.labs.model;

/** The usual ways to go wrong, as a lab file names them. */
public enum Slip {
    QUADRANT,
    ANGLE_MODE,
    ALTITUDE,
    A_FOR_P,
    WRONG_PARABOLA,
    WRONG_WAY,
    SPEEDS_SUBTRACTED
}
