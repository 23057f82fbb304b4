package lexstep.figure.sidepicture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Rect;
import lexstep.figure.Shape;
import lexstep.figure.Stroke;
import lexstep.figure.Theme;
import lexstep.figure.parts.Chips;
import lexstep.figure.parts.ProofInWords;
import lexstep.figure.parts.ProofInWords.Piece;
import lexstep.figure.parts.Style;
import lexstep.figure.parts.VertexStyle;
import lexstep.graph.Arc;
import lexstep.graph.Graph;
import lexstep.graph.Point;
import lexstep.trace.SidePicture;

/**
 * Draws a forcing chain, a sequence of directed edges in which the direction of each forces that of the next, as a
 * ladder. Each arc is a rung from its tail to its head. Between two rungs, a pale line joins the end that they share,
 * and a red line joins the two ends that are not adjacent. A long ladder is broken into rows, or else written as
 * text. Only if neither fits are just its first and latest arcs shown.
 */
final class ForcingPainter {
    private static final double LONGEST_RUNG = 150;
    private static final double SHORTEST_ARROW = 24;
    private static final double ROW_GAP = 12;
    private static final int MAX_ARCS_IN_WORDS = 60;

    private final DrawingSurface surface;
    private final Graph graph;
    private final Chips chips;
    private final SidePicture.Forcing chain;
    private final Rect bounds;
    private final boolean horizontal;
    private final int rungs;
    private final double spacing;

    ForcingPainter(DrawingSurface surface, Graph graph, Chips chips, SidePicture.Forcing chain, Rect bounds) {
        this(surface, graph, chips, chain, bounds, bounds.width() >= 1.4 * bounds.height());
    }

    private ForcingPainter(
            DrawingSurface surface,
            Graph graph,
            Chips chips,
            SidePicture.Forcing chain,
            Rect bounds,
            boolean horizontal) {
        this.graph = graph;
        this.surface = surface;
        this.chips = chips;
        this.chain = chain;
        this.bounds = bounds;
        this.horizontal = horizontal;
        double length = horizontal ? bounds.width() : bounds.height();
        double minSpacing = horizontal ? chips.widest() + 12 : chips.height() + 8;
        rungs = Math.min(chain.arcs().size(), Math.max(3, (int) (length / minSpacing)));
        spacing = Math.min(minSpacing + 64, length / rungs);
    }

    void paint() {
        if (rungs < chain.arcs().size() && (paintInRows() || paintInWords())) {
            return;
        }
        int skipped = Math.max(0, chain.shown() - rungs);
        int drawn = Math.min(chain.shown(), rungs);
        for (int rung = 1; rung < drawn; rung++) {
            if (rung == 1 && skipped > 0) {
                surface.centred(
                        "skipped",
                        end(0, true).towards(end(1, false), 0.5),
                        "+" + skipped,
                        Style.STRONG,
                        ColourRole.MUTED);
            } else {
                paintRails(rung + skipped, rung);
            }
        }
        for (int rung = 0; rung < drawn; rung++) {
            paintRung(rung == 0 ? 0 : rung + skipped, rung);
        }
    }

    /** Draws the ladder in rows if they fit. Each row repeats the last arc of the row above, so that no link is lost. */
    private boolean paintInRows() {
        int newArcsPerRow = new ForcingPainter(surface, graph, chips, chain, bounds, true).rungs - 1;
        int rows = (int) Math.ceil((chain.arcs().size() - 1.0) / newArcsPerRow);
        double rowHeight = (bounds.height() + ROW_GAP) / rows;
        if (rowHeight - ROW_GAP < 2 * chips.height() + SHORTEST_ARROW) {
            return false;
        }
        for (int row = 0; row < rows && (row == 0 || row * newArcsPerRow + 1 < chain.shown()); row++) {
            Rect area = new Rect(bounds.x(), bounds.y() + row * rowHeight, bounds.width(), rowHeight - ROW_GAP);
            new ForcingPainter(surface.withPrefix("row" + row), graph, chips, chain, area, true)
                    .paintFrom(row * newArcsPerRow);
        }
        return true;
    }

    private void paintFrom(int first) {
        int drawn = Math.min(chain.shown() - first, rungs);
        for (int rung = 1; rung < drawn; rung++) {
            paintRails(first + rung, rung);
        }
        for (int rung = 0; rung < drawn; rung++) {
            paintRung(first + rung, rung);
        }
    }

    /** Writes the arcs so far, if the whole chain will fit, so that the picture does not change its kind halfway. */
    private boolean paintInWords() {
        DrawingSurface trial = new DrawingSurface(Theme.LIGHT, 1);
        return chain.arcs().size() <= MAX_ARCS_IN_WORDS
                && ProofInWords.paint(
                        trial,
                        chips.names(),
                        bounds,
                        name -> pieces(name, chain.arcs().size()))
                && ProofInWords.paint(surface, chips.names(), bounds, name -> pieces(name, chain.shown()));
    }

    private List<List<Piece>> pieces(IntFunction<String> name, int count) {
        List<Piece> pieces = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            Arc arc = chain.arcs().get(index);
            pieces.add(new Piece(
                    name.apply(arc.tail()) + "→" + name.apply(arc.head()) + (index < count - 1 ? " ⇒" : ""),
                    colourOf(index)));
        }
        return List.of(pieces);
    }

    private ColourRole colourOf(int index) {
        boolean closed = chain.shown() == chain.arcs().size();
        boolean newest = index == chain.shown() - 1;
        if (closed && (index == 0 || newest)) {
            return ColourRole.DANGER;
        }
        return newest ? ColourRole.ACCENT : ColourRole.INK;
    }

    private void paintRails(int index, int rung) {
        boolean sharesTail =
                chain.arcs().get(index).tail() == chain.arcs().get(index - 1).tail();
        Arc arc = chain.arcs().get(index);
        // A dashed line means that the graph has no such edge. In a chain of the complement, two ends that are not
        // adjacent there are adjacent in the graph, so their line is solid.
        Stroke red = surface.stroke(ColourRole.DANGER, 2);
        Stroke apart = graph.adjacent(arc.tail(), arc.head()) ? red.asDashed() : red;
        DrawingSurface rails = surface.withPrefix("arc" + index);
        rails.line("same", end(rung - 1, sharesTail), end(rung, sharesTail), surface.stroke(ColourRole.FAINT, 7));
        rails.line("apart", end(rung - 1, !sharesTail), end(rung, !sharesTail), apart);
    }

    private void paintRung(int index, int rung) {
        Arc arc = chain.arcs().get(index);
        ColourRole colour = colourOf(index);
        Point tail = end(rung, true);
        Point head = end(rung, false);
        double rim = (horizontal ? chips.height() : chips.width(arc.head())) / 2 + 2;
        DrawingSurface own = surface.withPrefix("arc" + index);
        own.arrow(Shape.Curve.straight(
                "arrow", tail, head.towards(tail, rim / tail.distanceTo(head)), surface.stroke(colour, 3)));
        VertexStyle style = colour == ColourRole.INK ? VertexStyle.PLAIN : VertexStyle.solid(colour);
        chips.draw(own, arc.tail(), tail, style);
        chips.draw(own, arc.head(), head, style);
    }

    private Point end(int rung, boolean tail) {
        double along = (rung - (rungs - 1) / 2.0) * spacing;
        double span = horizontal
                ? Math.min(LONGEST_RUNG, bounds.height() - chips.height() - 2)
                : Math.min(LONGEST_RUNG + chips.widest(), bounds.width() - chips.widest());
        double across = (tail ? -span : span) / 2;
        return horizontal
                ? bounds.centre().plus(along, across)
                : bounds.centre().plus(across, along);
    }
}
