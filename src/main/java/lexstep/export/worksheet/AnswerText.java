package lexstep.export.worksheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.algorithm.IntervalVerdict;
import lexstep.algorithm.Verdict;
import lexstep.figure.ColourRole;
import lexstep.figure.Font;
import lexstep.figure.Rect;
import lexstep.figure.Stroke;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.Diagram;
import lexstep.trace.Notation;
import lexstep.trace.ShortNames;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexPhrases;

/** Writes vertices, sets and proofs down as a student would. What no page could hold is cut short, and says so. */
final class AnswerText {
    private static final int MOST_ITEMS = 100;
    private static final int MOST_LABEL_NUMBERS = 24;
    private static final int MOST_GROUPS = 64;
    private static final int MOST_UNREACHED = 40;

    private static final int MOST_COLOURS = 16;

    private final VertexPhrases words;
    private final TextWithVertices prose;

    AnswerText(Graph graph, VertexPhrases words) {
        this.words = words;
        prose = new TextWithVertices(new ShortNames(graph));
    }

    VertexPhrases words() {
        return words;
    }

    /** Lays out a text that was made with the methods below, which mark vertices for their discs. */
    PageBlock set(String text, Font font, double room) {
        return prose.set(text, font, room);
    }

    String vertex(int vertex) {
        return vertex == Graph.NONE ? "–" : TextWithVertices.disc(vertex);
    }

    String vertices(Ints vertices) {
        return vertices(vertices, MOST_ITEMS, " ");
    }

    /** Takes vertices in visiting order, and writes them in the direction of the notation. */
    String order(Ints visitingOrder) {
        return vertices(words.notation().written(visitingOrder));
    }

    /** Sets vertices after some words: as many as the room holds, and then the number of the rest. */
    PageBlock discs(String before, Ints vertices, double room, double tallest) {
        for (int most = MOST_ITEMS; ; most = most * 4 / 5) {
            PageBlock block = set(before + vertices(vertices, most, " "), PageFormat.BODY, room);
            if (block.height() <= tallest || most == 1) {
                return block;
            }
        }
    }

    /** Draws the groups that have members as boxes; if they are too many, only those that the search takes from next. */
    PageBlock groups(Diagram.Sets sets, double room, double tallest) {
        List<VertexGroup> groups = sets.groups().stream()
                .filter(group -> !group.members().isEmpty())
                .toList();
        if (groups.isEmpty()) {
            return PageBlock.text("empty", PageFormat.BODY, ColourRole.MUTED, room);
        }
        for (int shown = Math.min(MOST_GROUPS, groups.size()); ; shown = shown * 4 / 5) {
            List<PageBlock> boxes = new ArrayList<>();
            int more = groups.size() - shown;
            if (more > 0) {
                boxes.add(set(words.say(more + " more, then", "and " + more + " more"), PageFormat.BODY, room));
            }
            groups.subList(more, groups.size()).forEach(group -> boxes.add(box(group, room, tallest / 2)));
            if (words.notation() == Notation.TEXTBOOK) {
                Collections.reverse(boxes);
            }
            PageBlock flow = PageBlock.flow(boxes, 5, 5, room);
            if (flow.height() <= tallest || shown == 1) {
                return flow;
            }
        }
    }

    String verdict(Diagram.Concluded end) {
        String order = words.say("the order", "σ");
        String test = end.failed().isEmpty()
                ? "Every vertex passes, so " + order + " is a perfect elimination order. "
                : "These vertices fail, so " + order + " is no perfect elimination order: " + order(end.failed())
                        + "\n";
        return test + end.verdict().map(this::proof).orElse("This run does not decide whether the graph is chordal.");
    }

    String intervals(IntervalVerdict verdict) {
        if (verdict instanceof IntervalVerdict.Intervals model) {
            IntFunction<String> interval = v -> vertex(v)
                    + (" [" + model.left().get(v) + ", " + model.right().get(v) + "]").replace(' ', '\u00a0');
            return "Yes. One model: " + list(model.left().size(), MOST_ITEMS, "; ", interval);
        }
        return verdict instanceof IntervalVerdict.AsteroidalTriple found
                ? "No. An asteroidal triple: " + vertices(found.triple())
                : "No, since it is not chordal.";
    }

    private String proof(Verdict verdict) {
        if (verdict instanceof Verdict.Chordal chordal) {
            return "The graph is chordal.\nA maximum clique: " + vertices(chordal.clique())
                    + "\nA colouring with as many colours:\n"
                    + colouring(chordal.colouring(), chordal.clique().size());
        }
        return "The graph is not chordal.\nA hole: "
                + vertices(((Verdict.NotChordal) verdict).hole(), MOST_ITEMS, " – ");
    }

    /** Gives each colour a line, since "3 = 2" would be unreadable where vertices are numbers. */
    private String colouring(Ints colours, int count) {
        int mostOfEach = 2 * MOST_ITEMS / Math.max(2, Math.min(count, MOST_COLOURS));
        return list(
                count,
                MOST_COLOURS,
                "\n",
                colour -> "colour " + (colour + 1) + ": "
                        + vertices(
                                Ints.from(IntStream.range(0, colours.size()).filter(v -> colours.get(v) == colour)),
                                mostOfEach,
                                " "));
    }

    String vertices(Ints vertices, int most, String separator) {
        return vertices.isEmpty() ? "–" : list(vertices.size(), most, separator, index -> vertex(vertices.get(index)));
    }

    private PageBlock box(VertexGroup group, double room, double tallest) {
        // Grey is the group that the search has not reached, which on a large graph would fill every row.
        boolean rest = group.shade() == 0
                && group.members().size() > MOST_UNREACHED
                && group.rank() instanceof VertexGroup.Rank.Label;
        double inner = room - 12;
        PageBlock content = PageBlock.flow(
                Stream.of(
                                set(group.name(), PageFormat.STRONG, inner),
                                set(rank(group), PageFormat.BODY, inner),
                                rest
                                        ? set(
                                                "the remaining "
                                                        + group.members().size() + " vertices",
                                                PageFormat.BODY,
                                                inner)
                                        : discs("", group.members(), inner, tallest))
                        .filter(part -> part.width() > 0)
                        .toList(),
                5,
                0,
                inner);
        double width = content.width() + 12;
        double height = content.height() + 4;
        PageBlock frame = new PageBlock(width, height, (surface, corner) -> {
            Rect area = new Rect(corner.x(), corner.y(), width, height);
            // At full strength, a printer's darker greys swallow small type.
            surface.faded(0.5).box("set", area, 5, ColourRole.shade(group.shade()), Stroke.NONE);
            surface.outline("rim", area, 5, surface.stroke(ColourRole.INK, 0.8));
        });
        return frame.with(content, 6, 2);
    }

    private static String rank(VertexGroup group) {
        if (group.rank() instanceof VertexGroup.Rank.Label label) {
            return VertexPhrases.label(label.numbers().get(), MOST_LABEL_NUMBERS);
        }
        return group.rank() instanceof VertexGroup.Rank.Weight weight
                ? "weight " + weight.count()
                : ((VertexGroup.Rank.Named) group.rank()).text();
    }

    static String list(int size, int most, String separator, IntFunction<String> item) {
        String shown = IntStream.range(0, Math.min(size, most)).mapToObj(item).collect(Collectors.joining(separator));
        return size > most ? shown + " and " + (size - most) + " more" : shown;
    }
}
