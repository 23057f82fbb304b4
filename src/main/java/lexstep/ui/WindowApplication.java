package lexstep.ui;

import java.util.concurrent.CompletableFuture;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.image.Image;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import lexstep.ui.model.UserFolders;
import lexstep.ui.shell.SystemChoosers;
import lexstep.ui.start.DrawingWarmUp;
import lexstep.ui.start.FirstFrame;
import lexstep.ui.start.JavaFxLibraries;
import lexstep.ui.start.StartWarnings;
import lexstep.ui.start.WindowProcess;

/** Starts JavaFX, opens the window, and returns when it has been closed. */
public final class WindowApplication {

    private WindowApplication() {}

    /**
     * Runs the window.
     *
     * @throws UnsupportedOperationException if there is no display, or no JavaFX for this system
     */
    public static void run(WindowRequest request) {
        DrawingWarmUp.start();
        JavaFxLibraries.provide(UserFolders.cache());
        StartWarnings.silence();
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        Platform.startup(() -> {
            try {
                show(request).addEventHandler(WindowEvent.WINDOW_HIDDEN, hidden -> closed.complete(true));
            } catch (RuntimeException | Error broken) {
                closed.completeExceptionally(broken);
            }
        });
        closed.join();
    }

    private static Stage show(WindowRequest request) {
        Stage stage = new Stage();
        WindowPlacement.place(stage);
        MainWindow window = new MainWindow(stage, UserFolders.folder(), new SystemChoosers(stage));
        Thread.setDefaultUncaughtExceptionHandler(
                window.workbench().models().jobs().failures());
        window.open(request);
        WindowPlacement.show(stage);
        // Decoding the icon can wait until the graph is there. By then the start has succeeded, too.
        PauseTransition later = new PauseTransition(Duration.seconds(1));
        later.setOnFinished(over -> {
            WindowProcess.reportOpenWindow();
            stage.getIcons().add(new Image(WindowApplication.class.getResourceAsStream("icon.png")));
        });
        later.play();
        // With lexstep.trial, the window closes after its first frame. The StartSpeed benchmark times such a start, and
        // the build of the app uses one to learn which classes a start loads.
        if (Boolean.getBoolean("lexstep.trial")) {
            FirstFrame.await(stage.getScene(), () -> {
                System.out.println(FirstFrame.PAINTED);
                stage.close();
            });
        }
        return stage;
    }
}
