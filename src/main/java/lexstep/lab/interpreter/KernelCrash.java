package lexstep.lab.interpreter;

import java.util.Optional;

/**
 * A thread has done something that no thread may do. The message is the middle of a sentence, such as "reads": the
 * thread's name goes before it, and the cell after it.
 */
public final class KernelCrash extends RuntimeException {
    private final FaultKind kind;
    private final int thread;
    private final int line;
    private final Optional<CellAddress> cell;

    KernelCrash(FaultKind kind, int thread, int line, Optional<CellAddress> cell, String deed) {
        super(deed, null, false, false);
        this.kind = kind;
        this.thread = thread;
        this.line = line;
        this.cell = cell;
    }

    public FaultKind kind() {
        return kind;
    }

    public int thread() {
        return thread;
    }

    /** Returns the line, as that of a {@link MemoryAccess}. */
    public int line() {
        return line;
    }

    /** Returns the cell that the thread asked for, if the fault is in the device's memory. */
    public Optional<CellAddress> cell() {
        return cell;
    }
}
