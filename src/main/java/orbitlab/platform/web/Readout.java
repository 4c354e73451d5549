package orbitlab.platform.web;

import orbitlab.platform.text.Words;

/**
 * One headline result.
 *
 * @param name its name in JSON, which the page carries as data-result
 */
public record Readout(String name, String label, String value) {
    /** A result labelled by an entry of {@link Words}, such as "hop.result.range", whose last part is its name. */
    public static Readout of(String key, String value) {
        return new Readout(key.substring(key.lastIndexOf('.') + 1), Words.say(key), value);
    }
}
