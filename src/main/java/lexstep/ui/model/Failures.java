package lexstep.ui.model;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.stream.Stream;

/** Handles every failure, from any thread: it is logged, and the user is told what could not be done. */
public final class Failures implements Thread.UncaughtExceptionHandler {
    /**
     * The same failure is reported at most once in this time, because a fault in painting or layout comes again with
     * every frame.
     */
    private static final Duration PAUSE_BETWEEN_REPEATS = Duration.ofSeconds(5);

    private final FailureLog log;
    private final Notices notices;
    private final Executor ui;
    private ButtonAction[] actionsAfterFault = {};
    private String lastUncaught = "";
    private long lastUncaughtAt;

    Failures(FailureLog log, Notices notices, Executor ui) {
        this.log = log;
        this.notices = notices;
        this.ui = ui;
    }

    /**
     * Runs the action. If it throws, the exception is wrapped with the name of the activity and thrown on, so that the
     * notice can say what was being done.
     */
    public static void during(String activity, Runnable action) {
        try {
            action.run();
        } catch (RuntimeException | Error failure) {
            throw failure instanceof ActivityFailed inner ? inner : new ActivityFailed(activity, failure);
        }
    }

    public FailureLog log() {
        return log;
    }

    /** Sets the button that is offered in the notice about a fault in LexStep itself. */
    public void offerAfterFault(ButtonAction action) {
        actionsAfterFault = new ButtonAction[] {action};
    }

    @Override
    public void uncaughtException(Thread thread, Throwable failure) {
        String activity = failure instanceof ActivityFailed failed ? failed.activity : "The last action";
        Throwable cause = unwrap(failure);
        if (cause instanceof CancellationException || isRepeat(cause)) {
            return;
        }
        log.add(activity + ", on " + thread.getName(), cause);
        ui.execute(() -> showNotice(activity, cause));
    }

    /** Reports the failure of a job, on the UI thread. A failure that was caused by Cancel gets no notice. */
    void report(String activity, Throwable failure, boolean cancelled) {
        Throwable cause = unwrap(failure);
        boolean interrupted = cancelled && (cause instanceof InterruptedException || hasMessageForUser(cause));
        if (interrupted || cause instanceof CancellationException) {
            return;
        }
        log.add(activity, cause);
        if (!cancelled || cause instanceof OutOfMemoryError) {
            showNotice(activity, cause);
        }
    }

    private void showNotice(String activity, Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            notices.error(activity + " stopped: there is not enough memory for that."
                    + " Start LexStep with more: java -Xmx4g -jar lexstep.jar");
        } else if (hasMessageForUser(failure)) {
            notices.error(String.valueOf(failure.getMessage()));
        } else {
            notices.error(
                    activity + " failed through a fault in LexStep ("
                            + failure.getClass().getSimpleName() + "). Your work is kept.",
                    actionsAfterFault);
        }
    }

    /** Tells whether the message was written for the user: by LexStep on purpose, or by the system about a file. */
    private static boolean hasMessageForUser(Throwable failure) {
        if (failure instanceof Error || failure.getMessage() == null) {
            return false;
        }
        boolean refusedArgument = failure.getClass() == IllegalArgumentException.class
                && throwSite(failure).startsWith("lexstep.");
        return refusedArgument
                || failure instanceof IOException
                || failure instanceof UncheckedIOException
                || failure instanceof InvalidPathException
                || failure.getClass().getName().startsWith("lexstep.");
    }

    private synchronized boolean isRepeat(Throwable failure) {
        String kind = failure.getClass().getName() + throwSite(failure);
        long now = System.nanoTime();
        if (kind.equals(lastUncaught) && now - lastUncaughtAt < PAUSE_BETWEEN_REPEATS.toNanos()) {
            return true;
        }
        lastUncaught = kind;
        lastUncaughtAt = now;
        return false;
    }

    private static String throwSite(Throwable failure) {
        return Stream.of(failure.getStackTrace())
                .findFirst()
                .map(frame -> frame.getClassName() + ":" + frame.getLineNumber())
                .orElse("");
    }

    private static Throwable unwrap(Throwable failure) {
        Throwable cause = failure.getCause();
        boolean wrapper = failure instanceof ActivityFailed || failure instanceof CompletionException;
        return wrapper && cause != null ? unwrap(cause) : failure;
    }

    private static final class ActivityFailed extends RuntimeException {
        private final String activity;

        ActivityFailed(String activity, Throwable cause) {
            super(activity + " failed", cause);
            this.activity = activity;
        }
    }
}
