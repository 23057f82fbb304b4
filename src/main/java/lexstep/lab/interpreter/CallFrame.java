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

    /** Returns the line in the kernel or, if that is edited, in the innermost call of a function of the edited file. */
    int shownLine(boolean kernelIsEdited) {
        CallFrame shown = this;
        while (shown.caller != null && !(shown.function.body().edited() && kernelIsEdited)) {
            shown = shown.caller;
        }
        return shown.code[shown.next].line();
    }

    /** Tells which of two threads' calls is further behind in the code: negative for this one. */
    int compareProgress(CallFrame other) {
        for (int level = 0; level <= Math.min(depth, other.depth); level++) {
            int difference = atDepth(level).next - other.atDepth(level).next;
            if (difference != 0) {
                return difference;
            }
        }
        return 0;
    }

    /** Returns this call, or the one among its callers that is so many calls deep. */
    private CallFrame atDepth(int wanted) {
        CallFrame found = this;
        while (found.caller != null && found.depth > wanted) {
            found = found.caller;
        }
        return found;
    }
}
