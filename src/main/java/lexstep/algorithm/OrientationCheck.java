package lexstep.algorithm;

import static lexstep.algorithm.ProofCheck.unless;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lexstep.algorithm.ComparabilityVerdict.ForcingChain;
import lexstep.algorithm.ComparabilityVerdict.Orientation;
import lexstep.algorithm.PermutationVerdict.CrossingLines;
import lexstep.graph.Arc;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/** The part of {@link ProofCheck} that checks orientations, forcing chains and diagrams of crossing lines. */
final class OrientationCheck {
    private final Graph graph;
    private final ProofCheck basics;

    OrientationCheck(Graph graph) {
        this.graph = graph;
        basics = new ProofCheck(graph);
    }

    Optional<String> verdict(ComparabilityVerdict verdict) {
        return verdict instanceof Orientation yes ? transitive(yes.order()) : chain(((ForcingChain) verdict).arcs());
    }

    /** Checks transitivity: any vertex that can be reached in two arcs must also be reachable in one. */
    private Optional<String> transitive(Ints order) {
        if (!basics.isOrder(order)) {
            return Optional.of(ProofCheck.NO_ORDER);
        }
        BitSet[] heads = new BitSet[order.size()];
        for (int u : order.reversed().toArray()) {
            heads[u] = graph.neighbours(u).stream()
                    .filter(v -> heads[v] != null)
                    .collect(BitSet::new, BitSet::set, BitSet::or);
            BitSet beyond = new BitSet();
            heads[u].stream().forEach(v -> beyond.or(heads[v]));
            beyond.andNot(heads[u]);
            if (!beyond.isEmpty()) {
                return Optional.of(
                        graph.name(u) + " reaches " + graph.name(beyond.nextSetBit(0)) + " in two arcs but not in one");
            }
        }
        return Optional.empty();
    }

    private Optional<String> chain(List<Arc> arcs) {
        if (!arcs.stream().allMatch(arc -> basics.joinsTwoVertices(arc) && graph.adjacent(arc.tail(), arc.head()))) {
            return Optional.of("an arc of the chain is no edge");
        }
        if (arcs.isEmpty() || !arcs.get(0).reversed().equals(arcs.get(arcs.size() - 1))) {
            return Optional.of("the chain does not end in the reverse of its first arc");
        }
        return unless(
                IntStream.range(1, arcs.size()).allMatch(k -> forces(arcs.get(k - 1), arcs.get(k))),
                "an arc of the chain does not force the next");
    }

    private boolean forces(Arc a, Arc b) {
        return (a.tail() == b.tail() && !graph.adjacent(a.head(), b.head()))
                || (a.head() == b.head() && !graph.adjacent(a.tail(), b.tail()));
    }

    Optional<String> diagram(PermutationVerdict verdict) {
        if (verdict.lines().isEmpty()) {
            return unless(
                    verdict.graph() instanceof ForcingChain || verdict.complement() instanceof ForcingChain,
                    "the diagram is missing");
        }
        CrossingLines lines = verdict.lines().get();
        if (!basics.isOrder(lines.top()) || !basics.isOrder(lines.bottom())) {
            return Optional.of(ProofCheck.NO_ORDER);
        }
        int[] top = ProofCheck.positions(lines.top());
        int[] bottom = ProofCheck.positions(lines.bottom());
        for (int u = 0; u < top.length; u++) {
            for (int v = 0; v < u; v++) {
                boolean cross = (top[u] < top[v]) != (bottom[u] < bottom[v]);
                if (cross != graph.adjacent(u, v)) {
                    return Optional.of("the lines of " + graph.name(v) + " and " + graph.name(u)
                            + (cross ? " cross" : " do not cross"));
                }
            }
        }
        return Optional.empty();
    }
}
