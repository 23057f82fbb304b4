package lexstep.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import lexstep.graph.Graph;
import lexstep.layout.Layouts;
import lexstep.lesson.Lesson;
import lexstep.trace.run.RunOptions;
import lexstep.ui.model.LessonOrigin;
import lexstep.ui.model.SharedViewModels;
import lexstep.ui.model.ShownStep;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The shared models without a window. The test's own thread plays the UI thread. */
public abstract class ViewModelTestBase {
    /** What has been handed to the UI thread, and waits for {@link #until}. */
    protected final BlockingQueue<Runnable> ui = new LinkedBlockingQueue<>();

    protected SharedViewModels models;

    @BeforeEach
    final void createModels(@TempDir Path home) {
        models = SharedViewModels.create(home, ui::add);
    }

    @AfterEach
    final void closeModels() {
        models.close();
        assertThat(models.notices().shown()).as("errors").isEmpty();
    }

    /** Opens a run, and waits for its first step. */
    protected final void open(Graph graph, RunOptions options) {
        Lesson lesson = Lesson.of(Layouts.placed(graph)).withOptions(options);
        models.document().open(lesson, LessonOrigin.of("test", lesson));
        settle();
    }

    protected final ShownStep shown() {
        return models.stepLoader().now().orElseThrow();
    }

    protected final int stepShown() {
        return shown().step().number();
    }

    /** Waits until no job runs. */
    protected final void settle() {
        until(() -> models.jobs().running().isEmpty());
    }

    /** Runs the UI thread's work until a condition holds. */
    protected final void until(BooleanSupplier condition) {
        try {
            while (!condition.getAsBoolean()) {
                Runnable work = ui.poll(60, TimeUnit.SECONDS);
                assertThat(work).as("the models never got there").isNotNull();
                work.run();
            }
        } catch (InterruptedException interrupted) {
            throw new AssertionError(interrupted);
        }
    }
}
