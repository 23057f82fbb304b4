package lexstep.figure.slide;

import java.util.Map;
import lexstep.figure.Rect;
import lexstep.figure.graph.GraphPanel;
import lexstep.figure.parts.Panel;

/**
 * Where the panels of a slide go, and how large their text is. It is the same for every step, so that nothing jumps
 * during a run.
 *
 * @param scale the number of pixels per unit
 * @param panels each panel's place, in units
 * @param banner the place of the warning banner above the panels, in units
 * @param wordSize the font size of the narration, in units
 * @param minShortNameSize the smallest font size, in pixels, that the short names in the graph's discs may have
 */
record PanelLayout(double scale, Map<Panel, Rect> panels, Rect banner, double wordSize, double minShortNameSize) {
    /** A drawing of a graph cannot make use of more width than this many times its height. */
    private static final double MAX_DRAWING_ASPECT_RATIO = 2.5;

    /** A graph panel with fewer units of height than this is mostly taken up by its header and the order strip. */
    private static final double COMFORTABLE_GRAPH_HEIGHT = 225;

    /** A list beside the graph with fewer units of height than this shows only a few of its sets. */
    private static final double COMFORTABLE_VERTICAL_LIST_HEIGHT = 300;

    /** Tells whether this layout makes the graph or the list lower than the other one does, and uncomfortably low. */
    boolean cramps(PanelLayout other) {
        boolean verticalList = panels.keySet().equals(ViewMode.ALGORITHM.panels());
        return height(Panel.GRAPH) < Math.min(COMFORTABLE_GRAPH_HEIGHT, other.height(Panel.GRAPH))
                || (verticalList
                        && height(Panel.LIST) < Math.min(COMFORTABLE_VERTICAL_LIST_HEIGHT, other.height(Panel.LIST)));
    }

    private double height(Panel panel) {
        Rect place = panels.get(panel);
        return place == null ? 0 : place.height();
    }

    /** Tells whether this layout has the same panels as the other one, but a much narrower list, which hides sets. */
    boolean narrowsTheListOf(PanelLayout other) {
        return panels.keySet().equals(other.panels.keySet()) && listWidth() < 0.84 * other.listWidth();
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
        return Math.min(drawing.width(), MAX_DRAWING_ASPECT_RATIO * drawing.height()) * drawing.height();
    }

    /** Returns the area of the graph's panel, or 0 without one. */
    double graphPixels() {
        Rect graph = panels.get(Panel.GRAPH);
        return graph == null ? 0 : graph.width() * graph.height() * scale * scale;
    }
}
