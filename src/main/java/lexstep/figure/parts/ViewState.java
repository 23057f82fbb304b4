package lexstep.figure.parts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lexstep.graph.Point;

/**
 * Where someone at the window is looking. An export looks at the whole.
 *
 * @param fitted the positions that the graph's panel was last fitted to, so that dragging a vertex moves no other
 * @param graph pan and zoom of the graph or the matrix
 * @param band pan and zoom of a large graph's list
 * @param scrolls the first item shown, for each panel that has been scrolled away from the action
 * @param panelHiding absent if no panel may go
 */
public record ViewState(
        List<Point> fitted, Camera graph, Camera band, Map<Panel, Integer> scrolls, Optional<PanelHiding> panelHiding) {
    /**
     * How panels and text may give way to each other on the board.
     *
     * @param recalled the panels that had to go and were brought back, the latest last
     * @param presenting whether the text is larger without the user's asking, and so must cramp no panel
     */
    public record PanelHiding(List<Panel> recalled, boolean presenting) {}

    /** Returns the view of all of a graph that has these positions, and of all panels however small they get. */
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

    /** Returns the view in which a panel goes rather than the text shrink, and the recalled ones go last. */
    public ViewState hidingPanelsIfNeeded(List<Panel> recalled, boolean presenting) {
        return new ViewState(
                fitted, graph, band, scrolls, Optional.of(new PanelHiding(List.copyOf(recalled), presenting)));
    }
}
