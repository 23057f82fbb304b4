package lexstep.lab.whatif;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.device.LexBfsMemory;
import lexstep.device.Recording;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.graph.lookup.IndexLookup;
import lexstep.lab.compiler.KernelProgram;
import lexstep.lab.interpreter.DeviceMemories;
import lexstep.lab.interpreter.KernelLaunch;
import lexstep.lab.interpreter.MemoryAccess;
import lexstep.lab.interpreter.SimulatedMemory;
import lexstep.lab.judge.Trial;

/**
 * Finds the first iteration of a correct run in which a changed kernel can damage the list, and a schedule that does
 * so. It does not know what was changed.
 *
 * <p>To cope with large graphs it tries schedules on a small window of the list, and relies on three facts. A thread
 * touches only its own set and the next one. Two threads of one set behave alike if both move or both stay. And two
 * windows behave alike if their sets have the same numbers of threads that move and that stay.
 */
final class BrokenStepFinder {
    /** A window keeps at most this many threads that behave alike. All but one of them may run out of step. */
    private static final int MAX_ALIKE_THREADS = 3;

    private final Graph graph;
    private final Recording<LexBfsMemory> recording;
    private final KernelProgram program;
    private final int faulty;
    private final Set<List<Integer>> triedShapes = new HashSet<>();
    private Optional<HarmfulSchedule> temporaryDamage = Optional.empty();

    /**
     * A harmful schedule.
     *
     * @param whole the whole list
     * @param window the one or two sets around the damage, with only a few threads each
     */
    record HarmfulSchedule(
            ListSegment whole, ListSegment window, FewThreadsSchedule schedule, ListSegment.Outcome outcome) {}

    BrokenStepFinder(Graph graph, Recording<LexBfsMemory> recording, KernelProgram program, int faulty) {
        this.graph = graph;
        this.recording = recording;
        this.program = program;
        this.faulty = faulty;
    }

    /**
     * Finds the first damage that outlasts its iteration. If there is none, it finds the first damage that a later
     * kernel happens to repair.
     */
    Optional<HarmfulSchedule> first() {
        for (int time = 0; time < graph.vertexCount(); time++) {
            Optional<HarmfulSchedule> lasting = in(time, recording.after(Trial.KERNELS * time));
            if (lasting.isPresent()) {
                return lasting;
            }
        }
        return temporaryDamage;
    }

    private Optional<HarmfulSchedule> in(int time, LexBfsMemory start) {
        Ints sets = start.list();
        List<Ints> classes = classes(start);
        for (int place = 0; place < sets.size(); place++) {
            int beyond = Math.min(place + 2, sets.size());
            List<Ints> few = classes.subList(2 * place, 2 * beyond).stream()
                    .map(some -> some.slice(0, Math.min(MAX_ALIKE_THREADS, some.size())))
                    .toList();
            if (triedShapes.add(few.stream().map(Ints::size).toList())) {
                SimulatedMemory memory = DeviceMemories.of(graph, start, time);
                Ints current = Ints.of(start.current());
                boolean last = beyond == sets.size();
                Optional<HarmfulSchedule> found = around(
                        new ListSegment(
                                program, faulty, time, memory, sets.get(0), LexBfsMemory.NULL, classes, current),
                        new ListSegment(
                                program,
                                faulty,
                                time,
                                memory,
                                sets.get(place),
                                last ? LexBfsMemory.NULL : sets.get(beyond),
                                few,
                                last ? current : Ints.EMPTY));
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    private List<Ints> classes(LexBfsMemory start) {
        IndexLookup places = new IndexLookup(start.list());
        List<IntStream.Builder> classes = Stream.generate(IntStream::builder)
                .limit(2L * start.list().size())
                .toList();
        for (int x = 0; x < graph.vertexCount(); x++) {
            if (start.active(x) && x != start.current()) {
                classes.get(2 * places.of(start.label(x)) + (graph.adjacent(start.current(), x) ? 1 : 0))
                        .add(x);
            }
        }
        return classes.stream().map(members -> Ints.from(members.build())).toList();
    }

    /**
     * Tries every schedule on the window, and then confirms the harmful ones on the whole list, the worst damage first.
     */
    private Optional<HarmfulSchedule> around(ListSegment whole, ListSegment window) {
        List<HarmfulSchedule> harms = schedules(window)
                .flatMap(schedule -> window.under(schedule).stream()
                        .map(outcome -> new HarmfulSchedule(whole, window, schedule, outcome)))
                .toList();
        if (temporaryDamage.isEmpty()) {
            temporaryDamage = confirmed(harms.stream()
                            .filter(harm -> harm.outcome().setsAfterFault()
                                    > harms.get(0).outcome().setsAfterFault()))
                    .findFirst();
        }
        return confirmed(harms.stream()
                        .filter(harm -> harm.outcome().damage().isPresent())
                        .sorted(Comparator.comparing(
                                harm -> harm.outcome().damage().orElseThrow().kind())))
                .filter(harm -> harm.outcome().damage().isPresent())
                .findFirst();
    }

    private static Stream<HarmfulSchedule> confirmed(Stream<HarmfulSchedule> harms) {
        return harms.flatMap(harm -> harm.whole().under(harm.schedule()).stream()
                .map(outcome -> new HarmfulSchedule(harm.whole(), harm.window(), harm.schedule(), outcome)));
    }

    private Stream<FewThreadsSchedule> schedules(ListSegment window) {
        KernelLaunch dryRun = window.launch().watching(access -> true);
        dryRun.attempt(FewThreadsSchedule.NONE);
        int[] lines = IntStream.concat(
                        dryRun.log().stream().mapToInt(MemoryAccess::line), IntStream.of(Integer.MAX_VALUE))
                .distinct()
                .sorted()
                .toArray();
        List<FewThreadsSchedule> schedules = new ArrayList<>(List.of(FewThreadsSchedule.NONE));
        for (int count = 1; count < MAX_ALIKE_THREADS; count++) {
            for (Ints alike : List.of(window.classes().get(1), window.classes().get(0))) {
                for (int index = 0; index < lines.length && count <= alike.size(); index++) {
                    schedules.add(new FewThreadsSchedule(alike.slice(0, count), lines[index]));
                }
            }
        }
        return schedules.stream();
    }
}
