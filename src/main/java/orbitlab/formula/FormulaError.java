package orbitlab.formula;

import java.util.List;

/** Why some text is no formula. Whoever shows it puts it into words. */
public final class FormulaError extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** The kinds of mistake, each with the details that it has. */
    public enum Reason {
        /** The most characters. */
        TOO_LONG,
        /** None. */
        TEX,
        /** The number. */
        TOO_LARGE,
        /** The name, and the list of functions. */
        NO_FUNCTION,
        /** The formula. */
        UNFINISHED,
        /** The token, and the formula. */
        MISPLACED,
        /** The same, where the token would be right after "*". */
        MISPLACED_FACTOR
    }

    private final Reason reason;
    private final transient List<Object> details;

    FormulaError(Reason reason, Object... details) {
        super(reason + " " + List.of(details));
        this.reason = reason;
        this.details = List.of(details);
    }

    public Reason reason() {
        return reason;
    }

    public List<Object> details() {
        return details;
    }
}
