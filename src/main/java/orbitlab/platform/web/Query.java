package orbitlab.platform.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** The parameters of a link, in order. Outside a class, they hold all of a page's state. */
public record Query(List<Map.Entry<String, String>> entries) {
    public static final Query EMPTY = new Query(List.of());

    private static final Pattern STRAY_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");

    public Query {
        entries = List.copyOf(entries);
    }

    /** Reads a query string. A stray percent sign stays a percent sign. */
    public static Query parse(String raw) {
        List<Map.Entry<String, String>> entries = new ArrayList<>();
        for (String pair : raw.split("&", -1)) {
            int equals = pair.indexOf('=');
            if (!pair.isEmpty()) {
                entries.add(
                        equals < 0
                                ? Map.entry(decode(pair), "")
                                : Map.entry(decode(pair.substring(0, equals)), decode(pair.substring(equals + 1))));
            }
        }
        return new Query(entries);
    }

    /** The last value of a parameter that is not blank, or "". A value added to the end of a link wins. */
    public String get(String name) {
        for (int i = entries.size() - 1; i >= 0; i--) {
            var entry = entries.get(i);
            if (entry.getKey().equals(name) && !entry.getValue().isBlank()) {
                return entry.getValue();
            }
        }
        return "";
    }

    /** A value as a keyword: trimmed, and in lower case. */
    public String word(String name) {
        return get(name).strip().toLowerCase(Locale.ROOT);
    }

    /** Every value of a parameter that is not blank. */
    public List<String> all(String name) {
        List<String> values = new ArrayList<>();
        for (var entry : entries) {
            if (entry.getKey().equals(name) && !entry.getValue().isBlank()) {
                values.add(entry.getValue());
            }
        }
        return values;
    }

    /** Whether a parameter has a value that is not blank. */
    public boolean has(String name) {
        return !get(name).isEmpty();
    }

    /** Whether any of these parameters is present, even if blank. */
    public boolean mentions(String... names) {
        return !only(names).entries.isEmpty();
    }

    /** This query with a parameter set, in its old place if it had one. */
    public Query with(String name, String value) {
        List<Map.Entry<String, String>> changed = new ArrayList<>(entries.size() + 1);
        int place = -1;
        for (var entry : entries) {
            if (!entry.getKey().equals(name)) {
                changed.add(entry);
            } else if (place < 0) {
                place = changed.size();
            }
        }
        changed.add(place < 0 ? changed.size() : place, Map.entry(name, value));
        return new Query(changed);
    }

    /** This query, with another's values for the parameters that it leaves blank. */
    public Query withDefaults(Query defaults) {
        Query filled = this;
        for (var entry : defaults.entries) {
            filled = has(entry.getKey()) ? filled : filled.with(entry.getKey(), entry.getValue());
        }
        return filled;
    }

    public Query without(String... names) {
        return filtered(Arrays.asList(names), false);
    }

    public Query only(String... names) {
        return filtered(Arrays.asList(names), true);
    }

    /** A path of this site with this query, less its blank parameters. */
    public String on(String path) {
        String text = toString();
        return text.isEmpty() ? path : path + "?" + text;
    }

    @Override
    public String toString() {
        var text = new StringJoiner("&");
        for (var entry : entries) {
            if (!entry.getValue().isBlank()) {
                text.add(encode(entry.getKey()) + "=" + encode(entry.getValue()));
            }
        }
        return text.toString();
    }

    /** A page writes its query into dozens of links, so plain text skips URLEncoder. */
    private static String encode(String text) {
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if ((letter < 'a' || letter > 'z') && (letter < '0' || letter > '9') && letter != '-' && letter != '.') {
                return URLEncoder.encode(text, UTF_8);
            }
        }
        return text;
    }

    private Query filtered(List<String> names, boolean keep) {
        return new Query(entries.stream()
                .filter(entry -> names.contains(entry.getKey()) == keep)
                .toList());
    }

    /** UTF-8, or failing that Latin-1, in which old word processors write the degree sign of a link. */
    private static String decode(String text) {
        String mended = STRAY_PERCENT.matcher(text).replaceAll("%25");
        String decoded = URLDecoder.decode(mended, UTF_8);
        return decoded.indexOf('\ufffd') < 0 ? decoded : URLDecoder.decode(mended, ISO_8859_1);
    }
}
