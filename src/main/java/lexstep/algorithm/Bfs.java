package lexstep.algorithm;

import java.util.List;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/**
 * Breadth-first search, in O(N + M). Vertices that entered the queue together are tied. Its order need not be a PEO
 * even if the graph is chordal, so it cannot decide chordality.
 */
public final class Bfs extends SequentialSearch {
    private static final int UNREACHED = 0;
    private static final int VISITED = -1;

    private final int[] queue; // The queue runs from queue[head] up to but excluding queue[tail].
    private final int[] queuedIn; // For each vertex, the iteration that enqueued it, UNREACHED or VISITED.
    private int head;
    private int tail;
    private int rank; // Every vertex whose tie priority is below this has been reached.

    /** Prepares a search of the graph. */
    public Bfs(Graph graph, Ties ties) {
        this(graph, TieBreak.of(graph, ties));
    }

    Bfs(Graph graph, TieBreak tieBreak) {
        super(graph, tieBreak);
        queue = new int[n];
        queuedIn = new int[n];
    }

    @Override
    protected int favourite() {
        if (head < tail) {
            return queue[head];
        }
        while (queuedIn[tieBreak.vertex(rank)] != UNREACHED) {
            rank++;
        }
        return tieBreak.vertex(rank);
    }

    @Override
    protected boolean isTied(int v) {
        return queuedIn[v] == queuedIn[favourite()];
    }

    @Override
    protected void remove(int x) {
        if (head < tail) {
            // Usually x is at the front. If the user settled a tie for another vertex, those before x each move back a
            // place.
            int place = Ints.wrap(queue).slice(head, tail).indexOf(x);
            System.arraycopy(queue, head, queue, head + 1, place);
            head++;
        }
        queuedIn[x] = VISITED;
    }

    @Override
    protected void promoteNeighbours() {
        int x = current();
        for (int arc = graph.firstArc(x); arc < graph.firstArc(x + 1); arc++) {
            int y = tieBreak.arcTarget(arc);
            if (queuedIn[y] == UNREACHED) {
                queuedIn[y] = iteration();
                queue[tail++] = y;
            }
        }
    }

    /** Returns two groups, of which either may be empty: the unreached vertices, and the queue from its front. */
    @Override
    public List<Ints> groups() {
        return List.of(
                Ints.from(IntStream.range(0, n).map(tieBreak::vertex).filter(v -> queuedIn[v] == UNREACHED)),
                Ints.from(IntStream.range(head, tail).map(place -> queue[place])));
    }
}
