package lexstep.ui.compare;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import lexstep.algorithm.Ties;
import lexstep.algorithm.Winners;
import lexstep.graph.Graph;
import lexstep.lesson.Lesson;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.RunOptions;
import lexstep.ui.model.Job;
import lexstep.ui.model.JobSlot;
import lexstep.ui.model.PlayTimer;
import lexstep.ui.model.SharedViewModels;
import lexstep.ui.model.Steppable;

/** Which two runs are compared, and how far they have come. Side 0 is the left, and side 1 the right. */
final class CompareViewModel implements Steppable {
    private static final double SECONDS_PER_ITERATION = 2.6;

    private final SharedViewModels models;
    private final PlayTimer timer;
    private final Graph graph;
    private final ObjectProperty<List<RunOptions>> options;
    private final ObjectProperty<Optional<StepPair>> shown = new SimpleObjectProperty<>(Optional.empty());
    private final IntegerProperty wanted = new SimpleIntegerProperty();
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final BooleanProperty ready = new SimpleBooleanProperty();
    private final JobSlot request;
    private final BooleanBinding stopped;
    private Comparison comparison;

    /**
     * Compares the open lesson's run with parallel LexBFS, or with partition refinement if it is parallel LexBFS
     * itself. Takes the executor of the UI thread.
     */
    CompareViewModel(SharedViewModels models, Executor ui) {
        this.models = models;
        timer = new PlayTimer(ui);
        request = new JobSlot(models.jobs());
        stopped = ready.not().and(request.busy().not());
        Lesson lesson = models.document().lesson();
        graph = lesson.graph();
        RunOptions left = lesson.options().withWhatIf(Optional.empty()).withFollowUps(Set.of());
        Algorithm rival =
                left.algorithm() == Algorithm.PARALLEL_LEXBFS ? Algorithm.PARTITION : Algorithm.PARALLEL_LEXBFS;
        options = new SimpleObjectProperty<>(List.of(with(left, left.algorithm()), with(left, rival)));
        comparison = start();
    }

    Graph graph() {
        return graph;
    }

    ObservableValue<RunOptions> options(int side) {
        return options.map(both -> both.get(side));
    }

    /** Returns what is on the screen, which is nothing until both runs have first been computed. */
    ObservableValue<Optional<StepPair>> shown() {
        return shown;
    }

    /** Returns the {@linkplain StepPair#number position} that is shown or is being fetched. */
    ObservableValue<Number> wanted() {
        return wanted;
    }

    /** Returns whether the chosen runs failed or were cancelled, so that there is nothing to show of them. */
    ObservableValue<Boolean> stopped() {
        return stopped;
    }

    void choose(int side, Algorithm algorithm) {
        replace(side, with(options.get().get(side), algorithm));
    }

    /** Sets a side's tie rule. Random ties get a seed that neither side has. */
    void choose(int side, Ties.Rule rule) {
        long seed =
                1 + options.get().stream().mapToLong(each -> each.ties().seed()).reduce(0, Math::max);
        RunOptions old = options.get().get(side);
        Ties ties = old.ties().withRule(rule, rule == Ties.Rule.RANDOM ? seed : 0);
        replace(side, old.withTies(ties.withWinners(Winners.NONE)));
    }

    void copyTiesTo(int side) {
        RunOptions old = options.get().get(side);
        replace(side, with(old.withTies(options.get().get(1 - side).ties()), old.algorithm()));
    }

    void jumpToFirstDifference() {
        shown.get()
                .flatMap(StepPair::firstDifference)
                .map(FirstDifference::agreed)
                .ifPresent(this::jumpTo);
    }

    @Override
    public ObservableValue<Boolean> playing() {
        return playing;
    }

    /** Plays from here; from the end, it starts again. */
    @Override
    public void togglePlay() {
        playing.set(!playing.get());
        if (playing.get()) {
            want(wanted.get() == last() ? 0 : wanted.get() + 1);
        }
    }

    @Override
    public void step(int direction) {
        jumpTo(wanted.get() + direction);
    }

    @Override
    public void jumpTo(int number) {
        playing.set(false);
        want(number);
    }

    /** Stops, and frees both traces. */
    void close() {
        playing.set(false);
        ready.set(false);
        request.cancel();
        Comparison old = comparison;
        models.jobs()
                .run("Closing the runs", Executors.callable(old::close), nothing -> {})
                .quietly();
    }

    private int last() {
        return graph.vertexCount() + 1;
    }

    private void replace(int side, RunOptions changed) {
        close();
        options.set(
                side == 0
                        ? List.of(changed, options.get().get(1))
                        : List.of(options.get().get(0), changed));
        comparison = start();
    }

    private Comparison start() {
        Comparison next = new Comparison(graph, options.get());
        int number = wanted.get();
        request.run("Running both searches", next::progress, () -> next.run().at(number), first -> {
            ready.set(true);
            publish(first);
        });
        return next;
    }

    /**
     * Asks for a position. Only one request runs at a time: if several positions are asked for meanwhile, only the last
     * of them is fetched afterwards.
     */
    private void want(int number) {
        int target = Math.max(0, Math.min(last(), number));
        wanted.set(target);
        if (ready.get() && !request.busy().get() && shown.get().orElseThrow().number() != target) {
            Comparison asked = comparison;
            request.run("Going there", Job.UNKNOWN, () -> asked.at(target), this::publish);
        }
    }

    private void publish(StepPair now) {
        shown.set(Optional.of(now));
        if (now.number() != wanted.get()) {
            want(wanted.get());
        } else if (now.number() == last()) {
            playing.set(false);
        } else if (playing.get()) {
            setTimer(now.number());
        }
    }

    private void setTimer(int from) {

        double secondsPerIteration =
                SECONDS_PER_ITERATION / models.playback().speed().get();
        int stride = PlayTimer.stride(secondsPerIteration);
        timer.set(stride * secondsPerIteration, () -> {
            if (playing.get() && wanted.get() == from) {
                want(from + stride);
            }
        });
    }

    /**
     * Returns the options with another algorithm. A sequential search has only one thread and so no race, and falls
     * back on the rule that the lowest vertex wins.
     */
    private static RunOptions with(RunOptions options, Algorithm algorithm) {
        boolean sequentialRace = options.ties().rule() == Ties.Rule.RACE && !algorithm.isParallel();
        return options.withAlgorithm(algorithm)
                .withTies(sequentialRace ? options.ties().withRule(Ties.Rule.LOWEST, 0) : options.ties());
    }
}
