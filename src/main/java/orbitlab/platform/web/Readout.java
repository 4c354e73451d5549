package orbitlab.platform.web;

import orbitlab.platform.text.Message;

/**
 * One headline result.
 *
 * @param name its name in JSON, which the page carries as data-result
 */
public record Readout(String name, Message label, Message value) {
    public Readout(String name, Message label, String value) {
        this(name, label, Message.literal(value));
    }

    /** A result labelled by an entry of {@link Messages}, such as "hop.result.range", whose last part is its name. */
    public static Readout of(String key, Message value) {
        return new Readout(key.substring(key.lastIndexOf('.') + 1), Message.of(key), value);
    }

    public static Readout of(String key, String value) {
        return of(key, Message.literal(value));
    }
}
