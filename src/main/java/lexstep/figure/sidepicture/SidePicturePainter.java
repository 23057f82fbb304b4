package lexstep.figure.sidepicture;

import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Rect;
import lexstep.figure.Stroke;
import lexstep.figure.parts.Chips;
import lexstep.figure.parts.DisplayNames;
import lexstep.figure.parts.HighlightColours;
import lexstep.figure.parts.OrderLine;
import lexstep.figure.parts.Style;
import lexstep.figure.parts.VerdictBanner;
import lexstep.figure.parts.VertexStyle;
import lexstep.figure.parts.VisibleRange;
import lexstep.graph.Graph;
import lexstep.trace.Diagram;
import lexstep.trace.GraphHighlights;
import lexstep.trace.SidePicture;

/** Draws the picture of a step after the verdict, below its title and beside its yes or no banner, if it has one. */
public final class SidePicturePainter implements SidePicture.Cases<VisibleRange> {
    private static final double MAX_LINE_HEIGHT = 240;

    private final DrawingSurface surface;
    private final Graph graph;
    private final DisplayNames names;
    private final Rect panel;
    private final Diagram.AfterVerdict diagram;
    private final IntFunction<VertexStyle> styles;
    private final Function<Diagram.Sets, VisibleRange> setsPainter;

    /** The function {@code setsPainter} draws sets, so that they look the same as during the search. */
    public SidePicturePainter(
            DrawingSurface surface,
            Graph graph,
            DisplayNames names,
            Rect panel,
            Diagram.AfterVerdict diagram,
            Function<Diagram.Sets, VisibleRange> setsPainter) {
        this.surface = surface;
        this.graph = graph;
        this.names = names;
        this.panel = panel;
        this.diagram = diagram;
        this.setsPainter = setsPainter;
        styles = v ->
                HighlightColours.style(diagram.graphHighlights().vertexColours().apply(v));
    }

    @Override
    public VisibleRange ranking(SidePicture.Ranking ranking) {
        return setsPainter.apply(ranking.sets());
    }

    @Override
    public VisibleRange orderOnLine(SidePicture.OrderOnLine orderOnLine) {
        return paintWithHeader((pictureSurface, bounds) -> {
            GraphHighlights graphHighlights = diagram.graphHighlights();
            Rect area = Rect.around(bounds.centre(), bounds.width(), Math.min(MAX_LINE_HEIGHT, bounds.height()))
                    .inset(0, 0, -12, 0);
            OrderLine line =
                    new OrderLine(pictureSurface, names, orderOnLine.order(), graphHighlights.subjects(), area);
            Stroke lit = pictureSurface.stroke(HighlightColours.role(graphHighlights.markColour()), 3);
            line.paintEdges(
                    orderOnLine.edges(),
                    (u, v) -> !graphHighlights.lights(u, v),
                    pictureSurface.stroke(ColourRole.EDGE, 1.2));
            line.paintEdges(graph, graphHighlights::lights, lit);
            line.paintEdges(
                    orderOnLine.edges(),
                    (u, v) -> graphHighlights.lights(u, v) && !graph.adjacent(u, v),
                    lit.asDashed());
            graphHighlights
                    .missing()
                    .forEach(pair -> line.paintArc(
                            "absent",
                            pair.tail(),
                            pair.head(),
                            pictureSurface.stroke(ColourRole.DANGER, 3).asDashed()));
            line.paintVertices(styles);
        });
    }

    @Override
    public VisibleRange bags(SidePicture.Bags bags) {
        return paintWithHeader((pictureSurface, bounds) ->
                VertexBoxesPainter.paint(pictureSurface, names, bags, this::styleInBox, bounds));
    }

    @Override
    public VisibleRange tree(SidePicture.Tree tree) {
        return paintWithHeader((pictureSurface, bounds) ->
                new TreePainter(pictureSurface, names, tree, this::styleInBox).paint(bounds));
    }

    @Override
    public VisibleRange forcing(SidePicture.Forcing forcing) {
        return paintWithHeader((pictureSurface, bounds) ->
                new ForcingPainter(pictureSurface, graph, Chips.of(names), forcing, bounds).paint());
    }

    @Override
    public VisibleRange crossing(SidePicture.Crossing crossing) {
        return paintWithHeader((pictureSurface, bounds) ->
                PermutationDiagramPainter.paint(pictureSurface, names, crossing.lines(), styles, bounds));
    }

    /** Returns the style of a chip in a coloured box. It is plain, unless the step is about that vertex. */
    private VertexStyle styleInBox(int v) {
        VertexStyle style = styles.apply(v);
        return style.text() == ColourRole.INK ? VertexStyle.PLAIN : style;
    }

    private VisibleRange paintWithHeader(BiConsumer<DrawingSurface, Rect> painter) {
        Style.header(surface.withPrefix("list"), panel, diagram.title(), diagram.hint());
        Rect bounds = diagram.answer()
                .map(answer -> VerdictBanner.paint(surface, panel, answer.yes(), answer.words()))
                .orElseGet(() -> Style.body(panel).inset(2, 0, 2, 0));
        if (graph.vertexCount() > 0) {
            painter.accept(surface.withPrefix("exhibit"), bounds);
        }
        return VisibleRange.NONE;
    }
}
