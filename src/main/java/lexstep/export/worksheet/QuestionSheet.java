package lexstep.export.worksheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lexstep.export.table.TraceTable;
import lexstep.export.worksheet.Worksheet.Part;
import lexstep.figure.ColourRole;
import lexstep.figure.Figure;
import lexstep.figure.Rect;
import lexstep.figure.parts.Panel;
import lexstep.figure.slide.Slide;
import lexstep.figure.slide.SlideOptions;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.Trace;
import lexstep.trace.VertexPhrases;

/**
 * One student's homework sheet, or its key. The front has the graph and questions with a box for each answer. The back
 * has a table in which to work out the search.
 */
public final class QuestionSheet {
    private static final double GRAPH_WIDTH_SHARE = 0.7;
    private static final double BASE_GRAPH_HEIGHT = 250;
    private static final double GRAPH_HEIGHT_PER_VERTEX = 9;
    private static final double ANSWER_BOX_HEIGHT = 34;
    private static final double PADDING = 8;
    private static final double WORKING_ROW_HEIGHT = 44;

    /** A graph with more vertices than this gets smaller discs, so that its edges keep clear of them. */
    private static final double FULL_SIZE_VERTICES = 9;

    private final Graph graph;
    private final Trace trace;
    private final String student;
    private final List<Item> items;
    private final PageFormat format;
    private final AnswerText text;
    private final PageBlock picture;

    /** A question: the name under which its answer is handed in, its wording, and the answer that the key prints. */
    public record Item(String name, String task, String answer) {}

    /** Makes a sheet on a graph that has positions, on pages of the given size in pixels. */
    public QuestionSheet(Graph graph, Trace trace, String student, List<Item> items, int width, int height) {
        this.graph = graph;
        this.trace = trace;
        this.student = student;
        this.items = items;
        format = new PageFormat(width, height, SlideOptions.DEFAULT.theme());
        text = new AnswerText(graph, trace.words());
        picture = graphAndNeighbours();
    }

    /**
     * Returns a part's pages. The questions take an even number of them, so that two students never share a leaf when
     * the whole class is printed on both sides.
     */
    public List<Figure> pages(Part part) {
        boolean answered = part == Part.KEY;
        List<PageBlock> blocks = new ArrayList<>(List.of(title(answered), picture));
        for (int index = 0; index < items.size(); index++) {
            blocks.add(question(index + 1, items.get(index), answered));
        }
        // The table is easier to fill in under a second picture, but that is not worth a second leaf of paper.
        List<PageBlock> table = searchTable(answered);
        double pageHeight = format.room().height();
        double tableHeight = table.get(0).heading().orElseThrow().first().height() + height(table);
        if (height(blocks) <= pageHeight && tableHeight <= pageHeight) {
            blocks.add(PageBlock.PAGE_BREAK);
            blocks.add(picture.height() + tableHeight <= pageHeight ? picture : PageBlock.EMPTY);
        }
        blocks.addAll(table);
        List<Figure> pages = layOut(blocks, answered);
        if (answered || pages.size() % 2 == 0) {
            return pages;
        }
        blocks.addAll(List.of(PageBlock.PAGE_BREAK, heading("More room for your working"), picture));
        return layOut(blocks, answered);
    }

    private static double height(List<PageBlock> blocks) {
        return blocks.stream().mapToDouble(PageBlock::height).sum();
    }

    private List<Figure> layOut(List<PageBlock> blocks, boolean answered) {
        List<Supplier<PageBlock>> suppliers =
                blocks.stream().<Supplier<PageBlock>>map(block -> () -> block).toList();
        List<Figure> pages = new ArrayList<>();
        new Pages(format, (answered ? "Answer key · " : "Homework · ") + student, suppliers)
                .forEachRemaining(pages::add);
        return pages;
    }

    private PageBlock title(boolean answered) {
        double width = format.room().width();
        String title = (answered ? "Answer key" : "Homework") + ": LexBFS and chordal graphs";
        String owner = PageFormat.SECTION.fit("id: " + student, width);
        String advice = answered
                ? "Most questions have many right answers. This key gives one, and marking accepts them all."
                : "This graph is yours alone. Hand in your id and what you write in the boxes. Each is worth one point.";
        return PageBlock.text(title, PageFormat.TITLE, ColourRole.INK, width)
                .above(PageBlock.text(owner, PageFormat.SECTION, ColourRole.INK, width))
                .above(PageBlock.space(4))
                .above(format.paragraph(advice));
    }

    /** The lists of neighbours stand beside the drawing, so that no edge can be misread where many of them cross. */
    private PageBlock graphAndNeighbours() {
        double width = format.room().width();
        double graphWidth = GRAPH_WIDTH_SHARE * width;
        double height = BASE_GRAPH_HEIGHT + GRAPH_HEIGHT_PER_VERTEX * graph.vertexCount();
        double scale = Math.min(1, Math.sqrt(FULL_SIZE_VERTICES / graph.vertexCount()));
        SlideOptions graphAlone = SlideOptions.DEFAULT.withPanels(Set.of(Panel.GRAPH));
        Figure drawing = new Slide(graph, (int) (graphWidth / scale), (int) (height / scale), graphAlone).blankGraph();
        double listWidth = width - graphWidth - PADDING;
        PageBlock lists = PageBlock.text("Neighbours", PageFormat.STRONG, ColourRole.INK, listWidth);
        for (int v = 0; v < graph.vertexCount(); v++) {
            String neighbours = String.join(", ", graph.names(graph.neighbours(v)));
            lists = lists.above(PageBlock.text(graph.name(v), PageFormat.STRONG, ColourRole.INK, listWidth)
                    .with(
                            PageBlock.text(neighbours, PageFormat.BODY, ColourRole.INK, listWidth - 3 * PADDING),
                            3 * PADDING,
                            0));
        }
        return PageBlock.of(drawing, scale)
                .with(lists, graphWidth + PADDING, Math.max(0, (height - lists.height()) / 2));
    }

    private PageBlock question(int number, Item item, boolean answered) {
        double width = format.room().width();
        PageBlock answer =
                PageBlock.text(answered ? item.answer() : "", PageFormat.STRONG, ColourRole.INK, width - 2 * PADDING);
        double height = Math.max(ANSWER_BOX_HEIGHT, answer.height() + PADDING);
        PageBlock box = new PageBlock(
                width,
                height,
                (surface, corner) -> surface.outline(
                        "box",
                        new Rect(corner.x(), corner.y(), width, height),
                        4,
                        surface.stroke(ColourRole.INK, 0.8)));
        return heading(number + ". " + item.name())
                .above(format.paragraph(item.task()))
                .above(box.with(answer, PADDING, (height - answer.height()) / 2));
    }

    private List<PageBlock> searchTable(boolean answered) {
        VertexPhrases words = trace.words();
        int n = graph.vertexCount();
        String rule = words.byNotation(
                "Each iteration visits a vertex with the largest label, and appends a number to the labels of its"
                        + " unvisited neighbours: first " + (n - 1) + ", then " + (n - 2) + ", and so on.",
                "Number the vertices from " + n + " down to 1. Each number goes to a vertex with the largest label,"
                        + " and is appended to the labels of its unnumbered neighbours.");
        PageBlock introduction = heading(answered ? "The search behind this key" : "Your working, which is not marked")
                .above(format.paragraph(rule + (answered ? " Here a tie goes to the first in the alphabet." : "")));
        TraceTable rows = new TraceTable(
                graph, trace, Ints.from(IntStream.range(0, trace.outline().prepareStep())));
        SearchTable table = new SearchTable(rows, format, text, introduction, SearchTable.Effect.NEIGHBOURS, true);
        return rows.iterations().stream()
                .mapToObj(iteration ->
                        answered ? table.filledRow(iteration) : table.emptyRow(iteration, false, WORKING_ROW_HEIGHT))
                .toList();
    }

    private PageBlock heading(String title) {
        return PageBlock.space(12)
                .above(PageBlock.text(
                        title, PageFormat.SECTION, ColourRole.INK, format.room().width()));
    }
}
