package lexstep.ui.present;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.animation.Animation;
import javafx.animation.Timeline;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Rectangle2D;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import javafx.util.Duration;

/** Keeps the window full screen while it presents, on a chosen screen if there is one, and puts it back afterwards. */
public final class FullScreen {
    /** A window manager needs a moment for each change: to leave full screen, to move the window, and to fill a screen. */
    private static final Duration SETTLING = Duration.millis(250);

    private final Stage stage;
    private final BooleanProperty presenting;
    private final Timeline move = new Timeline();
    private Supplier<Optional<Rectangle2D>> wantedScreen = Optional::empty;
    private Optional<Rectangle2D> placeBefore = Optional.empty();

    FullScreen(Stage stage, BooleanProperty presenting) {
        this.stage = stage;
        this.presenting = presenting;
        stage.setFullScreenExitHint("");
        // JavaFX's own Escape is switched off. Escape must close a dialog first, so the workbench decides when it ends
        // the presentation.
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        presenting.subscribe((before, now) -> update());
        stage.fullScreenProperty().subscribe((before, now) -> {
            if (!now && move.getStatus() != Animation.Status.RUNNING) {
                presenting.set(false);
            }
        });
    }

    /** Takes the function that returns the bounds of the screen to present on, or nothing for wherever the window is. */
    public void presentOn(Supplier<Optional<Rectangle2D>> screen) {
        wantedScreen = screen;
    }

    /** Moves the window if it should be on another screen now. */
    public void update() {
        boolean wasMoving = move.getStatus() == Animation.Status.RUNNING;
        Optional<Rectangle2D> screen = wantedScreen.get();
        move.stop();
        if (!presenting.get()) {
            stage.setFullScreen(false);
            placeBefore
                    .filter(place ->
                            !javafx.stage.Screen.getScreensForRectangle(place).isEmpty())
                    .ifPresent(place -> play(List.of(() -> {}, () -> place(place))));
            placeBefore = Optional.empty();
        } else if (screen.isPresent() && (wasMoving || !isOn(screen.get()))) {
            if (placeBefore.isEmpty() && !stage.isFullScreen()) {
                placeBefore =
                        Optional.of(new Rectangle2D(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight()));
            }
            play(List.of(
                    () -> {
                        stage.setFullScreen(false);
                        stage.setMaximized(false);
                    },
                    () -> place(screen.get()),
                    () -> stage.setFullScreen(true),
                    () -> {}));
        } else {
            stage.setFullScreen(true);
        }
    }

    private boolean isOn(Rectangle2D screen) {
        return screen.contains(stage.getX() + stage.getWidth() / 2, stage.getY() + stage.getHeight() / 2);
    }

    private void place(Rectangle2D bounds) {
        stage.setX(bounds.getMinX());
        stage.setY(bounds.getMinY());
        stage.setWidth(bounds.getWidth());
        stage.setHeight(bounds.getHeight());
    }

    private void play(List<Runnable> changes) {
        move.getKeyFrames()
                .setAll(IntStream.range(0, changes.size())
                        .mapToObj(index -> new javafx.animation.KeyFrame(
                                SETTLING.multiply(index),
                                tick -> changes.get(index).run()))
                        .toList());
        move.playFromStart();
    }
}
