package lexstep.ui.lecture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;
import lexstep.figure.Figure;
import lexstep.figure.Placement;
import lexstep.figure.Rect;
import lexstep.figure.Shape;
import lexstep.figure.Stroke;
import lexstep.ui.board.ShapeLayer;

/** Shows a figure as large as it fits, in the middle of the pane: a thumbnail, a preview, or a copy of the projector's picture. */
final class FigurePane extends Pane {
    private final ShapeLayer layer = new ShapeLayer();
    private final Scale scale = new Scale();
    private final Region frame = new Region();
    private Optional<Figure> figure = Optional.empty();
    private Optional<Region> overlay = Optional.empty();

    FigurePane() {
        layer.getTransforms().add(scale);
        frame.getStyleClass().add("figure-frame");
        frame.setManaged(false);
        getChildren().addAll(layer, frame);
        setMinSize(0, 0);
        setPrefSize(0, 0);
    }

    /** Lays a node over the figure, and keeps it just as large. */
    void cover(Region node) {
        overlay = Optional.of(node);
        node.setManaged(false);
        getChildren().add(node);
    }

    void show(Optional<Figure> shown) {
        if (!shown.equals(figure)) {
            figure = shown;
            List<Shape> shapes = new ArrayList<>();
            shown.ifPresent(whole -> {
                shapes.add(new Shape.Box(
                        "background",
                        new Rect(0, 0, whole.width(), whole.height()),
                        0,
                        whole.background(),
                        Stroke.NONE));
                shapes.addAll(whole.shapes());
            });
            layer.show(shapes);
            requestLayout();
        }
    }

    @Override
    protected void layoutChildren() {
        frame.setVisible(figure.isPresent());
        figure.ifPresent(shown -> {
            Placement placement = Placement.fitting(shown, new Rect(0, 0, getWidth(), getHeight()));
            Rect area = placement.apply(new Rect(0, 0, shown.width(), shown.height()));
            scale.setX(placement.scale());
            scale.setY(placement.scale());
            layer.setLayoutX(area.x());
            layer.setLayoutY(area.y());
            Stream.concat(Stream.of(frame), overlay.stream())
                    .forEach(node -> node.resizeRelocate(area.x(), area.y(), area.width(), area.height()));
        });
    }
}
