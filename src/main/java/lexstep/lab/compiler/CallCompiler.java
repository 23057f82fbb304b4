package lexstep.lab.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import lexstep.lab.compiler.Instruction.Op;
import lexstep.lab.compiler.Operands.Operand;

/**
 * Compiles a call of one of the source's functions or of one that CUDA has built in, from after its opening bracket.
 *
 * @param argument compiles the next argument
 */
record CallCompiler(TokenReader tokens, Scope scope, Assembler code, Supplier<Operand> argument) {
    private static final Map<String, Operator> ATOMICS = Map.ofEntries(
            Map.entry("atomicAdd", Operator.PLUS),
            Map.entry("atomicSub", Operator.MINUS),
            Map.entry("atomicExch", Operator.SECOND),
            Map.entry("atomicMin", Operator.MIN),
            Map.entry("atomicMax", Operator.MAX),
            Map.entry("atomicAnd", Operator.AND),
            Map.entry("atomicOr", Operator.OR),
            Map.entry("atomicXor", Operator.XOR),
            Map.entry("atomicInc", Operator.COUNT_UP),
            Map.entry("atomicDec", Operator.COUNT_DOWN));

    /** Each of these also has a form for 64 bits, whose name ends in "ll". */
    private static final Map<String, Operator> BIT_FUNCTIONS = Map.of(
            "__popc", Operator.COUNT_ONES,
            "popcount", Operator.COUNT_ONES,
            "__ffs", Operator.FIRST_ONE,
            "__clz", Operator.LEADING_ZEROS,
            "__brev", Operator.REVERSE_BITS);

    Operand call(Token name) {
        scope.mistakeIn(name).ifPresent(mistake -> {
            throw mistake;
        });
        CType result = scope.function(name.text())
                .map(function -> call(name, function))
                .orElseGet(() -> builtIn(name));
        return Operand.pushed(result, name);
    }

    private Operands operands() {
        return new Operands(code, scope);
    }

    private CType call(Token name, CompiledFunction function) {
        List<Declarator> parameters = function.parameters();
        arguments(
                name,
                parameters.size(),
                function.defaults,
                (place, value) -> operands().initialise(parameters.get(place), value));
        scope.calls.putIfAbsent(function, name);
        code.emit(Op.CALL, function.number());
        return function.result;
    }

    private CType builtIn(Token name) {
        Operator atomic = ATOMICS.get(name.text());
        if (atomic != null) {
            return atomic(name, Op.ATOMIC, atomic);
        }
        Operator onBits = BIT_FUNCTIONS.get(name.text().replaceFirst("ll$", ""));
        if (onBits != null) {
            return onBits(name, onBits);
        }
        return switch (name.text()) {
            case "atomicCAS" -> atomic(name, Op.COMPARE_AND_SWAP, Operator.SECOND);
            case "min", "max" -> {
                List<CType> both =
                        arguments(name, 2, (place, value) -> operands().number(value));
                yield operands().compute(name.is("min") ? Operator.MIN : Operator.MAX, both.get(0), both.get(1), name);
            }
            case "abs" -> absolute(name);
            case "__ldg" -> load(name);
            case "printf" -> print(name);
            case "assert" -> check(name);
            default -> throw scope.unknown(name, "is not declared. A function must come before its first call.");
        };
    }

    private CType absolute(Token name) {
        NumberType given = arguments(name, 1, (place, value) -> operands().number(value))
                .get(0)
                .number();
        NumberType type = given == NumberType.LONG ? given : NumberType.INT;
        code.emit(Op.DUPLICATE);
        code.emit(Op.CONSTANT, -1);
        code.compute(Operator.TIMES, type);
        code.compute(Operator.MAX, type);
        return CType.of(type);
    }

    private CType onBits(Token name, Operator operator) {
        NumberType type = name.text().endsWith("ll") ? NumberType.UNSIGNED_LONG : NumberType.UNSIGNED;
        arguments(name, 1, (place, value) -> operands().number(value));
        // An operator takes two numbers, and these disregard the second.
        code.emit(Op.CONSTANT, 0);
        code.compute(operator, type);
        return operator == Operator.REVERSE_BITS ? CType.of(type) : CType.INT;
    }

    /** On a GPU, {@code __ldg} reads through another cache. The lab has no caches, so it is a plain read. */
    private CType load(Token name) {
        Token bracket = tokens.peek(-1);
        Operand pointer = argument.get();
        tokens.expect(")");
        operands().value(pointer);
        return operands()
                .push(Operands.cell(
                        pointer.type(),
                        name.withText(name.text() + tokens.writtenFrom(bracket).orElse("(…)"))));
    }

    private CType atomic(Token name, Op op, Operator operator) {
        BiConsumer<Integer, Operand> push =
                (place, value) -> operands().valueAs(place == 0 ? CType.pointerTo(NumberType.INT) : CType.INT, value);
        Token bracket = tokens.peek(-1);
        NumberType type = arguments(name, op == Op.ATOMIC ? 2 : 3, push).get(0).number();
        code.atomic(
                op, type, operator, name.text() + tokens.writtenFrom(bracket).orElse("(…)"));
        return CType.of(type);
    }

    private CType print(Token name) {
        Token first = tokens.peek();
        if (!first.isString()) {
            throw first.error("printf begins with its format, in double quotes.");
        }
        String format = tokens.string();
        int wanted = PrintFormat.valuesIn(format, first);
        int given = 0;
        scope.allowsStrings = true;
        for (; tokens.accept(","); given++) {
            operands().value(argument.get());
            code.tolerateUnwritten();
        }
        scope.allowsStrings = false;
        tokens.expect(")");
        if (given < wanted) {
            throw first.error("This format prints " + wanted + " of the values after it, but there are " + given + ".");
        }
        code.at(name);
        code.emit(Op.PRINT, given, format);
        return CType.INT;
    }

    private CType check(Token name) {
        Token bracket = tokens.peek(-1);
        // Programmers explain an assertion as in assert(x < N && "too many threads"), where the string counts as true.
        scope.allowsStrings = true;
        operands().value(argument.get());
        scope.allowsStrings = false;
        tokens.expect(")");
        code.at(name);
        code.emit(Op.ASSERT, 0, "assert" + tokens.writtenFrom(bracket).orElse(""));
        return CType.VOID;
    }

    /** Compiles the arguments, has each one pushed, and returns their own types. */
    private List<CType> arguments(Token name, int count, BiConsumer<Integer, Operand> push) {
        return arguments(name, count, Map.of(), push);
    }

    private List<CType> arguments(
            Token name, int count, Map<Integer, Scope.Known> defaults, BiConsumer<Integer, Operand> push) {
        List<CType> found = new ArrayList<>();
        tokens.eachUntil(")", () -> {
            Operand next = argument.get();
            if (found.size() < count) {
                push.accept(found.size(), next);
            }
            found.add(next.type());
        });
        for (Scope.Known value = defaults.get(found.size()); value != null; value = defaults.get(found.size())) {
            code.emit(Op.CONSTANT, value.value());
            push.accept(found.size(), Operand.pushed(value.type(), name));
            found.add(value.type());
        }
        if (found.size() != count) {
            throw name.error(name.quoted() + " takes " + count + (count == 1 ? " argument" : " arguments") + ", not "
                    + found.size() + ".");
        }
        code.at(name);
        return found;
    }
}
