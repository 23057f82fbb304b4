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
 * 1977). It is a breadth-first search on arcs, which reaches each of them once, in O(N M / 64).
 */
final class ForcingSearch {
    private final BitMatrix adjacent;
    private final BitMatrix openHeads; // the arcs that have not been reached, in the row of their tail
    private final BitMatrix openTails; // the same, in the row of their head
    private final ArcList reached = new ArcList();
    private int[] cause = new int[16]; // for each arc reached, the index of the one that forced it

    private ForcingSearch(BitMatrix adjacent) {
        this.adjacent = adjacent;
        openHeads = adjacent.copy();
        openTails = adjacent.copy();
    }

    /** Starts from the suspect, and then from every edge that has not been reached in either direction. */
    static Optional<ForcingChain> find(BitMatrix adjacent, Arc suspect) {
        ForcingSearch search = new ForcingSearch(adjacent);
        Optional<ForcingChain> chain = search.from(suspect.tail(), suspect.head());
        for (int u = 0; u < adjacent.size() && chain.isEmpty(); u++) {
            for (int v = 0; v < u && chain.isEmpty(); v++) {
                if (search.openHeads.get(u, v) && search.openHeads.get(v, u)) {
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
            if (!openHeads.get(v, u)) {
                return Optional.of(chainThrough(next));
            }
            for (int w = openHeads.firstNotIn(u, adjacent, v); w != NONE; w = openHeads.firstNotIn(u, adjacent, v)) {
                reach(u, w, next);
            }
            for (int w = openTails.firstNotIn(v, adjacent, u); w != NONE; w = openTails.firstNotIn(v, adjacent, u)) {
                reach(w, v, next);
            }
        }
        return Optional.empty();
    }

    private void reach(int tail, int head, int forcedBy) {
        openHeads.flip(tail, head);
        openTails.flip(head, tail);
        if (reached.size() == cause.length) {
            cause = Arrays.copyOf(cause, cause.length + cause.length / 2);
        }
        cause[reached.size()] = forcedBy;
        reached.append(tail, head);
    }

    /** The start forces this arc and its reverse. Turned round, the way to the reverse leads on to the start's. */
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
