package lexstep.lab.judge;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import lexstep.algorithm.Chordality;
import lexstep.algorithm.OrderCheck;
import lexstep.algorithm.Ties;
import lexstep.algorithm.Verdict;
import lexstep.device.GraphTooLargeException;
import lexstep.device.LexBfsMemory;
import lexstep.device.SizeText;
import lexstep.device.backend.DeviceArray;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.lab.compiler.CompiledFunction;
import lexstep.lab.compiler.KernelArray;
import lexstep.lab.compiler.KernelProgram;
import lexstep.lab.interpreter.CellAddress;
import lexstep.lab.interpreter.DeviceMemories;
import lexstep.lab.interpreter.FaultKind;
import lexstep.lab.interpreter.KernelCrash;
import lexstep.lab.interpreter.KernelLaunch;
import lexstep.lab.interpreter.SimulatedMemory;
import lexstep.support.Cancellation;

/**
 * A program on one graph, as the host runs it: launch 4t + k is kernel k + 1 at time t, and the PEO test's two come
 * last. Contended writes race, and one thread too many is launched. Only the order and the verdict are judged,
 * so kernels may keep their list in any way.
 */
public final class Trial {
    /** The launches of an iteration. */
    public static final int KERNELS = 4;

    /** The interpreter takes no larger graph, because a run on it would take too long. */
    public static final int MOST_VERTICES = 500;

    private final KernelProgram program;
    private final Graph graph;
    private final int n;
    private final int start;
    private final int[] rank;
    private final Ints threads;
    private final List<CompiledFunction> kernels;
    private final boolean chordal;
    private final Set<Ints> rightOrders = new HashSet<>();
    private long work;
    private long mostWorkOfAThread;

    /** Unless a schedule says otherwise, the thread that the ties favour runs last, and so wins its races. */
    public Trial(KernelProgram program, Graph graph, Ties ties) {
        this.program = program;
        this.graph = graph;
        n = graph.vertexCount();
        if (n > MOST_VERTICES) {
            throw new GraphTooLargeException("The interpreter takes at most " + SizeText.ofGraph(MOST_VERTICES)
                    + ", and this graph has " + SizeText.ofGraph(n) + ".");
        }
        rank = ties.priorities(n);
        start = ties.start().orElse(Ints.wrap(rank).indexOf(0));
        // The surplus thread N runs first, and the others follow from the least favoured to the most favoured.
        int[] favouriteLast = new int[n + 1];
        favouriteLast[0] = n;
        IntStream.range(0, n).forEach(x -> favouriteLast[n - rank[x]] = x);
        threads = Ints.wrap(favouriteLast);
        kernels = KernelProgram.KERNELS.stream().map(program::kernel).toList();
        chordal = Chordality.test(graph) instanceof Verdict.Chordal;
    }

    public KernelProgram program() {
        return program;
    }

    public Graph graph() {
        return graph;
    }

    public boolean isChordal() {
        return chordal;
    }

    public int launches() {
        return n == 0 ? 0 : searchLaunches() + 2;
    }

    public int searchLaunches() {
        return KERNELS * n;
    }

    /** Returns the id of the set that all vertices begin in. */
    public int firstSet() {
        return start * n + start;
    }

    /** Returns the instructions of all its runs so far. */
    long work() {
        return work;
    }

    /** Returns the most instructions that a thread has executed in one launch of any run so far. */
    long mostWorkOfAThread() {
        return mostWorkOfAThread;
    }

    public CompiledFunction kernel(int launch) {
        return kernels.get(launch < searchLaunches() ? launch % KERNELS : KERNELS + launch - searchLaunches());
    }

    /** Returns the memory as the host leaves it before the first launch. */
    public SimulatedMemory start() {
        return new SimulatedMemory(n, this::atFirst);
    }

    private long atFirst(KernelArray array, int index) {
        return switch (array) {
            case ACTIVE -> 1;
            case LABEL, FIRST -> firstSet();
            case OLD_NEXT_LABEL -> LexBfsMemory.NULL;
            case NEXT_LABEL -> index / n == start ? LexBfsMemory.NULL : SimulatedMemory.UNWRITTEN;
            // As in the paper and on the board, every counter starts at 0 but that of the one set which has members.
            case COUNTER -> index == firstSet() ? 1 : 0;
            case WINNER -> index == 0 ? start : DeviceArray.UNCLAIMED;
            case PRIORITY -> (rank[index] + 1L) * n + index;
            case LARGEST -> 0;
            default -> DeviceMemories.constant(graph, array, index);
        };
    }

    /** Readies a launch, on the memory that the one before it left. */
    public KernelLaunch launch(int number, SimulatedMemory memory) {
        if (number == searchLaunches()) {
            memory.set(KernelArray.FLAG, 0, 1);
        }
        return new KernelLaunch(
                program, kernel(number), memory, number < searchLaunches() ? number / KERNELS : 0, true, threads);
    }

    /** Runs all launches, up to the first that fails. */
    public Optional<Failure> run(Scheduler scheduler) {
        return run(start(), 0, launches(), scheduler);
    }

    /** Runs the launches from one number up to but not including another, until one fails. */
    Optional<Failure> run(SimulatedMemory memory, int from, int to, Scheduler scheduler) {
        Optional<Failure> failure = Optional.empty();
        long begun = work;
        for (int number = from; number < to && failure.isEmpty(); number++) {
            failure = run(number, launch(number, memory), scheduler);
            if (work - begun > Judge.MOST_WORK) {
                throw new GraphTooLargeException(
                        "These kernels take too many steps on this graph for the interpreter.");
            }
        }
        return failure;
    }

    /** Runs one launch to its end, and judges what can be judged after it. */
    public Optional<Failure> run(int number, KernelLaunch launch, Scheduler scheduler) {
        Cancellation.check();
        Optional<KernelCrash> crash = launch.attempt(running -> {
            scheduler.run(number, running);
            running.finish();
        });
        work += launch.work();
        mostWorkOfAThread = Math.max(mostWorkOfAThread, launch.mostWorkOfAThread());
        return crash.map(KernelCrash::kind)
                .or(() -> outcome(number, launch.memory()))
                .map(kind -> new Failure(kind, number, crash));
    }

    private Optional<FaultKind> outcome(int number, SimulatedMemory memory) {
        int done = number + 1;
        if (done < searchLaunches() && done % KERNELS == 0 && chosen(memory, done / KERNELS) == Graph.NONE) {
            return Optional.of(FaultKind.NO_NEXT_VERTEX);
        }
        if ((done == searchLaunches() || done == launches()) && !isLexBfs(order(memory))) {
            return Optional.of(FaultKind.WRONG_ORDER);
        }
        boolean wrong = done == launches() && (memory.get(KernelArray.FLAG, 0) != 0) != chordal;
        return wrong ? Optional.of(FaultKind.WRONG_VERDICT) : Optional.empty();
    }

    /** Returns a cell of the adjacency matrix that no longer holds what the host put there, if there is one. */
    public Optional<CellAddress> changedCellOfAdj(SimulatedMemory memory) {
        for (int cell = 0; cell < n * n; cell++) {
            if (memory.get(KernelArray.ADJ, cell) != atFirst(KernelArray.ADJ, cell)) {
                return Optional.of(new CellAddress(KernelArray.ADJ, cell));
            }
        }
        return Optional.empty();
    }

    /** Returns the vertex that {@code winner} names for a time, or {@link Graph#NONE}. */
    public static int chosen(SimulatedMemory memory, int time) {
        int claim = memory.getOr(KernelArray.WINNER, time, DeviceArray.UNCLAIMED);
        return claim < 0 || claim == DeviceArray.UNCLAIMED ? Graph.NONE : claim % memory.vertexCount();
    }

    /** Returns the array {@code order}, with {@link Graph#NONE} where it is unwritten. */
    public static Ints order(SimulatedMemory memory) {
        int[] order = new int[memory.vertexCount()];
        Arrays.setAll(order, time -> memory.getOr(KernelArray.ORDER, time, Graph.NONE));
        return Ints.wrap(order);
    }

    private boolean isLexBfs(Ints order) {
        if (!rightOrders.contains(order)
                && order.stream().filter(v -> v >= 0 && v < n).distinct().count() == n
                && new OrderCheck(graph, order).has(OrderCheck.Property.LEXBFS)) {
            rightOrders.add(order);
        }
        return rightOrders.contains(order);
    }
}
