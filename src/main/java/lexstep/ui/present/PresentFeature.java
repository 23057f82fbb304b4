package lexstep.ui.present;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import lexstep.figure.Theme;
import lexstep.ui.model.Notices.Topic;
import lexstep.ui.model.Settings;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Commands;
import lexstep.ui.shell.Commands.Place;
import lexstep.ui.shell.Workbench;

/** Full screen, and the View menu's themes, text size and motion. */
public final class PresentFeature {
    private final Workbench workbench;

    private final Settings settings;

    private PresentFeature(Workbench workbench) {
        this.workbench = workbench;

        this.settings = workbench.models().settings();
    }

    /** Adds the commands. */
    public static void install(Workbench workbench) {
        PresentFeature feature = new PresentFeature(workbench);
        feature.addFullScreen();

        feature.addAppearance(workbench.commands());
    }

    private void addFullScreen() {
        Stage stage = workbench.stage();
        stage.setFullScreenExitHint("");
        // Escape closes a dialog first, so the workbench decides when it ends the presentation.
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        workbench.presenting().addListener((presenting, before, now) -> {
            stage.setFullScreen(now);
            workbench.models().notices().end(Topic.ACTION);
            if (now) {
                workbench.models().notices().tell(Topic.STEP, "Esc ends the presentation.");
            }
        });
        stage.fullScreenProperty()
                .addListener((full, before, now) ->
                        workbench.presenting().set(now && workbench.presenting().get()));
        // The play button of a presenter's remote control sends one of these two keys.
        Command present = new Command(
                        "Present",
                        () -> workbench.presenting().set(!workbench.presenting().get()))
                .keys("F5", "Shift+F5");
        workbench.commands().add(Place.RIGHT_BUTTONS, present);
        workbench.onEveryScreen(present);
    }

    private void addAppearance(Commands commands) {
        commands.addMenu(
                Place.VIEW_MENU,
                "Theme",
                Stream.of(Theme.LIGHT, Theme.DARK, Theme.HIGH_CONTRAST)
                        .map(theme -> new Command(
                                        theme.title(), () -> settings.theme().set(theme))
                                .checkedWhen(settings.theme().isEqualTo(theme)))
                        .toList());
        Command larger = new Command("Larger text", () -> changeTextSize(1)).keys("Shortcut+Up");
        Command smaller = new Command("Smaller text", () -> changeTextSize(-1)).keys("Shortcut+Down");
        List<Double> scales = Settings.TEXT_SCALES;
        larger.enabledWhen(settings.textScale().isNotEqualTo(scales.get(scales.size() - 1)));
        smaller.enabledWhen(settings.textScale().isNotEqualTo(scales.get(0)));
        Command reduceMotion = new Command(
                "Reduce motion",
                () -> settings.reducedMotion().set(!settings.reducedMotion().get()));
        commands.add(Place.VIEW_MENU, larger, smaller, reduceMotion.checkedWhen(settings.reducedMotion()));
        workbench.onEveryScreen(larger, smaller);
    }

    private void changeTextSize(int steps) {
        settings.textScale()
                .set(Settings.TEXT_SCALES.get(
                        Settings.TEXT_SCALES.indexOf(settings.textScale().get()) + steps));
    }
}
