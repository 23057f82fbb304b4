package lexstep.ui.board;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.collections.ObservableList;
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
            if (isInvisible(shape)) {
                continue;
            }
            Drawn old = drawn.remove(shape.key());
            boolean reusable = old != null && ShapeNodes.canShareNode(old.shape(), shape);
            Node node = old != null && reusable ? old.node() : ShapeNodes.create(shape);
            boolean unchanged = old != null && old.shape().equals(shape);
            if (!unchanged) {
                ShapeNodes.update(node, shape);
            }
            ShapeNodes.keepPixels(node, unchanged);
            next.put(shape.key(), new Drawn(shape, node));
            nodes.add(node);
        }
        drawn = next;
        showNodes(nodes);
    }

    /**
     * Makes these the children. JavaFX styles and repaints every node that is put into a group, even one that was there
     * before, so the nodes that stay are left alone unless their order has changed.
     */
    private void showNodes(List<Node> nodes) {
        ObservableList<Node> children = getChildren();
        if (children.equals(nodes)) {
            return;
        }
        Set<Node> wanted = new HashSet<>(nodes);
        children.retainAll(wanted);
        int index = 0;
        while (index < nodes.size()) {
            Node node = nodes.get(index);
            if (index < children.size() && children.get(index).equals(node)) {
                index++;
            } else if (node.getParent() == null) {
                int end = index + 1;
                while (end < nodes.size() && nodes.get(end).getParent() == null) {
                    end++;
                }
                children.addAll(index, nodes.subList(index, end));
                index = end;
            } else {
                // The node in the way belongs further back in the list, and is put in again when its turn comes.
                children.remove(index);
            }
        }
    }

    /** Tells whether a shape has faded out, or has not begun to fade in. Such a shape needs no node. */
    private static boolean isInvisible(Shape shape) {
        if (shape instanceof Shape.Box box) {
            return !box.fill().isVisible() && !box.stroke().isVisible();
        }
        return shape instanceof Shape.Text text && !text.colour().isVisible();
    }
}
