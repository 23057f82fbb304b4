package lexstep.figure.slide;

import java.util.Map;
import lexstep.figure.Rect;
import lexstep.figure.graph.GraphPanel;
import lexstep.figure.parts.Panel;

/**
 * Where the panels go, and how large their type is. It depends on no step, so nothing jumps during a run.
 *
 * @param scale pixels to a unit
 * @param panels each panel's place, in units
 * @param banner the place of the caveat above them, in units
 * @param wordSize the size of the narration's type, in units
 * @param minShortNameSize the size in pixels below which the tags in the graph's discs must not fall
 */
record PanelLayout(double scale, Map<Panel, Rect> panels, Rect banner, double wordSize, double minShortNameSize) {
    /** A drawing makes no use of more width than so many times its height. */
    private static final double WIDEST_DRAWING = 2.5;

    /** In units: a lower graph is mostly header and order, and a lower list beside it shows few of its sets. */
    private static final double ROOMY_GRAPH = 225;

    private static final double ROOMY_UPRIGHT_LIST = 300;

    /** Tells whether it takes from the graph or the list height that they can hardly spare. */
    boolean cramps(PanelLayout other) {
        boolean upright = panels.keySet().equals(ViewMode.ALGORITHM.panels());
        return height(Panel.GRAPH) < Math.min(ROOMY_GRAPH, other.height(Panel.GRAPH))
                || (upright && height(Panel.LIST) < Math.min(ROOMY_UPRIGHT_LIST, other.height(Panel.LIST)));
    }

    private double height(Panel panel) {
        Rect place = panels.get(panel);
        return place == null ? 0 : place.height();
    }

    /** Tells whether the same panels are laid out so that the list is much narrower, and hides sets. */
    boolean narrowsTheListOf(PanelLayout other) {
        return panels.keySet().equals(other.panels.keySet()) && listWidth() < 0.9 * other.listWidth();
    }

    private double listWidth() {
        Rect list = panels.get(Panel.LIST);
        return list == null ? 0 : list.width() * scale;
    }

    /** Returns the area that is left for the drawing in the graph's panel, or 0 without one. */
    double drawingPixels() {
        Rect graph = panels.get(Panel.GRAPH);
        Rect drawing =
                graph == null ? new Rect(0, 0, 0, 0) : GraphPanel.areaIn(graph).scaled(scale);
        return Math.min(drawing.width(), WIDEST_DRAWING * drawing.height()) * drawing.height();
    }

    /** Returns the area of the graph's panel, or 0 without one. */
    double graphPixels() {
        Rect graph = panels.get(Panel.GRAPH);
        return graph == null ? 0 : graph.width() * graph.height() * scale * scale;
    }
}
