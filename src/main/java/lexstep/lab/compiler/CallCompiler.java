package lexstep.lab.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import lexstep.lab.compiler.Instruction.Op;
import lexstep.lab.compiler.Operands.Operand;

/**
 * Compiles a call, from after its opening bracket.
 *
 * @param argument compiles the next argument
 */
record CallCompiler(TokenReader tokens, Scope scope, Assembler code, Supplier<Operand> argument) {
    private static final Map<String, Operator> ATOMICS = Map.of(
            "atomicAdd",
            Operator.PLUS,
            "atomicSub",
            Operator.MINUS,
            "atomicExch",
            Operator.SECOND,
            "atomicMin",
            Operator.MIN,
            "atomicMax",
            Operator.MAX,
            "atomicAnd",
            Operator.AND,
            "atomicOr",
            Operator.OR,
            "atomicXor",
            Operator.XOR,
            "atomicInc",
            Operator.COUNT_UP,
            "atomicDec",
            Operator.COUNT_DOWN);

    Operand call(Token name) {
        CType result = scope.function(name.text())
                .map(function -> call(name, function))
                .orElseGet(() -> builtIn(name));
        return Operand.pushed(result, name);
    }

    private CType call(Token name, CompiledFunction function) {
        arguments(name, function.parameters.size(), function.parameters);
        scope.calls.putIfAbsent(function, name);
        code.emit(Op.CALL, function.number());
        return function.result;
    }

    private CType builtIn(Token name) {
        Operator atomic = ATOMICS.get(name.text());
        if (atomic != null) {
            return atomic(name, Op.ATOMIC, atomic);
        }
        return switch (name.text()) {
            case "atomicCAS" -> atomic(name, Op.COMPARE_AND_SWAP, Operator.SECOND);
            case "min", "max" -> {
                List<CType> both = arguments(name, 2, List.of());
                yield new Operands(code)
                        .compute(name.is("min") ? Operator.MIN : Operator.MAX, both.get(0), both.get(1), name);
            }
            case "abs" -> {
                arguments(name, 1, List.of(CType.INT));
                code.emit(Op.DUPLICATE);
                code.emit(Op.CONSTANT, -1);
                code.compute(Operator.TIMES, NumberType.INT);
                code.compute(Operator.MAX, NumberType.INT);
                yield CType.INT;
            }
            default -> throw Scope.unknown(name, "is not declared. A function must come before its first call.");
        };
    }

    private CType atomic(Token name, Op op, Operator operator) {
        List<CType> wanted = List.of(CType.pointerTo(NumberType.INT), CType.INT, CType.INT);
        NumberType type =
                arguments(name, op == Op.ATOMIC ? 2 : 3, wanted).get(0).number();
        code.emit(op, type, operator);
        return CType.of(type);
    }

    /** Pushes the arguments, converted where a type is wanted, and returns their own types. */
    private List<CType> arguments(Token name, int count, List<CType> wanted) {
        Operands operands = new Operands(code);
        List<CType> found = new ArrayList<>();
        tokens.eachUntil(")", () -> {
            Operand next = argument.get();
            operands.value(next);
            if (found.size() < wanted.size()) {
                operands.convert(wanted.get(found.size()), next.type(), next.token());
            }
            found.add(next.type());
        });
        if (found.size() != count) {
            throw name.error(name.quoted() + " takes " + count + (count == 1 ? " argument" : " arguments") + ", not "
                    + found.size() + ".");
        }
        code.at(name);
        return found;
    }
}
