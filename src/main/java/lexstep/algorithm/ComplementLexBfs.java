package lexstep.algorithm;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.support.Cancellation;

/**
 * LexBFS on a graph's complement, without building the complement (Habib, McConnell, Paul and Viennot, 2000). It is
 * partition refinement in which the visited vertex's neighbours go behind the rest of their class instead of ahead.
 * Each iteration looks at every unvisited vertex, so it takes O(N²), as does the {@link OrientingPartition} that uses
 * it.
 */
public final class ComplementLexBfs extends SequentialSearch {
    private List<Ints> classes = new ArrayList<>(); // The most urgent class is last. Each is sorted by tie priority.

    /** Prepares a search of the graph's complement. */
    public ComplementLexBfs(Graph graph, Ties ties) {
        this(graph, TieBreak.of(graph, ties));
    }

    ComplementLexBfs(Graph graph, TieBreak tieBreak) {
        super(graph, tieBreak);
        keep(IntStream.range(0, n).map(tieBreak::vertex));
    }

    @Override
    protected void promoteNeighbours() {
        Cancellation.check();
        BitSet neighbours = graph.neighbours(current()).stream().collect(BitSet::new, BitSet::set, BitSet::or);
        List<Ints> before = classes;
        classes = new ArrayList<>();
        for (Ints members : before) {
            if (members.size() == 1) {
                classes.add(members);
            } else {
                keep(members.stream().filter(neighbours::get));
                keep(members.stream().filter(v -> !neighbours.get(v)));
            }
        }
    }

    private void keep(IntStream members) {
        Ints part = Ints.from(members);
        if (!part.isEmpty()) {
            classes.add(part);
        }
    }

    @Override
    protected int favourite() {
        return classes.get(classes.size() - 1).get(0);
    }

    @Override
    protected boolean isTied(int v) {
        return classes.get(classes.size() - 1).contains(v);
    }

    @Override
    protected void remove(int x) {
        keep(classes.remove(classes.size() - 1).stream().filter(v -> v != x));
    }

    @Override
    public List<Ints> groups() {
        return List.copyOf(classes);
    }
}
