package lexstep.figure.proof;

import java.util.function.IntFunction;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Font;
import lexstep.figure.FontFace;
import lexstep.figure.Rect;
import lexstep.figure.Stroke;
import lexstep.figure.parts.Chips;
import lexstep.figure.parts.DisplayNames;
import lexstep.figure.parts.OrderLine;
import lexstep.figure.parts.ProofColours;
import lexstep.figure.parts.Style;
import lexstep.figure.parts.VertexStyle;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.Diagram;
import lexstep.trace.Notation;

/**
 * Draws the test of whether the order is a perfect elimination order (PEO). The order is on a line, in the direction of
 * the chosen notation, and a card beside it shows the check of one vertex.
 */
public record PeoPainter(
        DrawingSurface surface, Graph graph, DisplayNames names, Ints order, Notation notation, Rect panel) {

    private static final double CARD_WIDTH = 290;
    private static final int MAX_SUBJECTS = 64;
    private static final double CARD_HEIGHT = 112;

    private static final int MAX_FAILURES_SHOWN = 60;

    public void paint(Diagram.Prepared prepared) {
        Style.header(surface.withPrefix("list"), panel, title(), "bold arcs lead to the parents");
        OrderLine line = new OrderLine(surface.withPrefix("line"), names, order, Ints.EMPTY, lineArea());
        line.paintEdges(graph, surface.stroke(ColourRole.EDGE, 1.2));
        order.stream()
                .filter(v -> prepared.parents().get(v) != Graph.NONE)
                .forEach(v ->
                        line.paintArc("lit", v, prepared.parents().get(v), surface.stroke(ColourRole.ACCENT, 2.8)));
        line.paintVertices(v -> VertexStyle.PLAIN);
        if (hasCard()) {
            DrawingSurface card = paintCard(ColourRole.BACKDROP);
            writeRow(
                    card,
                    0,
                    "LN[x]: x's " + notation.either("neighbours to its left", "later neighbours"),
                    Style.SMALL,
                    ColourRole.INK);
            writeRow(
                    card,
                    1,
                    "p[x]: the " + notation.either("latest", "first") + " of them",
                    Style.SMALL,
                    ColourRole.INK);
            writeRow(card, 2, "x passes if p[x] is a neighbour", Style.SMALL, ColourRole.INK);
            writeRow(card, 3, "of all the others in LN[x]", Style.SMALL, ColourRole.INK);
        }
    }

    public void paint(Diagram.Tested test) {
        Style.header(
                surface.withPrefix("list"), panel, title(), notation.either("the order", "σ") + ", with edges as arcs");
        Ints wanted =
                test.subjects().slice(0, Math.min(MAX_SUBJECTS, test.subjects().size()));
        OrderLine line = new OrderLine(surface.withPrefix("line"), names, order, wanted, lineArea());
        line.paintEdges(graph, surface.stroke(ColourRole.FAINT, 1.2));
        for (int y : wanted.slice(1, wanted.size()).toArray()) {
            line.paintArc("lit", test.vertex(), y, surface.stroke(ColourRole.ACCENT, 2.8));
            if (y != test.parent()) {
                boolean missing = test.missing().contains(y);
                Stroke stroke = missing
                        ? surface.stroke(ColourRole.DANGER, 2.8).asDashed()
                        : surface.stroke(ColourRole.SUCCESS, 2.8);
                line.paintArc("lit", test.parent(), y, stroke);
                line.paintNote(y, missing ? "✗" : "✓", "", missing ? ColourRole.DANGER : ColourRole.SUCCESS);
            }
        }
        line.paintNote(test.parent(), "parent", "p", ColourRole.INK);
        line.paintNote(test.vertex(), "tested", "▲", ColourRole.ACCENT);
        line.paintVertices(styles(test));
        if (hasCard()) {
            paintCheck(test);
        }
    }

    /** Shows an order that failed the test in a run where that proves nothing about the graph, as after a plain BFS. */
    public void paintFailures(Ints failed) {
        Style.header(
                surface.withPrefix("list"),
                panel,
                notation.either("The order", "σ") + " is no PEO",
                "that proves nothing about the graph");
        OrderLine line = new OrderLine(
                surface.withPrefix("line"),
                names,
                order,
                failed.slice(0, Math.min(MAX_FAILURES_SHOWN, failed.size())),
                Style.body(panel));
        line.paintEdges(graph, surface.stroke(ColourRole.EDGE, 1.2));
        line.paintVertices(v -> failed.contains(v) ? ProofColours.FAILED : VertexStyle.PLAIN);
        failed.stream().forEach(v -> line.paintNote(v, "fails", "✗", ColourRole.DANGER));
    }

    private static IntFunction<VertexStyle> styles(Diagram.Tested test) {
        return v -> {
            if (v == test.vertex()) {
                return VertexStyle.solid(ColourRole.ACCENT);
            }
            return test.left().contains(v) ? ProofColours.ofLeft(test, v) : VertexStyle.FADED;
        };
    }

    private void paintCheck(Diagram.Tested test) {
        boolean passes = test.missing().isEmpty();
        DrawingSurface card = paintCard(passes ? ColourRole.SUCCESS_TINT : ColourRole.DANGER_TINT);
        String x = names.shortName(test.vertex());
        writeRow(
                card,
                0,
                "LN[" + x + "] =",
                notation.written(test.left()),
                test.left().isEmpty() ? "none" : "");
        boolean hasNoParent = test.parent() == Graph.NONE;
        writeRow(
                card,
                1,
                hasNoParent ? "no parent" : "p[" + x + "] =",
                hasNoParent ? Ints.EMPTY : Ints.of(test.parent()),
                "");
        Ints checked = passes ? Ints.from(test.left().stream().filter(y -> y != test.parent())) : test.missing();
        String check = checked.isEmpty()
                ? "nothing to check"
                : (passes ? "in" : "not in") + " LN[" + names.shortName(test.parent()) + "]";
        writeRow(card, 2, "", notation.written(checked), check);
        Font large = FontFace.BOLD.at(17);
        boolean nameFits = large.width("✓ " + names.name(test.vertex()) + " passes") <= CARD_WIDTH - 24;
        String name = nameFits ? names.name(test.vertex()) : x;
        writeRow(
                card,
                3,
                passes ? "✓ " + name + " passes" : "✗ " + name + " fails",
                large,
                passes ? ColourRole.SUCCESS : ColourRole.DANGER);
    }

    /** Writes a row of words with vertices between them. */
    private void writeRow(DrawingSurface card, int row, String before, Ints vertices, String after) {
        Rect inside = cardArea().inset(6, 12, 6, 12);
        double y = inside.y() + (row + 0.5) * inside.height() / 4;
        Chips chips = new Chips(names, 21);
        double x = inside.x() + (before.isEmpty() ? 0 : Style.MONO.width(before) + 6);
        double space = inside.right() - x - Style.MONO.width(after) - 6;
        double width = Math.min(space, chips.rowWidth(vertices, space));
        card.text("row" + row, inside.x(), y, before, Style.MONO, ColourRole.INK);
        chips.flow(
                card.withPrefix("row" + row), "rest", vertices, new Rect(x, y - 11, width, 22), v -> VertexStyle.PLAIN);
        card.text(
                "row" + row + "/after", x + width + (vertices.isEmpty() ? 0 : 6), y, after, Style.MONO, ColourRole.INK);
    }

    private String title() {
        return notation.either("Is the order a PEO?", "Is σ a PEO?");
    }

    private boolean hasCard() {
        return isTall() || panel.width() >= 2.4 * CARD_WIDTH;
    }

    /** Tells whether the panel is tall enough for the card to go under the line of vertices instead of beside it. */
    private boolean isTall() {
        return panel.height() >= 250 && panel.width() < 2.6 * panel.height();
    }

    private Rect lineArea() {
        Rect body = Style.body(panel);
        if (isTall()) {
            double height = Math.min(220, body.height() - CARD_HEIGHT - 16);
            return new Rect(body.x(), body.centre().y() - (height + CARD_HEIGHT + 12) / 2, body.width(), height);
        }
        return body.inset(0, hasCard() ? CARD_WIDTH + 12 : 0, 0, 0);
    }

    private Rect cardArea() {
        if (isTall()) {
            return new Rect(panel.centre().x() - CARD_WIDTH / 2, lineArea().bottom() + 12, CARD_WIDTH, CARD_HEIGHT);
        }
        Rect body = Style.body(panel).inset(3, 0, 4, 0);
        double height = Math.min(CARD_HEIGHT, body.height());
        return new Rect(body.right() - CARD_WIDTH, body.centre().y() - height / 2, CARD_WIDTH, height);
    }

    private DrawingSurface paintCard(ColourRole fill) {
        DrawingSurface card = surface.withPrefix("check");
        card.box("card", cardArea(), 8, fill, surface.stroke(ColourRole.BORDER, 1));
        return card;
    }

    private void writeRow(DrawingSurface card, int row, String text, Font font, ColourRole colour) {
        Rect inside = cardArea().inset(6, 12, 6, 12);
        card.text(
                "row" + row,
                inside.x(),
                inside.y() + (row + 0.5) * inside.height() / 4,
                font.fit(text, inside.width()),
                font,
                colour);
    }
}
