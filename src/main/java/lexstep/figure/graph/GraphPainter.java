package lexstep.figure.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    private static final double MIN_PLACED_SHARE = 0.75;

    private final Graph graph;
    private final DisplayNames names;
    private final GraphGeometry geometry;
    private final Badges badges;
    private final NameCaptions captions;
    private final EdgeRoutes routes;
    private final LabelPlaces labelPlaces;
    private final Theme theme;
    private final double scale;

    /** An example of the badges, and one of the labels, that found a place on the drawing. The legend shows them. */
    public record Drawn(Optional<String> badge, Optional<VertexLabel> label) {}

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
        this.labelPlaces = new LabelPlaces(graph, geometry);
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
    public Drawn paintOver(DrawingSurface surface, GraphMarks marks, double progress) {
        EdgePainter edges = new EdgePainter(graph, geometry, routes, marks);
        Map<Integer, Rect> badgePlaces = badges.places(marks, edges::addedLinesNear, captions.areas());
        List<Rect> badgeAreas = List.copyOf(badgePlaces.values());
        List<Rect> taken =
                Stream.concat(badgeAreas.stream(), captions.areas().stream()).toList();
        Predicate<Rect> isTaken = area -> taken.stream().anyMatch(area.inset(-1)::overlaps);
        NamePlates plates = new NamePlates(
                geometry,
                captions,
                marks,
                badgeAreas,
                edges.prominentPolylines(),
                v -> needsPlateForLabel(v, marks, isTaken));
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
        Optional<String> badge = Optional.empty();
        for (int v = 0; v < graph.vertexCount(); v++) {
            boolean involved = marks.named().contains(v);
            Optional<Rect> place = Optional.ofNullable(badgePlaces.get(v))
                    .filter(area -> !plates.covers(area) && (involved || !onEdge.test(area)));
            if (place.isPresent()) {
                badges.paint(surface, v, place.get(), marks);
                badge = badge.isEmpty() || marks.rings().containsKey(v) ? Optional.of(badges.text(v, marks)) : badge;
            }
        }
        captions.paint(surface, plates, onEdge);
        plates.paintPlates(surface);

        return new Drawn(badge, paintLabels(surface, marks, plates, isTaken, onEdge, edges));
    }

    /** Tells whether v's label has just changed, and so must be seen, although there is no room for it beside the disc. */
    private boolean needsPlateForLabel(int v, GraphMarks marks, Predicate<Rect> isTaken) {
        List<VertexLabel> spellings = marks.labels().get(v);
        return spellings != null
                && spellings.get(0).fresh()
                && geometry.area().contains(geometry.centre(v))
                && !labelPlaces.hasRoom(v, spellings, isTaken);
    }

    /** Draws the labels that are not on a name plate, and returns the most telling of all that are on the drawing. */
    private Optional<VertexLabel> paintLabels(
            DrawingSurface surface,
            GraphMarks marks,
            NamePlates plates,
            Predicate<Rect> isTaken,
            Predicate<Rect> onEdge,
            EdgePainter edges) {
        Map<Integer, List<VertexLabel>> waiting = new LinkedHashMap<>(marks.labels());
        waiting.keySet().removeIf(plates::holdsLabelOf);
        List<VertexLabel> drawn = new ArrayList<>();
        marks.labels().keySet().stream()
                .filter(plates::holdsLabelOf)
                .forEach(v ->
                        drawn.add(Objects.requireNonNull(marks.labels().get(v)).get(0)));

        List<LabelPlaces.Placed> places =
                new ArrayList<>(labelPlaces.place(waiting, isTaken.or(plates::touches), onEdge, edges::addedLinesNear));
        // Where many labels find no place, a scattering of the others would only distract from those that matter.
        if (places.size() < MIN_PLACED_SHARE * waiting.size()) {
            places.removeIf(placed -> !marks.isLabelImportant(placed.vertex()));
        }
        for (LabelPlaces.Placed placed : places) {
            placed.label().paint(surface.withPrefix("label/" + placed.vertex()), placed.area(), labelPlaces.fontSize());
            surface.addPointerTarget(
                    new PointerSubject.Vertex(placed.vertex()), placed.area(), VertexLabel.CORNER_RADIUS);
            drawn.add(placed.label());
        }
        return drawn.stream()
                .max(Comparator.comparing(VertexLabel::fresh)
                        .thenComparing(label -> !label.isEmpty())
                        .thenComparing(label -> label.older().isEmpty()));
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
