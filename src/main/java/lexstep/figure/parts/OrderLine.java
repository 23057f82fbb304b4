package lexstep.figure.parts;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.IntFunction;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Rect;
import lexstep.figure.Shape.Curve;
import lexstep.figure.Stroke;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.graph.Point;
import lexstep.trace.GraphHighlights;

/**
 * Draws an order of vertices as chips on a line, with the edges as arcs above them. If the order is too long, the chips
 * get short names. If that is not enough, only the vertices that matter are shown, and dots stand for the gaps.
 */
public final class OrderLine {
    private static final double NOTE_HEIGHT = 20;

    /** The width kept free for the dots at the two ends when some vertices are left out. */
    private static final double END_DOTS_WIDTH = 32;

    private final DrawingSurface surface;
    private final Chips chips;
    private final Rect area;
    private final Map<Integer, Point> centres = new LinkedHashMap<>();
    private final TreeSet<Integer> shownPlaces = new TreeSet<>();
    private final Ints order;
    private final double spacing;

    /**
     * Chooses the vertices to show. It takes as many of {@code wanted} as fit, which lists the most important vertex
     * first, and fills any remaining space with the vertices nearest in the order to that first one.
     */
    public OrderLine(DrawingSurface surface, DisplayNames names, Ints order, Ints wanted, Rect area) {
        this.surface = surface;
        this.order = order;
        this.area = area;
        this.chips = Chips.of(allFit(Chips.of(names)) ? names : names.withShortChips());
        boolean fits = allFit(chips);
        int capacity =
                fits ? order.size() : Math.max(2, (int) ((area.width() - END_DOTS_WIDTH) / (chips.widest() + 18)));
        for (int index = 0; index < wanted.size() && shownPlaces.size() < capacity; index++) {
            shownPlaces.add(order.indexOf(wanted.get(index)));
        }
        int anchor = wanted.isEmpty() ? 0 : order.indexOf(wanted.get(0));
        for (int reach = 0; shownPlaces.size() < Math.min(capacity, order.size()); reach++) {
            // This goes outwards from the anchor, alternating between its left and its right.
            int place = anchor + (reach % 2 == 0 ? -reach / 2 : reach / 2 + 1);
            if (place >= 0 && place < order.size()) {
                shownPlaces.add(place);
            }
        }
        double width = fits ? area.width() : area.width() - END_DOTS_WIDTH;
        this.spacing = Math.min(chips.widest() + 70, width / Math.max(1, shownPlaces.size()));
        double x = area.centre().x() - spacing * (shownPlaces.size() - 1) / 2;
        for (int place : shownPlaces) {
            centres.put(order.get(place), new Point(x, area.bottom() - NOTE_HEIGHT - chips.height() / 2));
            x += spacing;
        }
    }

    private boolean allFit(Chips candidates) {
        return order.size() * (candidates.widest() + 4) <= area.width();
    }

    /** Draws every edge between the vertices shown. */
    public void paintEdges(Graph graph, Stroke stroke) {
        paintEdges(graph, (u, v) -> true, stroke);
    }

    /** Draws some of the edges between the vertices shown. */
    public void paintEdges(Graph graph, GraphHighlights.Pairs wanted, Stroke stroke) {
        for (int v : centres.keySet()) {
            for (int u : centres.keySet()) {
                if (u < v && graph.adjacent(u, v) && wanted.has(u, v)) {
                    paintArc("edge", u, v, stroke);
                }
            }
        }
    }

    /** Draws the arc between two vertices, if both are shown. */
    public void paintArc(String kind, int u, int v, Stroke stroke) {
        Point from = centres.get(Math.min(u, v));
        Point to = centres.get(Math.max(u, v));
        if (from != null && to != null) {
            double top = -chips.height() / 2;
            double highest = from.y() + top - area.y() - 2;
            double steps = from.distanceTo(to) / spacing;
            // A longer arc is higher, so that arcs nest, but none is higher than a semicircle or leaves the area.
            double rise =
                    Math.min(from.distanceTo(to) / 2, highest * steps / (steps + 2.2) * (1 + 2.2 / shownPlaces.size()));
            String key = kind + "/" + Math.min(u, v) + "/" + Math.max(u, v);
            surface.curve(Curve.arch(key, from.plus(0, top), to.plus(0, top), rise, stroke));
        }
    }

    /** Draws the vertices, and dots where some are left out. */
    public void paintVertices(IntFunction<VertexStyle> styles) {
        int previous = -1;
        for (int place : shownPlaces) {
            int v = order.get(place);
            Point centre = centres.getOrDefault(v, area.centre());
            chips.draw(surface, v, centre, styles.apply(v));
            if (place > previous + 1) {
                surface.centred(
                        "gap" + v,
                        centre.plus(-Math.min(spacing / 2, previous < 0 ? chips.widest() / 2 + 12 : spacing), 0),
                        "…",
                        Style.SMALL,
                        ColourRole.MUTED);
            }
            if (place == shownPlaces.last() && place < order.size() - 1) {
                surface.centred("gap", centre.plus(chips.widest() / 2 + 12, 0), "…", Style.SMALL, ColourRole.MUTED);
            }
            previous = place;
        }
    }

    /** Writes a word under a vertex, if the vertex is shown. Where the word does not fit, the short form is used. */
    public void paintNote(int v, String word, String shortForm, ColourRole colour) {
        Point centre = centres.get(v);
        if (centre != null) {
            String text = Style.STRONG.width(word) + 4 <= spacing ? word : shortForm;
            surface.centred(
                    "note" + v,
                    new Point(centre.x(), area.bottom() - NOTE_HEIGHT / 2 + 1),
                    Style.STRONG.fit(text, spacing),
                    Style.STRONG,
                    colour);
        }
    }
}
