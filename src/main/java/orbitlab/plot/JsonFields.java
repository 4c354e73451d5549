package orbitlab.plot;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;

/** A JSON object of a figure, written as it is filled. It leaves out what is false or empty text, and is safe in a script element. */
final class JsonFields {
    private static final HexFormat HEX = HexFormat.of();

    private final StringBuilder json = new StringBuilder(256).append('{');

    JsonFields text(String name, String value) {
        return value.isEmpty() ? this : written(name, quoted(value));
    }

    JsonFields number(String name, double value) {
        return written(name, number(value));
    }

    JsonFields flag(String name, boolean value) {
        return value ? written(name, "true") : this;
    }

    <T> JsonFields list(String name, List<T> items, Function<T, Object> writer) {
        name(name).append('[');
        for (int i = 0; i < items.size(); i++) {
            json.append(i == 0 ? "" : ",");
            append(writer.apply(items.get(i)));
        }
        json.append(']');
        return this;
    }

    /** Adds a value whose toString is JSON. */
    JsonFields written(String name, Object value) {
        name(name);
        append(value);
        return this;
    }

    /** Text in ASCII alone, since Java copies and encodes a string far more slowly once it holds one Greek letter. */
    static String quoted(String text) {
        var quoted = new StringBuilder(text.length() + 16).append('"');
        int done = 0;
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            char letter = letters[i];
            if (letter < ' ' || letter > '~' || letter == '"' || letter == '\\' || letter == '<') {
                quoted.append(letters, done, i - done).append("\\u").append(HEX.toHexDigits(letter));
                done = i + 1;
            }
        }
        return quoted.append(letters, done, letters.length - done).append('"').toString();
    }

    static String number(double value) {
        if (!Double.isFinite(value)) {
            return "null";
        }
        return value == (int) value ? Integer.toString((int) value) : NumberOutput.toString(value, true);
    }

    @Override
    public String toString() {
        return json + "}";
    }

    private void append(Object value) {
        if (value instanceof JsonFields inner) {
            json.append(inner.json).append('}');
        } else {
            json.append(value);
        }
    }

    private StringBuilder name(String name) {
        return json.append(json.length() == 1 ? "\"" : ",\"").append(name).append("\":");
    }
}
