package orbitlab.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import orbitlab.platform.web.Query;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Someone who uses a site on this machine, with cookies of their own or a bearer's secret. They follow no redirect. */
public final class Visitor {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final String root;
    private final Map<String, String> cookies = new LinkedHashMap<>();
    private final Map<String, String> headers = new LinkedHashMap<>();

    /** A status of 0 means that the connection failed. */
    @SuppressWarnings("ArrayRecordComponent") // Replies are read, and never compared.
    public record Reply(int status, Map<String, List<String>> headers, byte[] bytes) {
        public String text() {
            return new String(bytes, UTF_8);
        }

        public Document html() {
            return Jsoup.parse(text());
        }

        public String header(String name) {
            return headers.entrySet().stream()
                    .filter(it -> name.equalsIgnoreCase(it.getKey()))
                    .map(it -> String.join(", ", it.getValue()))
                    .findFirst()
                    .orElse("");
        }

        public String json(String name) {
            try {
                return JSON.readTree(bytes).required(name).asText();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        public List<CSVRecord> csv() {
            try {
                return CSVFormat.RFC4180
                        .builder()
                        .setHeader()
                        .get()
                        .parse(new StringReader(text().substring(1)))
                        .getRecords();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    public Visitor(String root) {
        if (!root.startsWith("http://127.0.0.1:")) {
            throw new IllegalArgumentException("Tests go to loopback only, not to " + root);
        }
        this.root = root;
    }

    public Visitor bearing(String secret) {
        return with("Authorization", "Bearer " + secret);
    }

    /** The same person, who also sends a header. */
    public Visitor with(String header, String value) {
        var same = new Visitor(root);
        same.cookies.putAll(cookies);
        same.headers.putAll(headers);
        same.headers.put(header, value);
        return same;
    }

    public Reply get(String address) {
        return send("GET", address, null, "");
    }

    public Reply post(String address, Map<String, ?> json) {
        return sendJson("POST", address, json);
    }

    public Reply put(String address, Map<String, ?> json) {
        return sendJson("PUT", address, json);
    }

    /** Posts a form with a file, which goes in its field "file". */
    public Reply upload(String address, Map<String, String> fields, byte[] file) {
        return send("POST", address, MultipartForm.of(fields, Map.of("file", file)), MultipartForm.TYPE);
    }

    private Reply sendJson(String method, String address, Map<String, ?> json) {
        try {
            return send(method, address, JSON.writeValueAsBytes(json), "application/json");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Posts a form's fields, as names and values. */
    public Reply submit(String address, String... fields) {
        Query query = Query.EMPTY;
        for (int i = 0; i < fields.length; i += 2) {
            query = query.with(fields[i], fields[i + 1]);
        }
        return send("POST", address, query.toString().getBytes(UTF_8), "application/x-www-form-urlencoded");
    }

    /** The CSRF token that the forms of a page carry. */
    public String csrfTokenOn(String address) {
        return get(address).html().expectFirst("[name=proof]").val();
    }

    /** Makes a class through the JSON, and returns its code. */
    public String makeClass(String... labs) {
        return post("/api/classes", Map.of("name", "Mechanics", "labs", List.of(labs)))
                .json("code");
    }

    /** Joins through the JSON, and returns the token. */
    public String join(String code, String name) {
        return post("/api/classes/" + code + "/students", Map.of("name", name)).json("token");
    }

    /** Answers a question of the lab "hohmann". */
    public Reply answer(String code, String question, String answer, String id) {
        return post(
                "/api/classes/" + code + "/answers",
                Map.of("lab", "hohmann", "question", question, "answer", answer, "id", id));
    }

    private Reply send(String method, String address, byte[] body, String type) {
        try {
            var http = (HttpURLConnection) URI.create(root + address).toURL().openConnection();
            http.setRequestMethod(method);
            http.setInstanceFollowRedirects(false);
            http.setConnectTimeout(30_000);
            http.setReadTimeout(60_000);
            headers.forEach(http::setRequestProperty);
            if (!cookies.isEmpty()) {
                http.setRequestProperty(
                        "Cookie",
                        cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")));
            }
            if (body != null) {
                http.setDoOutput(true);
                http.setRequestProperty("Content-Type", type);
                http.getOutputStream().write(body);
            }
            int status = http.getResponseCode();
            Optional.ofNullable(http.getHeaderField("Set-Cookie"))
                    .map(cookie -> cookie.split("[=;]", 3))
                    .ifPresent(parts -> cookies.put(parts[0], parts[1]));
            try (InputStream in = status < 400 ? http.getInputStream() : http.getErrorStream()) {
                return new Reply(status, http.getHeaderFields(), in == null ? new byte[0] : in.readAllBytes());
            }
        } catch (IOException e) {
            return new Reply(0, Map.of(), new byte[0]);
        }
    }
}
