package lexstep.algorithm;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/**
 * LexBFS straight from its definition: iteration i visits the vertex with the lexicographically largest label, and
 * appends N − i to the labels of its unvisited neighbours. It takes O((N + M) log N) comparisons of labels, each of
 * which can be as long as a degree. The other versions of LexBFS avoid that cost.
 */
public final class LabelLexBfs extends SequentialSearch {
    private final int[][] label; // v's label is the first length[v] numbers of label[v]
    private final int[] length;
    private final boolean[] visited;
    private final NavigableSet<Integer> queue = new TreeSet<>(this::compare); // the largest label first

    /** Prepares a search of the graph. */
    public LabelLexBfs(Graph graph, Ties ties) {
        super(graph, TieBreak.of(graph, ties));
        label = new int[n][];
        length = new int[n];
        visited = new boolean[n];
        for (int v = 0; v < n; v++) {
            label[v] = new int[graph.degree(v)];
            queue.add(v);
        }
    }

    @Override
    protected int favourite() {
        return queue.first();
    }

    @Override
    protected boolean isTied(int v) {
        return !visited[v] && compareLabels(v, favourite()) == 0;
    }

    @Override
    protected void remove(int x) {
        queue.remove(x);
        visited[x] = true;
    }

    @Override
    protected void promoteNeighbours() {
        for (int y : graph.neighbours(current()).toArray()) {
            if (!visited[y]) {
                queue.remove(y);
                label[y][length[y]++] = n - iteration();
                queue.add(y);
            }
        }
    }

    @Override
    public List<Ints> groups() {
        Ints ranking = Ints.from(queue.stream().mapToInt(Integer::intValue));
        List<Ints> groups = new ArrayList<>();
        for (int end = ranking.size(), start = end - 1; start >= 0; start--) {
            if (start == 0 || compareLabels(ranking.get(start - 1), ranking.get(start)) != 0) {
                groups.add(ranking.slice(start, end));
                end = start;
            }
        }
        return groups;
    }

    private int compare(int u, int v) {
        int byLabel = compareLabels(v, u);
        return byLabel != 0 ? byLabel : Integer.compare(tieBreak.priority(u), tieBreak.priority(v));
    }

    private int compareLabels(int u, int v) {
        for (int i = 0; i < Math.min(length[u], length[v]); i++) {
            if (label[u][i] != label[v][i]) {
                return Integer.compare(label[u][i], label[v][i]);
            }
        }
        return Integer.compare(length[u], length[v]);
    }
}
