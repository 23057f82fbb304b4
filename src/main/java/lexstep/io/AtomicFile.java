package lexstep.io;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;
import lexstep.system.FilePermissions;

/** Writes a file whole or not at all: after a failure or a crash, what was there before is still there. */
public final class AtomicFile {
    private AtomicFile() {}

    /** What goes into a file. It may close the stream, but need not. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Creates or replaces a file.
     *
     * @throws IOException with a message for the user, which names the file and the cause in one line
     * @throws CancellationException if the thread is interrupted
     */
    public static void write(Path file, Content content) throws IOException {
        try {
            if (!Files.exists(file)) {
                replace(file, content);
            } else if (Files.isDirectory(file)) {
                throw new IOException("it is a folder");
            } else if (!Files.isWritable(file)) {
                throw new IOException("it is read-only");
            } else if (Files.isRegularFile(file)) {
                replace(file.toRealPath(), content);
            } else {
                // A pipe or a device must be written to, never replaced.
                fill(file, content);
            }
        } catch (ClosedByInterruptException interrupted) {
            throw new CancellationException();
        } catch (IOException failure) {
            throw new IOException("cannot write " + file + ": " + cause(failure), failure);
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        Path draft = file.resolveSibling(
                ".lexstep-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try (FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE)) {
            FilePermissions.keep(file, draft);
            fill(draft, content);
            channel.force(true);
        } catch (IOException | RuntimeException | Error failure) {
            discard(draft);
            throw failure;
        }
        try {
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            discard(draft);
        }
    }

    private static void fill(Path file, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, WRITE), 1 << 16)) {
            content.writeTo(out);
        }
    }

    private static void discard(Path draft) throws IOException {
        if (Files.exists(draft)) {
            Files.delete(draft);
        }
    }

    private static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "its folder does not exist";
        }
        if (failure instanceof AccessDeniedException) {
            return "its folder is read-only, or another program holds the file";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        String cause = Objects.requireNonNullElse(reason, "the system refused");
        return cause.contains("No space left") || cause.contains("not enough space") ? "the disk is full" : cause;
    }
}
