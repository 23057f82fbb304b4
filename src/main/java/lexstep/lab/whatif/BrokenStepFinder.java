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
 * Finds the first iteration of a true run in which a changed kernel can damage the list, and the schedule that does it.
 * It knows nothing of the change. To cope with large graphs it relies on three things: a thread touches only its own set
 * and the next, threads that are in one set and both move or both stay are alike, and so are stretches of one shape.
 */
final class BrokenStepFinder {
    /** A trial has at most so many threads that are alike, of which all but one may stray. */
    private static final int ALIKE = 3;

    private final Graph graph;
    private final Recording<LexBfsMemory> recording;
    private final KernelProgram program;
    private final int faulty;
    private final Set<List<Integer>> triedShapes = new HashSet<>();
    private Optional<Find> passing = Optional.empty();

    /**
     * A harmful schedule.
     *
     * @param whole the whole list
     * @param window the few threads around the damage
     */
    record Find(
            ListSegment whole, ListSegment window, FewThreadsSchedule detour, ListSegment.Aftermath changeEffects) {}

    BrokenStepFinder(Graph graph, Recording<LexBfsMemory> recording, KernelProgram program, int faulty) {
        this.graph = graph;
        this.recording = recording;
        this.program = program;
        this.faulty = faulty;
    }

    /** Finds damage that outlasts its iteration, or failing that, the first that a later kernel happens to mend. */
    Optional<Find> first() {
        for (int time = 0; time < graph.vertexCount(); time++) {
            Optional<Find> lasting = in(time, recording.after(Trial.KERNELS * time));
            if (lasting.isPresent()) {
                return lasting;
            }
        }
        return passing;
    }

    private Optional<Find> in(int time, LexBfsMemory start) {
        Ints sets = start.list();
        List<Ints> classes = classes(start);
        for (int place = 0; place < sets.size(); place++) {
            int beyond = Math.min(place + 2, sets.size());
            List<Ints> few = classes.subList(2 * place, 2 * beyond).stream()
                    .map(some -> some.slice(0, Math.min(ALIKE, some.size())))
                    .toList();
            if (triedShapes.add(few.stream().map(Ints::size).toList())) {
                SimulatedMemory memory = DeviceMemories.of(graph, start, time);
                Ints current = Ints.of(start.current());
                boolean last = beyond == sets.size();
                Optional<Find> found = around(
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

    /** Tries every detour on the window, and the gravest of the harmful ones on the whole list. */
    private Optional<Find> around(ListSegment whole, ListSegment window) {
        List<Find> finds = detours(window)
                .flatMap(detour -> window.under(detour).stream().map(left -> new Find(whole, window, detour, left)))
                .toList();
        if (passing.isEmpty()) {
            passing = confirmed(finds.stream()
                            .filter(find -> find.changeEffects().setsAfterFault()
                                    > finds.get(0).changeEffects().setsAfterFault()))
                    .findFirst();
        }
        return confirmed(finds.stream()
                        .filter(find -> find.changeEffects().damage().isPresent())
                        .sorted(Comparator.comparing(find ->
                                find.changeEffects().damage().orElseThrow().kind())))
                .filter(find -> find.changeEffects().damage().isPresent())
                .findFirst();
    }

    private static Stream<Find> confirmed(Stream<Find> finds) {
        return finds.flatMap(find -> find.whole().under(find.detour()).stream()
                .map(left -> new Find(find.whole(), find.window(), find.detour(), left)));
    }

    private Stream<FewThreadsSchedule> detours(ListSegment window) {
        KernelLaunch rehearsal = window.launch().watching(access -> true);
        rehearsal.attempt(FewThreadsSchedule.NONE);
        int[] lines = IntStream.concat(
                        rehearsal.log().stream().mapToInt(MemoryAccess::line), IntStream.of(Integer.MAX_VALUE))
                .distinct()
                .sorted()
                .toArray();
        List<FewThreadsSchedule> detours = new ArrayList<>(List.of(FewThreadsSchedule.NONE));
        for (int count = 1; count < ALIKE; count++) {
            for (Ints alike : List.of(window.classes().get(1), window.classes().get(0))) {
                for (int index = 0; index < lines.length && count <= alike.size(); index++) {
                    detours.add(new FewThreadsSchedule(alike.slice(0, count), lines[index]));
                }
            }
        }
        return detours.stream();
    }
}
