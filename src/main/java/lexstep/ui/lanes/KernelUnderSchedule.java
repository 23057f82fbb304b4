package lexstep.ui.lanes;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.graph.Ints;
import lexstep.lab.figure.lanes.LanesSlide.Instant;
import lexstep.lab.lanes.Lanes;
import lexstep.lab.lanes.ThreadLanes;
import lexstep.trace.Diagram;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexPhrases;

/**
 * One step's kernel launch, simulated under one schedule, which is an order of its threads' memory accesses.
 *
 * @param winners the winners of the kernel's race, in this schedule and in those tried before it
 * @param picks the threads that the user has chosen to run, in order, if the schedule is the user's
 */
record KernelUnderSchedule(
        Step step,
        Optional<Diagram.Sets> before,
        long seed,
        ThreadLanes lanes,
        List<String> winners,
        Optional<Ints> picks) {
    /** Simulates a step's first schedule. It blocks like {@link Trace#lanes}. */
    static KernelUnderSchedule first(Trace trace, int step) {
        Step launch = trace.step(step);
        Optional<Diagram.Sets> before = launch.diagram()
                .asSets()
                .flatMap(after -> trace.step(step - 1).diagram().asSets());
        return of(trace, launch, before, 1, List.of());
    }

    /** Simulates the next schedule of the same kernel. */
    KernelUnderSchedule reshuffled(Trace trace) {
        return of(trace, step, before, seed + 1, winners);
    }

    /** Simulates the same kernel under the user's schedule. */
    KernelUnderSchedule steered(Ints turns) {
        return new KernelUnderSchedule(step, before, seed, lanes.steered().apply(turns), List.of(), Optional.of(turns));
    }

    /**
     * Returns the number of the last moment so far. Moment k is the state after k accesses, and one more follows when
     * all threads have ended.
     */
    int latest() {
        return lanes.accesses().size() + (lanes.waiting().isEmpty() ? 1 : 0);
    }

    String title() {
        return lanes.opening().heading()
                + (step.iteration() == 0 ? "" : " · iteration " + step.iteration())
                + (lanes.shuffled() ? " · schedule " + seed : picks.isPresent() ? " · your schedule" : "");
    }

    /**
     * Returns the moments at which a thread accesses a cell after another thread has, and at least one of the two
     * writes.
     */
    IntStream meetings() {
        Map<String, Set<Integer>> visitors = new HashMap<>();
        Map<String, Set<Integer>> writers = new HashMap<>();
        IntStream.Builder moments = IntStream.builder();
        for (int index = 0; index < lanes.accesses().size(); index++) {
            ThreadLanes.Access access = lanes.accesses().get(index);
            Set<Integer> met = (access.writes() ? visitors : writers).getOrDefault(access.cell(), Set.of());
            if (met.stream().anyMatch(thread -> thread != access.thread())) {
                moments.add(index + 1);
            }
            visitors.computeIfAbsent(access.cell(), cell -> new HashSet<>()).add(access.thread());
            if (access.writes()) {
                writers.computeIfAbsent(access.cell(), cell -> new HashSet<>()).add(access.thread());
            }
        }
        return moments.build();
    }

    Instant at(int number) {
        return new Instant(lanes, step.code(), before, Math.max(0, Math.min(number, latest())), winners);
    }

    private static KernelUnderSchedule of(
            Trace trace, Step step, Optional<Diagram.Sets> before, long seed, List<String> earlier) {
        ThreadLanes lanes = Lanes.of(trace, step.number(), seed);
        Optional<String> winner =
                lanes.result().flatMap(result -> winner(step.diagram().asSets().orElseThrow(), result, trace.words()));
        // The list of winners claims that all its schedules gave equivalent results, so it is emptied when one does
        // not.
        List<String> winners = lanes.agrees()
                ? Stream.concat(earlier.stream(), winner.stream()).toList()
                : List.of();
        return new KernelUnderSchedule(step, before, seed, lanes, winners, Optional.empty());
    }

    /** Names who won the race for {@code current}, or else the most crowded race for a place in the list. */
    private static Optional<String> winner(Diagram.Sets device, Diagram.Sets result, VertexPhrases words) {
        if (device.contenders().size() > 1) {
            return Optional.of(words.name(result.chosen()));
        }
        List<VertexGroup> groups = device.groups();
        return IntStream.range(0, Math.min(groups.size(), result.groups().size()))
                .filter(place -> !groups.get(place).losers().isEmpty())
                .boxed()
                .max(Comparator.comparingInt(place -> groups.get(place).losers().size()))
                .map(place -> result.groups().get(place).cell());
    }
}
