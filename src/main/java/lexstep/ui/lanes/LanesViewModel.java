package lexstep.ui.lanes;

import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import lexstep.graph.Ints;
import lexstep.lab.figure.lanes.LanesSlide.Instant;
import lexstep.trace.RunOutline;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import lexstep.ui.model.PlayTimer;
import lexstep.ui.model.SharedViewModels;
import lexstep.ui.model.ShownStep;
import lexstep.ui.model.Steppable;

/** Which kernel is open, under which schedule, and how far that has run. */
final class LanesViewModel implements Steppable {
    private static final int END = Integer.MAX_VALUE;
    private static final double SECONDS_PER_ACCESS = 1.8;

    private final SharedViewModels models;
    private final PlayTimer timer;
    private final ShownStep entered;
    private final int firstStep;
    private final ObjectProperty<Optional<Place>> place = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty playing = new SimpleBooleanProperty();

    /** The user's schedule, if there is one. It can be ahead of what is shown. */
    private Optional<Ints> picks;

    /** A kernel under one schedule, and the moment of it that is shown. */
    record Place(KernelUnderSchedule kernel, Instant moment) {
        boolean isEnd() {
            return moment.number() == moment.last();
        }

        /** Tells whether a single access lies between the two. */
        boolean isAdjacentTo(Place other) {
            return kernel.equals(other.kernel)
                    && Math.abs(moment.number() - other.moment.number()) == 1
                    && !isEnd()
                    && !other.isEnd();
        }
    }

    /** Opens the kernel of a step of the run that the step loader shows. Takes the executor of the UI thread. */
    LanesViewModel(SharedViewModels models, int step, boolean steered, Executor ui) {
        this.models = models;
        timer = new PlayTimer(ui);
        firstStep = step;
        entered = models.stepLoader().now().orElseThrow();
        picks = Optional.of(Ints.EMPTY).filter(any -> steered);
        load(
                trace -> steered
                        ? KernelUnderSchedule.first(trace, step).steered(Ints.EMPTY)
                        : KernelUnderSchedule.first(trace, step),
                0);
    }

    /**
     * Returns whether the user may step into a step's kernel. Predict forbids it for the kernels that are still to come
     * and, until the verdict, for those of the PEO test, whose lanes show every vertex's answer.
     */
    static boolean isOpen(SharedViewModels models, ShownStep shown, int step) {
        int here = shown.step().number();
        RunOutline outline = shown.trace().outline();
        boolean spoils = step > here || (step >= outline.prepareStep() && here < outline.verdictStep());
        return shown.trace().hasLanes(step)
                && !(spoils && models.playback().spoilersHidden().get());
    }

    Trace trace() {
        return entered.trace();
    }

    /** Returns what is shown: nothing, until the first schedule has been simulated. */
    ObservableValue<Optional<Place>> place() {
        return place;
    }

    @Override
    public ObservableValue<Boolean> playing() {
        return playing;
    }

    /**
     * Goes one access forwards (1) or backwards (−1). From either end, it goes into the next kernel in that direction.
     * In the user's own schedule, going back undoes the last turn.
     */
    @Override
    public void step(int direction) {
        place.get().ifPresent(now -> {
            int number = now.moment().number() + direction;
            if (picks.isPresent() && direction < 0) {
                takeBack();
            } else if (picks.isPresent()
                    || (number >= 0 && number <= now.moment().last())) {
                jumpTo(number);
            } else {
                open(direction, direction > 0 ? 0 : END);
            }
        });
    }

    @Override
    public void jumpTo(int number) {
        playing.set(false);
        place.get().ifPresent(now -> show(now.kernel(), number));
    }

    /** Goes to the next (1) or previous (−1) meeting of two threads in a cell, or else to that end. */
    void jumpToMeeting(int direction) {
        place.get().ifPresent(now -> {
            int here = now.moment().number();
            IntStream meetings = now.kernel().meetings();
            jumpTo(
                    direction > 0
                            ? meetings.filter(number -> number > here).min().orElse(END)
                            : meetings.filter(number -> number < here).max().orElse(0));
        });
    }

    /** Plays from here; from the end, it starts again. */
    @Override
    public void togglePlay() {
        place.get().ifPresent(now -> {
            playing.set(!playing.get());
            if (playing.get()) {
                show(
                        now.kernel(),
                        now.moment().number() == now.kernel().latest()
                                ? 0
                                : now.moment().number() + 1);
            }
        });
    }

    /** Lets the user choose the schedule, or goes back to a simulated one. */
    void toggleSteering() {
        if (picks.isPresent()) {
            picks = Optional.empty();
            place.get()
                    .ifPresent(now -> load(
                            trace -> KernelUnderSchedule.first(
                                    trace, now.kernel().step().number()),
                            0));
        } else {
            steer(Ints.EMPTY);
        }
    }

    /** Lets the thread in a lane, counted from 0, make its next access. */
    void pick(int lane) {
        place.get()
                .map(now -> now.kernel().lanes())
                .filter(lanes -> picks.isPresent() && lane < lanes.threads().size())
                .ifPresent(lanes -> {
                    int thread = lanes.threads().get(lane);
                    if (lanes.waiting().stream().anyMatch(waiting -> waiting.thread() == thread)) {
                        steer(Ints.from(IntStream.concat(picks.orElseThrow().stream(), IntStream.of(thread))));
                    }
                });
    }

    /** Undoes the user's last turn. */
    void takeBack() {
        picks.filter(turns -> !turns.isEmpty()).ifPresent(turns -> steer(turns.slice(0, turns.size() - 1)));
    }

    private void steer(Ints turns) {
        place.get().ifPresent(now -> {
            playing.set(false);
            picks = Optional.of(turns);
            load(trace -> now.kernel().steered(turns), END);
        });
    }

    /**
     * Simulates another schedule. If the end is shown, the new schedule's end is shown too, so that their results can
     * be compared.
     */
    void reshuffle() {
        place.get().ifPresent(now -> load(now.kernel()::reshuffled, now.isEnd() ? END : 0));
    }

    boolean hasKernel(int direction) {
        return place.get()
                .filter(now -> isOpen(models, entered, neighbour(now, direction)))
                .isPresent();
    }

    /** Opens the next (1) or previous (−1) kernel. */
    void changeKernel(int direction) {
        open(direction, 0);
    }

    /** Stops. If another kernel has been opened meanwhile, the board moves on to it. */
    void close() {
        playing.set(false);
        boolean sameRun = models.document().lessonVersion().getValue().run()
                == entered.lessonVersion().run();
        place.get()
                .map(now -> now.kernel().step())
                .map(Step::number)
                .filter(number -> sameRun && number != firstStep)
                .ifPresent(models.playback()::jumpTo);
    }

    /**
     * Returns the step of the next or previous launch. The steps that test one vertex each all belong to one launch,
     * and are skipped together.
     */
    private int neighbour(Place now, int direction) {
        int step = now.kernel().step().number();
        RunOutline outline = trace().outline();
        if (step > outline.prepareStep() && step < outline.verdictStep()) {
            return direction > 0 ? outline.verdictStep() : outline.prepareStep();
        }
        return step + direction;
    }

    private void open(int direction, int number) {
        if (hasKernel(direction)) {
            playing.set(false);
            picks = Optional.empty();
            int step = neighbour(place.get().orElseThrow(), direction);
            load(trace -> KernelUnderSchedule.first(trace, step), number);
        }
    }

    private void load(Function<Trace, KernelUnderSchedule> simulation, int number) {
        models.stepLoader().ask("Simulating the threads", simulation, kernel -> show(kernel, number));
    }

    private void show(KernelUnderSchedule kernel, int number) {
        Place next = new Place(kernel, kernel.at(number));
        place.set(Optional.of(next));
        timer.cancel();
        if (next.moment().number() == kernel.latest()) {
            playing.set(false);
        }
        if (playing.get()) {
            timer.set(SECONDS_PER_ACCESS / models.playback().speed().get(), () -> {
                if (playing.get()) {
                    show(kernel, next.moment().number() + 1);
                }
            });
        }
    }
}
