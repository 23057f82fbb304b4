package lexstep.lesson;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.graph.Graph;
import lexstep.trace.run.RunOptions;

/**
 * What a teacher prepares and saves: a graph, the run to show on it, and notes on the steps.
 *
 * @param graph the graph, with its positions if it has any
 * @param options the run to show on it
 * @param notes the bookmarked steps by number, each with its note; an empty note is a plain bookmark
 * @param speakerNotes private notes by step, which the speaker of a lecture sees and the room never does
 * @param labSource the text in the kernel lab's editor, which need not compile; empty if the lab was not used
 */
public record Lesson(
        Graph graph,
        RunOptions options,
        Map<Integer, String> notes,
        Map<Integer, String> speakerNotes,
        String labSource) {
    /** Copies the notes, sorted by step. */
    public Lesson {
        notes = Collections.unmodifiableMap(new TreeMap<>(notes));
        speakerNotes = Collections.unmodifiableMap(new TreeMap<>(speakerNotes));
    }

    /** Makes a lesson without speaker's notes, in which the kernel lab was not used. */
    public Lesson(Graph graph, RunOptions options, Map<Integer, String> notes) {
        this(graph, options, notes, Map.of(), "");
    }

    /** Returns the default run on a graph, without notes. */
    public static Lesson of(Graph graph) {
        return new Lesson(graph, RunOptions.DEFAULT, Map.of());
    }

    public Lesson withGraph(Graph other) {
        return new Lesson(other, options, notes, speakerNotes, labSource);
    }

    /**
     * Returns this lesson with other options. If they drop the edited kernels and the lab's editor is empty, the
     * kernels' source is moved into the editor, because the lesson may hold the only copy of it.
     */
    public Lesson withOptions(RunOptions other) {
        boolean setAside = labSource.isEmpty() && other.kernels().isEmpty();
        return new Lesson(
                graph, other, notes, speakerNotes, setAside ? options.kernels().orElse("") : labSource);
    }

    public Lesson withNotes(Map<Integer, String> other) {
        return new Lesson(graph, options, other, speakerNotes, labSource);
    }

    public Lesson withLabSource(String other) {
        return new Lesson(graph, options, notes, speakerNotes, other);
    }

    public Lesson withSpeakerNotes(Map<Integer, String> other) {
        return new Lesson(graph, options, notes, other, labSource);
    }

    /** Returns the steps that have a bookmark, a note or a speaker's note. */
    public IntStream annotatedSteps() {
        return Stream.concat(notes.keySet().stream(), speakerNotes.keySet().stream())
                .mapToInt(Integer::intValue)
                .distinct();
    }

    /** Tells whether any step has a bookmark, a note or a speaker's note. */
    public boolean hasNotes() {
        return !notes.isEmpty() || !speakerNotes.isEmpty();
    }

    /** Moves both kinds of note to the new numbers of their steps. Notes that meet on one step are joined. */
    public Lesson withNotesMoved(IntUnaryOperator newStep) {
        return new Lesson(graph, options, moved(notes, newStep), moved(speakerNotes, newStep), labSource);
    }

    private static Map<Integer, String> moved(Map<Integer, String> byStep, IntUnaryOperator newStep) {
        Map<Integer, String> moved = new TreeMap<>();
        byStep.forEach((step, note) ->
                moved.merge(newStep.applyAsInt(step), note, (first, second) -> (first + "\n" + second).strip()));
        return moved;
    }
}
