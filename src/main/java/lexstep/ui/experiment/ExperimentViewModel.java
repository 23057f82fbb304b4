package lexstep.ui.experiment;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Executor;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import lexstep.experiment.Experiment;
import lexstep.experiment.ExperimentPlan;
import lexstep.experiment.ResultFiles;
import lexstep.experiment.Results;
import lexstep.trace.VertexPhrases;
import lexstep.ui.model.Job;
import lexstep.ui.model.JobSlot;
import lexstep.ui.model.SharedViewModels;

/** Runs the experiment, and keeps what it has measured, even of a run that was cancelled. */
final class ExperimentViewModel {
    private final SharedViewModels models;
    private final Executor ui;
    private final JobSlot job;
    private final ObjectProperty<Optional<Results>> results = new SimpleObjectProperty<>(Optional.empty());
    private final DoubleProperty progress = new SimpleDoubleProperty();
    private final StringProperty status = new SimpleStringProperty("");

    /** Takes the executor of the UI thread. */
    ExperimentViewModel(SharedViewModels models, Executor ui) {
        this.models = models;
        this.ui = ui;
        job = new JobSlot(models.jobs());
        // If the run ends well, finish() replaces this status straight afterwards.
        job.busy().subscribe((before, busy) -> status.set(busy ? "Looking for devices…" : "Stopped before the end."));
    }

    /** Returns the results, once a graph has been measured. Those of an earlier run stay until then. */
    ObservableValue<Optional<Results>> results() {
        return results;
    }

    BooleanBinding running() {
        return job.busy();
    }

    ObservableValue<Number> progress() {
        return progress;
    }

    /** Returns what is being measured, or how the last run ended. */
    ObservableValue<String> status() {
        return status;
    }

    void start(ExperimentPlan plan) {
        progress.set(0);
        job.run(
                        "Measuring",
                        Job.UNKNOWN,
                        () -> Experiment.run(plan, now -> ui.execute(() -> follow(now))),
                        this::finish)
                .quietly();
    }

    void cancel() {
        job.cancel();
        if (job.busy().get()) {
            status.set("Stopping…");
        }
    }

    /** Saves the results as a table or a plot, by the end of the file's name. */
    void save(Path file) {
        results.get()
                .ifPresent(measured -> models.jobs()
                        .run(
                                "Saving the results",
                                () -> {
                                    ResultFiles.write(measured, file);
                                    return file;
                                },
                                saved -> models.notices().showBriefly("Saved " + saved)));
    }

    private void follow(Experiment.Progress now) {
        progress.set(now.fraction());
        status.set(now.task() + "…");
        if (!now.soFar().rows().isEmpty()) {
            results.set(Optional.of(now.soFar()));
        }
    }

    private void finish(Results all) {
        results.set(Optional.of(all));
        status.set("Measured " + VertexPhrases.count(all.rows().size(), "graph", "graphs") + ".");
    }
}
