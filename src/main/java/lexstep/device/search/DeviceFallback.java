package lexstep.device.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lexstep.algorithm.Ties;
import lexstep.device.DeviceChoice;
import lexstep.device.DeviceException;
import lexstep.device.DeviceInUse;
import lexstep.device.backend.Backend;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/** The device that a run is on, and the others that may take over if it fails, best first. */
public final class DeviceFallback {
    /** A device that may turn out to be unusable. */
    public interface Candidate {
        DeviceChoice kind();

        /** Returns the device, or throws a {@link DeviceException} that says why it cannot be used. */
        Backend open();
    }

    private final Deque<Candidate> waiting;
    private final List<String> reasons = new ArrayList<>();
    private final List<String> handovers = new ArrayList<>();
    private OpenDevice present;
    private volatile DeviceInUse inUse;

    /** Takes the first candidate that is usable, or throws the last one's reason. */
    public DeviceFallback(List<? extends Candidate> candidates) {
        waiting = new ArrayDeque<>(candidates);
        present = nextUsable();
        inUse = describe();
    }

    /** Uses one device without testing it. If it fails, there is none to take over. */
    public DeviceFallback(DeviceChoice kind, Backend backend) {
        waiting = new ArrayDeque<>();
        present = new OpenDevice(kind, backend);
        inUse = describe();
    }

    /**
     * Does some work on the present device, and on the next one whenever a device fails.
     *
     * @param when the words that end the sentence about a handover, such as "in iteration 3"
     */
    public <T> T attempt(Supplier<String> when, Function<Backend, T> work) {
        while (true) {
            try {
                return work.apply(present.backend());
            } catch (DeviceException failure) {
                if (waiting.isEmpty()) {
                    throw failure;
                }
                present = nextUsable();
                String successor = present.kind() == DeviceChoice.CPU
                        ? "the CPU"
                        : present.backend().name();
                handovers.add(failure.withClause("so " + successor + " took over " + when.get()));
                inUse = describe();
            }
        }
    }

    public DeviceInUse inUse() {
        return inUse;
    }

    private OpenDevice nextUsable() {
        while (true) {
            try {
                // Opening can be cancelled, so the candidate leaves the queue only once it has opened or failed.
                Backend backend = waiting.getFirst().open();
                return new OpenDevice(waiting.removeFirst().kind(), backend);
            } catch (DeviceException unusable) {
                waiting.removeFirst();
                if (waiting.isEmpty()) {
                    throw unusable;
                }
                reasons.add(String.valueOf(unusable.getMessage()));
            }
        }
    }

    private DeviceInUse describe() {
        return new DeviceInUse(present.kind(), present.backend().name(), List.copyOf(reasons), List.copyOf(handovers));
    }

    private record OpenDevice(DeviceChoice kind, Backend backend) {}

    /** Runs one LexBFS without steps. In a tie, the vertex with the smallest priority wins. */
    public Ints sweep(Graph graph, int[] priority) {
        LexBfsSearch search = new LexBfsSearch();
        search.refuseIfTooLarge(graph);
        if (!Arrays.equals(IntStream.of(priority).sorted().toArray(), Ties.LOWEST.priorities(graph.vertexCount()))) {
            throw new IllegalArgumentException("The priorities are no permutation of the vertices");
        }
        TieRecorder tieRecorder = new TieRecorder(Ties.LOWEST, priority);
        return attempt(() -> "the sweep", backend -> search.runUnwatched(backend, graph, tieRecorder, false))
                .order();
    }
}
