package lexstep.ui.edit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;
import lexstep.algorithm.Ties;
import lexstep.figure.editor.GraphEdits;
import lexstep.figure.editor.LiveVerdict;
import lexstep.figure.editor.SelectablePart;
import lexstep.figure.graph.GraphPainter;
import lexstep.graph.Graph;
import lexstep.graph.Point;
import lexstep.lesson.Lesson;
import lexstep.trace.Notation;
import lexstep.trace.VertexPhrases;
import lexstep.ui.model.Document;
import lexstep.ui.model.JobSlot;
import lexstep.ui.model.Notices.Topic;
import lexstep.ui.model.SharedViewModels;
import lexstep.ui.model.ShownStep;
import org.jspecify.annotations.Nullable;

/** The graph being edited, its selection and its verdict. Each change goes to the document, where it can be undone. */
final class EditorViewModel implements AutoCloseable {
    private final SharedViewModels models;
    private final Document document;
    private final ObjectProperty<State> state;
    private final BooleanProperty verdictWanted = new SimpleBooleanProperty(true);
    private final Subscription subscription;
    private LiveVerdict verdict = LiveVerdict.PENDING;
    private final JobSlot testing;
    private final Optional<ReturnAfterEdit> wayBack;
    private boolean runChangeAnnounced;

    /** The state after the last nudge, by which the next nudge can tell that nothing else has happened since. */
    private @Nullable State nudged;

    /**
     * What the editor shows. The three parts change together, so that the selection and the verdict always belong to
     * this graph.
     */
    record State(Graph graph, Optional<SelectablePart> selected, LiveVerdict verdict) {
        /** Returns a sentence on what is selected, or nothing. */
        String selection() {
            return selected.map(part -> {
                        VertexPhrases words = new VertexPhrases(graph, Notation.PAPER);
                        return part instanceof SelectablePart.Edge edge
                                ? "Edge " + words.name(edge.u()) + " – " + words.name(edge.v())
                                : "Vertex " + words.name(((SelectablePart.Vertex) part).number());
                    })
                    .map(what -> what + " is selected.")
                    .orElse("");
        }
    }

    EditorViewModel(SharedViewModels models) {
        this.models = models;
        testing = new JobSlot(models.jobs());
        this.document = models.document();
        wayBack = models.stepLoader().upToDate().map(shown -> new ReturnAfterEdit(models, shown));
        this.state = new SimpleObjectProperty<>(new State(document.lesson().graph(), Optional.empty(), verdict));
        test(graph());
        show(graph(), Optional.empty());
        verdictWanted.subscribe((before, after) -> select(selected()));
        subscription = Subscription.combine(
                document.lessonVersion()
                        .subscribe((before, after) -> follow(after.lesson().graph())),
                models.playback().spoilersHidden().subscribe((before, after) -> select(selected())));
    }

    ObservableValue<State> state() {
        return state;
    }

    Graph graph() {
        return state.get().graph();
    }

    Optional<SelectablePart> selected() {
        return state.get().selected();
    }

    OptionalInt selectedVertex() {
        return selected().orElse(null) instanceof SelectablePart.Vertex vertex
                ? OptionalInt.of(vertex.number())
                : OptionalInt.empty();
    }

    BooleanProperty verdictWanted() {
        return verdictWanted;
    }

    void select(Optional<SelectablePart> part) {
        show(graph(), part);
    }

    /** Selects the next vertex (1) or the previous (−1). */
    void selectVertex(int direction) {
        selectAmong(
                IntStream.range(0, graph().vertexCount())
                        .mapToObj(SelectablePart.Vertex::new)
                        .toList(),
                direction);
    }

    /**
     * Selects the next edge (1) or the previous (−1). If a vertex is selected, it selects one of that vertex's edges.
     */
    void selectEdge(int direction) {
        int v = selectedVertex().orElse(Graph.NONE);
        selectAmong(
                SelectablePart.Edge.allOf(graph())
                        .filter(edge -> v == Graph.NONE || graph().degree(v) == 0 || edge.u() == v || edge.v() == v)
                        .toList(),
                direction);
    }

    /** Adds a vertex, with an edge to another if one is given, and selects it. Without a point, one is found for it. */
    void addVertex(Optional<Point> at, OptionalInt joinedTo) {
        int v = graph().vertexCount();
        Graph added = GraphEdits.withVertex(graph(), at.orElse(new Point(0, 0)));
        Graph joined = joinedTo.isPresent() ? GraphEdits.withEdge(added, joinedTo.getAsInt(), v) : added;
        change(at.isPresent() ? joined : NewVertexPlacer.place(joined, GraphEdits.positionsByName(graph())));
        select(Optional.of(new SelectablePart.Vertex(v)));
    }

    /** Adds an edge. If it is there already, selects it instead. */
    void join(int u, int v) {
        if (graph().adjacent(u, v)) {
            select(Optional.of(SelectablePart.Edge.between(u, v)));
        } else if (u != v) {
            change(GraphEdits.withEdge(graph(), u, v));
        }
    }

    void deleteSelected() {
        selected().ifPresent(part -> change(GraphEdits.without(graph(), part)));
    }

    /** Renames a vertex, or returns why not. The run stays as it is, with its start, winners and notes. */
    Optional<String> rename(int v, String typed) {
        String name = typed.strip();
        if (typed.equals(graph().name(v)) || name.equals(graph().name(v))) {
            return Optional.empty();
        }
        if (name.isEmpty()) {
            return Optional.of("A vertex needs a name.");
        }
        if (graph().vertexNamed(name).isPresent()) {
            return Optional.of("Another vertex is called “" + name + "” already.");
        }
        document.rerun(
                document.lesson().withGraph(GraphEdits.renamed(graph(), v, name)),
                models.stepLoader().wanted().getValue().intValue());
        select(Optional.of(new SelectablePart.Vertex(v)));
        return Optional.empty();
    }

    void move(int v, Point to) {
        document.amend(document.lesson().withGraph(GraphEdits.moved(graph(), v, to)));
    }

    /** Like {@link #move}, but a series of nudges to one vertex is undone as one. */
    void nudge(int v, Point to) {
        if (state.get().equals(nudged)) {
            document.amendInSameUndoStep(document.lesson().withGraph(GraphEdits.moved(graph(), v, to)));
        } else {
            move(v, to);
        }
        nudged = state.get();
    }

    /** Lays the graph out in the background. An edit in the meantime takes precedence. */
    void arrange(LayoutChoice layout) {
        Lesson lesson = document.lesson();
        Graph graph = lesson.graph();
        Ties ties = models.stepLoader()
                .upToDate()
                .filter(shown -> lesson.options().ties().rule() == Ties.Rule.RACE)
                .map(ShownStep::lessonAsRun)
                .orElse(lesson)
                .options()
                .ties();
        models.jobs().run("Laying out the graph", () -> layout.arrange(graph, ties), points -> {
            if (document.lesson().equals(lesson) && !points.equals(GraphEdits.positions(graph))) {
                document.amend(lesson.withGraph(graph.withPositions(points)));
            }
        });
    }

    /** Returns the lesson for a changed graph. If the lesson has notes, the user is told once what becomes of them. */
    Lesson revised(Lesson lesson, Graph changed) {
        if (lesson.hasNotes() && !runChangeAnnounced) {
            runChangeAnnounced = true;
            models.notices()
                    .showBriefly(
                            Topic.LESSON,
                            "The run has changed. Your notes stay at the same stage of it: check that they still fit.");
        }
        // Races would fall differently in the new run, unless their winners so far are written down.
        Lesson asRun = models.stepLoader()
                .now()
                .filter(shown ->
                        shown.lesson().equals(lesson) && lesson.options().ties().rule() == Ties.Rule.RACE)
                .map(ShownStep::lessonAsRun)
                .orElse(lesson);
        List<String> phases = models.stepLoader()
                .now()
                .map(shown -> shown.trace().outline().phases())
                .orElse(List.of());
        return LessonCarryOver.of(asRun, changed, phases);
    }

    @Override
    public void close() {
        subscription.unsubscribe();
        testing.cancel();
        returnToTheRun();
    }

    /** Shows the step at which the editor was opened, or an earlier one that the edits have changed. */
    void returnToTheRun() {
        wayBack.ifPresent(ReturnAfterEdit::go);
    }

    private void change(Graph changed) {
        document.rerun(revised(document.lesson(), changed), 0);
    }

    private void selectAmong(List<? extends SelectablePart> parts, int direction) {
        if (!parts.isEmpty()) {
            int now = selected().map(parts::indexOf).orElse(-1);
            int next = now < 0 && direction < 0 ? -1 : now + direction;
            select(Optional.of(parts.get(Math.floorMod(next, parts.size()))));
        }
    }

    private void follow(Graph after) {
        Graph before = graph();
        if (!GraphEdits.areAlike(before, after)) {
            test(after);
        }
        show(
                after,
                selected()
                        .filter(any -> GraphPainter.isDrawable(after))
                        .flatMap(part -> samePartIn(part, before, after)));
    }

    private static Optional<SelectablePart> samePartIn(SelectablePart part, Graph before, Graph after) {
        IntUnaryOperator renumbered = v -> after.vertexNamed(before.name(v)).orElse(Graph.NONE);
        if (part instanceof SelectablePart.Edge edge) {
            SelectablePart.Edge same =
                    SelectablePart.Edge.between(renumbered.applyAsInt(edge.u()), renumbered.applyAsInt(edge.v()));
            return same.u() != Graph.NONE && after.adjacent(same.u(), same.v()) ? Optional.of(same) : Optional.empty();
        }
        int v = renumbered.applyAsInt(((SelectablePart.Vertex) part).number());
        return v == Graph.NONE ? Optional.empty() : Optional.of(new SelectablePart.Vertex(v));
    }

    /**
     * Tests the graph for chordality. That takes linear time, so a graph that is small enough to draw is tested at
     * once, and only a larger one in the background.
     */
    private void test(Graph graph) {
        testing.cancel();
        if (GraphPainter.isDrawable(graph)) {
            verdict = LiveVerdict.of(graph);
        } else {
            verdict = LiveVerdict.PENDING;
            testing.run("Testing the graph", () -> LiveVerdict.of(graph), found -> {
                verdict = found;
                select(selected());
            });
        }
    }

    private void show(Graph graph, Optional<SelectablePart> selected) {
        LiveVerdict wanted = verdictWanted.get() ? verdict : LiveVerdict.SWITCHED_OFF;
        state.set(new State(graph, selected, models.playback().spoilersHidden().get() ? LiveVerdict.WITHHELD : wanted));
    }
}
