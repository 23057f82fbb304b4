package lexstep.figure.parts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lexstep.graph.Point;

/**
 * How the user has zoomed, panned and scrolled the panels in the window. An export uses {@link #whole} instead.
 *
 * @param fitted the vertex positions that the graph's panel was last fitted to. They are kept so that dragging one
 *     vertex does not shift all the others.
 * @param graph the pan and zoom of the graph, or of its adjacency matrix
 * @param band the pan and zoom of the band that stands for a large graph's list of sets
 * @param scrolls the index of the first item shown, for each panel that the user has scrolled by hand
 * @param panelHiding absent if every chosen panel must be shown, however small it gets
 */
public record ViewState(
        List<Point> fitted, Camera graph, Camera band, Map<Panel, Integer> scrolls, Optional<PanelHiding> panelHiding) {
    /**
     * Allows the window to hide panels when there is too little space for them and for text of the chosen size.
     *
     * @param broughtBack the panels that were hidden and that the user has brought back, with the latest one last
     * @param presenting whether the text is larger only because of presentation mode. The user has not asked for that
     *     size, so it must not squeeze any panel.
     */
    public record PanelHiding(List<Panel> broughtBack, boolean presenting) {}

    /**
     * Returns the view that shows the whole of a graph with these positions, and hides no panel however small it is.
     */
    public static ViewState whole(List<Point> positions) {
        return new ViewState(positions, Camera.WHOLE, Camera.WHOLE, Map.of(), Optional.empty());
    }

    public ViewState withGraph(Camera other) {
        return new ViewState(fitted, other, band, scrolls, panelHiding);
    }

    public ViewState withBand(Camera other) {
        return new ViewState(fitted, graph, other, scrolls, panelHiding);
    }

    public ViewState withScrolls(Map<Panel, Integer> other) {
        return new ViewState(fitted, graph, band, Map.copyOf(other), panelHiding);
    }

    /** Returns a view that hides a panel rather than shrink the text. Panels that were brought back are hidden last. */
    public ViewState hidingPanelsIfNeeded(List<Panel> broughtBack, boolean presenting) {
        return new ViewState(
                fitted, graph, band, scrolls, Optional.of(new PanelHiding(List.copyOf(broughtBack), presenting)));
    }
}
