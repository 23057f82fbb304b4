package lexstep.ui.model;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;

/** The timer of play. Setting it again forgets what it was set for. */
public final class PlayTimer {
    /** Play never stays on a picture for less than this: it skips some instead. */
    private static final double SHORTEST_STAY_SECONDS = 0.06;

    private final Executor ui;
    private long settings;

    /** Takes the executor of the UI thread, on which it rings. */
    public PlayTimer(Executor ui) {
        this.ui = ui;
    }

    /** Returns how many steps to take at once, if each deserves so many seconds. */
    public static int stride(double seconds) {
        return (int) Math.ceil(SHORTEST_STAY_SECONDS / seconds);
    }

    public void set(double seconds, Runnable action) {
        long setting = ++settings;
        long millis = Math.round(1000 * Math.max(SHORTEST_STAY_SECONDS, seconds));
        CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, ui).execute(() -> {
            if (setting == settings) {
                action.run();
            }
        });
    }

    public void cancel() {
        settings++;
    }
}
