package lexstep.ui.toolbar;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ButtonBase;
import lexstep.trace.run.FollowUp;
import lexstep.ui.model.ShownStep;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Commands.Place;
import lexstep.ui.shell.Controls;
import lexstep.ui.shell.Workbench;

/**
 * Offers the follow-ups, which are the algorithms that can run after the verdict. They are in the Explore menu at any
 * time, and under the board from the verdict on.
 */
final class FollowUpMenu {
    private static final String TITLE = "What next?";
    private static final String REMOVE = "Take a follow-up out of the run";

    private FollowUpMenu() {}

    static void install(Workbench workbench, RunChoices choices) {
        ObservableValue<Optional<ShownStep>> showing =
                workbench.models().stepLoader().showing();
        ObservableValue<Boolean> realRun =
                showing.map(now -> now.filter(FollowUpMenu::isRealRun).isPresent());
        ObservableValue<Boolean> concluded = showing.map(now -> now.filter(FollowUpMenu::isRealRun)
                .filter(shown ->
                        shown.step().number() >= shown.trace().outline().verdictStep())
                .isPresent());
        List<Command> followUps = Stream.of(FollowUp.values())
                .map(followUp -> new Command(followUp.title(), () -> choices.goOnTo(followUp))
                        .knownAs(TITLE)
                        .enabledWhen(realRun))
                .toList();
        followUps.forEach(followUp -> workbench.commands().add(Place.EXPLORE_MENU, followUp));
        workbench
                .commands()
                .add(
                        Place.EXPLORE_MENU,
                        new Command(REMOVE + "…", () -> askWhichToRemove(workbench, choices))
                                .enabledWhen(showing.map(now -> now.filter(shown -> !shown.lesson()
                                                .options()
                                                .followUps()
                                                .isEmpty())
                                        .isPresent())));
        workbench.commands().addSeparator(Place.EXPLORE_MENU);

        Command offer = new Command(
                        TITLE,
                        () -> workbench
                                .dialogs()
                                .pick(
                                        TITLE,
                                        followUps.size(),
                                        index -> followUps.get(index).title(),
                                        index -> followUps.get(index).run()))
                .keys("Q")
                .enabledWhen(concluded);
        workbench.commands().add(Place.KEYS, offer);
        ButtonBase button = Controls.buttonWithKey(TITLE, offer);
        button.getStyleClass().add("accent");
        Controls.showWhile(button, concluded);
        workbench.statusLine().add(0, button);
    }

    private static void askWhichToRemove(Workbench workbench, RunChoices choices) {
        List<FollowUp> inRun = List.copyOf(choices.options().followUps());
        workbench
                .dialogs()
                .pick(
                        REMOVE,
                        inRun.size(),
                        index -> inRun.get(index).title(),
                        index -> choices.toggle(inRun.get(index)));
    }

    private static boolean isRealRun(ShownStep shown) {
        return !shown.lesson().options().isSimulated();
    }
}
