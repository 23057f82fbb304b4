package lexstep.lab.compiler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Compiles one file into a program's functions. What it defines replaces what earlier files did. */
final class FileCompiler {
    private final List<CompiledFunction> functions;
    private final Map<String, CompiledFunction> byName;
    private final List<String> lines;
    private final boolean edited;
    private final TokenReader tokens;
    private final Scope scope;
    private final TypeReader types;
    private final HostCode hostCode;
    private final Set<String> defined = new HashSet<>();

    /** Where a file comes from. One that is stored in a lesson is an edited file for which const is not enforced. */
    enum Origin {
        SHIPPED,
        EDITED,
        STORED
    }

    FileCompiler(String source, Origin origin, List<CompiledFunction> functions, Map<String, CompiledFunction> byName) {
        this.functions = functions;
        this.byName = byName;
        edited = origin != Origin.SHIPPED;
        lines = Arrays.stream(source.split("\n", -1)).map(String::stripTrailing).toList();
        tokens = new TokenReader(Preprocessor.tokens(source), new Token("", 1, 1, 0), lines);
        scope = new Scope(byName, origin != Origin.STORED);
        types = new TypeReader(tokens, scope);
        hostCode = new HostCode(tokens);
    }

    /** Returns the names of the functions that the file defines. */
    Set<String> compile() {
        int openBraces = 0;
        while (!tokens.peek().isEnd()) {
            if (opensGroup()) {
                tokens.balancedUpTo(Set.of("{"));
                tokens.next();
                openBraces++;
            } else if (openBraces > 0 && tokens.accept("}")) {
                openBraces--;
            } else if (!tokens.accept(";")) {
                declarationOrHostCode();
            }
        }
        scope.calls.forEach((function, call) -> {
            if (!function.isDefined()) {
                throw scope.mistakeIn(call)
                        .orElseGet(() -> call.error(call.quoted() + " is declared, but never defined."));
            }
        });
        return defined;
    }

    /** The braces of {@code extern "C"} and of a namespace change nothing for the lab. */
    private boolean opensGroup() {
        boolean named = tokens.peek(2).is("{");
        return (tokens.peek().is("extern") && named)
                || (tokens.peek().is("namespace") && (named || tokens.peek(1).is("{")));
    }

    /**
     * The host's code may use all of C++, so it is passed over if it does not compile here. Its mistake is kept, and is
     * reported only if a kernel turns out to use it.
     */
    private void declarationOrHostCode() {
        int start = tokens.position();
        Map<CompiledFunction, Token> callsBefore = new LinkedHashMap<>(scope.calls);
        try {
            if (!new VariableCompiler(tokens, scope, new Assembler()).definition()) {
                declaration();
            }
        } catch (SourceError mistake) {
            Token name = hostCode.passOver(start).orElseThrow(() -> mistake);
            scope.abandonDeclaration(name, mistake);
            scope.calls.keySet().retainAll(callsBefore.keySet());
        }
    }

    private void declaration() {
        Token first = tokens.peek();
        TypeReader.Specified specified = types.specified();
        Declarator declared = types.named(specified);
        if (tokens.accept("(")) {
            if (declared.reference() || specified.isAuto()) {
                throw first.error("In the lab, a function returns a number or a pointer, whose type is written out.");
            }
            function(first, declared, specified.words().contains("__global__"));
            return;
        }
        constant(declared, specified);
        while (tokens.accept(",")) {
            constant(types.named(specified), specified);
        }
        tokens.expect(";");
    }

    private void constant(Declarator declared, TypeReader.Specified specified) {
        if (!declared.constant() || !CType.INT.accepts(declared.type()) || !tokens.accept("=")) {
            throw declared.name()
                    .error("Outside a function there can be constant numbers, but no variables and no arrays, since all"
                            + " threads would share them. Declare "
                            + declared.name().quoted()
                            + " in the kernel, or use one of the host's arrays.");
        }
        Scope.Known value = new ExpressionCompiler(tokens, scope, new Assembler()).typedConstant();
        CType type = specified.isAuto() ? value.type() : declared.type();
        scope.declare(declared.name(), new Scope.Known(type, type.number().wrap(value.value())));
    }

    private void function(Token first, Declarator declared, boolean global) {
        Token name = declared.name();
        Map<Integer, Scope.Known> defaults = new HashMap<>();
        List<Declarator> parameters = parameters(defaults);
        if (edited && global && !byName.containsKey(name.text())) {
            throw name.error("LexStep never launches " + name.quoted() + ". The kernels are "
                    + String.join(", ", KernelProgram.KERNELS) + ".");
        }
        CompiledFunction earlier = byName.get(name.text());
        CompiledFunction function = function(name, declared.type(), parameters);
        function.defaults.putAll(defaults);
        if (tokens.accept(";")) {
            return;
        }
        if (!defined.add(name.text())) {
            throw name.error(
                    name.quoted()
                            + (function.equals(earlier)
                                    ? " is defined twice."
                                    : " is overloaded, and the lab has one function for each name. Give this one a name of its own."));
        }
        scope.functionName = name.text();
        List<String> names = KernelProgram.KERNELS.contains(name.text())
                ? KernelParameters.hostNames(name.text(), parameters)
                : parameters.stream().map(parameter -> parameter.name().text()).toList();
        scope.open();
        for (Declarator parameter : parameters) {
            int slot = scope.reserve(name, 1);
            if (parameter.name().isWord()) {
                scope.declare(parameter.name(), parameter.in(slot));
            }
        }
        List<Instruction> code = new StatementCompiler(tokens, scope, declared.type()).body();
        scope.close();
        int lastLine = Math.max(first.line(), tokens.peek(-1).line());
        function.define(
                new CompiledFunction.Body(scope.takeSlots(), names, lines, first.line(), lastLine, edited), code);
    }

    /** A function with an earlier one's name and types takes its place, also in the calls that are compiled already. */
    private CompiledFunction function(Token name, CType result, List<Declarator> parameters) {
        CompiledFunction earlier = byName.get(name.text());
        if (earlier != null && earlier.redeclare(result, parameters)) {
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

    /** Reads a list of parameters, and puts their default arguments in the given map by their places. */
    private List<Declarator> parameters(Map<Integer, Scope.Known> defaults) {
        List<Declarator> parameters = new ArrayList<>();
        if (tokens.peek(1).is(")")) {
            tokens.accept("void");
        }
        tokens.eachUntil(")", () -> {
            Declarator parameter = types.declarator(types.specified());
            if (tokens.accept("[")) {
                // C takes an array parameter as a pointer, and disregards its length.
                tokens.balancedUpTo(Set.of("]"));
                tokens.expect("]");
                parameter = new Declarator(parameter.name(), parameter.pointerToIt(), false, false);
            }
            if (tokens.accept("=")) {
                defaults.put(parameters.size(), new ExpressionCompiler(tokens, scope, new Assembler()).typedConstant());
            }
            parameters.add(parameter);
        });
        return parameters;
    }
}
