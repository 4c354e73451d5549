package orbitlab.platform.content;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import orbitlab.platform.text.Language;
import orbitlab.platform.text.Languages;
import orbitlab.platform.text.Message;

/** A teacher's folder of .yaml and .yml files, and of languages. Links that lead out of it, and hidden files, are passed over. */
public record ContentFolder(Path folder) {
    private static final int MOST_FILES = 500;
    private static final int DEEPEST = 4;

    // Notepad adds .txt unless told not to.
    private static final Pattern YAML = Pattern.compile("(?i).*\\.ya?ml(\\.txt)?");
    private static final Pattern TRANSLATIONS = Pattern.compile(".*\\.properties(\\.txt)?");

    /** The bytes of each YAML file, by its name. What is wrong with the folder itself is added to the mistakes. */
    public Map<String, byte[]> read(List<Message> mistakes) {
        return read(YAML, mistakes);
    }

    /** The files of each language in its folder "languages". */
    Map<Locale, List<Language.Source>> languages(List<Message> mistakes) {
        Path languages = folder.resolve(Languages.FOLDER);
        Map<String, String> texts = new LinkedHashMap<>();
        if (Files.isDirectory(languages)) {
            new ContentFolder(languages).read(TRANSLATIONS, mistakes).forEach((name, bytes) -> {
                String path = languages.relativize(Path.of(name)).toString().replace('\\', '/');
                if (bytes.length > Yaml.LARGEST) {
                    mistakes.add(Message.of("content.language.too-large", name, Yaml.LARGEST >> 10));
                } else if (Languages.sources("", Map.of(path, "")).isEmpty()) {
                    mistakes.add(Message.of("content.language.misplaced", name));
                } else {
                    texts.put(path, TextDecoder.decode(bytes));
                }
            });
        }
        return Languages.sources(languages + File.separator, texts);
    }

    private Map<String, byte[]> read(Pattern kind, List<Message> mistakes) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        if (!Files.isDirectory(folder)) {
            mistakes.add(
                    Message.of(Files.exists(folder) ? "content.folder.is-file" : "content.folder.missing", folder));
            return files;
        }
        try {
            Path root = folder.toRealPath();
            List<Path> found = list(root, kind);
            if (found.size() > MOST_FILES) {
                mistakes.add(Message.of("content.folder.too-many", folder, MOST_FILES));
                return files;
            }
            for (Path path : found) {
                String name = folder.resolve(root.relativize(path)).toString();
                if (root.relativize(path).getNameCount() > DEEPEST) {
                    mistakes.add(Message.of("content.folder.too-deep", name, DEEPEST - 1, folder));
                } else if (path.toRealPath().startsWith(root)) {
                    try (InputStream in = Files.newInputStream(path)) {
                        files.put(name, in.readNBytes(Yaml.LARGEST + 1));
                    }
                }
            }
        } catch (IOException | UncheckedIOException e) {
            mistakes.add(Message.of("content.folder.unreadable", folder, String.valueOf(e.getMessage())));
        }
        return files;
    }

    /** Text that changes whenever a file does. */
    public String fingerprint() {
        try {
            var text = new StringBuilder();
            for (Path path : list(folder.toRealPath(), YAML)) {
                text.append(path).append(Files.getLastModifiedTime(path)).append(Files.size(path));
            }
            return text.toString();
        } catch (IOException | UncheckedIOException e) {
            return e.toString();
        }
    }

    private static List<Path> list(Path root, Pattern kind) throws IOException {
        try (Stream<Path> paths = Files.walk(root, 2 * DEEPEST)) {
            return paths.filter(path -> Files.isRegularFile(path)
                            && kind.matcher(path.getFileName().toString()).matches()
                            && !isHidden(root.relativize(path)))
                    .limit(MOST_FILES + 1L)
                    .sorted()
                    .toList();
        }
    }

    /** Whether it, or a folder that it is in, belongs to a tool, such as .github or an editor's backup. */
    private static boolean isHidden(Path relative) {
        return StreamSupport.stream(relative.spliterator(), false)
                .anyMatch(part -> part.toString().matches("[.~].*"));
    }
}
