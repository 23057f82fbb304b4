package lexstep.algorithm;

import static lexstep.graph.Graph.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import lexstep.algorithm.IntervalVerdict.AsteroidalTriple;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.graph.Ints;

/**
 * Finds an asteroidal triple in a chordal graph that is not an interval graph, with O(log N) interval tests. An
 * asteroidal triple is three vertices of which any two are joined by a path that avoids the neighbours of the third.
 *
 * <p>Take the shortest prefix of a PEO that is not an interval graph. Every asteroidal triple of that prefix depends on
 * its last vertex. No chordless path can pass through that vertex, because its neighbours form a clique, so it must be
 * one of the three. This is done three times, each time with a PEO of the previous prefix that is chosen to end in a
 * new vertex, and that gives all three.
 */
final class AsteroidalTriples {
    private AsteroidalTriples() {}

    /** Given a LexBFS order that is a PEO, returns a triple with shortest paths. */
    static AsteroidalTriple find(Graph graph, Ints order) {
        Ints first = shortestBadPrefix(graph, order);
        int a = last(first);

        Ints fromA = first.reversed();
        Ints second = shortestBadPrefix(
                graph, select(fromA, lexBfs(induced(graph, fromA)).order()));
        int b = last(second);

        int c = last(shortestBadPrefix(graph, select(second, ancestorsOfLastFirst(induced(graph, second)))));
        int[] triple = IntStream.of(a, b, c).sorted().toArray();
        return withPaths(graph, triple[0], triple[1], triple[2]);
    }

    private static AsteroidalTriple withPaths(Graph graph, int a, int b, int c) {
        List<Ints> paths = List.of(
                Detours.around(graph, a, b, c).orElseThrow(),
                Detours.around(graph, b, a, c).orElseThrow(),
                Detours.around(graph, c, a, b).orElseThrow());
        return new AsteroidalTriple(Ints.of(a, b, c), paths);
    }

    /**
     * Reorders the PEO 0 … N − 1 so that the last vertex, its parent, its parent's parent and so on come before the
     * rest. No left neighbourhood changes, and those vertices alone form an interval graph.
     */
    private static Ints ancestorsOfLastFirst(Graph graph) {
        int n = graph.vertexCount();
        PeoTest test = new PeoTest(graph, Ints.from(IntStream.range(0, n)));
        BitSet ancestors = new BitSet();
        IntStream.iterate(n - 1, v -> v != NONE, test::parent).forEach(ancestors::set);
        return Ints.from(
                IntStream.concat(ancestors.stream(), IntStream.range(0, n).filter(v -> !ancestors.get(v))));
    }

    /**
     * Returns the shortest prefix of the order that is not an interval graph. The search doubles the length before it
     * bisects, because that prefix is usually short.
     */
    private static Ints shortestBadPrefix(Graph graph, Ints order) {
        int good = 0;
        int bad = order.size();
        while (bad - good > 1) {
            int length = Math.min(2 * good + 8, (good + bad) / 2);
            if (CliqueChain.intervals(lexBfs(induced(graph, order.slice(0, length))))
                    .isPresent()) {
                good = length;
            } else {
                bad = length;
            }
        }
        return order.slice(0, bad);
    }

    private static PeoTest lexBfs(Graph graph) {
        return new PeoTest(graph, new PartitionLexBfs(graph, Ties.LOWEST).run());
    }

    /** Returns the subgraph whose vertex i is {@code vertices.get(i)}. */
    private static Graph induced(Graph graph, Ints vertices) {
        int[] index = new int[graph.vertexCount()];
        Arrays.fill(index, NONE);
        GraphBuilder builder = GraphBuilder.numbered(vertices.size());
        for (int i = 0; i < vertices.size(); i++) {
            int v = vertices.get(i);
            index[v] = i;
            for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
                if (index[graph.arcTarget(arc)] != NONE) {
                    builder.edge(i, index[graph.arcTarget(arc)]);
                }
            }
        }
        return builder.build();
    }

    private static Ints select(Ints vertices, Ints indices) {
        return Ints.from(indices.stream().map(vertices::get));
    }

    private static int last(Ints vertices) {
        return vertices.get(vertices.size() - 1);
    }
}
