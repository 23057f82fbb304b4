package lexstep.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import lexstep.figure.slide.Slide;
import lexstep.trace.RunOutline;

/**
 * The view model of the transport, which is the row of play and step buttons. It decides which step each button goes
 * to, and how fast play moves on.
 */
public final class Playback implements Steppable {
    /**
     * The speeds of play, as multiples of the normal one. The fastest few skip steps, and are meant for graphs with
     * thousands of vertices.
     */
    public static final List<Double> SPEEDS = List.of(0.25, 0.5, 1.0, 2.0, 4.0, 8.0, 16.0, 64.0, 256.0, 2048.0);

    private static final double READING_SECONDS = 1.7;

    /** Two steps that follow each other faster than this are taken to come from a key that is held down. */
    private static final long HELD_KEY_NANOS = 160_000_000;

    private final StepLoader stepLoader;
    private final PlayTimer timer;
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final BooleanProperty byIteration = new SimpleBooleanProperty();
    private final BooleanProperty spoilersHidden = new SimpleBooleanProperty();
    private final DoubleProperty speed = new SimpleDoubleProperty(1);
    private Gate gate = (step, move) -> step;
    private long lastMove = System.nanoTime() - HELD_KEY_NANOS;

    /** The kind of request that asks for another step. */
    public enum Move {
        STEP,
        /** A step that follows another too closely to be deliberate, as when a key is held down. */
        HELD,
        PLAY,
        JUMP
    }

    /** A check that every move passes through. Predict uses it to stop the run at a question. */
    @FunctionalInterface
    public interface Gate {
        /** Given the step asked for, returns the step to go to. */
        int allow(int step, Move move);
    }

    /** Takes the executor of the UI thread, on which play moves on. */
    Playback(StepLoader stepLoader, Executor ui) {
        this.stepLoader = stepLoader;
        timer = new PlayTimer(ui);
        stepLoader.showing().addListener((showing, before, after) -> {
            boolean sameRun = before.isPresent()
                    && before.get().trace().equals(after.orElseThrow().trace());
            if (before.isPresent() && !sameRun) {
                pause();
            } else if (!sameRun
                    || before.get().step().number()
                            != after.orElseThrow().step().number()) {
                setTimer();
            }
        });
        // A request that fails or is cancelled takes the wanted step back.
        stepLoader.wanted().addListener((wanted, before, after) -> {
            if (after.intValue() < before.intValue()) {
                pause();
            }
        });
        speed.addListener(changed -> setTimer());
    }

    @Override
    public ObservableValue<Boolean> playing() {
        return playing;
    }

    /** Returns whether play and the two step buttons go by whole iterations. */
    public BooleanProperty byIteration() {
        return byIteration;
    }

    /** Returns whether the timeline must not reveal anything about the steps that are still to come. */
    public BooleanProperty spoilersHidden() {
        return spoilersHidden;
    }

    public DoubleProperty speed() {
        return speed;
    }

    public void setGate(Gate newGate) {
        gate = newGate;
    }

    /** Plays from the current step. If that is the last one, it starts again from the first. */
    public void play() {
        Optional<RunOutline> outline = outline();
        if (outline.isPresent() && wantedStep() == outline.get().lastStep()) {
            stepLoader.show(0, false);
            playing.set(outline.get().size() > 1);
        } else {
            playing.set(true);
            outline.ifPresent(known -> advance());
        }
    }

    public void pause() {
        playing.set(false);
    }

    @Override
    public void togglePlay() {
        if (playing.get()) {
            pause();
        } else {
            play();
        }
    }

    /** Goes forwards (1) or backwards (−1) by one step, or by one iteration if {@link #byIteration} is set. */
    @Override
    public void step(int direction) {
        move(direction, byIteration.get());
    }

    public void stepByIteration(int direction) {
        move(direction, true);
    }

    @Override
    public void jumpTo(int step) {
        pause();
        outline()
                .ifPresent(outline ->
                        stepLoader.show(gate.allow(Math.max(0, Math.min(step, outline.lastStep())), Move.JUMP), false));
    }

    /** Takes the next speed up (1) or down (−1). */
    public void changeSpeed(int direction) {
        speed.set(SPEEDS.get(Math.max(0, Math.min(SPEEDS.size() - 1, SPEEDS.indexOf(speed.get()) + direction))));
    }

    private void move(int direction, boolean wholeIteration) {
        pause();
        long now = System.nanoTime();
        boolean held = now - lastMove < HELD_KEY_NANOS;
        lastMove = now;
        outline()
                .ifPresent(outline -> stepLoader.show(
                        gate.allow(
                                next(outline, wantedStep(), direction, wholeIteration), held ? Move.HELD : Move.STEP),
                        !held));
    }

    private static int next(RunOutline outline, int from, int direction, boolean wholeIteration) {
        int step = from + direction;
        while (wholeIteration && step > 0 && step < outline.lastStep() && !outline.isLandmark(step)) {
            step += direction;
        }
        return Math.max(0, Math.min(outline.lastStep(), step));
    }

    private void advance() {
        RunOutline outline = outline().orElseThrow();
        int stepsAtOnce = PlayTimer.stride(secondsPerStep());
        int step = wantedStep();
        for (int stride = 0; stride < stepsAtOnce; stride++) {
            step = next(outline, step, 1, byIteration.get());
        }
        int allowed = gate.allow(step, Move.PLAY);
        if (allowed == wantedStep()) {
            pause();
        }
        stepLoader.show(allowed, stepsAtOnce == 1);
    }

    /**
     * Returns how many seconds play should stay on the step shown: enough for its animation and for reading its text.
     */
    private double secondsPerStep() {
        return stepLoader
                        .now()
                        .map(shown -> Slide.secondsTo(shown.step()) + READING_SECONDS)
                        .orElse(0.0)
                / speed.get();
    }

    private void setTimer() {
        timer.cancel();
        if (!playing.get() || stepLoader.now().isEmpty()) {
            return;
        }
        int from = stepLoader.now().get().step().number();
        if (from == outline().orElseThrow().lastStep()) {
            pause();
            return;
        }
        timer.set(from == 0 ? secondsPerStep() / 2 : secondsPerStep(), () -> {
            if (playing.get() && wantedStep() == from) {
                advance();
            }
        });
    }

    private int wantedStep() {
        return stepLoader.wanted().getValue().intValue();
    }

    private Optional<RunOutline> outline() {
        return stepLoader.now().map(shown -> shown.trace().outline());
    }
}
