package lexstep.ui.predict;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import lexstep.figure.predict.OpenQuestion;
import lexstep.ui.board.BoardViewModel;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Commands.Place;
import lexstep.ui.shell.Workbench;

/**
 * Connects Predict to the toolbar and the board. Predict is the mode in which the run stops before a step and asks what
 * will happen.
 */
public final class PredictFeature {
    private static final int READING_SECONDS = 3;

    private PredictFeature() {}

    /** Adds the toggle and the keys that answer. */
    public static void install(Workbench workbench, BoardViewModel board) {
        PredictViewModel model = new PredictViewModel(
                workbench.models(),
                CompletableFuture.delayedExecutor(READING_SECONDS, TimeUnit.SECONDS, Platform::runLater));
        Command toggle = new Command("Predict", () -> model.on().set(!model.on().get()));
        workbench.commands().add(Place.RIGHT_BUTTONS, toggle.keys("P").checkedWhen(model.on()));
        PredictBar bar = new PredictBar(workbench, board, model);
        model.on().addListener((on, before, now) -> bar.setShown(now));
        model.scoreShown().addListener((shown, before, now) -> {
            if (now) {
                ScoreCard.show(workbench.dialogs(), model);
            }
        });

        board.stepFilter().bind(model.stepFilter());
        model.currentQuestion()
                .addListener((currentQuestion, before, now) ->
                        board.selected().set(now.map(OpenQuestion::rings).orElse(Map.of())));
        // The pointer is cleared, because its halo would hide the ring that shows whether the answer was right.
        model.score().addListener((score, before, now) -> board.pointer().set(Optional.empty()));
        board.onClick(subject -> {
            model.currentQuestion().getValue().filter(OpenQuestion::isOpen).ifPresent(currentQuestion -> {
                if (!model.pick(subject)) {
                    workbench.models().notices().showBriefly(currentQuestion.advice(subject));
                }
            });
            return model.currentQuestion().getValue().isPresent();
        });
    }
}
