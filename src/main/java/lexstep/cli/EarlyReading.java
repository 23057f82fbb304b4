package lexstep.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import lexstep.io.BadGraphException;
import lexstep.io.GraphFile;
import lexstep.io.GraphReader;

/**
 * Reads a large file on another thread while the command line is still being parsed. Setting up the parser takes a
 * fifth of a second on one core, in which the other cores would have nothing to do.
 */
final class EarlyReading {
    /** A smaller file is read so quickly that there is nothing to gain. */
    static final int FEWEST_BYTES = 1 << 20;

    private final String path;
    private final FutureTask<GraphFile> reading;

    private EarlyReading(String path) {
        this.path = path;
        reading = new FutureTask<>(() -> GraphReader.read(Path.of(path), Optional.empty()));
    }

    /** Starts reading if the arguments are {@code check FILE …} and none of them says how the file is to be read. */
    static Optional<EarlyReading> start(List<String> args) {
        if (args.size() < 2 || !args.get(0).equals("check") || ReadingArguments.areAmong(args)) {
            return Optional.empty();
        }
        File file = new File(args.get(1));
        if (!file.isFile() || file.length() < FEWEST_BYTES) {
            return Optional.empty();
        }
        EarlyReading early = new EarlyReading(args.get(1));
        Thread thread = new Thread(early.reading, "early reading");
        // A mistake in the other arguments must end the program without waiting for the file.
        thread.setDaemon(true);
        thread.start();
        return Optional.of(early);
    }

    /** Tells whether this is the file that the parser has found in the arguments. */
    boolean isOf(String parsedPath) {
        return path.equals(parsedPath);
    }

    /** Waits for the file, and throws what reading it has thrown. */
    GraphFile await() throws BadGraphException {
        try {
            return reading.get();
        } catch (InterruptedException interrupted) {
            reading.cancel(true);
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof BadGraphException bad) {
                throw bad;
            }
            throw new IllegalStateException(failed.getCause());
        }
    }
}
