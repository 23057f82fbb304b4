package lexstep.ui.palette;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import lexstep.ui.model.Notices;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Commands.Place;
import lexstep.ui.shell.Controls;
import lexstep.ui.shell.Dialogs;
import lexstep.ui.shell.FilteredListPicker;
import lexstep.ui.shell.Workbench;

/** The command palette (Ctrl+K), which finds every command and sample by name, on every screen and while presenting. */
public final class CommandPalette {
    private static final String TITLE = "Find a command or a sample";
    private static final Pattern STEP = Pattern.compile("(?i)\\s*(?:go\\s+to\\s+)?(?:step\\s*)?(\\d{1,9})\\s*");

    private final Workbench workbench;
    private final Command open = new Command(TITLE + "…", this::show).keys("Shortcut+K");

    private CommandPalette(Workbench workbench) {
        this.workbench = workbench;
    }

    /** Adds the command, and its button in the status line. */
    public static void install(Workbench workbench) {
        Command open = new CommandPalette(workbench).open;
        workbench.commands().add(Place.HELP_MENU, open);
        workbench.onEveryScreen(open);
        workbench.commonStatusLine().add(Controls.buttonWithKey("Commands", open));
    }

    private void show() {
        workbench.models().playback().pause();
        List<Command> all = Stream.concat(answersToNotices(), workbench.reachableCommands().stream())
                .filter(command -> !command.equals(open))
                .toList();
        FilteredListPicker<Command> picker = new FilteredListPicker<>(
                "Part of a name, “samples”, or a step's number",
                typed -> Stream.concat(goToStep(typed).stream(), CommandSearch.find(all, typed).stream())
                        .toList(),
                CommandPalette::row,
                this::choose);
        picker.root().getStyleClass().add("command-palette");
        workbench.dialogs().show(TITLE, picker.root(), Dialogs.CANCEL);
    }

    /** Returns the buttons of the notices as commands, so that they can be used without a mouse. */
    private Stream<Command> answersToNotices() {
        Notices notices = workbench.models().notices();
        return notices.shown().stream()
                .flatMap(notice -> notice.choices().stream()
                        .map(choice -> new Command(choice.title(), () -> {
                                    notices.dismiss(notice);
                                    choice.action().run();
                                })
                                .under("Notice")));
    }

    private Optional<Command> goToStep(String typed) {
        Matcher number = STEP.matcher(typed);
        if (!number.matches()) {
            return Optional.empty();
        }
        int step = Integer.parseInt(number.group(1));
        Optional<Command> ofScreen = workbench.screen().getValue().flatMap(screen -> screen.commandForNumber(step));
        if (ofScreen.isPresent()) {
            return ofScreen;
        }
        return workbench
                .models()
                .stepLoader()
                .now()
                .filter(shown -> step <= shown.trace().outline().lastStep())
                .map(shown -> new Command("Go to step " + step, () -> {
                    workbench.leaveScreen();
                    workbench.models().playback().jumpTo(step);
                }));
    }

    private void choose(Command command) {
        if (command.isEnabled()) {
            workbench.dialogs().closeTop();
            command.run();
        }
    }

    private static HBox row(Command command) {
        Label title = new Label((command.isChecked() ? "✓ " : "") + command.title());
        Label group = new Label(command.group());
        group.getStyleClass().add("muted");
        group.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(group, Priority.ALWAYS);
        Label key = new Label(command.keyNames().stream().findFirst().orElse(""));
        key.getStyleClass().add("key");
        key.setMinWidth(Label.USE_PREF_SIZE);
        HBox row = new HBox(title, group, key);
        row.getStyleClass().add("command-row");
        row.setMaxWidth(Double.MAX_VALUE);
        row.setDisable(!command.isEnabled());
        return row;
    }
}
