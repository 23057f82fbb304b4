package lexstep.export.worksheet;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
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
import lexstep.trace.RunOutline;
import lexstep.trace.SidePicture;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexPhrases;

/** The questions on a run, and the same pages again with the answers filled in. It suits every algorithm. */
public final class Worksheet {
    private static final int NAME_COLUMNS = 4;
    private static final double SMALLEST_DRAWING = 0.5;
    private static final double ROOM_FOR_TITLE = 110;
    private static final double TEST_ROW = 30;
    private static final double DRAWN_ANSWER = 220;
    private static final double LOWEST_SEARCH_ROW = 36;

    private final Lesson lesson;
    private final Graph graph;
    private final Trace trace;
    private final RunOutline outline;
    private final Ints steps;
    private final SlideOptions look;
    private final PageFormat paper;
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

    /** Asks about the iterations, tests and verdicts that the steps touch, on pages of the given size in pixels. */
    public Worksheet(Lesson lesson, Trace trace, Ints steps, int width, int height, SlideOptions look) {
        this.lesson = lesson;
        this.graph = lesson.graph();
        this.trace = trace;
        this.outline = trace.outline();
        this.steps = steps;
        this.look = look;
        this.paper = new PageFormat(width, height, look.theme());
        this.words = trace.words();
        this.text = new AnswerText(graph, words);
    }

    /** Returns a part's pages: at least one. */
    public Pages pages(Part part) {
        List<Supplier<PageBlock>> blocks = new ArrayList<>();
        blocks.add(() -> title(part));
        blocks.add(this::picture);
        addNames(blocks);
        addSearch(blocks, part == Part.KEY);
        addTest(blocks, part == Part.KEY);
        addVerdicts(blocks, part == Part.KEY);
        String caveat = trace.caveat().map(warning -> " · " + warning).orElse("");
        return new Pages(
                paper,
                part.title() + " · " + lesson.options().algorithm().title() + " · graph " + code() + caveat,
                blocks);
    }

    /** Returns a few characters by which a printed key finds its surface, where each student has a graph of their own. */
    private String code() {
        CRC32 sum = new CRC32();
        for (int v = 0; v < graph.vertexCount(); v++) {
            sum.update((graph.name(v) + graph.neighbours(v).toList()).getBytes(StandardCharsets.UTF_8));
        }
        return HexFormat.of().withUpperCase().toHexDigits(sum.getValue(), 5);
    }

    private PageBlock title(Part part) {
        double room = paper.room().width();
        String heading = part.title() + ": " + lesson.options().algorithm().title();
        PageBlock title =
                PageBlock.text(heading, PageFormat.TITLE, ColourRole.INK, room).above(PageBlock.space(8));
        if (part == Part.QUESTIONS) {
            title = title.above(paper.paragraph("Name " + "_".repeat(48) + "    Date " + "_".repeat(20)));
        }
        return title.above(PageBlock.text(trace.caveat().orElse(""), PageFormat.STRONG, ColourRole.DANGER, room));
    }

    private PageBlock picture() {
        if (!look.panels().contains(Panel.GRAPH) || graph.vertexCount() == 0) {
            return PageBlock.EMPTY;
        }
        if (!GraphPainter.isDrawable(graph)) {
            return paper.paragraph("The graph is too large to print.");
        }
        // Paper is read from closer than a screen, so a larger graph gets smaller type and keeps its names.
        int beyondSmall = Math.max(0, graph.vertexCount() - 8);
        double scale = Math.max(SMALLEST_DRAWING, 1 - 0.01 * beyondSmall);
        double height = Math.min(paper.room().height() - ROOM_FOR_TITLE, Math.min(700, 240 + 9 * beyondSmall));
        SlideOptions alone = SlideOptions.DEFAULT.withTheme(look.theme()).withPanels(Set.of(Panel.GRAPH));
        Figure plain =
                new Slide(graph, (int) (paper.room().width() / scale), (int) (height / scale), alone).blankGraph();
        return PageBlock.of(plain, scale).above(PageBlock.space(8));
    }

    /** The tables have room only for tags, so these say which vertex is which. */
    private void addNames(List<Supplier<PageBlock>> blocks) {
        double column = paper.room().width() / NAME_COLUMNS;
        List<PageBlock> entries = IntStream.range(0, graph.vertexCount())
                .filter(v -> !words.tag(v).equals(graph.name(v)))
                .mapToObj(v -> PageFormat.SMALL.fit(words.tag(v) + " = " + graph.name(v), 2 * column))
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
        int phases = outline.phases().size();
        int[] iterations = steps.stream()
                .filter(step -> step > 0 && step < outline.prepareStep())
                .map(step -> (step + phases - 1) / phases)
                .distinct()
                .toArray();
        if (iterations.length == 0 || !(trace.step(0).diagram() instanceof Diagram.Sets start)) {
            return;
        }
        List<Column> columns = new ArrayList<>(List.of(
                new Column(words.say("Iteration", "Number"), 10),
                new Column("Vertex", 9),
                new Column(words.say("Its unvisited neighbours", "Its unnumbered neighbours"), 24)));
        if (look.panels().contains(Panel.LIST)) {
            columns.add(new Column(start.title() + " afterwards (" + start.hint() + ")", 57));
        }
        Step before = trace.step(outline.endOfIteration(iterations[0] - 1));
        RuledTable grid =
                new RuledTable(paper, text, section("The search", searchTask(before.order(), start)), columns);
        blocks.add(() ->
                grid.row(List.of(grid.text(0, "before"), PageBlock.EMPTY, PageBlock.EMPTY, groups(grid, before)), 0));
        double roomToWrite = answered ? 0 : roomToWrite(blocks, iterations.length);
        for (int iteration : iterations) {
            blocks.add(() -> grid.row(searchRow(grid, iteration, answered), roomToWrite));
        }
    }

    /** Returns the height of an empty row: a little less than usual, if all then fit on the page with the drawing. */
    private double roomToWrite(List<Supplier<PageBlock>> above, int rows) {
        double usual = Math.min(150, 40 + 1.5 * graph.vertexCount());
        if (rows * LOWEST_SEARCH_ROW > paper.room().height()) {
            return usual;
        }
        double taken = above.stream()
                .map(Supplier::get)
                .mapToDouble(block -> block.height()
                        + block.heading().orElse(PageBlock.Heading.NONE).first().height())
                .sum();
        double fitting = Math.floor((paper.room().height() - taken) / rows);
        return fitting >= LOWEST_SEARCH_ROW ? Math.min(usual, fitting) : usual;
    }

    private String searchTask(Ints visited, Diagram.Sets start) {
        boolean labelled = start.groups().stream().anyMatch(group -> group.rank() instanceof VertexGroup.Rank.Label);
        String numbering = text.vertices(Ints.from(IntStream.range(0, graph.vertexCount())));
        int n = graph.vertexCount();
        return (visited.isEmpty() ? "" : "Visited so far, in this order: " + text.vertices(visited) + ". ")
                + words.say("Fill in a row for each iteration. ", "Number the vertices from " + n + " down to 1. ")
                + (labelled
                        ? words.say(
                                "Iteration i appends " + n + " − i to labels. ",
                                "The vertex with the number i appends i to labels. ")
                        : "")
                + (start.groups().stream().allMatch(group -> group.name().isEmpty())
                        ? ""
                        : "You need not name the sets. ")
                + "Where no vertex is printed, a tie goes to the first of: " + numbering;
    }

    private List<PageBlock> searchRow(RuledTable grid, int iteration, boolean answered) {
        Step end = trace.step(Math.min(outline.lastStep(), outline.endOfIteration(iteration)));
        PageBlock number = grid.text(0, Integer.toString(words.number(iteration)));
        PageBlock vertex = grid.text(1, text.vertex(end.current()));
        if (!answered) {
            return iteration == 1 || wonOutOfTurn(end) ? List.of(number, vertex) : List.of(number);
        }
        Set<Integer> visited = end.order().stream().boxed().collect(Collectors.toSet());
        Ints around = end.current() == Graph.NONE ? Ints.EMPTY : graph.neighbours(end.current());
        Ints unvisited = Ints.from(around.stream().filter(v -> !visited.contains(v)));
        return List.of(number, vertex, grid.vertices(2, "", unvisited), groups(grid, end));
    }

    /** Tells whether the iteration's vertex beat a lower one in a tie, which no student could foresee. */
    private boolean wonOutOfTurn(Step end) {
        // Some searches choose at the end of the iteration before, and others at the start of this one.
        int earliest = outline.endOfIteration(end.iteration() - 1);
        return IntStream.rangeClosed(earliest, end.number())
                .anyMatch(step -> trace.step(step).diagram() instanceof Diagram.Sets sets
                        && sets.chosen() == end.current()
                        && sets.contenders().stream().anyMatch(rival -> rival < end.current()));
    }

    private PageBlock groups(RuledTable grid, Step step) {
        return look.panels().contains(Panel.LIST) && step.diagram() instanceof Diagram.Sets sets
                ? grid.groups(3, sets)
                : PageBlock.EMPTY;
    }

    private void addTest(List<Supplier<PageBlock>> blocks, boolean answered) {
        int prepare = outline.prepareStep();
        int verdict = outline.verdictStep();
        // One step an iteration leaves the tests out, but means the whole run.
        IntStream wanted =
                steps.contains(prepare) && steps.contains(verdict) ? IntStream.range(0, verdict) : steps.stream();
        int[] tests = wanted.filter(step -> step > prepare && step < verdict).toArray();
        if (tests.length == 0) {
            return;
        }
        String task = words.say(
                "Take the vertices in the order of the search. A vertex's parent is its latest left neighbour;"
                        + " it passes if its other left neighbours are left neighbours of the parent too.",
                "σ lists the vertices by number, from 1 up. A vertex's parent is the first of its later neighbours in σ;"
                        + " it passes if its other later neighbours are joined to the parent too.");
        if (steps.get(0) >= prepare) {
            task += words.say(" The order is: ", " σ is: ")
                    + text.order(trace.step(prepare).order());
        } else if (!answered) {
            // The search has left its marks on the first picture.
            blocks.add(() -> PageBlock.PAGE_BREAK);
            blocks.add(this::picture);
        }
        List<Column> columns = List.of(
                new Column(words.say("Place", "Number"), 10),
                new Column("Vertex", 9),
                new Column(words.say("Left neighbours", "Later neighbours"), 38),
                new Column("Parent", 9),
                new Column("Does it pass? If not, who is missing?", 34));
        RuledTable grid = new RuledTable(paper, text, section("The PEO test", task), columns);
        for (int step : tests) {
            blocks.add(() -> {
                List<PageBlock> cells =
                        new ArrayList<>(List.of(grid.text(0, Integer.toString(words.number(step - prepare)))));
                if (answered && trace.step(step).diagram() instanceof Diagram.Tested test) {

                    cells.add(grid.text(1, text.vertex(test.vertex())));
                    cells.add(grid.vertices(2, "", words.notation().written(test.left())));
                    cells.add(grid.text(3, text.vertex(test.parent())));
                    cells.add(
                            test.missing().isEmpty() ? grid.text(4, "yes") : grid.vertices(4, "no: ", test.missing()));
                }
                return grid.row(cells, answered ? 0 : TEST_ROW);
            });
        }
    }

    private void addVerdicts(List<Supplier<PageBlock>> blocks, boolean answered) {
        Exercises exercises = new Exercises(text);
        for (int step :
                steps.stream().filter(number -> number >= outline.verdictStep()).toArray()) {
            // Only the last step of a stage info can have an exercise, and a large graph's stages have thousands.
            if (step == outline.lastStep() || outline.indexAt(step + 1) > outline.indexAt(step)) {
                Diagram diagram = trace.step(step).diagram();
                diagram.match(exercises).ifPresent(exercise -> blocks.add(() -> question(exercise, diagram, answered)));
            }
        }
    }

    /** An exercise that is answered by drawing gets a fresh picture to draw on, and in the key its drawing. */
    private PageBlock question(Exercises.Exercise exercise, Diagram diagram, boolean answered) {
        PageBlock question = section(exercise.title(), exercise.task());
        if (answered) {
            return withIfItFits(
                    question.above(text.set(
                            exercise.answer(), PageFormat.STRONG, paper.room().width())),
                    drawnAnswer(diagram));
        }
        question = withIfItFits(question, exercise.isDrawn() ? picture() : PageBlock.EMPTY);
        return question.above(PageBlock.space(
                Math.max(0, Math.min(exercise.space(), paper.room().height() - question.height()))));
    }

    private PageBlock withIfItFits(PageBlock block, PageBlock below) {
        return block.height() + below.height() <= paper.room().height() ? block.above(below) : block;
    }

    /** Returns the clique tree or the crossing lines, as the run shows them. */
    private PageBlock drawnAnswer(Diagram diagram) {
        if (!(diagram instanceof Diagram.Exhibited shown)
                || !(shown.sidePicture() instanceof SidePicture.Tree
                        || shown.sidePicture() instanceof SidePicture.Crossing)) {
            return PageBlock.EMPTY;
        }
        Diagram.Exhibited bare = new Diagram.Exhibited("", "", shown.sidePicture(), shown.graphHighlights());
        double width = paper.room().width();
        return new PageBlock(
                width,
                DRAWN_ANSWER,
                (surface, corner) -> shown.sidePicture()
                        .match(new SidePicturePainter(
                                surface,
                                graph,
                                new DisplayNames(graph),
                                new Rect(corner.x(), corner.y(), width, DRAWN_ANSWER),
                                bare,
                                sets -> VisibleRange.NONE)));
    }

    private PageBlock section(String title, String task) {
        double room = paper.room().width();
        return PageBlock.space(16)
                .above(PageBlock.text(title, PageFormat.SECTION, ColourRole.INK, room))
                .above(text.set(task, PageFormat.BODY, room))
                .above(PageBlock.space(6));
    }
}
