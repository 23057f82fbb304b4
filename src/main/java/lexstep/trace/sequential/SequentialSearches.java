package lexstep.trace.sequential;

import java.util.List;
import java.util.function.Supplier;
import lexstep.algorithm.Bfs;
import lexstep.algorithm.LabelLexBfs;
import lexstep.algorithm.Mcs;
import lexstep.algorithm.PartitionLexBfs;
import lexstep.algorithm.SequentialSearch;
import lexstep.algorithm.SetLexBfs;
import lexstep.algorithm.Ties;
import lexstep.graph.Graph;
import lexstep.trace.Algorithm;
import lexstep.trace.SearchSteps;
import lexstep.trace.VertexPhrases;

/** The sequential searches by name. */
public final class SequentialSearches {
    private SequentialSearches() {}

    /** Prepares a search that nobody watches. */
    public static SequentialSearch search(Algorithm algorithm, Graph graph, Ties ties) {
        return switch (algorithm) {
            case BFS -> new Bfs(graph, ties);
            case LABELS -> new LabelLexBfs(graph, ties);
            case SETS -> new SetLexBfs(graph, ties);
            case PARTITION -> new PartitionLexBfs(graph, ties);
            case MCS -> new Mcs(graph, ties);
            default -> throw notSequential(algorithm);
        };
    }

    /** Prepares the same search to be watched. */
    public static SearchSteps open(Algorithm algorithm, Graph graph, Ties ties, VertexPhrases words) {
        Supplier<SteppedSearch> restart = () -> watch(search(algorithm, graph, ties));
        SearchKind kind =
                switch (algorithm) {
                    case BFS -> BfsState.KIND;
                    case LABELS -> LabelsState.KIND;
                    case SETS -> SetsState.KIND;
                    case PARTITION -> PartitionState.KIND;
                    case MCS -> McsState.KIND;
                    default -> throw notSequential(algorithm);
                };
        return new SearchReplay(graph, words, ties.winners(), kind, restart);
    }

    private static SteppedSearch watch(SequentialSearch search) {
        return search instanceof SetLexBfs sets
                ? new SteppedSearch(sets, List.of(sets::moveNeighbours, sets::update), sets::setIds)
                : new SteppedSearch(search);
    }

    private static IllegalArgumentException notSequential(Algorithm algorithm) {
        return new IllegalArgumentException(algorithm.id() + " is not sequential");
    }
}
