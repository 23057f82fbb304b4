package lexstep.ui.edit;

import java.util.List;
import lexstep.figure.editor.GraphEdits;
import lexstep.graph.Graph;
import lexstep.lesson.Lesson;
import lexstep.ui.files.FilesFeature;
import lexstep.ui.model.ButtonAction;
import lexstep.ui.model.Notices.Topic;
import lexstep.ui.model.SharedViewModels;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Commands.Place;
import lexstep.ui.shell.Workbench;
import org.jspecify.annotations.Nullable;

/** Adds the commands that open the editor: Edit, New graph and Generate. */
public final class EditFeature {
    private final Workbench workbench;
    private final SharedViewModels models;
    private final FilesFeature files;
    private final List<Command> newGraphCommands;
    private final GenerateViewModel generating = new GenerateViewModel();
    private @Nullable GenerateView generateView;
    private @Nullable EditorScreen screen;

    private EditFeature(Workbench workbench, FilesFeature files) {
        this.workbench = workbench;
        this.models = workbench.models();
        this.files = files;
        this.newGraphCommands = List.of(
                new Command("New graph", () -> open(GraphEdits.empty(), "New graph", this::edit)).keys("Shortcut+N"),
                new Command("Generate…", this::askWhatToGenerate).keys("Shortcut+G"));
    }

    /** Adds the commands. */
    public static void install(Workbench workbench, FilesFeature files) {
        EditFeature feature = new EditFeature(workbench, files);
        workbench.commands().addFirst(Place.FILE_MENU, feature.newGraphCommands.toArray(Command[]::new));
        workbench.commands().add(Place.LEFT_BUTTONS, new Command("Edit", feature::edit).keys("E"));
    }

    private EditorScreen edit() {
        EditorScreen shown = screen;
        if (shown == null) {
            shown = new EditorScreen(workbench, newGraphCommands, this::setAside, () -> screen = null);
            workbench.show(shown);
            screen = shown;
        }
        shown.focusDrawing();
        return shown;
    }

    private void setAside(String text) {
        models.notices()
                .showLasting(
                        Topic.SESSION,
                        "The edge list you typed could not be used, and is set aside.",
                        new ButtonAction("Bring it back", () -> edit().type(text)));
    }

    private void askWhatToGenerate() {
        if (generateView == null) {
            generateView = new GenerateView(
                    generating,
                    workbench.dialogs(),
                    request -> models.jobs()
                            .run(
                                    "Generating the graph",
                                    request::graph,
                                    graph -> open(graph, request.title(), () -> {})));
        }
        generateView.show(workbench.dialogs());
    }

    private void open(Graph graph, String title, Runnable afterwards) {
        files.openNew(Lesson.of(graph).withOptions(files.opener().carriedOptions()), title, afterwards);
    }
}
