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

/** An order on a line, with edges as arcs. Of a long one it shows the vertices that matter, and dots for the gaps. */
public final class OrderLine {
    private static final double FOOT = 20;

    private final DrawingSurface surface;
    private final Chips chips;
    private final Rect area;
    private final Map<Integer, Point> centres = new LinkedHashMap<>();
    private final TreeSet<Integer> places = new TreeSet<>();
    private final Ints order;
    private final double pitch;

    /** Places the wanted vertices, the most important first, and fills what room is left from around the first. */
    public OrderLine(DrawingSurface surface, DisplayNames names, Ints order, Ints wanted, Rect area) {
        this.surface = surface;
        this.order = order;
        this.area = area;
        this.chips = Chips.of(names);
        boolean fits = order.size() * (chips.widest() + 4) <= area.width();
        int space = fits ? order.size() : Math.max(2, (int) ((area.width() - 32) / (chips.widest() + 18)));
        for (int index = 0; index < wanted.size() && places.size() < space; index++) {
            places.add(order.indexOf(wanted.get(index)));
        }
        int anchor = wanted.isEmpty() ? 0 : order.indexOf(wanted.get(0));
        for (int reach = 0; places.size() < Math.min(space, order.size()); reach++) {
            int place = anchor + (reach % 2 == 0 ? -reach / 2 : reach / 2 + 1);
            if (place >= 0 && place < order.size()) {
                places.add(place);
            }
        }
        double width = fits ? area.width() : area.width() - 32;
        this.pitch = Math.min(chips.widest() + 70, width / Math.max(1, places.size()));
        double x = area.centre().x() - pitch * (places.size() - 1) / 2;
        for (int place : places) {
            centres.put(order.get(place), new Point(x, area.bottom() - FOOT - chips.height() / 2));
            x += pitch;
        }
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
            double steps = from.distanceTo(to) / pitch;
            double rise =
                    Math.min(from.distanceTo(to) / 2, highest * steps / (steps + 2.2) * (1 + 2.2 / places.size()));
            String key = kind + "/" + Math.min(u, v) + "/" + Math.max(u, v);
            surface.curve(Curve.arch(key, from.plus(0, top), to.plus(0, top), rise, stroke));
        }
    }

    /** Draws the vertices, and dots where some are left out. */
    public void paintVertices(IntFunction<VertexStyle> styles) {
        int previous = -1;
        for (int place : places) {
            int v = order.get(place);
            Point centre = centres.getOrDefault(v, area.centre());
            chips.draw(surface, v, centre, styles.apply(v));
            if (place > previous + 1) {
                surface.centred(
                        "gap" + v,
                        centre.plus(-Math.min(pitch / 2, previous < 0 ? chips.widest() / 2 + 12 : pitch), 0),
                        "…",
                        Style.SMALL,
                        ColourRole.MUTED);
            }
            if (place == places.last() && place < order.size() - 1) {
                surface.centred("gap", centre.plus(chips.widest() / 2 + 12, 0), "…", Style.SMALL, ColourRole.MUTED);
            }
            previous = place;
        }
    }

    /** Writes a word under a vertex, if it is shown; the short form where the line is too tight for the long one. */
    public void paintNote(int v, String word, String shortForm, ColourRole colour) {
        Point centre = centres.get(v);
        if (centre != null) {
            String text = Style.STRONG.width(word) + 4 <= pitch ? word : shortForm;
            surface.centred(
                    "note" + v,
                    new Point(centre.x(), area.bottom() - FOOT / 2 + 1),
                    Style.STRONG.fit(text, pitch),
                    Style.STRONG,
                    colour);
        }
    }
}
