package orbitlab.kit.consequences;

import java.util.Optional;

/** Tells what would follow if one of a page's results had another value. */
public interface Consequences {
    Consequences NONE = (result, value) -> Optional.empty();

    /**
     * The consequence of a value, if the result is one that can be shown.
     *
     * @param value in km, s and degrees, and of a size and sign that the result can have
     */
    Optional<Consequence> of(String result, double value);

    /** These, and other consequences for the results that these lack. */
    default Consequences or(Consequences others) {
        return (result, value) -> of(result, value).or(() -> others.of(result, value));
    }
}
