package lexstep.trace.followup;

import static lexstep.graph.Graph.NONE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexstep.algorithm.Ties;
import lexstep.algorithm.Winners;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.ArrayTable;
import lexstep.trace.Diagram;
import lexstep.trace.GraphHighlights;
import lexstep.trace.GraphHighlights.VertexColour;
import lexstep.trace.Question;
import lexstep.trace.Step;
import lexstep.trace.TableCells;
import lexstep.trace.Trace;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexPhrases;
import lexstep.trace.proof.SearchResults;
import lexstep.trace.sequential.McsState;
import lexstep.trace.sequential.PartitionState;

/**
 * Runs an ordinary search that is forced to visit the vertices in a given order, and supplies its sets.
 *
 * <p>LEX M visits the vertices as LexBFS would on the filled graph, and MCS-M as MCS would. So their stages can borrow
 * the names, colours and questions of an ordinary run on that graph. The LexBFS on the complement does the same.
 */
public final class SearchInGivenOrder {
    private final Lazy<Trace> trace;
    private final VertexPhrases words;
    private final boolean usesWeights;

    public SearchInGivenOrder(SearchResults results, Supplier<Graph> graph, Ints order, boolean usesWeights) {
        this.words = results.words();
        this.usesWeights = usesWeights;
        trace = new Lazy<>(() -> {
            Map<Integer, Integer> visits =
                    IntStream.range(0, order.size()).boxed().collect(Collectors.toMap(i -> i + 1, order::get));
            Ties ties = Ties.LOWEST.withWinners(new Winners(visits, Map.of()));
            return results.sideRuns()
                    .open(graph.get(), usesWeights ? McsState.DEFINITION : PartitionState.DEFINITION, ties);
        });
    }

    /** Returns the sets as an iteration, counted from 1, picks its vertex. */
    public Diagram.Sets picking(int iteration) {
        return setsAt(2 * iteration - 1);
    }

    /** Returns the sets after an iteration; for 0, at the start. */
    public Diagram.Sets after(int iteration) {
        return setsAt(2 * iteration);
    }

    /** Asks which vertices an iteration can visit. */
    public List<Question> whoIsNext(int iteration, Step shown) {
        return trace.get().questionsBefore(2 * iteration - 1).stream()
                .filter(asked -> asked.kind() == Question.Kind.NEXT)
                .map(asked -> new Question(
                        asked.kind(),
                        shown.number() + 1,
                        shown.withNarration(asked.backdrop().narration()),
                        NONE,
                        asked.choices(),
                        asked.solution(),
                        asked.marking()))
                .toList();
    }

    /** Returns each vertex's group, or nothing once it is visited. */
    public static IntFunction<Optional<VertexGroup>> groupsOf(Diagram.Sets sets) {
        Map<Integer, VertexGroup> groups = new HashMap<>();
        sets.groups().forEach(group -> group.members().stream().forEach(v -> groups.put(v, group)));
        return v -> Optional.ofNullable(groups.get(v));
    }

    /** Colours the vertices as their sets, except for the one being visited. */
    public static GraphHighlights graphHighlights(Diagram.Sets sets, int current) {
        IntFunction<Optional<VertexGroup>> groups = groupsOf(sets);
        return GraphHighlights.of(v -> v == current
                        ? VertexColour.CURRENT
                        : groups.apply(v)
                                .map(group -> VertexColour.shade(group.shade()))
                                .orElse(VertexColour.FADED))
                .withRings(current == NONE ? Ints.EMPTY : Ints.of(current));
    }

    /** Returns the row that names each vertex's set, or gives its weight. */
    public static ArrayTable.Row row(Diagram.Sets sets, String name, IntPredicate written) {
        IntFunction<Optional<VertexGroup>> groups = groupsOf(sets);
        return new ArrayTable.Row(
                name,
                v -> groups.apply(v)
                        .map(group -> new ArrayTable.Cell(
                                group.rank() instanceof VertexGroup.Rank.Weight weight
                                        ? Integer.toString(weight.count())
                                        : group.name(),
                                group.id(),
                                TableCells.written(written.test(v))))
                        .orElse(ArrayTable.Cell.BLANK));
    }

    private Diagram.Sets setsAt(int step) {
        Diagram.Sets sets = trace.get().step(step).diagram().asSets().orElseThrow();
        return usesWeights
                ? sets
                : new Diagram.Sets(
                        "Vertices by label",
                        words.labelHint(),
                        Diagram.Connection.GAPS,
                        sets.groups(),
                        sets.contenders(),
                        sets.chosen(),
                        sets.cues());
    }
}
