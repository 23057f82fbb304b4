package lexstep.trace.parallel;

import static lexstep.graph.Ints.EMPTY;
import static lexstep.trace.VertexPhrases.count;
import static lexstep.trace.VertexPhrases.singularOrPlural;
import static lexstep.trace.parallel.ParallelMcs.PHASES;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lexstep.device.McsMemory;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.ArrayTable;
import lexstep.trace.ArrayTable.Cell;
import lexstep.trace.ArrayTable.Mark;
import lexstep.trace.ArrayTable.Row;
import lexstep.trace.CodeLines;
import lexstep.trace.CodeListing;
import lexstep.trace.Diagram;
import lexstep.trace.Narration;
import lexstep.trace.RuleSentences;
import lexstep.trace.SearchState;
import lexstep.trace.StepContent;
import lexstep.trace.TableCells;
import lexstep.trace.Trace.Highlight;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexPhrases;
import lexstep.trace.kernel.Pseudocode;

/**
 * The state of parallel MCS after one launch. The device keeps only a number for each vertex, its label. The buckets
 * exist only in the picture, which groups the vertices by that number.
 */
final class McsLaunch implements SearchState {
    private final int n;
    private final VertexPhrases words;
    private final McsMemory memory;
    private final int kernel;
    private final int iteration;
    private final int current;
    private final Ints active;

    McsLaunch(int n, VertexPhrases words, int number, McsMemory memory) {
        this.n = n;
        this.words = words;
        this.memory = memory;
        kernel = number == 0 ? 0 : (number - 1) % PHASES.size() + 1;
        iteration = memory.order().size();
        current = number == 0 ? memory.current() : memory.order().get(iteration - 1);
        active = Ints.from(IntStream.range(0, n).filter(memory::active));
    }

    @Override
    public Ints order() {
        return memory.order();
    }

    /**
     * A bucket's id is its label. Empty buckets between others are shown too, so that a bucket always has the same
     * buckets beside it.
     */
    @Override
    public Ints groupIds() {
        var labels = active.stream().map(memory::label).summaryStatistics();
        return Ints.from(IntStream.rangeClosed(labels.getMin(), labels.getMax()));
    }

    @Override
    public Ints emptyPlaces() {
        Ints labels = groupIds();
        BitSet used = active.stream().map(memory::label).collect(BitSet::new, BitSet::set, BitSet::or);
        return Ints.from(IntStream.range(0, labels.size()).filter(place -> !used.get(labels.get(place))));
    }

    @Override
    public long work() {
        return kernel == 0 ? 0 : n;
    }

    @Override
    public Optional<Highlight.Kind> highlight() {
        if (kernel != 1) {
            return Optional.empty();
        }
        boolean[] stayed = new boolean[n + 1];
        threads(x -> !memory.adjRow(x)).stream().forEach(x -> stayed[memory.label(x)] = true);
        boolean splits = threads(memory::adjRow).stream().anyMatch(x -> stayed[memory.label(x) - 1]);
        return splits ? Optional.of(Highlight.Kind.SPLIT) : Optional.empty();
    }

    @Override
    public StepContent describe(Ints shades) {
        return new StepContent(
                narration()
                        .orWithoutDevice(
                                new McsAlgorithmNarration(n, iteration, current, memory).narration(words, kernel)),
                code(),
                table(),
                buckets(shades));
    }

    private Diagram.Sets buckets(Ints shades) {
        Ints labels = groupIds();
        GroupedVertices members = new GroupedVertices(active, labels.size(), x -> memory.label(x) - labels.get(0));
        List<VertexGroup> groups = IntStream.range(0, labels.size())
                .mapToObj(place -> new VertexGroup(
                        labels.get(place),
                        "",
                        "",
                        new VertexGroup.Rank.Weight(labels.get(place)),
                        members.of(place),
                        shades.get(place),
                        OptionalInt.empty(),
                        VertexGroup.NONE,
                        VertexGroup.Status.PLAIN,
                        List.of()))
                .toList();
        return new Diagram.Sets(
                "Vertices by weight",
                words.weightHint(),
                Diagram.Connection.GAPS,
                groups,
                kernel == 3 ? leaders() : EMPTY,
                kernel == 3 ? memory.current() : Graph.NONE);
    }

    @Override
    public String rule() {
        return switch (kernel) {
            case 0 -> RuleSentences.WEIGHTS;
            case 1 -> "The chosen vertex is visited, and each of its unvisited neighbours (ringed) gains 1 in weight.";
            case 2 -> "The weights of all unvisited vertices are compared, to find the largest.";
            default -> "Any vertex with the largest weight may be visited next.";
        };
    }

    @Override
    public boolean hasPromoted() {
        return kernel >= 1;
    }

    private Narration narration() {
        return switch (kernel) {
            case 0 -> words.narrate("Start · parallel MCS", this::start);
            case 1 -> words.narrate(words.heading(iteration, "kernel1: visit and count"), this::visit);
            case 2 -> words.narrate(words.heading(iteration, "kernel2: find the largest"), w -> largest());
            default -> words.narrate(words.heading(iteration, "kernel3: pick"), this::choose);
        };
    }

    private String start(VertexPhrases w) {
        return n == 0
                ? "The graph has no vertices, so there is nothing to visit."
                : "The cell label[x] holds the weight of x, so every label begins at 0. Each vertex has a thread"
                        + " of its own, and the search starts at " + w.name(current) + ".";
    }

    private String visit(VertexPhrases w) {
        Ints neighbours = threads(memory::adjRow);
        boolean newComponent = iteration > 1 && memory.label(current) == 0;
        String visit = w.name(current) + (newComponent ? " starts a new component and " : " ") + w.takesPlace(iteration)
                + ". ";
        if (neighbours.isEmpty()) {
            return visit + "It has no unvisited neighbour, so no label changes.";
        }
        return visit + "Its unvisited " + singularOrPlural(neighbours.size(), "neighbour ", "neighbours ")
                + w.names(neighbours)
                + singularOrPlural(
                        neighbours.size(), " adds 1 to its label.", " each add 1 to their label, all at once.");
    }

    private String largest() {
        if (active.isEmpty()) {
            return "No thread is active, so there is no label to compare.";
        }
        return singularOrPlural(
                        active.size(),
                        "The one active thread offers its label",
                        "All active threads offer their labels")
                + " to a single cell, which keeps the largest: " + memory.largest() + ".";
    }

    private String choose(VertexPhrases w) {
        Ints leaders = leaders();
        if (leaders.isEmpty()) {
            return "No vertex is left, and the order is complete.";
        }
        String most = count(memory.largest(), "visited neighbour", "visited neighbours");
        return leaders.size() == 1
                ? "Only " + w.names(leaders) + " has the largest label, with " + most + ", so it is visited next."
                : w.names(leaders) + " share the largest label, with " + most + " each, and race to be visited next: "
                        + w.name(memory.current()) + " wins.";
    }

    private CodeListing code() {
        if (kernel == 0) {
            List<CodeListing.Line> lines = List.of(
                    CodeLines.ran("active[x] ← true", active),
                    CodeLines.ran("label[x] ← 0", active),
                    CodeLines.lit("current ← the start vertex", n > 0),
                    CodeLines.plain("for time ← 1 to N"),
                    CodeLines.plain("  launch kernel1 to kernel3, in turn"));
            return new CodeListing(PHASES, -1, lines, "threads", List.of());
        }
        Ints visited = Ints.of(current);
        return switch (kernel) {
            case 1 -> Pseudocode.MCS_KERNEL1.ranBy(EMPTY, visited, visited, EMPTY, threads(memory::adjRow));
            case 2 -> Pseudocode.MCS_KERNEL2.ranBy(EMPTY, active);
            default -> Pseudocode.MCS_KERNEL3.ranBy(EMPTY, leaders());
        };
    }

    private ArrayTable table() {
        List<Row> rows = List.of(
                new Row(
                        "Adj[" + (n == 0 ? "current" : words.shortName(current)) + "][x]",
                        x -> TableCells.of(memory.adjRow(x) ? 1 : 0)),
                new Row("label[x]", this::labelCell),
                new Row("largest", this::largestCell),
                new Row("current", this::currentCell));
        return new ArrayTable("Device memory", "thread x", rows, n == 0 ? Ints.EMPTY : Ints.of(current));
    }

    private Cell labelCell(int x) {
        return memory.active(x)
                ? TableCells.of(memory.label(x), TableCells.written(kernel == 1 && memory.adjRow(x)))
                : Cell.BLANK;
    }

    /** All threads share this one cell: each column shows what its thread offered or read. */
    private Cell largestCell(int x) {
        if (kernel < 2 || !memory.active(x)) {
            return Cell.BLANK;
        }
        Mark offer = memory.label(x) == memory.largest() ? Mark.WRITTEN : Mark.LOST;
        return kernel == 2 ? TableCells.of(memory.label(x), offer) : TableCells.of(memory.largest());
    }

    private Cell currentCell(int x) {
        boolean competes = kernel == 3 && memory.active(x) && memory.label(x) == memory.largest();
        Mark outcome = x == memory.current() ? Mark.WRITTEN : Mark.LOST;
        return competes ? TableCells.vertex(words, x, outcome) : Cell.BLANK;
    }

    private Ints leaders() {
        return threads(x -> memory.label(x) == memory.largest());
    }

    private Ints threads(IntPredicate wanted) {
        return Ints.from(active.stream().filter(wanted));
    }
}
