package lexstep.export.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.support.Cancellation;
import lexstep.trace.Diagram;
import lexstep.trace.RunOutline;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexPhrases;

/**
 * A search as a table with a row for each iteration. The worksheet, its key and every format of the trace table take
 * their rows from here. A row is computed when it is wanted, because all rows together grow with the square of the graph.
 */
public final class TraceTable {
    private final Graph graph;
    private final Trace trace;
    private final Ints iterations;
    private final Diagram.Sets start;

    /**
     * What one iteration did.
     *
     * @param vertex the vertex that it visited, or {@code Graph.NONE} if faulty kernels found none
     * @param unvisitedNeighbours that vertex's neighbours that had not been visited
     * @param changes the vertices that got a new label, together if they got the same one
     * @param end the iteration's last step, which holds the list of sets
     */
    public record Row(int iteration, int vertex, Ints unvisitedNeighbours, List<Change> changes, Step end) {}

    /** Vertices that have just got the same label, weight or place in a queue. */
    public record Change(Ints vertices, VertexGroup.Rank rank) {}

    /** Makes the table of the iterations that the given steps belong to. */
    public TraceTable(Graph graph, Trace trace, Ints steps) {
        this.graph = graph;
        this.trace = trace;
        RunOutline outline = trace.outline();
        int phases = outline.phases().size();
        iterations = Ints.from(steps.stream()
                .filter(step -> step > 0 && step < outline.prepareStep())
                .map(step -> (step + phases - 1) / phases)
                .distinct());
        start = trace.step(0).diagram().asSets().orElseThrow();
    }

    /** Returns the iterations that have a row, counted from 1. */
    public Ints iterations() {
        return iterations;
    }

    /** Returns the list of sets as it is before the search. */
    public Diagram.Sets start() {
        return start;
    }

    /** Returns the last step of an iteration. Iteration 0 stands for the start. */
    public Step endOf(int iteration) {
        return trace.step(Math.min(trace.outline().lastStep(), trace.outline().endOfIteration(iteration)));
    }

    public Row row(int iteration) {
        Cancellation.check();
        Step before = endOf(iteration - 1);
        Step end = endOf(iteration);
        Set<Integer> visited = end.order().stream().boxed().collect(Collectors.toSet());
        Ints around = end.current() == Graph.NONE ? Ints.EMPTY : graph.neighbours(end.current());
        Ints unvisited = Ints.from(around.stream().filter(v -> !visited.contains(v)));
        return new Row(iteration, end.current(), unvisited, changes(before, end), end);
    }

    /** Returns the title of the first column. Textbooks count the vertices down from N, and the paper counts iterations. */
    public String numberTitle() {
        return trace.words().byNotation("Iteration", "Number");
    }

    /** Returns the title of the column of changes, in the search's own terms. */
    public String changesTitle() {
        Optional<VertexGroup.Rank> rank =
                start.groups().stream().map(VertexGroup::rank).findFirst();
        if (rank.filter(VertexGroup.Rank.Named.class::isInstance).isPresent()) {
            return "Vertices that move";
        }
        return rank.filter(VertexGroup.Rank.Weight.class::isInstance).isPresent() ? "New weights" : "New labels";
    }

    /** Returns the title of the column of sets, which says in which direction to read them. */
    public String setsTitle() {
        return start.title() + " afterwards (" + start.hint() + ")";
    }

    /** Returns "⟨7, 6⟩", "weight 2" or "queue". The middle of a label with more than so many numbers is left out. */
    public static String describe(VertexGroup.Rank rank, int mostNumbers) {
        if (rank instanceof VertexGroup.Rank.Label label) {
            return VertexPhrases.label(label.numbers().get(), mostNumbers);
        }
        return rank instanceof VertexGroup.Rank.Weight weight
                ? "weight " + weight.count()
                : ((VertexGroup.Rank.Named) rank).text();
    }

    /** Returns the groups that have members, from the one that the search would take last to the one it takes next. */
    public static List<VertexGroup> groupsOf(Step step) {
        return step.diagram().asSets().stream()
                .flatMap(sets -> sets.groups().stream())
                .filter(group -> !group.members().isEmpty())
                .toList();
    }

    /** Compares the two steps instead of applying the search's rule, so that a faulty run's table shows what it really did. */
    private static List<Change> changes(Step before, Step after) {
        Map<Integer, String> oldRanks = new HashMap<>();
        for (VertexGroup group : groupsOf(before)) {
            String rank = describe(group.rank(), Integer.MAX_VALUE);
            group.members().stream().forEach(v -> oldRanks.put(v, rank));
        }
        List<Change> changes = new ArrayList<>();
        for (VertexGroup group : groupsOf(after)) {
            String rank = describe(group.rank(), Integer.MAX_VALUE);
            Ints changed = Ints.from(group.members().stream().filter(v -> !rank.equals(oldRanks.get(v))));
            if (!changed.isEmpty()) {
                changes.add(0, new Change(changed, group.rank()));
            }
        }
        return changes;
    }
}
