package lexstep.ui.board;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import lexstep.figure.parts.Panel;
import lexstep.figure.slide.ViewMode;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Commands;
import lexstep.ui.shell.Commands.Place;
import lexstep.ui.shell.Controls;
import lexstep.ui.shell.FxmlViews;

/**
 * The commands that choose panels, the switch between the device view and the algorithm view, and a button to bring
 * back each panel that did not fit.
 */
final class PanelControls {
    private final BoardViewModel model;
    private final PanelChoice choice;
    private final Node root;

    @FXML
    private HBox missing;

    @FXML
    private ToggleButton deviceView;

    @FXML
    private ToggleButton algorithmView;

    PanelControls(Commands commands, BoardViewModel model) {
        this.model = model;
        choice = model.choice();
        root = FxmlViews.load("panel-controls", this, Node.class);
        Command device = view(ViewMode.DEVICE);
        Command algorithm = view(ViewMode.ALGORITHM);
        Controls.connect(deviceView, device);
        Controls.connect(algorithmView, algorithm);
        commands.add(Place.VIEW_MENU, device, algorithm, new Command("Switch the view", choice::switchView).keys("V"));
        Command all = new Command("Show all panels", choice::showAll).keys("0");
        commands.addMenu(
                Place.VIEW_MENU,
                "Panels",
                Stream.concat(Stream.of(Panel.values()).map(this::toggle), Stream.of(all))
                        .toList());
        commands.addMenu(
                Place.VIEW_MENU,
                "Enlarge",
                Stream.of(Panel.values()).map(this::enlarge).toList());
        offerMissingPanels();
    }

    Node root() {
        return root;
    }

    private Command view(ViewMode viewMode) {
        return new Command(viewMode.title() + " view", () -> choice.choose(viewMode))
                .checkedWhen(
                        choice.selection().map(selection -> selection.panels().equals(viewMode.panels())));
    }

    private Command toggle(Panel panel) {
        Runnable toggle = () -> {
            if (model.shownPanels().getValue().contains(panel)) {
                choice.hide(panel);
            } else {
                model.bringBack(panel);
            }
        };
        return new Command(panel.title() + " panel", toggle)
                .keys(digit(panel))
                .listedAs("Hide or show a panel")
                .checkedWhen(model.shownPanels().map(shown -> shown.contains(panel)));
    }

    private Command enlarge(Panel panel) {
        return new Command("Enlarge " + panel.title(), () -> choice.enlarge(panel))
                .keys("Shift+" + digit(panel))
                .listedAs("Enlarge a panel");
    }

    private void offerMissingPanels() {
        ObservableValue<List<Panel>> gone = model.picture()
                .map(picture -> picture.map(shown -> shown.slide().missing()).orElse(List.of()));
        Controls.showWhile(missing, gone.map(panels -> !panels.isEmpty()));
        for (Panel panel : Panel.values()) {
            Button button = new Button(panel.title());
            Controls.connect(
                    button,
                    new Command("Bring back " + panel.title(), () -> model.bringBack(panel)).keys(digit(panel)));
            Controls.showWhile(button, gone.map(panels -> panels.contains(panel)));
            missing.getChildren().add(button);
        }
    }

    private static String digit(Panel panel) {
        return Integer.toString(List.of(Panel.values()).indexOf(panel) + 1);
    }
}
