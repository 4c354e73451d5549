package orbitlab.units;

/** Why typed text is not a quantity. The words for each reason are in the templates. */
public final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What went wrong. */
    public enum Reason {
        MISSING,
        TOO_LONG,
        NOT_A_NUMBER,
        INFINITE,
        UNKNOWN_UNIT,
        WRONG_UNIT,
        /** One of the paper's units, where r₁ is not known. */
        NO_SCALE,
        /** An orbit's two heights, where one length is wanted. */
        TWO_HEIGHTS,
        /** A length times a length. */
        AREA
    }

    private final Reason reason;
    private final String culprit;

    Unreadable(Reason reason, String culprit) {
        super(reason + ": " + culprit, null, false, false);
        this.reason = reason;
        this.culprit = culprit;
    }

    public Reason reason() {
        return reason;
    }

    /** The part of the text that is at fault. */
    public String culprit() {
        return culprit;
    }
}
