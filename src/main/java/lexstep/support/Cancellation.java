package lexstep.support;

import java.util.concurrent.CancellationException;

/**
 * Lets work that takes long notice that the user has pressed Cancel, which interrupts the thread that does the work.
 */
public final class Cancellation {
    private Cancellation() {}

    /** Throws a {@link CancellationException} if this thread is interrupted, and leaves it interrupted. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("Cancelled.");
        }
    }
}
