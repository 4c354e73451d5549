package orbitlab.teaching.desktop;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import orbitlab.platform.PrivateFiles;
import org.jspecify.annotations.Nullable;

/** Sees to it that one copy runs for a data folder. The system drops its lock when the process ends, however it ends. */
public final class Instance {
    private static final Duration LONGEST_START = Duration.ofSeconds(60);
    private static final int PAUSE_MILLIS = 100;
    private static final int PORTS_TRIED = 20;

    private final Path lockFile;
    private final Path addressFile;

    @SuppressWarnings("UnusedVariable") // The lock lasts only while its channel is reachable.
    private @Nullable FileChannel held;

    /** Where a running copy is, and the teacher's key that it started with. */
    public record Running(String root, String key) {
        @Override
        public String toString() {
            return root;
        }
    }

    public Instance(Path folder) {
        lockFile = folder.resolve("running.lock");
        addressFile = folder.resolve("running.address");
    }

    /** Becomes the running copy, or else finds the one that is. In a folder that cannot be written, every copy runs. */
    public Optional<Running> claimOrFind() {
        try {
            PrivateFiles.createFolder(Objects.requireNonNull(lockFile.getParent()));
            for (long end = System.nanoTime() + LONGEST_START.toNanos();
                    System.nanoTime() < end;
                    Thread.sleep(PAUSE_MILLIS)) {
                FileChannel channel = FileChannel.open(PrivateFiles.create(lockFile), StandardOpenOption.WRITE);
                if (channel.tryLock() != null) {
                    held = channel;
                    Files.deleteIfExists(addressFile);
                    break;
                }
                channel.close();
                List<String> lines = Files.exists(addressFile) ? Files.readAllLines(addressFile) : List.of();
                if (lines.size() == 2) {
                    return Optional.of(new Running(lines.get(0), lines.get(1)));
                }
            }
        } catch (IOException e) {
            // The start page says what is wrong with the folder.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Optional.empty();
    }

    /** Tells later starts where this copy is. */
    public void publish(Running running) {
        try {
            Files.write(PrivateFiles.create(addressFile), List.of(running.root, running.key));
        } catch (IOException e) {
            // A later start then waits a while, and runs beside this one.
        }
    }

    /** From now on, a later start waits for this copy to end. */
    public void withdraw() {
        addressFile.toFile().delete();
    }

    /** The usual port if it is free on every address, so that links stay the same, or else one of the next, or else 0 for any. */
    public static int freePort(int usual) {
        return usual == 0
                ? 0
                : IntStream.range(usual, Math.min(65_536, usual + PORTS_TRIED))
                        .filter(Instance::isFree)
                        .findFirst()
                        .orElse(0);
    }

    /** The socket never listens, so no firewall asks about it. */
    private static boolean isFree(int port) {
        for (InetSocketAddress address :
                List.of(new InetSocketAddress(port), new InetSocketAddress(InetAddress.getLoopbackAddress(), port))) {
            try (var probe = new Socket()) {
                probe.setReuseAddress(true);
                probe.bind(address);
            } catch (IOException taken) {
                return false;
            }
        }
        return true;
    }
}
