package lexstep.export.worksheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.algorithm.Verdict;
import lexstep.export.table.TraceTable;
import lexstep.figure.ColourRole;
import lexstep.figure.Font;
import lexstep.figure.Rect;
import lexstep.figure.Stroke;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.AnswerWording;
import lexstep.trace.Diagram;
import lexstep.trace.Notation;
import lexstep.trace.ShortNames;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexPhrases;

/**
 * Writes vertices, sets and proofs for a worksheet, as a student would write them. A list that no page could hold is
 * cut short, and says how much is left out.
 */
final class AnswerText implements AnswerWording {
    private static final int MAX_ITEMS = 100;
    private static final int MAX_LABEL_NUMBERS = 24;
    private static final int MAX_GROUPS = 64;
    private static final int MAX_UNREACHED = 40;

    private static final int MAX_COLOURS = 16;

    private static final double BOX_PADDING_X = 6;
    private static final double BOX_PADDING_Y = 2;

    private final VertexPhrases words;
    private final TextWithVertices layout;

    AnswerText(Graph graph, VertexPhrases words) {
        this.words = words;
        layout = new TextWithVertices(new ShortNames(graph));
    }

    VertexPhrases words() {
        return words;
    }

    /**
     * Lays out a text that was made with the methods below. They put markers in it for the vertices, which are drawn as
     * discs.
     */
    PageBlock layOut(String text, Font font, double maxWidth) {
        return layout.layOut(text, font, maxWidth);
    }

    @Override
    public String vertex(int vertex) {
        return vertex == Graph.NONE ? "–" : TextWithVertices.disc(vertex);
    }

    @Override
    public String vertices(Ints vertices) {
        return vertices(vertices, MAX_ITEMS, " ");
    }

    /** Takes vertices in visiting order, and writes them in the direction of the notation. */
    @Override
    public String order(Ints visitingOrder) {
        return vertices(words.notation().written(visitingOrder));
    }

    /** Lays out some words and then vertices: as many as fit in the space, followed by the number of those left out. */
    PageBlock discs(String before, Ints vertices, double maxWidth, double maxHeight) {
        for (int limit = MAX_ITEMS; ; limit = limit * 4 / 5) {
            PageBlock block = layOut(before + vertices(vertices, limit, " "), PageFormat.BODY, maxWidth);
            if (block.height() <= maxHeight || limit == 1) {
                return block;
            }
        }
    }

    /**
     * Draws each non-empty group as a box. If they do not all fit, it draws those that the search will take vertices
     * from first.
     */
    PageBlock groups(Diagram.Sets sets, double maxWidth, double maxHeight) {
        List<VertexGroup> groups = sets.groups().stream()
                .filter(group -> !group.members().isEmpty())
                .toList();
        if (groups.isEmpty()) {
            return PageBlock.text("empty", PageFormat.BODY, ColourRole.MUTED, maxWidth);
        }
        for (int shown = Math.min(MAX_GROUPS, groups.size()); ; shown = shown * 4 / 5) {
            List<PageBlock> boxes = new ArrayList<>();
            int more = groups.size() - shown;
            if (more > 0) {
                boxes.add(layOut(
                        words.byNotation(more + " more, then", "and " + more + " more"), PageFormat.BODY, maxWidth));
            }
            groups.subList(more, groups.size()).forEach(group -> boxes.add(box(group, maxWidth, maxHeight / 2)));
            if (words.notation() == Notation.TEXTBOOK) {
                Collections.reverse(boxes);
            }
            PageBlock flow = PageBlock.flow(boxes, 5, 5, maxWidth);
            if (flow.height() <= maxHeight || shown == 1) {
                return flow;
            }
        }
    }

    /** Gives each new label a line with the vertices that got it, as far as the space allows. */
    PageBlock changes(List<TraceTable.Change> changes, double maxWidth, double maxHeight) {
        PageBlock lines = changes.isEmpty() ? layOut("–", PageFormat.BODY, maxWidth) : PageBlock.EMPTY;
        for (int index = 0; index < changes.size(); index++) {
            TraceTable.Change change = changes.get(index);
            String label = TraceTable.describe(change.rank(), MAX_LABEL_NUMBERS);
            PageBlock line = discs(label + ": ", change.vertices(), maxWidth, maxHeight / 2);
            PageBlock rest = layOut("and " + (changes.size() - index) + " more", PageFormat.BODY, maxWidth);
            if (index > 0 && lines.height() + line.height() + rest.height() > maxHeight) {
                return lines.above(rest);
            }
            lines = lines.above(line);
        }
        return lines;
    }

    String verdict(Diagram.Concluded end) {
        String order = words.byNotation("the order", "σ");
        String test = end.failed().isEmpty()
                ? "Every vertex passes, so " + order + " is a perfect elimination order. "
                : "These vertices fail, so " + order + " is no perfect elimination order: " + order(end.failed())
                        + "\n";
        return test + end.verdict().map(this::proof).orElse("This run does not decide whether the graph is chordal.");
    }

    private String proof(Verdict verdict) {
        if (verdict instanceof Verdict.Chordal chordal) {
            return "The graph is chordal.\nA maximum clique: " + vertices(chordal.clique())
                    + "\nA colouring with as many colours:\n"
                    + colouring(chordal.colouring(), chordal.clique().size());
        }
        return "The graph is not chordal.\nA hole: "
                + vertices(((Verdict.NotChordal) verdict).hole(), MAX_ITEMS, " – ");
    }

    /** Gives each colour a line, since "3 = 2" would be unreadable where vertices are numbers. */
    private String colouring(Ints colours, int count) {
        int limitPerColour = 2 * MAX_ITEMS / Math.max(2, Math.min(count, MAX_COLOURS));
        return AnswerWording.list(
                count,
                MAX_COLOURS,
                "\n",
                colour -> "colour " + (colour + 1) + ": "
                        + vertices(
                                Ints.from(IntStream.range(0, colours.size()).filter(v -> colours.get(v) == colour)),
                                limitPerColour,
                                " "));
    }

    @Override
    public String vertices(Ints vertices, int limit, String separator) {
        return vertices.isEmpty()
                ? "–"
                : AnswerWording.list(vertices.size(), limit, separator, index -> vertex(vertices.get(index)));
    }

    private PageBlock box(VertexGroup group, double maxWidth, double maxHeight) {
        // Shade 0 (grey) is the group that the search has not reached. On a large graph it would fill every row, so
        // only its size is given.
        boolean summarised = group.shade() == 0
                && group.members().size() > MAX_UNREACHED
                && group.rank() instanceof VertexGroup.Rank.Label;
        double inner = maxWidth - 2 * BOX_PADDING_X;
        PageBlock content = PageBlock.flow(
                Stream.of(
                                layOut(group.name(), PageFormat.STRONG, inner),
                                layOut(TraceTable.describe(group.rank(), MAX_LABEL_NUMBERS), PageFormat.BODY, inner),
                                summarised
                                        ? layOut(
                                                "the remaining "
                                                        + group.members().size() + " vertices",
                                                PageFormat.BODY,
                                                inner)
                                        : discs("", group.members(), inner, maxHeight))
                        .filter(part -> part.width() > 0)
                        .toList(),
                5,
                0,
                inner);
        double width = content.width() + 2 * BOX_PADDING_X;
        double height = content.height() + 2 * BOX_PADDING_Y;
        PageBlock frame = new PageBlock(width, height, (surface, corner) -> {
            Rect area = new Rect(corner.x(), corner.y(), width, height);
            // The fill is faded, because at full strength a printer's darker greys make small text unreadable.
            surface.faded(0.5).box("set", area, 5, ColourRole.shade(group.shade()), Stroke.NONE);
            surface.outline("rim", area, 5, surface.stroke(ColourRole.INK, 0.8));
        });
        return frame.with(content, BOX_PADDING_X, BOX_PADDING_Y);
    }
}
