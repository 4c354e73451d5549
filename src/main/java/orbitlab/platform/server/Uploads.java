package orbitlab.platform.server;

import io.javalin.http.Context;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.function.BiFunction;
import java.util.function.Function;
import orbitlab.platform.PrivateFiles;

/** Holds what is posted until it is answered, within a limit for each request and another for all of them together. */
final class Uploads {
    /** A form may hold a table in its box and a file to take its place, besides its other fields and its framing. */
    static final int LARGEST_REQUEST = 2 * PostedFields.LARGEST + (256 << 10);

    /** The most bytes of a file that goes to the disk. */
    private static final long LARGEST_ON_DISK = 4L << 30;

    /** Bodies up to this size, such as a student's answer, have a reserve that larger ones cannot take. */
    private static final int SMALL = 16 << 10;

    private static final int RESERVE = 2 << 20;

    private final Semaphore room = new Semaphore(3 * LARGEST_REQUEST + RESERVE);

    /** A body in memory. It takes room only as its bytes arrive. Once there is none, the rest is read and dropped. */
    private final class Body implements BodyReader.Sink {
        private byte[] bytes = new byte[0];
        private int size;
        private boolean dropped;

        @Override
        public synchronized void write(byte[] piece, int length) {
            boolean intoReserve = size + length > SMALL && room.availablePermits() - length < RESERVE;
            if (dropped || intoReserve || !room.tryAcquire(length)) {
                release();
                return;
            }
            if (size + length > bytes.length) {
                bytes = Arrays.copyOf(bytes, Math.max(size + length, Math.min(2 * size, LARGEST_REQUEST)));
            }
            System.arraycopy(piece, 0, bytes, size, length);
            size += length;
        }

        /** Hands the bytes over. Their room stays taken, for what is made of them. */
        synchronized ByteBuffer take() {
            if (dropped) {
                throw Dispatcher.busy();
            }
            var whole = ByteBuffer.wrap(bytes, 0, size);
            bytes = new byte[0];
            return whole;
        }

        synchronized void release() {
            room.release(size);
            size = 0;
            bytes = new byte[0];
            dropped = true;
        }
    }

    /**
     * Reads a body, and then answers it.
     *
     * @param raw whether the body is the data itself, and not a form
     */
    CompletableFuture<Reply> inMemory(
            Context http, boolean raw, Function<Map<String, byte[]>, CompletableFuture<Reply>> answer) {
        var body = new Body();
        return BodyReader.read(http, LARGEST_REQUEST, body)
                .thenCompose(read ->
                        answer.apply(PostedFields.of(RequestReader.header(http, "Content-Type"), body.take(), raw)))
                .whenComplete((reply, fault) -> body.release());
    }

    /** The same for a form whose file may be too large for memory. The file is deleted once the form is answered. */
    CompletableFuture<Reply> onDisk(
            Context http, BiFunction<Map<String, byte[]>, Path, CompletableFuture<Reply>> answer) {
        try {
            Path folder = Files.createTempDirectory("orbit-lab-upload");
            Path body = Files.createFile(folder.resolve("body"));
            Path file = Files.createFile(folder.resolve("file"));
            BodyReader.Sink append =
                    (piece, length) -> Files.write(body, Arrays.copyOf(piece, length), StandardOpenOption.APPEND);
            return BodyReader.read(http, LARGEST_ON_DISK, append)
                    .thenCompose(read -> answer.apply(
                            PostedFields.saving(RequestReader.header(http, "Content-Type"), body, file), file))
                    .whenComplete((reply, fault) -> PrivateFiles.deleteFolder(folder));
        } catch (IOException e) {
            return CompletableFuture.failedFuture(BodyReader.broken());
        }
    }
}
