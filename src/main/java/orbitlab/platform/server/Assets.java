package orbitlab.platform.server;

import java.io.ByteArrayOutputStream;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32C;
import orbitlab.platform.BundledFiles;

/**
 * Scripts, styles and fonts. They are a fixed list read at start-up, so no request can name another file. Their
 * addresses hold a checksum of them all, so a browser may keep them for good.
 */
final class Assets {
    private static final String WEBJARS = "META-INF/resources/webjars/";
    private static final Map<String, String> TYPES = Map.of(
            "js", "text/javascript; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "svg", "image/svg+xml",
            "woff2", "font/woff2");

    private final Map<String, byte[]> files = new TreeMap<>(BundledFiles.folder("static"));
    private final Map<String, Reply> replies = new ConcurrentHashMap<>();
    private final String version;

    Assets() {
        ScriptBundler.join(files);
        addWebjar("chart.js/4.5.1", "chart.umd.min.js");

        addWebjar("katex/0.18.11", "katex.min.js", "katex.min.css", "fonts/.*woff2");
        files.put("css/common.css", joined("theme", "site", "bench", "forms", "figures", "results", "views"));
        var checksum = new CRC32C();
        files.values().forEach(checksum::update);
        version = Long.toHexString(checksum.getValue());
    }

    String version() {
        return version;
    }

    /** A file. Asked for under another version, as during an upgrade, it is served but not kept. */
    Optional<Reply> find(String askedVersion, String name) {
        byte[] content = files.get(name);
        String type = TYPES.get(name.substring(name.lastIndexOf('.') + 1));
        if (content == null || type == null) {
            return Optional.empty();
        }
        String keep = askedVersion.equals(version) ? "public, max-age=31536000, immutable" : "no-cache";
        return Optional.of(replies.computeIfAbsent(
                keep + name, key -> Reply.lasting(type, content, Map.of("Cache-Control", keep))));
    }

    /** The style sheets that every page has, as one file, since a page cannot paint until the last has come. */
    private byte[] joined(String... sheets) {
        var all = new ByteArrayOutputStream();
        for (String sheet : sheets) {
            all.writeBytes(Objects.requireNonNull(files.remove("css/" + sheet + ".css")));
        }
        return all.toByteArray();
    }

    private void addWebjar(String webjar, String... wanted) {
        String folder = WEBJARS + webjar + "/dist";
        BundledFiles.folder(folder, wanted[0], String.join("|", wanted))
                .forEach((name, content) -> files.put("lib/" + name, content));
    }
}
