package lexstep.ui.model;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Runs slow work off the UI thread. The window gives each slow job a progress bar and Cancel. */
public final class Jobs implements AutoCloseable {
    private static final int SHUTDOWN_WAIT_SECONDS = 3;

    private final Executor ui;
    private final Failures failures;
    private final ExecutorService pool = Executors.newCachedThreadPool(Jobs::daemon);
    private final ObservableList<Job> running = FXCollections.observableArrayList();

    /** Takes the executor of the UI thread, on which all results arrive. */
    Jobs(Executor ui, Failures failures) {
        this.ui = ui;
        this.failures = failures;
    }

    public Failures failures() {
        return failures;
    }

    public ObservableList<Job> running() {
        return running;
    }

    /**
     * Runs the work in the background, and passes its result to {@code done} on the UI thread unless the job was
     * cancelled. Any failure is logged and shown as a notice.
     */
    public <T> Job run(String title, Callable<T> work, Consumer<T> done) {
        return run(title, Job.UNKNOWN, work, done);
    }

    /**
     * Like {@link #run(String, Callable, Consumer)}, with a function that gives the fraction done for the progress bar.
     */
    public <T> Job run(String title, DoubleSupplier progress, Callable<T> work, Consumer<T> done) {
        Job job = new Job(title, progress);
        start(
                job,
                pool,
                work,
                result -> {
                    if (!job.isCancelled()) {
                        done.accept(result);
                    }
                },
                failure -> report(job, failure));
        return job;
    }

    /** Stops all work, and gives it a moment to clean up after itself. */
    @Override
    public void close() {
        List.copyOf(running).forEach(Job::cancel);
        finish(pool);
    }

    /** Runs the work; afterwards exactly one of the two consumers is called on the UI thread. */
    <T> void start(Job job, Executor worker, Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        running.add(job);
        worker.execute(() -> {
            Runnable outcome = attempt(job, work, done, failed);
            ui.execute(() -> {
                running.remove(job);
                Failures.during(job.title(), outcome);
            });
        });
    }

    void report(Job job, Throwable failure) {
        failures.report(job.title(), failure, job.isCancelled());
    }

    Executor ui() {
        return ui;
    }

    static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "lexstep-worker");
        thread.setDaemon(true);
        return thread;
    }

    static void finish(ExecutorService executor) {
        executor.shutdown();
        try {
            executor.awaitTermination(SHUTDOWN_WAIT_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static <T> Runnable attempt(Job job, Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        job.begin();
        try {
            T result = work.call();
            return () -> done.accept(result);
        } catch (Throwable failure) {
            return () -> failed.accept(failure);
        } finally {
            job.end();
        }
    }
}
