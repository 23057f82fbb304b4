package lexstep.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import jcuda.CudaException;
import jcuda.Pointer;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.JCudaDriver;
import lexstep.algorithm.IntervalGraphs;
import lexstep.algorithm.Ties;
import lexstep.cli.Main;
import lexstep.device.backend.Backend;
import lexstep.device.backend.Kernel;
import lexstep.device.search.CheckpointedRecording;
import lexstep.device.search.DeviceFallback;
import lexstep.device.search.LexBfsSearch;
import lexstep.device.search.TieRecorder;
import lexstep.graph.Generators;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.hardware.CandidateDevice;
import lexstep.hardware.Devices;
import lexstep.hardware.cuda.CudaDriver;
import lexstep.runs.Traces;
import lexstep.testing.TestGraphs;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.FollowUp;
import lexstep.trace.run.RunOptions;

/** What {@link CudaDeviceTest} runs in JVMs that have the stand-in for a driver. */
final class CudaScenarios {
    private static final Graph GRAPH = TestGraphs.random(30, 0.2, 1);
    private static final int N = GRAPH.vertexCount();

    static {
        StandIn.connect();
    }

    private CudaScenarios() {}

    /** Runs a command with a fault: the call that fails, its number, the error, then the command's arguments. */
    public static void main(String[] args) {
        CandidateDevice.CUDA.probe();
        StandIn.fail(args[0], Long.parseLong(args[1]), Integer.parseInt(args[2]));
        Main.main(Arrays.copyOfRange(args, 3, args.length));
    }

    static void passesEveryCheck() {
        for (DeviceCheck check : DeviceCheck.values()) {
            check.on(DeviceChoice.CUDA);
        }
        assertThat(Devices.runLexBfs(GRAPH, DeviceChoice.AUTO, Ties.LOWEST).device())
                .isEqualTo(new DeviceInUse(DeviceChoice.CUDA, "Stand-in GPU", List.of(), List.of()));
    }

    static void copiesLittleAndLeaksNothing() {
        int n = 400;
        Graph graph = TestGraphs.random(n, 0.5, 1);
        try (Recording<LexBfsMemory> run = Devices.recordLexBfs(graph, DeviceChoice.CUDA, DeviceCheck.RACE)) {
            for (int iteration = 1; iteration <= n; iteration++) {
                long before = StandIn.bytesToHost();
                run.after(4 * iteration);
                assertThat(StandIn.bytesToHost() - before).isBetween(4L * n, 4L * 40 * n);
            }
            assertThat(StandIn.allocations()).isPositive();
        }
        long before = StandIn.bytesToHost();
        Devices.runLexBfs(graph, DeviceChoice.CUDA, Ties.LOWEST);
        assertThat(StandIn.bytesToHost() - before).as("the order and the flag").isEqualTo(Integer.BYTES * (n + 1L));

        countsItsTrafficAsTheDriverDoes(() -> Devices.runLexBfs(graph, DeviceChoice.CUDA, Ties.LOWEST));
        countsItsTrafficAsTheDriverDoes(() -> Devices.runPaperLexBfs(GRAPH, DeviceChoice.CUDA, Ties.LOWEST));

        for (int run = 0; run < 200; run++) {
            Devices.runMcs(GRAPH, DeviceChoice.CUDA, Ties.LOWEST);
            try (Recording<LexBfsMemory> abandoned = Devices.recordLexBfs(GRAPH, DeviceChoice.CUDA, Ties.LOWEST)) {
                abandoned.after(run % (4 * N));
            }
        }
        assertThat(StandIn.allocations()).isZero();
        assertThat(StandIn.contexts()).isEqualTo(1);
    }

    private static void countsItsTrafficAsTheDriverDoes(Supplier<DeviceRun> run) {
        long launches = StandIn.launches();
        long bytes = StandIn.bytesToDevice() + StandIn.bytesToHost();
        DriverTraffic traffic = run.get().traffic().orElseThrow();
        assertThat(traffic.launches()).isEqualTo(StandIn.launches() - launches);
        assertThat(traffic.bytesCopied()).isEqualTo(StandIn.bytesToDevice() + StandIn.bytesToHost() - bytes);
    }

    static void refusesFaultyDrivers() {
        assertRefused("cuInit", StandIn.NO_DEVICE, "finds no GPU");
        assertRefused("cuCtxCreate", StandIn.OUT_OF_MEMORY, "out of memory");
        assertRefused("cuModuleLoadData", StandIn.UNSUPPORTED_PTX_VERSION, "too old for the kernels' PTX");
        assertRefused("cuModuleGetFunction", StandIn.UNKNOWN, "CUDA_ERROR_UNKNOWN");
        assertRefused(StandIn.HALFWAY, StandIn.LAUNCH_FAILED, "CUDA_ERROR_LAUNCH_FAILED");
        for (String kernel : List.of(
                "kernel1",
                "kernel2",
                "kernel4",
                "mcsKernel1",
                "mcsKernel2",
                "testing",
                "tunedLexBfs",
                "tunedPreparation",
                "tunedTesting")) {
            StandIn.skipKernel(kernel);
            assertRefused(StandIn.ANY_CALL, 0, "self-test");
        }
        DeviceReport report = Devices.survey().get(0);
        assertThat(report.usable()).isFalse();
        assertThat(report.found().orElseThrow().passedSelfTest()).isFalse();
    }

    private static void assertRefused(String call, int error, String words) {
        StandIn.fail(call, 1, error);
        CandidateDevice cuda = freshCuda();
        assertThatThrownBy(() -> new DeviceFallback(List.of(cuda)))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining(words);
        DeviceInUse auto = new DeviceFallback(List.of(cuda, CandidateDevice.CPU)).inUse();
        assertThat(auto.kind()).isEqualTo(DeviceChoice.CPU);
        assertThat(auto.reasons())
                .singleElement()
                .asString()
                .contains(words)
                .hasLineCount(1)
                .endsWith(".");
        assertThat(StandIn.contexts()).isZero();
    }

    static void survivesRunningOutOfMemory() {
        StandIn.setMemory(1 << 20);
        int largest = Devices.survey().get(0).found().orElseThrow().largestN();
        Devices.runPaperLexBfs(TestGraphs.random(largest, 0.1, 1), DeviceChoice.CUDA, Ties.LOWEST);
        Graph tooLarge = TestGraphs.random(largest + 1, 0.1, 1);
        assertThatThrownBy(() -> Devices.recordLexBfs(tooLarge, DeviceChoice.CUDA, Ties.LOWEST))
                .isInstanceOf(DeviceException.class)
                .hasMessage(
                        "Stand-in GPU is out of memory: the kernels need 2 MB of its 1 MB for %d vertices.",
                        largest + 1);
        assertThat(StandIn.allocations()).isZero();

        // The same graph still fits in a run without steps, because the tuned kernels need far less memory.
        DeviceCheck.agreesWithPartition(tooLarge, DeviceChoice.CUDA, Ties.LOWEST);

        List<String> handovers = new ArrayList<>();
        StandIn.fail("cuMemAlloc", 3, StandIn.OUT_OF_MEMORY);
        IntervalGraphs.test(GRAPH, Devices.sweep(DeviceChoice.AUTO, handovers::add));
        assertThat(StandIn.allocations()).isZero();
        assertThat(handovers).singleElement().asString().contains("out of memory", "took over the sweep");
        tellsOfAHandoverInTheIntervalStep(GRAPH);
        assertThat(Devices.runLexBfs(GRAPH, DeviceChoice.AUTO, Ties.LOWEST)
                        .device()
                        .kind())
                .isEqualTo(DeviceChoice.CUDA);
    }

    private static void tellsOfAHandoverInTheIntervalStep(Graph graph) {
        RunOptions options =
                RunOptions.DEFAULT.withAlgorithm(Algorithm.PARALLEL_MCS).with(FollowUp.INTERVAL, true);
        try (Trace trace = Traces.open(graph, options)) {
            Step firstTest = trace.step(trace.outline().prepareStep() + 2);
            assertThat(trace.device().orElseThrow().kind()).isEqualTo(DeviceChoice.CUDA);
            StandIn.fail("cuMemAlloc", 1, StandIn.OUT_OF_MEMORY);
            trace.step(trace.outline().lastStep());
            assertThat(trace.device().orElseThrow().handovers())
                    .singleElement()
                    .asString()
                    .contains("took over the sweep");
            assertThat(trace.step(firstTest.number()).diagram()).isEqualTo(firstTest.diagram());
        }
    }

    /** Whichever call fails, the steps already shown stay as they were, and the rest follow from them. */
    static void handsOverWhereverItFails() {
        long calls = failAndGoOn(StandIn.ANY_CALL, 0);
        for (long nth = 1; nth <= calls; nth += nth < 60 || nth > calls - 200 ? 3 : 61) {
            failAndGoOn(StandIn.ANY_CALL, nth);
        }
        for (int launch = 1; launch <= 9 * N; launch += 13) {
            failAndGoOn(StandIn.HALFWAY, launch);
        }
    }

    /** Nothing comes back from a tuned run until its end, so the next device starts again. */
    static void startsAgainWhereverATunedRunFails() {
        DeviceFallback calm = cudaThenCpu();
        int[] priority = Ties.LOWEST.priorities(N);
        long before = StandIn.calls();
        Ints order = calm.sweep(GRAPH, priority);
        long calls = StandIn.calls() - before;
        List<String> handovers = new ArrayList<>();
        for (long nth = 0; nth <= calls; nth++) {
            DeviceFallback fallback = cudaThenCpu();
            StandIn.fail(nth == 0 ? StandIn.HALFWAY : StandIn.ANY_CALL, Math.max(1, nth), StandIn.LAUNCH_FAILED);
            assertThat(fallback.sweep(GRAPH, priority)).isEqualTo(order);
            assertThat(StandIn.allocations()).isZero();
            handovers.addAll(fallback.inUse().handovers());
        }
        // The other calls free the arrays, when the order is safe already.
        assertThat(handovers)
                .hasSizeGreaterThan((int) calls / 2)
                .allMatch(told -> told.endsWith("the CPU took over the sweep."));
    }

    static void cancelEndsATunedRunAfterTheLaunchInHand() {
        Graph graph = Generators.generate(Generators.Kind.TREE, 3 * Kernel.ITERATIONS_PER_TUNED_LAUNCH, 1);
        DeviceFallback fallback = cudaThenCpu();
        StandIn.interruptAtNextLaunch();
        assertThatThrownBy(() -> fallback.sweep(graph, Ties.LOWEST.priorities(graph.vertexCount())))
                .isInstanceOf(CancellationException.class);
        assertThat(StandIn.launches()).isOne();
        assertThat(StandIn.allocations()).isZero();
    }

    /** A failure ends a context, so each gets a new one. Its self-test would take most of the time. */
    private static DeviceFallback cudaThenCpu() {
        DeviceFallback.Candidate untested = new DeviceFallback.Candidate() {
            @Override
            public DeviceChoice kind() {
                return DeviceChoice.CUDA;
            }

            @Override
            public Backend open() {
                return CudaDriver.open();
            }
        };
        return new DeviceFallback(List.of(untested, CandidateDevice.CPU));
    }

    private static long failAndGoOn(String call, long nth) {
        DeviceFallback fallback = cudaThenCpu();
        long contexts = StandIn.contexts();
        long before = StandIn.calls();
        StandIn.fail(call, nth, StandIn.LAUNCH_FAILED);
        TieRecorder tieRecorder = new TieRecorder(DeviceCheck.RACE, Ties.LOWEST.priorities(N));
        try (Recording<LexBfsMemory> run =
                new CheckpointedRecording<>(GRAPH, new LexBfsSearch(), tieRecorder, fallback, 0)) {
            List<Ints> shown = Dump.ofRun(run, N);
            long calls = StandIn.calls() - before;
            assertThat(run.device().handovers())
                    .hasSize(nth == 0 ? 0 : 1)
                    .allSatisfy(
                            sentence -> assertThat(sentence)
                                    .matches(
                                            "Stand-in GPU failed .*LAUNCH_FAILED\\), so the CPU took over (at the start|in iteration \\d+|in the PEO test)\\."));
            assertThat(run.device().kind()).isEqualTo(nth == 0 ? DeviceChoice.CUDA : DeviceChoice.CPU);
            assertThat(Dump.ofRun(run, N)).isEqualTo(shown);
            assertThat(DeviceCheck.dump(GRAPH, DeviceChoice.CPU, DeviceCheck.RACE.withWinners(run.winners())))
                    .isEqualTo(shown);
            assertThat(StandIn.contexts()).isEqualTo(nth == 0 ? contexts : contexts - 1);
            return calls;
        }
    }

    /** The stand-in is worth something only if it objects. It prints each objection. */
    static void misusesTheDriver() {
        CandidateDevice.CUDA.probe();
        CUdeviceptr block = new CUdeviceptr();
        JCudaDriver.cuMemAlloc(block, 4);
        assertThatThrownBy(() -> JCudaDriver.cuMemcpyHtoD(block, Pointer.to(new int[2]), 8))
                .isInstanceOf(CudaException.class);
        assertThatThrownBy(() -> JCudaDriver.cuMemAlloc(new CUdeviceptr(), 0)).isInstanceOf(CudaException.class);
        assertThatThrownBy(() -> CompletableFuture.runAsync(
                                JCudaDriver::cuCtxSynchronize, task -> new Thread(task).start())
                        .join())
                .hasCauseInstanceOf(CudaException.class);
    }

    /** A process probes each device once, but a test needs a new probe for each fault. */
    private static CandidateDevice freshCuda() {
        return new CandidateDevice(DeviceChoice.CUDA, CudaDriver::open);
    }
}
