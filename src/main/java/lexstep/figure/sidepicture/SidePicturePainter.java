package lexstep.figure.sidepicture;

import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Rect;
import lexstep.figure.Stroke;
import lexstep.figure.parts.Chips;
import lexstep.figure.parts.Chips.Coat;
import lexstep.figure.parts.DisplayNames;
import lexstep.figure.parts.HighlightColours;
import lexstep.figure.parts.OrderLine;
import lexstep.figure.parts.Style;
import lexstep.figure.parts.VerdictBanner;
import lexstep.figure.parts.VisibleRange;
import lexstep.graph.Graph;
import lexstep.trace.Diagram;
import lexstep.trace.GraphHighlights;
import lexstep.trace.SidePicture;

/** Draws the picture of a step after the verdict, under its title and beside its ruling. */
public final class SidePicturePainter implements SidePicture.Cases<VisibleRange> {
    private static final double TALLEST_FALLBACK = 240;

    private final DrawingSurface surface;
    private final Graph graph;
    private final DisplayNames names;
    private final Rect panel;
    private final Diagram.Exhibited diagram;
    private final IntFunction<Coat> coats;
    private final Function<Diagram.Sets, VisibleRange> setsPainter;

    /** Takes the means to draw sets, which look as they do in the search. */
    public SidePicturePainter(
            DrawingSurface surface,
            Graph graph,
            DisplayNames names,
            Rect panel,
            Diagram.Exhibited diagram,
            Function<Diagram.Sets, VisibleRange> setsPainter) {
        this.surface = surface;
        this.graph = graph;
        this.names = names;
        this.panel = panel;
        this.diagram = diagram;
        this.setsPainter = setsPainter;
        coats = v -> HighlightColours.coat(diagram.graphHighlights().tints().apply(v));
    }

    @Override
    public VisibleRange ranking(SidePicture.Ranking ranking) {
        return setsPainter.apply(ranking.sets());
    }

    @Override
    public VisibleRange fallback(SidePicture.Lineup fallback) {
        return framed((own, room) -> {
            GraphHighlights graphHighlights = diagram.graphHighlights();
            Rect area = Rect.around(room.centre(), room.width(), Math.min(TALLEST_FALLBACK, room.height()))
                    .inset(0, 0, -12, 0);
            OrderLine line = new OrderLine(own, names, fallback.order(), graphHighlights.subjects(), area);
            Stroke lit = own.stroke(HighlightColours.role(graphHighlights.tone()), 3);
            line.paintEdges(
                    fallback.edges(), (u, v) -> !graphHighlights.lights(u, v), own.stroke(ColourRole.EDGE, 1.2));
            line.paintEdges(graph, graphHighlights::lights, lit);
            line.paintEdges(
                    fallback.edges(), (u, v) -> graphHighlights.lights(u, v) && !graph.adjacent(u, v), lit.asDashed());
            graphHighlights
                    .missing()
                    .forEach(pair -> line.paintArc(
                            "absent",
                            pair.tail(),
                            pair.head(),
                            own.stroke(ColourRole.DANGER, 3).asDashed()));
            line.paintVertices(coats);
        });
    }

    @Override
    public VisibleRange bags(SidePicture.Bags bags) {
        return framed((own, room) -> VertexBoxesPainter.paint(own, names, bags, this::onBag, room));
    }

    @Override
    public VisibleRange tree(SidePicture.Tree tree) {
        return framed((own, room) -> new TreePainter(own, names, tree, this::onBag).paint(room));
    }

    @Override
    public VisibleRange forcing(SidePicture.Forcing forcing) {
        return framed((own, room) -> new ForcingPainter(own, graph, Chips.of(names), forcing, room).paint());
    }

    @Override
    public VisibleRange crossing(SidePicture.Crossing crossing) {
        return framed((own, room) -> PermutationDiagramPainter.paint(own, names, crossing.lines(), coats, room));
    }

    /** On a coloured bag a chip is plain, unless it is the one that the step is about. */
    private Coat onBag(int v) {
        Coat coat = coats.apply(v);
        return coat.text() == ColourRole.INK ? Coat.PLAIN : coat;
    }

    private VisibleRange framed(BiConsumer<DrawingSurface, Rect> painter) {
        Style.header(surface.under("list"), panel, diagram.title(), diagram.hint());
        Rect room = diagram.ruling()
                .map(ruling -> VerdictBanner.paint(surface, panel, ruling.yes(), ruling.words()))
                .orElseGet(() -> Style.body(panel).inset(2, 0, 2, 0));
        if (graph.vertexCount() > 0) {
            painter.accept(surface.under("exhibit"), room);
        }
        return VisibleRange.NONE;
    }
}
