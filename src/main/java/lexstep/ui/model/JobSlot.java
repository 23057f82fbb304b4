package lexstep.ui.model;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** Runs at most one job at a time: starting another cancels the one before. */
public final class JobSlot {
    private final Jobs jobs;
    private final ObjectProperty<Optional<Job>> job = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanBinding busy;

    /** Makes a slot in which no job is running yet. */
    public JobSlot(Jobs jobs) {
        this.jobs = jobs;
        busy = Bindings.createBooleanBinding(
                () -> job.get().filter(jobs.running()::contains).isPresent(), job, jobs.running());
    }

    /** Returns whether the latest job is still running: it has not yet finished, failed or stopped after Cancel. */
    public BooleanBinding busy() {
        return busy;
    }

    /** Runs work whose progress is not known. */
    public <T> Job run(String title, Callable<T> work, Consumer<T> done) {
        return run(title, Job.UNKNOWN, work, done);
    }

    /** Runs work as {@link Jobs#run} does. */
    public <T> Job run(String title, DoubleSupplier progress, Callable<T> work, Consumer<T> done) {
        cancel();
        Job next = jobs.run(title, progress, work, done);
        job.set(Optional.of(next));
        return next;
    }

    public void cancel() {
        job.get().ifPresent(Job::cancel);
    }
}
