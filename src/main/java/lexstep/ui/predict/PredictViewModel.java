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
 * Stands between the transport and the step loader. A step forward leads from a step to its successor's question, from there
 * to the answer, and only then to the successor, so that a clicker's one button is enough.
 */
final class PredictViewModel {
    private final StepLoader stepLoader;
    private final Playback playback;
    private final Executor afterReading;
    private final BooleanProperty on = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<OpenQuestion>> turn = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Score> score = new SimpleObjectProperty<>(Score.EMPTY);
    private final ObjectProperty<OptionalInt> heldBack = new SimpleObjectProperty<>(OptionalInt.empty());
    private final BooleanProperty scoreShown = new SimpleBooleanProperty();
    private final ObjectProperty<UnaryOperator<Step>> retelling = new SimpleObjectProperty<>(UnaryOperator.identity());
    private final PendingQuestions pendingQuestions;

    /** What is drawn in place of the step with its number. It outlives its turn, as the start of the next movement. */
    private Optional<Step> standIn = Optional.empty();

    private boolean wasPlaying;
    private long moves;

    /** Takes an executor that waits as long as it takes to read an answer, and then runs on the UI thread. */
    PredictViewModel(SharedViewModels models, Executor afterReading) {
        this.stepLoader = models.stepLoader();
        this.playback = models.playback();
        this.afterReading = afterReading;
        pendingQuestions = new PendingQuestions(stepLoader);
        playback.setGate((step, move) -> on.get() ? allow(step, move) : step);
        on.addListener((changed, before, now) -> {
            playback.spoilersHidden().set(now);
            close();
            stepLoader.now().ifPresent(this::follow);
        });
        models.document().lessonVersion().addListener((lessonVersion, before, after) -> {
            if (before.run() != after.run() && on.get()) {
                close();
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

    ObservableValue<Optional<OpenQuestion>> turn() {
        return turn;
    }

    ObservableValue<Score> score() {
        return score;
    }

    /** Returns the step that a jump was going to when the open question stopped it. */
    ObservableValue<OptionalInt> heldBack() {
        return heldBack;
    }

    /** Returns whether the score's card is wanted, as it is after a step beyond the end. */
    BooleanProperty scoreShown() {
        return scoreShown;
    }

    /** Returns what the board's steps must pass through. */
    ObservableValue<UnaryOperator<Step>> retelling() {
        return retelling;
    }

    /** Picks or unpicks what was clicked, and tells whether that can be part of an answer. */
    boolean pick(PointerSubject subject) {
        OpenQuestion now = turn.get().orElseThrow();
        OptionalInt choice = now.choiceOf(subject);
        choice.ifPresent(picked -> {
            if (now.question().kind().takesSeveral()) {
                turn.set(Optional.of(now.toggling(picked)));
            } else {
                answer(Ints.of(picked));
            }
        });
        return choice.isPresent();
    }

    void answer(Ints answer) {
        OpenQuestion now = turn.get().orElseThrow();
        Feedback feedback = now.question().judge(answer);
        score.set(score.get().with(now.question(), feedback));
        OpenQuestion judged = now.judged(answer, feedback);
        conclude(judged);
        if (feedback.right() && wasPlaying) {
            afterReading.execute(() -> {
                if (wasPlaying && turn.get().equals(Optional.of(judged))) {
                    goOn();
                }
            });
        }
    }

    /** Shows the answer, which then counts neither way. */
    void skip() {
        conclude(turn.get().orElseThrow().skipped());
    }

    /** Leaves an answer for the next question, or for the step that it was about. */
    void goOn() {
        if (wasPlaying) {
            playback.play();
        } else {
            stepLoader.show(leaveAnswer(), true);
        }
    }

    /** Makes the jump that was held back. The questions on the way are left for whoever comes back to them. */
    void skipAhead() {
        int target = heldBack.get().orElseThrow();
        close();
        stepLoader.show(target, false);
    }

    /** Goes back to the start, with no score and every question open again. */
    void startAgain() {
        forgetAfter(0);
        playback.jumpTo(0);
    }

    /** Tells whether the run is back at its start, with questions struck off that will not be asked again. */
    boolean isRevisiting() {
        return here() == 0 && turn.get().isEmpty() && pendingQuestions.hasSettledAny();
    }

    /** The gate: returns the step that a move may go to, and asks whatever lies on its way. */
    int allow(int target, Move move) {
        long thisMove = ++moves;
        int here = here();
        if (target <= here) {
            return retreat(target, move);
        }
        if (turn.get().isPresent() && (move != Move.JUMP || turn.get().get().isOpen())) {
            return press(turn.get().get(), target, move);
        }
        Optional<Stop> stop = pendingQuestions.stopAfter(here);
        if (stop.isEmpty()) {
            pendingQuestions.lookAfter(here, () -> {
                if (thisMove == moves) {
                    repeat(target, move);
                }
            });
            return here;
        }
        return approach(stop.get(), target, move);
    }

    private int retreat(int target, Move move) {
        boolean asking = turn.get().isPresent();
        boolean beyondEnd = target == here()
                && target == stepLoader.now().orElseThrow().trace().outline().lastStep();
        if (beyondEnd && move == Move.STEP && score.get().total().asked() > 0) {
            scoreShown.set(true);
        }
        if (asking) {
            close();
        }
        // A step back from a question returns to the step that the question has covered.
        return asking && move == Move.STEP && target == here() - 1 ? here() : target;
    }

    /** Answers a move forwards that meets a question. Only a deliberate step gives the answer away. */
    private int press(OpenQuestion now, int target, Move move) {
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
        return here();
    }

    private int approach(Stop stop, int target, Move move) {
        if (target < stop.step()) {
            turn.set(Optional.empty());
            return target;
        }
        // Play lets the step before the question be read first.
        if (move != Move.PLAY || here() == stop.step() - 1) {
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
        Question question = turn.get().orElseThrow().question();
        Optional<Question> next = pendingQuestions.settle(question);
        next.ifPresentOrElse(this::ask, () -> turn.set(Optional.empty()));
        return next.isPresent() ? here() : question.step();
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
        standIn = Optional.of(next.step());
        turn.set(Optional.of(next));
        redraw();
    }

    private void close() {
        moves++;
        wasPlaying = false;
        standIn = Optional.empty();
        heldBack.set(OptionalInt.empty());
        turn.set(Optional.empty());
        redraw();
    }

    /** A tie that is decided otherwise, or another device, makes a new run that is the same up to the step shown. */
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
            close();
        }
    }

    private void follow(ShownStep shown) {
        int step = shown.step().number();
        if (standIn.filter(told -> told.number() != step && told.number() != here())
                .isPresent()) {
            standIn = Optional.empty();
            turn.set(Optional.empty());
            heldBack.set(OptionalInt.empty());
        }
        if (on.get() && turn.get().isEmpty() && pendingQuestions.stopAfter(step).isEmpty()) {
            pendingQuestions.lookAfter(step, () -> {});
        }
    }

    /** Each new function has the board drawn again. */
    private void redraw() {
        retelling.set(on.get() ? this::retell : UnaryOperator.identity());
    }

    private Step retell(Step step) {
        return standIn.filter(told -> told.number() == step.number())
                .orElseGet(() -> stepLoader.now().orElseThrow().trace().veiled(step));
    }

    private int here() {
        return stepLoader.wanted().getValue().intValue();
    }
}
