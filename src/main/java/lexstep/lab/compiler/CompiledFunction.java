package lexstep.lab.compiler;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lexstep.lab.compiler.Instruction.Op;

/** A kernel or a helper function. Its arguments are the first slots of its frame. */
public final class CompiledFunction {
    private final String name;
    private final int number;
    final CType result;
    final List<CType> parameters;
    private Optional<Body> body = Optional.empty();
    private Instruction[] code = {};

    /**
     * A definition.
     *
     * @param parameters their names
     * @param file the lines of the file that it stands in
     * @param edited whether that is the user's file
     */
    public record Body(
            int slots, List<String> parameters, List<String> file, int firstLine, int lastLine, boolean edited) {}

    CompiledFunction(String name, int number, CType result, List<CType> parameters) {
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

    /** Returns its lines, from its name to its closing brace. */
    public List<String> source() {
        return body().file().subList(body().firstLine() - 1, body().lastLine());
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
