package lexstep.lab.compiler;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The parts of CUDA that the lab leaves out, each with the reason that a student is given. */
final class Unsupported {
    /** The names that a pattern matches, and the rest of a sentence that begins with such a name. */
    private record Reason(Pattern names, String why) {
        Reason(String names, String why) {
            this(Pattern.compile(names), why);
        }
    }

    private static final List<Reason> REASONS = List.of(
            new Reason(
                    "__syncthreads\\w*|barrier|cooperative_groups",
                    "waits for one block only, and a graph may need many. The only barrier is the gap between two launches."),
            new Reason(
                    "__shared__|SHARED|__local",
                    "is left out of the lab: shared memory belongs to one block, and a graph may need many. Use a local variable or one of the arrays."),
            new Reason(
                    "__(ballot|any|all|uni|shfl|match|reduce)(_\\w+)?|__activemask|__syncwarp",
                    "is left out of the lab: it needs the threads of a warp to act together, and the lab lets each thread run at its own pace. Use an atomic operation on one of the arrays."),
            new Reason(
                    "float[234]?|double|half|(sqrt|pow|ceil|floor|log2?|fmin|fmax|fabs)f?",
                    "is left out of the lab, which has whole numbers only, because the algorithm needs no others."),
            new Reason(
                    "struct|class|union|dim3|u?(int|char)[234]|vector|array|pair",
                    "is left out of the lab, whose values are single numbers and pointers. Use a variable for each part."),
            new Reason(
                    "template|typename|decltype",
                    "is left out of the lab, which compiles each function for one list of types. Write the types out."),
            new Reason(
                    "malloc|free|new|delete",
                    "is left out of the lab, which has no heap. Use a local array of fixed size, or one of the arrays."),
            new Reason("memset|memcpy", "is left out of the lab, which shows each access to a cell. Write a loop."),
            new Reason(
                    "goto",
                    "is left out of the lab, whose warps meet again after a branch. Use break, continue or return."),
            new Reason("numeric_limits", "belongs to the host in nvcc. Write INT_MAX, INT_MIN or UINT_MAX."),
            new Reason("asm|__asm__", "is left out of the lab, which interprets C and has no machine code."),
            new Reason(
                    "clock(64)?|rand|curand\\w*",
                    "is left out of the lab, because a failing run must go the same way when it is repeated."),
            new Reason(
                    "cuda[A-Z]\\w*|cout|cerr",
                    "belongs to the host, and a kernel cannot use it. LexStep is the host here."));

    private Unsupported() {}

    /** Returns the refusal of a name that belongs to a part of CUDA which is left out. */
    static Optional<SourceError> refusal(Token name) {
        return REASONS.stream()
                .filter(reason -> reason.names().matcher(name.text()).matches())
                .findFirst()
                .map(reason -> name.error(name.quoted() + " " + reason.why()));
    }
}
