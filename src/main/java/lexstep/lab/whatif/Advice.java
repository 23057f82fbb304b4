package lexstep.lab.whatif;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexstep.lab.compiler.Instruction;
import lexstep.lab.compiler.Instruction.Op;
import lexstep.lab.compiler.KernelArray;
import lexstep.lab.compiler.KernelProgram;
import lexstep.lab.compiler.NumberType;
import lexstep.lab.interpreter.FaultKind;
import lexstep.lab.interpreter.KernelCrash;
import lexstep.lab.judge.Failure;

/** Sentences about common slips that no single memory access would explain. */
final class Advice {
    private Advice() {}

    /** Returns the advice that applies to a failing program, each sentence after a space; or nothing. */
    static String on(KernelProgram program, Failure failure) {
        StringBuilder advice = new StringBuilder();
        if (ignoresBlocks(program)) {
            advice.append(" A launch can have several blocks, so threadIdx.x alone does not name a vertex.");
        }
        if (takesNullForANumber(program)) {
            advice.append(" In C, NULL is 0, and 0 is the id of a set. Write NIL for the board's NULL.");
        }
        boolean readsUnwrittenLn = failure.kind() == FaultKind.UNWRITTEN_READ
                && failure.crash()
                        .flatMap(KernelCrash::cell)
                        .filter(cell -> cell.array() == KernelArray.LN)
                        .isPresent();
        if (readsUnwrittenLn) {
            advice.append(
                    " The host does not clear LN, so each cell must be written before it is read, even with a 0.");
        }
        return advice.toString();
    }

    /** If a kernel uses only threadIdx as its thread's number, threads of different blocks work on the same vertex. */
    private static boolean ignoresBlocks(KernelProgram program) {
        return KernelProgram.KERNELS.stream()
                .map(name -> Arrays.stream(program.kernel(name).code())
                        .filter(step -> step.op() == Op.GRID)
                        .map(step -> Instruction.GRID.get((int) step.operand()))
                        .collect(Collectors.toSet()))
                .anyMatch(Set.of("threadIdx")::equals);
    }

    /** Looks for a NULL that is stored in a cell or compared with an int. Pointers are compared as longs. */
    private static boolean takesNullForANumber(KernelProgram program) {
        List<Instruction> code = program.editedCode().toList();
        return IntStream.range(1, code.size())
                .filter(index -> code.get(index - 1).op() == Op.CONSTANT
                        && code.get(index - 1).name().equals("NULL"))
                .mapToObj(code::get)
                .anyMatch(next -> next.op() == Op.STORE || (next.op() == Op.COMPUTE && next.type() != NumberType.LONG));
    }
}
