package lexstep.lab.interpreter;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import lexstep.lab.compiler.CompiledFunction;
import lexstep.lab.compiler.Instruction;
import lexstep.lab.compiler.Instruction.Op;
import lexstep.lab.compiler.KernelArray;
import lexstep.lab.compiler.NumberType;
import lexstep.lab.compiler.Operator;

/** One thread: a stack machine that stops before each access to the device's memory. */
final class KernelThread {
    private static final int DEEPEST_CALL = 64;
    /** A thread's stack begins with so many slots beyond its variables, and grows if an expression needs more. */
    private static final int ROOM_FOR_OPERANDS = 12;
    /** What a variable holds before it is given a value. The bits are random, so that no mask of 64 bits equals them. */
    private static final long UNSET = 0xB7C4_19E2_6D3A_F58BL;

    private final KernelLaunch launch;
    private final int id;
    private long[] stack;
    private int top;
    private CallFrame frame;
    private long work;
    private int accesses;
    private boolean done;

    KernelThread(KernelLaunch launch, int id, long[] arguments) {
        this.launch = launch;
        this.id = id;
        frame = new CallFrame(launch.kernel(), 0, null);
        top = launch.kernel().body().slots();
        stack = launch.spareStack().orElseGet(() -> new long[top + ROOM_FOR_OPERANDS]);
        System.arraycopy(arguments, 0, stack, 0, arguments.length);
        Arrays.fill(stack, arguments.length, top, 0);
    }

    /** Returns how many instructions it has executed. */
    long work() {
        return work;
    }

    /** Returns how often it has read or written the device's memory. */
    int accesses() {
        return accesses;
    }

    boolean isDone() {
        return done;
    }

    /** Returns the instruction that the thread has stopped at. */
    Instruction waitingAt() {
        return frame.code[frame.next];
    }

    /** Returns the access that the thread has stopped at, if it is one. Only a plain write knows its value yet. */
    Optional<MemoryAccess> next() {
        if (done || waitingAt().op() == Op.STATEMENT) {
            return Optional.empty();
        }
        MemoryAccess.Kind kind =
                switch (waitingAt().op()) {
                    case LOAD -> MemoryAccess.Kind.READ;
                    case STORE -> MemoryAccess.Kind.WRITE;
                    default -> MemoryAccess.Kind.ATOMIC_WRITE;
                };
        return Optional.of(new MemoryAccess(id, line(), kind, address(pointer(waitingAt())), (int) stack[top - 1]));
    }

    /** Returns the line in the kernel, or in a function of the edited file that an edited kernel has called. */
    int line() {
        return frame.shownLine(launch.kernel().body().edited());
    }

    /** Tells which of two threads is further behind in the code: negative for this one. */
    int compareProgress(KernelThread other) {
        return frame.compareProgress(other.frame);
    }

    /** Does what the thread has stopped at, and runs on to its next stop. */
    void step() {
        Instruction step = waitingAt();
        if (step.op() != Op.STATEMENT) {
            accesses++;
            access(step);
        }
        frame.next++;
        advance();
    }

    void advance() {
        long before = work;
        try {
            while (!done && execute(runSimpleInstructions())) {
                frame.next++;
                work++;
            }
        } finally {
            launch.spend(work - before + 1);
        }
    }

    /**
     * Runs the commonest instructions that touch no memory, and returns the first other one. Most of a test's time is spent
     * here, so the loop keeps its state in local variables and calls nothing that it can avoid.
     */
    private Instruction runSimpleInstructions() {
        Instruction[] code = frame.code;
        long[] slots = stack;
        int base = frame.base;
        int next = frame.next;
        int height = top;
        long count = work;
        long lastUnchecked = launch.workWithoutStops();
        while (height < slots.length) {
            Instruction step = code[next];
            Op op = step.op();
            if (op == Op.GET && slots[base + (int) step.operand()] != UNSET) {
                slots[height++] = slots[base + (int) step.operand()];
            } else if (op == Op.COMPUTE
                    && step.type() == NumberType.INT
                    && step.operator().isCommon()) {
                height--;
                slots[height - 1] = step.operator().applyCommon((int) slots[height - 1], (int) slots[height]);
            } else if (op == Op.OFFSET) {
                height--;
                slots[height - 1] = Pointers.plus(slots[height - 1], step.operand() * slots[height]);
            } else if (op == Op.CONSTANT) {
                slots[height++] = step.operand();
            } else if (op == Op.JUMP_IF_ZERO) {
                next = slots[--height] == 0 ? (int) step.operand() - 1 : next;
            } else if (op == Op.DROP) {
                height--;
            } else if (op == Op.SET) {
                slots[base + (int) step.operand()] = slots[height - 1];
            } else if (op != Op.STATEMENT || count > lastUnchecked) {
                break;
            }
            next++;
            count++;
        }
        work = count;
        frame.next = next;
        top = height;
        return code[next];
    }

    /** Executes an instruction, unless the thread must stop before it. */
    private boolean execute(Instruction step) {
        int operand = (int) step.operand();
        switch (step.op()) {
            case STATEMENT -> {
                checkWorkLimit();
                return !launch.stopsAtStatements();
            }
            case LOAD, STORE, ATOMIC, COMPARE_AND_SWAP -> {
                return accessIfLocal(step);
            }
            case CONSTANT -> push(step.operand());
            case GET -> push(variable(frame.base + operand, step.name()));
            case SET -> stack[frame.base + operand] = stack[top - 1];
            case DECLARE -> fill(frame.base + operand, UNSET);
            case CLEAR -> fill(frame.base + operand, 0);
            case ADDRESS -> stack[top - 1] = Pointers.toSlots(frame.base + operand, stack[top - 1]);
            case GRID -> push(launch.grid(operand, id));
            case DUPLICATE -> push(stack[top - 1]);
            case DROP -> top--;
            case CONVERT -> stack[top - 1] = step.type().wrap(stack[top - 1]);
            case COMPUTE -> compute(step.operator(), step.type());
            case OFFSET -> {
                top--;
                stack[top - 1] = Pointers.plus(stack[top - 1], operand * stack[top]);
            }
            case JUMP -> jumpIf(true, operand);
            case JUMP_IF_ZERO -> jumpIf(stack[--top] == 0, operand);
            case JUMP_UNLESS_ZERO -> jumpIf(stack[--top] != 0, operand);
            case CALL -> call(launch.program().function(operand));
            case RETURN -> giveBack();
            case STRING -> push(launch.printer().numberOf(step.name()));
            case PRINT -> print(step.name(), operand);
            case ASSERT -> check(step.name());
            case FALL_OFF ->
                throw crash(FaultKind.UNWRITTEN_READ, "leaves " + frame.function.name() + " without returning a value");
        }
        return true;
    }

    private void compute(Operator operator, NumberType type) {
        long right = stack[--top];
        if (!operator.isDefinedFor(type, right)) {
            throw operator.shifts()
                    ? crash(
                            FaultKind.SHIFT_OUT_OF_RANGE,
                            "shifts a number of " + type.bits() + " bits by " + right + " places")
                    : crash(FaultKind.DIVISION_BY_ZERO, "divides by zero");
        }
        stack[top - 1] = operator.apply(type, stack[top - 1], right);
    }

    private void print(String format, int count) {
        top -= count;
        if (launch.printer().isOn()) {
            List<OptionalLong> values = Arrays.stream(stack, top, top + count)
                    .mapToObj(value -> value == UNSET ? OptionalLong.empty() : OptionalLong.of(value))
                    .toList();
            launch.printer().print(id, format, values);
        }
        push(count);
    }

    private void check(String assertion) {
        if (stack[top - 1] == 0) {
            throw crash(FaultKind.FAILED_ASSERTION, "fails " + assertion);
        }
    }

    private void checkWorkLimit() {
        if (work > launch.workLimit()) {
            throw crash(
                    FaultKind.ENDLESS,
                    String.format(Locale.ROOT, "is still running after %,d steps", launch.workLimit()));
        }
    }

    private void push(long value) {
        if (top == stack.length) {
            stack = Arrays.copyOf(stack, 2 * top);
        }
        stack[top++] = value;
    }

    private long variable(int slot, String name) {
        if (stack[slot] == UNSET) {
            throw crash(FaultKind.UNWRITTEN_READ, "reads " + name + ", which has no value yet,");
        }
        return stack[slot];
    }

    private void fill(int first, long value) {
        int count = (int) stack[--top];
        Arrays.fill(stack, first, first + count, value);
        work += count / Long.SIZE;
    }

    private void jumpIf(boolean taken, int target) {
        if (taken) {
            frame.next = target - 1;
        }
    }

    private void call(CompiledFunction function) {
        int base = top - function.body().parameters().size();
        int end = base + function.body().slots();
        if (frame.depth == DEEPEST_CALL || end > Pointers.MOST_SLOTS) {
            throw crash(FaultKind.ENDLESS, "runs out of stack, " + (frame.depth + 1) + " calls deep,");
        }
        while (top < end) {
            push(UNSET);
        }
        frame = new CallFrame(function, base, frame);
        frame.next = -1;
    }

    private void giveBack() {
        if (frame.caller == null) {
            done = true;
            launch.keepSpare(stack);
        } else {
            stack[frame.base] = stack[top - 1];
            top = frame.base + 1;
            frame = frame.caller;
        }
    }

    private boolean accessIfLocal(Instruction step) {
        boolean local = !Pointers.isGlobal(pointer(step));
        if (local) {
            access(step);
        }
        return local;
    }

    private long pointer(Instruction step) {
        return stack[top - 1 - valuesOf(step.op())];
    }

    private static int valuesOf(Op op) {
        return op == Op.LOAD ? 0 : op == Op.COMPARE_AND_SWAP ? 2 : 1;
    }

    private void access(Instruction step) {
        Op op = step.op();
        long pointer = pointer(step);
        long given = stack[top - 1];
        long result;
        if (op == Op.LOAD) {
            boolean printsUnwritten = step.operand() == Instruction.MAY_BE_UNWRITTEN && isUnwritten(pointer);
            result = printsUnwritten ? UNSET : step.type().wrap(read(pointer));
            note(pointer, MemoryAccess.Kind.READ);
        } else if (op == Op.STORE || isBlindExchange(step)) {
            result = given;
            write(pointer, given);
            note(pointer, MemoryAccess.Kind.WRITE);
        } else {
            result = step.type().wrap(read(pointer));
            boolean swaps = op == Op.ATOMIC || result == step.type().wrap(stack[top - 2]);
            long after = swaps ? step.operator().apply(step.type(), result, given) : result;
            write(pointer, after);
            note(pointer, after == result ? MemoryAccess.Kind.ATOMIC_READ : MemoryAccess.Kind.ATOMIC_WRITE);
        }
        top -= valuesOf(op);
        stack[top - 1] = result;
    }

    /** Tells whether this is an {@code atomicExch} whose result is dropped, so that the cell may well be unwritten. */
    private boolean isBlindExchange(Instruction step) {
        return step.op() == Op.ATOMIC
                && step.operator() == Operator.SECOND
                && frame.code[frame.next + 1].op() == Op.DROP;
    }

    private boolean isUnwritten(long pointer) {
        if (!Pointers.isGlobal(pointer)) {
            return stack[slot(pointer)] == UNSET;
        }
        checkBounds(pointer, "reads");
        return launch.memory().get(address(pointer)) == SimulatedMemory.UNWRITTEN;
    }

    private long read(long pointer) {
        if (!Pointers.isGlobal(pointer)) {
            return variable(slot(pointer), "one of its own cells");
        }
        long value = launch.memory().get(Pointers.array(pointer), Pointers.index(pointer));
        if (value == SimulatedMemory.UNWRITTEN) {
            checkBounds(pointer, "reads");
            throw new KernelCrash(FaultKind.UNWRITTEN_READ, id, line(), Optional.of(address(pointer)), "reads");
        }
        return value;
    }

    private void write(long pointer, long value) {
        if (Pointers.isGlobal(pointer)) {
            checkBounds(pointer, "writes");
            KernelArray array = Pointers.array(pointer);
            launch.memory().set(array, Pointers.index(pointer), array.type().wrap(value));
        } else {
            stack[slot(pointer)] = value;
        }
    }

    private void checkBounds(long pointer, String deed) {
        if (!launch.memory().has(Pointers.array(pointer), Pointers.index(pointer))) {
            throw new KernelCrash(FaultKind.OUT_OF_BOUNDS, id, line(), Optional.of(address(pointer)), deed);
        }
    }

    private int slot(long pointer) {
        int slot = Pointers.slot(pointer);
        if (slot < 0 || slot >= top) {
            throw crash(FaultKind.OUT_OF_BOUNDS, Pointers.describeStray(pointer));
        }
        return slot;
    }

    private void note(long pointer, MemoryAccess.Kind kind) {
        if (launch.isWatched() && Pointers.isGlobal(pointer)) {
            CellAddress cell = address(pointer);
            launch.note(new MemoryAccess(
                    id, line(), kind, cell, (int) launch.memory().get(cell)));
        }
    }

    private static CellAddress address(long pointer) {
        return new CellAddress(Pointers.array(pointer), Pointers.index(pointer));
    }

    private KernelCrash crash(FaultKind kind, String deed) {
        return new KernelCrash(kind, id, line(), Optional.empty(), deed);
    }
}
