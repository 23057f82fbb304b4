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
    /** The window takes this share of the screen, but at least the preferred size if the screen has it. */
    private static final double WIDTH_SHARE = 0.85;

    private static final double HEIGHT_SHARE = 0.88;
    private static final int PREFERRED_WIDTH = 1366;
    private static final int PREFERRED_HEIGHT = 820;
    private static final int MIN_WIDTH = 1024;
    private static final int MIN_HEIGHT = 600;
    /** A new window that is narrower than this has been shrunk by the window manager, and is placed again. */
    private static final int COLLAPSED_WIDTH = 250;

    private WindowPlacement() {}

    /**
     * Sizes and centres the stage. This is done before it has content, so that the content is not first styled and
     * drawn for another size.
     */
    static void place(Stage stage) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(screen.getWidth(), Math.max(PREFERRED_WIDTH, WIDTH_SHARE * screen.getWidth()));
        double height = Math.min(screen.getHeight(), Math.max(PREFERRED_HEIGHT, HEIGHT_SHARE * screen.getHeight()));
        stage.setWidth(width);
        stage.setHeight(height);
        stage.setX(screen.getMinX() + (screen.getWidth() - width) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - height) / 2);
    }

    static void show(Stage stage) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        // Under some Linux window managers a new JavaFX window falls back to GTK's default of 200 × 200.
        Subscription watch = stage.widthProperty().subscribe(now -> {
            if (now.doubleValue() < COLLAPSED_WIDTH) {
                Platform.runLater(() -> place(stage));
            }
        });
        stage.show();
        PauseTransition settled = new PauseTransition(Duration.seconds(2));
        settled.setOnFinished(finished -> {
            watch.unsubscribe();
            stage.setMinWidth(Math.min(screen.getWidth(), MIN_WIDTH));
            stage.setMinHeight(Math.min(screen.getHeight(), MIN_HEIGHT));
        });
        settled.play();
    }
}
