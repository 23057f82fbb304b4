package lexstep.ui.model;

import java.util.ArrayList;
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
import lexstep.trace.RunOptions;

/** The open lesson with its history. Every change goes through here, so every change can be undone. */
public final class Document {
    private static final int MOST_LESSON_VERSIONS = 500;

    private final ObjectProperty<State> state = new SimpleObjectProperty<>();
    private final ObservableValue<LessonVersion> lessonVersion = state.map(State::lessonVersion);
    private final ObservableValue<LessonOrigin> origin = state.map(State::origin);
    private final IntegerProperty openings = new SimpleIntegerProperty();
    private RunOptions brought = RunOptions.DEFAULT;
    private RunOptions usersBefore = RunOptions.DEFAULT;
    private State lastGood;
    private long runs;

    /** The history, the place in it, and where it began. */
    private record State(List<LessonVersion> lessonVersions, int index, LessonOrigin origin) {
        LessonVersion lessonVersion() {
            return lessonVersions.get(index);
        }
    }

    /** Starts with the empty graph, which nobody plays. */
    Document() {
        Lesson empty = Lesson.of(new GraphBuilder().build().withPositions(List.of()));
        lastGood = new State(List.of(new LessonVersion(empty, runs, 0)), 0, LessonOrigin.of("", empty));
        state.set(lastGood);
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
        return state.map(now -> now.origin().lacks(now.lessonVersion().lesson()));
    }

    public ObservableValue<Boolean> canUndo() {
        return state.map(now -> now.index() > 0);
    }

    public ObservableValue<Boolean> canRedo() {
        return state.map(now -> now.index() < now.lessonVersions().size() - 1);
    }

    /** Replaces the lesson and its history. The graph must have positions. */
    public void open(Lesson lesson, LessonOrigin source) {
        usersBefore = usersOptions();
        brought = lesson.options();
        openings.set(openings.get() + 1);
        state.set(new State(List.of(new LessonVersion(lesson, ++runs, 0)), 0, source));
    }

    /** Returns a test, for an answer that comes late, of whether no other lesson has been opened since this call. */
    public BooleanSupplier stillOpen() {
        int now = openings.get();
        return () -> openings.get() == now;
    }

    /**
     * Returns the options with the algorithm and the rule for ties that the user last chose. Those that a sample or a
     * saved lesson brought along belong to it alone, and so do the follow-ups.
     */
    public RunOptions usersOptions() {
        RunOptions now = lesson().options();
        boolean sameRule = now.ties().rule() == brought.ties().rule()
                && now.ties().seed() == brought.ties().seed();
        return now.withAlgorithm(now.algorithm() == brought.algorithm() ? usersBefore.algorithm() : now.algorithm())
                .withTies(sameRule ? usersBefore.ties() : now.ties())
                .withFollowUps(Set.of());
    }

    /** Counts the lessons that have been opened. */
    ObservableValue<Number> openings() {
        return openings;
    }

    /** Changes the graph or the options, and has the new run shown from the given step. */
    public void rerun(Lesson lesson, int step) {
        push(new LessonVersion(lesson, ++runs, step), state.get().index() + 1);
    }

    /** Like {@link #rerun}, but undone together with the change before it, as the letters of one word are. */
    public void rerunFurther(Lesson lesson, int step) {
        push(new LessonVersion(lesson, ++runs, step), state.get().index());
    }

    /** Changes only positions or notes, so that the run goes on. */
    public void amend(Lesson lesson) {
        push(amended(lesson), state.get().index() + 1);
    }

    /** Like {@link #amend}, but undone together with the change before it, as the moves of one drag are. */
    public void amendFurther(Lesson lesson) {
        push(amended(lesson), state.get().index());
    }

    public void undo() {
        moveBy(-1);
    }

    public void redo() {
        moveBy(1);
    }

    /** Records where the lesson is now stored. */
    public void saved(LessonOrigin store) {
        state.set(new State(state.get().lessonVersions(), state.get().index(), store));
        if (lastGood.lessonVersion().run() == state.get().lessonVersion().run()) {
            confirm();
        }
    }

    /** Notes that the current lesson version runs. */
    void confirm() {
        lastGood = state.get();
    }

    /** Goes back to the last lesson version that ran, since the current one does not. Redo still leads to that one. */
    void retreat() {
        List<LessonVersion> lessonVersions = state.get().lessonVersions();
        int index = lessonVersions.indexOf(lastGood.lessonVersion());
        state.set(index < 0 ? lastGood : new State(lessonVersions, index, lastGood.origin()));
    }

    private LessonVersion amended(Lesson lesson) {
        LessonVersion now = state.get().lessonVersion();
        return new LessonVersion(lesson, now.run(), now.step());
    }

    private void push(LessonVersion next, int index) {
        List<LessonVersion> lessonVersions =
                new ArrayList<>(state.get().lessonVersions().subList(Math.max(0, index - MOST_LESSON_VERSIONS), index));
        lessonVersions.add(next);
        state.set(
                new State(lessonVersions, lessonVersions.size() - 1, state.get().origin()));
    }

    private void moveBy(int lessonVersions) {
        State now = state.get();
        int index = Math.max(0, Math.min(now.lessonVersions().size() - 1, now.index() + lessonVersions));
        state.set(new State(now.lessonVersions(), index, now.origin()));
    }
}
