package lexstep.ui.lanes;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import lexstep.trace.Trace;
import lexstep.ui.model.Notices.Topic;
import lexstep.ui.model.ShownStep;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Commands.Place;
import lexstep.ui.shell.Workbench;

/** Adds the command that steps into a kernel, to show each of its threads in a lane of its own. */
public final class LanesFeature {
    private LanesFeature() {}

    /** Adds the command, and returns it for the board's button. */
    public static Command install(Workbench workbench) {
        Command enter = new Command(
                "Step into this kernel",
                () -> workbench.models().stepLoader().now().ifPresent(shown -> enter(workbench, shown)));
        workbench.commands().add(Place.EXPLORE_MENU, enter.keys("I", "Down"));
        return enter;
    }

    /** Opens the lanes of a step of the run that is shown, to be watched or to be scheduled by hand. */
    public static void open(Workbench workbench, int step, boolean steered) {
        workbench.show(new LanesScreen(workbench, step, steered));
    }

    /**
     * Opens the kernel of the step shown. The start and the proofs launch no kernel, so from there the nearest launch
     * is opened.
     */
    private static void enter(Workbench workbench, ShownStep shown) {
        Trace trace = shown.trace();
        int here = shown.step().number();
        OptionalInt kernel = IntStream.of(here, here + 1, here - 1, here - 2)
                .filter(trace::hasLanes)
                .findFirst();
        if (kernel.isEmpty()) {
            workbench
                    .models()
                    .notices()
                    .showBriefly(
                            trace.device().isPresent()
                                    ? "This run launches no kernel."
                                    : "Only the parallel algorithms have kernels to step into.");
        } else if (LanesViewModel.isOpen(workbench.models(), shown, kernel.getAsInt())) {
            open(workbench, kernel.getAsInt(), false);
        } else {
            workbench
                    .models()
                    .notices()
                    .showBriefly(Topic.STEP, "That would give an answer away. Switch Predict off to look inside.");
        }
    }
}
