package lexstep.lab.lanes;

import java.util.Optional;
import lexstep.device.LexBfsMemory;
import lexstep.device.backend.DeviceArray;
import lexstep.graph.Graph;
import lexstep.lab.compiler.KernelArray;
import lexstep.lab.compiler.KernelProgram;
import lexstep.lab.interpreter.CellAddress;
import lexstep.lab.interpreter.MemoryAccess;
import lexstep.lab.interpreter.SimulatedMemory;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexPhrases;
import lexstep.trace.kernel.SetNames;

/**
 * Gives readable names to memory cells and their values. An edited kernel may write anything anywhere, so a value that
 * is neither a vertex nor a set is shown as a plain number.
 *
 * @param sets present if labels are sets, as in LexBFS, and not numbers
 * @param literal whether to keep to the source's names and numbers, where the pseudocode has others
 * @param hidesWinner whether the source knows the cells of {@code winner} only as {@code next_current}
 */
public record CellNames(int n, VertexPhrases words, Optional<SetNames> sets, boolean literal, boolean hidesWinner) {
    public CellNames(int n, VertexPhrases words, Optional<SetNames> sets, boolean literal) {
        this(n, words, sets, literal, false);
    }

    /** Returns the same names for a kernel that is shown as pseudocode, and not as the source of an edited file. */
    public CellNames asInPseudocode() {
        return new CellNames(n, words, sets, false);
    }

    public String cell(CellAddress cell) {
        int index = cell.index();
        String name = cell.array().id();
        String plain = name + "[" + index + "]";
        if (index < 0 || index >= cell.array().length(n)) {
            return plain;
        }
        return switch (cell.array()) {
            case ADJ, LN -> name + "[" + words.shortName(index / n) + "][" + words.shortName(index % n) + "]";
            case NEXT_LABEL, COUNTER -> name + (set(index).startsWith("[") ? set(index) : "[" + set(index) + "]");
            case ACTIVE, LABEL, OLD_NEXT_LABEL, P, FAILED_ON, PRIORITY -> name + "[" + words.shortName(index) + "]";
            case ORDER -> literal ? plain : name + "[" + (index + 1) + "]";
            case WINNER -> hidesWinner ? KernelProgram.NEXT_CURRENT : literal ? plain : "current";
            case LARGEST -> literal ? plain : name;
            case FLAG, FIRST -> name;
            case SETS -> plain;
        };
    }

    public String value(MemoryAccess access) {
        return value(access.cell().array(), access.value());
    }

    public String value(KernelArray array, long held) {
        if (held == SimulatedMemory.UNWRITTEN) {
            return "unwritten";
        }
        int value = (int) held;
        if (namesSet(array)) {
            return set(value);
        }
        return switch (array) {
            case ORDER, P, FAILED_ON -> vertex(value);
            case WINNER -> vertex(value == DeviceArray.UNCLAIMED ? Graph.NONE : value % n);
            case ACTIVE, FLAG -> literal ? Integer.toString(value) : Boolean.toString(value != 0);
            default -> Integer.toString(value);
        };
    }

    /** Returns the set that a value is the id of, or {@link VertexGroup#NONE}. */
    public int setIn(KernelArray array, long value) {
        return namesSet(array) && value >= 0 && value < KernelArray.NEXT_LABEL.length(n)
                ? (int) value
                : VertexGroup.NONE;
    }

    public String set(int id) {
        boolean exists = id >= LexBfsMemory.NULL && id < n * n;
        return sets.filter(any -> exists).map(names -> names.name(id)).orElse(Integer.toString(id));
    }

    /** Returns a thread's name: that of its vertex, unless it has none. */
    public String thread(VertexPhrases w, int thread) {
        return thread < n ? w.name(thread) : "the surplus thread";
    }

    private String vertex(int value) {
        return value == Graph.NONE
                ? "none"
                : value >= 0 && value < n ? words.shortName(value) : Integer.toString(value);
    }

    private boolean namesSet(KernelArray array) {
        return sets.isPresent()
                && (array == KernelArray.LABEL
                        || array == KernelArray.NEXT_LABEL
                        || array == KernelArray.OLD_NEXT_LABEL);
    }
}
