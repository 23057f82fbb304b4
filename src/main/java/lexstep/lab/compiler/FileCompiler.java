package lexstep.lab.compiler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Compiles one file into a program's functions. What it defines replaces what earlier files did. */
final class FileCompiler {
    private static final Set<String> SCALARS = Set.of("N", "time", "race");

    private final List<CompiledFunction> functions;
    private final Map<String, CompiledFunction> byName;
    private final List<String> lines;
    private final boolean edited;
    private final TokenReader tokens;
    private final Scope scope;
    private final TypeReader types;
    private final Set<String> defined = new HashSet<>();

    private record Formal(Token name, CType type) {}

    FileCompiler(
            String source, boolean edited, List<CompiledFunction> functions, Map<String, CompiledFunction> byName) {
        this.functions = functions;
        this.byName = byName;
        this.edited = edited;
        lines = Arrays.stream(source.split("\n", -1)).map(String::stripTrailing).toList();
        tokens = new TokenReader(Preprocessor.tokens(source), new Token("", 1, 1, 0));
        scope = new Scope(byName);
        types = new TypeReader(tokens, scope);
    }

    /** Returns the names of the functions that the file defines. */
    Set<String> compile() {
        int linkages = 0;
        while (!tokens.peek().isEnd()) {
            if (tokens.peek().is("extern") && tokens.peek(2).is("{")) {
                tokens.moveTo(tokens.position() + 3);
                linkages++;
            } else if (linkages > 0 && tokens.accept("}")) {
                linkages--;
            } else if (!tokens.accept(";") && !new VariableCompiler(tokens, scope, new Assembler()).definition()) {
                declaration();
            }
        }
        scope.calls.forEach((function, call) -> {
            if (!function.isDefined()) {
                throw call.error(call.quoted() + " is declared, but never defined.");
            }
        });
        return defined;
    }

    private void declaration() {
        Token first = tokens.peek();
        TypeReader.Specified specified = types.specified();
        CType type = types.starred(specified.type());
        Token name = tokens.word();
        if (tokens.accept("(")) {
            function(first, name, type, specified.words().contains("__global__"));
        } else if (specified.isConstant() && CType.INT.accepts(type) && tokens.accept("=")) {
            constant(name, type);
            while (tokens.accept(",")) {
                Token next = tokens.word();
                tokens.expect("=");
                constant(next, type);
            }
            tokens.expect(";");
        } else {
            throw name.error("Outside a function there can be constants, but no variables. Use one of the arrays.");
        }
    }

    private void constant(Token name, CType type) {
        long value = new ExpressionCompiler(tokens, scope, new Assembler()).constant();
        scope.declare(name, new Scope.Known(type, type.number().wrap(value)));
    }

    private void function(Token first, Token name, CType result, boolean kernel) {
        List<Formal> parameters = parameters();
        if (edited && kernel && !byName.containsKey(name.text())) {
            throw name.error("LexStep never launches " + name.quoted() + ". The kernels are "
                    + String.join(", ", KernelProgram.KERNELS) + ".");
        }
        CompiledFunction function =
                function(name, result, parameters.stream().map(Formal::type).toList());
        if (tokens.accept(";")) {
            return;
        }
        if (!defined.add(name.text())) {
            throw name.error(name.quoted() + " is defined twice.");
        }
        scope.open();
        for (Formal parameter : parameters) {
            if (KernelProgram.KERNELS.contains(name.text())) {
                checkLaunchable(parameter);
            }
            int slot = scope.reserve(name, 1);
            if (parameter.name().isWord()) {
                scope.declare(parameter.name(), new Scope.Local(parameter.type(), slot, 0, false));
            }
        }
        List<Instruction> code = new StatementCompiler(tokens, scope, result).body();
        scope.close();
        List<String> names =
                parameters.stream().map(parameter -> parameter.name().text()).toList();
        int lastLine = Math.max(first.line(), tokens.peek(-1).line());
        function.define(
                new CompiledFunction.Body(scope.takeSlots(), names, lines, first.line(), lastLine, edited), code);
    }

    /** A function with an earlier one's name and types takes its place, also in the calls that are compiled already. */
    private CompiledFunction function(Token name, CType result, List<CType> parameters) {
        CompiledFunction earlier = byName.get(name.text());
        if (earlier != null && earlier.result.equals(result) && earlier.parameters.equals(parameters)) {
            return earlier;
        }
        CompiledFunction function = new CompiledFunction(name.text(), functions.size(), result, parameters);
        functions.add(function);
        byName.put(name.text(), function);
        if (KernelProgram.KERNELS.contains(name.text())) {
            scope.calls.put(function, name);
        }
        return function;
    }

    private List<Formal> parameters() {
        List<Formal> parameters = new ArrayList<>();
        if (tokens.peek(1).is(")")) {
            tokens.accept("void");
        }
        tokens.eachUntil(")", () -> {
            CType type = types.starred(types.specified().type());
            Token name = tokens.peek().isWord() ? tokens.next() : tokens.peek();
            if (tokens.accept("[")) {
                tokens.expect("]");
                type = TypeReader.pointerTo(type, name);
            }
            parameters.add(new Formal(name, type));
        });
        return parameters;
    }

    /** The host passes a kernel's arguments by their names. */
    private static void checkLaunchable(Formal parameter) {
        Token name = parameter.name();
        Optional<KernelArray> array = KernelArray.named(name.text());
        if (array.isEmpty() && !SCALARS.contains(name.text())) {
            throw name.error("The host has nothing called " + name.quoted() + ". A kernel can take N, time, race, "
                    + Arrays.stream(KernelArray.values()).map(KernelArray::id).collect(Collectors.joining(", ")) + ".");
        }
        CType passed = array.map(found -> CType.pointerTo(found.type())).orElse(CType.INT);
        if (!passed.accepts(parameter.type())) {
            throw name.error(name.quoted() + " is " + passed.described() + ".");
        }
    }
}
