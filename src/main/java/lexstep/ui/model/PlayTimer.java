package lexstep.ui.model;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;

/** The timer that moves on to the next step during play. Setting it again cancels the action that was waiting. */
public final class PlayTimer {
    /** Play shows each picture for at least this long. To go faster, it skips steps. */
    private static final double MIN_SECONDS_PER_PICTURE = 0.06;

    private final Executor ui;
    private long generation;

    /** Takes the executor of the UI thread, on which the timer runs its actions. */
    public PlayTimer(Executor ui) {
        this.ui = ui;
    }

    /** Returns how many steps to advance at once, if each step should take the given number of seconds. */
    public static int stride(double seconds) {
        return (int) Math.ceil(MIN_SECONDS_PER_PICTURE / seconds);
    }

    public void set(double seconds, Runnable action) {
        long mine = ++generation;
        long millis = Math.round(1000 * Math.max(MIN_SECONDS_PER_PICTURE, seconds));
        CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, ui).execute(() -> {
            if (mine == generation) {
                action.run();
            }
        });
    }

    public void cancel() {
        generation++;
    }
}
