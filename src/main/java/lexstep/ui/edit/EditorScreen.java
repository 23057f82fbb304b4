package lexstep.ui.edit;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import lexstep.figure.graph.GraphPainter;
import lexstep.ui.model.SharedViewModels;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Controls;
import lexstep.ui.shell.FxmlViews;
import lexstep.ui.shell.Screen;
import lexstep.ui.shell.Workbench;

/** The editor: a toolbar, the drawing with its verdict, the edge list beside it, and a line of hints. */
final class EditorScreen implements Screen {
    private final Node root;
    private final EditorViewModel editor;
    private final CanvasViewModel canvas;
    private final EdgeListViewModel list;
    private final EditorCommands commands;
    private final CanvasView canvasView;
    private final EdgeListView listView;
    private final List<Command> keys;
    private final Runnable closed;

    @FXML
    private BorderPane body;

    @FXML
    private MenuButton newMenu;

    @FXML
    private HBox tools;

    @FXML
    private HBox changes;

    @FXML
    private HBox history;

    @FXML
    private MenuButton layoutMenu;

    @FXML
    private HBox views;

    @FXML
    private Button done;

    /**
     * Builds the editor on the open lesson.
     *
     * @param newGraphCommands the commands that replace the lesson by a new one
     * @param setAside receives a typed text that could not be read, when that text has to be replaced
     * @param closed runs once the editor has been left
     */
    EditorScreen(Workbench workbench, List<Command> newGraphCommands, Consumer<String> setAside, Runnable closed) {
        this.closed = closed;
        SharedViewModels models = workbench.models();
        editor = new EditorViewModel(models);
        // While presenting, the verdict starts hidden, because the class may be about to vote on this graph.
        editor.verdictWanted().set(!workbench.presenting().get());
        canvas = new CanvasViewModel(editor, models.settings());
        list = new EdgeListViewModel(models, editor, setAside);
        commands = new EditorCommands(workbench, editor, canvas, list);
        canvasView = new CanvasView(editor, canvas, models.settings(), commands::rename);
        listView = new EdgeListView(editor, list, canvasView.root());
        root = FxmlViews.load("editor", this, Node.class);
        body.setCenter(canvasView.root());
        body.setRight(listView.root());

        fill(tools, commands.tools());
        fill(changes, commands.changes());
        fill(history, commands.history());
        fill(layoutMenu, commands.layouts());
        fill(views, commands.views());
        fill(newMenu, newGraphCommands);
        commands.addKeys(listView::startTyping);
        Command leave = new Command("Done", workbench::leaveScreen).keys("E");
        Controls.connect(done, leave);
        keys = Stream.of(commands.all(), newGraphCommands, List.of(leave))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public ObservableValue<String> caption() {
        return canvas.moving().flatMap(moving -> editor.state().map(state -> hint(state, moving)));
    }

    @Override
    public Node root() {
        return root;
    }

    @Override
    public List<Command> commands() {
        return keys;
    }

    @Override
    public void closed() {
        list.close();
        canvas.close();
        editor.close();
        closed.run();
    }

    void focusDrawing() {
        canvasView.root().requestFocus();
    }

    /** Puts a text in the edge list, as if it had been typed. */
    void type(String text) {
        list.type(text);
        listView.startTyping();
    }

    private static String hint(EditorViewModel.State state, boolean moving) {
        if (!GraphPainter.isDrawable(state.graph())) {
            return EdgeListViewModel.canList(state.graph())
                    ? "Edit this graph in the edge list."
                    : "This graph is too large to edit here.";
        }
        String mouse = moving
                ? "Drag a vertex to move it, or empty space to pan."
                : "Click for a vertex, drag from one for an edge, Shift-drag to move it.";
        return (state.selection() + " " + mouse + " ? lists the keys.").strip();
    }

    private static void fill(HBox box, List<Command> buttons) {
        buttons.forEach(command -> box.getChildren().add(Controls.button(command)));
    }

    private static void fill(MenuButton menu, List<Command> items) {
        items.forEach(command -> menu.getItems().add(Controls.item(command)));
    }
}
