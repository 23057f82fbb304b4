package lexstep.algorithm;

import static lexstep.graph.Graph.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/**
 * LexBFS on a list of sets, in O(N + M) (Rose, Tarjan and Lueker, 1976). The list L holds one set for each label, from
 * the smallest label to the largest. Appending to a label only ever moves a vertex to a new set just after its old
 * one, so no label is stored or compared.
 */
public final class SetLexBfs extends SequentialSearch {
    private final LabelSet sentinel = new LabelSet(NONE, 0); // Both ends of L, and the set of visited vertices.
    private final LabelSet[] setOf;
    private final int[] nextMember; // Each set is a doubly linked list of vertices.
    private final int[] previousMember;
    private final List<LabelSet> emptied = new ArrayList<>();
    private int created;
    private int lastIterationMoved; // The last iteration whose neighbours have been moved.

    /** Prepares a search of the graph. */
    public SetLexBfs(Graph graph, Ties ties) {
        super(graph, TieBreak.of(graph, ties));
        setOf = new LabelSet[n];
        nextMember = new int[n];
        previousMember = new int[n];
        for (int rank = 0; rank < n; rank++) {
            add(tieBreak.vertex(rank), rank == 0 ? insertAfter(sentinel) : sentinel.next);
        }
    }

    @Override
    protected int favourite() {
        return sentinel.previous.first;
    }

    @Override
    protected boolean isTied(int v) {
        return setOf[v] == sentinel.previous;
    }

    @Override
    protected void remove(int x) {
        LabelSet set = setOf[x];
        join(set, previousMember[x], nextMember[x]);
        setOf[x] = sentinel;
        if (--set.size == 0) {
            emptied.add(set);
        }
    }

    @Override
    protected void promoteNeighbours() {
        moveNeighbours();
        removeEmptySets();
    }

    /**
     * Does the first half of {@link #update} ahead of it, so that the emptied sets can be seen: moves each unvisited
     * neighbour to a new set just after its own.
     */
    public void moveNeighbours() {
        expectPicked(true);
        if (lastIterationMoved == iteration()) {
            return;
        }
        lastIterationMoved = iteration();
        int x = current();
        for (int arc = graph.firstArc(x); arc < graph.firstArc(x + 1); arc++) {
            int y = tieBreak.arcTarget(arc);
            LabelSet old = setOf[y];
            if (old != sentinel) {
                remove(y);
                add(y, old.next.createdIn == iteration() ? old.next : insertAfter(old));
            }
        }
    }

    private void removeEmptySets() {
        for (LabelSet set : emptied) {
            set.previous.next = set.next;
            set.next.previous = set.previous;
        }
        emptied.clear();
    }

    /** Returns L, with the empty sets for as long as they are linked. */
    @Override
    public List<Ints> groups() {
        int[] members = new int[n - iteration()];
        List<Ints> groups = new ArrayList<>();
        int end = 0;
        for (LabelSet set = sentinel.next; set != sentinel; set = set.next) {
            for (int v = set.first; v != NONE; v = nextMember[v]) {
                members[end++] = v;
            }
            groups.add(Ints.wrap(members).slice(end - set.size, end));
        }
        return groups;
    }

    /** Returns for each of the {@link #groups} how many sets were created before it. */
    public Ints setIds() {
        return Ints.from(Stream.iterate(sentinel.next, set -> set != sentinel, set -> set.next)
                .mapToInt(set -> set.id));
    }

    private LabelSet insertAfter(LabelSet old) {
        LabelSet set = new LabelSet(created++, iteration());
        set.previous = old;
        set.next = old.next;
        old.next.previous = set;
        old.next = set;
        return set;
    }

    private void add(int v, LabelSet set) {
        join(set, set.last, v);
        join(set, v, NONE);
        set.size++;
        setOf[v] = set;
    }

    /** Makes v follow u in the set; NONE stands for either end. */
    private void join(LabelSet set, int u, int v) {
        if (u == NONE) {
            set.first = v;
        } else {
            nextMember[u] = v;
        }
        if (v == NONE) {
            set.last = u;
        } else {
            previousMember[v] = u;
        }
    }

    private static final class LabelSet {
        final int id;
        final int createdIn;
        LabelSet previous = this;
        LabelSet next = this;
        int first = NONE;
        int last = NONE;
        int size;

        LabelSet(int id, int createdIn) {
            this.id = id;
            this.createdIn = createdIn;
        }
    }
}
