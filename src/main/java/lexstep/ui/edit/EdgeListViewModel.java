package lexstep.ui.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;
import lexstep.figure.editor.GraphEdits;
import lexstep.graph.Graph;
import lexstep.graph.Point;
import lexstep.io.BadGraphException;
import lexstep.io.Format;
import lexstep.io.GraphFile;
import lexstep.io.GraphReader;
import lexstep.io.GraphWriter;
import lexstep.lesson.Lesson;
import lexstep.ui.model.Document;
import lexstep.ui.model.JobSlot;
import lexstep.ui.model.SharedViewModels;
import org.jspecify.annotations.Nullable;

/**
 * The text beside the drawing. What is typed is read as pasted text is and becomes the graph; when the graph changes in
 * any other way, the text is written anew. While the text cannot be read, the graph stays as it was.
 */
final class EdgeListViewModel implements AutoCloseable {
    /** A text area is too slow to type in beyond this many vertices and edges. */
    static final int MAX_VERTICES_AND_EDGES = 10_000;

    private final SharedViewModels models;
    private final EditorViewModel editor;
    private final Consumer<String> setAside;
    private final StringProperty text = new SimpleStringProperty("");
    private final ObjectProperty<Remark> remark = new SimpleObjectProperty<>(Remark.NONE);
    private final Subscription subscription;

    /**
     * The positions that vertices have had, by name, so that those of a line that is cut and pasted return to their
     * places.
     */
    private final Map<String, Point> remembered = new HashMap<>();

    /** The graph that the text last stood for. */
    private Graph listed;

    private @Nullable LineEdit lineEdit;
    private final JobSlot reading;

    /** Whether the text holds something that has not become the graph. */
    private boolean unread;

    private boolean closed;

    /**
     * A remark or an error message about the text.
     *
     * @param fault whether the text cannot be read
     * @param line the line with the error, counted from 1, or 0 if there is none
     */
    record Remark(String sentence, boolean fault, int line) {
        static final Remark NONE = new Remark("", false, 0);
    }

    /**
     * A series of key presses on one line, which one Undo takes back. It turned the lesson {@code before} into
     * {@code after}.
     */
    private record LineEdit(int line, Lesson before, Lesson after) {}

    private record ReadResult(Optional<Graph> graph, Remark remark) {}

    /**
     * Starts with the graph's edge list. {@code setAside} receives a text that could not be read when that text has to
     * be replaced, so that it is not lost.
     */
    EdgeListViewModel(SharedViewModels models, EditorViewModel editor, Consumer<String> setAside) {
        this.models = models;
        reading = new JobSlot(models.jobs());
        this.editor = editor;
        this.setAside = setAside;
        this.listed = editor.graph();
        rewrite();
        subscription = editor.state().subscribe((before, after) -> {
            if (!after.graph().equals(listed) && !GraphEdits.areAlike(after.graph(), listed)) {
                rewrite();
            }
        });
    }

    static boolean canList(Graph graph) {
        return graph.vertexCount() + graph.edgeCount() <= MAX_VERTICES_AND_EDGES;
    }

    ObservableValue<String> text() {
        return text;
    }

    ObservableValue<Remark> remark() {
        return remark;
    }

    /** Takes the whole text after a key or a paste. */
    void type(String typed) {
        if (typed.equals(text.get()) || !canList(editor.graph())) {
            return;
        }
        int line = firstChangedLine(text.get(), typed);
        text.set(typed);
        unread = true;
        startReading(line);
    }

    private void startReading(int line) {
        String typed = text.get();
        Lesson now = models.document().lesson();
        Lesson before =
                lineEdit != null && lineEdit.line() == line && lineEdit.after().equals(now) ? lineEdit.before() : now;
        remember(before.graph());
        Map<String, Point> known = Map.copyOf(remembered);
        reading.run("Reading the edges", () -> read(typed, known), read -> {
            if (models.document().lesson().equals(now)) {
                remark.set(read.remark());
                unread = read.graph().isEmpty();
                read.graph()
                        .filter(graph -> !GraphEdits.areAlike(graph, listed))
                        .ifPresent(graph -> adopt(graph, line, before));
                if (closed) {
                    setAsideIfUnread();
                }
            } else if (GraphEdits.areAlike(models.document().lesson().graph(), listed)) {
                // A vertex was moved in the meantime.
                startReading(line);
            }
        });
    }

    /** Writes the graph's own edge list in place of the text. */
    void rewrite() {
        reading.cancel();
        setAsideIfUnread();
        listed = editor.graph();
        lineEdit = null;
        text.set(canList(listed) && listed.vertexCount() > 0 ? GraphWriter.edgeList(listed) : "");
        remark.set(
                canList(listed)
                        ? Remark.NONE
                        : new Remark(tooLarge("This graph") + " Change its file, and open that again.", false, 0));
    }

    /** Stops following the editor. If the last typed text is still being read, that is allowed to finish. */
    @Override
    public void close() {
        subscription.unsubscribe();
        closed = true;
        if (!reading.busy().get()) {
            setAsideIfUnread();
        }
    }

    private void setAsideIfUnread() {
        if (unread) {
            unread = false;
            setAside.accept(text.get());
        }
    }

    private void adopt(Graph graph, int line, Lesson before) {
        Document document = models.document();
        Lesson revised = editor.revised(before, graph);
        listed = graph;
        lineEdit = new LineEdit(line, before, revised);
        if (document.lesson().equals(before)) {
            document.rerun(revised, 0);
        } else {
            document.rerunInSameUndoStep(revised, 0);
        }
        if (closed) {
            editor.returnToTheRun();
        }
    }

    /**
     * Records the positions of a graph's vertices. The position of a deleted vertex stays reserved until the drawing is
     * changed by other means than typing.
     */
    private void remember(Graph graph) {
        Map<String, Point> now = GraphEdits.positionsByName(graph);
        boolean laidOutAfresh = !now.isEmpty() && Collections.disjoint(remembered.entrySet(), now.entrySet());
        if (laidOutAfresh
                || lineEdit == null
                || !lineEdit.after().equals(models.document().lesson())) {
            remembered.clear();
        }
        remembered.putAll(now);
    }

    private static ReadResult read(String typed, Map<String, Point> known) {
        if (typed.lines().allMatch(line -> line.isBlank() || line.strip().startsWith("#"))) {
            return new ReadResult(Optional.of(GraphEdits.empty()), Remark.NONE);
        }
        try {
            GraphFile file = GraphReader.parse(typed, Optional.empty());
            Graph graph = file.graph(0);
            if (!canList(graph)) {
                return new ReadResult(
                        Optional.empty(),
                        new Remark(tooLarge("That graph") + " Paste it into the main window.", true, 0));
            }
            return new ReadResult(
                    Optional.of(NewVertexPlacer.place(
                            file.format() == Format.EDGE_LIST
                                    ? GraphEdits.startingWith(graph, leadingNames(typed))
                                    : graph,
                            known)),
                    new Remark(assumptions(file), false, 0));
        } catch (BadGraphException bad) {
            String where = bad.line() > 0 ? "Line " + bad.line() + ": " : "The text cannot be read: ";
            return new ReadResult(Optional.empty(), new Remark(where + bad.reason() + ".", true, bad.line()));
        }
    }

    /**
     * Returns the names that stand alone on the lines at the top of the text. The graph reader numbers the vertices in
     * their order only if they are all the vertices. Without this, typing an edge to a new name would renumber the
     * rest, and change the run.
     */
    private static List<String> leadingNames(String typed) {
        return typed.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .takeWhile(line -> line.matches("\"(?:[^\"]++|\"\")*+\"|\\S++"))
                .map(line -> line.startsWith("\"") && line.length() > 1
                        ? line.substring(1, line.length() - 1).replace("\"\"", "\"")
                        : line)
                .toList();
    }

    private static String assumptions(GraphFile file) {
        List<String> sentences = new ArrayList<>();
        if (file.format() != Format.EDGE_LIST) {
            sentences.add("Read as: " + file.format().title() + ".");
        }
        if (file.count() > 1) {
            sentences.add("This is the first of " + file.count() + " graphs.");
        }
        file.ambiguity().ifPresent(ambiguity -> sentences.add(ambiguity.sentence()));
        sentences.addAll(file.notes(0));
        return String.join(" ", sentences);
    }

    private static String tooLarge(String subject) {
        return String.format(
                Locale.ROOT,
                "%s is too large to list: it has over %,d vertices and edges.",
                subject,
                MAX_VERTICES_AND_EDGES);
    }

    private static int firstChangedLine(String before, String after) {
        int same = Arrays.mismatch(before.toCharArray(), after.toCharArray());
        return (int) before.chars().limit(same).filter(c -> c == '\n').count();
    }
}
