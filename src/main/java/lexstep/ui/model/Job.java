package lexstep.ui.model;

import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** A piece of work that is running off the UI thread. Cancelling it interrupts its thread. */
public final class Job {
    /** The progress of work that cannot say how far it has got. */
    public static final DoubleSupplier UNKNOWN = () -> -1;

    /** A job that takes longer than this gets a progress bar. */
    private static final long SLOW_AFTER_NANOS = 300_000_000;

    private final String title;
    private final DoubleSupplier progress;
    private final long started = System.nanoTime();
    private @Nullable Thread thread;
    private boolean cancelled;
    private boolean quiet;

    Job(String title, DoubleSupplier progress) {
        this.title = title;
        this.progress = progress;
    }

    public String title() {
        return title;
    }

    /** Returns the fraction done, or a negative number if that is not known. */
    public double progress() {
        return progress.getAsDouble();
    }

    /** Keeps the window from showing a progress bar for this job, because its caller shows its own or needs none. */
    public Job quietly() {
        quiet = true;
        return this;
    }

    /** Returns whether the job has run long enough to be given a progress bar. */
    public boolean isSlow() {
        return !quiet && System.nanoTime() - started > SLOW_AFTER_NANOS;
    }

    public synchronized void cancel() {
        cancelled = true;
        if (thread != null) {
            thread.interrupt();
        }
    }

    synchronized boolean isCancelled() {
        return cancelled;
    }

    synchronized void begin() {
        thread = Thread.currentThread();
        if (cancelled) {
            thread.interrupt();
        }
    }

    /** Detaches the job from its thread, and clears the interrupt flag so that it cannot stop the thread's next job. */
    synchronized void end() {
        thread = null;
        Thread.interrupted();
    }
}
