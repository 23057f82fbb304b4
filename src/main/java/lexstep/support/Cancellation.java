package lexstep.support;

import java.util.concurrent.CancellationException;

/** How long work notices Cancel. */
public final class Cancellation {
    private Cancellation() {}

    /** Throws a {@link CancellationException} if this thread is interrupted, and leaves it interrupted. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("Cancelled.");
        }
    }
}
