package lexstep.export;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import lexstep.io.AtomicFile;
import lexstep.system.FilePermissions;

/**
 * Writes the files of one export, each under a temporary name at first. A new file gets its real name as soon as it is
 * complete. A file that replaces another waits for {@link #commit}, so that an export that stops early leaves all
 * existing files as they were.
 */
final class OutputFiles implements Closeable {
    private final boolean replace;
    private final Replacer replacer;

    /** The temporary file of each file that does not have its real name yet. */
    private final Map<Path, Path> waiting = new LinkedHashMap<>();

    private final Thread onExit = new Thread(this::discard, "export clean-up");
    private boolean discarded;

    /** Moves a finished temporary file over an existing file. Tests supply one that fails. */
    @FunctionalInterface
    interface Replacer {
        void replace(Path draft, Path file) throws IOException;
    }

    OutputFiles(boolean replace) {
        this(replace, (draft, file) -> Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE));
    }

    OutputFiles(boolean replace, Replacer replacer) {
        this.replacer = replacer;
        this.replace = replace;
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    static boolean exists(Path file) {
        return Files.exists(file, LinkOption.NOFOLLOW_LINKS);
    }

    void write(Path name, AtomicFile.Content content) throws IOException {
        // A link stays a link: the file behind it is the one to replace.
        Path file = Files.exists(name) ? name.toRealPath() : name.toAbsolutePath();
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new FileSystemException(name.toString(), null, "it is not a plain file");
        }
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw new AccessDeniedException(name.toString());
        }
        try (OutputStream out = new BufferedOutputStream(open(file), 1 << 16)) {
            content.writeTo(out);
        }
        if (!replace || !exists(file)) {
            rename(file);
        }
    }

    /** Moves all waiting files over the existing files that they replace. */
    synchronized void commit() throws IOException {
        refuseIfDiscarded();
        for (Map.Entry<Path, Path> entry : waiting.entrySet()) {
            try {
                replacer.replace(entry.getValue(), entry.getKey());
            } catch (AccessDeniedException held) {
                // The file and its folder were writable, so this is Windows refusing to replace an open file.
                Path file = entry.getKey();
                throw new FileSystemException(
                        file.toString(),
                        null,
                        "another program seems to hold " + file.getFileName()
                                + " open; close it there, or choose another name");
            }
        }
        waiting.clear();
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // The hook is running already, and has nothing left to do.
        }
    }

    private synchronized OutputStream open(Path file) throws IOException {
        refuseIfDiscarded();
        Path temporary = file.resolveSibling(".lexstep-" + UUID.randomUUID() + ".tmp");
        Path folder = file.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        waiting.put(file, temporary);
        FilePermissions.keep(file, Files.createFile(temporary));
        return Files.newOutputStream(temporary, StandardOpenOption.WRITE);
    }

    private synchronized void rename(Path file) throws IOException {
        refuseIfDiscarded();
        Files.move(waiting.get(file), file);
        waiting.remove(file);
    }

    private void refuseIfDiscarded() {
        if (discarded) {
            throw new CancellationException();
        }
    }

    private synchronized void discard() {
        discarded = true;
        waiting.values().forEach(temporary -> temporary.toFile().delete());
        waiting.clear();
    }
}
