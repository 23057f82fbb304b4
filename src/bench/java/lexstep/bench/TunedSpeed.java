package lexstep.bench;

import lexstep.algorithm.Ties;
import lexstep.device.DeviceChoice;
import lexstep.graph.Generators;
import lexstep.graph.Generators.Kind;
import lexstep.graph.Graph;
import lexstep.hardware.Devices;

/** The tuned kernels beside the paper's on the OpenCL device, with allocation and copying, at the paper's size. */
public final class TunedSpeed {
    private static final int N = 10_000;

    private TunedSpeed() {}

    /** Prints the table, for the classes that are named or else for all five. */
    public static void main(String[] args) {
        Markdown.table("The tuned kernels", "graph", "tuned", "the paper's kernels", "ratio", "partition", "ratio");
        for (Kind kind : SearchSpeed.named(args)) {
            Graph graph = Generators.generate(kind, N, 1);
            Measured tuned = Measured.warm(9, SearchSpeed.kernels(graph, DeviceChoice.OPENCL));
            Measured paper = Measured.of(
                    3,
                    () -> Devices.runPaperLexBfs(graph, DeviceChoice.OPENCL, Ties.LOWEST)
                            .peo());
            Measured partition = Measured.warm(9, SearchSpeed.partition(graph));
            Markdown.row(
                    kind.id(),
                    tuned.time(),
                    paper.time(),
                    tuned.against(paper),
                    partition.time(),
                    tuned.against(partition));
        }
    }
}
