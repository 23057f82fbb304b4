package lexstep.ui.help;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import lexstep.ui.model.ButtonAction;
import lexstep.ui.model.Settings;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Commands.Place;
import lexstep.ui.shell.FxmlViews;
import lexstep.ui.shell.Workbench;

/** "How to read this window", which a first-time user is pointed to, and the list of keys. */
public final class HelpFeature {
    private static final ButtonAction CLOSE = new ButtonAction("Close", () -> {});

    private final Workbench workbench;

    /** Adds the commands. */
    public HelpFeature(Workbench workbench) {
        this.workbench = workbench;
        Command guide = new Command("How to read this window", this::showGuide).keys("F1");
        Command keys = new Command("List the keys", this::showKeys).typed("?");
        workbench
                .commands()
                .addFirst(Place.HELP_MENU, guide.knownAs("guide manual"), keys.knownAs("keyboard shortcuts"));
        workbench.onEveryScreen(guide, keys);
    }

    /** The first time that LexStep is started, shows a notice that points to the guide, and runs the action. */
    public void welcome(Runnable alsoOffer) {
        Settings settings = workbench.models().settings();
        if (!settings.welcomed().get()) {
            settings.welcomed().set(true);
            alsoOffer.run();
            workbench
                    .models()
                    .notices()
                    .showBriefly(
                            "New here? Space plays, and ? lists the keys.",
                            new ButtonAction("How to read this window", this::showGuide));
        }
    }

    private void showGuide() {
        workbench.models().playback().pause();
        workbench.dialogs().show("How to read this window", FxmlViews.load("guide", this, Node.class), CLOSE);
    }

    /** The list is made from the commands of the screen in front, so it cannot go out of date. */
    private void showKeys() {
        Map<String, List<String>> keys = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        for (Command command : workbench.screenCommands()) {
            command.keyNames().stream()
                    .filter(taken::add)
                    .forEach(key -> keys.computeIfAbsent(command.listing(), line -> new ArrayList<>())
                            .add(key));
        }
        GridPane grid = new GridPane();
        grid.getStyleClass().add("key-list");
        List<Map.Entry<String, List<String>>> lines = List.copyOf(keys.entrySet());
        int rows = (lines.size() + 1) / 2;
        for (int index = 0; index < lines.size(); index++) {
            List<String> names = lines.get(index).getValue();
            Label key = new Label(
                    names.size() > 3 ? names.get(0) + " … " + names.get(names.size() - 1) : String.join(", ", names));
            key.getStyleClass().add("key");

            grid.add(key, index / rows * 2, index % rows);
            grid.add(new Label(lines.get(index).getKey()), index / rows * 2 + 1, index % rows);
        }
        ScrollPane scrolled = new ScrollPane(grid);
        scrolled.setFocusTraversable(true);
        scrolled.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        workbench.dialogs().show("Keys", scrolled, CLOSE);
    }
}
