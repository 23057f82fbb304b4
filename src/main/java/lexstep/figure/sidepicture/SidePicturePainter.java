package lexstep.figure.sidepicture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.PointerSubject;
import lexstep.figure.Rect;
import lexstep.figure.Stroke;
import lexstep.figure.Theme;
import lexstep.figure.parts.Chips;
import lexstep.figure.parts.DisplayNames;
import lexstep.figure.parts.HighlightColours;
import lexstep.figure.parts.OrderLine;
import lexstep.figure.parts.ProofInWords;
import lexstep.figure.parts.ProofInWords.Piece;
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
        return paintWithHeader((pictureSurface, bounds) -> {
            if (!isCut(bags, bounds)
                    || !ProofInWords.paint(pictureSurface, names, bounds, name -> inWords(bags, name))) {
                VertexBoxesPainter.paint(pictureSurface, names, bags, this::styleInBox, bounds);
            }
        });
    }

    /** Tells whether the boxes of a short proof would leave a vertex out. It draws them where nobody looks to find out. */
    private boolean isCut(SidePicture.Bags bags, Rect bounds) {
        if (diagram.answer().isEmpty() || names.count() > ProofInWords.MAX_VERTICES) {
            return false;
        }
        DrawingSurface trial = new DrawingSurface(Theme.LIGHT, 1);
        VertexBoxesPainter.paint(trial, names, bags, this::styleInBox, bounds);
        return trial.pointerTargets().stream()
                        .filter(target -> target.subject() instanceof PointerSubject.Vertex)
                        .count()
                < names.count();
    }

    private List<List<Piece>> inWords(SidePicture.Bags bags, IntFunction<String> name) {
        List<Piece> pieces = new ArrayList<>();
        for (SidePicture.Bag bag : bags.bags()) {
            pieces.add(new Piece(bag.name() + ":", ColourRole.MUTED));
            for (int v : bag.members().toArray()) {
                VertexStyle style = styleInBox(v);
                pieces.add(
                        new Piece(name.apply(v), style.text() == ColourRole.SURFACE ? style.fill() : ColourRole.INK));
            }
        }
        return List.of(pieces);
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
