package lexstep.ui.order;

import lexstep.figure.order.OrderAssessment;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Commands.Place;
import lexstep.ui.shell.Workbench;
import org.jspecify.annotations.Nullable;

/** Adds the commands that open the screen "Is my order right?". */
public final class OrderFeature {
    private final Workbench workbench;

    /** The view model is kept until the graph changes, so that leaving the screen loses nothing that was typed. */
    private @Nullable OrderViewModel model;

    private OrderFeature(Workbench workbench) {
        this.workbench = workbench;
    }

    /** Adds the commands. */
    public static void install(Workbench workbench) {
        OrderFeature feature = new OrderFeature(workbench);
        workbench
                .commands()
                .add(
                        Place.EXPLORE_MENU,
                        new Command("Is my order right?", () -> feature.open(false)),
                        new Command("Play the elimination game", () -> feature.open(true))
                                .enabledWhen(workbench
                                        .models()
                                        .document()
                                        .lessonVersion()
                                        .map(lessonVersion ->
                                                lessonVersion.lesson().graph().vertexCount()
                                                        <= OrderAssessment.MAX_VERTICES_TO_PLAY)));
        workbench
                .models()
                .document()
                .lessonVersion()
                .map(lessonVersion -> lessonVersion.lesson().graph())
                .subscribe((before, now) -> feature.model = null);
    }

    private void open(boolean playing) {
        if (model == null) {
            model = new OrderViewModel(workbench.models());
        }
        model.checkOrder();
        model.play(playing);
        workbench.show(new OrderScreen(workbench, model));
    }
}
