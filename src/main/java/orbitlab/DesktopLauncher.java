package orbitlab;

import java.util.stream.Stream;

/** The way in for the packages, and for the jar that is double-clicked. */
final class DesktopLauncher {
    private DesktopLauncher() {}

    public static void main(String[] arguments) {
        OrbitLab.main(Stream.concat(Stream.of("--desktop"), Stream.of(arguments).filter(it -> !it.equals("--desktop")))
                .toArray(String[]::new));
    }
}
