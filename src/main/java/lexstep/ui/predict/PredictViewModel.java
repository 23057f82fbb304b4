package lexstep.ui.predict;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import lexstep.figure.PointerSubject;
import lexstep.figure.predict.OpenQuestion;
import lexstep.graph.Ints;
import lexstep.trace.Feedback;
import lexstep.trace.Question;
import lexstep.trace.Step;
import lexstep.trace.quiz.Score;
import lexstep.ui.model.Playback;
import lexstep.ui.model.Playback.Move;
import lexstep.ui.model.SharedViewModels;
import lexstep.ui.model.ShownStep;
import lexstep.ui.model.StepLoader;
import lexstep.ui.predict.PendingQuestions.Stop;

/**
 * The view model of Predict. It checks every move of the play buttons before the step loader gets it. Stepping forward
 * first shows the question about the next step, then its answer, and only then that step, so that one button of a
 * presenter's remote control is enough.
 */
final class PredictViewModel {
    private final StepLoader stepLoader;
    private final Playback playback;
    private final Executor afterReading;
    private final BooleanProperty on = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<OpenQuestion>> currentQuestion = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Score> score = new SimpleObjectProperty<>(Score.EMPTY);
    private final ObjectProperty<OptionalInt> heldBack = new SimpleObjectProperty<>(OptionalInt.empty());
    private final BooleanProperty scoreShown = new SimpleBooleanProperty();
    private final ObjectProperty<UnaryOperator<Step>> stepFilter = new SimpleObjectProperty<>(UnaryOperator.identity());
    private final PendingQuestions pendingQuestions;

    /**
     * The step that is drawn in place of the real step with the same number, showing a question or its answer. It is
     * kept after the question has closed, because the next animation starts from it.
     */
    private Optional<Step> substituteStep = Optional.empty();

    private boolean wasPlaying;
    private long moveCount;

    /** Takes an executor that waits as long as it takes to read an answer, and then runs on the UI thread. */
    PredictViewModel(SharedViewModels models, Executor afterReading) {
        this.stepLoader = models.stepLoader();
        this.playback = models.playback();
        this.afterReading = afterReading;
        pendingQuestions = new PendingQuestions(stepLoader);
        playback.setGate((step, move) -> on.get() ? allow(step, move) : step);
        on.addListener((changed, before, now) -> {
            playback.spoilersHidden().set(now);
            closeQuestion();
            stepLoader.now().ifPresent(this::follow);
        });
        models.document().lessonVersion().addListener((lessonVersion, before, after) -> {
            if (before.run() != after.run() && on.get()) {
                closeQuestion();
            }
        });
        stepLoader.showing().addListener((showing, before, after) -> {
            ShownStep shown = after.orElseThrow();
            before.filter(old -> !old.trace().equals(shown.trace()))
                    .ifPresent(old -> forgetAfter(lastSharedStep(old, shown)));
            follow(shown);
        });
    }

    BooleanProperty on() {
        return on;
    }

    ObservableValue<Optional<OpenQuestion>> currentQuestion() {
        return currentQuestion;
    }

    ObservableValue<Score> score() {
        return score;
    }

    /** Returns the step that a jump was going to when the open question stopped it. */
    ObservableValue<OptionalInt> heldBack() {
        return heldBack;
    }

    /** Returns whether the score card should be shown, as it is when the user steps beyond the end of the run. */
    BooleanProperty scoreShown() {
        return scoreShown;
    }

    /** Returns the function that the board's steps must pass through, which hides answers and shows questions. */
    ObservableValue<UnaryOperator<Step>> stepFilter() {
        return stepFilter;
    }

    /** Picks or unpicks what was clicked, and tells whether that can be part of an answer. */
    boolean pick(PointerSubject subject) {
        OpenQuestion now = currentQuestion.get().orElseThrow();
        OptionalInt choice = now.choiceOf(subject);
        choice.ifPresent(picked -> {
            if (now.question().kind().takesSeveral()) {
                currentQuestion.set(Optional.of(now.toggling(picked)));
            } else {
                answer(Ints.of(picked));
            }
        });
        return choice.isPresent();
    }

    void answer(Ints answer) {
        OpenQuestion now = currentQuestion.get().orElseThrow();
        Feedback feedback = now.question().judge(answer);
        score.set(score.get().with(now.question(), feedback));
        OpenQuestion judged = now.judged(answer, feedback);
        conclude(judged);
        if (feedback.right() && wasPlaying) {
            afterReading.execute(() -> {
                if (wasPlaying && currentQuestion.get().equals(Optional.of(judged))) {
                    goOn();
                }
            });
        }
    }

    /** Shows the answer, which then counts neither way. */
    void skip() {
        conclude(currentQuestion.get().orElseThrow().skipped());
    }

    /** Moves on from an answer: to the next question, or to the step that the question was about. */
    void goOn() {
        if (wasPlaying) {
            playback.play();
        } else {
            stepLoader.show(leaveAnswer(), true);
        }
    }

    /**
     * Makes the jump that a question held back. The questions that it passes stay unanswered, and are asked if the user
     * comes back to them.
     */
    void skipAhead() {
        int target = heldBack.get().orElseThrow();
        closeQuestion();
        stepLoader.show(target, false);
    }

    /** Goes back to the start, with no score and every question open again. */
    void startAgain() {
        forgetAfter(0);
        playback.jumpTo(0);
    }

    /** Returns whether the run is back at its start, although some questions are done and will not be asked again. */
    boolean isRevisiting() {
        return wantedStep() == 0 && currentQuestion.get().isEmpty() && pendingQuestions.hasSettledAny();
    }

    /**
     * Implements {@link Playback.Gate}: returns the step that a move may go to, and asks the first question on its way.
     */
    int allow(int target, Move move) {
        long thisMove = ++moveCount;
        int wantedStep = wantedStep();
        if (target <= wantedStep) {
            return moveBack(target, move);
        }
        if (currentQuestion.get().isPresent()
                && (move != Move.JUMP || currentQuestion.get().get().isOpen())) {
            return advanceAtQuestion(currentQuestion.get().get(), target, move);
        }
        Optional<Stop> stop = pendingQuestions.stopAfter(wantedStep);
        if (stop.isEmpty()) {
            pendingQuestions.lookAfter(wantedStep, () -> {
                if (thisMove == moveCount) {
                    repeat(target, move);
                }
            });
            return wantedStep;
        }
        return advanceTowards(stop.get(), target, move);
    }

    private int moveBack(int target, Move move) {
        boolean asking = currentQuestion.get().isPresent();
        boolean beyondEnd = target == wantedStep()
                && target == stepLoader.now().orElseThrow().trace().outline().lastStep();
        if (beyondEnd && move == Move.STEP && score.get().total().asked() > 0) {
            scoreShown.set(true);
        }
        if (asking) {
            closeQuestion();
        }
        // A step back from a question only closes it, and so shows the step that the question was covering.
        return asking && move == Move.STEP && target == wantedStep() - 1 ? wantedStep() : target;
    }

    /**
     * Handles a move forwards while a question or its answer is shown. Only a deliberate single step reveals the
     * answer.
     */
    private int advanceAtQuestion(OpenQuestion now, int target, Move move) {
        if (move == Move.JUMP) {
            heldBack.set(OptionalInt.of(target));
        } else if (move != Move.HELD) {
            wasPlaying |= move == Move.PLAY;
            if (!now.isOpen()) {
                boolean resume = wasPlaying && move == Move.STEP;
                if (!resume) {
                    return leaveAnswer();
                }
                playback.play();
            } else if (!now.picked().isEmpty()) {
                answer(now.picked());
            } else if (move == Move.STEP) {
                skip();
            }
        }
        return wantedStep();
    }

    private int advanceTowards(Stop stop, int target, Move move) {
        if (target < stop.step()) {
            currentQuestion.set(Optional.empty());
            return target;
        }
        // During play, the step before the question is shown first, so that it can be read.
        if (move != Move.PLAY || wantedStep() == stop.step() - 1) {
            wasPlaying = move == Move.PLAY;
            ask(stop.questions().get(0));
            heldBack.set(move == Move.JUMP ? OptionalInt.of(target) : OptionalInt.empty());
        }
        return stop.step() - 1;
    }

    private void repeat(int target, Move move) {
        if (move == Move.PLAY) {
            playback.play();
        } else {
            stepLoader.show(allow(target, move), move == Move.STEP);
        }
    }

    private int leaveAnswer() {
        Question question = currentQuestion.get().orElseThrow().question();
        Optional<Question> next = pendingQuestions.settle(question);
        next.ifPresentOrElse(this::ask, () -> currentQuestion.set(Optional.empty()));
        return next.isPresent() ? wantedStep() : question.step();
    }

    private void ask(Question question) {
        show(OpenQuestion.open(question, stepLoader.now().orElseThrow().trace().words()));
    }

    private void conclude(OpenQuestion over) {
        pendingQuestions.settle(over.question());
        heldBack.set(OptionalInt.empty());
        show(over);
    }

    private void show(OpenQuestion next) {
        substituteStep = Optional.of(next.step());
        currentQuestion.set(Optional.of(next));
        redraw();
    }

    private void closeQuestion() {
        moveCount++;
        wasPlaying = false;
        substituteStep = Optional.empty();
        heldBack.set(OptionalInt.empty());
        currentQuestion.set(Optional.empty());
        redraw();
    }

    /**
     * Returns the last step that two runs have in common. Deciding a tie differently, or changing the device, makes a
     * new run that is the same up to the step shown.
     */
    private static int lastSharedStep(ShownStep old, ShownStep shown) {
        boolean sameSearch = old.lesson().graph().equals(shown.lesson().graph())
                && old.lesson().options().algorithm()
                        == shown.lesson().options().algorithm();
        return sameSearch ? shown.step().number() : 0;
    }

    private void forgetAfter(int step) {
        pendingQuestions.reopenAfter(step);
        score.set(score.get().upTo(step));
        if (on.get()) {
            closeQuestion();
        }
    }

    private void follow(ShownStep shown) {
        int step = shown.step().number();
        if (substituteStep
                .filter(substitute -> substitute.number() != step && substitute.number() != wantedStep())
                .isPresent()) {
            substituteStep = Optional.empty();
            currentQuestion.set(Optional.empty());
            heldBack.set(OptionalInt.empty());
        }
        if (on.get()
                && currentQuestion.get().isEmpty()
                && pendingQuestions.stopAfter(step).isEmpty()) {
            pendingQuestions.lookAfter(step, () -> {});
        }
    }

    /** Makes the board draw again, which it does whenever it is given a new function. */
    private void redraw() {
        stepFilter.set(on.get() ? this::stepToDraw : UnaryOperator.identity());
    }

    private Step stepToDraw(Step step) {
        return substituteStep
                .filter(substitute -> substitute.number() == step.number())
                .orElseGet(() -> stepLoader.now().orElseThrow().trace().withoutSpoilers(step));
    }

    private int wantedStep() {
        return stepLoader.wanted().getValue().intValue();
    }
}
