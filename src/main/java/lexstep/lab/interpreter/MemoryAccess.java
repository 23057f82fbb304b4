package lexstep.lab.interpreter;

/**
 * One read or write by one thread.
 *
 * @param line its line in the file of its kernel; what a shipped helper does counts for the line that calls it
 * @param value what it reads or writes; for an atomic, what the cell holds afterwards
 */
public record MemoryAccess(int thread, int line, Kind kind, CellAddress cell, int value) {
    /** What an access does. */
    public enum Kind {
        READ,
        WRITE,
        /** An atomic operation that changed the cell. */
        ATOMIC_WRITE,
        /** An atomic operation that left the cell as it was. */
        ATOMIC_READ
    }

    public boolean writes() {
        return kind == Kind.WRITE || kind == Kind.ATOMIC_WRITE;
    }

    public boolean isAtomic() {
        return kind == Kind.ATOMIC_WRITE || kind == Kind.ATOMIC_READ;
    }

    /** Tells whether it matters which of the two comes first. */
    public boolean conflictsWith(MemoryAccess other) {
        return thread != other.thread && cell.equals(other.cell) && (writes() || other.writes());
    }
}
