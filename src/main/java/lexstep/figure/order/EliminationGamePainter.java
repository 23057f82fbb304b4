package lexstep.figure.order;

import static lexstep.graph.Graph.NONE;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Font;
import lexstep.figure.FontFace;
import lexstep.figure.Rect;
import lexstep.figure.Stroke;
import lexstep.figure.graph.GraphMarks;
import lexstep.figure.parts.DisplayNames;
import lexstep.figure.parts.Style;
import lexstep.figure.parts.VertexStyle;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.EdgeOverlay;
import lexstep.trace.EdgeOverlay.Emphasis;

/**
 * Draws the elimination game, in which the user removes vertices one at a time and each removal joins the vertex's
 * remaining neighbours by new edges, called fill. The graph shows what the last move has added. Below it, two bars
 * compare the user's fill with that of the LEX M algorithm.
 */
record EliminationGamePainter(Graph graph, DisplayNames names, EliminationState game) {
    private static final int MAX_NAMED = 8;
    private static final double BAR_HEIGHT = 26;
    private static final Font COUNT_FONT = FontFace.BOLD.at(18);

    GraphMarks marks(int pointedAt) {
        Ints gone = game.gone();
        GraphMarks marks = new GraphMarks(graph.vertexCount());
        marks.setStyle(gone, VertexStyle.FADED);
        IntStream.range(0, gone.size()).forEach(place -> marks.badge(gone.get(place), Integer.toString(place + 1)));
        boolean previewing = pointedAt != NONE && !gone.contains(pointedAt);
        if (previewing || !gone.isEmpty()) {
            int v = previewing ? pointedAt : gone.get(gone.size() - 1);
            marks.ring(v, previewing ? ColourRole.ACCENT : ColourRole.MUTED);
            marks.name(v);
            marks.setStyle(game.neighbours(v), VertexStyle.CONTENDING.ringed());
            game.neighbours(v).stream().limit(MAX_NAMED).forEach(marks::name);
        }
        marks.overlay(new EdgeOverlay(IntStream.range(0, game.fill().size())
                .mapToObj(k -> new EdgeOverlay.Link(
                        game.fill().get(k).tail(),
                        game.fill().get(k).head(),
                        EdgeOverlay.Kind.ADDED,
                        k < game.fillBeforeLastMove() ? Emphasis.SETTLED : Emphasis.FRESH))
                .toList()));
        return marks;
    }

    String hint(int pointedAt, double space) {
        if (pointedAt == NONE) {
            return "a click eliminates a vertex, or brings it back";
        }
        String name = Style.SMALL.fit(names.name(pointedAt), space);
        return game.gone().contains(pointedAt)
                ? "a click brings " + name + " back"
                : "eliminating " + name + " adds " + Style.count(game.cost(pointedAt), "edge", "edges");
    }

    void paintScore(DrawingSurface surface, Rect panel, OptionalInt lexM) {
        Style.header(surface, panel, "The elimination game", "dashed: the fill");
        Rect body = Style.body(panel).inset(4, 0, 0, 0);
        int ownFill = game.fill().size();
        int most = Math.max(1, Math.max(ownFill, lexM.orElse(0)));
        boolean worseThanLexM = ownFill > lexM.orElse(ownFill);
        ColourRole usualColour = isOver() ? ColourRole.SUCCESS : ColourRole.ACCENT;
        paintBar(
                surface.withPrefix("own"),
                body,
                "Your fill",
                ownFill,
                most,
                worseThanLexM ? ColourRole.DANGER : usualColour);
        lexM.ifPresent(count -> paintBar(
                surface.withPrefix("lexM"),
                body.inset(BAR_HEIGHT + 8, 0, 0, 0),
                "LEX M's",
                count,
                most,
                ColourRole.EDGE));
        List<String> lines =
                FontFace.SANS.at(16).wrap(isOver() ? outcome(lexM) : lastMove(body.width() / 3), body.width());
        for (int line = 0; line < Math.min(3, lines.size()); line++) {
            surface.text(
                    "move" + line,
                    body.x(),
                    body.y() + 2 * BAR_HEIGHT + 24 + 20 * line,
                    lines.get(line),
                    FontFace.SANS.at(16),
                    ColourRole.INK);
        }
    }

    private static void paintBar(
            DrawingSurface surface, Rect area, String whose, int count, int most, ColourRole colour) {
        double y = area.y() + BAR_HEIGHT / 2;
        double start = area.x() + 84;
        double length = (area.right() - start - COUNT_FONT.width(Integer.toString(most)) - 12) * count / most;
        surface.text("name", area.x(), y, whose, FontFace.BOLD.at(16), ColourRole.INK);
        surface.box("bar", new Rect(start, area.y(), Math.max(2, length), BAR_HEIGHT), 3, colour, Stroke.NONE);
        surface.text("count", start + length + 10, y, Integer.toString(count), COUNT_FONT, ColourRole.INK);
    }

    private boolean isOver() {
        return game.gone().size() == graph.vertexCount();
    }

    private String outcome(OptionalInt lexM) {
        int ownFill = game.fill().size();
        int lead = lexM.orElse(ownFill) - ownFill;
        if (ownFill == 0) {
            return "✓ All are gone, and no edge was added: this is a perfect elimination order.";
        }
        if (lead > 0) {
            return "✓ You beat LEX M by " + Style.count(lead, "edge", "edges")
                    + ". Its fill is minimal, since none of it can be dropped, but not minimum.";
        }
        return "All are gone, and with your edges the graph is chordal."
                + (lexM.isEmpty() ? "" : lead == 0 ? " LEX M needs as many." : " LEX M needs " + -lead + " fewer.");
    }

    private String lastMove(double nameRoom) {
        Ints gone = game.gone();
        if (gone.isEmpty()) {
            return "Eliminate the vertices one by one. Each time, the neighbours that remain are joined into a clique. Add as few edges as you can.";
        }
        int v = gone.get(gone.size() - 1);
        int added = game.fill().size() - game.fillBeforeLastMove();
        return Style.SMALL.fit(names.name(v), nameRoom) + " is gone, and leaves "
                + Style.count(game.neighbours(v).size(), "neighbour", "neighbours")
                + (added == 0
                        ? ". No edge had to be added."
                        : ". Making them a clique takes " + Style.count(added, "new edge", "new edges") + ".");
    }
}
