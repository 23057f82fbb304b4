package lexstep.lab.interpreter;

import lexstep.lab.compiler.CompiledFunction;
import lexstep.lab.compiler.Instruction;
import org.jspecify.annotations.Nullable;

/** A call that has not returned yet. */
final class CallFrame {
    final CompiledFunction function;
    final Instruction[] code;
    /** The place on the thread's stack at which the function's variables begin. */
    final int base;

    final int depth;
    final @Nullable CallFrame caller;
    /** The instruction that runs next. In a caller, it is the call that is under way. */
    int next;

    CallFrame(CompiledFunction function, int base, @Nullable CallFrame caller) {
        this.function = function;
        this.base = base;
        this.caller = caller;
        code = function.code();
        depth = caller == null ? 0 : caller.depth + 1;
    }

    /** Returns this call, or the one among its callers that is so many calls deep. */
    CallFrame atDepth(int wanted) {
        CallFrame found = this;
        while (found.caller != null && found.depth > wanted) {
            found = found.caller;
        }
        return found;
    }
}
