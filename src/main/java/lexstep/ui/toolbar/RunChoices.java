package lexstep.ui.toolbar;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import lexstep.algorithm.Ties;
import lexstep.algorithm.Winners;
import lexstep.device.DeviceChoice;
import lexstep.lesson.Lesson;
import lexstep.trace.Notation;
import lexstep.trace.SidePicture;
import lexstep.trace.Step;
import lexstep.trace.WhatIf;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.FollowUp;
import lexstep.trace.run.RunOptions;
import lexstep.ui.model.ButtonAction;
import lexstep.ui.model.Notices.Topic;
import lexstep.ui.model.SharedViewModels;
import lexstep.ui.model.ShownStep;

/**
 * The view model behind the toolbar. Each method changes one of the run's options, and decides at which step the new
 * run is shown.
 */
public final class RunChoices {
    private final SharedViewModels models;

    public RunChoices(SharedViewModels models) {
        this.models = models;
    }

    RunOptions options() {
        return models.document().lesson().options();
    }

    void algorithm(Algorithm algorithm) {
        if (algorithm != options().algorithm()) {
            restart(options -> options.withAlgorithm(algorithm).withWhatIf(Optional.empty()));
        }
    }

    /** Runs the kernels with a what-if's fault, or without it if that what-if is already selected. */
    void whatIf(WhatIf fault) {
        Optional<WhatIf> wanted =
                Optional.of(fault).filter(any -> !options().whatIf().equals(Optional.of(fault)));
        restart(options -> options.withAlgorithm(Algorithm.PARALLEL_LEXBFS).withWhatIf(wanted));
    }

    /** Removes the what-if's fault, and shows the same step of the correct run. */
    void repair() {
        rerunAtSameStep(options -> options.withWhatIf(Optional.empty()));
    }

    /** Lets a rule decide every tie, including those whose winners were chosen by hand. */
    void ties(Ties.Rule rule, long seed) {
        restart(options -> options.withTies(options.ties().withRule(rule, seed).withWinners(Winners.NONE)));
    }

    void start(int vertex) {
        restart(options -> options.withTies(startingFrom(options.ties(), vertex)));
    }

    void forgetChoices() {
        restart(options ->
                options.withTies(options.ties().withStart(OptionalInt.empty()).withWinners(Winners.NONE)));
    }

    /** Moves the same run to another device, and stays at the same step. */
    void device(DeviceChoice device) {
        rerunAtSameStep(options -> options.withDevice(device));
    }

    /** Adds a follow-up to the run, or removes it. The notes on later follow-ups move with their steps. */
    void toggle(FollowUp followUp) {
        models.stepLoader().now().ifPresent(before -> {
            rerunAtSameStep(options -> options.with(followUp, !options.has(followUp)));
            models.stepLoader()
                    .whenRunning(shown -> models.stepLoader()
                            .ask(
                                    "Moving the notes",
                                    trace -> StepShift.of(followUp, before.trace(), trace),
                                    this::moveNotes));
        });
    }

    private void moveNotes(StepShift shift) {
        Lesson lesson = models.document().lesson();
        Lesson moved = lesson.withNotesMoved(shift::placeOf);
        if (!moved.equals(lesson)) {
            models.document().amendInSameUndoStep(moved);
        }
        if (lesson.annotatedSteps().anyMatch(shift::removes)) {
            models.notices()
                    .showLasting(
                            Topic.RUN,
                            "Your notes on the steps that are gone now stand at the verdict.",
                            new ButtonAction("Undo", models.document()::undo));
        }
    }

    /** Goes to the first step of a follow-up, which joins the run if it is not part of it yet. */
    void goOnTo(FollowUp followUp) {
        if (!options().has(followUp)) {
            toggle(followUp);
        }
        models.stepLoader().whenRunning(shown -> followUp.startIn(shown.trace()).ifPresent(models.playback()::jumpTo));
    }

    /** Shows the same run in another notation, which is also remembered for graphs that are opened later. */
    void notation(Notation notation) {
        models.settings().notation().set(notation);
        if (notation != options().notation()) {
            rerunAtSameStep(options -> options.withNotation(notation));
        }
    }

    /**
     * Handles a click on a vertex. Before the run it becomes the start. If it is marked as a possible next vertex, it wins
     * that tie, whether the step shown has picked the next vertex already or a later step will.
     */
    void choose(int vertex) {
        models.stepLoader().now().ifPresent(shown -> {
            Step step = shown.step();
            if (step.number() == 0) {
                start(vertex);
            } else if (TieStep.at(step).filter(tie -> tie.isOpenTo(vertex)).isPresent()) {
                letWin(shown, TieStep.at(step).orElseThrow(), vertex);
            } else if (TieStep.ranksFirst(step, vertex)
                    && !models.playback().spoilersHidden().get()) {
                models.stepLoader()
                        .ask(
                                "Finding the next tie",
                                trace -> TieStep.after(step, trace),
                                next -> next.filter(tie -> tie.isOpenTo(vertex))
                                        .ifPresentOrElse(
                                                tie -> letWin(shown, tie, vertex),
                                                () -> offerStart(
                                                        shown, vertex, "cannot be chosen as the next vertex")));
            } else if (step.diagram()
                    .asAfterVerdict()
                    .filter(after -> after.sidePicture() instanceof SidePicture.Ranking)
                    .isPresent()) {
                offerStart(shown, vertex, "cannot be chosen: ties after the verdict go by the rule");
            } else {
                offerStart(shown, vertex, "");
            }
        });
    }

    /** The user is asked first, because a stray click must not throw a lecture back to its start. */
    private void offerStart(ShownStep shown, int vertex, String remark) {
        String name = shown.trace().words().name(vertex);
        models.notices()
                .showBriefly(
                        Topic.STEP,
                        (remark.isEmpty() ? "" : name + " " + remark + ". ") + "Start the search again from " + name
                                + "?",
                        new ButtonAction("Start from here", () -> start(vertex)));
    }

    /** Shows the step that picks the vertex. The run changes only if another vertex has won so far. */
    private void letWin(ShownStep shown, TieStep tie, int vertex) {
        if (tie.winner() == vertex) {
            models.playback().jumpTo(tie.number());
            return;
        }
        Lesson lesson = shown.lessonAsRun();
        Ties ties = lesson.options().ties();
        Ties chosen = tie.iteration() == 1
                ? startingFrom(ties, vertex)
                : ties.withWinners(ties.winners().choosing(tie.iteration(), vertex));
        rerun(lesson.options().withTies(chosen), tie.number());
    }

    private static Ties startingFrom(Ties ties, int vertex) {
        // A winner of the first iteration would overrule the start.
        Map<Integer, Integer> later = new TreeMap<>(ties.winners().visits()).tailMap(2);
        return ties.withStart(OptionalInt.of(vertex))
                .withWinners(new Winners(later, ties.winners().links()));
    }

    private void restart(UnaryOperator<RunOptions> change) {
        rerun(change.apply(options()), 0);
    }

    /**
     * Starts a run with other options. Once it runs, a notice says what has become of the chosen start, winners and
     * notes.
     */
    private void rerun(RunOptions options, int step) {
        Lesson before = models.document().lesson();
        models.document().rerun(before.withOptions(options), step);
        OptionChangeEffects changeEffects = new OptionChangeEffects(before, options);
        models.stepLoader()
                .whenRunning(shown -> models.stepLoader()
                        .ask("Checking the chosen ties", changeEffects::describe, words -> {
                            if (!words.isEmpty()) {
                                models.notices()
                                        .showLasting(
                                                Topic.STEP, words, new ButtonAction("Undo", models.document()::undo));
                            }
                        }));
    }

    private void rerunAtSameStep(UnaryOperator<RunOptions> change) {
        models.stepLoader().now().ifPresent(shown -> {
            // Only the race rule needs its winners recorded for the run to come out the same again.
            Lesson lesson =
                    shown.lesson().options().ties().rule() == Ties.Rule.RACE ? shown.lessonAsRun() : shown.lesson();
            models.document()
                    .rerun(
                            lesson.withOptions(change.apply(lesson.options())),
                            shown.step().number());
        });
    }
}
