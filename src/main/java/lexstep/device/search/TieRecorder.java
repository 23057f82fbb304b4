package lexstep.device.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import lexstep.algorithm.Ties;
import lexstep.algorithm.Winners;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/**
 * Decides a run's ties, and remembers who won its races, so that the same threads win when an iteration is run again. A
 * thread that has been set to win in this way is called pinned.
 *
 * <p>A thread's priority on the device is {@code rank * N + x}. The smallest priority wins, and its remainder modulo N
 * is the winning vertex. Rank 0 is kept for the pinned threads.
 */
public final class TieRecorder {
    private final int n;
    private final int[] priority;
    private final boolean races;
    private final int first;

    // Both maps are keyed by the iteration, counted from 1.
    private final Map<Integer, Integer> visits;
    private final Map<Integer, Ints> links;

    /**
     * Takes each vertex's place in a tie, a permutation of 0 … N − 1, which is used in place of the ranks that the rule
     * would give.
     */
    public TieRecorder(Ties ties, int[] rank) {
        this.n = rank.length;
        this.priority = IntStream.range(0, n).map(x -> (rank[x] + 1) * n + x).toArray();
        this.races = ties.rule() == Ties.Rule.RACE;
        this.visits = new HashMap<>(ties.winners().visits());
        this.links = new HashMap<>(ties.winners().links());
        this.first = pinnedVisit(0).stream()
                .findFirst()
                .orElse(ties.start().orElse(Ints.wrap(rank).indexOf(0)));
        if (n > 0 && (first < 0 || first >= n)) {
            throw new IllegalArgumentException("The graph has no vertex " + first + " to start from");
        }
    }

    /** Returns the vertex to start from, or {@code Graph.NONE} if the graph has none. */
    public int first() {
        return n == 0 ? Graph.NONE : first;
    }

    public boolean races() {
        return races;
    }

    boolean goesByPriorityAlone() {
        return !races && visits.isEmpty();
    }

    /**
     * Returns the first visits, if they are all pinned and nothing else is pinned or left to a race. Otherwise the result
     * is empty.
     */
    Ints pinnedBeginning() {
        int length = visits.size() + (visits.containsKey(1) ? 0 : 1);
        Ints beginning = Ints.from(IntStream.concat(
                        IntStream.of(first), IntStream.range(1, length).flatMap(time -> pinnedVisit(time).stream()))
                .distinct());
        return races || n == 0 || beginning.size() < length ? Ints.EMPTY : beginning;
    }

    /** Returns ties without pins, in which the given vertices come before all others, and those keep their sequence. */
    TieRecorder favouring(Ints vertices) {
        int[] ranked = new int[n];
        IntStream.range(0, n).forEach(x -> ranked[rank(x)] = x);
        int[] reranked = IntStream.concat(vertices.stream(), Arrays.stream(ranked))
                .distinct()
                .toArray();
        int[] rank = new int[n];
        IntStream.range(0, n).forEach(place -> rank[reranked[place]] = place);
        return new TieRecorder(Ties.LOWEST, rank);
    }

    /** Returns the vertex, if any, that is pinned to be visited at the given time (from 0). */
    Ints pinnedVisit(int time) {
        Integer vertex = visits.get(time + 1);
        return vertex == null || vertex < 0 || vertex >= n ? Ints.EMPTY : Ints.of(vertex);
    }

    /** Returns the threads that are pinned to win kernel2's races at the given time. */
    Ints pinnedLinks(int time) {
        return links.getOrDefault(time + 1, Ints.EMPTY);
    }

    /** Returns x's place in a tie, from 0. */
    int rank(int x) {
        return priority[x] / n - 1;
    }

    /** Returns the priorities under which the pinned threads beat all others. */
    int[] priorities(Ints pinned) {
        int[] favouring = priority.clone();
        pinned.stream().filter(x -> x >= 0 && x < n).forEach(x -> favouring[x] = x);
        return favouring;
    }

    /** Pins the next vertex if it won a race, which is so if another active vertex has the same label. */
    public void noteVisit(int time, int winner, byte[] active, int[] label) {
        for (int x = 0; x < n; x++) {
            if (x != winner && active[x] != 0 && label[x] == label[winner]) {
                visits.put(time + 1, winner);
                return;
            }
        }
    }

    /**
     * Pins the winners of kernel2's races. A thread has won a race if another vertex has moved into the set that it
     * offered.
     */
    public void noteLinks(int time, int visited, int[] label) {
        boolean[] won = new boolean[n];
        for (int x = 0; x < n; x++) {
            int thread = label[x] - visited * n;
            // The diagonal cell is the first set, which no thread offered.
            if (thread >= 0 && thread < n && thread != x && thread != visited) {
                won[thread] = true;
            }
        }
        Ints winners = Ints.from(IntStream.range(0, n).filter(x -> won[x]));
        if (!winners.isEmpty()) {
            links.put(time + 1, winners);
        }
    }

    public Winners winners() {
        return new Winners(visits, links);
    }
}
