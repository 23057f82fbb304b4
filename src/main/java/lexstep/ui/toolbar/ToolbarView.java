package lexstep.ui.toolbar;

import java.util.Map;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import lexstep.algorithm.Ties;
import lexstep.ui.shell.Commands.Place;
import lexstep.ui.shell.Controls;
import lexstep.ui.shell.FxmlViews;
import lexstep.ui.shell.Workbench;

/** The toolbar, made from the commands that the features have added. It is hidden while presenting. */
public final class ToolbarView {
    private final Node root;

    @FXML
    private MenuButton fileMenu;

    @FXML
    private MenuButton samplesMenu;

    @FXML
    private HBox leftButtons;

    @FXML
    private MenuButton algorithmMenu;

    @FXML
    private MenuButton tiesMenu;

    @FXML
    private Button deviceChip;

    @FXML
    private MenuButton exploreMenu;

    @FXML
    private MenuButton viewMenu;

    @FXML
    private HBox rightButtons;

    @FXML
    private MenuButton exportMenu;

    @FXML
    private MenuButton helpMenu;

    /** Builds the toolbar. Every feature must have been installed before. */
    public ToolbarView(Workbench workbench, RunChoices choices) {
        root = FxmlViews.load("toolbar", this, Node.class);
        Map.of(
                        fileMenu,
                        Place.FILE_MENU,
                        samplesMenu,
                        Place.SAMPLES_MENU,
                        algorithmMenu,
                        Place.ALGORITHM_MENU,
                        tiesMenu,
                        Place.TIES_MENU,
                        exploreMenu,
                        Place.EXPLORE_MENU,
                        viewMenu,
                        Place.VIEW_MENU,
                        exportMenu,
                        Place.EXPORT_MENU,
                        helpMenu,
                        Place.HELP_MENU)
                .forEach((menu, place) -> menu.addEventHandler(MenuButton.ON_SHOWING, opening -> {
                    if (menu.getItems().isEmpty()) {
                        menu.getItems().setAll(workbench.commands().menu(place));
                    }
                }));
        Map.of(leftButtons, Place.LEFT_BUTTONS, rightButtons, Place.RIGHT_BUTTONS)
                .forEach((box, place) -> workbench
                        .commands()
                        .at(place)
                        .forEach(command -> box.getChildren().add(Controls.button(command))));
        workbench.models().document().lessonVersion().subscribe(lessonVersion -> {
            algorithmMenu.setText(lessonVersion.lesson().options().algorithm().title());
            tiesMenu.setText("Ties: " + name(lessonVersion.lesson().options().ties()));
        });
        new DeviceChip(deviceChip, workbench, choices);
        Controls.showWhile(root, workbench.presenting().not());
    }

    public Node root() {
        return root;
    }

    /** Returns the word for the way in which ties are decided. */
    public static String name(Ties ties) {
        return switch (ties.rule()) {
            case LOWEST -> ties.winners().visits().isEmpty() ? "lowest" : "chosen";
            case RANDOM -> "random";
            case RACE -> "race";
        };
    }
}
