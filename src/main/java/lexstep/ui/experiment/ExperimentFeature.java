package lexstep.ui.experiment;

import javafx.application.Platform;
import lexstep.experiment.ExperimentPlan;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Commands.Place;
import lexstep.ui.shell.Workbench;

/** Adds the command that opens the experiment's screen. The results are kept until the window closes. */
public final class ExperimentFeature {
    private ExperimentFeature() {}

    /** Adds the command. */
    public static void install(Workbench workbench) {
        ExperimentViewModel model = new ExperimentViewModel(workbench.models(), Platform::runLater);
        Runnable open =
                () -> workbench.show(new ExperimentScreen(workbench, model, ExperimentPlan.QUICK, ExperimentPlan.FULL));
        workbench.commands().add(Place.EXPLORE_MENU, new Command("The paper's experiment", open));
    }
}
