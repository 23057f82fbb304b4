package lexstep.trace;

import java.util.List;
import java.util.function.IntFunction;
import lexstep.graph.Arc;
import lexstep.graph.Ints;

/** The fields of a JSON object that is being written. Vertices are given as numbers, and are written by name. */
public interface JsonFields {
    void bool(String key, boolean value);

    void number(String key, int value);

    /** Writes a list such as {@code ["a", "b"]}. */
    void vertices(String key, Ints vertices);

    /** Writes a list of lists such as {@code [["a", "b"], ["c"]]}. */
    void vertexLists(String key, List<Ints> lists);

    /** Writes each arc as a list of its tail and its head. */
    void arcs(String key, List<Arc> arcs);

    /** Writes a list of lists such as {@code [[0, 1], [1, 2]]}. */
    void numberLists(String key, List<Ints> lists);

    /** Writes an object with a list of numbers for every vertex, such as <code>{"a": [0, 3], "b": [1, 2]}</code>. */
    void numbersByVertex(String key, IntFunction<Ints> numbers);
}
