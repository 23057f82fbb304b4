package lexstep.lab.lanes;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import lexstep.graph.Ints;
import lexstep.lab.interpreter.FaultKind;
import lexstep.lab.interpreter.KernelCrash;
import lexstep.lab.interpreter.KernelLaunch;
import lexstep.lab.interpreter.MemoryAccess;
import lexstep.support.SeededRandom;
import lexstep.trace.CodeListing;
import lexstep.trace.Diagram;
import lexstep.trace.Narration;

/**
 * Runs one launch in the interpreter under a given schedule, and returns the result as {@link ThreadLanes}.
 *
 * @param fresh makes a new launch each time, on its own copy of the memory
 * @param shown the threads that get a lane
 * @param othersFirst whether the threads without a lane run first, so that none of them overwrites a write that was
 *     shown. Otherwise they run last.
 * @param code gives the kernel's code with the line of one access highlighted
 * @param judge describes the result of a finished launch
 */
public record LaneRunner(
        Supplier<KernelLaunch> fresh,
        Ints shown,
        boolean othersFirst,
        CellNames names,
        Function<MemoryAccess, CodeListing> code,
        BiFunction<KernelLaunch, Optional<KernelCrash>, Ending> judge) {
    /** If a thread never ends, only this many accesses are shown. */
    private static final int MAX_ACCESSES_IF_ENDLESS = 120;

    /** The {@link ThreadLanes#closing}, the {@link ThreadLanes#result} and whether it {@link ThreadLanes#agrees}. */
    public record Ending(Narration closing, Optional<Diagram.Sets> result, boolean agrees) {}

    /** Lets the shown threads take single accesses in a seeded random order. */
    public ThreadLanes shuffled(Narration opening, long seed) {
        return describe(opening, shown.size() > 1, this::inTurn, (launch, noise) -> {
            Random random = SeededRandom.seeded(seed);
            begin(launch, noise);
            for (Ints waiting = waiting(launch); !waiting.isEmpty(); waiting = waiting(launch)) {
                pick(launch, noise, waiting.get(random.nextInt(waiting.size())));
            }
            launch.finish();
        });
    }

    /** Shows one particular schedule. */
    public ThreadLanes replayed(Narration opening, Consumer<KernelLaunch> schedule) {
        Consumer<KernelLaunch> whole = schedule.andThen(KernelLaunch::finish);
        return describe(opening, false, whole, (launch, noise) -> whole.accept(launch));
    }

    private ThreadLanes picked(Narration opening, Ints picks) {
        Narration invitation = new Narration(
                opening.heading(),
                "You are the scheduler. Click a lane, or press its number, and that thread makes its next access. Can you break the run?");
        return describe(invitation, false, this::inTurn, (launch, noise) -> {
            begin(launch, noise);
            picks.stream().filter(thread -> !launch.isDone(thread)).forEach(thread -> pick(launch, noise, thread));
            if (waiting(launch).isEmpty()) {
                launch.finish();
            }
        });
    }

    private ThreadLanes describe(
            Narration opening,
            boolean shuffled,
            Consumer<KernelLaunch> dryRun,
            BiConsumer<KernelLaunch, AccessFilter> schedule) {
        AccessFilter noise = new AccessFilter(names.n(), shown, AccessFilter.writers(fresh.get(), dryRun, shown));
        KernelLaunch launch = fresh.get().watching(noise);
        Optional<KernelCrash> crash = launch.attempt(running -> schedule.accept(running, noise));
        List<MemoryAccess> log = launch.log();
        if (crash.filter(found -> found.kind() == FaultKind.ENDLESS).isPresent()) {
            log = log.subList(0, Math.min(log.size(), MAX_ACCESSES_IF_ENDLESS));
        }
        List<ThreadLanes.Waiting> waiting = crash.isPresent()
                ? List.of()
                : waiting(launch).stream()
                        .mapToObj(thread -> waiting(launch.next(thread).orElseThrow()))
                        .toList();
        Ending ending = waiting.isEmpty() ? judge.apply(launch, crash) : new Ending(opening, Optional.empty(), true);
        return new ThreadLanes(
                shown,
                opening,
                AccessLog.describe(log, names, code),
                Ints.EMPTY,
                ending.closing(),
                ending.result(),
                ending.agrees(),
                shuffled,
                waiting,
                picks -> picked(opening, picks));
    }

    private ThreadLanes.Waiting waiting(MemoryAccess next) {
        return new ThreadLanes.Waiting(
                next.thread(),
                (next.isAtomic() ? "update " : next.writes() ? "write " : "read ") + names.cell(next.cell()));
    }

    private void inTurn(KernelLaunch launch) {
        launch.finish(shown);
    }

    private void begin(KernelLaunch launch, AccessFilter noise) {
        if (othersFirst) {
            launch.finish(Ints.from(launch.threads().stream().filter(thread -> !shown.contains(thread))));
        }
        shown.stream().forEach(thread -> skipNoise(launch, noise, thread));
    }

    private Ints waiting(KernelLaunch launch) {
        return Ints.from(shown.stream().filter(thread -> !launch.isDone(thread)));
    }

    private void pick(KernelLaunch launch, AccessFilter noise, int thread) {
        launch.run(thread, 1);
        skipNoise(launch, noise, thread);
    }

    /**
     * Runs a thread up to its next access that is shown. There is a limit, because a thread may be waiting for another
     * in a loop.
     */
    private void skipNoise(KernelLaunch launch, AccessFilter noise, int thread) {
        for (int left = KernelLaunch.LONGEST_TURN + 8 * names.n();
                left > 0 && launch.next(thread).filter(noise::isNoise).isPresent();
                left--) {
            launch.run(thread, 1);
        }
    }
}
