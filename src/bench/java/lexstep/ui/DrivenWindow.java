package lexstep.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.animation.AnimationTimer;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import lexstep.graph.Graph;
import lexstep.layout.Layouts;
import lexstep.lecture.file.ShippedLecture;
import lexstep.lesson.Lesson;
import lexstep.ui.board.FramePane;
import lexstep.ui.model.LessonOrigin;
import lexstep.ui.model.Playback;
import lexstep.ui.model.SharedViewModels;
import lexstep.ui.shell.SystemChoosers;
import lexstep.ui.shell.Workbench;

/** The real window at its usual size, worked and timed from another thread. */
public final class DrivenWindow {
    private final Stage stage;
    private final Workbench workbench;
    private final SharedViewModels models;

    /** Opens the window on the first sample. JavaFX must have been started. */
    public DrivenWindow() throws IOException {
        Path home = Files.createTempDirectory(Path.of("target"), "home");
        stage = Pulses.ask(Stage::new);
        workbench = Pulses.ask(() -> {
            WindowPlacement.place(stage);
            MainWindow window = new MainWindow(stage, home, new SystemChoosers(stage));
            window.workbench().models().settings().welcomed().set(true);
            window.open(WindowRequest.PLAIN);
            WindowPlacement.show(stage);
            return window.workbench();
        });
        models = workbench.models();
        await(() -> models.stepLoader().now().isPresent());
    }

    public void close() {
        Pulses.onUi(stage::close);
    }

    public String size() {
        return (int) stage.getWidth() + "×" + (int) stage.getHeight();
    }

    /** Lays the graph out and shows its first step. */
    public void open(Graph graph) {
        Pulses.onUi(() -> models.jobs()
                .run(
                        "Laying out",
                        () -> Lesson.of(Layouts.placed(graph)),
                        lesson -> models.document().open(lesson, LessonOrigin.of("benchmark", lesson))));
        await(() -> models.jobs().running().isEmpty());
    }

    public int lastStep() {
        return Pulses.ask(
                () -> models.stepLoader().now().orElseThrow().trace().outline().lastStep());
    }

    /** Makes a move, and returns the milliseconds until the first frame of its step has been painted. */
    public double time(Consumer<Playback> move) {
        await(() -> !isMoving());
        long start = System.nanoTime();
        Pulses.ask(() -> {
                    move.accept(models.playback());
                    return Pulses.painted(
                            stage.getScene(),
                            () -> step()
                                    == models.stepLoader().wanted().getValue().intValue());
                })
                .join();
        return (System.nanoTime() - start) / 1e6;
    }

    /** Plays up to a step, and returns the frames a second while something moved. */
    public double play(double speed, int untilStep) {
        FrameCounter counter = new FrameCounter();
        Pulses.onUi(() -> {
            counter.start();
            models.playback().speed().set(speed);
            models.playback().play();
        });
        await(() -> step() >= untilStep);
        Pulses.onUi(() -> {
            counter.stop();
            models.playback().pause();
        });
        return counter.frames * 1e9 / counter.nanos;
    }

    /** Does the work, and returns the longest time in milliseconds that the UI thread was not to be had meanwhile. */
    public static double longestStall(Runnable work) {
        Thread worker = new Thread(work);
        worker.start();
        long longest = 0;
        while (worker.isAlive()) {
            long start = System.nanoTime();
            Pulses.onUi(() -> {});
            longest = Math.max(longest, System.nanoTime() - start);
            LockSupport.parkNanos(2_000_000);
        }
        return longest / 1e6;
    }

    private void await(BooleanSupplier condition) {
        Pulses.ask(() -> Pulses.painted(
                        stage.getScene(),
                        () -> condition.getAsBoolean()
                                || !models.notices().shown().isEmpty()))
                .join();
        if (!models.notices().shown().isEmpty()) {
            throw new IllegalStateException(models.notices().shown().get(0).text());
        }
    }

    private int step() {
        return models.stepLoader().now().orElseThrow().step().number();
    }

    private boolean isMoving() {
        return ((FramePane) stage.getScene().lookup("#frames")).isMoving();
    }

    /** A pulse waits for the frame before it to be painted, so pulses count frames. */
    private final class FrameCounter extends AnimationTimer {
        private int frames;
        private long nanos;
        private long last;

        @Override
        public void handle(long pulse) {
            long now = System.nanoTime();
            if (last != 0 && isMoving()) {
                frames++;
                nanos += now - last;
            }
            last = now;
        }
    }

    /** Opens a lecture, and waits for its first page. */
    public void open(ShippedLecture lecture) {
        Pulses.onUi(() -> workbench.reachableCommands().stream()
                .filter(command -> command.title().equals(lecture.title()))
                .findFirst()
                .orElseThrow()
                .run());
        await(() -> models.jobs().running().isEmpty() && lectureProgress() > 0 && lectureProgress() < 1);
    }

    /** Returns the status line's words, which start with the number of the lecture's part. */
    public String caption() {
        return Pulses.ask(() -> ((Label) stage.getScene().lookup("#caption")).getText());
    }

    /** Waits as a speaker would, presses Page Down, and returns the milliseconds until the next picture has been painted. */
    public double timePageDown() {
        await(() -> models.jobs().running().isEmpty()
                && stage.getScene().lookup("#lecturePicture FramePane") instanceof FramePane pane
                && !pane.isMoving());
        long start = System.nanoTime();
        Pulses.ask(() -> {
                    double before = lectureProgress();
                    stage.getScene()
                            .getRoot()
                            .fireEvent(new KeyEvent(
                                    KeyEvent.KEY_PRESSED, "", "", KeyCode.PAGE_DOWN, false, false, false, false));
                    return Pulses.painted(stage.getScene(), () -> lectureProgress() > before);
                })
                .join();
        return (System.nanoTime() - start) / 1e6;
    }

    private double lectureProgress() {
        return stage.getScene().lookup(".lecture-progress") instanceof ProgressBar bar ? bar.getProgress() : 0;
    }
}
