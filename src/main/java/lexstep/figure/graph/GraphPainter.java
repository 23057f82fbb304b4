package lexstep.figure.graph;

import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lexstep.figure.DrawingSurface;
import lexstep.figure.PointerSubject;
import lexstep.figure.Rect;
import lexstep.figure.Shape;
import lexstep.figure.Stroke;
import lexstep.figure.Theme;
import lexstep.figure.parts.DiscsAndLines;
import lexstep.figure.parts.DisplayNames;
import lexstep.figure.parts.VertexStyle;
import lexstep.figure.parts.ViewState;
import lexstep.graph.Graph;

/** Draws a marked graph as discs and lines, with names, rings and badges in front of them. */
public final class GraphPainter {
    private static final int MAX_DRAWN_VERTICES = 600;
    private static final int MAX_DRAWN_EDGES = 2000;

    private final Graph graph;
    private final DisplayNames names;
    private final GraphGeometry geometry;
    private final Badges badges;
    private final NameCaptions captions;
    private final EdgeRoutes routes;
    private final Theme theme;
    private final double scale;

    public GraphPainter(Graph graph, DisplayNames names, ViewState view, Rect area, Theme theme, double scale) {
        this(graph, names, new GraphGeometry(graph, names, view, area, scale, 0), theme, scale);
    }

    public GraphPainter(Graph graph, DisplayNames names, GraphGeometry geometry, Theme theme, double scale) {
        this.graph = graph;
        this.names = names;
        this.geometry = geometry;
        this.badges = new Badges(graph, names, geometry);
        this.captions = new NameCaptions(graph, names, geometry, badges.reservedAreas());
        this.routes = new EdgeRoutes(geometry);
        this.theme = theme;
        this.scale = scale;
    }

    /** Returns the projection onto pixels. */
    Projection projection() {
        return geometry.projection().scaled(scale);
    }

    public DiscsAndLines discsAndLines(GraphMarks marks) {
        DrawingSurface surface = new DrawingSurface(theme, scale);
        paintDiscs(surface, marks);
        return new DiscsAndLines(
                surface.shapes().stream().map(Shape.Box.class::cast).toList(),
                new EdgePainter(graph, geometry, routes, marks).edges(surface));
    }

    /**
     * Draws everything that lies in front of the discs and lines. A traced cycle is drawn up to the fraction {@code
     * progress} of its length.
     */
    public void paintOver(DrawingSurface surface, GraphMarks marks, double progress) {
        EdgePainter edges = new EdgePainter(graph, geometry, routes, marks);
        List<Rect> badgeAreas =
                vertices().boxed().flatMap(v -> badges.place(v, marks).stream()).toList();
        NamePlates plates = new NamePlates(names, geometry, captions, marks, badgeAreas, edges.prominentPolylines());
        if (edges.paintBehindDiscs(surface)) {
            paintDiscs(surface.withPrefix("again"), marks);
        }
        edges.paintInFront(surface, progress);
        paintRings(surface, marks);
        edges.paintArrowheads(surface);
        plates.paintTails(surface);
        // The badges and captions of uninvolved vertices are left out where they would cover an edge of the step.
        Predicate<Rect> onEdge = edges.coversCentralEdge();
        vertices().forEach(v -> paintShortName(surface, v, marks, plates));
        vertices()
                .forEach(v -> badges.place(v, marks)
                        .filter(place -> !plates.covers(place) && (marks.named().contains(v) || !onEdge.test(place)))
                        .ifPresent(place -> badges.paint(surface, v, place, marks)));
        captions.paint(surface, plates, onEdge);
        plates.paintPlates(surface);
    }

    public boolean hasBadges() {
        return badges.areShown();
    }

    private void paintDiscs(DrawingSurface surface, GraphMarks marks) {
        for (int v = 0; v < graph.vertexCount(); v++) {
            VertexStyle style = marks.styleOf(v);
            Stroke rim = surface.stroke(style.outline(), style.outlineWidth() * Math.max(0.7, geometry.weight()));
            surface.box("vertex/" + v, geometry.disc(v), DrawingSurface.ROUND, style.fill(), rim);
        }
    }

    private void paintRings(DrawingSurface surface, GraphMarks marks) {
        // A single ring always has the same key, so that an animation moves it from one vertex to the next.
        new TreeMap<>(marks.rings()).forEach((v, colour) -> {
            String key = marks.rings().size() == 1 ? "ring" : "ring/" + v;
            Stroke stroke = surface.stroke(colour, 2.6 * Math.max(0.7, geometry.weight()));
            surface.outline(key, geometry.ring(v), DrawingSurface.ROUND, stroke);
        });
    }

    /**
     * Writes v's short name in its disc, unless a name plate covers part of it: the rest could read as another name.
     */
    private void paintShortName(DrawingSurface surface, int v, GraphMarks marks, NamePlates plates) {
        geometry.shortNameFont()
                .filter(font -> !plates.covers(
                        Rect.around(geometry.centre(v), font.width(names.shortName(v)), 1.2 * font.size())))
                .ifPresent(font -> surface.centred(
                        "tag/" + v,
                        geometry.centre(v),
                        names.shortName(v),
                        font,
                        marks.styleOf(v).text()));
        surface.addPointerTarget(new PointerSubject.Vertex(v), geometry.disc(v), DrawingSurface.ROUND);
    }

    private IntStream vertices() {
        return IntStream.range(0, graph.vertexCount());
    }

    /** Tells whether a graph is small enough for discs and lines. A larger one is shown as its matrix. */
    public static boolean isDrawable(Graph graph) {
        return graph.vertexCount() <= MAX_DRAWN_VERTICES && graph.edgeCount() <= MAX_DRAWN_EDGES;
    }
}
