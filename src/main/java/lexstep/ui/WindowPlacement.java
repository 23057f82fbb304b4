package lexstep.ui;

import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import javafx.util.Subscription;

/** Gives the window its first size: a small screen is filled, and on a large one it leaves a margin. */
final class WindowPlacement {
    private WindowPlacement() {}

    /** Sizes the stage before it has content, which then need not be styled and drawn for another size first. */
    static void place(Stage stage) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(screen.getWidth(), Math.max(1366, 0.85 * screen.getWidth()));
        double height = Math.min(screen.getHeight(), Math.max(820, 0.88 * screen.getHeight()));
        stage.setWidth(width);
        stage.setHeight(height);
        stage.setX(screen.getMinX() + (screen.getWidth() - width) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - height) / 2);
    }

    static void show(Stage stage) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        // Under some Linux window managers a new JavaFX window falls back to GTK's default of 200 × 200.
        Subscription watch = stage.widthProperty().subscribe(now -> {
            if (now.doubleValue() < 250) {
                Platform.runLater(() -> place(stage));
            }
        });
        stage.show();
        PauseTransition settled = new PauseTransition(Duration.seconds(2));
        settled.setOnFinished(finished -> {
            watch.unsubscribe();
            stage.setMinWidth(Math.min(screen.getWidth(), 1024));
            stage.setMinHeight(Math.min(screen.getHeight(), 600));
        });
        settled.play();
    }
}
