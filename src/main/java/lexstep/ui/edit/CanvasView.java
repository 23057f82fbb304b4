package lexstep.ui.edit;

import java.util.List;
import javafx.fxml.FXML;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import lexstep.figure.Theme;
import lexstep.figure.editor.SelectablePart;
import lexstep.graph.Point;
import lexstep.ui.board.FramePane;
import lexstep.ui.model.Settings;
import lexstep.ui.shell.FxmlViews;
import lexstep.ui.shell.WheelZoom;

/** Shows the editor's drawing, and passes mouse events to its view model. */
final class CanvasView {
    private static final double ANIMATION_SPEED = 1.2;

    private final StackPane root;

    @FXML
    private FramePane frames;

    /** Builds the canvas. A double click on a vertex runs {@code rename}. */
    CanvasView(EditorViewModel editor, CanvasViewModel model, Settings settings, Runnable rename) {
        root = FxmlViews.load("canvas", this, StackPane.class);
        model.picture()
                .subscribe((before, after) -> after.ifPresent(picture -> {
                    Theme theme = settings.theme().get();
                    if (picture.animated() && before.isPresent()) {
                        frames.play(
                                List.of(before.get().frame(), picture.frame()),
                                false,
                                ANIMATION_SPEED,
                                picture.area(),
                                theme);
                    } else {
                        frames.show(picture.frame(), picture.area(), theme);
                    }
                    root.setCursor(model.pointedAt().isPresent() ? Cursor.HAND : null);
                }));
        root.accessibleTextProperty()
                .bind(editor.state()
                        .map(state -> state.selection() + " "
                                + state.verdict().words().heading() + ". "
                                + state.verdict().words().text()));
        root.layoutBoundsProperty().subscribe(bounds -> model.resize(bounds.getWidth(), bounds.getHeight()));

        root.setOnMouseMoved(event -> model.point(place(event)));
        root.setOnMouseExited(event -> model.point(place(event)));
        root.setOnMousePressed(event -> {
            root.requestFocus();
            if (event.getButton() == MouseButton.PRIMARY) {
                model.press(place(event), event.isShiftDown());
            }
        });
        root.setOnMouseDragged(event -> model.drag(place(event)));
        root.setOnMouseReleased(event -> model.release());
        root.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2 && event.isStillSincePress()) {
                model.point(place(event));
                model.pointedAt()
                        .filter(SelectablePart.Vertex.class::isInstance)
                        .ifPresent(vertex -> rename.run());
            }
        });
        root.setOnScroll(event -> model.zoom(new Point(event.getX(), event.getY()), WheelZoom.zoomFactor(event)));
        root.setOnZoom(pinch -> model.zoom(new Point(pinch.getX(), pinch.getY()), pinch.getZoomFactor()));
    }

    Node root() {
        return root;
    }

    private static Point place(MouseEvent event) {
        return new Point(event.getX(), event.getY());
    }
}
