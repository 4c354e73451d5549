package orbitlab.platform.web;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;
import orbitlab.platform.text.Message;

/**
 * A warning that goes with an answer.
 *
 * @param field the parameter that it is about, or ""
 * @param offers links to what the student may have meant
 */
public record Notice(
        String code,
        Message message,
        @JsonIgnore String field,
        @JsonIgnore List<Link> offers) {
    public Notice(String code, Message message, Link... offers) {
        this(code, message, "", List.of(offers));
    }

    public Notice about(String name) {
        return new Notice(code, message, name, offers);
    }
}
