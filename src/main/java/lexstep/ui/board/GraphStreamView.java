package lexstep.ui.board;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.scene.layout.Pane;
import lexstep.figure.Colour;
import lexstep.figure.Rect;
import lexstep.figure.Shape;
import lexstep.figure.parts.DiscsAndLines;
import lexstep.graph.Point;
import lexstep.support.BundledFiles;
import org.graphstream.graph.Element;
import org.graphstream.graph.Graph;
import org.graphstream.graph.implementations.SingleGraph;
import org.graphstream.ui.fx_viewer.FxViewPanel;
import org.graphstream.ui.javafx.FxGraphRenderer;
import org.graphstream.ui.view.Viewer;
import org.jspecify.annotations.Nullable;

/**
 * Makes GraphStream draw a figure's discs and lines, with one graph unit to a pixel. GraphStream repaints its whole
 * canvas at every change, so it is changed only once per step, and everything that moves is drawn in front of it.
 */
final class GraphStreamView extends Pane {
    private static final String BASE_STYLE = BundledFiles.text("/css/graphstream.css");
    private static final int ARC_SEGMENTS = 28;

    /** Each zoom level needs new style classes, so the style sheet is started afresh once it has this many. */
    private static final int MAX_STYLE_CLASSES = 150;

    private final Map<String, String> classes = new HashMap<>();
    private @Nullable Drawn drawn;

    private record Drawn(
            Graph graph, Viewer viewer, FxViewPanel panel, DiscsAndLines discsAndLines, Rect area, Colour background) {}

    GraphStreamView() {
        setManaged(false);
        // The figure handles the mouse and the keys, so GraphStream's own handlers must not receive them.
        setMouseTransparent(true);
    }

    void show(DiscsAndLines discsAndLines, Rect area, Colour background) {
        if (discsAndLines.vertices().isEmpty()) {
            clear();
            return;
        }
        Drawn old = drawn;
        if (old == null
                || !old.background().equals(background)
                || classes.size() > MAX_STYLE_CLASSES
                || !hasSameStructure(old, discsAndLines)) {
            old = start(discsAndLines, background);
        } else if (old.discsAndLines().equals(discsAndLines) && old.area().equals(area)) {
            return;
        }
        Graph graph = old.graph();
        for (int v = 0; v < discsAndLines.vertices().size(); v++) {
            Shape.Box disc = discsAndLines.vertices().get(v);
            set(graph.getNode(v), "xy", new Object[] {
                disc.area().centre().x(), -disc.area().centre().y()
            });
            applyStyle(graph, graph.getNode(v), "node", style(disc));
        }
        for (DiscsAndLines.Edge edge : discsAndLines.edges()) {
            applyStyle(graph, line(graph, edge), "edge", style(edge));
        }
        drawn = new Drawn(graph, old.viewer(), old.panel(), discsAndLines, area, background);
        place(old.panel(), area);
    }

    /**
     * Returns GraphStream's element for an edge. GraphStream keeps the first points that an edge is given, so an edge
     * whose curve has changed is removed and added again.
     */
    private static Element line(Graph graph, DiscsAndLines.Edge edge) {
        Object[] points = edge.line().isStraight() ? null : points(edge.line());
        Element line = graph.getEdge(id(edge));
        if (!Arrays.equals(points, line.getArray("ui.points"))) {
            graph.removeEdge(id(edge));
            line = graph.addEdge(id(edge), edge.u(), edge.v());
            if (points != null) {
                line.setAttribute("ui.points", points);
            }
        }
        return line;
    }

    private void clear() {
        if (drawn != null) {
            drawn.viewer().close();
            getChildren().clear();
            classes.clear();
            drawn = null;
        }
    }

    private Drawn start(DiscsAndLines discsAndLines, Colour background) {
        clear();
        Graph graph = new SingleGraph("graph", false, false);
        OnDemandViewer viewer = new OnDemandViewer(graph);
        graph.setAttribute("ui.antialias");
        graph.setAttribute("ui.stylesheet", BASE_STYLE + "graph { fill-color: " + background.hex() + "; }");
        IntStream.range(0, discsAndLines.vertices().size()).forEach(v -> graph.addNode(Integer.toString(v)));
        discsAndLines.edges().forEach(edge -> graph.addEdge(id(edge), edge.u(), edge.v()));
        FxViewPanel panel = (FxViewPanel) viewer.addDefaultView(false, new FxGraphRenderer());
        panel.setFocusTraversable(false);
        panel.setManaged(false);
        // GraphStream treats its view's position as an offset of the drawing, so the view lies at (0, 0) in a parent of
        // its own.
        getChildren().add(panel);
        return new Drawn(graph, viewer, panel, DiscsAndLines.NONE, new Rect(0, 0, 0, 0), background);
    }

    private void place(FxViewPanel panel, Rect area) {
        double left = Math.ceil(area.x());
        double top = Math.ceil(area.y());
        double width = Math.max(1, Math.floor(area.right()) - left);
        double height = Math.max(1, Math.floor(area.bottom()) - top);
        resizeRelocate(left, top, width, height);
        panel.resize(width, height);
        panel.getCamera().setGraphViewport(0, 0, width, height);
        panel.getCamera().setViewCenter(left + width / 2, -(top + height / 2), 0);
        // The view paints when it is laid out: once, in the next pulse.
        panel.requestLayout();
    }

    private static boolean hasSameStructure(Drawn old, DiscsAndLines discsAndLines) {
        List<DiscsAndLines.Edge> edges = discsAndLines.edges();
        return old.graph().getNodeCount() == discsAndLines.vertices().size()
                && old.graph().getEdgeCount() == edges.size()
                && edges.stream().allMatch(edge -> old.graph().getEdge(id(edge)) != null);
    }

    private static String id(DiscsAndLines.Edge edge) {
        return edge.u() + "-" + edge.v();
    }

    /** Elements that look alike share a style class, which GraphStream draws in one go. */
    private void applyStyle(Graph graph, Element element, String selector, String style) {
        String name = classes.get(style);
        if (name == null) {
            name = "look" + classes.size();
            classes.put(style, name);
            graph.setAttribute("ui.stylesheet", selector + "." + name + " { " + style + " }");
        }
        if (!name.equals(element.getAttribute("ui.class"))) {
            element.setAttribute("ui.class", name);
        }
    }

    private static void set(Element element, String attribute, Object[] values) {
        if (!Arrays.equals(values, element.getArray(attribute))) {
            element.setAttribute(attribute, values);
        }
    }

    private static String style(Shape.Box disc) {
        return "size: " + pixels(disc.area().width()) + "; fill-color: "
                + disc.fill().hex() + "; stroke-color: "
                + disc.stroke().colour().hex() + "; stroke-width: "
                + pixels(disc.stroke().width()) + ";";
    }

    private static String style(DiscsAndLines.Edge edge) {
        return "size: " + pixels(edge.line().stroke().width()) + "; fill-color: "
                + edge.line().stroke().colour().hex() + "; z-index: " + edge.level()
                + (edge.line().isStraight() ? ";" : "; shape: polyline;");
    }

    private static String pixels(double length) {
        return Math.rint(10 * length) / 10 + "px";
    }

    private static Object[] points(Shape.Curve curve) {
        return IntStream.rangeClosed(0, ARC_SEGMENTS)
                .mapToObj(segment -> curve.at((double) segment / ARC_SEGMENTS))
                .flatMapToDouble((Point point) -> DoubleStream.of(point.x(), -point.y(), 0))
                .boxed()
                .toArray();
    }
}
