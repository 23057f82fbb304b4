package lexstep.experiment;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import lexstep.algorithm.PartitionLexBfs;
import lexstep.algorithm.PeoTest;
import lexstep.algorithm.Ties;
import lexstep.device.DeviceChoice;
import lexstep.device.DeviceReport;
import lexstep.device.DeviceRun;
import lexstep.device.DriverTraffic;
import lexstep.device.search.ParallelSearch;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.hardware.CandidateDevice;
import lexstep.hardware.Devices;

/**
 * One way to run LexBFS and the PEO test.
 *
 * @param largestN the most vertices that it takes
 */
record Implementation(String id, String name, boolean gpu, int largestN, Function<Graph, Run> test) {
    static final Implementation PARTITION =
            new Implementation("partition", "CPU, one thread", false, Integer.MAX_VALUE, graph -> {
                long start = System.nanoTime();
                PeoTest test = new PeoTest(graph, new PartitionLexBfs(graph, Ties.LOWEST).run());
                long nanos = System.nanoTime() - start;
                return new Run(test.order(), test.passes(), nanos, nanos, Optional.empty());
            });

    /** The suffix of the id of a device's tuned kernels. */
    static final String TUNED = "-tuned";

    /** Returns the ways to run on a usable device: the CPU's packed kernels, or else the paper's and the tuned ones. */
    static List<Implementation> on(DeviceReport device) {
        DeviceChoice kind = device.kind();
        String id = kind.name().toLowerCase(Locale.ROOT);
        DeviceReport.Found found = device.found().orElseThrow();
        boolean gpu = kind != DeviceChoice.CPU && !CandidateDevice.of(kind).contains(CandidateDevice.OPENCL_ANY);
        // The report's limit is for the paper's kernels. The others store the adjacency matrix as bits, and need far
        // less memory.
        Implementation quickest = new Implementation(
                kind == DeviceChoice.CPU ? id : id + TUNED,
                found.name(),
                gpu,
                ParallelSearch.MOST_VERTICES,
                graph -> Run.of(Devices.runLexBfs(graph, kind, Ties.LOWEST)));
        Implementation paper = new Implementation(
                id,
                found.name(),
                gpu,
                found.largestN(),
                graph -> Run.of(Devices.runPaperLexBfs(graph, kind, Ties.LOWEST)));
        return kind == DeviceChoice.CPU ? List.of(quickest) : List.of(paper, quickest);
    }

    /** What one run found, and how long it took without and with allocation and copying. */
    record Run(Ints order, boolean chordal, long aloneNanos, long allocatingNanos, Optional<DriverTraffic> traffic) {
        static Run of(DeviceRun run) {
            return new Run(run.order(), run.peo(), run.kernelNanos(), run.totalNanos(), run.traffic());
        }

        boolean agreesWith(Run other) {
            return chordal == other.chordal && order.equals(other.order);
        }
    }
}
