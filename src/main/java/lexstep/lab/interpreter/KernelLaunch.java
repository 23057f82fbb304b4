package lexstep.lab.interpreter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import lexstep.graph.Ints;
import lexstep.lab.compiler.CompiledFunction;
import lexstep.lab.compiler.Instruction;
import lexstep.lab.compiler.KernelArray;
import lexstep.lab.compiler.KernelProgram;
import org.jspecify.annotations.Nullable;

/**
 * One launch of a kernel, whose threads run only when they are told to. Any method that runs one may throw a
 * {@link KernelCrash}, after which the launch is over.
 */
public final class KernelLaunch {
    /** Unless a schedule says otherwise, a turn ends after so many accesses, since the thread may be waiting for another. */
    public static final int LONGEST_TURN = 200;

    /** A thread that executes more instructions than this in one launch is taken for endless, on any graph. */
    public static final long MOST_WORK_OF_A_THREAD = 5_000_000;

    /** On a small graph, a thread may execute this many instructions, and {@link #WORK_PER_TRIPLE} times N³ more. */
    private static final long LEAST_WORK_OF_A_THREAD = 100_000;

    private static final long WORK_PER_TRIPLE = 40;

    /** Once all threads together have executed so many instructions, each one gets no more than its share of them. */
    private static final long MOST_WORK = 100_000_000;

    private static final int MOST_LOGGED = 100_000;
    /** Threads run in step for at most so many accesses each, since some may never get to the line that is waited for. */
    private static final int MOST_ROUNDS = 2_000;

    private final KernelProgram program;
    private final CompiledFunction kernel;
    private final SimulatedMemory memory;
    private final long[] arguments;
    private final int time;
    private final boolean race;
    private final Ints threads;
    private final @Nullable KernelThread[] started;
    private final List<MemoryAccess> log = new ArrayList<>();
    private final List<ThreadTurn> recordedTurns = new ArrayList<>();
    private @Nullable Predicate<MemoryAccess> watched;
    /** The threads that have made an access, and have not ended. */
    private final BitSet begun = new BitSet();

    private final Printer printer = new Printer();
    private final int blockSize;
    /** The stack of a thread that has ended. The next thread to begin takes it over, which saves much memory. */
    private long @Nullable [] spareStack;

    private boolean recordsTurns;
    private boolean stopsAtStatements;
    private long workLimit;
    private long work;

    /**
     * Readies a launch on a memory, which it changes.
     *
     * @param race whether the helpers of {@code ties.h} make plain writes
     * @param threads those that take part, in the order in which they run if nobody says otherwise; N is the surplus one
     */
    public KernelLaunch(
            KernelProgram program,
            CompiledFunction kernel,
            SimulatedMemory memory,
            int time,
            boolean race,
            Ints threads) {
        this.program = program;
        this.kernel = kernel;
        this.memory = memory;
        this.threads = threads;
        this.time = time;
        this.race = race;
        int n = memory.vertexCount();
        started = new KernelThread[n + 1];
        workLimit = Math.min(MOST_WORK_OF_A_THREAD, LEAST_WORK_OF_A_THREAD + WORK_PER_TRIPLE * n * n * n);
        blockSize = smallestDivisor(started.length);
        List<String> parameters = kernel.body().parameters();
        arguments = new long[parameters.size()];
        Arrays.setAll(arguments, index -> switch (parameters.get(index)) {
            case "N" -> n;
            case "time" -> time;
            case "race" -> race ? 1 : 0;
            case "current" -> memory.getOr(KernelArray.WINNER, time, 0) % n;
            case KernelProgram.NEXT_CURRENT -> Pointers.plus(Pointers.to(KernelArray.WINNER), time + 1);
            default -> Pointers.to(KernelArray.named(parameters.get(index)).orElseThrow());
        });
    }

    /** Logs the accesses that pass a test, from now on. */
    public KernelLaunch watching(Predicate<MemoryAccess> some) {
        watched = some;
        return this;
    }

    /** Keeps what the threads print from now on. Otherwise {@code printf} only evaluates its arguments. */
    public KernelLaunch printing() {
        printer.switchOn();
        return this;
    }

    /** Returns the lines that each thread has printed, by the thread's number. */
    public SortedMap<Integer, List<String>> printed() {
        return printer.lines();
    }

    /** Returns the most instructions that any one thread has executed. */
    public long mostWorkOfAThread() {
        long most = 0;
        for (KernelThread thread : started) {
            most = Math.max(most, thread == null ? 0 : thread.work());
        }
        return most;
    }

    /** Returns the most accesses to the device's memory that any one thread has made. */
    public int mostAccessesOfAThread() {
        return Arrays.stream(started)
                .mapToInt(thread -> thread == null ? 0 : thread.accesses())
                .max()
                .orElse(0);
    }

    /** Returns how many threads have read or written the device's memory. */
    public int threadsAtWork() {
        return (int) Arrays.stream(started)
                .filter(thread -> thread != null && thread.accesses() > 0)
                .count();
    }

    /** Records the threads' turns from now on. */
    public KernelLaunch recordingTurns() {
        recordsTurns = true;
        return this;
    }

    /** Makes each statement a step of its own, as well as each access. */
    public KernelLaunch stoppingAtStatements() {
        stopsAtStatements = true;
        return this;
    }

    public CompiledFunction kernel() {
        return kernel;
    }

    public SimulatedMemory memory() {
        return memory;
    }

    public Ints threads() {
        return threads;
    }

    /** Returns the watched accesses so far, in order, up to a limit. */
    public List<MemoryAccess> log() {
        return Collections.unmodifiableList(log);
    }

    /** Returns the turns that were recorded, with which another launch repeats this one. */
    public List<ThreadTurn> recordedTurns() {
        return Collections.unmodifiableList(recordedTurns);
    }

    /** Returns the instructions executed so far. */
    public long work() {
        return work;
    }

    public boolean isDone(int thread) {
        return thread(thread).isDone();
    }

    /** Returns the line that a thread, which is not done, has stopped at. */
    public int line(int thread) {
        return thread(thread).line();
    }

    /** Returns the access that a thread is about to make, if any. Only a plain write knows its value yet. */
    public Optional<MemoryAccess> next(int thread) {
        return thread(thread).next();
    }

    /** Returns the instruction that a thread, which is not done, has stopped at. */
    public Instruction instruction(int thread) {
        return thread(thread).waitingAt();
    }

    /** Runs a schedule, and returns the crash that ends it, if any. */
    public Optional<KernelCrash> attempt(Consumer<KernelLaunch> schedule) {
        try {
            schedule.accept(this);
            return Optional.empty();
        } catch (KernelCrash crash) {
            return Optional.of(crash);
        }
    }

    /** Returns a launch like this one, on the same memory, of the shipped kernel of the same name. */
    public KernelLaunch ofShipped() {
        return new KernelLaunch(
                KernelProgram.shipped(), KernelProgram.shipped().kernel(kernel.name()), memory, time, race, threads);
    }

    /** Gives a thread a turn. */
    public void run(int thread, int accesses) {
        KernelThread running = thread(thread);
        int made = 0;
        try {
            while (made < accesses && !running.isDone()) {
                made++;
                running.step();
            }
        } finally {
            if (recordsTurns) {
                record(thread, made);
            }
            if (made > 0) {
                begun.set(thread, !running.isDone());
            }
        }
    }

    public void run(List<ThreadTurn> turns) {
        turns.forEach(turn -> run(turn.thread(), turn.accesses()));
    }

    /** Runs all threads to their ends, in turn. */
    public void finish() {
        finish(threads);
    }

    /**
     * Runs some threads to their ends, one after another. While one of them takes long, every other thread that has begun
     * gets turns too, so that it can release a lock. A thread that has not begun gets none, because a GPU need not start a
     * block until another has ended.
     */
    public void finish(Ints some) {
        for (int index = 0; index < some.size(); index++) {
            int thread = some.get(index);
            run(thread, LONGEST_TURN);
            while (!isDone(thread)) {
                for (int other = begun.nextSetBit(0); other >= 0; other = begun.nextSetBit(other + 1)) {
                    run(other, LONGEST_TURN);
                }
            }
        }
    }

    /** Returns those of some threads that are furthest behind in the code, and so run next in a warp. */
    public Ints hindmost(Ints some) {
        int[] found = new int[some.size()];
        int count = 0;
        for (int index = 0; index < some.size(); index++) {
            KernelThread next = thread(some.get(index));
            int order = next.isDone() ? 1 : count == 0 ? 0 : next.compareProgress(thread(found[0]));
            if (order <= 0) {
                count = order < 0 ? 0 : count;
                found[count++] = some.get(index);
            }
        }
        return Ints.wrap(found).slice(0, count);
    }

    /** Runs some threads as one warp would, until all have got to a line. It gives up in the end if some never do. */
    public void inStep(Ints some, int untilLine) {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Ints next = hindmost(some);
            if (next.isEmpty() || line(next.get(0)) >= untilLine) {
                return;
            }
            for (int index = 0; index < next.size(); index++) {
                run(next.get(index), 1);
            }
        }
    }

    private void record(int thread, int accesses) {
        int last = recordedTurns.size() - 1;
        if (accesses > 0 && last >= 0 && recordedTurns.get(last).thread() == thread) {
            recordedTurns.set(
                    last, new ThreadTurn(thread, recordedTurns.get(last).accesses() + accesses));
        } else if (accesses > 0 && last < MOST_LOGGED) {
            recordedTurns.add(new ThreadTurn(thread, accesses));
        }
    }

    private KernelThread thread(int id) {
        KernelThread thread = started[id];
        if (thread == null) {
            thread = new KernelThread(this, id, arguments);
            started[id] = thread;
            thread.advance();
        }
        return thread;
    }

    KernelProgram program() {
        return program;
    }

    Optional<long[]> spareStack() {
        Optional<long[]> spare = Optional.ofNullable(spareStack);
        spareStack = null;
        return spare;
    }

    void keepSpare(long[] stack) {
        spareStack = stack;
    }

    Printer printer() {
        return printer;
    }

    boolean stopsAtStatements() {
        return stopsAtStatements;
    }

    /** Returns how many instructions a thread may execute. */
    long workLimit() {
        return workLimit;
    }

    /** Returns after how many instructions a thread must stop at a statement, or be checked against its limit there. */
    long workWithoutStops() {
        return stopsAtStatements ? -1 : workLimit;
    }

    void spend(long instructions) {
        // Many threads that each stay below their limit could together take minutes, so the limit is then lowered.
        if (work <= MOST_WORK && work + instructions > MOST_WORK) {
            workLimit = Math.min(workLimit, MOST_WORK / started.length);
        }
        work += instructions;
    }

    boolean isWatched() {
        return watched != null;
    }

    void note(MemoryAccess access) {
        if (watched != null && watched.test(access) && log.size() < MOST_LOGGED) {
            log.add(access);
        }
    }

    /** Cuts the N + 1 threads into several blocks whenever their number allows it, since a kernel must not rely on one. */
    private static int smallestDivisor(int threadCount) {
        int divisor = Math.min(2, threadCount);
        while (threadCount % divisor != 0) {
            divisor++;
        }
        return divisor;
    }

    /** Returns what one of {@link Instruction#GRID} is for a thread. */
    int grid(int which, int thread) {
        return switch (Instruction.GRID.get(which)) {
            case "THREAD" -> thread;
            case "threadIdx" -> thread % blockSize;
            case "blockIdx" -> thread / blockSize;
            case "blockDim" -> blockSize;
            default -> started.length / blockSize;
        };
    }
}
