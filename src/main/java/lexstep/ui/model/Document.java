package lexstep.ui.model;

import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import lexstep.graph.GraphBuilder;
import lexstep.lesson.Lesson;
import lexstep.trace.run.RunOptions;

/**
 * The open lesson with its undo history. Every change to the lesson goes through here, so every change can be undone.
 */
public final class Document {

    private final ObjectProperty<State> state = new SimpleObjectProperty<>();
    private final ObservableValue<LessonVersion> lessonVersion = state.map(State::lessonVersion);
    private final ObservableValue<LessonOrigin> origin = state.map(State::origin);
    private final IntegerProperty openings = new SimpleIntegerProperty();
    private RunOptions optionsWhenOpened = RunOptions.DEFAULT;
    private RunOptions usersOptionsBeforeOpening = RunOptions.DEFAULT;
    private State lastRunnable;
    private long runCount;

    /** The versions of the lesson, and where it came from. */
    private record State(UndoHistory<LessonVersion> history, LessonOrigin origin) {
        LessonVersion lessonVersion() {
            return history.current();
        }
    }

    /** Starts with the empty graph. Its run has the number 0, which {@link StepLoader} never starts. */
    Document() {
        Lesson empty = Lesson.of(new GraphBuilder().build().withPositions(List.of()));
        lastRunnable = new State(UndoHistory.of(new LessonVersion(empty, runCount, 0)), LessonOrigin.of("", empty));
        state.set(lastRunnable);
    }

    public Lesson lesson() {
        return state.get().lessonVersion().lesson();
    }

    public ObservableValue<LessonVersion> lessonVersion() {
        return lessonVersion;
    }

    public ObservableValue<LessonOrigin> origin() {
        return origin;
    }

    public ObservableValue<Boolean> unsaved() {
        return state.map(now -> now.origin().differsFrom(now.lessonVersion().lesson()));
    }

    public ObservableValue<Boolean> canUndo() {
        return state.map(now -> now.history().canUndo());
    }

    public ObservableValue<Boolean> canRedo() {
        return state.map(now -> now.history().canRedo());
    }

    /** Replaces the lesson and its history. The graph must have positions. */
    public void open(Lesson lesson, LessonOrigin source) {
        usersOptionsBeforeOpening = usersOptions();
        optionsWhenOpened = lesson.options();
        openings.set(openings.get() + 1);
        state.set(new State(UndoHistory.of(new LessonVersion(lesson, ++runCount, 0)), source));
    }

    /**
     * Returns a test that stays true until another lesson is opened. Slow work and dialogs use it to drop an answer
     * that arrives after the lesson it was meant for has gone.
     */
    public BooleanSupplier stillOpen() {
        int now = openings.get();
        return () -> openings.get() == now;
    }

    /**
     * Returns the options to use for the next graph: the algorithm and the rule for ties that the user last chose.
     * Choices that came with a sample or a saved lesson belong to that lesson alone and are not carried over, and
     * neither are the follow-ups.
     */
    public RunOptions usersOptions() {
        RunOptions now = lesson().options();
        boolean sameRule = now.ties().rule() == optionsWhenOpened.ties().rule()
                && now.ties().seed() == optionsWhenOpened.ties().seed();
        return now.withAlgorithm(
                        now.algorithm() == optionsWhenOpened.algorithm()
                                ? usersOptionsBeforeOpening.algorithm()
                                : now.algorithm())
                .withTies(sameRule ? usersOptionsBeforeOpening.ties() : now.ties())
                .withFollowUps(Set.of());
    }

    /** Counts the lessons that have been opened. */
    ObservableValue<Number> openings() {
        return openings;
    }

    /** Changes the graph or the options, and has the new run shown from the given step. */
    public void rerun(Lesson lesson, int step) {
        setHistory(history().with(new LessonVersion(lesson, ++runCount, step)));
    }

    /**
     * Like {@link #rerun}, but replaces the current version, so that one Undo takes back both changes. Typing the
     * letters of one word works this way.
     */
    public void rerunInSameUndoStep(Lesson lesson, int step) {
        setHistory(history().withInSameStep(new LessonVersion(lesson, ++runCount, step)));
    }

    /** Changes only positions or notes, so that the current run need not be started again. */
    public void amend(Lesson lesson) {
        setHistory(history().with(amended(lesson)));
    }

    /**
     * Like {@link #amend}, but replaces the current version, so that one Undo takes back both changes. The many moves
     * of one drag work this way.
     */
    public void amendInSameUndoStep(Lesson lesson) {
        setHistory(history().withInSameStep(amended(lesson)));
    }

    public void undo() {
        setHistory(history().undone());
    }

    public void redo() {
        setHistory(history().redone());
    }

    /** Records where the lesson is now stored. */
    public void saved(LessonOrigin store) {
        state.set(new State(history(), store));
        if (lastRunnable.lessonVersion().run() == state.get().lessonVersion().run()) {
            markRunnable();
        }
    }

    /**
     * Records that the current version has been run successfully, which makes it the one to go back to after a failure.
     */
    void markRunnable() {
        lastRunnable = state.get();
    }

    /** Goes back to the last version that ran, because the current one failed. Redo still leads to the failed one. */
    void revertToLastRunnable() {
        List<LessonVersion> versions = history().versions();
        int index = versions.indexOf(lastRunnable.lessonVersion());
        state.set(index < 0 ? lastRunnable : new State(new UndoHistory<>(versions, index), lastRunnable.origin()));
    }

    private LessonVersion amended(Lesson lesson) {
        LessonVersion now = state.get().lessonVersion();
        return new LessonVersion(lesson, now.run(), now.step());
    }

    private UndoHistory<LessonVersion> history() {
        return state.get().history();
    }

    private void setHistory(UndoHistory<LessonVersion> history) {
        state.set(new State(history, state.get().origin()));
    }
}
