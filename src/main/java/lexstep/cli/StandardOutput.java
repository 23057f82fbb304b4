package lexstep.cli;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Optional;

/**
 * Standard output, which remembers why a write failed. A {@link java.io.PrintWriter} swallows the cause, but the cause
 * matters: a full disk has lost results, whereas a closed pipe, as with {@code | head}, wanted no more of them.
 */
final class StandardOutput extends OutputStream {
    private final FileOutputStream stream;
    private volatile Optional<IOException> failure = Optional.empty();

    StandardOutput(FileOutputStream stream) {
        this.stream = stream;
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        // If space came free later, writing on would leave a gap in the middle of the results.
        if (failure.isPresent()) {
            throw failure.get();
        }
        try {
            stream.write(bytes, offset, length);
        } catch (IOException refused) {
            failure = Optional.of(refused);
            throw refused;
        }
    }

    /** Returns the system's reason, if output was lost for another reason than that a pipe's reader had had enough. */
    Optional<String> reasonForLoss() {
        return failure.map(refused -> String.valueOf(refused.getMessage())).filter(reason -> !isPipe(reason));
    }

    /** The system may give its reason in any language. A pipe is then known by having no position, unlike a file. */
    private boolean isPipe(String reason) {
        try {
            stream.getChannel().position();
            return reason.toLowerCase(Locale.ROOT).contains("pipe");
        } catch (IOException hasNoPosition) {
            return true;
        }
    }
}
