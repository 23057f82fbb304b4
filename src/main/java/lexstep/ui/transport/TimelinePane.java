package lexstep.ui.transport;

import java.util.function.BiConsumer;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Theme;
import lexstep.trace.RunOutline;
import lexstep.ui.board.ShapeLayer;
import lexstep.ui.model.Steppable;
import org.jspecify.annotations.Nullable;

/** Shows a timeline in a pane, and jumps to the step that the mouse presses or drags to. */
public final class TimelinePane {
    private final Pane pane;
    private final ShapeLayer shapes = new ShapeLayer();
    private @Nullable TimelinePainter painter;

    /** Fills the given pane with the timeline. */
    public TimelinePane(Pane pane, Steppable controlled) {
        this.pane = pane;
        pane.getChildren().add(shapes);
        pane.setOnMousePressed(event -> scrub(event, controlled));
        pane.setOnMouseDragged(event -> scrub(event, controlled));
    }

    /** Draws the names and marks, and then the track with its knob on a step. */
    public void show(
            RunOutline outline,
            int step,
            Theme theme,
            BiConsumer<TimelinePainter, DrawingSurface> marks,
            String spoken) {
        if (pane.getWidth() < 50) {
            return;
        }
        DrawingSurface surface = new DrawingSurface(theme, scale());
        TimelinePainter fitted = new TimelinePainter(outline, pane.getWidth() / scale());
        marks.accept(fitted, surface);
        fitted.paintTrack(surface, Math.min(outline.lastStep(), step));
        shapes.show(surface.shapes());
        pane.setAccessibleText("Timeline: " + spoken);
        painter = fitted;
    }

    private void scrub(MouseEvent event, Steppable controlled) {
        if (painter != null) {
            controlled.jumpTo(painter.stepAt(event.getX() / scale()));
        }
    }

    private double scale() {
        return Math.max(1, pane.getHeight() / TimelinePainter.HEIGHT);
    }
}
