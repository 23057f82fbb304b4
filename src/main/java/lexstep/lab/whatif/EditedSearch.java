package lexstep.lab.whatif;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexstep.algorithm.Winners;
import lexstep.device.LexBfsMemory;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.graph.lookup.IndexLookup;
import lexstep.lab.compiler.KernelArray;
import lexstep.lab.interpreter.CellAddress;
import lexstep.lab.interpreter.KernelLaunch;
import lexstep.lab.interpreter.MemoryAccess;
import lexstep.lab.interpreter.SimulatedMemory;
import lexstep.lab.judge.Trial;
import lexstep.lab.lanes.CellNames;
import lexstep.lab.lanes.SimulatedList;
import lexstep.lab.lanes.SourceLines;
import lexstep.trace.CodeLines;
import lexstep.trace.CodeListing;
import lexstep.trace.Diagram;
import lexstep.trace.Narration;
import lexstep.trace.QuestionsByPhase;
import lexstep.trace.SearchState;
import lexstep.trace.SearchSteps;
import lexstep.trace.StepContent;
import lexstep.trace.TableCells;
import lexstep.trace.Trace;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexPhrases;
import lexstep.trace.kernel.Pseudocode;

/** Turns the launches of an edited run into steps. Everything that they show is read from the interpreter's memory. */
record EditedSearch(EditedRun run, VertexPhrases words) implements SearchSteps {
    /** The narration quotes at most this many characters of what a thread prints. */
    private static final int LONGEST_QUOTE = 32;

    @Override
    public List<String> phases() {
        return Pseudocode.KERNELS;
    }

    /** There are no questions, because Predict's questions assume the paper's kernels. */
    @Override
    public QuestionsByPhase questionsByPhase() {
        return new QuestionsByPhase("set", Collections.nCopies(Trial.KERNELS, List.of()));
    }

    @Override
    public Winners winners() {
        return Winners.NONE;
    }

    @Override
    public SearchState after(int step) {
        return new AfterEditedLaunch(this, step, list(run.after(step), step, List.of()));
    }

    /**
     * Returns the sets in the memory after the given number of launches. A set that is in {@code shaded} keeps its
     * colour.
     */
    Diagram.Sets list(CheckedRun state, int launches, List<VertexGroup> shaded) {
        SimulatedMemory memory = state.memory();
        int n = memory.vertexCount();
        IndexLookup visited = new IndexLookup(run.visited(launches));
        Ints unvisited = Ints.from(IntStream.range(0, n).filter(x -> visited.of(x) < 0));
        int kernel = launches == 0 ? 0 : (launches - 1) % Trial.KERNELS + 1;
        int chosen = kernel == Trial.KERNELS && !unvisited.isEmpty()
                ? Trial.chosen(memory, launches / Trial.KERNELS)
                : Graph.NONE;
        if (!state.keepsList()) {
            return new Diagram.Sets(
                    "Vertices by label[x]",
                    "these kernels keep no list",
                    Diagram.Connection.GAPS,
                    byValue(memory, unvisited),
                    Ints.EMPTY,
                    chosen);
        }
        // Sets that dropped off the front of the list before this iteration are skipped.
        int start = launches - kernel;
        IndexLookup earlier = new IndexLookup(run.visited(start));
        int first = new SimulatedList(
                        kernel == 0 ? memory : run.after(start).memory(),
                        Ints.from(IntStream.range(0, n).filter(x -> earlier.of(x) < 0)),
                        run.trial.firstSet(),
                        LexBfsMemory.NULL,
                        true)
                .linked().stream().findFirst().orElse(run.trial.firstSet());
        SimulatedList list = new SimulatedList(memory, unvisited, first, LexBfsMemory.NULL, kernel == Trial.KERNELS);
        List<VertexGroup> still = shaded.stream()
                .filter(group -> list.linked().contains(group.id()))
                .toList();
        Diagram.Sets like = new Diagram.Sets(
                "List L of label sets", words.labelHint(), Diagram.Connection.ARROWS, still, Ints.EMPTY, Graph.NONE);
        // No contenders are given, so the window does not let the user choose the winner. Here the schedule decides.
        return like.with(list.diagram(like, run.sets(launches), kernel, chosen).groups(), Ints.EMPTY, chosen);
    }

    private static List<VertexGroup> byValue(SimulatedMemory memory, Ints unvisited) {
        Map<Integer, List<Integer>> members = unvisited.stream()
                .boxed()
                .collect(Collectors.groupingBy(
                        x -> memory.getOr(KernelArray.LABEL, x, 0), TreeMap::new, Collectors.toList()));
        List<VertexGroup> groups = new ArrayList<>();
        members.forEach((value, some) -> groups.add(new VertexGroup(
                some.get(0),
                "",
                "",
                new VertexGroup.Rank.Named(value.toString()),
                Ints.from(some.stream().mapToInt(x -> x)),
                1 + groups.size() % (VertexGroup.SHADES - 1),
                OptionalInt.empty(),
                VertexGroup.NONE,
                VertexGroup.Status.PLAIN,
                List.of())));
        return groups;
    }

    /** Says which threads wrote to which arrays. Nothing more can be said about a kernel that LexStep does not know. */
    static String describeWrites(VertexPhrases w, KernelLaunch launch) {
        List<MemoryAccess> writes =
                launch.log().stream().filter(MemoryAccess::writes).toList();
        if (writes.isEmpty()) {
            return launch.kernel().isEmpty()
                    ? "This kernel is empty, so a host could leave the launch out."
                    : "No thread writes anything.";
        }
        Ints threads = Ints.from(
                writes.stream().mapToInt(MemoryAccess::thread).distinct().sorted());
        List<String> arrays = writes.stream()
                .map(write -> write.cell().array().id())
                .distinct()
                .toList();
        return VertexPhrases.singularOrPlural(threads.size(), "The thread of ", "The threads of ") + w.names(threads)
                + VertexPhrases.singularOrPlural(threads.size(), " writes to ", " write to ")
                + w.list(arrays.size(), arrays::get)
                + ".";
    }

    /** Quotes the start of the first line that a launch has printed, if any. The lab lists all of them. */
    private static String describePrinting(VertexPhrases w, KernelLaunch launch) {
        return launch.printed().headMap(launch.memory().vertexCount()).entrySet().stream()
                .filter(lines -> !lines.getValue().isEmpty())
                .findFirst()
                .map(lines -> " Thread " + w.name(lines.getKey()) + " prints “"
                        + lines.getValue().get(0).replaceFirst("(?<=^.{" + LONGEST_QUOTE + "}).+", "…") + "”.")
                .orElse("");
    }

    static SimulatedTable written(KernelLaunch launch, CellNames names) {
        Set<CellAddress> cells = launch.log().stream()
                .filter(MemoryAccess::writes)
                .map(MemoryAccess::cell)
                .collect(Collectors.toSet());
        return new SimulatedTable(launch.memory(), names, cell -> TableCells.written(cells.contains(cell)));
    }

    static CodeListing code(KernelLaunch launch) {
        return SourceLines.of(
                launch.kernel(),
                launch.log().stream().filter(MemoryAccess::writes).toList());
    }

    private record AfterEditedLaunch(EditedSearch search, int launches, Diagram.Sets list) implements SearchState {
        @Override
        public Ints order() {
            return search.run().visited(launches);
        }

        @Override
        public Ints groupIds() {
            return Ints.from(list.groups().stream().mapToInt(VertexGroup::id));
        }

        @Override
        public Ints emptyPlaces() {
            return Ints.from(IntStream.range(0, list.groups().size())
                    .filter(place -> list.groups().get(place).status() == VertexGroup.Status.EMPTY));
        }

        @Override
        public long work() {
            return launches == 0 ? 0 : search.run().trial.graph().vertexCount();
        }

        @Override
        public Optional<Trace.Highlight.Kind> highlight() {
            return Optional.empty();
        }

        @Override
        public StepContent describe(Ints shades) {
            EditedRun run = search.run();
            VertexPhrases words = search.words();
            List<VertexGroup> groups = IntStream.range(0, shades.size())
                    .mapToObj(place -> shaded(list.groups().get(place), shades.get(place)))
                    .toList();
            Diagram.Sets sets = list.with(groups, list.contenders(), list.chosen());
            if (launches == 0) {
                CodeListing host = new CodeListing(
                        Pseudocode.KERNELS,
                        -1,
                        List.of(
                                CodeLines.plain("for time ← 1 to N"),
                                CodeLines.plain("  launch kernel1 to kernel4, in turn")),
                        "threads",
                        List.of());
                return new StepContent(
                        new Narration("Start", ""),
                        host,
                        SimulatedTable.blaming(Optional.empty(), run.after(0).memory(), run.names(0))
                                .search(Ints.EMPTY),
                        sets);
            }
            KernelLaunch launch = run.logged(launches - 1);
            Narration narration = words.narrate(
                    words.heading(
                            order().size(),
                            launch.kernel().name()
                                    + (run.trial
                                                    .program()
                                                    .isChanged(launch.kernel().name())
                                            ? ", edited"
                                            : "")),
                    w -> describeWrites(w, launch)
                            + describePrinting(w, launch)
                            + (list.chosen() == Graph.NONE ? "" : " " + w.name(list.chosen()) + " is next."));
            return new StepContent(
                    narration,
                    code(launch),
                    written(launch, run.names(launches)).search(Ints.EMPTY),
                    sets);
        }

        private static VertexGroup shaded(VertexGroup group, int shade) {
            return new VertexGroup(
                    group.id(),
                    group.name(),
                    group.cell(),
                    group.rank(),
                    group.members(),
                    shade,
                    group.counter(),
                    group.next(),
                    group.status(),
                    group.losers());
        }
    }
}
