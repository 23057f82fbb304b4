package lexstep.ui.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import lexstep.figure.editor.GraphEdits;
import lexstep.figure.editor.LiveVerdict;
import lexstep.figure.editor.SelectablePart;
import lexstep.figure.graph.GraphPainter;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.Notation;
import lexstep.trace.VertexPhrases;
import lexstep.ui.model.Document;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Workbench;

/** The editor's commands, for its buttons and its keys. */
final class EditorCommands {
    private static final List<String> ARROWS = List.of("Left", "Right", "Up", "Down");

    private static final double ZOOM_PER_KEY = 1.4;

    private final Workbench workbench;
    private final EditorViewModel editor;
    private final CanvasViewModel canvas;
    private final EdgeListViewModel list;
    private final ObservableValue<Boolean> drawn;
    private final ObservableValue<Boolean> onVertex;
    private final List<Command> all = new ArrayList<>();

    EditorCommands(Workbench workbench, EditorViewModel editor, CanvasViewModel canvas, EdgeListViewModel list) {
        this.workbench = workbench;
        this.editor = editor;
        this.canvas = canvas;
        this.list = list;
        drawn = editor.state().map(state -> GraphPainter.isDrawable(state.graph()));
        onVertex = editor.state().map(state -> state.selected().orElse(null) instanceof SelectablePart.Vertex);
    }

    /** Returns the commands that have been made so far. */
    List<Command> all() {
        return all;
    }

    List<Command> tools() {
        return register(
                new Command("Draw", () -> canvas.moving().set(false))
                        .keys("D")
                        .checkedWhen(canvas.moving().not())
                        .enabledWhen(drawn),
                new Command("Move", () -> canvas.moving().set(true))
                        .keys("M")
                        .checkedWhen(canvas.moving())
                        .enabledWhen(drawn));
    }

    List<Command> changes() {
        return register(
                new Command("Add a vertex", () -> editor.addVertex(Optional.empty(), OptionalInt.empty()))
                        .keys("A")
                        .enabledWhen(drawn),
                new Command("Join…", this::askWhatToJoin).keys("C").enabledWhen(onVertex),
                new Command("Rename…", this::rename).keys("R", "F2").enabledWhen(onVertex),
                new Command("Delete", editor::deleteSelected)
                        .keys("Delete", "Backspace")
                        .enabledWhen(
                                editor.state().map(state -> state.selected().isPresent())));
    }

    /**
     * Returns Undo and Redo. If the typed text cannot be read, Undo first restores the text, because that change never
     * reached the document.
     */
    List<Command> history() {
        Document document = workbench.models().document();
        Runnable undo = () -> {
            if (list.remark().getValue().fault()) {
                list.rewrite();
            } else {
                document.undo();
            }
        };
        return register(
                new Command("Undo", undo)
                        .keys("Shortcut+Z")
                        .enabledWhen(list.remark()
                                .flatMap(remark -> document.canUndo().map(can -> can || remark.fault()))),
                new Command("Redo", document::redo)
                        .keys("Shortcut+Shift+Z", "Shortcut+Y")
                        .enabledWhen(document.canRedo()));
    }

    /**
     * Returns the layout commands. The layout on a line is disabled in Predict, because it would reveal the LexBFS
     * order.
     */
    List<Command> layouts() {
        ObservableValue<Boolean> hidden = workbench.models().playback().spoilersHidden();
        return register(Stream.of(LayoutChoice.values())
                .map(layout -> new Command(layout.title(), () -> editor.arrange(layout))
                        .keys(layout.key())
                        .enabledWhen(drawn.map(can -> can && !(layout == LayoutChoice.LINE && hidden.getValue()))))
                .toArray(Command[]::new));
    }

    List<Command> views() {
        BooleanProperty wanted = editor.verdictWanted();
        return register(
                new Command("Fit", canvas::fit).keys("F").enabledWhen(drawn),
                new Command("Verdict", () -> wanted.set(!wanted.get()))
                        .keys("V")
                        .checkedWhen(editor.state().map(state -> wanted.get() && !isWithheld(state)))
                        .enabledWhen(editor.state().map(state -> !isWithheld(state))));
    }

    /** Adds the commands that have no button. */
    void addKeys(Runnable startTyping) {
        register(
                new Command("Add a neighbour", () -> editor.addVertex(Optional.empty(), editor.selectedVertex()))
                        .keys("Shift+A")
                        .enabledWhen(drawn),
                selecting("Select the next vertex", "K", () -> editor.selectVertex(1)),
                selecting("Select the previous vertex", "J", () -> editor.selectVertex(-1)),
                selecting("Select the next edge", "Shift+K", () -> editor.selectEdge(1)),
                selecting("Select the previous edge", "Shift+J", () -> editor.selectEdge(-1)),
                new Command("Type the edges", startTyping).keys("T"),
                new Command("Zoom in", () -> canvas.zoom(ZOOM_PER_KEY)).keys("Z"),
                new Command("Zoom out", () -> canvas.zoom(1 / ZOOM_PER_KEY)).keys("Shift+Z"));
        for (String arrow : ARROWS) {
            int right = arrow.equals("Right") ? 1 : arrow.equals("Left") ? -1 : 0;
            int down = arrow.equals("Down") ? 1 : arrow.equals("Up") ? -1 : 0;
            register(
                    new Command("Move the selected vertex", () -> canvas.nudge(right, down)).keys(arrow),
                    new Command("Pan", () -> canvas.pan(right, down)).keys("Alt+" + arrow));
        }
    }

    void rename() {
        editor.selectedVertex()
                .ifPresent(v -> askForName(
                        v,
                        "The vertex keeps its edges and its place in the run.",
                        editor.graph().name(v)));
    }

    private void askForName(int v, String explanation, String initial) {
        Graph graph = editor.graph();
        workbench
                .dialogs()
                .prompt(
                        "Rename the vertex",
                        explanation,
                        initial,
                        name -> ifStillOpen(
                                graph,
                                () -> editor.rename(v, name).ifPresent(refusal -> askForName(v, refusal, name))));
    }

    private void askWhatToJoin() {
        Graph graph = editor.graph();
        int u = editor.selectedVertex().orElseThrow();
        Ints others = Ints.from(IntStream.range(0, graph.vertexCount()).filter(v -> v != u && !graph.adjacent(u, v)));
        String name = new VertexPhrases(graph, Notation.PAPER).name(u);
        if (others.isEmpty()) {
            workbench.models().notices().showBriefly("There is no vertex left to join " + name + " to.");
        } else {
            workbench
                    .dialogs()
                    .pick(
                            "Join " + name + " to",
                            others.size(),
                            index -> graph.name(others.get(index)),
                            index -> ifStillOpen(graph, () -> editor.join(u, others.get(index))));
        }
    }

    /**
     * Runs a dialog's answer only if the graph is still the same. A job that finishes late, such as reading the typed
     * edges, can change it while the dialog is open.
     */
    private void ifStillOpen(Graph graph, Runnable answer) {
        if (GraphEdits.areAlike(graph, workbench.models().document().lesson().graph())) {
            answer.run();
        }
    }

    private Command selecting(String title, String key, Runnable select) {
        return new Command(title, () -> {
                    select.run();
                    canvas.reveal();
                })
                .keys(key)
                .enabledWhen(drawn);
    }

    private static boolean isWithheld(EditorViewModel.State state) {
        return state.verdict().equals(LiveVerdict.WITHHELD);
    }

    private List<Command> register(Command... commands) {
        all.addAll(List.of(commands));
        return List.of(commands);
    }
}
