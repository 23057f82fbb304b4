package lexstep.algorithm;

import java.util.Arrays;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/**
 * Decides whether a graph is chordal, that is, whether every cycle of four or more vertices has a chord. A graph is
 * chordal exactly when its LexBFS orders are perfect elimination orders, or PEOs (Rose, Tarjan and Lueker, 1976). The
 * same holds for the orders of maximum cardinality search, or MCS (Tarjan and Yannakakis, 1984).
 */
public final class Chordality {
    private Chordality() {}

    /** Tests the graph by partition refinement, with ties going to the lowest vertex. */
    public static Verdict test(Graph graph) {
        return prove(graph, new PartitionLexBfs(graph, Ties.LOWEST).run());
    }

    /**
     * Turns a LexBFS order, an MCS order or any PEO into a verdict.
     *
     * @throws IllegalArgumentException if the order is none of these and proves nothing
     */
    public static Verdict prove(Graph graph, Ints order) {
        return prove(new PeoTest(graph, order));
    }

    /** Like {@link #prove(Graph, Ints)}, for an order that has been tested already. */
    public static Verdict prove(PeoTest test) {
        return test.passes() ? colour(test) : new Verdict.NotChordal(test.order(), Holes.find(test));
    }

    /**
     * Colours greedily along a PEO. A vertex's left neighbours form a clique, so the vertex that gets the highest
     * colour completes a clique that has a vertex of every colour.
     */
    private static Verdict colour(PeoTest test) {
        Graph graph = test.graph();
        int n = graph.vertexCount();
        int[] colour = new int[n];
        Arrays.fill(colour, n);
        int[] takenAt = new int[n + 1]; // takenAt[c] == v means that a left neighbour of v has the colour c.
        Arrays.fill(takenAt, Graph.NONE);
        int highestColoured = Graph.NONE;
        ReadAhead ahead = new ReadAhead(graph);
        for (int i = 0; i < n; i++) {
            for (int later = i; ahead.isDue(i) && later < Math.min(i + ReadAhead.STEPS, n); later++) {
                ahead.neighboursOf(test.order().get(later));
            }
            int v = test.order().get(i);
            for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
                takenAt[colour[graph.arcTarget(arc)]] = v;
            }
            colour[v] = 0;
            while (takenAt[colour[v]] == v) {
                colour[v]++;
            }
            if (highestColoured == Graph.NONE || colour[v] > colour[highestColoured]) {
                highestColoured = v;
            }
        }
        return new Verdict.Chordal(
                test.order(), n == 0 ? Ints.EMPTY : cliqueEndingIn(highestColoured, test), Ints.wrap(colour));
    }

    private static Ints cliqueEndingIn(int v, PeoTest test) {
        Ints left = test.leftNeighbours(v);
        int[] clique = Arrays.copyOf(left.toArray(), left.size() + 1);
        clique[left.size()] = v;
        return Ints.wrap(clique);
    }
}
