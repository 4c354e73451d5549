package orbitlab.platform;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The files that ship with the program, whether it runs from its jar or from a folder of classes. */
public final class BundledFiles {
    private BundledFiles() {}

    /** Every file below a folder of the class path, by its path from that folder. */
    public static SortedMap<String, byte[]> folder(String name) {
        return folder(name, "", ".*");
    }

    /** The files below a folder whose paths match a pattern. A file directly inside the folder may be named to find it by, since a webjar lists no folders. */
    public static SortedMap<String, byte[]> folder(String name, String landmark, String pattern) {
        URL url = Objects.requireNonNull(BundledFiles.class.getResource("/" + name + "/" + landmark), name);
        try {
            if (!(url.openConnection() instanceof JarURLConnection jar)) {
                Path found = Path.of(url.toURI());
                return read(landmark.isEmpty() ? found : found.resolveSibling(""), pattern);
            }
            try (FileSystem files =
                    FileSystems.newFileSystem(Path.of(jar.getJarFileURL().toURI()))) {
                return read(files.getPath(name), pattern);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static SortedMap<String, byte[]> read(Path folder, String pattern) throws IOException {
        SortedMap<String, byte[]> contents = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                String name = folder.relativize(path).toString().replace('\\', '/');
                if (name.matches(pattern)) {
                    contents.put(name, Files.readAllBytes(path));
                }
            }
        }
        return contents;
    }
}
