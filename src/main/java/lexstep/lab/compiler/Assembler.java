package lexstep.lab.compiler;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import lexstep.lab.compiler.Instruction.Op;

/** Collects the instructions of one function, and works out at once what is constant. */
final class Assembler {
    private static final Set<Op> JUMPS = EnumSet.of(Op.JUMP, Op.JUMP_IF_ZERO, Op.JUMP_UNLESS_ZERO);
    private static final Set<Op> EFFECTS =
            EnumSet.of(Op.SET, Op.STORE, Op.ATOMIC, Op.COMPARE_AND_SWAP, Op.CALL, Op.PRINT);

    private final List<Instruction> code = new ArrayList<>();
    /** The last place that a jump leads to. Constants from there on are always run together, so they can be folded. */
    private int lastTarget;

    private int line;

    void at(Token token) {
        line = token.line();
    }

    void emit(Op op) {
        emit(op, 0);
    }

    void emit(Op op, long operand) {
        emit(op, operand, "");
    }

    void emit(Op op, long operand, String name) {
        code.add(new Instruction(op, operand, NumberType.LONG, Operator.SECOND, line, name));
    }

    void emit(Op op, NumberType type, Operator operator) {
        code.add(new Instruction(op, 0, type, operator, line, ""));
    }

    void access(Op op, NumberType type, String cell) {
        code.add(new Instruction(op, 0, type, Operator.SECOND, line, cell));
    }

    void atomic(Op op, NumberType type, Operator operator, String call) {
        code.add(new Instruction(op, 0, type, operator, line, call));
    }

    void convert(NumberType type) {
        if (endsInConstants(1)) {
            emit(Op.CONSTANT, type.wrap(takeConstant()));
        } else {
            emit(Op.CONVERT, type, Operator.SECOND);
        }
    }

    void compute(Operator operator, NumberType type) {
        // What is undefined is left for the thread that gets there, so that it is reported as a fault of the run.
        if (endsInConstants(2)
                && operator.isDefinedFor(type, code.get(size() - 1).operand())) {
            long right = takeConstant();
            emit(Op.CONSTANT, operator.apply(type, takeConstant(), right));
        } else {
            emit(Op.COMPUTE, type, operator);
        }
    }

    boolean endsInConstants(int count) {
        return size() - count >= lastTarget
                && code.subList(size() - count, size()).stream().allMatch(last -> last.op() == Op.CONSTANT);
    }

    /** Tells whether all that was emitted from a place on is one constant. */
    boolean isOneConstantFrom(int start) {
        return size() == start + 1 && endsInConstants(1);
    }

    /** Tells whether the instructions from a place on can change a variable or a cell, or print. */
    boolean hasEffectsFrom(int start) {
        return code.subList(start, size()).stream().anyMatch(step -> EFFECTS.contains(step.op()));
    }

    /** Puts the instructions from the middle to the end before those from the start to the middle. */
    void swap(int start, int middle) {
        List<Instruction> second = cut(middle);
        List<Instruction> first = cut(start);
        append(second, -first.size());
        append(first, second.size());
        label();
    }

    private void append(List<Instruction> moved, int distance) {
        moved.forEach(step -> code.add(JUMPS.contains(step.op()) ? step.withOperand(step.operand() + distance) : step));
    }

    /** Lets the last instruction, if it reads a cell, find that unwritten. A value that is only printed does no harm. */
    void tolerateUnwritten() {
        Instruction last = code.get(size() - 1);
        if (last.op() == Op.LOAD) {
            code.set(size() - 1, last.withOperand(Instruction.MAY_BE_UNWRITTEN));
        }
    }

    long takeConstant() {
        return code.remove(size() - 1).operand();
    }

    /** Emits a jump whose target is still to come. */
    int jump(Op op) {
        emit(op);
        return size() - 1;
    }

    /** Returns the place of the next instruction, as the target of jumps. */
    int label() {
        lastTarget = size();
        return lastTarget;
    }

    void land(int jump) {
        code.set(jump, code.get(jump).withOperand(label()));
    }

    int size() {
        return code.size();
    }

    /** Removes and returns the instructions from a place on. */
    List<Instruction> cut(int start) {
        List<Instruction> taken = List.copyOf(code.subList(start, size()));
        code.subList(start, size()).clear();
        lastTarget = Math.min(lastTarget, start);
        return taken;
    }
}
