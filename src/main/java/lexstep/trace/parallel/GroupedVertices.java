package lexstep.trace.parallel;

import java.util.function.IntUnaryOperator;
import lexstep.graph.Ints;

/** Vertices sorted into numbered groups, in one array. */
final class GroupedVertices {
    private final int[] first;
    private final Ints sorted;

    /** Sorts by counting, which keeps the vertices' order within each group. */
    GroupedVertices(Ints vertices, int groups, IntUnaryOperator groupOf) {
        int[] group = vertices.stream().map(groupOf).toArray();
        first = new int[groups + 1];
        for (int index : group) {
            first[index + 1]++;
        }
        for (int index = 0; index < groups; index++) {
            first[index + 1] += first[index];
        }
        int[] next = first.clone();
        int[] members = new int[group.length];
        for (int index = 0; index < group.length; index++) {
            members[next[group[index]]++] = vertices.get(index);
        }
        sorted = Ints.wrap(members);
    }

    Ints of(int group) {
        return sorted.slice(first[group], first[group + 1]);
    }
}
