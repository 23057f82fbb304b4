package lexstep.ui.compare;

import lexstep.ui.model.Notices;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Commands.Place;
import lexstep.ui.shell.Workbench;

/** Adds the command that opens the screen for comparing two runs. */
public final class CompareFeature {
    private CompareFeature() {}

    /** Adds the command. */
    public static void install(Workbench workbench) {
        Command compare = new Command("Compare two runs", () -> {
            workbench.show(new CompareScreen(workbench));
            if (workbench.models().document().lesson().options().isSimulated()) {
                workbench
                        .models()
                        .notices()
                        .showLasting(Notices.Topic.ACTION, "Compare runs LexStep's own kernels, not the changed ones.");
            }
        });
        workbench.commands().add(Place.EXPLORE_MENU, compare.keys("C"));
    }
}
