package lexstep.export.worksheet;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import lexstep.export.table.TraceTable;
import lexstep.export.worksheet.RuledTable.Column;
import lexstep.figure.ColourRole;
import lexstep.figure.Figure;
import lexstep.figure.Rect;
import lexstep.figure.graph.GraphPainter;
import lexstep.figure.parts.DisplayNames;
import lexstep.figure.parts.Panel;
import lexstep.figure.parts.VisibleRange;
import lexstep.figure.sidepicture.SidePicturePainter;
import lexstep.figure.slide.Slide;
import lexstep.figure.slide.SlideOptions;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.lesson.Lesson;
import lexstep.trace.Diagram;
import lexstep.trace.FollowUpResult;
import lexstep.trace.RunOutline;
import lexstep.trace.SearchFamily;
import lexstep.trace.SidePicture;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import lexstep.trace.VertexPhrases;

/** A worksheet for any algorithm: the questions on a run, and the same pages again with the answers filled in. */
public final class Worksheet {
    private static final int NAME_COLUMNS = 4;
    private static final double MIN_DRAWING_SCALE = 0.5;
    private static final double TITLE_HEIGHT = 110;
    private static final double TEST_ROW_HEIGHT = 30;
    private static final double DRAWN_ANSWER_HEIGHT = 220;
    private static final double MIN_SEARCH_ROW_HEIGHT = 36;

    /** The drawing of a graph has its base height and full-size text up to this many vertices. */
    private static final int SMALL_GRAPH_VERTICES = 8;

    private static final int BASE_DRAWING_HEIGHT = 240;
    private static final int MAX_DRAWING_HEIGHT = 700;
    private static final int DRAWING_HEIGHT_PER_VERTEX = 9;
    private static final double DRAWING_SHRINK_PER_VERTEX = 0.01;

    private final Lesson lesson;
    private final Graph graph;
    private final Trace trace;
    private final RunOutline outline;
    private final Ints steps;
    private final SlideOptions slideOptions;
    private final PageFormat format;
    private final AnswerText text;
    private final VertexPhrases words;

    /** The two halves of a worksheet. Each starts on a page of its own. */
    public enum Part {
        QUESTIONS("Worksheet"),
        KEY("Answer key");

        private final String title;

        Part(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    /**
     * Makes a worksheet about the iterations, tests and verdicts that the given steps belong to, on pages of the given
     * size in pixels.
     */
    public Worksheet(Lesson lesson, Trace trace, Ints steps, int width, int height, SlideOptions slideOptions) {
        this.lesson = lesson;
        this.graph = lesson.graph();
        this.trace = trace;
        this.outline = trace.outline();
        this.steps = steps;
        this.slideOptions = slideOptions;
        this.format = new PageFormat(width, height, slideOptions.theme());
        this.words = trace.words();
        this.text = new AnswerText(graph, words);
    }

    /** Returns a part's pages: at least one. */
    public Pages pages(Part part) {
        List<Supplier<PageBlock>> blocks = new ArrayList<>();
        blocks.add(() -> title(part.title(), part == Part.QUESTIONS));
        blocks.add(this::picture);
        addNames(blocks);
        if (slideOptions.aids().rules() && part == Part.QUESTIONS) {
            blocks.add(() -> RuleList.of(trace, steps, format));
        }
        addSearch(blocks, part == Part.KEY);
        addTest(blocks, part == Part.KEY);
        addVerdicts(blocks, part == Part.KEY);
        return new Pages(format, footer(part.title()), blocks);
    }

    /** Returns the pages of the trace table: the drawing, and the search's table with the labels that change. */
    public Pages traceTablePages() {
        List<Supplier<PageBlock>> blocks = new ArrayList<>();
        blocks.add(() -> title("Trace", false));
        blocks.add(this::picture);
        addNames(blocks);
        TraceTable rows = new TraceTable(graph, trace, steps);
        SearchTable table = searchTable(rows, PageBlock.space(8), SearchTable.Effect.LABELS);
        rows.iterations().stream().forEach(iteration -> blocks.add(() -> table.filledRow(iteration)));
        return new Pages(format, footer("Trace"), blocks);
    }

    private String footer(String kind) {
        String caveat = trace.caveat().map(warning -> " · " + warning).orElse("");
        return kind + " · " + lesson.options().algorithm().title() + " · graph " + graphCode() + caveat;
    }

    /**
     * Returns a short checksum of the graph. It is printed on every page, so that an answer key can be matched with its
     * worksheet when each student has a different graph.
     */
    private String graphCode() {
        CRC32 sum = new CRC32();
        for (int v = 0; v < graph.vertexCount(); v++) {
            sum.update((graph.name(v) + graph.neighbours(v).toList()).getBytes(StandardCharsets.UTF_8));
        }
        return HexFormat.of().withUpperCase().toHexDigits(sum.getValue(), 5);
    }

    private PageBlock title(String kind, boolean asksForName) {
        double width = format.room().width();
        String heading = kind + ": " + lesson.options().algorithm().title();
        PageBlock title =
                PageBlock.text(heading, PageFormat.TITLE, ColourRole.INK, width).above(PageBlock.space(8));
        if (asksForName) {
            title = title.above(format.paragraph("Name " + "_".repeat(48) + "    Date " + "_".repeat(20)));
        }
        return title.above(PageBlock.text(trace.caveat().orElse(""), PageFormat.STRONG, ColourRole.DANGER, width));
    }

    private PageBlock picture() {
        if (!slideOptions.panels().contains(Panel.GRAPH) || graph.vertexCount() == 0) {
            return PageBlock.EMPTY;
        }
        if (!GraphPainter.isDrawable(graph)) {
            return format.paragraph("The graph is too large to print.");
        }
        // Paper is read from closer than a screen, so a larger graph gets smaller text instead of losing its names.
        int extraVertices = Math.max(0, graph.vertexCount() - SMALL_GRAPH_VERTICES);
        double scale = Math.max(MIN_DRAWING_SCALE, 1 - DRAWING_SHRINK_PER_VERTEX * extraVertices);
        double height = Math.min(
                format.room().height() - TITLE_HEIGHT,
                Math.min(MAX_DRAWING_HEIGHT, BASE_DRAWING_HEIGHT + DRAWING_HEIGHT_PER_VERTEX * extraVertices));
        SlideOptions alone =
                SlideOptions.DEFAULT.withTheme(slideOptions.theme()).withPanels(Set.of(Panel.GRAPH));
        Figure plain =
                new Slide(graph, (int) (format.room().width() / scale), (int) (height / scale), alone).blankGraph();
        return PageBlock.of(plain, scale).above(PageBlock.space(8));
    }

    /**
     * Adds a legend that gives the full name for each short name, because the tables have space only for the short
     * ones.
     */
    private void addNames(List<Supplier<PageBlock>> blocks) {
        double column = format.room().width() / NAME_COLUMNS;
        List<PageBlock> entries = IntStream.range(0, graph.vertexCount())
                .filter(v -> !words.shortName(v).equals(graph.name(v)))
                .mapToObj(v -> PageFormat.SMALL.fit(words.shortName(v) + " = " + graph.name(v), 2 * column))
                .map(entry -> PageBlock.text(entry, PageFormat.SMALL, ColourRole.INK, column - 8))
                .toList();
        for (int start = 0; start < entries.size(); start += NAME_COLUMNS) {
            PageBlock row = PageBlock.EMPTY;
            for (int place = 0; place < NAME_COLUMNS && start + place < entries.size(); place++) {
                row = row.with(entries.get(start + place), place * column, 0);
            }
            PageBlock whole = row.under(PageBlock.Heading.NONE);
            blocks.add(() -> whole);
        }
    }

    private void addSearch(List<Supplier<PageBlock>> blocks, boolean answered) {
        TraceTable rows = new TraceTable(graph, trace, steps);
        Ints iterations = rows.iterations();
        if (iterations.isEmpty()) {
            return;
        }
        Step before = rows.endOf(iterations.get(0) - 1);
        SearchTable table = searchTable(
                rows, section("The search", searchTask(before.order(), rows.start())), SearchTable.Effect.NEIGHBOURS);
        blocks.add(() -> table.rowBefore(before));
        double emptyRowHeight = answered ? 0 : emptyRowHeight(blocks, iterations.size());
        for (int iteration : iterations.toArray()) {
            blocks.add(() -> answered
                    ? table.filledRow(iteration)
                    : table.emptyRow(
                            iteration, iteration == 1 || beatLowerVertex(rows.endOf(iteration)), emptyRowHeight));
        }
    }

    private SearchTable searchTable(TraceTable rows, PageBlock introduction, SearchTable.Effect effect) {
        return new SearchTable(
                rows, format, text, introduction, effect, slideOptions.panels().contains(Panel.LIST));
    }

    /**
     * Returns the height of a row for the student to fill in. It is a little less than usual if all rows then fit on
     * the page with the drawing.
     */
    private double emptyRowHeight(List<Supplier<PageBlock>> above, int rows) {
        double usual = Math.min(150, 40 + 1.5 * graph.vertexCount());
        if (rows * MIN_SEARCH_ROW_HEIGHT > format.room().height()) {
            return usual;
        }
        double taken = above.stream()
                .map(Supplier::get)
                .mapToDouble(block -> block.height()
                        + block.heading().orElse(PageBlock.Heading.NONE).first().height())
                .sum();
        double fitting = Math.floor((format.room().height() - taken) / rows);
        return fitting >= MIN_SEARCH_ROW_HEIGHT ? Math.min(usual, fitting) : usual;
    }

    private String searchTask(Ints visited, Diagram.Sets start) {
        boolean appendsToLabels = lesson.options().algorithm().definition().family() == SearchFamily.LEXBFS;
        String numbering = text.vertices(Ints.from(IntStream.range(0, graph.vertexCount())));
        int n = graph.vertexCount();
        return (visited.isEmpty() ? "" : "Visited so far, in this order: " + text.vertices(visited) + ". ")
                + words.byNotation(
                        "Fill in a row for each iteration. ", "Number the vertices from " + n + " down to 1. ")
                + (appendsToLabels
                        ? words.byNotation(
                                "Iteration i appends " + n + " − i to labels. ",
                                "The vertex with the number i appends i to labels. ")
                        : "")
                + (start.groups().stream().allMatch(group -> group.name().isEmpty())
                        ? ""
                        : "You need not name the sets. ")
                + "Where no vertex is printed, a tie goes to the first of: " + numbering;
    }

    /**
     * Returns whether the iteration's vertex beat a lower one in a tie. No student could foresee that, so the vertex is
     * printed.
     */
    private boolean beatLowerVertex(Step end) {
        // Some searches choose at the end of the iteration before, and others at the start of this one.
        int earliest = outline.endOfIteration(end.iteration() - 1);
        return IntStream.rangeClosed(earliest, end.number())
                .mapToObj(step -> trace.step(step).diagram().asSets())
                .flatMap(Optional::stream)
                .anyMatch(sets -> sets.chosen() == end.current()
                        && sets.contenders().stream().anyMatch(rival -> rival < end.current()));
    }

    private void addTest(List<Supplier<PageBlock>> blocks, boolean answered) {
        int prepare = outline.prepareStep();
        int verdict = outline.verdictStep();
        // A selection of one step per iteration leaves out the steps of the PEO test, but stands for the whole run, so
        // all tests are asked.
        IntStream wanted =
                steps.contains(prepare) && steps.contains(verdict) ? IntStream.range(0, verdict) : steps.stream();
        int[] tests = wanted.filter(step -> step > prepare && step < verdict).toArray();
        if (tests.length == 0) {
            return;
        }
        String task = words.byNotation(
                "Take the vertices in the order of the search. A vertex's parent is its latest left neighbour;"
                        + " it passes if its other left neighbours are left neighbours of the parent too.",
                "σ lists the vertices by number, from 1 up. A vertex's parent is the first of its later neighbours in σ;"
                        + " it passes if its other later neighbours are joined to the parent too.");
        if (steps.get(0) >= prepare) {
            task += words.byNotation(" The order is: ", " σ is: ")
                    + text.order(trace.step(prepare).order());
        } else if (!answered) {
            // The student has written on the first picture during the search, so the test gets a fresh one.
            blocks.add(() -> PageBlock.PAGE_BREAK);
            blocks.add(this::picture);
        }
        List<Column> columns = List.of(
                new Column(words.byNotation("Place", "Number"), 10),
                new Column("Vertex", 9),
                new Column(words.byNotation("Left neighbours", "Later neighbours"), 38),
                new Column("Parent", 9),
                new Column("Does it pass? If not, who is missing?", 34));
        RuledTable table = new RuledTable(format, text, section("The PEO test", task), columns);
        for (int step : tests) {
            blocks.add(() -> {
                List<PageBlock> cells =
                        new ArrayList<>(List.of(table.text(0, Integer.toString(words.number(step - prepare)))));
                Optional<Diagram.Tested> answer =
                        answered ? trace.step(step).diagram().asTested() : Optional.empty();
                if (answer.isPresent()) {
                    Diagram.Tested test = answer.get();

                    cells.add(table.text(1, text.vertex(test.vertex())));
                    cells.add(table.vertices(2, "", words.notation().written(test.left())));
                    cells.add(table.text(3, text.vertex(test.parent())));
                    cells.add(
                            test.missing().isEmpty()
                                    ? table.text(4, "yes")
                                    : table.vertices(4, "no: ", test.missing()));
                }
                return table.row(cells, answered ? 0 : TEST_ROW_HEIGHT);
            });
        }
    }

    private void addVerdicts(List<Supplier<PageBlock>> blocks, boolean answered) {
        Exercises exercises = new Exercises(text);
        for (int step :
                steps.stream().filter(number -> number >= outline.verdictStep()).toArray()) {
            // Only the last step of a stage can have an exercise, so the others, of which a large graph has thousands,
            // are not computed.
            if (step == outline.lastStep() || outline.indexAt(step + 1) > outline.indexAt(step)) {
                Step last = trace.step(step);
                exercises
                        .of(last)
                        .ifPresent(exercise -> blocks.add(() -> question(exercise, last.diagram(), answered)));
            }
        }
    }

    /**
     * Returns an exercise's block. One that is answered by drawing gets a fresh picture to draw on, and the answer key
     * shows the drawing.
     */
    private PageBlock question(FollowUpResult.Exercise exercise, Diagram diagram, boolean answered) {
        PageBlock question = section(exercise.title(), exercise.task());
        if (answered) {
            return withIfItFits(
                    question.above(text.layOut(
                            exercise.answer(), PageFormat.STRONG, format.room().width())),
                    drawnAnswer(diagram));
        }
        question = withIfItFits(question, exercise.room() == FollowUpResult.Room.DRAWING ? picture() : PageBlock.EMPTY);
        return question.above(PageBlock.space(Math.max(
                0, Math.min(Exercises.height(exercise.room()), format.room().height() - question.height()))));
    }

    private PageBlock withIfItFits(PageBlock block, PageBlock below) {
        return block.height() + below.height() <= format.room().height() ? block.above(below) : block;
    }

    /** Returns the clique tree or the crossing lines, as the run shows them. */
    private PageBlock drawnAnswer(Diagram diagram) {
        return diagram.asAfterVerdict()
                .filter(shown -> shown.sidePicture() instanceof SidePicture.Tree
                        || shown.sidePicture() instanceof SidePicture.Crossing)
                .map(this::sidePicture)
                .orElse(PageBlock.EMPTY);
    }

    private PageBlock sidePicture(Diagram.AfterVerdict shown) {
        Diagram.AfterVerdict bare = new Diagram.AfterVerdict("", "", shown.sidePicture(), shown.graphHighlights());
        double width = format.room().width();
        return new PageBlock(
                width,
                DRAWN_ANSWER_HEIGHT,
                (surface, corner) -> shown.sidePicture()
                        .match(new SidePicturePainter(
                                surface,
                                graph,
                                new DisplayNames(graph),
                                new Rect(corner.x(), corner.y(), width, DRAWN_ANSWER_HEIGHT),
                                bare,
                                sets -> VisibleRange.NONE)));
    }

    private PageBlock section(String title, String task) {
        double width = format.room().width();
        return PageBlock.space(16)
                .above(PageBlock.text(title, PageFormat.SECTION, ColourRole.INK, width))
                .above(text.layOut(task, PageFormat.BODY, width))
                .above(PageBlock.space(6));
    }
}
