package lexstep.io.read;

import static lexstep.io.text.Malformed.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.io.text.Limits;
import lexstep.io.text.Malformed;
import lexstep.io.text.Spelling;

/** The draft for a file that declares each vertex with an id. An edge may come before its ends are declared. */
final class DeclaredDraft extends Draft {
    private final Map<String, Integer> keys = new HashMap<>();
    private final List<String> ids = new ArrayList<>();
    private final Set<Integer> declared = new LinkedHashSet<>();
    /** The line on which each vertex that is still to be declared was first used. */
    private final Map<Integer, Integer> awaited = new LinkedHashMap<>();

    /** Declares a vertex that must be new. */
    int declare(String id, int line) {
        if (has(id)) {
            throw new Malformed(line, "vertex " + quote(id) + " is declared twice");
        }
        return mention(id, line);
    }

    /** Declares a vertex unless that has been done. */
    int mention(String id, int line) {
        int key = key(id, line);
        awaited.remove(key);
        declared.add(key);
        return key;
    }

    /** Returns the key of a vertex that must be declared somewhere in the file. */
    int use(String id, int line) {
        int key = key(id, line);
        if (!declared.contains(key)) {
            awaited.putIfAbsent(key, line);
        }
        return key;
    }

    boolean has(String id) {
        return declared.contains(keys.get(id));
    }

    boolean has(int key) {
        return declared.contains(key);
    }

    /** Takes a vertex away again. No edge may use it. */
    void remove(int key) {
        declared.remove(keys.remove(ids.get(key)));
    }

    /** Takes away those of the given vertices that no edge uses, and tells whether there were any. */
    boolean removeUnlessUsed(Set<Integer> candidates) {
        Set<Integer> unused = new HashSet<>(candidates);
        for (int end = 0; end < endCount && !unused.isEmpty(); end++) {
            unused.remove(ends[end]);
        }
        unused.forEach(this::remove);
        return !unused.isEmpty();
    }

    private int key(String id, int line) {
        return keys.computeIfAbsent(id, added -> {
            ids.add(id);
            return Limits.vertices(ids.size(), line) - 1;
        });
    }

    @Override
    Vertices vertices() {
        int[] number = IntStream.range(0, ids.size()).map(key -> Graph.NONE).toArray();
        List<String> inOrder = new ArrayList<>();
        for (int key : declared) {
            number[key] = inOrder.size();
            inOrder.add(ids.get(key));
        }
        Map<String, Integer> bySpelling = new HashMap<>();
        if (!awaited.isEmpty() && !keepsNames()) {
            declared.forEach(key -> bySpelling.merge(plain(ids.get(key)), number[key], (one, other) -> Graph.NONE));
        }
        awaited.forEach((key, line) -> {
            number[key] = bySpelling.getOrDefault(plain(ids.get(key)), Graph.NONE);
            if (number[key] == Graph.NONE) {
                throw new Malformed(line, "an edge uses vertex " + quote(ids.get(key)) + ", which is not declared");
            }
        });
        List<String> composed = inOrder.stream().map(this::spelt).toList();
        boolean distinct = composed.equals(inOrder) || Set.copyOf(composed).size() == composed.size();
        return Vertices.named(distinct ? composed : inOrder, key -> number[key]);
    }

    /** Returns the spelling under which an edge finds a vertex that was declared in another. */
    static String plain(String id) {
        int whole = Spelling.wholeInDisguise(id);
        return whole >= 0 ? Integer.toString(whole) : Spelling.composed(id);
    }
}
