package lexstep.ui.lab;

import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ButtonBase;
import lexstep.lesson.Lesson;
import lexstep.trace.run.Algorithm;
import lexstep.ui.files.FilesFeature;
import lexstep.ui.lanes.LanesFeature;
import lexstep.ui.model.SharedViewModels;
import lexstep.ui.model.ShownStep;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Commands;
import lexstep.ui.shell.Controls;
import lexstep.ui.shell.Workbench;

/** The way into the kernel lab, and from there to the board and the lanes. */
public final class LabFeature {
    private final Workbench workbench;
    private final SharedViewModels models;
    private final FilesFeature files;
    private final BooleanProperty inFront = new SimpleBooleanProperty();
    private Optional<LabState> state = Optional.empty();

    /** These are made at the first visit to the lab, and kept until the window closes. */
    private record LabState(LabViewModel model, SourceEditor editor) {}

    private LabFeature(Workbench workbench, FilesFeature files) {
        this.workbench = workbench;
        this.files = files;
        models = workbench.models();
    }

    /** Adds the command, and a way back to the lab from every picture of an edited run. */
    public static void install(Workbench workbench, FilesFeature files) {
        LabFeature feature = new LabFeature(workbench, files);
        workbench
                .commands()
                .add(
                        Commands.Place.EXPLORE_MENU,
                        new Command("Kernel lab", feature::open)
                                .keys("Shortcut+L")
                                .knownAs("edit code cuda exercises"));
        ObservableValue<Boolean> away = feature.inFront.flatMap(here -> feature.models
                .document()
                .lessonVersion()
                .map(lessonVersion ->
                        !here && lessonVersion.lesson().options().kernels().isPresent()));
        ButtonBase back =
                Controls.buttonWithKey("Back to the lab", new Command("Back to the kernel lab", feature::open));
        Controls.showWhile(back, away);
        workbench.commonStatusLine().add(0, back);
    }

    private void open() {
        workbench.leaveScreen();
        LabState kept = state.orElseGet(() -> {
            LabViewModel model = new LabViewModel(models, Platform::runLater);
            return new LabState(model, new SourceEditor(model.source));
        });
        state = Optional.of(kept);
        workbench.show(new LabScreen(workbench, this, kept.model(), kept.editor()));
        inFront.set(true);
        kept.model().enter();
    }

    void left() {
        inFront.set(false);
        state.orElseThrow().model().leave();
    }

    void runOnOpenGraph() {
        String source = state.orElseThrow().model().source.get();
        workbench.leaveScreen();
        Lesson lesson = models.document().lesson();
        models.document()
                .rerun(
                        lesson.withOptions(lesson.options()
                                .withAlgorithm(Algorithm.PARALLEL_LEXBFS)
                                .withKernels(Optional.of(source))),
                        0);
    }

    /** Opens the failing run at its broken step, and over it the lanes of the launch that is to blame. */
    void watch(boolean steered) {
        Lesson lesson = state.orElseThrow().model().failingLesson();
        files.openNew(lesson, "The smallest graph that breaks the kernels", () -> {
            workbench.leaveScreen();
            models.stepLoader().showing().addListener(new ChangeListener<>() {
                @Override
                public void changed(
                        ObservableValue<? extends Optional<ShownStep>> showing,
                        Optional<ShownStep> before,
                        Optional<ShownStep> now) {
                    showing.removeListener(this);
                    now.filter(shown -> shown.lesson().graph().equals(lesson.graph()))
                            .ifPresent(shown -> Platform.runLater(() -> {
                                int broken = shown.trace().outline().lastStep();
                                models.stepLoader().show(broken, false);
                                LanesFeature.open(workbench, broken, steered);
                            }));
                }
            });
        });
    }
}
