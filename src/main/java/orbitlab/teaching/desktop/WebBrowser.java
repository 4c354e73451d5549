package orbitlab.teaching.desktop;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Opens an address in the user's browser, with no need of a display of our own. */
public final class WebBrowser {
    private WebBrowser() {}

    /** Whether a browser could be started. */
    public static boolean open(String url) {
        for (List<String> command :
                commands(System.getProperty("os.name"), System.getenv().getOrDefault("BROWSER", ""), url)) {
            try {
                new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start();
                return true;
            } catch (IOException notInstalled) {
                // The next one may be.
            }
        }
        return false;
    }

    /** Those that BROWSER lists, in which %s stands for the address, and then the system's own. */
    static List<List<String>> commands(String system, String browser, String url) {
        List<List<String>> commands = new ArrayList<>();
        for (String entry : browser.split(File.pathSeparator, -1)) {
            if (!entry.isBlank()) {
                Stream<String> words = new File(entry).isFile()
                        ? Stream.of(entry)
                        : Stream.of(entry.strip().split("\\s+", -1));
                commands.add(Stream.concat(words, entry.contains("%s") ? Stream.empty() : Stream.of("%s"))
                        .map(word -> word.replace("%s", url))
                        .toList());
            }
        }
        commands.add(
                system.startsWith("Windows")
                        ? List.of("rundll32", "url.dll,FileProtocolHandler", url)
                        : List.of(system.startsWith("Mac") ? "open" : "xdg-open", url));
        return commands;
    }
}
