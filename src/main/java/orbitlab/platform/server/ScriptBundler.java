package orbitlab.platform.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Joins js/main.js and all that it imports into one file, since a browser finds each level of imports a round trip later
 * than the last. Each joined module stays at its address as a pointer into that file, so a page's own scripts share its
 * state. It reads only the two forms that our modules use: named imports on one line, and exported declarations.
 */
final class ScriptBundler {
    private static final String MAIN = "js/main.js";
    private static final Pattern IMPORT = Pattern.compile("(?m)^import \\{([^}]*)} from \"(.*)\";$");
    private static final Pattern EXPORT = Pattern.compile("(?m)^export ((?:async )?(?:function|class|const) (\\w+))");
    private static final Pattern COMMENT_LINES = Pattern.compile("(?m)^ *(?://.*|/\\*\\*(?:[^*]|\\*(?!/))*+\\*/)\\n");

    private final Map<String, byte[]> files;
    private final Set<String> joined = new HashSet<>();
    private final StringBuilder code = new StringBuilder();

    private ScriptBundler(Map<String, byte[]> files) {
        this.files = files;
    }

    static void join(Map<String, byte[]> files) {
        var modules = new ScriptBundler(files);
        modules.add(MAIN);
        files.put(MAIN, modules.code.toString().getBytes(UTF_8));
    }

    /** Adds a module after those that it imports, and returns the name of the constant that holds its exports. */
    private String add(String path) {
        String holder = path.replaceAll("\\W", "_");
        if (joined.add(path)) {
            String source = COMMENT_LINES
                    .matcher(new String(Objects.requireNonNull(files.get(path), path), UTF_8))
                    .replaceAll("");
            String linked = IMPORT.matcher(source)
                    .replaceAll(it -> "const {$1} = "
                            + add(URI.create(path).resolve(it.group(2)).getPath()) + ";");
            String names =
                    EXPORT.matcher(linked).results().map(it -> it.group(2)).collect(Collectors.joining(", "));
            code.append("export const %s = (() => {\n%sreturn { %s };\n})();\n"
                    .formatted(holder, EXPORT.matcher(linked).replaceAll("$1"), names));
            String main = "./" + "../".repeat(path.split("/", -1).length - 2) + "main.js";
            files.put(
                    path,
                    "import { %1$s } from \"%2$s\";\nexport const { %3$s } = %1$s;\n"
                            .formatted(holder, main, names)
                            .getBytes(UTF_8));
        }
        return holder;
    }
}
