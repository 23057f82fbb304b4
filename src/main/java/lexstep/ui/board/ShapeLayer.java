package lexstep.ui.board;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Group;
import javafx.scene.Node;
import lexstep.figure.Shape;

/**
 * Shows a list of shapes as JavaFX nodes. A shape with the same key as before reuses its node, so a frame of an
 * animation updates only what has changed.
 */
public final class ShapeLayer extends Group {
    private Map<String, Drawn> drawn = new HashMap<>();

    private record Drawn(Shape shape, Node node) {}

    /** Starts empty. The layer takes no part in layout, and the mouse passes through it. */
    public ShapeLayer() {
        setManaged(false);
        setAutoSizeChildren(false);
        setMouseTransparent(true);
    }

    public void show(List<Shape> shapes) {
        Map<String, Drawn> next = new HashMap<>(2 * shapes.size());
        List<Node> nodes = new ArrayList<>(shapes.size());
        for (Shape shape : shapes) {
            Drawn old = drawn.remove(shape.key());
            boolean reusable = old != null && old.shape().getClass() == shape.getClass();
            Node node = old != null && reusable ? old.node() : ShapeNodes.create(shape);
            if (old == null || !old.shape().equals(shape)) {
                ShapeNodes.update(node, shape);
            }
            next.put(shape.key(), new Drawn(shape, node));
            nodes.add(node);
        }
        drawn = next;
        if (!getChildren().equals(nodes)) {
            getChildren().setAll(nodes);
        }
    }
}
