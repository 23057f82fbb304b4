package lexstep.lesson;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import lexstep.graph.Graph;
import lexstep.trace.RunOptions;

/**
 * What a teacher prepares and saves: a graph, the run to show on it, and notes on the steps.
 *
 * @param graph the graph, with its positions if it has any
 * @param options the run to show on it
 * @param notes the bookmarked steps by number, each with its note; an empty note is a plain bookmark
 * @param labSource the text in the kernel lab's editor, which need not compile; empty if the lab was not used
 */
public record Lesson(Graph graph, RunOptions options, Map<Integer, String> notes, String labSource) {
    /** Copies the notes, sorted by step. */
    public Lesson {
        notes = Collections.unmodifiableMap(new TreeMap<>(notes));
    }

    /** Makes a lesson in which the kernel lab was not used. */
    public Lesson(Graph graph, RunOptions options, Map<Integer, String> notes) {
        this(graph, options, notes, "");
    }

    /** Returns the default run on a graph, without notes. */
    public static Lesson of(Graph graph) {
        return new Lesson(graph, RunOptions.DEFAULT, Map.of());
    }

    public Lesson withGraph(Graph other) {
        return new Lesson(other, options, notes, labSource);
    }

    /**
     * Returns this lesson with other options. If they drop the edited kernels and the lab's editor is empty, the
     * kernels' source is moved into the editor, because the lesson may hold the only copy of it.
     */
    public Lesson withOptions(RunOptions other) {
        boolean setAside = labSource.isEmpty() && other.kernels().isEmpty();
        return new Lesson(graph, other, notes, setAside ? options.kernels().orElse("") : labSource);
    }

    public Lesson withNotes(Map<Integer, String> other) {
        return new Lesson(graph, options, other, labSource);
    }

    public Lesson withLabSource(String other) {
        return new Lesson(graph, options, notes, other);
    }
}
