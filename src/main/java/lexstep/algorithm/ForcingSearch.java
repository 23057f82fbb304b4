package lexstep.algorithm;

import static lexstep.graph.Graph.NONE;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import lexstep.algorithm.ComparabilityVerdict.ForcingChain;
import lexstep.graph.Arc;
import lexstep.support.Cancellation;

/**
 * Looks for an arc that forces its own reverse. A graph has one exactly when it is no comparability graph (Golumbic,
 * 1977). An arc forces another if they share their tail or their head and their other ends are not adjacent. The method
 * is a breadth-first search on arcs, which reaches each of them once, in O(N M / 64).
 */
final class ForcingSearch {
    private final BitMatrix adjacent;
    private final BitMatrix unreachedByTail; // The arcs not yet reached, each in the row of its tail.
    private final BitMatrix unreachedByHead; // The same arcs, each in the row of its head.
    private final ArcList reached = new ArcList();
    private int[] cause = new int[16]; // For each arc reached, the index of the arc that forced it.

    private ForcingSearch(BitMatrix adjacent) {
        this.adjacent = adjacent;
        unreachedByTail = adjacent.copy();
        unreachedByHead = adjacent.copy();
    }

    /**
     * Searches first from the suspected arc, and then from every edge that has not been reached in either direction.
     */
    static Optional<ForcingChain> find(BitMatrix adjacent, Arc suspect) {
        ForcingSearch search = new ForcingSearch(adjacent);
        Optional<ForcingChain> chain = search.from(suspect.tail(), suspect.head());
        for (int u = 0; u < adjacent.size() && chain.isEmpty(); u++) {
            for (int v = 0; v < u && chain.isEmpty(); v++) {
                if (search.unreachedByTail.get(u, v) && search.unreachedByTail.get(v, u)) {
                    chain = search.from(u, v);
                }
            }
        }
        return chain;
    }

    private Optional<ForcingChain> from(int tail, int head) {
        int next = reached.size();
        for (reach(tail, head, NONE); next < reached.size(); next++) {
            Cancellation.check();
            int u = reached.get(next).tail();
            int v = reached.get(next).head();
            if (!unreachedByTail.get(v, u)) {
                return Optional.of(chainThrough(next));
            }
            for (int w = unreachedByTail.firstNotIn(u, adjacent, v);
                    w != NONE;
                    w = unreachedByTail.firstNotIn(u, adjacent, v)) {
                reach(u, w, next);
            }
            for (int w = unreachedByHead.firstNotIn(v, adjacent, u);
                    w != NONE;
                    w = unreachedByHead.firstNotIn(v, adjacent, u)) {
                reach(w, v, next);
            }
        }
        return Optional.empty();
    }

    private void reach(int tail, int head, int forcedBy) {
        unreachedByTail.flip(tail, head);
        unreachedByHead.flip(head, tail);
        if (reached.size() == cause.length) {
            cause = Arrays.copyOf(cause, cause.length + cause.length / 2);
        }
        cause[reached.size()] = forcedBy;
        reached.append(tail, head);
    }

    /**
     * Builds the chain once the starting arc is known to force both this arc and its reverse. The chain goes from the
     * start to this arc. It then follows the path from the start to the reverse arc backwards, with every arc on it
     * reversed, and so ends in the reverse of the start.
     */
    private ForcingChain chainThrough(int index) {
        Deque<Arc> chain = new ArrayDeque<>();
        for (int k = index; k != NONE; k = cause[k]) {
            chain.addFirst(reached.get(k));
        }
        for (int k = cause[reached.indexOf(reached.get(index).reversed())]; k != NONE; k = cause[k]) {
            chain.addLast(reached.get(k).reversed());
        }
        return new ForcingChain(List.copyOf(chain));
    }
}
