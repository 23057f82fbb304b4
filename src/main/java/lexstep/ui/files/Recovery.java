package lexstep.ui.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Keeps a copy of unsaved work, one file for each running LexStep, and finds the copies that a crash left behind.
 *
 * @param <T> the kind of work, such as a lesson; it must be immutable
 */
public final class Recovery<T> implements AutoCloseable {
    private final Path folder;
    private final String extension;
    private final Format<T> format;
    private final Path own;
    private final Runnable failed;

    private final ScheduledExecutorService writer = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "lexstep-recovery");
        thread.setDaemon(true);
        return thread;
    });
    private volatile Optional<T> latest = Optional.empty();
    private Optional<T> written = Optional.empty();

    /** Writes one kind of work to a file, whole or not at all. */
    @FunctionalInterface
    public interface Format<T> {
        void write(T work, Path file) throws IOException;
    }

    /**
     * Keeps its copies under LexStep's home folder.
     *
     * @param extension how the names of the copies end, with the first dot; each kind of work has its own
     * @param failed is called, on another thread, when a copy cannot be written
     */
    public Recovery(Path home, String extension, Format<T> format, Runnable failed) {
        this.folder = home.resolve("unsaved");
        this.extension = extension;
        this.format = format;
        this.own = folder.resolve(nameOf(ProcessHandle.current()));
        this.failed = failed;
    }

    /** Brings the copy up to date within a second. If nothing is unsaved, the copy is deleted. */
    @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failures.
    public void keep(Optional<T> unsaved) {
        if (!latest.equals(unsaved) && !writer.isShutdown()) {
            latest = unsaved;
            writer.schedule(this::write, 1, TimeUnit.SECONDS);
        }
    }

    /** Returns the orphans, which are the copies whose LexStep no longer runs. */
    public List<Path> orphans() {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(extension))
                    .filter(this::isOrphan)
                    .sorted()
                    .toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException("Unsaved work in " + folder + " cannot be listed.", unreadable);
        }
    }

    /** Makes an orphan this process's own copy, so that the work is never without one. */
    public synchronized void adopt(Path orphan) throws IOException {
        Files.move(orphan, own, StandardCopyOption.REPLACE_EXISTING);
    }

    /** Deletes the copy: the user has saved the work or let it go. */
    @Override
    public void close() {
        writer.shutdownNow();
        latest = Optional.empty();
        write();
    }

    private synchronized void write() {
        Optional<T> unsaved = latest;
        try {
            if (unsaved.isEmpty()) {
                Files.deleteIfExists(own);
            } else if (!unsaved.equals(written)) {
                Files.createDirectories(folder);
                format.write(unsaved.get(), own);
            }
            written = unsaved;
        } catch (IOException unwritable) {
            if (unsaved.isPresent() && !writer.isShutdown()) {
                failed.run();
            }
        } catch (RuntimeException | Error fault) {
            // Left alone, the executor would keep this fault in a future that nobody reads.
            Thread thread = Thread.currentThread();
            thread.getUncaughtExceptionHandler().uncaughtException(thread, fault);
        }
    }

    /** A process number alone could belong to another program by now, so the name holds the start time too. */
    private String nameOf(ProcessHandle process) {
        long started =
                process.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
        return process.pid() + "-" + started + extension;
    }

    private boolean isOrphan(Path copy) {
        String name = copy.getFileName().toString();
        boolean namesAProcess = name.matches("\\d{1,18}-\\d{1,18}\\..*");
        return !namesAProcess
                || ProcessHandle.of(Long.parseLong(name.substring(0, name.indexOf('-'))))
                        .filter(process -> nameOf(process).equals(name))
                        .isEmpty();
    }
}
