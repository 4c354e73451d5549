package orbitlab.platform;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;

/** Files that hold students' names or a key, and that only their owner may read where the system can see to that. */
public final class PrivateFiles {
    private PrivateFiles() {}

    /** Makes an empty file, unless it exists. */
    public static Path create(Path file) throws IOException {
        return Files.exists(file) ? file : Files.createFile(file, permissions(file, "rw-------"));
    }

    /** Makes a folder, and any above it that are missing. */
    public static Path createFolder(Path folder) throws IOException {
        return Files.isDirectory(folder) ? folder : Files.createDirectories(folder, permissions(folder, "rwx------"));
    }

    /** Deletes a temporary folder and the files directly in it, as far as it can. */
    public static void deleteFolder(Path folder) {
        for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
            file.delete();
        }
        folder.toFile().delete();
    }

    private static FileAttribute<?>[] permissions(Path path, String allowed) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(allowed))
                }
                : new FileAttribute<?>[0];
    }
}
