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
    private final GraphGeometry drawing;
    private final Badges badges;
    private final NameCaptions captions;
    private final EdgeRoutes routes;
    private final Theme theme;
    private final double scale;

    public GraphPainter(Graph graph, DisplayNames names, ViewState view, Rect area, Theme theme, double scale) {
        this(graph, names, new GraphGeometry(graph, names, view, area, scale, 0), theme, scale);
    }

    public GraphPainter(Graph graph, DisplayNames names, GraphGeometry drawing, Theme theme, double scale) {
        this.graph = graph;
        this.names = names;
        this.drawing = drawing;
        this.badges = new Badges(graph, names, drawing);
        this.captions = new NameCaptions(graph, names, drawing, badges.rooms());
        this.routes = new EdgeRoutes(drawing);
        this.theme = theme;
        this.scale = scale;
    }

    /** Returns the projection onto pixels. */
    Projection projection() {
        return drawing.projection().scaled(scale);
    }

    public DiscsAndLines discsAndLines(GraphMarks marks) {
        DrawingSurface surface = new DrawingSurface(theme, scale);
        paintDiscs(surface, marks);
        return new DiscsAndLines(
                surface.shapes().stream().map(Shape.Box.class::cast).toList(),
                new EdgePainter(graph, drawing, routes, marks).edges(surface));
    }

    /** Draws what lies in front of the network, with the given fraction of a traced cycle. */
    public void paintOver(DrawingSurface surface, GraphMarks marks, double progress) {
        EdgePainter edges = new EdgePainter(graph, drawing, routes, marks);
        List<Rect> badged =
                vertices().boxed().flatMap(v -> badges.place(v, marks).stream()).toList();
        NamePlates plates = new NamePlates(names, drawing, captions, marks, badged, edges.courses());
        if (edges.paintSettled(surface)) {
            paintDiscs(surface.withPrefix("again"), marks);
        }
        edges.paintInFront(surface, progress);
        paintRings(surface, marks);
        edges.paintHeads(surface);
        plates.paintTails(surface);
        // The badges and captions of bystanders give way to the step's edges.
        Predicate<Rect> onEdge = edges.onCentralEdge();
        vertices().forEach(v -> paintShortName(surface, v, marks, plates));
        vertices()
                .forEach(v -> badges.place(v, marks)
                        .filter(place -> !plates.hide(place) && (marks.named().contains(v) || !onEdge.test(place)))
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
            Stroke rim = surface.stroke(style.outline(), style.outlineWidth() * Math.max(0.7, drawing.weight()));
            surface.box("vertex/" + v, drawing.disc(v), DrawingSurface.ROUND, style.fill(), rim);
        }
    }

    private void paintRings(DrawingSurface surface, GraphMarks marks) {
        // A single ring has a key of its own, so that it glides from vertex to vertex.
        new TreeMap<>(marks.rings()).forEach((v, colour) -> {
            String key = marks.rings().size() == 1 ? "ring" : "ring/" + v;
            Stroke stroke = surface.stroke(colour, 2.6 * Math.max(0.7, drawing.weight()));
            surface.outline(key, drawing.ring(v), DrawingSurface.ROUND, stroke);
        });
    }

    /** Half a tag could be another's, so one that a name would partly cover is left out. */
    private void paintShortName(DrawingSurface surface, int v, GraphMarks marks, NamePlates plates) {
        drawing.shortNameFont()
                .filter(font ->
                        !plates.hide(Rect.around(drawing.centre(v), font.width(names.shortName(v)), 1.2 * font.size())))
                .ifPresent(font -> surface.centred(
                        "tag/" + v,
                        drawing.centre(v),
                        names.shortName(v),
                        font,
                        marks.styleOf(v).text()));
        surface.addPointerTarget(new PointerSubject.Vertex(v), drawing.disc(v), DrawingSurface.ROUND);
    }

    private IntStream vertices() {
        return IntStream.range(0, graph.vertexCount());
    }

    /** Tells whether a graph is small enough for discs and lines. A larger one is shown as its matrix. */
    public static boolean isDrawable(Graph graph) {
        return graph.vertexCount() <= MAX_DRAWN_VERTICES && graph.edgeCount() <= MAX_DRAWN_EDGES;
    }
}
