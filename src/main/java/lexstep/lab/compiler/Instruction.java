package lexstep.lab.compiler;

import java.util.List;

/**
 * One step of the stack machine.
 *
 * @param operand a constant, a variable's slot, a jump's target or a function's number
 * @param type what it computes in, or what it loads or stores
 * @param operator what it computes, if anything
 * @param line the line of the source, from 1
 * @param name the variable or the cell that it names, for messages
 */
public record Instruction(Op op, long operand, NumberType type, Operator operator, int line, String name) {
    /** What an instruction does. Operands come off the stack, and the result goes onto it. */
    public enum Op {
        /** A statement begins, or a loop comes round. */
        STATEMENT,
        CONSTANT,
        /** Pushes a variable. */
        GET,
        /** Sets a variable, and leaves the value. */
        SET,
        /** Marks the slots from the operand on, as many as the stack says, as never written. */
        DECLARE,
        /** Sets those slots to 0. */
        CLEAR,
        /** Pushes a pointer to the slots from the operand on, as many as the stack says. */
        ADDRESS,
        /** Pushes the thread's number, or one of CUDA's four numbers of the grid. */
        GRID,
        DUPLICATE,
        DROP,
        CONVERT,
        COMPUTE,
        /** Adds a number to a pointer. */
        OFFSET,
        JUMP,
        JUMP_IF_ZERO,
        JUMP_UNLESS_ZERO,
        CALL,
        RETURN,
        /** The end of a function that should have returned a value. */
        FALL_OFF,
        LOAD,
        /** Writes through a pointer, and leaves the value. */
        STORE,
        ATOMIC,
        COMPARE_AND_SWAP,
        /** Pushes a number that stands for the string in the instruction's name. */
        STRING,
        /** Prints as many values as the operand says, in the format that the instruction's name holds. */
        PRINT,
        /** Ends the launch if the value on the stack is 0. */
        ASSERT
    }

    /** The operand of a {@link Op#LOAD} whose value is only printed, so that its cell may be unwritten. */
    public static final long MAY_BE_UNWRITTEN = 1;

    /** The operands of {@link Op#GRID}, by their index. */
    public static final List<String> GRID = List.of("THREAD", "threadIdx", "blockIdx", "blockDim", "gridDim");

    boolean doesTheSameAs(Instruction other) {
        return op == other.op && operand == other.operand && type == other.type && operator == other.operator;
    }

    Instruction withOperand(long other) {
        return new Instruction(op, other, type, operator, line, name);
    }
}
