package lexstep.lab.compiler;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import lexstep.lab.compiler.Instruction.Op;

/** A kernel or a helper function. Its arguments are the first slots of its frame. */
public final class CompiledFunction {
    private final String name;
    private final int number;
    final CType result;
    /** The default arguments, by the places of their parameters. */
    final Map<Integer, Scope.Known> defaults = new HashMap<>();

    private List<Declarator> parameters;
    private Optional<Body> body = Optional.empty();
    private Instruction[] code = {};

    /**
     * A definition.
     *
     * @param slots how many slots its parameters and variables take
     * @param parameters their names; for a kernel, the names of what the host passes, whatever the source calls them
     * @param file the lines of the file that it stands in
     * @param edited whether that is the user's file
     */
    public record Body(
            int slots, List<String> parameters, List<String> file, int firstLine, int lastLine, boolean edited) {}

    CompiledFunction(String name, int number, CType result, List<Declarator> parameters) {
        this.name = name;
        this.number = number;
        this.result = result;
        this.parameters = parameters;
    }

    public String name() {
        return name;
    }

    /** Returns the instructions themselves, for speed: the caller must not change them. */
    public Instruction[] code() {
        return code;
    }

    public Body body() {
        return body.orElseThrow();
    }

    /** Tells whether it writes nothing, so that it does not count as a launch. */
    public boolean isEmpty() {
        return Arrays.stream(code)
                .map(Instruction::op)
                .noneMatch(Set.of(Op.STORE, Op.ATOMIC, Op.COMPARE_AND_SWAP, Op.CALL)::contains);
    }

    /** Tells whether a kernel makes any use of one of the host's arrays. */
    public boolean uses(KernelArray array) {
        int slot = body().parameters().indexOf(array.id());
        return Arrays.stream(code).anyMatch(step -> step.op() == Op.GET && step.operand() == slot);
    }

    /** Returns its lines, from its name to its closing brace. */
    public List<String> source() {
        return body().file().subList(body().firstLine() - 1, body().lastLine());
    }

    /** Tells whether another function takes the same values and does the same with them, step by step. */
    boolean hasSameCodeAs(CompiledFunction other) {
        return isDefined()
                && body().parameters().equals(other.body().parameters())
                && code.length == other.code.length
                && IntStream.range(0, code.length).allMatch(index -> code[index].doesTheSameAs(other.code[index]));
    }

    List<Declarator> parameters() {
        return parameters;
    }

    /** Takes over another declaration of this name if its types are the same, but for a const, and tells whether they are. */
    boolean redeclare(CType otherResult, List<Declarator> others) {
        boolean same = result.equals(otherResult) && signature(parameters).equals(signature(others));
        if (same) {
            parameters = others;
        }
        return same;
    }

    private static List<CType> signature(List<Declarator> parameters) {
        return parameters.stream()
                .map(Declarator::slotType)
                .map(type -> type.isPointer() ? type.withConstCells() : type)
                .toList();
    }

    int number() {
        return number;
    }

    boolean isDefined() {
        return body.isPresent();
    }

    void define(Body definition, List<Instruction> instructions) {
        body = Optional.of(definition);
        code = instructions.toArray(Instruction[]::new);
    }
}
