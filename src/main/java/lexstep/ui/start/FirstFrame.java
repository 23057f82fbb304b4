package lexstep.ui.start;

import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.shape.Rectangle;
import org.graphstream.ui.fx_viewer.FxViewPanel;

/** Notices when a window has been painted with a graph in it. */
public final class FirstFrame {
    /** A trial start, which closes its window at once, prints this line when the graph has been painted. */
    public static final String PAINTED = "The graph is painted.";

    private FirstFrame() {}

    /** Runs the action once, on the UI thread, when the scene has been painted with a graph in it. */
    public static void await(Scene scene, Runnable action) {
        scene.addPostLayoutPulseListener(new Runnable() {
            @Override
            public void run() {
                if (holdsGraph(scene.getRoot())) {
                    scene.removePostLayoutPulseListener(this);
                    Platform.runLater(() -> {
                        // JavaFX has queued the frame for painting by now. A snapshot waits until that is done.
                        new Rectangle(1, 1).snapshot(null, null);
                        action.run();
                    });
                }
            }
        });
        Platform.requestNextPulse();
    }

    private static boolean holdsGraph(Node node) {
        return node instanceof FxViewPanel
                || (node instanceof Parent parent
                        && parent.getChildrenUnmodifiable().stream().anyMatch(FirstFrame::holdsGraph));
    }
}
