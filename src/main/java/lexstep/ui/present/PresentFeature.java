package lexstep.ui.present;

import java.util.List;
import java.util.stream.Stream;
import lexstep.figure.Theme;
import lexstep.ui.model.Notices.Topic;
import lexstep.ui.model.Settings;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Commands;
import lexstep.ui.shell.Commands.Place;
import lexstep.ui.shell.Workbench;

/** Full screen, blanking, the pen, and the View menu's themes, text size and motion. */
public final class PresentFeature {
    private final Workbench workbench;

    private final Settings settings;
    private final FullScreen fullScreen;
    private final BlackScreen blanking;
    private final Command present;
    private final Ink ink = new Ink();

    private PresentFeature(Workbench workbench) {
        this.workbench = workbench;
        this.settings = workbench.models().settings();
        fullScreen = new FullScreen(workbench.stage(), workbench.presenting());
        blanking = new BlackScreen(workbench.stage());
        // The play button of a presenter's remote control sends one of these two keys.
        present = new Command(
                        "Present",
                        () -> workbench.presenting().set(!workbench.presenting().get()))
                .keys("F5", "Shift+F5");
    }

    /** Adds the commands. */
    public static PresentFeature install(Workbench workbench) {
        PresentFeature feature = new PresentFeature(workbench);
        feature.addPresenting();
        feature.addAppearance(workbench.commands());
        feature.addInk();
        return feature;
    }

    /** Returns the command that starts and ends the presentation. */
    public Command command() {
        return present;
    }

    public FullScreen fullScreen() {
        return fullScreen;
    }

    public BlackScreen blanking() {
        return blanking;
    }

    public Ink ink() {
        return ink;
    }

    private void addPresenting() {
        workbench.presenting().subscribe((before, now) -> {
            workbench.models().notices().end(Topic.ACTION);
            if (now) {
                workbench.models().notices().showBriefly(Topic.STEP, "Esc ends the presentation.");
            }
        });
        workbench.commands().add(Place.RIGHT_BUTTONS, present);
        workbench.onEveryScreen(present);
        workbench.commands().add(Place.KEYS, blanking.newCommand().enabledWhen(workbench.presenting()));
    }

    /** Ink belongs to the picture that it was drawn on, so it goes when another step or screen comes. */
    private void addInk() {
        workbench.overBoard().add(new InkPane(ink));
        workbench.commands().addMenu(Place.VIEW_MENU, "Draw", ink.commands());
        workbench.onEscape(ink::putAway);
        workbench.models().stepLoader().showing().subscribe((before, now) -> ink.erase());
        workbench.screen().subscribe((before, now) -> {
            ink.erase();
            ink.putAway();
        });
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
