package orbitlab.platform.web;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;

/**
 * A warning that goes with an answer.
 *
 * @param offers links to what the student may have meant
 */
public record Notice(
        String code, String message, @JsonIgnore List<Link> offers) {
    public Notice(String code, String message, Link... offers) {
        this(code, message, List.of(offers));
    }
}
