package lexstep.algorithm;

import static lexstep.graph.Graph.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lexstep.graph.Arc;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.support.Cancellation;

/**
 * The elimination game (Parter, 1961): remove the vertices one by one, each time making the remaining neighbours a
 * clique. The added edges are the <em>fill</em>, the entries that Gaussian elimination turns from zero to non-zero.
 * There is none exactly when every vertex's <em>later</em> neighbours form a clique already.
 *
 * <p>An object plays one move at a time; {@link #fill} gives the outcome of a whole order in linear time.
 */
public final class EliminationGame {
    private final BitSet[] neighbours; // Each vertex's remaining neighbours, including those by fill edges.
    private final BitSet eliminated = new BitSet();

    /** Starts a game on the graph. It takes at most N² bits of memory. */
    public EliminationGame(Graph graph) {
        neighbours = new BitSet[graph.vertexCount()];
        Arrays.setAll(neighbours, v -> graph.neighbours(v).stream().collect(BitSet::new, BitSet::set, BitSet::or));
    }

    /** Returns v's remaining neighbours, or for an eliminated vertex those that it had then. */
    public Ints neighbours(int v) {
        return Ints.from(neighbours[v].stream());
    }

    /**
     * Removes v, and returns the edges that this adds.
     *
     * @throws IllegalArgumentException if it is gone already
     */
    public List<Arc> eliminate(int v) {
        if (eliminated.get(v)) {
            throw new IllegalArgumentException(v + " is eliminated already");
        }
        eliminated.set(v);
        ArcList added = new ArcList();
        for (int a : neighbours(v).toArray()) {
            BitSet nonNeighbours = (BitSet) neighbours[v].clone();
            nonNeighbours.andNot(neighbours[a]);
            nonNeighbours.clear(a);
            nonNeighbours.stream().filter(b -> a < b).forEach(b -> added.append(a, b));
            neighbours[a].or(nonNeighbours);
            neighbours[a].clear(v);
        }
        return added;
    }

    /**
     * Returns the fill of eliminating in the given order, with each edge directed from the end that is eliminated
     * first. It takes O(N + M + fill) (Tarjan and Yannakakis, 1984). A vertex's <em>follower</em> is the first of its
     * remaining neighbours to be eliminated, and inherits all the others as neighbours. So the fill edges of w are
     * found by walking from follower to follower, starting at each of w's earlier neighbours in the graph.
     *
     * @throws IllegalArgumentException unless the order holds each vertex once
     * @throws LimitException past {@link Triangulation#MAX_FILL}
     */
    public static List<Arc> fill(Graph graph, Ints order) {
        int[] position = Orders.positions(graph, order);
        int[] follower = new int[order.size()];
        int[] joinedTo = new int[order.size()]; // joinedTo[v] == w means that vw is a known edge, or that v is w.
        Arrays.fill(follower, NONE);
        ArcList fill = new ArcList();
        for (int w : order.toArray()) {
            Cancellation.check();
            int[] earlierNeighbours = graph.neighbours(w).stream()
                    .filter(v -> position[v] < position[w])
                    .toArray();
            joinedTo[w] = w;
            for (int v : earlierNeighbours) {
                joinedTo[v] = w;
            }
            for (int neighbour : earlierNeighbours) {
                int v = neighbour;
                while (follower[v] != NONE && joinedTo[follower[v]] != w) {
                    v = follower[v];
                    joinedTo[v] = w;
                    fill.append(v, w);
                }
                if (follower[v] == NONE) {
                    follower[v] = w;
                }
            }
            Triangulation.checkSize(fill.size());
        }
        return fill;
    }
}
