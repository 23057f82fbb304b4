package lexstep.ui.edit;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/** Finds the vertices of a graph again after an edit, which may have renumbered, renamed, added or deleted some. */
final class VertexMatching {
    private final int[] newNumbers;
    private final boolean[] wasThere;

    /** Matches vertices by name. If a name has given way to a new one at the same number, that counts as a renaming. */
    VertexMatching(Graph before, Graph after) {
        Map<String, Integer> oldByName = numbersByName(before);
        Map<String, Integer> newByName = numbersByName(after);
        newNumbers = new int[before.vertexCount()];
        wasThere = new boolean[after.vertexCount()];
        for (int v = 0; v < newNumbers.length; v++) {
            boolean renamed = v < after.vertexCount() && !oldByName.containsKey(after.name(v));
            newNumbers[v] = newByName.getOrDefault(before.name(v), renamed ? v : Graph.NONE);
            if (newNumbers[v] != Graph.NONE) {
                wasThere[newNumbers[v]] = true;
            }
        }
    }

    /** Returns the new number of an old vertex, or {@code Graph.NONE} if it is gone or was none. */
    int newNumber(int old) {
        return old < 0 || old >= newNumbers.length ? Graph.NONE : newNumbers[old];
    }

    /** Returns the new numbers of those old vertices that are left. */
    Ints survivors(Ints old) {
        return Ints.from(old.stream().map(this::newNumber).filter(v -> v != Graph.NONE));
    }

    /** Returns the given vertices of the new graph, without those that the edit has added. */
    Ints withoutAdded(Ints vertices) {
        return Ints.from(vertices.stream().filter(v -> wasThere[v]));
    }

    private static Map<String, Integer> numbersByName(Graph graph) {
        Map<String, Integer> numbers = new HashMap<>();
        IntStream.range(0, graph.vertexCount()).forEach(v -> numbers.put(graph.name(v), v));
        return numbers;
    }
}
