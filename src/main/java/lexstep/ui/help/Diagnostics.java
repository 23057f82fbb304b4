package lexstep.ui.help;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.stage.Screen;
import lexstep.device.DeviceReport;
import lexstep.device.SizeText;
import lexstep.hardware.Devices;
import lexstep.system.ProgramVersion;
import lexstep.ui.model.ButtonAction;
import lexstep.ui.model.FailureLog;
import lexstep.ui.model.SharedViewModels;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Commands.Place;
import lexstep.ui.shell.Workbench;

/** "Copy diagnostics": the versions, the devices and the last errors, for a bug report. */
public final class Diagnostics {
    private static final int ERRORS_TO_INCLUDE = 5;

    private Diagnostics() {}

    /** Adds the command to the Help menu, and to the notice of each fault. */
    public static void install(Workbench workbench) {
        SharedViewModels models = workbench.models();
        Command copy = new Command("Copy diagnostics", () -> copy(models));
        workbench.commands().add(Place.HELP_MENU, copy);
        workbench.onEveryScreen(copy);
        models.jobs().failures().offerAfterFault(new ButtonAction(copy.title(), copy::run));
    }

    private static void copy(SharedViewModels models) {
        String versions = versions()
                + models.stepLoader()
                        .now()
                        .flatMap(shown -> shown.trace().device())
                        .map(device -> "The run is on " + device.name() + "\n")
                        .orElse("");
        FailureLog log = models.jobs().failures().log();
        models.jobs().run("Gathering the diagnostics", () -> versions + devices(log) + errors(log), text -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, withoutHomeFolder(text)));
            models.notices()
                    .showBriefly("The versions, devices and last errors are copied. Paste them into a bug report.");
        });
    }

    private static String versions() {
        List<String> lines = new ArrayList<>();
        lines.add(ProgramVersion.name() + (ProgramVersion.isApp() ? ", the app" : ""));
        lines.add("Java " + Runtime.version() + " by " + System.getProperty("java.vendor") + ", JavaFX "
                + System.getProperty("javafx.runtime.version"));
        lines.add(System.getProperty("os.name") + " " + System.getProperty("os.version") + " on "
                + System.getProperty("os.arch") + ", " + Locale.getDefault().toLanguageTag());
        lines.add(Runtime.getRuntime().availableProcessors() + " processors, a heap of "
                + SizeText.ofBytes(Runtime.getRuntime().maxMemory()));
        for (Screen screen : Screen.getScreens()) {
            lines.add("A screen of " + Math.round(screen.getBounds().getWidth()) + " x "
                    + Math.round(screen.getBounds().getHeight()) + " at scale " + screen.getOutputScaleX());
        }
        return String.join("\n", lines) + "\n";
    }

    private static String devices(FailureLog log) {
        StringBuilder text = new StringBuilder("\nDevices\n");
        try {
            for (DeviceReport device : Devices.survey()) {
                text.append(device.kind() + ": " + device.detail() + "\n");
                device.found()
                        .ifPresent(found -> text.append(
                                "  " + found.name() + "; " + found.driver() + "; " + found.capacity() + "\n"));
                device.offered().forEach(offered -> text.append("  " + offered.summary() + "\n"));
            }
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException | LinkageError fault) {
            // A failure here is logged and the report goes on, because it may be the very fault that is to be reported.
            log.add("Testing the devices", fault);
        }
        return text.toString();
    }

    private static String errors(FailureLog log) {
        List<String> errors = log.latest(ERRORS_TO_INCLUDE);
        return errors.isEmpty() ? "\nNo errors are logged.\n" : "\nLast errors\n" + String.join("", errors);
    }

    /** Replaces the home folder by "~", because its name is often the user's own. */
    private static String withoutHomeFolder(String text) {
        String home = System.getProperty("user.home");
        return home.length() > 1 ? text.replace(home + File.separator, "~" + File.separator) : text;
    }
}
