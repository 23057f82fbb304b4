package lexstep.device.backend;

import static lexstep.device.backend.DeviceArray.ACTIVE;
import static lexstep.device.backend.DeviceArray.ADJ;
import static lexstep.device.backend.DeviceArray.COUNTER;
import static lexstep.device.backend.DeviceArray.FAILED_ON;
import static lexstep.device.backend.DeviceArray.FIRST;
import static lexstep.device.backend.DeviceArray.FLAG;
import static lexstep.device.backend.DeviceArray.HITS;
import static lexstep.device.backend.DeviceArray.LABEL;
import static lexstep.device.backend.DeviceArray.LARGEST;
import static lexstep.device.backend.DeviceArray.LN;
import static lexstep.device.backend.DeviceArray.MOVABLE;
import static lexstep.device.backend.DeviceArray.NEXT_LABEL;
import static lexstep.device.backend.DeviceArray.OLD_NEXT_LABEL;
import static lexstep.device.backend.DeviceArray.ORDER;
import static lexstep.device.backend.DeviceArray.P;
import static lexstep.device.backend.DeviceArray.PRIORITY;
import static lexstep.device.backend.DeviceArray.RANK;
import static lexstep.device.backend.DeviceArray.RANKED;
import static lexstep.device.backend.DeviceArray.ROWS;
import static lexstep.device.backend.DeviceArray.SETS;
import static lexstep.device.backend.DeviceArray.SHIFT;
import static lexstep.device.backend.DeviceArray.SIZE;
import static lexstep.device.backend.DeviceArray.TOUCHED;
import static lexstep.device.backend.DeviceArray.WINNER;
import static lexstep.device.backend.KernelParameter.Scalar.N;
import static lexstep.device.backend.KernelParameter.Scalar.RACE;
import static lexstep.device.backend.KernelParameter.Scalar.STOP;
import static lexstep.device.backend.KernelParameter.Scalar.TIME;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The kernels of {@code kernels/*.cu}, each with its function's name and parameters. */
public enum Kernel {
    KERNEL1("kernel1", N, TIME, WINNER, ACTIVE, LABEL, NEXT_LABEL, OLD_NEXT_LABEL, COUNTER, ORDER),
    KERNEL2("kernel2", N, TIME, WINNER, ACTIVE, ADJ, LABEL, NEXT_LABEL, OLD_NEXT_LABEL, RACE, PRIORITY),
    KERNEL3("kernel3", N, TIME, WINNER, ACTIVE, ADJ, LABEL, NEXT_LABEL, OLD_NEXT_LABEL, COUNTER),
    KERNEL4("kernel4", N, TIME, WINNER, ACTIVE, LABEL, NEXT_LABEL, OLD_NEXT_LABEL, COUNTER, RACE, PRIORITY),
    MCS_KERNEL1("mcsKernel1", N, TIME, WINNER, ACTIVE, ADJ, LABEL, ORDER),
    MCS_KERNEL2("mcsKernel2", N, TIME, ACTIVE, LABEL, LARGEST),
    MCS_KERNEL3("mcsKernel3", N, TIME, WINNER, ACTIVE, LABEL, LARGEST, RACE, PRIORITY),
    PREPARATION("preparationLNandP", N, ADJ, ORDER, LN, P),
    TESTING("testing", N, LN, P, FAILED_ON, FLAG),
    CLEAR_ROW("clearRow", N, TIME, WINNER, NEXT_LABEL, COUNTER, FIRST),
    GATHER_LIST("gatherList", N, NEXT_LABEL, COUNTER, FIRST, SETS),
    SCATTER_LIST("scatterList", NEXT_LABEL, COUNTER, SETS),
    TUNED_LEX_BFS("tunedLexBfs", N, TIME, STOP, ROWS, LABEL, SIZE, HITS, TOUCHED, SHIFT, MOVABLE, RANK, RANKED, ORDER),
    TUNED_PREPARATION("tunedPreparation", N, ROWS, ORDER, P),
    TUNED_TESTING("tunedTesting", N, ROWS, P, FLAG);

    /**
     * The tuned search runs so many iterations in one launch. That is enough to make the cost of launching negligible,
     * and few enough that Cancel is quick and the system does not take the GPU for hung.
     */
    public static final int ITERATIONS_PER_TUNED_LAUNCH = 128;

    private final String function;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<KernelParameter> parameters;

    Kernel(String function, KernelParameter... parameters) {
        this.function = function;
        this.parameters = List.of(parameters);
    }

    /** Returns the arrays that any of the kernels takes. */
    public static Set<DeviceArray> arraysOf(Kernel... kernels) {
        Set<DeviceArray> arrays = EnumSet.noneOf(DeviceArray.class);
        for (Kernel kernel : kernels) {
            for (KernelParameter parameter : kernel.parameters) {
                if (parameter instanceof DeviceArray array) {
                    arrays.add(array);
                }
            }
        }
        return arrays;
    }

    /** Returns how many blocks a launch needs. Neither CUDA nor OpenCL launches an empty grid. */
    public int blocks(int n, int blockSize) {
        int blocks =
                switch (this) {
                    case TUNED_LEX_BFS -> 1;
                    case TUNED_PREPARATION -> (DeviceArray.wordsPerRow(n) + blockSize - 1) / blockSize;
                    case TUNED_TESTING -> n;
                    default -> (n + blockSize - 1) / blockSize;
                };
        return Math.max(1, blocks);
    }

    public String function() {
        return function;
    }

    public List<KernelParameter> parameters() {
        return parameters;
    }
}
