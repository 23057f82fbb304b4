package lexstep.ui.model;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import lexstep.device.DeviceException;
import lexstep.runs.Traces;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a trace of the document's lesson open, and fetches the wanted step from it on a background thread. Only one
 * request runs at a time. If several steps are asked for meanwhile, only the last of them is fetched afterwards.
 */
public final class StepLoader implements AutoCloseable {
    /**
     * On a graph with at most this many vertices, the run is computed ahead in the background, so that the timeline can
     * mark what is coming.
     */
    private static final int MAX_VERTICES_TO_RUN_AHEAD = 600;

    /**
     * With this many vertices or more, two runs may not fit in memory together, so the old run is closed before the new
     * one is opened.
     */
    private static final int LARGE_GRAPH_VERTICES = 2000;

    private static final int RUN_AHEAD_BATCH_STEPS = 64;

    private final Document document;
    private final Jobs jobs;
    private final ExecutorService worker = Executors.newSingleThreadExecutor(Jobs::daemon);
    private final ObjectProperty<Optional<ShownStep>> showing = new SimpleObjectProperty<>(Optional.empty());
    private final IntegerProperty wanted = new SimpleIntegerProperty();
    private final IntegerProperty reached = new SimpleIntegerProperty();
    private @Nullable Job request;
    private boolean superseded;
    private boolean animated;
    private boolean traceClosed;

    /** Starts listening to the document. Nothing is run until the document next changes. */
    StepLoader(Document document, Jobs jobs) {
        this.document = document;
        this.jobs = jobs;
        document.lessonVersion().addListener((lessonVersion, before, after) -> follow(before, after));
    }

    /** Returns what is on the screen: nothing, until the first lesson has been opened. */
    public ObservableValue<Optional<ShownStep>> showing() {
        return showing;
    }

    public Optional<ShownStep> now() {
        return showing.get();
    }

    /** Returns what is shown, or nothing if the document has changed and the screen has not caught up with it yet. */
    public Optional<ShownStep> upToDate() {
        return now().filter(shown -> shown.lesson().equals(document.lesson()));
    }

    /** Returns the number of the step that is shown or is being fetched. */
    public ObservableValue<Number> wanted() {
        return wanted;
    }

    /**
     * Returns how many steps have been computed so far. The timeline watches it to learn of new highlights in the
     * trace.
     */
    public ObservableValue<Number> reached() {
        return reached;
    }

    /** Shows a step of the run, with or without the animation that leads there. */
    public void show(int step, boolean animate) {
        now().ifPresent(shown -> {
            wanted.set(Math.max(0, Math.min(shown.trace().outline().lastStep(), step)));
            animated = animate;
            if (request != null && request.isSlow() && isCurrent(shown)) {
                supersede();
            }
            fetch();
        });
    }

    /** Asks the trace something off the UI thread. The answer arrives on the UI thread, unless the run has changed. */
    public <T> void ask(String title, Function<Trace, T> question, Consumer<T> answer) {
        now().ifPresent(shown -> {
            Job job = new Job(title, Job.UNKNOWN);
            jobs.start(
                    job,
                    worker,
                    () -> question.apply(shown.trace()),
                    result -> {
                        if (isCurrent(shown) && !job.isCancelled()) {
                            answer.accept(result);
                        }
                    },
                    failure -> jobs.report(job, failure));
        });
    }

    /**
     * Runs the action once the document's current run is on the screen. It is dropped if another run is shown first.
     */
    public void whenRunning(Consumer<ShownStep> action) {
        long run = document.lessonVersion().getValue().run();
        Optional<ShownStep> already =
                now().filter(shown -> shown.lessonVersion().run() == run);
        already.ifPresentOrElse(
                action,
                () -> showing.addListener(new ChangeListener<>() {
                    @Override
                    public void changed(
                            ObservableValue<? extends Optional<ShownStep>> changing,
                            Optional<ShownStep> before,
                            Optional<ShownStep> now) {
                        changing.removeListener(this);
                        now.filter(shown -> shown.lessonVersion().run() == run).ifPresent(action);
                    }
                }));
    }

    @Override
    public void close() {
        supersede();
        now().ifPresent(shown -> worker.execute(shown.trace()::close));
        Jobs.finish(worker);
    }

    private boolean isCurrent(ShownStep shown) {
        return !traceClosed
                && shown.lessonVersion().run()
                        == document.lessonVersion().getValue().run();
    }

    private void follow(LessonVersion before, LessonVersion after) {
        Optional<ShownStep> same = now().filter(this::isCurrent);
        if (before.run() != after.run()) {
            wanted.set(same.map(shown -> shown.step().number()).orElse(after.step()));
            supersede();
        }
        same.ifPresent(shown -> publish(shown.trace(), shown.step(), Optional.empty()));
        fetch();
    }

    private void supersede() {
        if (request != null) {
            superseded = true;
            request.cancel();
        }
    }

    private void fetch() {
        LessonVersion lessonVersion = document.lessonVersion().getValue();
        if (request != null || lessonVersion.run() == 0 || worker.isShutdown()) {
            return;
        }
        ShownStep shown = now().filter(this::isCurrent).orElse(null);
        int step = wanted.get();
        if (shown == null) {
            openRun(lessonVersion, step);
        } else if (shown.step().number() != step) {
            Trace trace = shown.trace();
            Optional<Step> from = Optional.of(shown.step()).filter(before -> animated);
            start("Running the search", () -> trace.reached() / (step + 1.0), () -> trace.step(step), fetched -> {
                if (isCurrent(shown)) {
                    publish(trace, fetched, from);
                }
            });
        }
    }

    private void openRun(LessonVersion lessonVersion, int step) {
        Optional<Trace> old = now().map(ShownStep::trace);
        old.filter(trace -> trace.graph().vertexCount() >= LARGE_GRAPH_VERTICES).ifPresent(trace -> {
            traceClosed = true;
            worker.execute(trace::close);
        });
        start("Starting the run", Job.UNKNOWN, () -> open(lessonVersion, step), opened -> {
            if (lessonVersion.run() != document.lessonVersion().getValue().run()) {
                worker.execute(opened.trace()::close);
                return;
            }
            traceClosed = false;
            old.ifPresent(trace -> worker.execute(trace::close));
            wanted.set(opened.step().number());
            publish(opened.trace(), opened.step(), Optional.empty());
            runAhead(opened.trace());
        });
    }

    private static ShownStep open(LessonVersion lessonVersion, int step) {
        Trace trace = Traces.open(
                lessonVersion.lesson().graph(), lessonVersion.lesson().options());
        try {
            return new ShownStep(
                    lessonVersion,
                    trace,
                    trace.step(Math.min(step, trace.outline().lastStep())),
                    Optional.empty());
        } catch (RuntimeException | Error failure) {
            trace.close();
            throw failure;
        }
    }

    private <T> void start(String title, DoubleSupplier progress, Callable<T> work, Consumer<T> done) {
        Job job = new Job(title, progress);
        request = job;
        superseded = false;
        jobs.start(
                job,
                worker,
                work,
                result -> {
                    request = null;
                    if (!worker.isShutdown()) {
                        done.accept(result);
                        fetch();
                    }
                },
                failure -> {
                    request = null;
                    if (!superseded) {
                        giveUp();
                    }
                    // The failure is reported last, because going back to the last good run removes the notices about
                    // this one.
                    jobs.report(job, failure);
                    fetch();
                });
    }

    /** After a failure or Cancel, stays with what is on the screen. */
    private void giveUp() {
        now().ifPresent(shown -> wanted.set(shown.step().number()));
        long failedRun = document.lessonVersion().getValue().run();
        document.revertToLastRunnable();
        if (traceClosed && failedRun == document.lessonVersion().getValue().run()) {
            // Not even the old run opens again: stop trying until the lesson changes.
            traceClosed = false;
        }
    }

    private void publish(Trace trace, Step step, Optional<Step> from) {
        document.markRunnable();
        showing.set(Optional.of(new ShownStep(document.lessonVersion().getValue(), trace, step, from)));
        reached.set(trace.reached());
    }

    /** Computes the rest of the run in small batches, so that the user's requests can be served between them. */
    private void runAhead(Trace trace) {
        boolean current = now().filter(shown -> shown.trace().equals(trace)).isPresent() && !worker.isShutdown();
        if (!current || trace.graph().vertexCount() > MAX_VERTICES_TO_RUN_AHEAD) {
            return;
        }
        reached.set(trace.reached());
        if (trace.reached() < trace.outline().size()) {
            worker.execute(() -> {
                if (canRunTo(trace, Math.min(trace.outline().lastStep(), trace.reached() + RUN_AHEAD_BATCH_STEPS))) {
                    jobs.ui().execute(() -> runAhead(trace));
                }
            });
        }
    }

    private static boolean canRunTo(Trace trace, int step) {
        try {
            trace.step(step);
            return true;
        } catch (DeviceException | CancellationException stopped) {
            // The failure is not reported here: the user is told of it on reaching that step.
            return false;
        }
    }
}
