package orbitlab.teaching.desktop;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The folder in which each system expects a program to keep a user's data. */
public final class UserFolder {
    private UserFolder() {}

    public static Path find() {
        return find(System.getProperty("os.name"), System.getenv(), System.getProperty("user.home"));
    }

    static Path find(String system, Map<String, String> environment, String userHome) {
        Function<String, Optional<Path>> folder =
                name -> Optional.ofNullable(environment.get(name)).map(Path::of).filter(Path::isAbsolute);
        Optional<Path> xdg = folder.apply("XDG_DATA_HOME");
        if (xdg.isEmpty() && system.startsWith("Windows")) {
            return folder.apply("LOCALAPPDATA")
                    .orElse(Path.of(userHome, "AppData", "Local"))
                    .resolve("Orbit Lab");
        }
        Path home = folder.apply("HOME").orElse(Path.of(userHome));
        return xdg.isEmpty() && system.startsWith("Mac")
                ? home.resolve("Library/Application Support/Orbit Lab")
                : xdg.orElse(home.resolve(".local/share")).resolve("orbit-lab");
    }
}
